//! The digits of a number, from which a prelude builds its system's layouts. Signs are left to it.

use crate::environment::write;
use crate::format::decimal::Decimal;
use crate::number::Real;

/// More places than any double has digits for.
const MAX_PLACES: i64 = 400;

fn places(given: i64) -> usize {
    given.clamp(0, MAX_PLACES) as usize
}

fn with_point(digits: Vec<u8>, decimals: usize) -> String {
    let mut text: String = digits.into_iter().map(char::from).collect();
    if decimals > 0 {
        text.insert(text.len() - decimals, '.');
    }
    text
}

/// The magnitude of `x` with at least `whole` digits before the point; or the name of what is no number.
pub fn fixed(x: f64, whole: usize, decimals: usize) -> String {
    match Decimal::of_real(x) {
        Some(number) => with_point(number.fixed(whole, decimals), decimals),
        None => Real(x.abs()).to_string(),
    }
}

/// The same with just `whole` digits there, and the exponent that goes with that.
pub fn floating(x: f64, whole: usize, decimals: usize) -> (String, i64) {
    let Some(number) = Decimal::of_real(x) else { return (fixed(x, 0, 0), 0) };
    let (digits, exponent) = number.floating(whole, decimals);
    (with_point(digits, decimals), exponent)
}

/// How many characters `algol_write_fixed` writes.
#[unsafe(no_mangle)]
extern "C" fn algol_fixed_width(whole: i64, decimals: i64, x: f64) -> i64 {
    fixed(x, places(whole), places(decimals)).len() as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_fixed(channel: i64, whole: i64, decimals: i64, x: f64) {
    write(channel, fixed(x, places(whole), places(decimals)).as_bytes());
}

/// Gives the exponent.
#[unsafe(no_mangle)]
extern "C" fn algol_write_mantissa(channel: i64, whole: i64, decimals: i64, x: f64) -> i64 {
    let (mantissa, exponent) = floating(x, places(whole), places(decimals));
    write(channel, mantissa.as_bytes());
    exponent
}
