//! Strings (2.6). A token holds the bytes that the string stands for, joined with its neighbours'.

use super::Lexer;
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::representation::Quotes;
use crate::syntax::token::{Kind, Value};

impl Lexer<'_> {
    pub(super) fn quotes_at(&self, at: usize) -> Option<&'static Quotes> {
        self.spelling.quotes.iter().find(|quotes| self.text[at..].starts_with(quotes.open))
    }

    /// Reads a string, if one starts here.
    pub(super) fn string(&mut self) -> bool {
        let mut bytes = Vec::new();
        let (mut start, mut end) = (self.at, self.at);
        while let Some(quotes) = self.quotes_at(start) {
            let Some(after) = self.closed_string(start, quotes, &mut bytes) else {
                let open = self.span(start, start + quotes.open.len());
                let error = Diagnostic::error(Code::BadString, open, "this string is never closed")
                    .help(format!("end it with {}", quotes.close));
                self.invalid(error, self.text.len());
                return true;
            };
            (start, end) = (self.skip_blanks(after), after);
        }
        let found = end > self.at;
        if found {
            self.push(Kind::Text, end, Value::Text(bytes));
        }
        found
    }

    fn closed_string(&self, start: usize, quotes: &Quotes, bytes: &mut Vec<u8>) -> Option<usize> {
        let mut at = start + quotes.open.len();
        let mut depth = 1;
        loop {
            let rest = &self.text[at..];
            let length = if rest.starts_with(quotes.close) {
                depth -= 1;
                if depth == 0 {
                    return Some(at + quotes.close.len());
                }
                quotes.close.len()
            } else if rest.starts_with(quotes.open) {
                depth += 1;
                quotes.open.len()
            } else if quotes.escapes
                && let Some((byte, length)) = escape(rest)
            {
                bytes.push(byte);
                at += length;
                continue;
            } else {
                rest.chars().next()?.len_utf8()
            };
            bytes.extend(&rest.as_bytes()[..length]);
            at += length;
        }
    }
}

/// The byte for which the C escape at the start of `text` stands, and the escape's length.
fn escape(text: &str) -> Option<(u8, usize)> {
    let text = text.strip_prefix('\\')?;
    let numeric = |skip: usize, radix: u32, most: usize| {
        let count = text[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        Some((u8::from_str_radix(&text[skip..skip + count], radix).ok()?, 1 + skip + count))
    };
    let byte = match *text.as_bytes().first()? {
        b'x' => return numeric(1, 16, 2),
        b'0'..=b'7' => return numeric(0, 8, 3),
        b'n' => b'\n',
        b't' => b'\t',
        b'r' => b'\r',
        b'a' => 7,
        b'b' => 8,
        b'v' => 11,
        b'f' => 12,
        byte @ (b'\\' | b'"' | b'\'' | b'`' | b'?') => byte,
        _ => return None,
    };
    Some((byte, 2))
}
