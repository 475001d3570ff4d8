//! `--profile`: runs the program, and asks each of its running threads for a sample now and then.
//!
//! The instructions are those of an ordinary build. The runtime's sampler is linked in beside them,
//! and notes addresses, which the line tables of the traced objects turn into nodes.

use std::fs;
use std::process::Command;
use std::time::Duration;

use super::progress::{self, Progress};
use super::timer::{Input, Runs, Stack, Timer};
use super::{Error, Job, Optimized, Result, link, process};
use crate::codegen::{self, Traced};
use crate::profile::{Addresses, Profile};

/// The function of the runtime that starts the sampler, and from which addresses are counted.
const SAMPLER: &str = "algol_start_sampling";
const PERIOD: Duration = Duration::from_micros(500);
/// A short program is run again, until it has given this many samples or has run this often.
const ENOUGH_SAMPLES: usize = 400;
const MOST_RUNS: usize = 20;

pub(super) fn profile(
    job: &Job,
    optimized: &Optimized,
    traced: &Traced<'_>,
    runs: &Runs,
    inputs: &[Input],
) -> Result<Profile> {
    if !optimized.program.has_main {
        return Err(Error::NoProgram);
    }
    let mut objects = traced.objects();
    objects.push(codegen::constructor(SAMPLER, &optimized.target));
    let executable = link::link(&objects, &optimized.objects(), None, job)?;
    let addresses = Addresses::of(&executable, SAMPLER).map_err(|cause| {
        Error::cannot("read the program's line table")(std::io::Error::other(cause))
    })?;

    let timer = Timer::new(runs.timeout)?;
    let _progress = Progress;
    let mut command = Command::new(timer.workshop.put_executable("program", &executable)?);
    command.args(&runs.arguments);
    let mut profile = Profile::default();
    while profile.samples() < ENOUGH_SAMPLES && profile.runs < MOST_RUNS {
        progress::show("profiling");
        for input in inputs {
            let file = timer.workshop.put("samples", &[])?;
            command.env("ALGOL_SAMPLES", &file);
            let run = timer
                .run_watched(
                    &command,
                    &input.contents,
                    Stack::Usual,
                    PERIOD,
                    process::ask_for_samples,
                )
                .map_err(input.blame("the program"))?;
            profile.seconds += run.seconds;
            profile.add(&fs::read(&file).map_err(Error::with_file("read", &file))?, &addresses);
        }
        profile.runs += 1;
    }
    Ok(profile)
}
