//! Buffered input of characters and numbers. It never waits for more than it needs, and flushes all
//! output before it does wait, so that a prompt is seen.

mod bytes;
mod rest;
mod suspicion;

use std::io::Read;
use std::ops::Range;

use self::suspicion::Watcher;
use super::decode::Decoder;
use super::output::Outputs;
use super::signals::with_nothing_to_lose;
use super::table::read::Table;
use super::{BUFFER_SIZE, Failure, Result, patiently};
use crate::fault::Report;
use crate::number::{self, Number};
use crate::text::count_ascii;

/// No number is this long, so endless data without a separator is a fault and does not fill memory.
const LONGEST_NUMBER: usize = 1 << 20;

/// A read of a multiple of this was probably cut by a buffer, and not ended by its writer.
const BLOCK: usize = 512;

pub struct Input {
    source: Box<dyn Read + Send>,
    name: String,
    raw: Vec<u8>,
    decoder: Decoder,
    /// Decoded, and unread from `position` on.
    text: String,
    position: usize,
    /// The line on which `text` starts.
    first_line: usize,
    /// How much text came before `text`.
    dropped: usize,
    /// How many bytes of the next character `byte` has given.
    bytes_given: usize,
    ended: bool,
    /// A tape keeps the text that has been read, and may grow after its end was met.
    is_tape: bool,
    /// Read from the source and not decoded, since only bytes have been asked for.
    held: Vec<u8>,
    /// The bytes of `text`, as long as it is short and has only been looked at.
    decoded: Option<Vec<u8>>,
    /// Whether the source has paused where `text` ends.
    has_paused: bool,
    /// Whether there has been anything for the watcher to see.
    has_delimiters: bool,
    watcher: Watcher,
    /// The text between these offsets as a table.
    table: Option<(Range<usize>, Table<f64>)>,
}

impl Input {
    pub fn new(source: Box<dyn Read + Send>, name: String) -> Self {
        let (raw, decoder) = (vec![0; BUFFER_SIZE], Decoder::default());
        Input {
            source,
            name,
            raw,
            decoder,
            text: String::new(),
            position: 0,
            first_line: 1,
            dropped: 0,
            bytes_given: 0,
            ended: false,
            is_tape: false,
            held: Vec::new(),
            decoded: Some(Vec::new()),
            has_paused: false,
            has_delimiters: false,
            watcher: Watcher::default(),
            table: None,
        }
    }

    pub fn tape(source: Box<dyn Read + Send>, name: String) -> Self {
        Input { is_tape: true, ..Input::new(source, name) }
    }

    /// How much text has been read.
    pub fn offset(&self) -> usize {
        self.dropped + self.position
    }

    /// What lies before the reading head of a tape.
    pub fn into_read_text(mut self) -> String {
        self.text.truncate(self.position);
        self.text
    }

    fn forget_read_text(&mut self) {
        if !self.is_tape {
            self.first_line = self.line();
            self.text.drain(..self.position);
            self.dropped += std::mem::take(&mut self.position);
        }
    }

    fn unread(&self) -> &str {
        &self.text[self.position..]
    }

    fn line(&self) -> usize {
        self.first_line + count_ascii(&self.text[..self.position], b'\n')
    }

    fn place(&self) -> String {
        format!("{}, line {}", self.name, self.line())
    }
}

/// An input, with the outputs that must be flushed before it waits.
pub struct Reader<'a> {
    input: &'a mut Input,
    outputs: &'a mut Outputs,
}

impl<'a> Reader<'a> {
    pub(super) fn new(input: &'a mut Input, outputs: &'a mut Outputs) -> Self {
        input.ended &= !input.is_tape;
        Reader { input, outputs }
    }

    /// Puts the reading head of a tape at `offset` in its text, or at its end.
    pub(super) fn wind_to(&mut self, offset: usize) -> Result<()> {
        while self.input.text.len() < offset && !self.input.ended {
            self.fill()?;
        }
        self.input.position = self.input.text.floor_char_boundary(offset);
        Ok(())
    }

