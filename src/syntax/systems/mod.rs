//! What a system has beyond its symbols: the clues by which it is known, what surrounds its programs,
//! and its own forms of statement. `tables` says this of each, as data.

pub mod clues;
pub mod framing;
pub mod tables;

use super::Representation;
use super::forms::Form;
use clues::Clue;
use framing::Framing;

pub struct System {
    /// As messages call it.
    pub name: &'static str,
    /// The representations for which its first keyword would pass.
    pub resembles: &'static [Representation],
    /// Sets of clues, each of which settles the matter if all of it is found.
    pub sure: &'static [&'static [Clue]],
    /// Clues that make it worth trying on a file that has syntax errors otherwise.
    pub likely: &'static [Clue],
    /// Whether it differs from those that it resembles by its library alone.
    pub same_symbols: bool,
    pub framing: Framing,
    /// In the order in which they are rewritten.
    pub forms: &'static [Form],
    /// What cannot be run: a phrase that shows it, and its name.
    pub refused: &'static [(&'static str, &'static str)],
    pub doubt: Option<Doubt>,
}

/// A warning for a program that has one phrase and lacks all of some others.
pub struct Doubt {
    pub has: &'static str,
    pub lacks: &'static [&'static str],
    pub message: &'static str,
}
