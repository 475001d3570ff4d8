//! Strings that can be kept in variables. Each has a number, equal ones the same, and the empty one 0.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use crate::fault::Report;
use crate::text::{self, Str};

struct Texts {
    /// From number 1 on.
    all: Vec<&'static [char]>,
    numbers: BTreeMap<&'static [char], i64>,
}

static TEXTS: Mutex<Texts> = Mutex::new(Texts { all: Vec::new(), numbers: BTreeMap::new() });

fn number_of(text: Vec<char>) -> i64 {
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = texts.numbers.get(&*text).copied().or(text.is_empty().then_some(0)) {
        return known;
    }
    let text = &*text.leak();
    texts.all.push(text);
    let number = texts.all.len() as i64;
    texts.numbers.insert(text, number);
    number
}

fn text_of(number: i64) -> &'static [char] {
    let texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts.all.get(number.wrapping_sub(1) as usize).copied().unwrap_or_default()
}

/// The characters from `first` to `last`, counted from 1.
fn slice(number: i64, first: i64, last: i64) -> &'static [char] {
    let text = text_of(number);
    text.get(first.wrapping_sub(1) as usize..last as usize).unwrap_or_else(|| {
        let length = text.len();
        Report::new(format!(
            "there are no characters {first} to {last} in a string of length {length}"
        ))
        .raise_at_call()
    })
}

#[unsafe(no_mangle)]
extern "C" fn algol_text(string: Str) -> i64 {
    number_of(text::characters(string.bytes()).map(|(c, _)| c).collect())
}

#[unsafe(no_mangle)]
extern "C" fn algol_text_length(number: i64) -> i64 {
    text_of(number).len() as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_text_code(number: i64, position: i64) -> i64 {
    u32::from(slice(number, position, position)[0]).into()
}

#[unsafe(no_mangle)]
extern "C" fn algol_text_slice(number: i64, first: i64, last: i64) -> i64 {
    number_of(slice(number, first, last).to_vec())
}

#[unsafe(no_mangle)]
extern "C" fn algol_text_join(first: i64, second: i64) -> i64 {
    number_of([text_of(first), text_of(second)].concat())
}

/// The code of the capital of a letter; any other code as it is.
#[unsafe(no_mangle)]
extern "C" fn algol_capital(code: i64) -> i64 {
    let letter = u32::try_from(code).ok().and_then(char::from_u32);
    let capital = letter.map(char::to_uppercase).filter(|it| it.len() == 1);
    capital.and_then(|mut it| it.next()).map_or(code, |c| u32::from(c).into())
}