    /// Moves the reading head of a tape back to just before the last `mark`, or else to the start.
    pub(super) fn back_to(&mut self, mark: char) {
        self.input.position = self.input.text[..self.input.position].rfind(mark).unwrap_or(0);
    }

    /// The next byte of the text. A character stays unread until its last byte is.
    pub fn byte(&mut self) -> Result<Option<u8>> {
        let Some((_, c)) = self.find(0, |_| true)? else { return Ok(None) };
        let input = &mut *self.input;
        let byte = input.unread().as_bytes()[input.bytes_given % c.len_utf8()];
        input.bytes_given += 1;
        if input.bytes_given >= c.len_utf8() {
            (input.position, input.bytes_given) = (input.position + c.len_utf8(), 0);
        }
        Ok(Some(byte))
    }

    /// The character that comes after `ahead` others. All stay unread.
    pub fn look_ahead(&mut self, mut ahead: usize) -> Result<Option<char>> {
        let reached = |_| ahead.checked_sub(1).map(|fewer| ahead = fewer).is_none();
        Ok(self.find(0, reached)?.map(|(_, c)| c))
    }

    pub fn has_character(&mut self) -> Result<bool> {
        Ok(self.find(0, |_| true)?.is_some())
    }

    /// Whether anything but separators is left. They stay unread.
    pub fn has_number(&mut self) -> Result<bool> {
        Ok(self.find(0, |c| !number::is_separator(c))?.is_some())
    }

    pub fn character(&mut self) -> Result<char> {
        let (_, c) =
            self.find(0, |_| true)?.ok_or_else(|| self.ended_before("a character", "eofchar"))?;
        self.input.position += c.len_utf8();
        Ok(c)
    }

    /// Skips separators, and reads a number and the one separator that ends it.
    #[inline]
    pub fn number<N: Number>(&mut self) -> Result<N> {
        self.plain_number().map_or_else(|| self.any_number(), Ok)
    }

    /// The common case: a number in ASCII, with a separator after it in the buffer.
    #[inline]
    fn plain_number<N: Number>(&mut self) -> Option<N> {
        let is_separator = |byte: u8| matches!(byte, b' ' | b'\n' | b'\t' | b',' | b';');
        let bytes = self.input.unread().as_bytes();
        let start = bytes.iter().position(|&byte| !is_separator(byte))?;
        let window: &[u8; 32] = bytes[start..].first_chunk()?;
        // Without an early exit, all the bytes are compared at once.
        let stops =
            window.iter().rfold(0_u32, |stops, &byte| stops << 1 | u32::from(is_separator(byte)));
        let end = start + stops.trailing_zeros() as usize;
        let value = N::parse(self.input.unread().get(start..end).filter(|_| stops != 0)?).ok()?;
        self.input.watch_number(start);
        self.input.tell_suspicion::<N>(start);
        self.input.position += end + 1;
        Some(value)
    }

    fn any_number<N: Number>(&mut self) -> Result<N> {
        let start = self.find(0, |c| !number::is_separator(c))?;
        let start = start.ok_or_else(|| self.ended_before(N::NAME, "eof"))?.0;
        self.input.watch_number(start);
        self.input.position += start;
        let (mut end, mut next) = self.word_end(0)?;
        let word = &self.input.unread()[..end];
        let mut value = N::parse(word);
        // Appendix 2 lets blanks and line ends follow the ten.
        if value.is_err()
            && word.ends_with(number::is_ten)
            && let Some((exponent, _)) = self.find(end, |c| !c.is_whitespace())?
        {
            let ten = end;
            (end, next) = self.word_end(exponent)?;
            let text = self.input.unread();
            value = N::parse(&[&text[..ten], &text[exponent..end]].concat());
        }
        let value = value.map_err(|flaw| {
            number::not_a_number::<N>(&self.input.place(), &self.input.unread()[..end], flaw)
        })?;
        self.input.tell_suspicion::<N>(0);
        self.input.position += next;
        Ok(value)
    }

    /// What faults call the channel.
    pub(super) fn name(&self) -> &str {
        &self.input.name
    }

