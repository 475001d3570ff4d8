//! The options that say which ALGOL the files are written in, and where their libraries are.

use std::path::PathBuf;

use clap::Args;

use super::arguments::one_of;
use crate::driver::Libraries;
use crate::library::Dialect;
use crate::options::Standard;

const STANDARDS: &[(&str, Standard)] = &[
    ("extended", Standard::Extended),
    ("iso", Standard::Iso),
    ("iso-level1", Standard::IsoLevel1),
    ("iso-level2", Standard::IsoLevel2),
    ("revised", Standard::Revised),
    ("ifip-subset", Standard::IfipSubset),
];

#[derive(Args)]
pub struct LanguageOptions {
    /// The definition of the language that the program is held to
    #[arg(long = "std", default_value = "extended", value_parser = one_of(STANDARDS))]
    pub standard: Standard,
    /// Whose library the files use [default: detected]
    #[arg(long, value_parser = one_of(&Dialect::ALL))]
    dialect: Option<Dialect>,
    /// A folder in which to look for the procedures that the files do not declare
    #[arg(short = 'L', value_name = "DIR")]
    folders: Vec<PathBuf>,
}

impl LanguageOptions {
    pub fn libraries(self) -> Libraries {
        Libraries { dialect: self.dialect, folders: self.folders }
    }
}
