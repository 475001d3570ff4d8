//! Numbers as the systems that were written in C or Racket print them.

use std::ffi::{c_char, c_int};

use super::{size, write};
use crate::number::Real;
use crate::text::Str;

unsafe extern "C" {
    fn snprintf(buffer: *mut u8, size: usize, format: *const c_char, ...) -> c_int;
}

/// Room for the largest double with as many decimals as can be asked for.
const LONGEST: usize = 1400;

/// Writes `text` at the right of a field, or at the left if the width is negative.
fn write_padded(channel: i64, width: i64, text: &[u8]) {
    let blanks = vec![b' '; size(width.saturating_abs()).saturating_sub(text.len())];
    let parts = if width < 0 { [text, &blanks] } else { [&blanks, text] };
    write(channel, |out| out.extend(parts.concat()));
}

/// `plus` goes before a number that is not negative.
#[unsafe(no_mangle)]
extern "C" fn algol_write_padded(channel: i64, width: i64, plus: Str, value: i64) {
    let sign = if value < 0 { b"" } else { plus.bytes() };
    write_padded(channel, width, &[sign, value.to_string().as_bytes()].concat());
}

/// As C's conversion `e`, `f` or `g` does.
#[unsafe(no_mangle)]
extern "C" fn algol_write_converted(
    channel: i64,
    conversion: Str,
    width: i64,
    digits: i64,
    x: f64,
) {
    write_padded(channel, width, &converted(conversion.bytes()[0], size(digits), x));
}

pub fn converted(conversion: u8, digits: usize, x: f64) -> Vec<u8> {
    if x.is_nan() {
        return Real(x).to_string().into();
    }
    let format = match conversion {
        b'e' => c"%.*e",
        b'f' => c"%.*f",
        _ => c"%.*g",
    };
    let mut buffer = [0; LONGEST];
    // SAFETY: the format takes an int and a double, and the size is the buffer's.
    let length =
        unsafe { snprintf(buffer.as_mut_ptr(), LONGEST, format.as_ptr(), digits as c_int, x) };
    buffer[..length as usize].to_vec()
}

/// The fewest digits that are read back as `x`, in Racket's spelling.
#[unsafe(no_mangle)]
extern "C" fn algol_write_shortest(channel: i64, x: f64) {
    let text = if !x.is_finite() {
        format!("{}{}.0", if x < 0.0 { "" } else { "+" }, Real(x))
    } else if x != 0.0 && !(1e-7..1e21).contains(&x.abs()) {
        format!("{x:e}")
    } else if x.fract() == 0.0 {
        format!("{x}.0")
    } else {
        x.to_string()
    };
    write_padded(channel, 0, text.as_bytes());
}
