//! Numbers as text, in both directions.

mod read;
mod write;

pub use read::{Flaw, Number, is_separator, is_ten, not_a_number, quoted};
pub use write::{Exact, Real, Spell};
