//! `algolc compare`: builds a program and its twins, checks their outputs, and times them in turn.

use std::io::{self, Write};
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use super::progress::{self, Progress};
use super::timer::{Input, Run, Runs, Stack, Timer};
use super::twins::{Recipe, Twins};
use super::{Emit, Error, Job, Result, View, print, process, threads};
use crate::compare::{self, Comparison, Contestant, Outcome, Timing, Tolerance, Trial};
use crate::diagnostics::Format;

/// Unless the user says, an input gets as many rounds as fit in this many seconds.
const BUDGET: f64 = 4.0;
const ROUNDS: std::ops::RangeInclusive<u32> = 5..=100;
/// Where a round takes longer than the budget.
const FEWEST_ROUNDS: u32 = 3;

/// What a program is compared with, and how.
pub struct Trials {
    pub twins: Twins,
    pub runs: Runs,
    pub tolerance: Tolerance,
    pub rounds: Option<NonZeroU32>,
    /// Rounds between the one that is checked and those that are timed.
    pub warmup: u32,
    /// algolc's own, for the report.
    pub flags: Vec<String>,
}

/// Writes the comparison to standard output, and fails if the outputs differ.
pub fn compare(job: &Job, trials: &Trials) -> Result<()> {
    let startup = process::time_used();
    if job.files.is_empty() || trials.twins.files().next().is_none() {
        return Err(Error::Usage(
            "`compare` needs an ALGOL program, and a twin in Fortran or C\n  \
             = help: as in `algolc compare p.alg p.f90`"
                .to_owned(),
        ));
    }
    let inputs = trials.runs.read_inputs()?;
    let comparison = Contest::new(job, trials, startup)?.hold(&inputs)?;
    let report = match job.reporting.format {
        Format::Json => format!("{}\n", comparison.json()),
        Format::Human => comparison.report(),
        Format::Short => comparison.summary(),
    };
    print(report.as_bytes())?;
    if comparison.agrees() { Ok(()) } else { Err(Error::Disagreement) }
}

/// The executables of a comparison.
pub(super) struct Contest<'a> {
    trials: &'a Trials,
    /// algolc's is first.
    programs: Vec<(Contestant, PathBuf)>,
    /// Of the programs but the first.
    pub recipes: Vec<Recipe>,
    notes: Vec<String>,
    // The line is erased before the timer lets an interrupt take effect.
    _progress: Progress,
    pub timer: Timer,
}

impl<'a> Contest<'a> {
    /// `startup` is what loading algolc took, which counts as it does for the other compilers.
    pub fn new(job: &Job, trials: &'a Trials, startup: Duration) -> Result<Self> {
        let start = Instant::now();
        let (executable, _) =
            threads::run(job.threads, || super::compile(job, Emit::Executable, &View::default()))?;
        let ours = Contestant {
            name: "algolc".to_owned(),
            version: concat!("algolc ", env!("CARGO_PKG_VERSION")).to_owned(),
            flags: trials.flags.clone(),
            files: names(&job.files),
            compile_seconds: (startup + start.elapsed()).as_secs_f64(),
        };
        let timer = Timer::new(Duration::MAX)?;
        let programs = vec![(ours, timer.workshop.put_executable("program", &executable)?)];
        let (recipes, notes) = (Vec::new(), Vec::new());
        let mut contest = Contest { trials, programs, recipes, notes, _progress: Progress, timer };
        contest.build_twins(job)?;
        if job.options.parallel.is_some() {
            let note = "algolc's program may use threads; a twin does only if its flags say so";
            contest.notes.push(note.to_owned());
        }
        Ok(contest)
    }

