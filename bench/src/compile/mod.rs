//! The suite that times the compilers themselves: on the kernels, and on large programs.

pub mod programs;
mod report;
pub mod strains;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use self::programs::{INPUT, Shape};
use self::report::{Cost, Growth, Kernel, Report, Strained};
use self::strains::Strain;
use crate::cases::Case;
use crate::plan::{Compiler, Mode, Plan};
use crate::{build, measure, progress};

pub const SUITE: &str = "compile";

const SMALL_LINES: usize = 5000;
const GROWTH: usize = 10;
/// How often the brief commands run. Each of the others runs once.
const ROUNDS: usize = 3;

struct Bench<'a> {
    algolc: &'a Path,
    folder: TempDir,
}

pub fn measure(algolc: &Path, kernels: &[Case]) -> Result<Report> {
    let bench = Bench { algolc, folder: TempDir::new()? };
    let mut tools = vec![build::version(algolc)?];
    for (_, recipe) in Plan::new(&kernels[0], Mode::default()).rivals {
        let version = build::version(Path::new(recipe.compiler.name()))?;
        tools.push(format!("{version} with `{}`", recipe.flags.join(" ")));
    }
    let kernels = kernels.iter().map(|case| bench.kernel(case)).collect::<Result<_>>();
    let report = Report {
        kernels: kernels?,
        programs: Shape::ALL.into_iter().map(|shape| bench.growth(shape)).collect::<Result<_>>()?,
        strains: strains::ALL.iter().map(|strain| bench.strain(strain)).collect::<Result<_>>()?,
        tools,
    };
    progress::clear();
    Ok(report)
}

impl Bench<'_> {
    fn kernel(&self, case: &Case) -> Result<Kernel> {
        progress::show(&format!("compiling {}", case.name));
        let seconds = |compiler| {
            let plan = Plan::new(case, Mode::default());
            let recipe = plan.recipes().find(|recipe| recipe.compiler == compiler);
            let recipe = recipe.with_context(|| format!("{} has no Fortran twin", case.name))?;
            let arguments = [&recipe.flags[..], &["-o", "kernel"]].concat();
            let source = crate::bench_folder().join(&recipe.source);
            self.cost(compiler, &source, &arguments, 1).map(|cost| cost.seconds)
        };
        Ok(Kernel {
            name: case.name.clone(),
            algolc: seconds(Compiler::Algolc)?,
            gfortran: seconds(Compiler::Gfortran)?,
            flang: seconds(Compiler::Flang)?,
        })
    }

    fn growth(&self, shape: Shape) -> Result<Growth> {
        let chapters = shape.chapters_in(SMALL_LINES)?;
        let (small, small_lines) = self.write(shape, chapters)?;
        let (large, large_lines) = self.write(shape, GROWTH * chapters)?;
        let algolc = |source: &Path, arguments: &[&str], rounds| {
            let name = source.file_name().unwrap_or_default().display();
            progress::show(&format!("algolc {} {name}", arguments.join(" ")));
            self.cost(Compiler::Algolc, source, arguments, rounds)
        };
        let growth = Growth {
            name: shape.name(),
            lines: [small_lines, large_lines],
            small: algolc(&small, &["-j1", "-o", "small"], ROUNDS)?,
            large: algolc(&large, &["-j1", "-o", "large"], 1)?,
            two_threads: algolc(&large, &["-j2", "-o", "twin"], 1)?,
            check: algolc(&large, &["check"], ROUNDS)?,
        };

        self.check_small(&small)?;
        let path = |name| self.folder.path().join(name);
        let same = fs::read(path("large"))? == fs::read(path("twin"))?;
        ensure!(same, "{}: -j1 and -j2 give different executables", shape.name());
        Ok(growth)
    }

    fn strain(&self, strain: &'static Strain) -> Result<Strained> {
        let source = |size| self.folder.path().join(format!("{}-{size}.alg", strain.name));
        let cost = |size, product| {
            progress::show(&format!("algolc {}-{size}.alg", strain.name));
            fs::write(source(size), (strain.program)(size))?;
            self.cost(Compiler::Algolc, &source(size), &["-j1", "-o", product], ROUNDS)
        };
        let [small, large] = strain.sizes;
        let costs = [cost(small, "small")?, cost(large, "large")?];
        self.check_small(&source(small))?;
        Ok(Strained { strain, costs })
    }

    /// The executable `small` must give the answer that its source gives at `-O0`.
    fn check_small(&self, source: &Path) -> Result<()> {
        self.cost(Compiler::Algolc, source, &["-O0", "-o", "literal"], 1)?;
        let answer = |name| {
            let run = measure::run(&self.folder.path().join(name), Compiler::Algolc, INPUT);
            run.map(|run| run.output)
        };
        let name = source.file_name().unwrap_or_default().display();
        ensure!(answer("small")? == answer("literal")?, "{name}: -O3 and -O0 disagree");
        Ok(())
    }

    /// The program's file, and the number of its lines.
    fn write(&self, shape: Shape, chapters: usize) -> Result<(PathBuf, usize)> {
        let path = self.folder.path().join(format!("{}-{chapters}.alg", shape.name()));
        let text = shape.program(chapters)?;
        fs::write(&path, &text)?;
        Ok((path, text.lines().count()))
    }

    /// The quickest of some runs of a compiler.
    fn cost(
        &self,
        compiler: Compiler,
        source: &Path,
        arguments: &[&str],
        rounds: usize,
    ) -> Result<Cost> {
        let program =
            if compiler == Compiler::Algolc { self.algolc } else { Path::new(compiler.name()) };
        let mut best = Cost { seconds: f64::INFINITY, peak_bytes: 0 };
        for _ in 0..rounds {
            let mut command = Command::new(program);
            command.args(arguments).arg(source).current_dir(&self.folder);
            let run = measure::timed(&mut command, "")
                .with_context(|| format!("{} on {}", compiler.name(), source.display()))?;
            if run.seconds < best.seconds {
                best = Cost { seconds: run.seconds, peak_bytes: run.peak_bytes };
            }
        }
        Ok(best)
    }
}
