//! Finds a table's separator, and tells its titles and header from its first row.
//!
//! A row with a flaw must not pass for a title, or it would be lost in silence. So a line that holds
//! a number is a title only on further evidence.

use super::cell;
use super::split::{Record, Separator, is_delimiter, is_error_value, records};

/// The separator is looked for in so many records.
const SAMPLE: usize = 10_000;
/// What other programs write for a missing value.
const MISSING: [&str; 12] =
    ["na", "n/a", "n.a.", "null", "none", "nil", "missing", "-", "--", "?", ".", "<na>"];

pub struct Layout<'a> {
    pub separator: Separator,
    /// Whether a line `sep=` says so.
    pub is_declared: bool,
    /// How many records come before the first row.
    pub skipped: usize,
    /// The last of those, if it holds no number.
    pub heading: Option<Record<'a>>,
    /// Whether one of them names each column.
    pub has_header: bool,
    pub columns: usize,
}

fn is_number(text: &str) -> bool {
    cell::read::<f64>(text).is_ok() || text.parse::<f64>().is_ok()
}

/// The separator that a line `sep=;` declares.
fn declared(record: Record<'_>) -> Option<Separator> {
    let text = record.text.trim_start_matches(['"', '\u{feff}']);
    match text
        .get(..4)
        .filter(|it| it.eq_ignore_ascii_case("sep="))
        .map(|_| &text.as_bytes()[4..])?
    {
        [b' ', ..] => Some(Separator::Blanks),
        [b'\\', b't', ..] => Some(Separator::Each(b'\t')),
        [mark, ..] if mark.is_ascii() => Some(Separator::Each(*mark)),
        _ => None,
    }
}

/// The separator that a record shows, if it has several cells.
fn shown(record: Record<'_>) -> Option<Separator> {
    let bare = record.text.split('"').step_by(2).collect::<Vec<_>>().join("0");
    let has_two_words = |cell: &str| cell.split_whitespace().nth(1).is_some();
    let mark = match [';', '|', '\t', ','].into_iter().find(|&mark| bare.contains(mark)) {
        Some('\t')
            if bare.contains(",\t")
                || bare.starts_with('\t') && !bare.trim().contains('\t') && bare.contains(',') =>
        {
            ','
        }
        Some('\t') if !bare.contains(',') && bare.split('\t').any(has_two_words) => {
            return Some(Separator::Blanks);
        }
        Some(',') if !bare.contains(", ") && bare.split(',').any(has_two_words) => {
            return Some(Separator::Blanks);
        }
        Some(mark) => mark,
        None => return has_two_words(&bare).then_some(Separator::Blanks),
    };
    Some(Separator::Each(mark as u8))
}

fn detect(text: &str) -> Separator {
    let sample = || records(text).take(SAMPLE);
    let is_numeric = |record: &Record<'_>| {
        record.text.split(is_delimiter).all(|word| word.is_empty() || is_number(word))
    };
    let mut numeric = sample().filter(is_numeric);
    let Some(separator) = numeric.clone().find_map(shown) else {
        // Without any row of numbers, the separator serves the message.
        let last = sample().last().filter(|_| numeric.next().is_none());
        let mark =
            last.and_then(|it| b";\t,".iter().find(|mark| it.text.as_bytes().contains(mark)));
        return mark.map_or(Separator::Blanks, |&mark| Separator::Each(mark));
    };
    let is_indented = separator == Separator::Each(b'\t')
        && numeric.clone().nth(1).is_some()
        && numeric.all(|record| record.text.starts_with('\t'));
    if is_indented { Separator::Blanks } else { separator }
}

/// The cells of a record, by kind.
#[derive(Default)]
struct Census {
    width: usize,
    numbers: usize,
    /// Marks of missing values, and what is nearly a number: `1.2.3`, `5kg`, a date.
    flawed: usize,
    words: usize,
    starts_with_word: bool,
}

impl Census {
    fn of(record: Record<'_>, separator: Separator) -> Census {
        let mut census = Census { width: record.width(separator), ..Census::default() };
        for (at, cell) in
            record.cells(separator).enumerate().filter(|(_, cell)| !cell.text.is_empty())
        {
            let first = cell.text.chars().find(|c| c.is_alphanumeric());
            let letters = cell.text.chars().filter(|c| c.is_alphabetic()).count();
            if is_number(cell.text) {
                census.numbers += 1;
            } else if first.is_some_and(char::is_numeric) && letters < 3
                || MISSING.iter().any(|it| it.eq_ignore_ascii_case(cell.text))
                || is_error_value(cell.text)
            {
                census.flawed += 1;
            } else {
                census.words += 1;
                census.starts_with_word |= at == 0;
            }
        }
        census
    }

    fn is_heading(&self) -> bool {
        self.numbers == 0 && self.words > 0
    }
}

pub fn find(text: &str) -> Layout<'_> {
    let declaration = records(text).next().and_then(declared);
    let separator = declaration.unwrap_or_else(|| detect(text));
    let start = usize::from(declaration.is_some());
    let (mut above, mut first_clean) = (Vec::new(), None);
    for record in records(text).skip(start).take(SAMPLE) {
        let census = Census::of(record, separator);
        if census.numbers == census.width.max(1) {
            first_clean = Some((record, census.width));
            break;
        }
        above.push((record, census));
    }
    let width =
        first_clean.map(|it| it.1).or(above.last().map(|it| it.1.width.max(1))).unwrap_or(0);

    let is_header =
        |(_, census): &(Record<'_>, Census)| census.is_heading() && census.width == width;
    let headers = [above.iter().position(is_header), above.iter().rposition(is_header)];
    let is_title = |(at, (_, census)): &(usize, &(Record<'_>, Census))| {
        let is_prose = census.words > census.numbers + census.flawed;
        let is_first = headers[0].is_none_or(|first| *at < first);
        let stands_apart = headers[1].is_some_and(|last| *at < last)
            || is_first && (census.width != width || is_prose);
        census.is_heading()
            || stands_apart
                && (census.starts_with_word
                    || is_prose
                    || census.numbers == 0 && is_first && census.width != width)
    };
    let titles = above.iter().enumerate().take_while(is_title).count();
    let heading = above[..titles].last().filter(|(_, census)| census.is_heading());
    let has_header = headers[0].is_some_and(|first| first < titles);

    // A header of another width makes the rows ragged. A title is told by the blank after its comma.
    let is_sentence = |record: &Record<'_>| {
        record.text.contains(", ") && first_clean.is_some_and(|(row, _)| !row.text.contains(", "))
    };
    let other_header = heading.filter(|(record, census)| {
        !has_header && separator != Separator::Blanks && census.words > 1 && !is_sentence(record)
    });
    Layout {
        separator,
        is_declared: declaration.is_some(),
        skipped: start + titles,
        heading: heading.map(|it| it.0),
        has_header: has_header || other_header.is_some(),
        columns: other_header.map_or(width, |(_, census)| census.width),
    }
}
