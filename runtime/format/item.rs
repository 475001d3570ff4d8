//! Writes one value in one item of a format. A number that does not fit widens its field, so that
//! no digit or minus sign is ever lost.

use super::decimal::Decimal;
use super::picture::Cell;
use crate::number::Real;
use crate::text;

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Integer(i64),
    Real(f64),
    Text(&'a [u8]),
}

/// Appends the fixed text of `cells`.
pub fn write_bytes(cells: &[Cell], out: &mut Vec<u8>) {
    out.extend(cells.iter().filter_map(|cell| match cell {
        Cell::Byte(byte) => Some(byte),
        _ => None,
    }));
}

/// `standard` is the item for which `N` stands. Fails if the value is not of the item's kind.
pub fn write(
    item: &[Cell],
    value: Value<'_>,
    standard: &[Cell],
    out: &mut Vec<u8>,
) -> Result<(), &'static str> {
    if let Some(at) = item.iter().position(|cell| *cell == Cell::Standard) {
        write_bytes(&item[..at], out);
        match value {
            Value::Text(bytes) => out.extend(bytes),
            number => write(standard, number, &[], out)?,
        }
        write_bytes(&item[at..], out);
        return Ok(());
    }
    match (value, item.contains(&Cell::Character)) {
        (Value::Text(bytes), true) => write_text(item, bytes, out),
        (Value::Text(_), false) => return Err("the format needs a number here, not text"),
        (_, true) => return Err("the format needs a string here, not a number"),
        (Value::Integer(value), false) => write_number(item, &Decimal::of_integer(value), out),
        (Value::Real(value), false) => match Decimal::of_real(value) {
            Some(decimal) => write_number(item, &decimal, out),
            None => write_unbounded(item, value, out),
        },
    }
    Ok(())
}

fn write_text(item: &[Cell], bytes: &[u8], out: &mut Vec<u8>) {
    let mut characters = text::characters(bytes).map(|(_, spelling)| spelling);
    for cell in item {
        match cell {
            Cell::Byte(byte) => out.push(*byte),
            _ => out.extend(characters.next().unwrap_or(b" ")),
        }
    }
}

fn write_unbounded(item: &[Cell], value: f64, out: &mut Vec<u8>) {
    let start = item.iter().take_while(|cell| !cell.takes_value()).count();
    let end = item.len() - item.iter().rev().take_while(|cell| !cell.takes_value()).count();
    let width = item[start..end].iter().filter(|cell| **cell != Cell::Ten).count();
    let word = Real(value).to_string();
    write_bytes(&item[..start], out);
    out.resize(out.len() + width.saturating_sub(word.len()), b' ');
    out.extend(word.bytes());
    write_bytes(&item[end..], out);
}

fn places(cells: &[Cell]) -> usize {
    cells.iter().filter(|cell| cell.is_digit()).count()
}

fn write_number(item: &[Cell], number: &Decimal, out: &mut Vec<u8>) {
    let before = |cells: &[Cell], mark| cells.iter().take_while(|cell| **cell != mark).count();
    let (mantissa, exponent) = item.split_at(before(item, Cell::Ten));
    let whole = places(&mantissa[..before(mantissa, Cell::Point)]);
    let fraction = places(mantissa) - whole;
    if exponent.is_empty() {
        return write_digits(mantissa, &number.fixed(whole, fraction), number.negative, out);
    }
    let (digits, power) = number.floating(whole, fraction);
    write_digits(mantissa, &digits, number.negative, out);
    write_digits(exponent, &Decimal::of_integer(power).fixed(places(exponent), 0), power < 0, out);
}

/// Fills the positions of `cells` with `digits`, of which there are at least as many.
fn write_digits(cells: &[Cell], digits: &[u8], negative: bool, out: &mut Vec<u8>) {
    let (extra, digits) = digits.split_at(digits.len() - places(cells));
    let is_zero = extra.is_empty() && digits.iter().all(|&digit| digit == b'0');
    let lacks_sign = negative && !is_zero && !cells.iter().any(|it| matches!(it, Cell::Sign(_)));
    let mut digits = digits.iter().copied();
    // Where the sign is while it can still move to the right, and where one was squeezed in.
    let (mut sign, mut squeezed) = (None, None);
    let (mut started, mut leading) = (false, extra.is_empty());
    for &cell in cells {
        if (cell.is_digit() || cell == Cell::Point) && !std::mem::replace(&mut started, true) {
            if lacks_sign {
                (sign, squeezed) = (Some(out.len()), Some(out.len()));
                out.push(b'-');
            }
            out.extend(extra);
        }
        match cell {
            Cell::Byte(byte) => out.push(byte),
            Cell::Sign(plus) => {
                sign = Some(out.len());
                out.push(if negative { b'-' } else { plus });
            }
            Cell::Point => {
                sign = None;
                out.push(b'.');
            }
            Cell::Digit | Cell::Suppressed => {
                let digit = digits.next().unwrap_or(b'0');
                leading &= digit == b'0';
                if leading && cell == Cell::Suppressed {
                    let here = out.len();
                    out.push(b' ');
                    if let Some(at) = &mut sign {
                        out.swap(std::mem::replace(at, here), here);
                    }
                } else {
                    sign = None;
                    out.push(digit);
                }
            }
            Cell::Ten
            | Cell::Character
            | Cell::Standard
            | Cell::Repeat
            | Cell::Again
            | Cell::End => {}
        }
    }
    if let Some(at) = squeezed.filter(|&at| out[at] == b' ') {
        out.remove(at);
    }
}
