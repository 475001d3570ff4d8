//! Data as other systems gave them: after the program, and with words between the numbers.

use std::io::{self, IsTerminal, Read};

use crate::channels::{self, Reader, Result};
use crate::fault::Report;
use crate::text::Str;

const AFTER_PROGRAM: &str = "the data after the program";

/// No number is this long, so endless digits are a fault and do not fill memory.
const LONGEST_NUMBER: usize = 1 << 10;

fn supply(source: impl Read + Send + 'static, name: &str) {
    channels::with(|channels| {
        channels.replace_standard_input(Box::new(source), name);
        Ok(())
    });
}

/// Makes `data` come before standard input.
#[unsafe(no_mangle)]
extern "C" fn algol_read_first(data: Str) {
    supply(data.bytes().chain(io::stdin()), AFTER_PROGRAM);
}

/// Standard input, or else `data` if that is a terminal or is empty.
struct Fallback {
    data: &'static [u8],
    input_is_empty: Option<bool>,
}

impl Read for Fallback {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.input_is_empty != Some(true) {
            let count = io::stdin().read(buffer)?;
            if !*self.input_is_empty.get_or_insert(count == 0) {
                return Ok(count);
            }
        }
        self.data.read(buffer)
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_read_fallback(data: Str) {
    let input_is_empty = io::stdin().is_terminal().then_some(true);
    supply(Fallback { data: data.bytes(), input_is_empty }, "the input");
}

/// The code of the character that comes after `ahead` others, or -1. All stay unread.
#[unsafe(no_mangle)]
extern "C" fn algol_next_code(channel: i64, ahead: i64) -> i64 {
    let next = channels::with(|channels| channels.reader(channel)?.look_ahead(ahead as usize));
    next.map_or(-1, |c| u32::from(c).into())
}

/// The next number, whatever comes before it. What ends it stays unread.
#[unsafe(no_mangle)]
extern "C" fn algol_find_number(channel: i64) -> f64 {
    let found = channels::with(|channels| find_number(&mut channels.reader(channel)?));
    found
        .unwrap_or_else(|| Report::new("the input ends where a number is expected").raise_at_call())
}

pub fn find_number(reader: &mut Reader<'_>) -> Result<Option<f64>> {
    while reader.has_character()? {
        if let Some((number, length)) = number_ahead(reader)? {
            (0..length).try_for_each(|_| reader.character().map(drop))?;
            let value =
                number.parse().ok().filter(|it: &f64| it.is_finite() && length < LONGEST_NUMBER);
            return Ok(Some(
                value.ok_or_else(|| Report::new("a number of the input is too large"))?,
            ));
        }
        reader.character()?;
    }
    Ok(None)
}

/// The number that starts with the next character, as Rust spells it, and its length there.
fn number_ahead(reader: &mut Reader<'_>) -> Result<Option<(String, usize)>> {
    let mut scan = Scan { reader, number: String::new(), at: 0 };
    scan.sign()?;
    let mut has_digits = scan.digits()?;
    if scan.take(|c| (c == '.').then_some("."))? {
        has_digits |= scan.digits()?;
    }
    let mantissa = (scan.number.len(), scan.at);
    let ten = |c| match c {
        '?' | '❿' | '&' | '@' | '⏨' | '#' | 'º' => Some(if has_digits { "e" } else { "1e" }),
        'E' | 'e' if has_digits => Some("e"),
        _ => None,
    };
    if (has_digits || !scan.number.ends_with('.')) && scan.take(ten)? {
        scan.sign()?;
        if scan.digits()? {
            return Ok(Some((scan.number, scan.at)));
        }
    }
    scan.number.truncate(mantissa.0);
    Ok(has_digits.then_some((scan.number, mantissa.1)))
}

struct Scan<'a, 'r> {
    reader: &'a mut Reader<'r>,
    number: String,
    /// How many characters have been looked at.
    at: usize,
}

impl Scan<'_, '_> {
    /// Passes the next character, if it has a `spelling`.
    fn take(&mut self, spelling: impl Fn(char) -> Option<&'static str>) -> Result<bool> {
        let next = self.reader.look_ahead(self.at)?.filter(|_| self.at < LONGEST_NUMBER);
        let Some(spelt) = next.and_then(spelling) else { return Ok(false) };
        self.number += spelt;
        self.at += 1;
        Ok(true)
    }

    fn sign(&mut self) -> Result<()> {
        let sign = |c| matches!(c, '-' | '−').then_some("-").or((c == '+').then_some(""));
        if self.take(sign)? {
            while self.take(|c| (c == ' ').then_some(""))? {}
        }
        Ok(())
    }

    fn digits(&mut self) -> Result<bool> {
        let start = self.at;
        let digit = |c: char| c.to_digit(10).map(|it| &"0123456789"[it as usize..][..1]);
        while self.take(digit)? {}
        Ok(self.at > start)
    }
}
