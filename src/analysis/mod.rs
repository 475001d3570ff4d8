//! Facts about a program. An analysis returns a value, and changes nothing.

pub mod affine;
pub mod aliases;
pub mod bulk;
pub mod captures;
pub mod dependences;
pub mod effects;
pub mod inequalities;
pub mod intervals;
pub mod jumps;
pub mod lanes;
pub mod liveness;
pub mod names;
pub mod quantities;
pub mod ranges;
pub mod recursion;
pub mod shapes;
