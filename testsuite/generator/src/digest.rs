//! The ALGOL through which a program shows its state, to the last bit.
//!
//! `mix` scales a real by powers of two until it is a whole number, and folds that into `hash`.
//! Every step is exact. The sign of a zero counts, and that of a NaN, which is undefined, does not.

use crate::tree::{Node, line_of};

const MIX: &str = "procedure mix(x); value x; real x; begin
  if x = 0 then x := sign(1 / x) else if !(abs(x) < 1#300) then begin huge := huge + 1; x := if x > 0 then 2 else 3 end;
  for hash := hash + 1 while abs(x) < 1#16 do x := x * 256; for hash := hash - 1 while abs(x) > 4#18 do x := x / 256;
  hash := hash * 1000003 + entier(x) end";

pub fn declarations() -> Vec<Node> {
    vec![line_of!("integer hash, huge"), line_of!("{MIX}")]
}

/// Prints the hash, and how many of the values in it were out of hand.
pub fn print() -> Node {
    line_of!(r#"outinteger(1, hash); outinteger(1, huge); outstring(1, "\n")"#)
}
