//! Why a command fails, and the exit status that says so.

use std::path::Path;
use std::{fmt, io};

#[derive(Debug)]
pub enum Error {
    /// The source has errors, which have been reported.
    Refused,
    NoProgram,
    NoExports {
        has_main: bool,
    },
    /// Holds the names of their files.
    TwoPrograms([String; 2]),
    /// Something that the program uses is defined nowhere. Holds what the linker said.
    Undefined(String),
    Usage(String),
    /// `action` completes the words "cannot".
    System {
        action: String,
        cause: io::Error,
    },
    NoLinker,
    NoLibrary(String),
    /// Holds what the linker said.
    Linker(String),
    /// Another compiler is missing, or has refused its files.
    Twin(String),
    /// A program that was being timed or profiled did not end with success.
    Run(String),
    /// The programs that were compared print different numbers, which has been reported.
    Disagreement,
}

impl Error {
    pub fn status(&self) -> u8 {
        match self {
            Error::Refused
            | Error::NoProgram
            | Error::NoExports { .. }
            | Error::TwoPrograms(_)
            | Error::Undefined(_)
            | Error::Disagreement => 1,
            Error::Usage(_)
            | Error::System { .. }
            | Error::NoLinker
            | Error::NoLibrary(_)
            | Error::Linker(_)
            | Error::Twin(_) => 2,
            Error::Run(_) => 3,
        }
    }

    /// Whether the user has been told already.
    pub fn is_reported(&self) -> bool {
        matches!(self, Error::Refused | Error::Disagreement)
    }

    /// For `map_err`.
    pub(super) fn cannot(action: impl Into<String>) -> impl FnOnce(io::Error) -> Error {
        |cause| Error::System { action: action.into(), cause }
    }

    /// For `map_err`.
    pub(super) fn with_file(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Error {
        Error::cannot(format!("{verb} `{}`", path.display()))
    }
}

const INSTALL: &str =
    "on Debian or Ubuntu, `apt-get install gcc libc6-dev` provides what linking needs";

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Refused => write!(f, "the program has errors"),
            Error::NoProgram => {
                write!(
                    f,
                    "there is no program to run, only declarations\n  = help: a program is `begin … end`"
                )
            }
            Error::NoExports { has_main: true } => write!(
                f,
                "a library is made of procedure declarations, but this is a program\n  = help: put them in a file without `begin … end` around them"
            ),
            Error::NoExports { has_main: false } => write!(f, "there is no procedure to export"),
            Error::TwoPrograms([first, second]) => {
                write!(f, "`{first}` and `{second}` both hold a program; only one file may")
            }
            Error::Undefined(log) => {
                write!(
                    f,
                    "the program uses something that is defined nowhere:\n{log}\n  = help: name the object file that has it, or its library with `-l`"
                )
            }
            Error::Usage(message) | Error::Twin(message) | Error::Run(message) => {
                write!(f, "{message}")
            }
            Error::Disagreement => write!(f, "the outputs differ"),
            Error::System { action, cause } => write!(f, "cannot {action}: {cause}"),
            Error::NoLinker => {
                write!(f, "cannot find `cc`, which links programs\n  = help: {INSTALL}")
            }
            Error::NoLibrary(name) => write!(
                f,
                "cannot find the library `{name}`\n  = help: install its development package, or give the folder of `lib{name}.so` or `lib{name}.a` with `-L`"
            ),
            Error::Linker(log) if log.contains("cannot find") => {
                write!(f, "`cc` could not link the program:\n{log}\n  = help: {INSTALL}")
            }
            Error::Linker(log) => write!(f, "`cc` could not link the program:\n{log}"),
        }
    }
}

impl std::error::Error for Error {}
