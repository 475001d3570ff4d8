//! Runs a suite's programs, one at a time, and keeps the least time of each.
//!
//! A round goes through all the cases before the next begins, so that a busy spell of the machine
//! spoils one sample of several programs and not all the samples of one. Every run's answer is checked.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use algolc::driver::timer::{Run, Stack, Timer};
use anyhow::{Context, Result};

use crate::build::{Builder, Executable};
use crate::cases::{Case, Suite};
use crate::plan::{Compiler, Mode, Plan, Recipe};
use crate::report::{Figures, Row, Table};
use crate::{answers, progress};

/// No program of the benchmark takes so long, and no compiler.
const HANG: Duration = Duration::from_secs(1800);

struct Contestant {
    recipe: Recipe,
    executable: Executable,
    runs: Vec<Run>,
}

/// A case while it is being measured.
struct Contest<'a> {
    case: &'a Case,
    plan: Plan,
    /// In the order of `Plan::recipes`.
    contestants: Vec<Contestant>,
}

pub fn suite(suite: &Suite, mode: Mode, rounds: u32, builder: &mut Builder) -> Table {
    let mut failures = Vec::new();
    let mut fail =
        |case: &Case, error: anyhow::Error| failures.push(format!("{}: {error:#}", case.name));
    let mut contests = Vec::new();
    for (index, case) in suite.cases.iter().enumerate() {
        progress::show(&format!(
            "compiling {} ({} of {})",
            case.name,
            index + 1,
            suite.cases.len()
        ));
        contests.extend(Contest::new(case, mode, builder).map_err(|error| fail(case, error)));
    }
    for round in 1..=rounds {
        contests.retain_mut(|contest| {
            progress::show(&format!("round {round} of {rounds}: {}", contest.case.name));
            contest.round().map_err(|error| fail(contest.case, error)).is_ok()
        });
    }
    progress::clear();
    let tools: BTreeSet<_> =
        contests.iter().flat_map(|contest| &contest.contestants).map(Contestant::tool).collect();
    Table {
        suite: suite.name.clone(),
        rows: contests.iter().map(Contest::row).collect(),
        tools: tools.into_iter().collect(),
        failures,
    }
}

impl<'a> Contest<'a> {
    fn new(case: &'a Case, mode: Mode, builder: &mut Builder) -> Result<Self> {
        let plan = Plan::new(case, mode);
        let enter = |recipe: &Recipe| {
            Ok(Contestant {
                recipe: recipe.clone(),
                executable: builder.build(recipe)?,
                runs: Vec::new(),
            })
        };
        let contestants = plan.recipes().map(enter).collect::<Result<_>>()?;
        Ok(Self { case, plan, contestants })
    }

    fn round(&mut self) -> Result<()> {
        let mut expected = None;
        for Contestant { recipe, executable, runs } in &mut self.contestants {
            let who = || [&[recipe.compiler.name()], &recipe.flags[..]].concat().join(" ");
            let run = run(&executable.path, recipe.compiler, &self.case.input).with_context(who)?;
            answers::check(&run.output, expected.get_or_insert_with(|| run.output.clone()))
                .with_context(who)?;
            runs.push(run);
        }
        Ok(())
    }

    fn row(&self) -> Row {
        let (rivals, ours) = self.contestants.split_at(self.plan.rivals.len());
        let headings = self.plan.rivals.iter().map(|(heading, _)| *heading);
        Row {
            name: self.case.name.clone(),
            style: self.case.style.clone(),
            subject: ours[0].figures(),
            unchecked: ours.get(1).map(Contestant::figures),
            rivals: headings.zip(rivals.iter().map(Contestant::figures)).collect(),
        }
    }
}

impl Contestant {
    fn figures(&self) -> Figures {
        Figures {
            seconds: self.runs.iter().map(|run| run.seconds).fold(f64::INFINITY, f64::min),
            peak_bytes: self.runs.iter().map(|run| run.peak_bytes).max().unwrap_or_default(),
            compile_seconds: self.executable.compile_seconds,
        }
    }

    /// The compiler and its flags, and the code that OpenBLAS chose, if it was used.
    fn tool(&self) -> String {
        let mut tool = self.executable.compiler_version.clone();
        if !self.recipe.flags.is_empty() {
            tool += &format!(" with `{}`", self.recipe.flags.join(" "));
        }
        if let Some(core) = self
            .runs
            .iter()
            .flat_map(|run| run.errors.lines())
            .find_map(|l| l.strip_prefix("Core: "))
        {
            tool += &format!(" (OpenBLAS on one thread, with its {core} kernels)");
        }
        tool
    }
}

/// Times a compiled program.
pub fn run(program: &Path, compiler: Compiler, input: &str) -> Result<Run> {
    let mut command = Command::new(program);
    // Some programs write files.
    let folder = tempfile::tempdir()?;
    command.current_dir(&folder);
    // OpenBLAS is to choose its own best code for this processor, and to name it.
    command.env_remove("OPENBLAS_CORETYPE").env_remove("OPENBLAS_L2_SIZE");
    command.env("OPENBLAS_NUM_THREADS", "1").env("OPENBLAS_VERBOSE", "2");

    // `-fstack-arrays` needs a large stack. ALGOL programs must manage with the user's limit.
    let stack = if compiler == Compiler::Algolc { Stack::Usual } else { Stack::Largest };
    time(&command, input, stack)
}

/// Times a whole process.
pub fn timed(command: &mut Command, input: &str) -> Result<Run> {
    time(command, input, Stack::Usual)
}

fn time(command: &Command, input: &str, stack: Stack) -> Result<Run> {
    let run = Timer::new(HANG)?.run(command, format!("{input}\n").as_bytes(), stack);
    run.with_context(|| command.get_program().display().to_string())
}
