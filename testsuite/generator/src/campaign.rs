//! Compares the programs of many seeds side by side, and shrinks and saves those that fail.

use std::fmt;
use std::fs;
use std::io;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use rayon::iter::{ParallelBridge, ParallelIterator};

use crate::compare::{Comparison, Failure, Symptom};
use crate::generate;
use crate::shrink::shrink;
use crate::tree::Program;

/// An edit often makes a program endless, so shrinking waits less for one than a first run does.
const SHRINKING_TIMEOUT: Duration = Duration::from_secs(2);

pub struct Campaign {
    pub comparison: Comparison,
    pub seeds: Range<u64>,
    /// How many programs are handled at once; 0 means one for each core.
    pub jobs: usize,
    /// No further program is started once this many have failed.
    pub max_failures: usize,
    /// How long to spend on shrinking each failure.
    pub shrink_time: Duration,
    /// The folder in which failures are saved.
    pub failures: PathBuf,
}

pub struct Finding {
    pub seed: u64,
    pub failure: Failure,
    /// The shrunk program.
    pub path: PathBuf,
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "seed {}: {}; see {}", self.seed, self.failure, self.path.display())
    }
}

#[derive(Default)]
pub struct Tally {
    pub agreed: usize,
    /// How many of those that agreed end in a fault.
    pub faulted: usize,
    pub findings: Vec<Finding>,
}

impl Campaign {
    /// Calls `progress` after each program.
    pub fn run(&self, progress: impl Fn(&Tally) + Sync) -> io::Result<Tally> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.jobs).build();
        let shared = Mutex::new(Tally::default());
        let tally = || shared.lock().expect("no job panics while it counts");
        let seeds = self.seeds.clone().take_while(|_| tally().findings.len() < self.max_failures);
        pool.map_err(io::Error::other)?.install(|| {
            seeds.par_bridge().try_for_each(|seed| {
                let program = generate(seed);
                match self.comparison.judge(&program)? {
                    Ok(outcome) => {
                        let mut tally = tally();
                        tally.agreed += 1;
                        tally.faulted += usize::from(outcome.faulted());
                    }
                    Err(failure) => {
                        let finding = self.investigate(seed, program, failure)?;
                        tally().findings.push(finding);
                    }
                }
                progress(&tally());
                io::Result::Ok(())
            })
        })?;
        Ok(std::mem::take(&mut tally()))
    }

    fn investigate(
        &self,
        seed: u64,
        program: Program,
        mut failure: Failure,
    ) -> io::Result<Finding> {
        let mut comparison = self.comparison.narrowed_to(&failure);
        if failure.symptom != Symptom::CompilerTimedOut {
            comparison.timeout = comparison.timeout.min(SHRINKING_TIMEOUT);
        }
        let small =
            shrink(program, Instant::now() + self.shrink_time, |candidate| {
                match comparison.judge(candidate) {
                    Ok(Err(again))
                        if again.flags == failure.flags && again.symptom == failure.symptom =>
                    {
                        failure = again;
                        true
                    }
                    _ => false,
                }
            });
        fs::create_dir_all(&self.failures)?;
        let path = self.failures.join(format!("seed-{seed}.alg"));
        fs::write(&path, small.to_string())?;
        fs::write(path.with_extension("in"), &small.input)?;
        fs::write(
            path.with_extension("txt"),
            format!("seed {seed}: {failure}\n\n{}", failure.evidence),
        )?;
        Ok(Finding { seed, failure, path })
    }
}
