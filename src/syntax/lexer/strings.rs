//! Strings (2.6). A token holds the bytes that the string stands for, joined with its neighbours'.

use super::Lexer;
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::representation::Quotes;
use crate::syntax::token::{Kind, Value};

impl Lexer<'_> {
    /// The end of the string quote `quote`, if it stands at `at`.
    fn quote_at(&self, at: usize, quote: &str) -> Option<usize> {
        // Only a quote that is built like a keyword may have been typeset like one.
        let built = quote.len() == 3 && quote.is_ascii();
        quote.chars().try_fold(at, |at, wanted| {
            let c = self.char_at(at)?;
            let curled = self.typeset && quote == "'" && c == '’';
            (c == wanted || curled || built && self.plain(c) == wanted).then_some(at + c.len_utf8())
        })
    }

    pub(super) fn opens_string(&self, at: usize) -> bool {
        self.spelling.quotes.iter().any(|quotes| self.quote_at(at, quotes.open).is_some())
    }

    /// Reads a string, if one starts here.
    pub(super) fn string(&mut self) -> bool {
        let mut bytes = Vec::new();
        let (mut start, mut end) = (self.at, self.at);
        while self.opens_string(start) && self.keyword_at(start).is_none() {
            let opened = || {
                let all = self.spelling.quotes.iter();
                all.filter_map(|quotes| Some((quotes, self.quote_at(start, quotes.open)?)))
            };
            let Some((piece, after)) =
                opened().find_map(|(quotes, at)| self.open_string(at, quotes))
            else {
                let (close, open_end) =
                    opened().next().map_or(("", start), |(quotes, at)| (quotes.close, at));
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
        let mut depth = 0;
        loop {
            let c = self.char_at(at)?;
            let mut end = at + c.len_utf8();
            let mut meaning = None;
            if let Some(after) = self.quote_at(at, quotes.close) {
                if depth == 0 {
                    return Some((bytes, after));
                }
                (depth, end) = (depth - 1, after);
            } else if quotes.nest
                && let Some(after) = self.quote_at(at, quotes.open)
            {
                match self.layout(after, quotes) {
                    Some((layout, after)) => (meaning, end) = (Some(layout), after),
                    None => (depth, end) = (depth + 1, after),
                }
            } else if quotes.escapes
                && let Some((byte, length)) = escape(&self.text[at..])
            {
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
        let mut bytes = Vec::new();
        loop {
            at = self.skip_blanks(at);
            if let Some(end) = self.quote_at(at, quotes.close) {
                return (!bytes.is_empty()).then_some((bytes, end));
            }
            let letter = self.skip_while(at, |c| c.is_ascii_digit());
            let count: u8 = if letter == at { 1 } else { self.text[at..letter].parse().ok()? };
            let code = self.char_at(letter)?.to_ascii_lowercase();
            let &(_, byte) = quotes.layout.iter().find(|entry| entry.0 == code)?;
            bytes.extend(std::iter::repeat_n(byte, count.into()));
            at = letter + 1;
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