    /// One read of the source.
    fn receive(&mut self, bytes: &mut [u8]) -> Result<usize> {
        self.outputs.flush()?;
        let input = &mut *self.input;
        with_nothing_to_lose(|| patiently(|| input.source.read(bytes))).map_err(|error| {
            Report::new(format!("cannot read from {}: {error}", input.name)).into()
        })
    }

    /// The offsets in the unread text of the first separator after `start`, and of what follows it.
    fn word_end(&mut self, start: usize) -> Result<(usize, usize)> {
        let mut length = 0;
        let end = self.find(start, |c| {
            length += 1;
            number::is_separator(c) || length > LONGEST_NUMBER
        })?;
        if length > LONGEST_NUMBER {
            return Err(number::not_a_number::<f64>(
                &self.input.place(),
                self.input.unread(),
                number::Flaw::Malformed,
            )
            .into());
        }
        let all = self.input.unread().len();
        Ok(end.map_or((all, all), |(at, c)| (at, at + c.len_utf8())))
    }

    /// The first character that is `wanted` from offset `start` of the unread text on, with its offset.
    #[inline]
    fn find(
        &mut self,
        mut start: usize,
        mut wanted: impl FnMut(char) -> bool,
    ) -> Result<Option<(usize, char)>> {
        loop {
            let unread = self.input.unread();
            if let Some((at, c)) = unread[start..].char_indices().find(|&(_, c)| wanted(c)) {
                return Ok(Some((start + at, c)));
            }
            if self.input.ended {
                return Ok(None);
            }
            start = unread.len();
            self.fill()?;
        }
    }

    #[cold]
    fn fill(&mut self) -> Result<()> {
        let mut raw = std::mem::take(&mut self.input.raw);
        let held = std::mem::take(&mut self.input.held);
        let received = if held.is_empty() { self.receive(&mut raw) } else { Ok(0) };
        let input = &mut *self.input;
        input.raw = raw;
        input.forget_read_text();
        let bytes = if held.is_empty() { &input.raw[..received?] } else { &held[..] };
        input.decoded.take_if(|decoded| input.dropped > 0 || decoded.len() > BUFFER_SIZE);
        input.decoded.iter_mut().for_each(|decoded| decoded.extend(bytes));
        let known = input.text.len();
        input.decoder.feed(bytes, &mut input.text);
        input.has_delimiters =
            input.has_delimiters || suspicion::delimiter(&input.text[known..]).is_some();
        (input.ended, input.has_paused) = (bytes.is_empty(), !bytes.len().is_multiple_of(BLOCK));
        if input.watcher.is_amid_line() {
            input.watch(0);
        }
        Ok(())
    }

    #[cold]
    fn ended_before(&self, wanted: &str, test: &str) -> Failure {
        Report::new(format!("{}: the input ends where {wanted} is expected", self.input.place()))
            .help(format!("`{test}(channel)` tests for the end of the input"))
            .into()
    }
}

#[cfg(test)]
mod tests {
    use std::io;

    use super::*;

    fn reading(source: impl Read + Send + 'static, test: impl FnOnce(Reader)) {
        test(Reader::new(&mut Input::new(Box::new(source), "data".into()), &mut Outputs::new()));
    }

    #[test]
    fn a_number_takes_one_separator_with_it() {
        reading(" 1,\u{a0}2# \n 3;x\n\n".as_bytes(), |mut reader| {
            assert_eq!((reader.number(), reader.number()), (Ok(1), Ok(2000.0)));
            assert_eq!(reader.character(), Ok('x'));
            assert_eq!((reader.has_number(), reader.has_character()), (Ok(false), Ok(true)));
        });
    }

    #[test]
    fn lines_are_counted_across_buffers() {
        reading(io::Cursor::new("123456\r\n".repeat(30_000) + "12x"), |mut reader| {
            (0..30_000).for_each(|_| assert_eq!(reader.number(), Ok(123456)));
            assert_eq!(
                reader.number::<i64>(),
                Err(Report::new("data, line 30001: `12x` is not an integer").into())
            );
        });
    }

    #[test]
    fn an_endless_word_is_a_fault() {
        reading(io::repeat(b'0'), |mut reader| assert!(reader.number::<f64>().is_err()));
    }
}
