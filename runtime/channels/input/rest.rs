//! All that is left of an input, held in memory for a table.

use std::ops::Range;

use super::Reader;
use crate::channels::Result;
use crate::channels::table::read::Table;
use crate::fault::Report;

impl Reader<'_> {
    /// The place that is so many lines after the reading head.
    pub fn place_after(&self, lines: usize) -> String {
        format!("{}, line {}", self.input.name, self.input.line() + lines)
    }

    /// All the text that is left, which stays unread.
    pub fn rest(&mut self) -> Result<&str> {
        let limit = if self.input.ended { 0 } else { crate::memory::for_arrays() / 8 };
        while !self.input.ended {
            self.fill()?;
            if self.input.text.len() > limit {
                let limit = crate::memory::describe_size(limit);
                return Err(Report::new(format!(
                    "{}: a table may have at most {limit} of text",
                    self.name()
                ))
                .into());
            }
        }
        Ok(self.input.unread())
    }

    /// Comes after `rest`.
    pub fn skip_rest(&mut self) {
        self.input.position = self.input.text.len();
        self.input.table = None;
        self.input.forget_read_text();
        self.input.text.shrink_to_fit();
    }

    fn unread_range(&self) -> Range<usize> {
        self.input.offset()..self.input.dropped + self.input.text.len()
    }

    pub fn remember_table(&mut self, table: Table<f64>) {
        self.input.table = Some((self.unread_range(), table));
    }

    /// The table that was remembered, unless something has been read since.
    pub fn recall_table(&mut self) -> Option<Table<f64>> {
        self.input.table.take().filter(|(range, _)| *range == self.unread_range()).map(|it| it.1)
    }
}
