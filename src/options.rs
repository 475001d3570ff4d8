//! The settings that the stages obey, free of any knowledge of the command line.

use std::path::PathBuf;

/// Which definition of the language a program is held to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Standard {
    /// ISO 1538 plus what real programs use.
    #[default]
    Extended,
    Iso,
    IsoLevel1,
    IsoLevel2,
    Revised,
    IfipSubset,
}

impl Standard {
    /// Whether the features that ISO 1538 dropped from the Revised Report are accepted.
    pub fn allows_extensions(self) -> bool {
        matches!(self, Standard::Extended | Standard::Revised)
    }
}

/// Which run-time errors become faults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Checks {
    None,
    #[default]
    Default,
    All,
}

/// How hard the compiler works on a program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum OptLevel {
    /// The literal standard: every name parameter is a thunk.
    O0,
    /// Name parameters become values and pointers.
    O1,
    /// Also inlining, cloning, counted loops and the removal of checks.
    O2,
    /// Also the loop-nest transformations.
    #[default]
    O3,
}

/// Whether real arithmetic may be rearranged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Math {
    #[default]
    Exact,
    Fast,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub standard: Standard,
    pub checks: Checks,
    pub level: OptLevel,
    pub math: Math,
    /// With threads: the least estimated work, in cycles, of a loop that is spread over them.
    pub parallel: Option<u64>,
    /// With debugging information: the folder from which the names of the files lead to them.
    pub debug: Option<PathBuf>,
    /// Whether code remembers its place in the source even without that. It changes no instruction.
    pub traces: bool,
    /// The names of the procedures that stay functions of their own.
    pub not_inlined: Vec<String>,
}
