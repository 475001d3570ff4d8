//! Reading cards and printing lines by [`Format`]s, on the standard streams.

use std::sync::{Mutex, PoisonError};

use super::data::find_number;
use super::digits;
use super::phrases::{Field, Format, Phrase};
use crate::channels::{self, Reader};
use crate::environment::write;
use crate::fault::Report;
use crate::number::Real;
use crate::text::{self, Str};

/// The characters of the Burroughs B5500, in the order of their six-bit codes.
const ALPHABET: &str = "0123456789#@?:>}+ABCDEFGHI.[&(<~|JKLMNOPQR$*-);{ /STUVWXYZ,%!=]\"";

/// What is read of a line that is longer than any card.
const LONGEST_CARD: usize = 1 << 16;

type Result<T> = std::result::Result<T, String>;

/// One statement's reading or writing.
#[derive(Default)]
struct Transfer {
    reads: bool,
    /// None in free field.
    format: Option<Format>,
    /// The line so far; or what is left of the card, last column first.
    record: Vec<char>,
    has_card: bool,
    /// Whether the input has run out.
    ended: bool,
    /// What follows a line.
    line_end: &'static [u8],
    /// What comes before an exponent.
    ten: String,
}

/// A function in a list may have a statement of its own.
static TRANSFERS: Mutex<Vec<Transfer>> = Mutex::new(Vec::new());

fn transfers() -> std::sync::MutexGuard<'static, Vec<Transfer>> {
    TRANSFERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The lock is not held during `operation`, since any reading or writing may end the program.
fn with<T>(operation: impl FnOnce(&mut Transfer) -> Result<T>) -> T {
    let current =
        transfers().pop().ok_or("a format or list is used outside READ and WRITE".to_owned());
    let result = current.and_then(|mut transfer| {
        let result = operation(&mut transfer)?;
        transfers().push(transfer);
        Ok(result)
    });
    result.unwrap_or_else(|message| Report::new(message).raise_at_call())
}

impl Transfer {
    /// Goes on to the next field. If none is `wanted`, the end of the format is the end.
    fn next_field(&mut self, wanted: bool) -> Result<Option<Field>> {
        while let Some(format) = self.format.as_mut().filter(|_| !self.ended) {
            match format.next() {
                Some(Phrase::Field(field)) => return Ok(Some(field)),
                Some(Phrase::Text(text)) if self.reads => drop(self.columns(text.chars().count())),
                Some(Phrase::Text(text)) => self.record.extend(text.chars()),
                Some(Phrase::NewRecord) => self.end_record(),
                None if !wanted => break,
                None if format.start_again() => self.end_record(),
                None => return Err("the format has no phrase for this value".to_owned()),
            }
        }
        Ok(None)
    }

    fn end_record(&mut self) {
        if self.reads {
            self.columns(0);
            self.has_card = false;
        } else {
            let line: String = self.record.drain(..).collect();
            write(1, &[line.trim_end().as_bytes(), self.line_end].concat());
        }
    }

    /// The next columns of the card, of which it may lack the last.
    fn columns(&mut self, count: usize) -> String {
        if !self.has_card && !self.ended {
            let card = channels::with(|channels| read_card(&mut channels.reader(0)?));
            (self.has_card, self.ended) = (true, card.is_none());
            self.record = card.unwrap_or_default();
            self.record.reverse();
        }
        std::iter::from_fn(|| self.record.pop()).take(count).collect()
    }

    fn put(&mut self, x: f64, whole: Option<i64>) -> Result<()> {
        let Some(field) = self.next_field(true)? else {
            self.record.extend(format!("{}, ", Real(x)).chars());
            return Ok(());
        };
        let Field { letter, width, decimals } = field;
        let signed = |digits: String| if x < 0.0 { format!("-{digits}") } else { digits };
        let fixed =
            |whole| Some(signed(digits::fixed(x, whole, decimals))).filter(|it| it.len() <= width);
        let floating = || {
            let (mantissa, exponent) = digits::floating(x, 1, decimals);
            signed(format!("{mantissa}{}{exponent:+03}", self.ten))
        };
        let text = match letter {
            'I' => whole.unwrap_or((x + 0.5).floor() as i64).to_string(),
            'F' => fixed(1).or_else(|| fixed(0)).unwrap_or_else(|| "*".repeat(width)),
            'R' => fixed(1).unwrap_or_else(floating),
            'E' => floating(),
            'L' => if x == 0.0 { "FALSE" } else { "TRUE" }.chars().take(width).collect(),
            _ => (0..width.min(8)).rev().map(|at| character(x.abs() as u64 >> (6 * at))).collect(),
        };
        let text = if text.len() > width { "*".repeat(width) } else { text };
        self.record.extend(format!("{text:>width$}").chars());
        Ok(())
    }

