//! Notices when numbers that are read one by one come from a spreadsheet, and so may be misread:
//! any comma separates, and any run of separators is one. It changes no value.

use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::Input;
use crate::number::{Number, quoted};
use crate::text::{count_ascii, find_ascii};

/// How much of each line is looked at.
const LONGEST_LINE: usize = 4096;

/// A process gives one warning.
static WARNED: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Suspicion {
    DecimalCommas,
    Thousands,
    EmptyCell,
}

impl Suspicion {
    fn words(self) -> &'static str {
        match self {
            Suspicion::DecimalCommas => {
                "seems to have decimal commas, but each comma is read as a separator"
            }
            Suspicion::Thousands => {
                "seems to group thousands, but each comma is read as a separator"
            }
            Suspicion::EmptyCell => {
                "seems to have an empty cell, which is skipped, so that the later numbers move up"
            }
        }
    }
}

/// A line's delimiter, its cells, and how many of those are filled.
#[derive(Clone, Copy)]
struct Shape(char, usize, usize);

/// Is shown the lines on which numbers are read.
#[derive(Default)]
pub struct Watcher {
    /// The offset in the text up to which it has been shown.
    seen: usize,
    /// The start of a line whose end is still to come.
    unfinished: String,
    previous: (String, Option<Shape>),
    /// With the line, until it is told or the next line is shown.
    found: Option<(Suspicion, String)>,
}

impl Watcher {
    pub fn is_amid_line(&self) -> bool {
        !self.unfinished.is_empty()
    }

    /// Takes the next stretch of text. `may_be_all` if nothing shows that its last line goes on.
    fn show(&mut self, text: &str, may_be_all: bool) {
        for piece in text.split_inclusive('\n') {
            if !self.is_amid_line() && piece.ends_with('\n') {
                self.examine(piece, piece.len() < LONGEST_LINE);
                continue;
            }
            let mut line = std::mem::take(&mut self.unfinished);
            let room = LONGEST_LINE.saturating_sub(line.len());
            line.push_str(&piece[..piece.ceil_char_boundary(room)]);
            let is_whole = piece.ends_with('\n');
            if is_whole || may_be_all {
                self.examine(&line, is_whole && line.len() < LONGEST_LINE);
            }
            self.unfinished = if is_whole { String::new() } else { line };
        }
    }

    fn examine(&mut self, line: &str, is_whole: bool) {
        let line = line[..line.floor_char_boundary(LONGEST_LINE)].trim_end_matches('\n');
        let Some(delimiter) =
            delimiter(line).filter(|_| line.contains(|c: char| c.is_ascii_digit()))
        else {
            return;
        };
        let cells = count_ascii(line, delimiter as u8) + 1;
        let filled = if is_plain(line, delimiter) {
            self.found = None;
            cells
        } else {
            self.found = suspect(line, delimiter).map(|suspicion| (suspicion, line.to_owned()));
            line.split(delimiter).filter(|cell| !cell.trim_ascii().is_empty()).count()
        };
        if is_whole {
            let shape = Shape(delimiter, cells, filled);
            // A delimiter at either end, or a run of tabs, tells nothing but beside another line.
            if let Some(before) = self.previous.1.replace(shape)
                && (before.0, before.1) == (shape.0, shape.1)
                && before.2 != filled
            {
                let lacking = if before.2 < filled { &self.previous.0 } else { line };
                self.found = Some((Suspicion::EmptyCell, lacking.to_owned()));
            }
            line.clone_into(&mut self.previous.0);
        }
    }

    /// What there is to say, now that a number has been read. Integers are meant to have no fractions.
    #[inline]
    fn take(&mut self, is_real: bool) -> Option<(Suspicion, String)> {
        self.found.take_if(|(suspicion, _)| is_real || *suspicion == Suspicion::EmptyCell)
    }
}

/// The strongest in `text` of the marks that may stand between cells.
pub fn delimiter(text: &str) -> Option<char> {
    b";\t,".iter().find(|&&mark| find_ascii(text, mark).is_some()).map(|&mark| mark.into())
}

/// A quick test for the commonest line that is beyond suspicion: commas between reals.
fn is_plain(line: &str, delimiter: char) -> bool {
    let bytes = line.as_bytes();
    let pairs = bytes.iter().zip(&bytes[1..]);
    let has_gap = pairs.fold(false, |gap, (&a, &b)| gap | (a == b' ') | (a == b',') & (b == b','));
    let first = line.split(',').next().unwrap_or_default();
    delimiter == ','
        && !has_gap
        && !line.ends_with([',', ' '])
        && (first.len() > 4 || first.contains('.'))
}

