//! The format language of `outformat` and of CDC's `OUTPUT`, read into a flat list of cells.
//!
//! The compiler includes this file too, so a written format is refused for the same reasons that
//! would make it a fault.

use std::fmt;

/// Bounds what repeat counts can ask for.
const MAX_CELLS: usize = 1 << 20;

/// The quotes of an insertion: CDC's, the reference language's, and those of a keyboard.
const QUOTES: [(&str, &str); 4] = [("\"(\"", "\")\""), ("‘", "’"), ("`", "'"), ("'", "'")];
const TENS: [&str; 5] = ["\"", "#", "e", "E", "⏨"];

/// One position of the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Byte(u8),
    /// With what it shows for a number that is not negative.
    Sign(u8),
    Digit,
    /// A digit, or a blank for a leading zero.
    Suppressed,
    Point,
    /// Starts the exponent. The bytes of its mark follow.
    Ten,
    Character,
    Standard,
    /// Each is an item of its own, and those between the two are repeated while there are values.
    Repeat,
    Again,
    /// Ends an item.
    End,
}

impl Cell {
    pub fn is_digit(self) -> bool {
        matches!(self, Cell::Digit | Cell::Suppressed)
    }

    pub fn takes_value(self) -> bool {
        !matches!(self, Cell::Byte(_) | Cell::Repeat | Cell::Again | Cell::End)
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Flaw {
    problem: &'static str,
    /// The format from the start of the item at fault.
    context: String,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the format {}, at `{}`", self.problem, self.context)
    }
}

/// The cells of `format`, with every counted repetition written out and every item ended.
pub fn parse(format: &[u8]) -> Result<Vec<Cell>, Flaw> {
    let mut parser =
        Parser { rest: format, item_text: format, cells: Vec::new(), item: 0, groups: Vec::new() };
    match parser.format() {
        Ok(()) => Ok(parser.cells),
        Err(problem) => {
            let text = String::from_utf8_lossy(parser.item_text);
            let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
            Err(Flaw { problem, context: words.chars().take(30).collect() })
        }
    }
}

/// What is wrong with an item, if anything is.
pub fn check_item(cells: &[Cell]) -> Result<(), &'static str> {
    let count = |part: &[Cell], test: fn(&Cell) -> bool| part.iter().filter(|it| test(it)).count();
    let values = count(cells, |cell| cell.takes_value());
    if values == count(cells, |cell| *cell == Cell::Character) {
        return Ok(());
    }
    if cells.contains(&Cell::Character) || cells.contains(&Cell::Standard) {
        return if values == 1 { Ok(()) } else { Err("needs a comma between two values") };
    }
    for (index, part) in cells.split(|cell| *cell == Cell::Ten).enumerate() {
        let points = count(part, |cell| *cell == Cell::Point);
        if index > 1 || index + points > 1 || count(part, |cell| matches!(cell, Cell::Sign(_))) > 1
        {
            return Err("has a second sign, point or exponent in one number");
        }
        if count(part, |cell| cell.is_digit()) == 0 {
            return Err("has a number or exponent without a `D` or `Z`");
        }
    }
    Ok(())
}

struct Parser<'a> {
    rest: &'a [u8],
    item_text: &'a [u8],
    cells: Vec<Cell>,
    /// Where the present item starts in `cells`.
    item: usize,
    /// Where each open group starts, and its count if it has one.
    groups: Vec<(usize, Option<usize>)>,
}