    /// Gives anything if the input has ended.
    fn get(&mut self) -> Result<f64> {
        if self.format.is_none() {
            let found = channels::with(|channels| find_number(&mut channels.reader(0)?));
            self.ended = found.is_none();
            return Ok(found.unwrap_or_default());
        }
        let Some(field) = self.next_field(true)? else { return Ok(0.0) };
        let text = self.columns(field.width);
        match field.letter {
            'A' => Ok(word(format!("{text:<0$}", field.width).chars())),
            'L' => Ok(text.trim_start().starts_with('T').into()),
            _ => number_in(&text, field.decimals)
                .ok_or(format!("the field `{text}` is not a number")),
        }
    }
}

fn read_card(reader: &mut Reader<'_>) -> channels::Result<Option<Vec<char>>> {
    let mut card = reader.has_character()?.then(Vec::new);
    while let Some(card) = &mut card
        && reader.has_character()?
    {
        match reader.character()? {
            '\n' => break,
            c if card.len() < LONGEST_CARD => card.push(c),
            _ => {}
        }
    }
    Ok(card)
}

/// Blanks count for nothing, and `&` is the punch for plus. Without a point, the last digits are the `decimals`.
fn number_in(field: &str, decimals: usize) -> Option<f64> {
    let text = field.replace(char::is_whitespace, "").replace('&', "+");
    let (mantissa, exponent) = text.split_once(['@', 'E', 'e']).unwrap_or((&text, "0"));
    let shift = if mantissa.contains('.') { 0 } else { decimals as i64 };
    let (sign, digits) = mantissa.split_at(usize::from(mantissa.starts_with(['+', '-'])));
    let exponent = exponent.parse::<i64>().ok()?.checked_sub(shift)?;
    format!("{sign}0{digits}e{exponent}").parse().ok().filter(|it: &f64| it.is_finite())
}

fn character(code: u64) -> char {
    ALPHABET.as_bytes()[(code % 64) as usize].into()
}

/// The number that holds the last eight of `characters`.
fn word(characters: impl Iterator<Item = char>) -> f64 {
    let code = |c: char| ALPHABET.find(c.to_ascii_uppercase()).or(ALPHABET.find('?')).unwrap_or(0);
    characters.fold(0, |word, c| (word << 6 | code(c) as u64) % (1 << 48)) as f64
}

#[unsafe(no_mangle)]
extern "C" fn algol_alpha_word(string: Str) -> f64 {
    word(text::characters(string.bytes()).map(|(c, _)| c))
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_read() {
    transfers().push(Transfer { reads: true, ..Transfer::default() });
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_write(line_end: Str, ten: Str) {
    let ten = String::from_utf8_lossy(ten.bytes()).into_owned();
    transfers().push(Transfer { line_end: line_end.bytes(), ten, ..Transfer::default() });
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_format(phrases: Str) {
    let text = String::from_utf8_lossy(phrases.bytes());
    with(|transfer| {
        transfer.format = Some(Format::parse(&text).ok_or(format!("`{text}` is not a format"))?);
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_reads() -> bool {
    with(|transfer| Ok(transfer.reads))
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_ended() -> bool {
    with(|transfer| Ok(transfer.ended))
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_put_real(x: f64) {
    with(|transfer| transfer.put(x, None));
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_put_integer(i: i64) {
    with(|transfer| transfer.put(i as f64, Some(i)));
}

#[unsafe(no_mangle)]
extern "C" fn algol_record_get() -> f64 {
    with(Transfer::get)
}

/// Says whether the input has run out.
#[unsafe(no_mangle)]
extern "C" fn algol_record_close() -> bool {
    let ended = with(|transfer| {
        transfer.next_field(false)?;
        transfer.end_record();
        Ok(transfer.ended)
    });
    transfers().pop();
    ended
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_are_read_by_their_columns() {
        let read =
            ["  125", "-1.5 ", "     ", " -.2", "&15@&2", "1.5@-01"].map(|it| number_in(it, 1));
        assert_eq!(read, [12.5, -1.5, 0.0, -0.2, 150.0, 0.15].map(Some));
        assert_eq!(["1-2", "ten", "1@"].map(|it| number_in(it, 0)), [None; 3]);
    }
}
