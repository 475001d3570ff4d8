//! What holds of any data.

use std::io::{self, Cursor, Read};

use super::input::{Input, Reader};
use super::output::Outputs;
use super::table;
use crate::number::{Exact, Number, Real};

/// Gives at most so many bytes at a time, as a pipe may.
struct Pieces(Cursor<Vec<u8>>, usize);

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.1);
        self.0.read(&mut buffer[..length])
    }
}

fn reading<T>(data: &[u8], piece: usize, read: impl FnOnce(Reader<'_>) -> T) -> T {
    let source = Box::new(Pieces(Cursor::new(data.to_vec()), piece));
    read(Reader::new(&mut Input::new(source, "data".to_owned()), &mut Outputs::new()))
}

/// Reads reals, and a character wherever that fails.
fn reals(mut reader: Reader<'_>) -> Vec<Option<u64>> {
    let mut found = Vec::new();
    while matches!(reader.has_number(), Ok(true)) {
        let number = reader.number::<f64>().ok();
        found.push(number.map(f64::to_bits));
        if number.is_none() && reader.number::<i64>().is_err() {
            assert!(reader.character().is_ok(), "a bad number stays unread");
        }
    }
    found
}

/// The numbers do not depend on how the bytes arrive, and what `outreal` writes of each is read
/// back to all its digits. Returns how many there are.
pub fn data_reads_alike_in_any_pieces(data: &[u8]) -> usize {
    let whole = reading(data, usize::MAX, reals);
    for piece in [1, 3] {
        assert_eq!(reading(data, piece, reals), whole, "{data:?}");
    }
    let numbers = whole.iter().flatten().map(|&bits| f64::from_bits(bits));
    for number in numbers.clone().filter(|number| !number.is_nan()) {
        let written = Real(number).to_string();
        assert_eq!(f64::parse(&written).map(|read| Real(read).to_string()), Ok(written));
    }
    numbers.count()
}

/// A table is refused at a line that it has, or else it is a rectangle that is read back from its
/// exact digits, and stays the same under a comment and among empty rows. Says whether it is read.
pub fn table_is_refused_or_read(data: &[u8]) -> bool {
    let text = reading(data, 3, |mut reader| reader.rest().expect("any bytes are text").to_owned());
    let _ = table::read::read::<i64>(&text);
    let read = |text: &str| {
        let table = table::read::read::<f64>(text)?;
        let entries: Vec<_> = table.entries.iter().map(|&entry| Exact(entry).to_string()).collect();
        assert_eq!(entries.len(), table.rows * table.columns);
        Ok::<_, table::read::Problem>((table.columns, entries))
    };
    let (columns, entries) = match read(&text) {
        Ok(table) => table,
        Err(problem) => {
            assert!(
                problem.line < text.lines().count() && problem.cause.len() < 600,
                "{problem:?}"
            );
            return false;
        }
    };
    if !entries.is_empty() {
        let clean: String = entries.chunks(columns).map(|row| row.join(", ") + "\n").collect();
        for same in [clean, format!("# 1,2\n\n{text}\n,,\n")] {
            assert_eq!(read(&same), Ok((columns, entries.clone())), "{text:?}");
        }
    }
    true
}

/// The first array of an npy file is refused or read, however the bytes arrive and whether or not
/// they were first looked at as text. Its header survives being written again. Says whether it is read.
pub fn npy_is_refused_or_read(data: &[u8]) -> bool {
    let first = |mut reader: Reader<'_>| {
        let (header, length) = reader.npy_header().ok()?;
        reader.read_bytes(&mut vec![0; length]).ok()?;
        let count =
            header.shape.iter().fold(1, |count: usize, &extent| count.saturating_mul(extent));
        let reals = reader.npy_elements::<f64>(&header, count).ok()?;
        assert_eq!(reals.len(), count);
        Some((header, reals.into_iter().map(f64::to_bits).collect::<Vec<_>>()))
    };
    let whole = reading(data, usize::MAX, first);
    let after_a_look =
        |mut reader: Reader<'_>| reader.has_character().ok().and_then(|_| first(reader));
    assert_eq!(reading(data, 5, after_a_look), whole);
    let Some((header, reals)) = whole else { return false };
    let again =
        reading(&header.to_bytes(), 1, |mut reader| reader.npy_header()).expect("a header").0;
    assert_eq!(
        (again.order, again.dtype.spelling(), again.shape),
        (header.order, header.dtype.spelling(), header.shape.clone())
    );
    reading(data, usize::MAX, |mut reader| {
        let _ = (
            reader.npy_elements::<i64>(&header, reals.len()),
            reader.npy_elements::<bool>(&header, 1),
        );
    });
    true
}
