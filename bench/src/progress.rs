//! Shows on standard error what is being done: one changing line on a terminal, a line a step elsewhere.

use std::io::{IsTerminal, stderr};

const ERASE_LINE: &str = "\r\x1b[K";

pub fn show(step: &str) {
    if stderr().is_terminal() {
        eprint!("{ERASE_LINE}{step}");
    } else {
        eprintln!("{step}");
    }
}

pub fn clear() {
    if stderr().is_terminal() {
        eprint!("{ERASE_LINE}");
    }
}