fn suspect(line: &str, delimiter: char) -> Option<Suspicion> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = |word| str::trim_start_matches(word, ['-', '+']);
    let groups_thousands = |word| {
        let word = unsigned(word).trim_end_matches(',');
        let (whole, fraction) = word.split_once('.').map_or((word, None), |(a, b)| (a, Some(b)));
        let Some((first, groups)) = whole.split_once(',') else { return false };
        (is_digits(first) && first.len() <= 3 && !first.starts_with('0'))
            && groups.split(',').all(|group| group.len() == 3 && is_digits(group))
            && fraction.map_or(delimiter == ',' && whole.contains(",0"), is_digits)
    };
    let has_decimal_comma = |cell| {
        unsigned(cell).split_once(',').is_some_and(|(whole, rest)| {
            whole.split('.').all(is_digits) && rest.split(['e', 'E']).next().is_some_and(is_digits)
        })
    };
    let cells = || line.split(delimiter).map(str::trim_ascii);
    let filled = || cells().filter(|cell| !cell.is_empty());
    if line.split([';', ' ', '\t']).any(groups_thousands) {
        Some(Suspicion::Thousands)
    } else if delimiter != ',' && filled().any(has_decimal_comma) && filled().count() > 1 {
        Some(Suspicion::DecimalCommas)
    } else {
        let mut after_gap =
            cells().skip_while(|cell| cell.is_empty()).skip_while(|cell| !cell.is_empty());
        (delimiter != '\t' && after_gap.any(|cell| !cell.is_empty()))
            .then_some(Suspicion::EmptyCell)
    }
}

#[cold]
fn warn(place: &str, suspicion: Suspicion, line: &str) {
    if !WARNED.swap(true, Relaxed) {
        let text = format!(
            "warning: {place}: `{}` {}\n  = help: `intable` reads tables as spreadsheets save them, or says what is wrong\n",
            quoted(line.trim_matches(' ')),
            suspicion.words()
        );
        // A warning that cannot be written is no reason to stop.
        let _ = std::io::stderr().write_all(text.as_bytes());
    }
}

impl Input {
    /// Comes before the number at offset `at` of the unread text is read.
    #[inline]
    pub(super) fn watch_number(&mut self, at: usize) {
        if self.has_delimiters && self.offset() + at >= self.watcher.seen {
            self.watch(at);
        }
    }

    /// Comes after that number has been found to be one.
    #[inline]
    pub(super) fn tell_suspicion<N: Number>(&mut self, at: usize) {
        if let Some((suspicion, line)) = self.watcher.take(N::HAS_FRACTIONS) {
            let lines = count_ascii(&self.unread()[..at], b'\n');
            warn(&format!("{}, line {}", self.name, self.line() + lines), suspicion, &line);
        }
    }

    /// Shows the watcher what it has not seen, up to the end of the line at offset `at` of the unread text.
    pub(super) fn watch(&mut self, at: usize) {
        let from = self.watcher.seen.saturating_sub(self.dropped).max(self.position);
        let at = (self.position + at).max(from);
        let end =
            find_ascii(&self.text[at..], b'\n').map_or(self.text.len(), |length| at + length + 1);
        self.watcher.seen = self.dropped + end;
        if !WARNED.load(Relaxed) {
            self.watcher.show(&self.text[from..end], self.has_paused);
            self.watcher.show(if self.ended && end == self.text.len() { "\n" } else { "" }, false);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_suspicion(text: &str, piece: usize) -> Option<Suspicion> {
        let mut watcher = Watcher::default();
        let lines = text.split_inclusive('\n');
        lines.flat_map(|line| line.as_bytes().chunks(piece)).find_map(|piece| {
            watcher.show(str::from_utf8(piece).unwrap(), false);
            Some(watcher.take(true)?.0)
        })
    }

    #[test]
    fn only_what_looks_like_a_spreadsheet_is_suspected() {
        use Suspicion::*;
        let cases = [
            (Some(DecimalCommas), "1,5;2,5|7;-1,25e3|1,5\t2|1.234,5;6"),
            (Some(Thousands), "1,234.5|7 -12,345,678.25|1,000|3;1,234.5"),
            (Some(EmptyCell), "1,,3|1; ;3|1,2,\n4,5,6|1,2,3\n,5,6|1\t2\t3\n4\t\t6"),
            (
                None,
                "1,2,3|1, 2, 3|1.5,2.5|100,200,300|1;2;3|1,2;|1,2,3;4,5,6|1.5,2.5;3.5,4.5|1,2,234.5",
            ),
            (None, "1,2,\n3,4,|1,2,\n3,4|1\t\t2\n3\t\t4|1,2,3\n,,\n4,5,6|1,2,,\n3,4,,|1,234.5,7"),
        ];
        for (expected, texts) in cases {
            for text in texts.split('|') {
                for piece in [1, 99] {
                    assert_eq!(first_suspicion(&format!("{text}\n"), piece), expected, "{text:?}");
                }
            }
        }
    }
}
