//! Formatted output. A prelude opens a list, gives it a format and its values, and closes it.
//! Lists nest, since evaluating a value may itself write.

pub mod decimal;
mod item;
mod layout;
mod picture;
mod printf;
#[cfg(any(test, feature = "properties"))]
pub mod properties;
#[cfg(test)]
mod tests;
mod x1;

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use self::item::Value;
use self::picture::Cell;
use crate::channels;
use crate::fault::Report;
use crate::text::Str;

struct List {
    channel: i64,
    /// The item of a value that has none of its own.
    standard: Arc<[Cell]>,
    cells: Arc<[Cell]>,
    /// How many of `cells` are done with.
    position: usize,
}

impl List {
    /// Writes the items before the next that takes a value, and gives the end of that one.
    fn advance(&mut self, out: &mut Vec<u8>) -> Option<usize> {
        for item in self.cells[self.position..].split_inclusive(|cell| *cell == Cell::End) {
            if item.iter().any(|cell| cell.takes_value()) {
                return Some(self.position + item.len());
            }
            item::write_bytes(item, out);
            self.position += item.len();
        }
        None
    }

    fn put(&mut self, value: Value<'_>, out: &mut Vec<u8>) -> Result<(), &'static str> {
        let item = match self.advance(out) {
            Some(end) => &self.cells[std::mem::replace(&mut self.position, end)..end - 1],
            None => &[Cell::Standard],
        };
        item::write(item, value, &self.standard, out)
    }
}

struct Formats {
    lists: Vec<List>,
    /// Strings are constants, so each is read once, and known by its address.
    pictures: BTreeMap<usize, Arc<[Cell]>>,
    layouts: Vec<(usize, Vec<Cell>)>,
}

static FORMATS: Mutex<Formats> =
    Mutex::new(Formats { lists: Vec::new(), pictures: BTreeMap::new(), layouts: Vec::new() });

fn with<T>(operation: impl FnOnce(&mut Formats) -> Result<T, String>) -> T {
    crate::stack::ensure_room();
    let result = operation(&mut FORMATS.lock().unwrap_or_else(PoisonError::into_inner));
    result.unwrap_or_else(|message| Report::new(message).raise_at_call())
}

fn write<T>(channel: i64, compose: impl FnOnce(&mut Vec<u8>) -> T) -> T {
    let mut result = None;
    channels::with(|channels| channels.write(channel, |out| result = Some(compose(out))));
    result.expect("a write that returns has composed its text")
}

impl Formats {
    fn picture(&mut self, format: Str) -> Result<Arc<[Cell]>, String> {
        let address = format.bytes().as_ptr() as usize;
        if let Some(cells) = self.pictures.get(&address) {
            return Ok(cells.clone());
        }
        let cells = picture::parse(format.bytes()).map_err(|flaw| flaw.to_string())?;
        Ok(self.pictures.entry(address).or_insert(cells.into()).clone())
    }

    fn list(&mut self) -> Result<&mut List, String> {
        self.lists.last_mut().ok_or_else(|| "no `OUTLIST` is running".to_owned())
    }
}

fn put(value: Value<'_>) {
    with(|formats| {
        let list = formats.list()?;
        Ok(write(list.channel, |out| list.put(value, out))?)
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_open(channel: i64, standard: Str) {
    with(|formats| {
        let standard = formats.picture(standard)?;
        formats.lists.push(List { channel, standard, cells: Arc::new([]), position: 0 });
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_format(format: Str) {
    with(|formats| {
        let cells = formats.picture(format)?;
        let list = formats.list()?;
        (list.cells, list.position) = (cells, 0);
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_integer(value: i64) {
    put(Value::Integer(value));
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_real(value: f64) {
    put(Value::Real(value));
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_string(string: Str) {
    put(Value::Text(string.bytes()));
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_close() {
    with(|formats| {
        let list = formats.list()?;
        write(list.channel, |out| list.advance(out));
        formats.lists.pop();
        Ok(())
    });
}

/// The number, from 1, by which a KDF9 program refers to a layout.
#[unsafe(no_mangle)]
extern "C" fn algol_layout(string: Str) -> i64 {
    let (bytes, address) = (string.bytes(), string.bytes().as_ptr() as usize);
    with(|Formats { layouts, .. }| {
        if let Some(index) = layouts.iter().position(|(known, _)| *known == address) {
            return Ok(index as i64 + 1);
        }
        let flaw = || format!("`{}` is not a layout", String::from_utf8_lossy(bytes));
        layouts.push((address, layout::parse(bytes).ok_or_else(flaw)?));
        Ok(layouts.len() as i64)
    })
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_in_layout(channel: i64, layout: i64, value: f64) {
    with(|formats| {
        let known = formats.layouts.get(layout.wrapping_sub(1) as usize);
        let (_, cells) = known.ok_or_else(|| format!("{layout} is not a result of `format`"))?;
        Ok(write(channel, |out| item::write(cells, Value::Real(value), &[], out))?)
    });
}

/// A width or a number of digits that a program has computed, within what is sensible.
fn size(given: i64) -> usize {
    given.clamp(0, 1000) as usize
}
