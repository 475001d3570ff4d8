//! Formatted output. A prelude opens a list, gives it a format and its values, and closes it.
//! Lists nest, since evaluating a value may itself write.

pub mod decimal;
mod item;
mod layout;
mod list;
mod picture;
mod printf;
#[cfg(any(test, feature = "properties"))]
pub mod properties;
#[cfg(test)]
mod tests;
mod x1;

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

pub use self::item::Value;
use self::list::List;
use self::picture::Cell;
pub use self::printf::converted;
use crate::channels::{self, Failure};
use crate::fault::Report;
use crate::text::Str;

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Report::new(message).into()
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

fn with<T>(operation: impl FnOnce(&mut Formats) -> Result<T, Failure>) -> T {
    crate::stack::ensure_room();
    let result = operation(&mut FORMATS.lock().unwrap_or_else(PoisonError::into_inner));
    result.unwrap_or_else(|failure| channels::end(failure))
}

/// Does not end the program if it fails, since the formats may be locked.
fn try_write<T>(channel: i64, compose: impl FnOnce(&mut Vec<u8>) -> T) -> Result<T, Failure> {
    let mut result = None;
    channels::attempt(|channels| channels.write(channel, |out| result = Some(compose(out))))?;
    Ok(result.expect("a write that succeeds has composed its text"))
}

fn write<T>(channel: i64, compose: impl FnOnce(&mut Vec<u8>) -> T) -> T {
    try_write(channel, compose).unwrap_or_else(|failure| channels::end(failure))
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
        Ok(try_write(list.channel, |out| list.put(value, out))?.map_err(str::to_owned)?)
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_open(channel: i64, standard: Str) {
    with(|formats| {
        let standard = formats.picture(standard)?;
        formats.lists.push(List::new(channel, standard));
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_format(format: Str) {
    with(|formats| {
        let cells = formats.picture(format)?;
        formats.list()?.use_format(cells);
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

/// Follows the elements of an array, of which there were `size`.
#[unsafe(no_mangle)]
extern "C" fn algol_list_array_end(size: i64) {
    with(|formats| {
        let list = formats.list()?;
        try_write(list.channel, |out| list.end_array(size == 0, out))
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_list_close() {
    with(|formats| {
        let list = formats.list()?;
        try_write(list.channel, |out| list.finish(out))?;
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
        Ok(try_write(channel, |out| item::write(cells, Value::Real(value), &[], out))?
            .map_err(str::to_owned)?)
    });
}

/// A width or a number of digits that a program has computed, within what is sensible.
fn size(given: i64) -> usize {
    given.clamp(0, 1000) as usize
}
