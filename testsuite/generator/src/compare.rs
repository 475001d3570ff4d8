//! Builds a program in several ways, runs each, and compares what can be observed.

use std::fmt;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Duration;

use wait_timeout::ChildExt;

use crate::tree::Program;

/// The flags whose behaviour is taken to be right.
const REFERENCE: &str = "-O0";
/// A program that writes more bytes than this is running away.
const OUTPUT_LIMIT: u64 = 1 << 22;
/// The compiler gets this many times a program's time.
const COMPILER_PATIENCE: u32 = 6;
const REFUSED_STATUS: i32 = 1;
const FAULT_STATUS: i32 = 3;

/// All that can be seen of a process that has ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    /// `None` after a signal.
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Outcome {
    pub fn faulted(&self) -> bool {
        self.status == Some(FAULT_STATUS)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.status {
            Some(status) => writeln!(out, "status {status}")?,
            None => writeln!(out, "ended by a signal")?,
        }
        write!(out, "standard output:\n{}\nstandard error:\n{}", self.stdout, self.stderr)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symptom {
    /// With the first error, which tells one refusal from another.
    Refused(String),
    CompilerCrashed,
    CompilerTimedOut,
    ProgramCrashed,
    ProgramTimedOut,
    Differs,
}

impl fmt::Display for Symptom {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Symptom::Refused(error) => write!(out, "the compiler refuses it ({error})"),
            Symptom::CompilerCrashed => write!(out, "the compiler crashes"),
            Symptom::CompilerTimedOut => write!(out, "the compiler does not finish"),
            Symptom::ProgramCrashed => write!(out, "the program crashes"),
            Symptom::ProgramTimedOut => write!(out, "the program does not finish"),
            Symptom::Differs => write!(out, "the program behaves otherwise than with {REFERENCE}"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub flags: String,
    pub symptom: Symptom,
    /// What the processes wrote.
    pub evidence: String,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "with {}, {}", self.flags, self.symptom)
    }
}

/// What all builds of a program agree on, or how one of them failed.
pub type Verdict = Result<Outcome, Failure>;

#[derive(Clone, Debug)]
pub struct Comparison {
    pub compiler: PathBuf,
    /// The builds to compare with the reference, each as flags separated by blanks.
    pub flag_sets: Vec<String>,
    /// How long a program may run.
    pub timeout: Duration,
}

impl Comparison {
    /// An error means that the comparison could not be made, as when the compiler is missing.
    pub fn judge(&self, program: &Program) -> io::Result<Verdict> {
        let folder = tempfile::tempdir()?;
        let folder = folder.path();
        fs::write(folder.join("program.alg"), program.to_string())?;
        fs::write(folder.join("input"), &program.input)?;
        let expected = match self.observe(folder, REFERENCE)? {
            Ok(outcome) => outcome,
            failed => return Ok(failed),
        };
        let neutral = program.neutral.filter(|_| !expected.faulted());
        for flags in self.flag_sets.iter().chain(&neutral.map(|flag| format!("-O3 {flag}"))) {
            // The last bit of `sin` and its like depends on whether the processor has FMA.
            let (reference, expected) = match processor(flags) {
                None => (REFERENCE.to_owned(), expected.clone()),
                Some(cpu) => {
                    let reference = format!("{REFERENCE} --cpu={cpu}");
                    match self.observe(folder, &reference)? {
                        Ok(outcome) => (reference, outcome),
                        Err(failure) => {
                            return Ok(Err(Failure { flags: flags.clone(), ..failure }));
                        }
                    }
                }
            };
            match self.observe(folder, flags)? {
                Ok(outcome) if outcome == expected => {}
                Ok(outcome) => {
                    let evidence = format!("{reference}: {expected}\n{flags}: {outcome}");
                    let flags = flags.clone();
                    return Ok(Err(Failure { flags, symptom: Symptom::Differs, evidence }));
                }
                failed => return Ok(failed),
            }
        }
        Ok(Ok(expected))
    }

    /// The same comparison, without the builds that have no part in `failure`.
    pub fn narrowed_to(&self, failure: &Failure) -> Comparison {
        let mut narrowed = self.clone();
        narrowed.flag_sets.retain(|flags| *flags == failure.flags);
        narrowed
    }

    fn observe(&self, folder: &Path, flags: &str) -> io::Result<Verdict> {
        let fail = |symptom, outcome: Option<Outcome>| {
            let evidence = outcome.map_or(String::new(), |outcome| outcome.to_string());
            Ok(Err(Failure { flags: flags.into(), symptom, evidence }))
        };
        let executable = folder.join("program");
        let mut build = Command::new(&self.compiler);
        build.arg("build").arg(folder.join("program.alg")).arg("-o").arg(&executable);
        build.args(flags.split_whitespace()).stdin(Stdio::null());
        match finish(&mut build, self.timeout * COMPILER_PATIENCE)? {
            None => return fail(Symptom::CompilerTimedOut, None),
            Some(built) if built.status == Some(0) => {}
            Some(built) if built.status == Some(REFUSED_STATUS) => {
                let error = built.stderr.lines().find(|line| line.starts_with("error"));
                return fail(Symptom::Refused(error.unwrap_or_default().into()), Some(built));
            }
            crashed => return fail(Symptom::CompilerCrashed, crashed),
        }
        let mut run = Command::new(executable);
        run.stdin(fs::File::open(folder.join("input"))?);
        match finish(&mut run, self.timeout)? {
            None => fail(Symptom::ProgramTimedOut, None),
            Some(mut outcome) if outcome.status == Some(0) || outcome.faulted() => {
                // A fault may quote a NaN, whose sign is not defined.
                outcome.stderr = outcome.stderr.replace("-nan", "nan");
                Ok(Ok(outcome))
            }
            crashed => fail(Symptom::ProgramCrashed, crashed),
        }
    }
}

/// The value of `--cpu`, if it is among the flags.
fn processor(flags: &str) -> Option<&str> {
    let (_, rest) = flags.split_once("--cpu")?;
    rest.trim_start_matches('=').split_whitespace().next()
}

/// Runs a command to its end, or gives `None` if it takes too long or writes too much.
fn finish(command: &mut Command, timeout: Duration) -> io::Result<Option<Outcome>> {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let stdout = collect(child.stdout.take().expect("standard output is piped"));
    let stderr = collect(child.stderr.take().expect("standard error is piped"));
    let Some(status) = child.wait_timeout(timeout)? else {
        child.kill()?;
        child.wait()?;
        return Ok(None);
    };
    let [stdout, stderr] =
        [stdout, stderr].map(|reader| reader.join().expect("reading cannot panic"));
    let outcome = Outcome { status: status.code(), stdout: stdout?, stderr: stderr? };
    Ok(((outcome.stdout.len() as u64) < OUTPUT_LIMIT).then_some(outcome))
}

fn collect(pipe: impl Read + Send + 'static) -> thread::JoinHandle<io::Result<String>> {
    thread::spawn(move || {
        let mut bytes = Vec::new();
        pipe.take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    })
}
