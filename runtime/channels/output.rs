//! Buffered output. A terminal gets each line as it is completed.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Write};

use super::{BUFFER_SIZE, Failure, Result, patiently};
use crate::fault::Report;

pub struct Output {
    file: File,
    name: String,
    buffer: Vec<u8>,
    is_terminal: bool,
}

impl Output {
    pub fn new(file: File, name: String) -> Self {
        Output { is_terminal: file.is_terminal(), file, name, buffer: Vec::new() }
    }

    #[inline]
    pub fn write(&mut self, compose: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        let start = self.buffer.len();
        compose(&mut self.buffer);
        let due = self.buffer.len() >= BUFFER_SIZE
            || self.is_terminal && self.buffer[start..].contains(&b'\n');
        if due { self.flush() } else { Ok(()) }
    }

    /// Empties the buffer even if that fails, so that one failure is reported once. Allocates nothing.
    fn drain(&mut self) -> io::Result<()> {
        super::sharing::let_c_write();
        let mut rest = &self.buffer[..];
        let mut result = Ok(());
        while !rest.is_empty() && result.is_ok() {
            match patiently(|| self.file.write(rest)) {
                Ok(0) => result = Err(ErrorKind::WriteZero.into()),
                Ok(count) => rest = &rest[count..],
                Err(error) => result = Err(error),
            }
        }
        self.buffer.clear();
        result
    }

    fn flush(&mut self) -> Result<()> {
        self.drain().map_err(|error| match error.kind() {
            ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Report::new(format!("cannot write to {}: {error}", self.name)).into(),
        })
    }
}

/// The channels that are open for writing. They are few, so a search is quickest.
pub struct Outputs(Vec<(i64, Output)>);

impl Outputs {
    pub const fn new() -> Self {
        Outputs(Vec::new())
    }

    #[inline]
    pub fn get(&mut self, number: i64) -> Option<&mut Output> {
        self.0.iter_mut().find(|(open, _)| *open == number).map(|(_, output)| output)
    }

    pub fn add(&mut self, number: i64, output: Output) -> &mut Output {
        let index = self.0.len();
        self.0.push((number, output));
        &mut self.0[index].1
    }

    pub fn close(&mut self, number: i64) -> Result<()> {
        let index = self.0.iter().position(|(open, _)| *open == number);
        index.map_or(Ok(()), |index| self.0.remove(index).1.flush())
    }

    /// Writes what it can, in a signal handler too. While a buffer holds anything, no foreign code
    /// is running that could be in the middle of using C's stream.
    pub fn drain(&mut self) {
        // A pipe may have stalled, so the standard streams come after the files.
        self.0.sort_unstable_by_key(|&(number, _)| number <= super::STANDARD_OUTPUT);
        for (_, output) in self.0.iter_mut().filter(|(_, output)| !output.buffer.is_empty()) {
            let _ = output.drain();
        }
    }

    /// Flushes every channel, whichever fail. A fault outranks a closed pipe.
    pub fn flush(&mut self) -> Result<()> {
        let failures = self.0.iter_mut().filter_map(|(_, output)| output.flush().err());
        failures.min_by_key(|failure| *failure == Failure::ClosedPipe).map_or(Ok(()), Err)
    }
}
