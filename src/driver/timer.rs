//! Runs a process and measures it: the one timer of `compare`, of the profiler and of the benchmark.
//!
//! Linux counts the memory of whoever starts a process towards that process's peak, and algolc is
//! large. So a shell forks it and exits, and we adopt it. It waits at a gate until the clock starts.
//! Its streams are files, so that it never waits for us.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{fmt, fs, thread};

use super::workshop::Workshop;
use super::{Error, Result, process};

/// Takes the files of the three streams and then the command, and prints the process's number.
const LAUNCHER: &str = r#"ulimit -c 0; i=$1 o=$2 e=$3; shift 3; exec 3<&0
{ read -r go <&3 && exec "$@" 3<&-; } <"$i" >"$o" 2>"$e" &
echo $!"#;
const RAISE_STACK_LIMIT: &str = r#"ulimit -s "$(ulimit -H -s)"; "#;

/// How often a run is looked at, for an interrupt or an excess.
const PATROL: Duration = Duration::from_millis(50);
/// A program that prints without end is stopped before it fills the disk.
const MOST_OUTPUT: u64 = 1 << 30;
/// Of a failed program's standard error.
const LINES_SHOWN: usize = 30;

/// How the user's program is to be run.
pub struct Runs {
    /// Each is tried; `-` is standard input. With none, the program's input is empty.
    pub inputs: Vec<PathBuf>,
    pub arguments: Vec<OsString>,
    pub timeout: Duration,
}

/// What a program is given to read.
#[derive(Default)]
pub struct Input {
    pub name: Option<String>,
    pub contents: Vec<u8>,
}

impl Runs {
    /// Whether there is an input or an argument.
    pub fn is_given(&self) -> bool {
        !self.inputs.is_empty() || !self.arguments.is_empty()
    }

    /// At least one. Each is read once, so it may be a pipe.
    pub fn read_inputs(&self) -> Result<Vec<Input>> {
        let read = |path: &PathBuf| {
            let mut contents = Vec::new();
            let result = if path == Path::new("-") {
                io::stdin().read_to_end(&mut contents)
            } else {
                fs::File::open(path).and_then(|mut file| file.read_to_end(&mut contents))
            };
            result.map_err(Error::with_file("read", path))?;
            Ok(Input { name: Some(path.display().to_string()), contents })
        };
        if self.inputs.is_empty() {
            return Ok(vec![Input::default()]);
        }
        self.inputs.iter().map(read).collect()
    }
}

