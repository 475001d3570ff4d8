//! A table's text to its numbers, or to the place and the cause of what is wrong with it.

use super::cell::{self, Entry, Mark, are_groups};
use super::layout::{self, Layout};
use super::split::{Cell, Record, Separator, records};
use crate::number::{Flaw, quoted};

/// A text of more lines than this and no numbers is no empty table with its title and header.
const MOST_HEADINGS: usize = 3;

const FILL: &str = "write `nan` for a value that is missing";
const COMMENT: &str = "a line that is neither a row nor the header may start with `#`";
const UNGROUP: &str = "save the table without groups of thousands, and with decimal points between commas or decimal commas between semicolons";
const DECLARE: &str = "a first line `sep=,` makes commas separators, and `sep=;` makes them decimal commas; thousands need no groups";

#[derive(Debug, PartialEq)]
pub struct Table<N> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row.
    pub entries: Vec<N>,
}

#[derive(Debug, PartialEq)]
pub struct Problem {
    /// Counted from 0.
    pub line: usize,
    /// The number of the cell, from 1.
    pub column: usize,
    pub cause: String,
    pub help: Option<&'static str>,
}

impl Problem {
    fn at(record: Record<'_>, column: usize, cause: String, help: &'static str) -> Problem {
        Problem { line: record.line, column, cause, help: Some(help) }
    }

    fn empty(record: Record<'_>, column: usize) -> Problem {
        Problem::at(record, column, "the cell is empty".to_owned(), FILL)
    }

    fn ambiguous(record: Record<'_>, column: usize, text: &str) -> Problem {
        let mark = if text.contains(',') {
            "comma may be a decimal comma, group thousands or separate cells"
        } else {
            "point may be a decimal point or group thousands"
        };
        let help = if record.text.contains(['"', ';', '\t', ' ']) { UNGROUP } else { DECLARE };
        Problem::at(record, column, format!("`{}` is ambiguous: its {mark}", quoted(text)), help)
    }
}

/// What the cells so far show of each decimal mark: the point, and the comma.
#[derive(Default)]
struct Marks<'a> {
    certain: [bool; 2],
    first_doubt: [Option<(Record<'a>, usize, &'a str)>; 2],
}

impl Marks<'_> {
    /// Between semicolons a comma is a decimal one unless the table shows otherwise.
    fn settle(self, separator: Separator) -> Result<(), Problem> {
        let ([point, comma], [doubtful_point, doubtful_comma]) = (self.certain, self.first_doubt);
        let means_commas = comma || separator == Separator::Each(b';');
        let doubt = (doubtful_comma.filter(|_| point || !means_commas))
            .or(doubtful_point.filter(|_| comma || means_commas && !point));
        doubt.map_or(Ok(()), |(record, column, text)| Err(Problem::ambiguous(record, column, text)))
    }
}

pub fn read<N: Entry>(text: &str) -> Result<Table<N>, Problem> {
    let layout = layout::find(text);
    let Layout { separator, columns, .. } = layout;
    let rows = records(text).skip(layout.skipped);
    let Some(first) = rows.clone().next() else {
        return match records(text).nth(MOST_HEADINGS) {
            Some(record) => Err(Problem::at(
                record,
                1,
                "the table holds text, and no numbers".to_owned(),
                COMMENT,
            )),
            None => Ok(Table { rows: 0, columns, entries: Vec::new() }),
        };
    };
    if may_be_one_column(&layout, rows.clone()) {
        return Err(Problem::ambiguous(first, 1, first.text));
    }

    let (mut entries, mut marks) = (Vec::new(), Marks::default());
    for record in rows {
        let mut cells = record.cells(separator);
        for column in 1..=columns {
            let cell = cells.next().ok_or_else(|| ragged(&layout, first, record))?;
            let (value, mark) = entry(cell, separator, record, column)?;
            entries.push(value);
            match mark {
                Mark::None => {}
                Mark::Certain(mark) => marks.certain[usize::from(mark == ',')] = true,
                Mark::Doubtful(mark) => {
                    _ = marks.first_doubt[usize::from(mark == ',')]
                        .get_or_insert((record, column, cell.text))
                }
            }
        }
        if cells.any(|cell| !cell.text.is_empty()) {
            return Err(ragged(&layout, first, record));
        }
    }
    marks.settle(separator)?;
    Ok(Table { rows: entries.len().checked_div(columns).unwrap_or(0), columns, entries })
}

#[inline]
fn entry<N: Entry>(
    cell: Cell<'_>,
    separator: Separator,
    record: Record<'_>,
    column: usize,
) -> Result<(N, Mark), Problem> {
    let flaw = match (cell::read(cell.text), separator) {
        (Err(_), _) if cell.text.is_empty() => return Err(Problem::empty(record, column)),
        (Err(flaw), _) => flaw,
        (Ok(read), _) if cell.is_quoted => return Ok(read),
        (Ok(_), Separator::Blanks) if cell.text.contains(',') => {
            return Err(Problem::ambiguous(record, column, cell.text));
        }
        // In `1,234 567,890` the blank groups no thousands.
        (Ok(_), Separator::Each(b',')) if cell.text.contains(' ') => Flaw::Malformed,
        (Ok(read), _) => return Ok(read),
    };
    let is_text = cell.text.contains(char::is_alphabetic) && cell::read::<f64>(cell.text).is_err();
    let help = match cell.text.contains('\0') {
        true => Some("the data may be binary, or UTF-16 without a byte-order mark"),
        false => is_text.then_some("a table holds numbers alone: write `nan` for one that is missing, and `#` before a line that is no row"),
    };
    Err(Problem { line: record.line, column, cause: flaw.describe::<N>(cell.text), help })
}

#[cold]
fn ragged(layout: &Layout<'_>, first: Record<'_>, record: Record<'_>) -> Problem {
    let Layout { separator, columns, .. } = *layout;
    let width = record.width(separator);
    if !layout.has_header && width > columns && first.cells(separator).count() >= width {
        return Problem::empty(first, columns + 1);
    }
    let model = if layout.has_header { "the header" } else { "the first row" };
    let cells = if width == 1 { "cell" } else { "cells" };
    let cause = format!("the row is ragged: it has {width} {cells}, but {model} has {columns}");
    let splits_numbers = separator == Separator::Each(b',')
        && !layout.is_declared
        && (width > columns || width == 1);
    Problem::at(record, width.min(columns) + 1, cause, if splits_numbers { DECLARE } else { FILL })
}

/// Whether what look like two columns of integers may as well be one, with a comma in each number.
fn may_be_one_column<'a>(
    layout: &Layout<'_>,
    mut rows: impl Iterator<Item = Record<'a>> + Clone,
) -> bool {
    if layout.has_header || layout.is_declared || layout.columns != 2 {
        return false;
    }
    let first_line = rows.clone().next().map(|row| row.line);
    // Several words are a title, unless they hold a unit.
    let is_name = |text: &str| {
        !text.contains(',') && (!text.trim().contains(' ') || text.contains(['(', '[']))
    };
    let has_one_name =
        layout.heading.is_some_and(|it| Some(it.line + 1) == first_line && is_name(it.text));
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    rows.all(|row| {
        let text = row.text.trim().trim_start_matches('-');
        let is_pair = text.split_once(',').is_some_and(|(a, b)| is_digits(a) && is_digits(b));
        is_pair && (has_one_name || are_groups(text, ','))
    })
}
