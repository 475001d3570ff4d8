//! The options of the commands that run a program to measure it.

use std::ffi::OsString;
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::arguments::{CodeOptions, SourceOptions};
use crate::compare::Tolerance;
use crate::driver::{Error, Job, Runs, Toolchain, Trials, Twins};

#[derive(Args)]
#[command(next_help_heading = "Running the program")]
pub struct RunOptions {
    /// A file for standard input, or `-` for algolc's own; give several to try each [default: no input]
    #[arg(long = "input", value_name = "FILE")]
    inputs: Vec<PathBuf>,
    /// How long one run may take before it counts as a hang
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = duration)]
    timeout: Duration,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGUMENT")]
    arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct ProfileOptions {
    /// Run the program, and put the loops that take its time first, without the others
    #[arg(long)]
    profile: bool,
    #[command(flatten)]
    runs: RunOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Comparing with a twin")]
pub struct TrialOptions {
    /// A Fortran compiler; may be repeated [default: each one that is installed]
    #[arg(long, value_name = "COMPILER")]
    fc: Vec<PathBuf>,
    /// The Fortran compilers' flags, in place of those that match algolc's
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true, value_parser = words)]
    fflags: Option<Words>,
    /// A C compiler; may be repeated [default: each one that is installed]
    #[arg(long, value_name = "COMPILER")]
    cc: Vec<PathBuf>,
    /// The C compilers' flags, in place of those that match algolc's
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true, value_parser = words)]
    cflags: Option<Words>,
    /// The relative difference up to which numbers agree [default: 1e-9, and none between integers]
    #[arg(long, value_name = "RELATIVE", value_parser = magnitude)]
    tolerance: Option<f64>,
    /// A difference up to which numbers agree however small they are, as for residuals
    #[arg(long, value_name = "ABSOLUTE", default_value = "0", value_parser = magnitude)]
    absolute_tolerance: f64,
    /// How often each program is timed [default: from 3 to 100, as fits in a few seconds]
    #[arg(long = "runs", value_name = "N")]
    rounds: Option<NonZeroU32>,
    /// How often each program runs untimed, after the run whose output is checked
    #[arg(long, value_name = "N", default_value = "0")]
    warmup: u32,
    #[command(flatten)]
    runs: RunOptions,
}

#[derive(Clone)]
struct Words(Vec<String>);

fn words(text: &str) -> Result<Words, &'static str> {
    shlex::split(text).map(Words).ok_or("a quotation mark is not closed")
}

fn magnitude(text: &str) -> Result<f64, &'static str> {
    let is_valid = |number: &f64| number.is_finite() && *number >= 0.0;
    text.parse().ok().filter(is_valid).ok_or("expected a number that is not negative, such as 1e-6")
}

fn duration(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|it| !it.is_zero()).ok_or("expected a positive number of seconds")
}

impl From<RunOptions> for Runs {
    fn from(RunOptions { inputs, timeout, arguments }: RunOptions) -> Runs {
        Runs { inputs, arguments, timeout }
    }
}

impl ProfileOptions {
    pub fn into_runs(self) -> Result<Option<Runs>, Error> {
        let runs = Runs::from(self.runs);
        if !self.profile && runs.is_given() {
            return Err(Error::Usage(
                "the program gets its input and arguments only with `--profile`".into(),
            ));
        }
        Ok(self.profile.then_some(runs))
    }
}

impl TrialOptions {
    /// The job, which is left without the twins' files, and its trials.
    pub fn with(self, source: SourceOptions, code: CodeOptions) -> (Job, Trials) {
        let (flags, mut job) = (code.spelt(), source.job(code));
        let toolchain =
            |compilers, flags: Option<Words>| Toolchain { compilers, flags: flags.map(|it| it.0) };
        let (fortran, c) = (toolchain(self.fc, self.fflags), toolchain(self.cc, self.cflags));
        let trials = Trials {
            twins: Twins::take_from(&mut job.files, fortran, c),
            runs: self.runs.into(),
            tolerance: Tolerance { relative: self.tolerance, absolute: self.absolute_tolerance },
            rounds: self.rounds,
            warmup: self.warmup,
            flags,
        };
        (job, trials)
    }
}
