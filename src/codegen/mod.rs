//! Code generation: the only place that knows LLVM.

pub mod maths;
