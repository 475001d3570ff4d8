//! Transformations of the IR.

use crate::codegen::Target;
use crate::ir::{Program, verify};
use crate::options::Options;

pub fn optimize(program: &mut Program, _options: &Options, _target: &Target) {
    if let Err(problem) = verify(program) {
        panic!("invalid IR: {problem}");
    }
}
