//! What the preludes of other systems cannot say in ALGOL.

mod data;