impl Parser<'_> {
    fn format(&mut self) -> Result<(), &'static str> {
        loop {
            let count = self.count();
            let start = self.cells.len();
            if count.is_none() && self.rest.is_empty() {
                self.end_item()?;
                return if self.groups.is_empty() { Ok(()) } else { Err("lacks a `)`") };
            } else if count.is_none() && self.eat(",") {
                self.end_item()?;
                self.item_text = self.rest;
            } else if count.is_none() && self.eat(")") {
                self.end_item()?;
                let (start, count) = self.groups.pop().ok_or("has a `)` without a `(`")?;
                match count {
                    Some(count) => self.repeat(start, count)?,
                    None => self.repeat_for_all_values(start)?,
                }
                self.item = self.cells.len();
            } else if self.eat("(") {
                self.end_item()?;
                self.groups.push((self.item, count));
            } else {
                self.code()?;
                self.repeat(start, count.unwrap_or(1))?;
            }
        }
    }

    fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text.as_bytes()).map(|rest| self.rest = rest).is_some()
    }

    /// Reads any digits, and the blanks among and around them.
    fn count(&mut self) -> Option<usize> {
        let mut count: Option<usize> = None;
        loop {
            self.rest = self.rest.trim_ascii_start();
            let [digit @ b'0'..=b'9', rest @ ..] = self.rest else { return count };
            count = Some((count.unwrap_or(0) * 10 + usize::from(digit - b'0')).min(MAX_CELLS + 1));
            self.rest = rest;
        }
    }

    fn code(&mut self) -> Result<(), &'static str> {
        if let Some((open, close)) = QUOTES.into_iter().find(|(open, _)| self.eat(open)) {
            return self.insertion(open, close);
        }
        if let Some(ten) = TENS.into_iter().find(|ten| self.eat(ten)) {
            self.cells.push(Cell::Ten);
            self.cells.extend(ten.bytes().map(Cell::Byte));
            return Ok(());
        }
        self.cells.push(match self.rest.first().map(u8::to_ascii_uppercase) {
            Some(b'D') => Cell::Digit,
            Some(b'Z') => Cell::Suppressed,
            Some(b'.') => Cell::Point,
            Some(b'+') => Cell::Sign(b'+'),
            Some(b'-') => Cell::Sign(b' '),
            Some(b'B') => Cell::Byte(b' '),
            Some(b'/') => Cell::Byte(b'\n'),
            Some(b'*') => Cell::Byte(b'\x0c'),
            Some(b'S') => Cell::Character,
            Some(b'N') => Cell::Standard,
            None | Some(b',' | b')') => return Err("has a count that repeats nothing"),
            Some(_) => return Err("has an unknown code, or text outside quotes"),
        });
        self.rest = &self.rest[1..];
        Ok(())
    }

    fn insertion(&mut self, open: &str, close: &str) -> Result<(), &'static str> {
        let mut depth = 0_usize;
        loop {
            let before = self.rest;
            if self.eat(close) {
                let Some(outer) = depth.checked_sub(1) else { return Ok(()) };
                depth = outer;
            } else if self.eat(open) {
                depth += 1;
            } else {
                self.rest = self.rest.get(1..).ok_or("has text whose quote is never closed")?;
            }
            let read = &before[..before.len() - self.rest.len()];
            self.cells.extend(read.iter().copied().map(Cell::Byte));
        }
    }

    /// Makes the cells from `start` on appear `count` times.
    fn repeat(&mut self, start: usize, count: usize) -> Result<(), &'static str> {
        let end = self.cells.len();
        if start + (end - start) * count > MAX_CELLS {
            return Err("describes more than a million characters");
        }
        if count == 0 || start == end {
            self.cells.truncate(start);
        } else {
            (1..count).for_each(|_| self.cells.extend_from_within(start..end));
        }
        Ok(())
    }

    fn repeat_for_all_values(&mut self, start: usize) -> Result<(), &'static str> {
        let group = &self.cells[start..];
        if group.contains(&Cell::Repeat) || !group.iter().any(|cell| cell.takes_value()) {
            return Err(
                "needs a count before `(`, unless the list takes a value and holds no other list without a count",
            );
        }
        self.cells.splice(start..start, [Cell::Repeat, Cell::End]);
        self.cells.extend([Cell::Again, Cell::End]);
        Ok(())
    }

    fn end_item(&mut self) -> Result<(), &'static str> {
        if self.item < self.cells.len() {
            check_item(&self.cells[self.item..])?;
            self.cells.push(Cell::End);
            self.item = self.cells.len();
        }
        Ok(())
    }
}
