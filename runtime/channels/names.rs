//! File names that are made from a pattern and values, as `run%04d.csv` and 42 make `run0042.csv`.
//!
//! A prelude starts a name, gives it its values, and then uses it. Names nest, since evaluating a
//! value may open a file. Each step is true, so that `fileexists` can be their conjunction.

use std::cell::RefCell;
use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;

use crate::fault::Report;
use crate::format::{Value, converted};
use crate::number::Exact;
use crate::text::Str;

const HELP: &str = "a name takes `%d` or `%04d`, `%g` or `%.2f`, `%s`, `%a` for an argument by its number, and `%%`";
/// No part of a file's name is longer.
const WIDEST: usize = 255;

struct Draft {
    channel: i64,
    pattern: &'static [u8],
    values: Vec<Value<'static>>,
}

thread_local! {
    static DRAFTS: RefCell<Vec<Draft>> = const { RefCell::new(Vec::new()) };
}

#[unsafe(no_mangle)]
extern "C" fn algol_name_start(channel: i64, pattern: Str) -> bool {
    crate::stack::ensure_room();
    let draft = Draft { channel, pattern: pattern.bytes(), values: Vec::new() };
    DRAFTS.with_borrow_mut(|drafts| drafts.push(draft));
    true
}

#[unsafe(no_mangle)]
extern "C" fn algol_name_alone(pattern: Str) -> bool {
    algol_name_start(0, pattern)
}

fn add(value: Value<'static>) -> bool {
    crate::stack::ensure_room();
    DRAFTS
        .with_borrow_mut(|drafts| drafts.last_mut().map(|draft| draft.values.push(value)))
        .is_some()
}

#[unsafe(no_mangle)]
extern "C" fn algol_name_integer(value: i64) -> bool {
    add(Value::Integer(value))
}

#[unsafe(no_mangle)]
extern "C" fn algol_name_real(value: f64) -> bool {
    add(Value::Real(value))
}

#[unsafe(no_mangle)]
extern "C" fn algol_name_string(value: Str) -> bool {
    add(Value::Text(value.bytes()))
}

/// The latest name, and the channel with which it was started.
pub fn finish() -> (i64, PathBuf) {
    let Draft { channel, pattern, values } =
        DRAFTS.with_borrow_mut(Vec::pop).expect("a name is started");
    let name = expand(pattern, &values).unwrap_or_else(|problem| {
        let message = format!("the file name `{}` {problem}", String::from_utf8_lossy(pattern));
        Report::new(message).help(HELP).raise_at_call()
    });
    (channel, OsString::from_vec(name).into())
}

/// Without values, a pattern stands for itself.
fn expand(mut pattern: &[u8], values: &[Value<'_>]) -> Result<Vec<u8>, &'static str> {
    let (mut name, mut unused) = (Vec::new(), values.iter());
    while let Some(at) =
        pattern.iter().position(|&byte| byte == b'%').filter(|_| !values.is_empty())
    {
        name.extend(&pattern[..at]);
        pattern = &pattern[at + 1..];
        let filler = if pattern.starts_with(b"0") { b'0' } else { b' ' };
        let width = count(&mut pattern);
        let digits = pattern.strip_prefix(b".").map(|rest| {
            pattern = rest;
            count(&mut pattern)
        });
        let text = match *pattern.split_off_first().ok_or("ends in the middle of a `%`")? {
            b'%' => b"%".to_vec(),
            letter => spell(letter, digits, *unused.next().ok_or("is given too few values")?)?,
        };
        let (sign, rest) = text.split_at(usize::from(filler == b'0' && text.starts_with(b"-")));
        name.extend([sign, &vec![filler; width.saturating_sub(text.len())], rest].concat());
    }
    name.extend(pattern);
    if unused.next().is_some() { Err("is given too many values") } else { Ok(name) }
}

fn count(text: &mut &[u8]) -> usize {
    let (digits, rest) =
        text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    *text = rest;
    digits.iter().fold(0, |count, digit| (10 * count + usize::from(digit - b'0')).min(WIDEST))
}

fn spell(letter: u8, digits: Option<usize>, value: Value<'_>) -> Result<Vec<u8>, &'static str> {
    Ok(match (letter, value) {
        (b's', Value::Text(text)) => text.to_vec(),
        (b'a', Value::Integer(position)) => crate::arguments::argument(position).to_vec(),
        (b'd' | b's', Value::Integer(integer)) => integer.to_string().into(),
        (b'g' | b's', Value::Real(real)) if digits.is_none() => Exact(real).to_string().into(),
        (b'e' | b'f' | b'g', Value::Integer(integer)) => {
            spell(letter, digits, Value::Real(integer as f64))?
        }
        (b'e' | b'f' | b'g', Value::Real(real)) => converted(letter, digits.unwrap_or(6), real),
        (b'a' | b'd' | b'e' | b'f' | b'g' | b's', _) => {
            return Err("is given a value of the wrong type");
        }
        _ => return Err("has an unknown letter after `%`"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_take_the_places_of_the_conversions() {
        use Value::{Integer, Real, Text};
        let name = |pattern: &str, values: &[Value<'_>]| {
            expand(pattern.as_bytes(), values).map(|name| String::from_utf8(name).unwrap())
        };
        let values = [Text(b"out"), Integer(42), Integer(-7), Real(0.1), Integer(2)];
        assert_eq!(
            name("%s/run%04d_%03d_%g_%.2f%%", &values).unwrap(),
            "out/run0042_-07_0.1_2.00%"
        );
        assert_eq!(name("100%d", &[]).unwrap(), "100%d");
        for (pattern, problem) in [
            ("a", "too many"),
            ("%g%g", "too few"),
            ("%d", "wrong type"),
            ("%x", "unknown"),
            ("%0", "ends"),
        ] {
            assert!(name(pattern, &[Real(1.5)]).unwrap_err().contains(problem), "{pattern}");
        }
    }
}
