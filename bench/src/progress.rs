//! Shows on standard error what is being done: one changing line on a terminal, a line a step elsewhere.

use algolc::driver::progress;
pub use algolc::driver::progress::clear;

pub fn show(step: &str) {
    if progress::is_shown() {
        progress::show(step);
    } else {
        eprintln!("{step}");
    }
}
