//! Strings (2.6). A token holds the bytes that the string stands for, joined with its neighbours'.

use super::Lexer;
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::spelling::{Escapes, Quotes};
use crate::syntax::token::{Kind, Value};

impl Lexer<'_> {
    /// The end of whichever of the string quotes `quotes` stands at `at`.
    fn quote_at(&self, at: usize, quotes: &[&str]) -> Option<usize> {
        quotes.iter().find_map(|quote| self.one_quote_at(at, quote))
    }

    fn one_quote_at(&self, at: usize, quote: &str) -> Option<usize> {
        // Only a quote that is built like a keyword may have been typeset like one.
        let built = quote.len() == 3 && quote.is_ascii();
        quote.chars().try_fold(at, |at, wanted| {
            let c = self.char_at(at)?;
            let curled = self.typeset && quote == "'" && c == '’';
            (c == wanted || curled || built && self.spelling.plain(c) == wanted)
                .then_some(at + c.len_utf8())
        })
    }

    pub(super) fn opens_string(&self, at: usize) -> bool {
        // A quote that is also a relation is a quote only where an actual parameter starts.
        let starts_actual = || {
            at == self.at
                && matches!(self.previous(), Some(Kind::LeftParen | Kind::Comma | Kind::Delimiter))
        };
        self.index.quotes.iter().any(|quotes| self.quote_at(at, quotes.open).is_some())
            && (!self.text[at..].starts_with('<') || starts_actual())
    }

    /// Reads a string, if one starts here.
    pub(super) fn string(&mut self) -> bool {
        let mut bytes = Vec::new();
        let (mut start, mut end) = (self.at, self.at);
        while self.opens_string(start) && self.keyword_at(start).is_none() {
            let opened = || {
                let all = self.index.quotes.iter().copied();
                all.filter_map(|quotes| Some((quotes, self.quote_at(start, quotes.open)?)))
            };
            let Some((piece, after)) =
                opened().find_map(|(quotes, at)| self.open_string(at, quotes))
            else {
                let (close, open_end) =
                    opened().next().map_or(("", start), |(quotes, at)| (quotes.close[0], at));
                let error = Diagnostic::error(
                    Code::BadString,
                    self.span(start, open_end),
                    "this string is never closed",
                )
                .help(format!("end it with {close}"));
                self.invalid(error, self.text.len());
                return true;
            };
            bytes.extend(piece);
            (start, end) = (self.skip_blanks(after), after);
        }
        let found = end > self.at;
        if found {
            self.push(Kind::Text, end, Value::Text(bytes.into()));
        }
        found
    }

    /// What the text from `at` up to the closing quote stands for, and the end of that quote.
    fn open_string(&self, mut at: usize, quotes: &Quotes) -> Option<(Vec<u8>, usize)> {
        let mut bytes = Vec::new();
        let (start, mut depth) = (at, 0);
        loop {
            let c = self.char_at(at)?;
            let mut end = at + c.len_utf8();
            let mut meaning = None;
            let is_plain = quotes.escapes == Escapes::FirstCharacter && at == start;
            if let Some(after) = self.quote_at(at, quotes.close).filter(|_| !is_plain) {
                let second = self.quote_at(after, quotes.close);
                if let Some(second) = second.filter(|_| quotes.escapes == Escapes::COrDoubled) {
                    (meaning, end) = (Some(self.text[at..after].into()), second);
                } else if depth == 0 {
                    return Some((bytes, after));
                } else {
                    (depth, end) = (depth - 1, after);
                }
            } else if quotes.nest
                && let Some(after) = self.quote_at(at, quotes.open)
            {
                match self.layout(after, quotes) {
                    Some((layout, after)) => (meaning, end) = (Some(layout), after),
                    None => (depth, end) = (depth + 1, after),
                }
            } else if let Some((byte, length)) = escape(&self.text[at..], quotes.escapes) {
                (meaning, end) = (Some(vec![byte]), at + length);
            } else if quotes.blanks.contains(c) {
                meaning = Some(vec![b' ']);
            } else if quotes.ignored.contains(c) {
                meaning = Some(Vec::new());
            }
            bytes.extend(meaning.as_deref().unwrap_or(&self.text.as_bytes()[at..end]));
            at = end;
        }
    }

    /// What the inner string from `at` on stands for, if it is layout such as `2c3s`, and its end.
    fn layout(&self, mut at: usize, quotes: &Quotes) -> Option<(Vec<u8>, usize)> {
        let layout = &quotes.layout;
        let mut bytes: Option<Vec<u8>> = None;
        let number = |at: &mut usize| {
            let start = std::mem::replace(at, self.skip_while(*at, |c| c.is_ascii_digit()));
            if start == *at { Some(1) } else { self.text[start..*at].parse::<u8>().ok() }
        };
        loop {
            at = self.skip_blanks(at);
            if let Some(end) = self.quote_at(at, quotes.close) {
                return Some((bytes?, end));
            }
            let before = if layout.count_follows { 1 } else { number(&mut at)? };
            let code = self.char_at(at).filter(char::is_ascii)?.to_ascii_lowercase();
            at += 1;
            let count = if layout.count_follows { number(&mut at)? } else { before };
            let bytes = bytes.get_or_insert_default();
            if layout.numbered == Some(code) {
                bytes.push(count);
            } else {
                let &(_, text) = layout.codes.iter().find(|entry| entry.0 == code)?;
                bytes.extend(text.repeat(count.into()).bytes());
            }
        }
    }
}

/// The byte for which the escape at the start of `text` stands, and the escape's length.
fn escape(text: &str, escapes: Escapes) -> Option<(u8, usize)> {
    match escapes {
        Escapes::C | Escapes::COrDoubled => backslashed(text),
        Escapes::Starred => starred(text),
        Escapes::None | Escapes::FirstCharacter => None,
    }
}

pub fn starred(text: &str) -> Option<(u8, usize)> {
    let byte = match *text.as_bytes().first_chunk()? {
        [_, 0x80..=0xff] => return None,
        [b'^', letter] => letter & 0x1f,
        [b'*', b'N' | b'I'] => b'\n',
        [b'*', b'C'] => b'\r',
        [b'*', b'S'] => b' ',
        [b'*', b'T'] => b'\t',
        [b'*', b'P'] => 12,
        [b'*', byte] => byte,
        _ => return None,
    };
    Some((byte, 2))
}

fn backslashed(text: &str) -> Option<(u8, usize)> {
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
