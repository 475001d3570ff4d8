//! What the libraries of other systems do with channels: device numbers that mean the standard
//! streams, files opened by name, and characters by their codes.

use std::ffi::OsStr;
use std::io;
use std::os::fd::AsFd;
use std::os::unix::ffi::OsStrExt;

use super::files::Mode;
use super::output::Output;
use super::{Channels, Direction, STANDARD_INPUT, STANDARD_OUTPUT, named_file, with};
use crate::environment::write;
use crate::fault::Report;
use crate::text::{self, Str};

/// Files that are opened by name get channels from here up, clear of those that programs choose.
const FIRST_FREE_CHANNEL: i64 = 1000;

impl Channels {
    /// Makes channel 0 read `source`, which faults call `name`.
    pub fn replace_standard_input(&mut self, source: Box<dyn io::Read + Send>, name: &str) {
        self.inputs.insert(STANDARD_INPUT, super::Input::new(source, name.to_owned()));
    }

    /// The channel that is meant by `number`.
    #[inline]
    pub(super) fn resolve(&self, number: i64, direction: Direction) -> i64 {
        match direction {
            _ if !self.devices.contains(&(number, direction)) => number,
            Direction::Read => STANDARD_INPUT,
            Direction::Write => STANDARD_OUTPUT,
        }
    }
}

/// Makes a device number mean standard output or input, unless the user has given it a file.
#[unsafe(no_mangle)]
extern "C" fn algol_standard_device(number: i64, for_output: bool) {
    let direction = if for_output { Direction::Write } else { Direction::Read };
    with(|channels| {
        channels.devices.extend(named_file(number).is_none().then_some((number, direction)));
        Ok(())
    });
}

/// The same for standard error.
#[unsafe(no_mangle)]
extern "C" fn algol_error_device(number: i64) {
    let (None, Ok(stream)) = (named_file(number), io::stderr().as_fd().try_clone_to_owned()) else {
        return;
    };
    let output = Output::new(stream.into(), format!("channel {number} (standard error)"));
    with(|channels| {
        channels.outputs.add(number, output.into_stream());
        Ok(())
    });
}

/// A new channel, or -1 if the file cannot be opened. The modes are read, write and append.
#[unsafe(no_mangle)]
extern "C" fn algol_open_file(name: Str, mode: i64) -> i64 {
    let path = OsStr::from_bytes(name.bytes());
    let mode = Mode::numbered(mode).unwrap_or_else(|| {
        Report::new(format!("{mode} is not a mode: 0 reads, 1 writes and 2 appends"))
            .raise_at_call()
    });
    let Ok(file) = mode.open(path.as_ref()) else { return -1 };
    with(|channels| {
        let last = channels.paths.last_key_value().map_or(0, |(&number, _)| number);
        let number = last.saturating_add(1).max(FIRST_FREE_CHANNEL);
        channels.connect(number, path.into())?;
        channels.attach(number, path.as_ref(), mode, file);
        Ok(number)
    })
}

/// The standard streams stay open, since they could not be opened again.
#[unsafe(no_mangle)]
extern "C" fn algol_close(number: i64) {
    with(|channels| if channels.path(number).is_some() { channels.close(number) } else { Ok(()) });
}

/// The code of the next character, or -1 at the end of the input.
#[unsafe(no_mangle)]
extern "C" fn algol_read_code(channel: i64) -> i64 {
    with(|channels| {
        let mut reader = channels.reader(channel)?;
        Ok(if reader.has_character()? { u32::from(reader.character()?).into() } else { -1 })
    })
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_code(channel: i64, code: i64) {
    match u32::try_from(code).ok().and_then(char::from_u32) {
        Some(c) => write(channel, c.encode_utf8(&mut [0; 4]).as_bytes()),
        None => Report::new(format!("no character has the code {code}")).raise_at_call(),
    }
}

/// The first position in `string`, from 1, of the character with this code; or 0.
#[unsafe(no_mangle)]
extern "C" fn algol_position(string: Str, code: i64) -> i64 {
    let found = text::characters(string.bytes()).position(|(c, _)| c as i64 == code);
    found.map_or(0, |index| index as i64 + 1)
}

/// The next byte of the input's text as UTF-8, or -1 at its end.
#[unsafe(no_mangle)]
extern "C" fn algol_read_byte(channel: i64) -> i64 {
    with(|channels| Ok(channels.reader(channel)?.byte()?.map_or(-1, i64::from)))
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_byte(channel: i64, byte: i64) {
    write(channel, &[byte as u8]);
}
