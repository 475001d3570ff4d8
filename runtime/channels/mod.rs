//! Channels. 0 is standard input and 1 standard output. Any other number n is the file that the
//! variable `FILE_n` names, or else the file `FILE_n`. A file is opened at its first use, and opened
//! afresh whenever the program turns from writing to reading or back, unless it is a tape or the
//! program has named it.

mod decode;
mod devices;
mod files;
mod handle;
mod input;
mod names;
mod npy;
mod output;
#[cfg(any(test, feature = "properties"))]
pub mod properties;
pub mod sharing;
pub mod signals;
mod table;
mod tapes;

pub use input::Reader;

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::fd::FromRawFd;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;
use std::{env, process, thread};

use self::files::Named;
use self::handle::Handle;
use self::input::Input;
use self::output::{Output, Outputs};
use self::tapes::Tape;
use crate::fault::Report;
use crate::stack;

const STANDARD_INPUT: i64 = 0;
const STANDARD_OUTPUT: i64 = 1;
/// No program that miscounts its channels is likely to hit on this.
const STANDARD_ERROR: i64 = -1002;
const BUFFER_SIZE: usize = 64 << 10;

/// Why an operation on a channel ends the program.
#[derive(Debug, PartialEq, Eq)]
pub enum Failure {
    Fault(Report),
    /// Nobody reads the output any more, which is no fault.
    ClosedPipe,
}

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Failure::Fault(report)
    }
}

pub type Result<T> = std::result::Result<T, Failure>;

pub struct Channels {
    inputs: BTreeMap<i64, Input>,
    outputs: Outputs,
    /// The files that the program itself has chosen for channels.
    paths: BTreeMap<i64, PathBuf>,
    named: BTreeMap<i64, Named>,
    /// The numbers that a dialect has made to mean a standard stream.
    devices: Vec<(i64, Direction)>,
    tapes: BTreeMap<i64, Tape>,
    all_tapes: bool,
}

static CHANNELS: Mutex<Channels> = Mutex::new(Channels::new());

/// Runs `operation`. If it fails, the program ends, with a fault at the library call in progress.
#[inline]
pub fn with<T>(operation: impl FnOnce(&mut Channels) -> Result<T>) -> T {
    attempt(operation).unwrap_or_else(|failure| end(failure))
}

/// The same for a caller that holds a lock, and must give it back before the program ends.
#[inline]
pub fn attempt<T>(operation: impl FnOnce(&mut Channels) -> Result<T>) -> Result<T> {
    stack::ensure_room();
    let result = {
        let mut channels = CHANNELS.lock().unwrap_or_else(PoisonError::into_inner);
        sharing::note_use();
        operation(&mut channels)
    };
    signals::heed();
    result
}

#[cold]
pub fn end(failure: Failure) -> ! {
    match failure {
        Failure::Fault(report) => report.raise_at_call(),
        Failure::ClosedPipe => stop(),
    }
}

/// Ends the program normally.
pub fn stop() -> ! {
    exit(0, "stop")
}

/// Ends the program, which has called `procedure` for that.
fn exit(status: u8, procedure: &str) -> ! {
    with(Channels::finish);
    if crate::host::is_calling() {
        let or_else = if procedure == "stop" { ", or nothing reads its output" } else { "" };
        Report::new(format!("the procedure has called `{procedure}`{or_else}")).raise_at_call();
    }
    process::exit(status.into())
}

/// Flushes what can be flushed, for a program that is failing already.
pub fn salvage() {
    // The lock is taken if the failure is an invalid access in the middle of an operation.
    if let Ok(mut channels) = CHANNELS.try_lock() {
        let _ = channels.outputs.flush();
    }
}

impl Channels {
    const fn new() -> Self {
        Channels {
            inputs: BTreeMap::new(),
            outputs: Outputs::new(),
            paths: BTreeMap::new(),
            named: BTreeMap::new(),
            devices: Vec::new(),
            tapes: BTreeMap::new(),
            all_tapes: false,
        }
    }