impl Input {
    /// For `map_err`: says that `who` failed on this input, and what may help.
    pub fn blame(&self, who: &str) -> impl FnOnce(Failure) -> Error {
        move |failure| {
            let help = match (&failure, &self.name) {
                (Failure::Timeout(_), _) => "\n  = help: if it needs longer, raise `--timeout`",
                (Failure::Status(..), None) => {
                    "\n  = note: it had no input; `--input FILE` gives it some, and `--input -` gives it algolc's own"
                }
                _ => "",
            };
            let on = self.name.as_ref().map(|name| format!(", on `{name}`,")).unwrap_or_default();
            Error::Run(format!("{who}{on} {failure}{help}"))
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stack {
    Usual,
    /// As large as the system allows, as `-fstack-arrays` needs.
    Largest,
}

/// One execution, which ended with success.
#[derive(Debug)]
pub struct Run {
    /// By the wall clock, from before the executable is loaded.
    pub seconds: f64,
    /// The largest resident set.
    pub peak_bytes: u64,
    pub output: String,
    pub errors: String,
}

/// Its text completes a sentence about the program.
#[derive(Debug)]
pub enum Failure {
    /// With its standard error.
    Status(ExitStatus, String),
    Timeout(Duration),
    Flood,
    Interrupted,
    System(io::Error),
}

impl From<io::Error> for Failure {
    fn from(cause: io::Error) -> Failure {
        Failure::System(cause)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Status(status, errors) => {
                match status.signal() {
                    Some(signal) => {
                        write!(f, "crashed: {} (signal {signal})", process::describe_signal(signal))
                    }
                    None => write!(f, "failed with status {}", status.code().unwrap_or_default()),
                }?;
                let mut lines = errors.trim().lines();
                lines.by_ref().take(LINES_SHOWN).try_for_each(|line| write!(f, "\n    {line}"))?;
                match lines.count() {
                    0 => Ok(()),
                    more => write!(f, "\n    ({more} more lines)"),
                }
            }
            Failure::Timeout(limit) => {
                write!(f, "timed out: it was stopped after {} s", limit.as_secs_f64())
            }
            Failure::Flood => write!(f, "was stopped after it printed {} GiB", MOST_OUTPUT >> 30),
            Failure::Interrupted => write!(f, "was interrupted"),
            Failure::System(cause) => write!(f, "could not be run: {cause}"),
        }
    }
}

impl std::error::Error for Failure {}

/// While one lives, an interrupt ends the run in progress, and takes effect when it is dropped.
pub struct Timer {
    pub(super) workshop: Workshop,
    /// How long one run may take.
    pub limit: Duration,
}

impl Timer {
    pub fn new(limit: Duration) -> Result<Timer> {
        process::adopt_orphans().map_err(Error::cannot("prepare to time processes"))?;
        Ok(Timer { workshop: Workshop::new()?, limit })
    }

    /// Runs the program of `command`, with its arguments, variables and folder.
    pub fn run(
        &self,
        command: &Command,
        input: &[u8],
        stack: Stack,
    ) -> std::result::Result<Run, Failure> {
        self.run_watched(command, input, stack, PATROL, |_| {})
    }

    /// Also calls `watch` with the process's number, after each `period` of the run.
    pub(super) fn run_watched(
        &self,
        command: &Command,
        input: &[u8],
        stack: Stack,
        period: Duration,
        mut watch: impl FnMut(u32),
    ) -> std::result::Result<Run, Failure> {
        let folder = std::path::absolute(self.workshop.folder())?;
        let streams = ["stdin", "stdout", "stderr"].map(|name| folder.join(name));
        for (path, contents) in streams.iter().zip([input, &[], &[]]) {
            fs::write(path, contents)?;
        }
        let mut shell = launcher(command, &streams, stack).spawn()?;
        let (mut gate, group) = (shell.stdin.take().expect("a pipe"), shell.id());
        let said = shell.wait_with_output()?;
        let child = String::from_utf8_lossy(&said.stdout).trim().parse().map_err(|_| {
            io::Error::other(String::from_utf8_lossy(&said.stderr).trim().to_owned())
        })?;

        let (sender, ending) = mpsc::channel();
        let waiter = thread::Builder::new().spawn(move || {
            let start = Instant::now();
            let ended = gate.write_all(b"\n").and_then(|()| process::wait_for(child));
            sender.send(ended.map(|(status, peak)| (status, peak, start.elapsed())))
        })?;
        let start = Instant::now();
        let is_huge = |path| fs::metadata(path).is_ok_and(|file| file.len() > MOST_OUTPUT);
        let ended = loop {
            match ending.recv_timeout(period) {
                Ok(ended) => break ended.map_err(Failure::System),
                Err(_) if process::is_interrupted() => break Err(Failure::Interrupted),
                Err(_) if start.elapsed() > self.limit => break Err(Failure::Timeout(self.limit)),
                Err(_) if streams[1..].iter().any(is_huge) => break Err(Failure::Flood),
                Err(_) => watch(child),
            }
        };
        process::kill_group(group);
        let _ = waiter.join();

        let (status, peak_bytes, time) = ended?;
        let text = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let errors = text(&streams[2])?;
        if process::is_interrupted() {
            return Err(Failure::Interrupted);
        } else if !status.success() {
            return Err(Failure::Status(status, errors));
        }
        Ok(Run { seconds: time.as_secs_f64(), peak_bytes, output: text(&streams[1])?, errors })
    }
}

fn launcher(command: &Command, streams: &[PathBuf; 3], stack: Stack) -> Command {
    let mut shell = Command::new("/bin/sh");
    let preamble = if stack == Stack::Largest { RAISE_STACK_LIMIT } else { "" };
    shell.args(["-c", &format!("{preamble}{LAUNCHER}"), "sh"]).args(streams);
    shell.arg(command.get_program()).args(command.get_args());
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => shell.env(name, value),
            None => shell.env_remove(name),
        };
    }
    if let Some(folder) = command.get_current_dir() {
        shell.current_dir(folder);
    }
    shell.process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    shell
}
