//! The command line of the generator. Status 1 means that a program failed, 2 that none could be tried.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use algolc_generator::campaign::Campaign;
use algolc_generator::compare::Comparison;
use algolc_generator::generate;
use clap::{Args, Parser};

/// Checks that random ALGOL 60 programs behave alike however algolc optimizes them.
#[derive(Parser)]
enum Action {
    /// Compare the builds of many programs
    Run(Run),
    /// Print the program of a seed, and its input on standard error
    Show { seed: u64 },
}

#[derive(Args)]
struct Run {
    /// The compiler to test
    #[arg(long, default_value = "target/release/algolc")]
    compiler: PathBuf,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many consecutive seeds to try
    #[arg(long, default_value_t = 1000)]
    count: u64,
    /// How many programs to handle at once [default: one for each core]
    #[arg(long, short)]
    jobs: Option<usize>,
    /// A further set of flags to compare with -O0, besides -O3; may be repeated
    #[arg(long, allow_hyphen_values = true, value_name = "FLAGS")]
    also: Vec<String>,
    /// How long a program may run; the compiler gets six times as long
    #[arg(long, default_value_t = 10, value_name = "SECONDS")]
    timeout: u32,
    /// How long to spend on shrinking each failure
    #[arg(long, default_value_t = 120, value_name = "SECONDS")]
    shrink: u32,
    /// Stop after this many failures
    #[arg(long, default_value_t = 10)]
    max_failures: usize,
    /// Where to save failing programs
    #[arg(long, default_value = "target/generator-failures", value_name = "FOLDER")]
    failures: PathBuf,
}

fn run(options: Run) -> ExitCode {
    let campaign = Campaign {
        comparison: Comparison {
            compiler: options.compiler,
            flag_sets: ["-O3".into()].into_iter().chain(options.also).collect(),
            timeout: Duration::from_secs(options.timeout.into()),
        },
        seeds: options.seed..options.seed.saturating_add(options.count),
        jobs: options.jobs.unwrap_or(0),
        max_failures: options.max_failures,
        shrink_time: Duration::from_secs(options.shrink.into()),
        failures: options.failures,
    };
    let (start, live) = (Instant::now(), io::stderr().is_terminal());
    let result = campaign.run(|tally| {
        let failed = tally.findings.len();
        let done = tally.agreed + failed;
        if live || done.is_multiple_of(100) {
            let (seconds, end) = (start.elapsed().as_secs(), if live { '\r' } else { '\n' });
            eprint!("{done} of {} programs, {failed} failed, {seconds} s{end}", options.count);
        }
    });
    if live {
        eprintln!();
    }
    match result {
        Ok(tally) => {
            for finding in &tally.findings {
                println!("{finding}");
            }
            let (agreed, faulted, failed) = (tally.agreed, tally.faulted, tally.findings.len());
            println!("{agreed} programs agree ({faulted} of them on a fault), {failed} fail");
            ExitCode::from(u8::from(failed > 0))
        }
        Err(error) => {
            eprintln!("cannot test {}: {error}", campaign.comparison.compiler.display());
            ExitCode::from(2)
        }
    }
}

fn main() -> ExitCode {
    match Action::parse() {
        Action::Run(options) => run(options),
        Action::Show { seed } => {
            let program = generate(seed);
            print!("{program}");
            eprintln!("{}", program.input);
            ExitCode::SUCCESS
        }
    }
}