    pub fn reader(&mut self, number: i64) -> Result<Reader<'_>> {
        let number = self.resolve(number, Direction::Read);
        if let Some(tape) = self.tapes.get_mut(&number) {
            *tape = Tape::Running;
            self.outputs.close(number)?;
        } else if !self.inputs.contains_key(&number) {
            self.open_input(number)?;
        }
        let input = self.inputs.get_mut(&number).expect("it was opened above");
        Ok(Reader::new(input, &mut self.outputs))
    }

    /// Writes to a channel whatever `compose` appends to its buffer.
    #[inline]
    pub fn write(&mut self, number: i64, compose: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        self.output(number)?.write(compose)
    }

    #[inline]
    fn output(&mut self, number: i64) -> Result<&mut Output> {
        let number = self.resolve(number, Direction::Write);
        // A remark keeps its place among the results, where both go to one file.
        if number == STANDARD_ERROR {
            self.outputs.get(STANDARD_OUTPUT).map_or(Ok(()), Output::flush)?;
        }
        match self.outputs.position(number) {
            Some(position) => Ok(self.outputs.at(position)),
            None => self.open_output(number),
        }
    }

    /// Closes a channel, and makes `path` its file from now on.
    pub fn connect(&mut self, number: i64, path: PathBuf) -> Result<()> {
        self.paths.insert(number, path);
        self.named.remove(&number);
        self.close(number)
    }

    fn close(&mut self, number: i64) -> Result<()> {
        self.inputs.remove(&number);
        self.tapes.remove(&number);
        self.outputs.close(number)
    }

    /// The file of a channel, unless it is a standard stream or no channel at all.
    fn path(&self, number: i64) -> Option<PathBuf> {
        let default = || named_file(number).unwrap_or_else(|| format!("FILE_{number}").into());
        self.paths.get(&number).cloned().or_else(|| (number > STANDARD_OUTPUT).then(default))
    }

    /// Flushes everything at the program's end, when a closed pipe no longer matters.
    pub fn finish(&mut self) -> Result<()> {
        self.outputs
            .flush()
            .or_else(|failure| if failure == Failure::ClosedPipe { Ok(()) } else { Err(failure) })
    }

    #[cold]
    fn open_input(&mut self, number: i64) -> Result<()> {
        if self.all_tapes && self.path(number).is_some() {
            return self.load_tape(number, 0);
        }
        let (file, name) = self.open(number, Direction::Read)?;
        self.outputs.close(number)?;
        self.inputs.insert(number, Input::new(Box::new(Handle::new(file)), name));
        Ok(())
    }

    #[cold]
    fn open_output(&mut self, number: i64) -> Result<&mut Output> {
        if self.tapes.contains_key(&number) {
            return self.resume_writing(number);
        }
        let (file, name) = self.open(number, Direction::Write)?;
        self.inputs.remove(&number);
        let output = Output::new(file, name);
        Ok(self
            .outputs
            .add(number, if number == STANDARD_ERROR { output.unbuffered() } else { output }))
    }

    /// The file of a channel, and what faults call it.
    fn open(&self, number: i64, direction: Direction) -> Result<(File, String)> {
        let verb = if direction == Direction::Read { "read from" } else { "write to" };
        let refusal = |reason: &str| Report::new(format!("cannot {verb} channel {number}{reason}"));
        let path = match (self.path(number), number, direction) {
            (_, STANDARD_ERROR, Direction::Write) => {
                return Ok((standard_file(2), "standard error".to_owned()));
            }
            (_, STANDARD_ERROR, _) => return Err(Report::new("cannot read from `stderr`").into()),
            (_, ..0, _) => return Err(refusal(": channel numbers are not negative").into()),
            (Some(path), ..) => path,
            (None, STANDARD_INPUT, Direction::Read) => return Ok(standard_stream(number, "input")),
            (None, STANDARD_OUTPUT, Direction::Write) => {
                return Ok(standard_stream(number, "output"));
            }
            (None, ..) => {
                return Err(refusal("")
                    .help("channel 0 is standard input, and channel 1 is standard output")
                    .into());
            }
        };
        let place = format!(" (the file `{}`)", path.display());
        if let Some(objection) = self.named.get(&number).and_then(|it| it.objection(direction)) {
            let help = "`openin`, `openout` and `openappend` open a channel";
            return Err(refusal(&format!("{place}: {objection}")).help(help).into());
        }
        match if direction == Direction::Read { File::open(&path) } else { File::create(&path) } {
            Ok(file) => Ok((file, describe(number, &path))),
            Err(error) if self.paths.contains_key(&number) => {
                Err(refusal(&format!("{place}: {error}")).into())
            }
            Err(error) => Err(refusal(&format!("{place}: {error}"))
                .help(format!("the environment variable FILE_{number} names this channel's file"))
                .into()),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Read,
    Write,
}

/// The file that the user has chosen for a channel.
fn named_file(number: i64) -> Option<PathBuf> {
    env::var_os(format!("FILE_{number}")).map(PathBuf::from)
}

/// What faults call a channel.
fn describe(number: i64, path: &Path) -> String {
    format!("channel {number} (the file `{}`)", path.display())
}

fn standard_stream(number: i64, name: &str) -> (File, String) {
    (standard_file(number as i32), format!("channel {number} (standard {name})"))
}

fn standard_file(descriptor: i32) -> File {
    // SAFETY: the file goes into a `Handle`, which never closes a standard descriptor.
    unsafe { File::from_raw_fd(descriptor) }
}

/// Repeats a read or write that was interrupted, or that met a descriptor left in non-blocking mode.
fn patiently(mut transfer: impl FnMut() -> io::Result<usize>) -> io::Result<usize> {
    loop {
        match transfer() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(1))
            }
            result => return result,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_read_back_and_then_written_afresh() {
        let folder = tempfile::tempdir().unwrap();
        let mut channels = Channels::new();
        channels.connect(5, folder.path().join("data")).unwrap();
        for (text, first) in [("10 20 30", 10), ("7", 7)] {
            channels.write(5, |buffer| buffer.extend(text.bytes())).unwrap();
            assert_eq!(channels.reader(5).unwrap().number(), Ok(first));
        }
        assert_eq!(channels.reader(5).unwrap().has_character(), Ok(false));
    }
}
