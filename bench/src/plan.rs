//! Which programs a case sets against each other, and how each is compiled. Nothing here runs anything.

use std::path::{Path, PathBuf};

use algolc::compare::{Family, Language, fair_flags};
use algolc::options::{self, OptLevel};
use clap::ValueEnum;

use crate::cases::Case;

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum Math {
    #[default]
    Exact,
    Fast,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Mode {
    pub math: Math,
    pub parallel: bool,
    /// Whether `--checks=none` is measured as well.
    pub unchecked: bool,
}

impl Mode {
    /// The options that set this mode apart from algolc's defaults.
    pub fn flags(self) -> Vec<&'static str> {
        let fast = (self.math == Math::Fast).then_some("--math=fast");
        fast.into_iter().chain(self.parallel.then_some("--parallel")).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compiler {
    Algolc,
    Gfortran,
    Flang,
}

impl Compiler {
    pub fn name(self) -> &'static str {
        match self {
            Self::Algolc => "algolc",
            Self::Gfortran => "gfortran",
            Self::Flang => "flang-22",
        }
    }
}

/// Everything that decides an executable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Recipe {
    pub compiler: Compiler,
    pub source: PathBuf,
    pub flags: Vec<&'static str>,
}

impl Recipe {
    pub fn algol(source: &Path, flags: Vec<&'static str>) -> Self {
        Self { compiler: Compiler::Algolc, source: source.into(), flags }
    }

    fn fortran(compiler: Compiler, source: &Path, math: Math) -> Self {
        let family = if compiler == Compiler::Flang { Family::Llvm } else { Family::Gnu };
        let math = if math == Math::Fast { options::Math::Fast } else { options::Math::Exact };
        let flags = fair_flags(Language::Fortran, family, OptLevel::O3, math, "native");
        let flags = flags.into_iter().map(|flag| &*flag.leak()).collect();
        Self { compiler, source: source.into(), flags }
    }
}

/// The contestants of one case. The fastest of the rivals is the baseline.
pub struct Plan {
    pub subject: Recipe,
    pub unchecked: Option<Recipe>,
    /// Each with the heading of its column.
    pub rivals: Vec<(&'static str, Recipe)>,
}

impl Plan {
    pub fn new(case: &Case, mode: Mode) -> Self {
        let subject = Recipe::algol(&case.program, mode.flags());
        let unchecked = mode
            .unchecked
            .then(|| Recipe::algol(&case.program, [mode.flags(), vec!["--checks=none"]].concat()));
        let rivals = if mode.parallel {
            vec![(
                "one thread",
                Recipe::algol(&case.program, Mode { parallel: false, ..mode }.flags()),
            )]
        } else if case.twin_is_algol() {
            vec![("written out", Recipe::algol(&case.twin, mode.flags()))]
        } else if case.twin.ends_with("dgemm.f90") {
            let mut recipe = Recipe::fortran(Compiler::Gfortran, &case.twin, mode.math);
            recipe.flags.push("-lopenblas");
            vec![("OpenBLAS", recipe)]
        } else {
            // Only fast maths gives both compilers their vector library.
            let math = if case.twin.starts_with("functions") { Math::Fast } else { mode.math };
            let twin =
                |compiler: Compiler| (compiler.name(), Recipe::fortran(compiler, &case.twin, math));
            vec![twin(Compiler::Gfortran), twin(Compiler::Flang)]
        };
        Self { subject, unchecked, rivals }
    }

    /// All the contestants, rivals first.
    pub fn recipes(&self) -> impl Iterator<Item = &Recipe> {
        self.rivals.iter().map(|(_, recipe)| recipe).chain([&self.subject]).chain(&self.unchecked)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn commands(mode: Mode) -> Vec<String> {
        let plan = Plan::new(&crate::cases::load().unwrap()[0].cases[0], mode);
        plan.recipes()
            .map(|recipe| format!("{} {}", recipe.compiler.name(), recipe.flags.join(" ")))
            .collect()
    }

    #[test]
    fn fast_maths_is_given_to_every_compiler() {
        let expected = [
            "gfortran -Ofast -march=native -fstack-arrays",
            "flang-22 -Ofast -fveclib=libmvec -march=native -fstack-arrays",
            "algolc --math=fast",
            "algolc --math=fast --checks=none",
        ];
        assert_eq!(commands(Mode { math: Math::Fast, parallel: false, unchecked: true }), expected);
    }

    #[test]
    fn threads_are_measured_against_the_same_program_without_them() {
        let mode = Mode { math: Math::Fast, parallel: true, unchecked: false };
        assert_eq!(commands(mode), ["algolc --math=fast", "algolc --math=fast --parallel"]);
    }
}
