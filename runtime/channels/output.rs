//! Buffered output. A terminal gets each line as it is completed.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Write};

use super::handle::Handle;
use super::{BUFFER_SIZE, Failure, Result, patiently};
use crate::fault::Report;

pub struct Output {
    handle: Handle,
    name: String,
    buffer: Vec<u8>,
    /// The buffer is flushed when it holds this much.
    capacity: usize,
    is_terminal: bool,
    /// Whether it is a standard stream under another number, which could not be opened again.
    is_stream: bool,
}

impl Output {
    pub fn new(file: File, name: String) -> Self {
        let (is_terminal, handle) = (file.is_terminal(), Handle::new(file));
        Output {
            handle,
            name,
            buffer: Vec::new(),
            capacity: BUFFER_SIZE,
            is_terminal,
            is_stream: false,
        }
    }

    pub fn unbuffered(self) -> Self {
        Output { capacity: 0, ..self }
    }

    pub fn into_stream(self) -> Self {
        Output { is_stream: true, ..self }
    }

    pub fn is_stream(&self) -> bool {
        self.is_stream
    }

    #[inline]
    pub fn write(&mut self, compose: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        let start = self.buffer.len();
        compose(&mut self.buffer);
        let due = self.buffer.len() >= self.capacity
            || self.is_terminal && self.buffer[start..].contains(&b'\n');
        if due { self.flush() } else { Ok(()) }
    }

    /// Does not copy what would fill the buffer anyway.
    pub fn write_bulk(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() < self.capacity {
            return self.write(|buffer| buffer.extend_from_slice(bytes));
        }
        self.drain().and_then(|()| self.send(bytes)).map_err(|error| self.failure(error))
    }

    fn send(&self, mut bytes: &[u8]) -> io::Result<()> {
        super::sharing::let_c_write();
        while !bytes.is_empty() {
            match patiently(|| self.handle.file().write(bytes))? {
                0 => return Err(ErrorKind::WriteZero.into()),
                count => bytes = &bytes[count..],
            }
        }
        Ok(())
    }

    /// Empties the buffer even if that fails, so that one failure is reported once. Allocates nothing.
    fn drain(&mut self) -> io::Result<()> {
        let result = self.send(&self.buffer);
        self.buffer.clear();
        result
    }

    pub fn flush(&mut self) -> Result<()> {
        self.drain().map_err(|error| self.failure(error))
    }

    fn failure(&self, error: io::Error) -> Failure {
        match error.kind() {
            ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Report::new(format!("cannot write to {}: {error}", self.name)).into(),
        }
    }
}

/// The channels that are open for writing. They are few, so a search is quickest.
pub struct Outputs(Vec<(i64, Output)>);

impl Outputs {
    pub const fn new() -> Self {
        Outputs(Vec::new())
    }

    #[inline]
    pub fn position(&self, number: i64) -> Option<usize> {
        self.0.iter().position(|(open, _)| *open == number)
    }

    #[inline]
    pub fn at(&mut self, position: usize) -> &mut Output {
        &mut self.0[position].1
    }

    pub fn get(&mut self, number: i64) -> Option<&mut Output> {
        self.position(number).map(|position| self.at(position))
    }

    pub fn add(&mut self, number: i64, output: Output) -> &mut Output {
        let index = self.0.len();
        self.0.push((number, output));
        &mut self.0[index].1
    }

    pub fn close(&mut self, number: i64) -> Result<()> {
        self.position(number).map_or(Ok(()), |index| self.0.remove(index).1.flush())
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
