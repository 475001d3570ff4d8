//! What holds of any data.

use std::io::{self, Cursor, Read};

use super::input::{Input, Reader};
use super::output::Outputs;
use crate::number::{Number, Real};

/// Gives at most so many bytes at a time, as a pipe may.
struct Pieces(Cursor<Vec<u8>>, usize);

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.1);
        self.0.read(&mut buffer[..length])
    }
}

/// Reads reals, and a character wherever that fails.
fn reals(data: &[u8], piece: usize) -> Vec<Option<u64>> {
    let source = Box::new(Pieces(Cursor::new(data.to_vec()), piece));
    let (mut input, mut outputs) = (Input::new(source, "data".to_owned()), Outputs::new());
    let mut reader = Reader::new(&mut input, &mut outputs);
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
    let whole = reals(data, usize::MAX);
    for piece in [1, 3] {
        assert_eq!(reals(data, piece), whole, "{data:?}");
    }
    let numbers = whole.iter().flatten().map(|&bits| f64::from_bits(bits));
    for number in numbers.clone().filter(|number| !number.is_nan()) {
        let written = Real(number).to_string();
        assert_eq!(f64::parse(&written).map(|read| Real(read).to_string()), Ok(written));
    }
    numbers.count()
}
