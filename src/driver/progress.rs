//! One changing line on standard error, if that is a terminal.

use std::io::{IsTerminal, Write, stderr};

const ERASE_LINE: &str = "\r\x1b[K";
const BAR_WIDTH: usize = 24;
/// A line that wrapped could not be erased.
const LINE_WIDTH: usize = 78;

/// Erases the line when it is dropped.
pub struct Progress;

pub fn is_shown() -> bool {
    stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}

pub fn show(step: &str) {
    if is_shown() {
        let step: String = step.chars().filter(|it| !it.is_control()).take(LINE_WIDTH).collect();
        let _ = write!(stderr(), "{ERASE_LINE}{step}");
    }
}

pub fn show_bar(done: usize, total: usize, step: &str) {
    let filled = BAR_WIDTH * done / total;
    let (full, empty) = ("█".repeat(filled), "░".repeat(BAR_WIDTH - filled));
    show(&format!("{full}{empty} {done}/{total} {step}"));
}

pub fn clear() {
    show("");
}

impl Drop for Progress {
    fn drop(&mut self) {
        clear();
    }
}
