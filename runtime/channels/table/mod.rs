//! Tables of numbers, as spreadsheets and other programs save them. A table is all that is left of
//! its channel, and is held in memory so that its size can be asked for first.

mod cell;
mod layout;
pub mod read;
mod split;
#[cfg(test)]
mod tests;

use self::cell::Entry;
use self::read::Table;
use super::{Reader, Result, with};
use crate::abi::Element;
use crate::arrays::{Array, Order};
use crate::fault::Report;
use crate::number::{Exact, Spell};
use crate::text::Str;

/// So many cells are written at a time.
const PIECE: usize = 1024;

impl Reader<'_> {
    fn parse_table<N: Entry>(&mut self) -> Result<Table<N>> {
        read::read(self.rest()?).map_err(|problem| {
            let place = self.place_after(problem.line);
            let report =
                Report::new(format!("{place}, column {}: {}", problem.column, problem.cause));
            problem.help.into_iter().fold(report, Report::help).into()
        })
    }

    /// The table as reals, which is read once however often its size is asked for.
    fn table(&mut self) -> Result<Table<f64>> {
        self.rest()?;
        self.recall_table().map_or_else(|| self.parse_table(), Ok)
    }

    fn table_size(&mut self) -> Result<[usize; 2]> {
        let table = self.table()?;
        let size = [table.rows, table.columns];
        self.remember_table(table);
        Ok(size)
    }

    /// The entries, if the table has the shape of `array`; and nothing is left to read.
    fn take_table<N>(&mut self, table: Table<N>, array: Array) -> Result<Vec<N>> {
        let Table { rows, columns, entries } = table;
        let fits = match array.extents()[..] {
            _ if entries.is_empty() => array.size() == 0,
            [length] => [[length, 1], [1, length]].contains(&[rows, columns]),
            [.., last] => last == columns && array.size() == entries.len(),
            [] => false,
        };
        if !fits {
            let message = format!(
                "{}: the table has {} and {}, which do not fit an array with the bounds {}",
                self.name(),
                counted(rows, "row"),
                counted(columns, "column"),
                array.bound_pairs()
            );
            return Err(Report::new(message)
                .help("`tablerows(channel)` and `tablecolumns(channel)` give the size beforehand")
                .into());
        }
        self.skip_rest();
        Ok(entries)
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[unsafe(no_mangle)]
extern "C" fn algol_table_rows(channel: i64) -> i64 {
    with(|channels| channels.reader(channel)?.table_size())[0] as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_table_columns(channel: i64) -> i64 {
    with(|channels| channels.reader(channel)?.table_size())[1] as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_read_real_table(channel: i64, array: Array) {
    with(|channels| {
        let mut reader = channels.reader(channel)?;
        let table = reader.table()?;
        reader.take_table(table, array).map(|entries| array.assign(&entries, Order::RowMajor))
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_read_integer_table(channel: i64, array: Array) {
    with(|channels| {
        let mut reader = channels.reader(channel)?;
        let table = reader.parse_table::<i64>()?;
        reader.take_table(table, array).map(|entries| array.assign(&entries, Order::RowMajor))
    });
    array.note_assigned(Element::Integer);
}

/// The separator is the one that `header` has, or else a comma.
fn write_table<N: Copy, Text: Spell>(
    channel: i64,
    array: Array,
    header: &[u8],
    form: fn(N) -> Text,
) {
    let columns = if let [_, .., last] = array.extents()[..] { last } else { 1 };
    let header = header.strip_suffix(b"\n").unwrap_or(header);
    let names = header.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
    let entries = || array.stretches::<N>().flat_map(|stretch| stretch.iter().copied());
    let is_grouped = |text: &str, mark| cell::are_groups(text.trim_start_matches('-'), mark);
    let looks_grouped = || {
        let pairs = entries().step_by(2).zip(entries().skip(1).step_by(2));
        pairs
            .map(|(a, b)| format!("{},{}", form(a).spelling(), form(b).spelling()))
            .all(|row| is_grouped(&row, ','))
    };
    let separator =
        match ["\t", ";", ","].into_iter().find(|mark| names.contains(&mark.as_bytes()[0])) {
            Some(mark) => mark,
            None if names.trim_ascii().contains(&b' ') => " ",
            // `1,234` alone would be ambiguous.
            None if columns == 2 && looks_grouped() => ", ",
            None => ",",
        };
    crate::environment::write(
        channel,
        &[header, if header.is_empty() { b"" } else { b"\n" }].concat(),
    );
    let mut entries = (1..).zip(entries()).peekable();
    while entries.peek().is_some() {
        let compose = |out: &mut Vec<u8>| {
            for (count, entry) in entries.by_ref().take(PIECE) {
                let end = if count % columns == 0 { "\n" } else { separator };
                let start = out.len();
                form(entry).spell(out);
                // Between semicolons, `1.234` would be ambiguous.
                if separator == ";" && is_grouped(&String::from_utf8_lossy(&out[start..]), '.') {
                    out.push(b'0');
                }
                out.extend(end.as_bytes());
            }
        };
        with(|channels| channels.write(channel, compose));
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_real_table(channel: i64, array: Array, header: Str) {
    array.require_values(Element::Real);
    write_table(channel, array, header.bytes(), Exact);
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_integer_table(channel: i64, array: Array, header: Str) {
    array.require_values(Element::Integer);
    write_table(channel, array, header.bytes(), |integer: i64| integer);
}
