//! Cuts a table's text into records, and a record into cells.

use std::iter;

use crate::text::find_ascii;

/// A quoted cell may hold this many line ends. Beyond that, its quote is taken to be a stray one.
const MOST_BREAKS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Each of this ASCII character.
    Each(u8),
    /// Any run of white space.
    Blanks,
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    /// Counted from 0.
    pub line: usize,
    pub text: &'a str,
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    /// Without the quotes and the white space around it.
    pub text: &'a str,
    pub is_quoted: bool,
}

/// White space, and the marks that editors leave at the ends of a file.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

#[inline]
fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_padding),
    }
}

pub fn is_delimiter(c: char) -> bool {
    is_padding(c) || matches!(c, ',' | ';' | '|' | '"')
}

/// A spreadsheet's `#N/A` or `#DIV/0!`.
pub fn is_error_value(text: &str) -> bool {
    let word = text.split(is_delimiter).next().unwrap_or_default();
    word == "#N/A"
        || word.starts_with('#')
            && word.ends_with(['!', '?'])
            && !word.contains(char::is_lowercase)
            && word.len() > 3
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(is_padding);
    (line.starts_with(['#', '%', '!']) || line.starts_with("//") || line.starts_with("```"))
        && !is_error_value(line)
}

/// Whether `text` ends inside a cell that starts with a quote.
fn ends_in_quotes(text: &str) -> bool {
    let mut quotes = text.match_indices('"').map(|(at, _)| at);
    find_ascii(text, b'"').is_some()
        && quotes.clone().count() % 2 == 1
        && quotes
            .next_back()
            .is_some_and(|at| text[..at].chars().next_back().is_none_or(is_delimiter))
}

/// The lines that hold anything but delimiters and comments.
pub fn records(mut rest: &str) -> impl Iterator<Item = Record<'_>> + Clone {
    let mut next_line = 0;
    iter::from_fn(move || {
        while !rest.is_empty() {
            let (line, mut end) = (next_line, find_ascii(rest, b'\n').unwrap_or(rest.len()));
            let is_remark = is_comment(&rest[..end]);
            if !is_remark && ends_in_quotes(&rest[..end]) {
                let mut later =
                    rest[end..].split('\n').take(MOST_BREAKS + 1).scan(end, |start, text| {
                        *start += text.len() + 1;
                        Some((*start - 1, text))
                    });
                let closing = later.find(|(_, text)| text.contains('"'));
                let closed =
                    closing.map(|(end, _)| end).filter(|&end| !ends_in_quotes(&rest[..end]));
                end = closed.unwrap_or(end);
                next_line += rest[..end].matches('\n').count();
            }
            let text = &rest[..end];
            (rest, next_line) = (rest.get(end + 1..).unwrap_or_default(), next_line + 1);
            // A table of one column has `""` for an empty cell.
            if !is_remark && (text == "\"\"" || !text.chars().all(is_delimiter)) {
                return Some(Record { line, text: without_remark(text) });
            }
        }
        None
    })
}

/// A `#` between blanks starts a comment.
fn without_remark(text: &str) -> &str {
    if find_ascii(text, b'#').is_none() {
        return text;
    }
    let is_remark = |&(at, _): &(usize, &str)| {
        text[..at].ends_with([' ', '\t']) && text[at + 1..].starts_with(' ')
    };
    match text.match_indices('#').find(is_remark) {
        Some((at, _)) if !text.contains('"') => text[..at].trim_end(),
        _ => text,
    }
}

impl<'a> Record<'a> {
    pub fn cells(self, separator: Separator) -> impl Iterator<Item = Cell<'a>> + Clone {
        let mut rest =
            Some(if separator == Separator::Blanks { trim(self.text) } else { self.text });
        iter::from_fn(move || {
            let text = rest?;
            let start = text.trim_start_matches(' ');
            let quoted = start.strip_prefix('"').and_then(closing_quote);
            let from = quoted.map_or(0, |length| text.len() - start.len() + length + 2);
            let end = match separator {
                Separator::Each(mark) => find_ascii(&text[from..], mark),
                Separator::Blanks => text[from..].find(is_padding),
            };
            let (cell, later) = text.split_at(end.map_or(text.len(), |end| from + end));
            rest = end.map(|_| match separator {
                Separator::Each(_) => &later[1..],
                Separator::Blanks => later.trim_start_matches(is_padding),
            });
            let cell = trim(cell);
            let inside = match cell.as_bytes() {
                [b'"', .., b'"'] | [b'\'', .., b'\''] => Some(trim(&cell[1..cell.len() - 1])),
                _ => None,
            };
            Some(Cell { text: inside.unwrap_or(cell), is_quoted: inside.is_some() })
        })
    }

    /// The number of cells, up to the last that is filled.
    pub fn width(self, separator: Separator) -> usize {
        let filled = (1..).zip(self.cells(separator)).filter(|(_, cell)| !cell.text.is_empty());
        filled.last().map_or(0, |(number, _)| number)
    }
}

/// Where the quote is that ends `text`. Two together stand for one.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}
