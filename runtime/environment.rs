//! The primitives of the environmental block (Appendix 2), which the preludes in `src/library` name.

use crate::channels;
use crate::fault::Report;
use crate::number::{Exact, Real, Spell};
use crate::text::{self, Str};

pub fn write(channel: i64, bytes: &[u8]) {
    channels::with(|channels| channels.write(channel, |buffer| buffer.extend_from_slice(bytes)));
}

fn write_number(channel: i64, number: impl Spell) {
    let compose = |buffer: &mut Vec<u8>| {
        number.spell(buffer);
        buffer.push(b' ');
    };
    channels::with(|channels| channels.write(channel, compose));
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_integer(channel: i64, value: i64) {
    write_number(channel, value);
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_real(channel: i64, value: f64) {
    write_number(channel, Real(value));
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_exact(channel: i64, value: f64) {
    write_number(channel, Exact(value));
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_string(channel: i64, string: Str) {
    write(channel, string.bytes());
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_char(channel: i64, string: Str, position: i64) {
    match text::character(string.bytes(), position.wrapping_sub(1) as usize) {
        Some(spelling) => write(channel, spelling),
        None => Report::new(format!(
            "there is no character {position} in a string of length {}",
            algol_length(string)
        ))
        .raise_at_call(),
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_read_integer(channel: i64) -> i64 {
    channels::with(|channels| channels.reader(channel)?.number())
}

#[unsafe(no_mangle)]
extern "C" fn algol_read_real(channel: i64) -> f64 {
    channels::with(|channels| channels.reader(channel)?.number())
}

/// The position in `string` of the next character, or 0. As in MARST, a NUL is found at the string's end.
#[unsafe(no_mangle)]
extern "C" fn algol_read_char(channel: i64, string: Str) -> i64 {
    let read = channels::with(|channels| channels.reader(channel)?.character());
    let mut candidates = text::characters(string.bytes()).map(|(c, _)| c).chain(['\0']);
    candidates.position(|c| c == read).map_or(0, |index| index as i64 + 1)
}

#[unsafe(no_mangle)]
extern "C" fn algol_end_of_numbers(channel: i64) -> bool {
    !channels::with(|channels| channels.reader(channel)?.has_number())
}

#[unsafe(no_mangle)]
extern "C" fn algol_end_of_characters(channel: i64) -> bool {
    !channels::with(|channels| channels.reader(channel)?.has_character())
}

#[unsafe(no_mangle)]
extern "C" fn algol_length(string: Str) -> i64 {
    text::length(string.bytes()) as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_stop() -> ! {
    channels::stop()
}

#[unsafe(no_mangle)]
extern "C" fn algol_user_fault(message: Str, value: f64) -> ! {
    Report::new(format!("{} {}", String::from_utf8_lossy(message.bytes()), Real(value)))
        .raise_at_call()
}
