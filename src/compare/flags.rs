//! The languages of twins, their compilers, and the flags that allow those what algolc is allowed.

use std::fmt;

use crate::options::{Math, OptLevel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Fortran,
    C,
}

impl Language {
    pub fn of_extension(extension: &str) -> Option<Language> {
        const FORTRAN: &[&str] = &["f", "for", "ftn", "f77", "f90", "f95", "f03", "f08", "f18"];
        if FORTRAN.iter().any(|it| it.eq_ignore_ascii_case(extension)) {
            return Some(Language::Fortran);
        }
        (extension == "c").then_some(Language::C)
    }

    /// The compilers to look for, each by the names that it has had.
    pub fn usual_compilers(self) -> &'static [&'static [&'static str]] {
        match self {
            Language::Fortran => {
                &[&["gfortran"], &["flang", "flang-new"], &["ifx"], &["nvfortran"]]
            }
            Language::C => &[&["gcc"], &["clang"]],
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Language::C { "C" } else { "Fortran" })
    }
}

/// Compilers that take the same flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Gnu,
    Llvm,
    Other,
}

impl Family {
    /// From what a compiler says to `--version`.
    pub fn of(version: &str) -> Family {
        let says = |words: &[&str]| words.iter().any(|word| version.contains(word));
        match () {
            () if says(&["GNU Fortran", "Free Software Foundation"]) => Family::Gnu,
            () if says(&["flang", "clang"]) => Family::Llvm,
            () => Family::Other,
        }
    }
}

/// Where in doubt they favour the twin: it checks no subscripts, and may fuse multiplications with
/// additions even under exact arithmetic.
pub fn fair_flags(
    language: Language,
    family: Family,
    level: OptLevel,
    math: Math,
    cpu: &str,
) -> Vec<String> {
    let mut flags =
        vec![if math == Math::Fast { "-Ofast".to_owned() } else { format!("-{level:?}") }];
    // GNU's compilers call the C library's vector functions unasked.
    if math == Math::Fast && family == Family::Llvm {
        flags.push("-fveclib=libmvec".to_owned());
    }
    if cpu != "generic" {
        let option = if cfg!(target_arch = "x86_64") { "-march" } else { "-mcpu" };
        flags.push(format!("{option}={cpu}"));
    }
    if language == Language::Fortran && family != Family::Other {
        flags.push("-fstack-arrays".to_owned());
    }
    flags
}
