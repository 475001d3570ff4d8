//! A format that is being worked through, a value at a time.

use std::sync::Arc;

use super::item::{self, Value};
use super::picture::Cell;

pub struct List {
    pub channel: i64,
    /// The item of a value that has none of its own.
    standard: Arc<[Cell]>,
    cells: Arc<[Cell]>,
    /// How many of `cells` are done with.
    position: usize,
    /// Where the list without a count starts that is being repeated.
    repeating: Option<usize>,
}

impl List {
    pub fn new(channel: i64, standard: Arc<[Cell]>) -> List {
        List { channel, standard, cells: Arc::new([]), position: 0, repeating: None }
    }

    pub fn use_format(&mut self, cells: Arc<[Cell]>) {
        (self.cells, self.position, self.repeating) = (cells, 0, None);
    }

    /// Writes the items that are only text, and gives the one after them, with its `End`.
    fn write_texts(&mut self, out: &mut Vec<u8>) -> Option<&[Cell]> {
        for item in self.cells[self.position..].split_inclusive(|cell| *cell == Cell::End) {
            if !item.iter().all(|cell| matches!(cell, Cell::Byte(_) | Cell::End)) {
                return Some(item);
            }
            item::write_bytes(item, out);
            self.position += item.len();
        }
        None
    }

    pub fn put(&mut self, value: Value<'_>, out: &mut Vec<u8>) -> Result<(), &'static str> {
        while let Some((first, length)) = self.write_texts(out).map(|item| (item[0], item.len())) {
            let start = self.position;
            self.position += length;
            match first {
                Cell::Repeat => self.repeating = Some(self.position),
                Cell::Again => self.position = self.repeating.unwrap_or(self.position),
                _ => {
                    return item::write(
                        &self.cells[start..self.position - 1],
                        value,
                        &self.standard,
                        out,
                    );
                }
            }
        }
        item::write(&[Cell::Standard], value, &self.standard, out)
    }

    /// Where the next list without a count ends.
    fn next_again(&self) -> Option<usize> {
        self.cells[self.position..]
            .iter()
            .position(|cell| *cell == Cell::Again)
            .map(|at| self.position + at)
    }

    /// Goes on after the list without a count that is being repeated, or that comes next. A last
    /// round that lacks values still ends its line.
    fn leave(&mut self, out: &mut Vec<u8>) -> bool {
        let next = self.write_texts(out).map(|item| item[0]);
        let again =
            self.next_again().filter(|_| self.repeating.is_some() || next == Some(Cell::Repeat));
        let Some(again) = again else { return false };
        if self.repeating.take().is_some() && again > self.position {
            let last =
                self.cells[self.position..again - 1].rsplit(|cell| *cell == Cell::End).next();
            let line_ends = last.filter(|item| item.iter().all(|cell| *cell == Cell::Byte(b'\n')));
            item::write_bytes(line_ends.unwrap_or_default(), out);
        }
        self.position = again + [Cell::Again, Cell::End].len();
        true
    }

    /// The end of an array ends its repetition, if the format has an item for a further value.
    pub fn end_array(&mut self, was_empty: bool, out: &mut Vec<u8>) {
        let goes_on = |again: usize| self.cells[again..].iter().any(|cell| cell.takes_value());
        if (self.repeating.is_some() || was_empty) && self.next_again().is_some_and(goes_on) {
            self.leave(out);
        }
    }

    /// Writes the format up to the first item that needs a value.
    pub fn finish(&mut self, out: &mut Vec<u8>) {
        while self.leave(out) {}
    }
}
