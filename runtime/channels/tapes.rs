//! Channels as IFIP imagined them: tapes with a reading head and a writing head.
//!
//! Writing goes on after what was last written, and reading after what was last read. A tape's
//! text is kept in memory, so that the reading head can go back. Its output is open only while
//! the last thing done was a write.

use std::fs::{self, File};

use super::input::Input;
use super::output::Output;
use super::{Channels, Direction, Result, describe, with};
use crate::fault::Report;

/// The state of a channel that is a tape.
#[derive(Clone, Copy)]
pub enum Tape {
    Running,
    /// Just reset, so a write replaces everything from the reading head on.
    Reset,
}

impl Channels {
    /// Opens a tape's output again.
    pub(super) fn resume_writing(&mut self, number: i64) -> Result<&mut Output> {
        let path = self.path(number).expect("a tape is a file");
        let name = describe(number, &path);
        let failure = |error| Report::new(format!("cannot write to {name}: {error}"));
        if let Some(Tape::Reset) = self.tapes.insert(number, Tape::Running) {
            let read = self.inputs.remove(&number).expect("a tape has its input").into_read_text();
            fs::write(&path, &read).map_err(failure)?;
            self.load_tape(number, read.len())?;
        }
        let file = File::options().append(true).open(&path).map_err(failure)?;
        Ok(self.outputs.add(number, Output::new(file, name)))
    }

    /// Makes a tape of a channel, with its reading head at `position` in the text.
    pub(super) fn load_tape(&mut self, number: i64, position: usize) -> Result<()> {
        let (file, name) = self.open(number, Direction::Read)?;
        self.inputs.insert(number, Input::tape(Box::new(file), name));
        self.tapes.insert(number, Tape::Running);
        self.reader(number)?.wind_to(position)
    }

    /// Moves the reading head back to just before the last `mark`, or else to the start.
    fn reset(&mut self, number: i64, mark: char) -> Result<()> {
        if self.path(number).is_none() {
            let message = format!("cannot reset channel {number}, which is not a file");
            return Err(Report::new(message).into());
        }
        let was_writing = self.outputs.get(number).is_some();
        if !was_writing && !self.inputs.contains_key(&number) {
            return Ok(());
        }
        if !self.tapes.contains_key(&number) {
            self.load_tape(number, self.inputs.get(&number).map_or(0, Input::offset))?;
        }
        let mut reader = self.reader(number)?;
        if was_writing {
            reader.wind_to(usize::MAX)?;
        }
        reader.back_to(mark);
        self.tapes.insert(number, Tape::Reset);
        Ok(())
    }
}

/// From now on, every file that is read becomes a tape.
#[unsafe(no_mangle)]
extern "C" fn algol_use_tapes() {
    with(|channels| {
        channels.all_tapes = true;
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_reset(channel: i64, mark: i64) {
    with(|channels| channels.reset(channel, char::from(mark as u8)));
}
