//! What the preludes of other systems cannot say in ALGOL.

mod data;
mod digits;
mod phrases;
mod records;
mod texts;
