//! The preludes: files of ALGOL procedure declarations that make up a program's environment.
//!
//! They are in the everyday spelling. A body `code "symbol"` calls that function of the runtime,
//! and a prelude's own program runs before the user's. `sema::families` says how they overload.

mod dialect;

pub use dialect::{Choice, Dialect, is_common};

use crate::options::Standard;
use crate::source::{FileId, Sources};
use crate::syntax::{self, ParseOptions, Representation, ast};

#[derive(Clone, Copy)]
pub struct Prelude {
    /// What diagnostics call the file.
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! prelude {
    ($folder:literal, $name:literal) => {
        $crate::library::Prelude {
            name: concat!("<", $name, ">"),
            text: include_str!(concat!($folder, $name, ".alg")),
        }
    };
}

/// Each may use those before it.
const COMMON: [Prelude; 5] = [
    prelude!("", "standard"),
    prelude!("", "primitives"),
    prelude!("", "symbols"),
    prelude!("", "extensions"),
    prelude!("", "numerical"),
];

/// The environment that the dialects share, for a program that is held to `standard`.
pub fn common(standard: Standard) -> &'static [Prelude] {
    match standard {
        Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => &COMMON[..2],
        Standard::Revised | Standard::IfipSubset => &COMMON[..3],
        Standard::Extended => &COMMON,
    }
}

impl Prelude {
    pub fn load(self, sources: &mut Sources) -> ast::Unit {
        self.parse(sources.add(self.name, self.text.to_owned()))
    }

    fn parse(self, file: FileId) -> ast::Unit {
        if self.text.is_empty() {
            return ast::Unit::default();
        }
        let everyday = ParseOptions {
            representation: Some(Representation::default()),
            ..ParseOptions::default()
        };
        let parsed = syntax::parse(file, self.text, &everyday);
        assert_eq!(parsed.diagnostics, [], "the prelude {} is faulty", self.name);
        parsed.unit
    }
}
