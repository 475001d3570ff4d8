//! The preludes: files of ALGOL procedure declarations that make up a program's environment.
//!
//! They are in the everyday spelling. A body `code "symbol"` calls that function of the runtime.

use crate::options::Standard;

pub struct Prelude {
    /// What diagnostics call the file.
    pub name: &'static str,
    pub text: &'static str,
}

const STANDARD: Prelude = Prelude { name: "<standard>", text: include_str!("standard.alg") };
const EXTENSIONS: Prelude = Prelude { name: "<extensions>", text: include_str!("extensions.alg") };

/// The environment of a program that is held to `standard`. A later prelude overrides an earlier one.
pub fn preludes(standard: Standard) -> Vec<Prelude> {
    if standard == Standard::Extended { vec![STANDARD, EXTENSIONS] } else { vec![STANDARD] }
}
