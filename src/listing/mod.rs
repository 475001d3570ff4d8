//! A program's code as text for reading, in which each line knows what it is for.
//!
//! The text is always what `--emit` gives without any tracing. A second, traced compilation only
//! supplies the nodes, so nothing here can change an instruction.

mod annotate;
mod foreign;
mod parse;
mod prune;
mod select;

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;

pub use annotate::Part;
pub use foreign::Translation;

use crate::ir::provenance::{NodeId, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// Our own.
    Ir,
    Llvm,
    Assembly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The first line of a function.
    Heading,
    Label,
    Instruction,
    /// A directive, a comment, or anything between functions.
    Other,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub text: String,
    pub kind: Kind,
    pub node: Option<NodeId>,
}

pub struct Listing {
    pub syntax: Syntax,
    pub lines: Vec<Line>,
    /// The lines of each, from its heading on.
    pub functions: Vec<Range<usize>>,
}

impl Syntax {
    fn comment(self, words: &str) -> Line {
        let lead = match self {
            Syntax::Ir => "//",
            Syntax::Llvm => ";",
            Syntax::Assembly if cfg!(target_arch = "x86_64") => "#",
            Syntax::Assembly => "//",
        };
        // A file's name or text could otherwise end the comment.
        let words = words.replace(char::is_control, " ");
        Line::other(format!("{lead} {words}"))
    }
}

impl Line {
    fn other(text: String) -> Line {
        Line { text, kind: Kind::Other, node: None }
    }
}

impl Listing {
    pub fn of_ir(tree: &Tree<'_>) -> Listing {
        let line = |(text, node): (String, Option<NodeId>)| {
            let kind = match node {
                _ if text.starts_with("procedure ") => Kind::Heading,
                Some(_) => Kind::Instruction,
                None => Kind::Other,
            };
            Line { text, kind, node }
        };
        Listing::new(Syntax::Ir, tree.listing().into_iter().map(line).collect())
    }

    /// `plain`, with the nodes of the same code `traced`.
    pub fn of(syntax: Syntax, plain: &str, traced: &str) -> Listing {
        let mut listing = Listing::untraced(syntax, plain);
        let mut twin = Listing::untraced(syntax, traced);
        twin.read_nodes();
        listing.adopt_nodes(&twin);
        listing
    }

    fn untraced(syntax: Syntax, text: &str) -> Listing {
        Listing::new(syntax, parse::lines(syntax, text))
    }

    fn new(syntax: Syntax, lines: Vec<Line>) -> Listing {
        let starts = (0..lines.len()).filter(|&at| lines[at].kind == Kind::Heading);
        let extent = |start: usize| {
            let length = lines[start..].iter().position(|line| parse::ends_function(syntax, line));
            start..length.map_or(lines.len(), |length| start + length + 1)
        };
        Listing { syntax, functions: starts.map(extent).collect(), lines }
    }

    /// The runs of a function's lines that are entered only at the top, the heading aside.
    pub fn blocks(&self, function: &Range<usize>) -> Vec<Range<usize>> {
        let mut starts = vec![function.start + 1];
        for at in function.start + 2..function.end {
            let (before, line) = (&self.lines[at - 1], &self.lines[at]);
            let follows_jump = match self.syntax {
                Syntax::Ir => true,
                Syntax::Llvm => false,
                Syntax::Assembly => {
                    before.kind == Kind::Instruction && parse::is_jump(&before.text)
                }
            };
            if line.kind == Kind::Label || follows_jump {
                starts.push(at);
            }
        }
        let ends = starts[1..].iter().copied().chain([function.end]);
        starts.iter().zip(ends).map(|(&start, end)| start..end).collect()
    }

    /// What most of the instructions of `block` are part of.
    pub fn part_of(&self, block: Range<usize>, tree: &Tree<'_>) -> Option<Part> {
        let instructions = self.lines[block].iter().filter(|line| line.kind == Kind::Instruction);
        let mut votes: HashMap<Part, (usize, usize)> = HashMap::new();
        for (at, node) in instructions.filter_map(|line| line.node).enumerate() {
            votes.entry(Part::of(node, tree)).or_insert((0, at)).0 += 1;
        }
        votes.into_iter().max_by_key(|&(_, vote)| vote).map(|(part, _)| part)
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| writeln!(f, "{}", line.text))
    }
}