    /// A compiler that nobody asked for may fail, provided that another one builds its twin.
    fn build_twins(&mut self, job: &Job) -> Result<()> {
        let mut refusals = Vec::new();
        for (index, recipe) in self.trials.twins.recipes(job, &self.timer)?.into_iter().enumerate()
        {
            progress::show(&format!("compiling with {}", recipe.name));
            let folder = self.timer.workshop.folder().join(format!("twin{index}"));
            match recipe.build(&folder, &self.timer) {
                Ok((path, run)) => {
                    let contestant = Contestant {
                        name: recipe.name.clone(),
                        version: recipe.version.clone(),
                        flags: recipe.flags.clone(),
                        files: names(&recipe.files),
                        compile_seconds: run.seconds,
                    };
                    self.programs.push((contestant, path));
                    self.recipes.push(recipe);
                }
                Err(error @ Error::Twin(_)) if !recipe.is_named => refusals.push((recipe, error)),
                Err(error) => return Err(error),
            }
        }
        progress::clear();
        for (recipe, error) in refusals {
            if !self.recipes.iter().any(|built| built.language == recipe.language) {
                return Err(error);
            }
            let _ = writeln!(io::stderr(), "warning: {error}");
            self.notes.push(format!("{} is left out: it cannot compile the twin", recipe.name));
        }
        Ok(())
    }

    /// Nothing is timed unless the outputs agree on every input.
    pub fn hold(&mut self, inputs: &[Input]) -> Result<Comparison> {
        self.timer.limit = self.trials.runs.timeout;
        let mut checked = Vec::new();
        for input in inputs {
            checked.push(self.check(input)?);
            if checked.last().is_some_and(|(trial, _)| !trial.agrees()) {
                break;
            }
        }
        if checked.iter().all(|(trial, _)| trial.agrees()) {
            for (input, (trial, seconds)) in inputs.iter().zip(&mut checked) {
                trial.timings = self.time(input, *seconds)?;
            }
        }
        progress::clear();
        self.timer.limit = Duration::MAX;
        Ok(Comparison {
            contestants: self.programs.iter().map(|(contestant, _)| contestant.clone()).collect(),
            trials: checked.into_iter().map(|(trial, _)| trial).collect(),
            tolerance: self.trials.tolerance,
            notes: self.notes.clone(),
        })
    }

    fn run(&self, index: usize, input: &Input) -> Result<Run> {
        let (Contestant { name, .. }, path) = &self.programs[index];
        let stack = if index == 0 { Stack::Usual } else { Stack::Largest };
        let mut command = Command::new(path);
        command.args(&self.trials.runs.arguments);
        let who = format!("{name}'s program");
        self.timer.run(&command, &input.contents, stack).map_err(input.blame(&who))
    }

    /// Also gives the seconds that the round took.
    fn check(&self, input: &Input) -> Result<(Trial, f64)> {
        let run = |index: usize| {
            progress::show(&format!("checking the output of {}", self.programs[index].0.name));
            self.run(index, input)
        };
        let ours = run(0)?;
        let (mut seconds, mut outcomes) = (ours.seconds, Vec::<Outcome>::new());
        for index in 1..self.programs.len() {
            let theirs = run(index)?;
            seconds += theirs.seconds;
            outcomes.push(compare::outputs(&ours.output, &theirs.output, self.trials.tolerance));
        }
        Ok((Trial { input: input.name.clone(), outcomes, timings: Vec::new() }, seconds))
    }

    fn time(&self, input: &Input, round_seconds: f64) -> Result<Vec<Timing>> {
        let affordable = match (BUDGET / round_seconds) as u32 {
            0 => FEWEST_ROUNDS,
            rounds => rounds.clamp(*ROUNDS.start(), *ROUNDS.end()),
        };
        let warmup = self.trials.warmup as usize;
        let rounds = warmup + self.trials.rounds.map_or(affordable, NonZeroU32::get) as usize;
        let count = self.programs.len();
        let mut timings = vec![Timing::default(); count];
        for round in 0..rounds {
            for turn in 0..count {
                // Each round starts with another program, so that none always has the same forerunner.
                let index = (round + turn) % count;
                let doing = if round < warmup { "warming up" } else { "timing" };
                let (name, on) = (&self.programs[index].0.name, input.name.as_deref());
                let on = on.map(|name| format!(" on {name}")).unwrap_or_default();
                let step = format!("{doing} {name}{on}");
                progress::show_bar(round * count + turn, rounds * count, &step);
                let run = self.run(index, input)?;
                if round >= warmup {
                    timings[index].add(run.seconds, run.peak_bytes);
                }
            }
        }
        Ok(timings)
    }
}

fn names(files: &[PathBuf]) -> Vec<String> {
    files.iter().map(|file| file.display().to_string()).collect()
}
