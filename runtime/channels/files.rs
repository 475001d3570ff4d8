//! Files that a program opens by name. No write empties such a file by the way, as the first write
//! to any other channel does.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::handle::Handle;
use super::input::Input;
use super::output::Output;
use super::signals::with_nothing_to_lose;
use super::{Channels, Direction, Result, STANDARD_ERROR, describe, names, with};
use crate::fault::Report;

/// As the preludes number them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Read,
    Write,
    Append,
}

impl Mode {
    pub fn numbered(number: i64) -> Option<Mode> {
        [Mode::Read, Mode::Write, Mode::Append].get(number as usize).copied()
    }

    pub fn open(self, path: &Path) -> io::Result<File> {
        match self {
            Mode::Read => File::open(path),
            Mode::Write => File::create(path),
            Mode::Append => File::options().append(true).create(true).open(path),
        }
    }
}

/// What a program has last done with a channel that it has named.
#[derive(Clone, Copy)]
pub enum Named {
    Opened(Mode),
    Closed,
}

impl Named {
    /// Why the channel's file may not be opened afresh for this use, if it may not.
    pub fn objection(self, direction: Direction) -> Option<&'static str> {
        match (self, direction) {
            (Named::Closed, _) => Some("it has been closed"),
            (_, Direction::Read) => None,
            (Named::Opened(Mode::Read), _) => Some("it is open for reading"),
            (Named::Opened(_), _) => Some("it has been read since it was opened"),
        }
    }
}

fn require_channel(number: i64, verb: &str) -> Result<()> {
    let reason = match number {
        0.. => return Ok(()),
        STANDARD_ERROR => "`stderr`".to_owned(),
        _ => format!("channel {number}: channel numbers are not negative"),
    };
    Err(Report::new(format!("cannot {verb} {reason}")).into())
}

impl Channels {
    /// Makes `file`, which is `path` opened in `mode`, that of a channel which is closed.
    pub(super) fn attach(&mut self, number: i64, path: &Path, mode: Mode, file: File) {
        let name = describe(number, path);
        if mode == Mode::Read {
            self.inputs.insert(number, Input::new(Box::new(Handle::new(file)), name));
        } else {
            self.outputs.add(number, Output::new(file, name));
        }
    }

    fn open_named(&mut self, number: i64, path: PathBuf, mode: Mode) -> Result<()> {
        require_channel(number, "open")?;
        self.devices.retain(|&(device, _)| device != number);
        let closed = self.connect(number, path.clone());
        self.named.insert(number, Named::Closed);
        // Another channel may have written to the file, and opening a pipe waits for its other end.
        closed.and_then(|()| self.outputs.flush())?;
        let file = with_nothing_to_lose(|| mode.open(&path)).map_err(|error| {
            let purpose = if mode == Mode::Read { "reading" } else { "writing" };
            Report::new(format!("cannot open `{}` for {purpose}: {error}", path.display()))
        })?;
        self.named.insert(number, Named::Opened(mode));
        self.attach(number, &path, mode, file);
        Ok(())
    }

    fn flush(&mut self, number: i64) -> Result<()> {
        if number != STANDARD_ERROR {
            require_channel(number, "flush")?;
        }
        let number = self.resolve(number, Direction::Write);
        self.outputs.get(number).map_or(Ok(()), Output::flush)
    }

    /// A standard stream is only flushed.
    fn close_named(&mut self, number: i64) -> Result<()> {
        let is_device = self.devices.iter().any(|&(device, _)| device == number);
        let is_stream = self.outputs.get(number).is_some_and(|output| output.is_stream());
        if is_device || is_stream || self.path(number).is_none() {
            return self.flush(number);
        }
        self.named.entry(number).and_modify(|named| *named = Named::Closed);
        self.close(number)
    }

    fn rename(&mut self, number: i64, to: PathBuf) -> Result<()> {
        require_channel(number, "rename")?;
        let from = self.path(number).ok_or_else(|| {
            Report::new(format!("cannot rename channel {number}, which is not a file"))
        })?;
        self.close_named(number)?;
        fs::rename(&from, &to).map_err(|error| {
            Report::new(format!(
                "cannot rename `{}` to `{}`: {error}",
                from.display(),
                to.display()
            ))
        })?;
        self.paths.insert(number, to);
        self.named.insert(number, Named::Closed);
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_open_named(mode: i64) {
    let (number, path) = names::finish();
    let mode = Mode::numbered(mode).expect("the prelude knows the modes");
    with(|channels| channels.open_named(number, path, mode));
}

#[unsafe(no_mangle)]
extern "C" fn algol_rename_named() {
    let (number, path) = names::finish();
    with(|channels| channels.rename(number, path));
}

#[unsafe(no_mangle)]
extern "C" fn algol_named_exists() -> bool {
    names::finish().1.exists()
}

#[unsafe(no_mangle)]
extern "C" fn algol_close_named(number: i64) {
    with(|channels| channels.close_named(number));
}

#[unsafe(no_mangle)]
extern "C" fn algol_flush(number: i64) {
    with(|channels| channels.flush(number));
}

#[unsafe(no_mangle)]
extern "C" fn algol_standard_error() -> i64 {
    STANDARD_ERROR
}

#[unsafe(no_mangle)]
extern "C" fn algol_exit(status: i64) -> ! {
    match u8::try_from(status) {
        Ok(status) => super::exit(status, "exit"),
        Err(_) => {
            Report::new(format!("the exit status {status} is not within 0:255")).raise_at_call()
        }
    }
}
