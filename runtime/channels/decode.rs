//! Turns the bytes of a data file into text, in whatever pieces they arrive.
//!
//! A byte-order mark selects UTF-16. Anything else is UTF-8, in which a stray byte stands for its
//! Latin-1 character. The mark is dropped, and CR LF and CR become LF.

use std::mem;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

const MARKS: [(&[u8], Encoding); 3] = [
    (b"\xef\xbb\xbf", Encoding::Utf8),
    (b"\xff\xfe", Encoding::Utf16(u16::from_le_bytes)),
    (b"\xfe\xff", Encoding::Utf16(u16::from_be_bytes)),
];

#[derive(Default)]
pub struct Decoder {
    encoding: Option<Encoding>,
    /// The start of a character whose end is still to come.
    pending: Vec<u8>,
    after_return: bool,
}

impl Decoder {
    /// Appends to `text` all that can be decoded so far. Empty `bytes` mark the end of the file.
    pub fn feed(&mut self, bytes: &[u8], text: &mut String) {
        let more = !bytes.is_empty();
        self.pending.extend_from_slice(bytes);
        let Some(encoding) = self.encoding.or_else(|| self.detect(more)) else { return };
        let mut pending = mem::take(&mut self.pending);
        let held = match encoding {
            Encoding::Utf8 => self.utf8(&pending, more, text),
            Encoding::Utf16(unit) => self.utf16(&pending, unit, more, text),
        };
        pending.drain(..pending.len() - held);
        self.pending = pending;
    }

    fn detect(&mut self, more: bool) -> Option<Encoding> {
        if let Some(&(mark, encoding)) =
            MARKS.iter().find(|(mark, _)| self.pending.starts_with(mark))
        {
            self.pending.drain(..mark.len());
            self.encoding = Some(encoding);
        } else if !(more && MARKS.iter().any(|(mark, _)| mark.starts_with(&self.pending))) {
            self.encoding = Some(Encoding::Utf8);
        }
        self.encoding
    }

    /// Returns how many bytes at the end must wait for more.
    fn utf8(&mut self, mut bytes: &[u8], more: bool, text: &mut String) -> usize {
        loop {
            let error = match str::from_utf8(bytes) {
                Ok(valid) => {
                    self.push(valid, text);
                    return 0;
                }
                Err(error) => error,
            };
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            self.push(str::from_utf8(valid).unwrap_or_default(), text);
            if more && error.error_len().is_none() {
                return rest.len();
            }
            self.push(char::from(rest[0]).encode_utf8(&mut [0; 2]), text);
            bytes = &rest[1..];
        }
    }

    /// Returns how many bytes at the end must wait for more.
    fn utf16(
        &mut self,
        bytes: &[u8],
        unit: fn([u8; 2]) -> u16,
        more: bool,
        text: &mut String,
    ) -> usize {
        let mut units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        units.pop_if(|last| more && (0xd800..0xdc00).contains(last));
        self.push(&String::from_utf16_lossy(&units), text);
        bytes.len() - 2 * units.len()
    }

    fn push(&mut self, piece: &str, text: &mut String) {
        for (index, line) in piece.split('\r').enumerate() {
            if index > 0 {
                text.push('\n');
                self.after_return = true;
            }
            if !line.is_empty() {
                let after_return = mem::take(&mut self.after_return);
                text.push_str(line.strip_prefix('\n').filter(|_| after_return).unwrap_or(line));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text_however_it_is_cut() {
        let marked = "\u{feff}1 é\r\n−2\r\r𝜋\n";
        let clean = "1 é\n−2\n\n𝜋\n";
        let cases: [(Vec<u8>, &str); 6] = [
            (marked.into(), clean),
            (marked[3..].into(), clean),
            (marked.encode_utf16().flat_map(u16::to_le_bytes).collect(), clean),
            (marked.encode_utf16().flat_map(u16::to_be_bytes).collect(), clean),
            (b"\xef1\xa02\r\n\xe9".into(), "ï1\u{a0}2\né"),
            (b"\xff".into(), "ÿ"),
        ];
        for (bytes, expected) in cases {
            for size in 1..=bytes.len() {
                let (mut decoder, mut text) = (Decoder::default(), String::new());
                bytes
                    .chunks(size)
                    .chain([&[][..]])
                    .for_each(|piece| decoder.feed(piece, &mut text));
                assert_eq!(text, expected, "{bytes:?} in pieces of {size}");
            }
        }
    }
}
