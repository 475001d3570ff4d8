//! Reals as `outreal` and `outexact` write them.

use std::fmt;
use std::io::Write;

const DIGITS: usize = 12;
/// The most places before the point that `Exact` writes without an exponent.
const EXACT_PLACES: usize = 16;

/// Displays as C's `%.12g` does, but for a NaN, whose sign is not shown since it varies with optimization.
#[derive(Clone, Copy)]
pub struct Real(pub f64);

/// Displays the fewest digits that are read back as the same real, laid out likewise.
#[derive(Clone, Copy)]
pub struct Exact(pub f64);

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, self.0, Some(DIGITS))
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, self.0, None)
    }
}

/// Writes `x` to so many significant digits, or else to as many as it needs.
fn display(f: &mut fmt::Formatter<'_>, x: f64, precision: Option<usize>) -> fmt::Result {
    if x.is_nan() {
        return f.write_str("nan");
    }
    if x.is_sign_negative() {
        f.write_str("-")?;
    }
    if x.is_infinite() {
        return f.write_str("inf");
    }
    let mut buffer = [0; 32];
    let (digits, exponent) = decimal(x.abs(), precision, &mut buffer).ok_or(fmt::Error)?;
    let plain = (-4..precision.unwrap_or(EXACT_PLACES) as i32).contains(&exponent);
    let places = if plain { (exponent + 1).max(0) as usize } else { 1 };
    let (whole, fraction) = digits.split_at(places.min(digits.len()));
    let fraction = fraction.trim_end_matches('0');
    if whole.is_empty() {
        f.write_str(&"0.000"[..(1 - exponent) as usize])?;
    } else {
        f.write_str(whole)?;
        (whole.len()..places).try_for_each(|_| f.write_str("0"))?;
        f.write_str(if fraction.is_empty() { "" } else { "." })?;
    }
    f.write_str(fraction)?;
    if plain { Ok(()) } else { write!(f, "e{exponent:+03}") }
}

/// The correctly rounded leading digits of `magnitude`, and the power of ten of the first.
fn decimal(magnitude: f64, precision: Option<usize>, buffer: &mut [u8; 32]) -> Option<(&str, i32)> {
    let mut rest = &mut buffer[..];
    match precision {
        Some(digits) => write!(rest, "{magnitude:.*e}", digits - 1).ok()?,
        None => write!(rest, "{magnitude:e}").ok()?,
    }
    let unused = rest.len();
    // The first digit takes the place of the point.
    let start = usize::from(buffer[1] == b'.');
    buffer[start] = buffer[0];
    let text = str::from_utf8(&buffer[start..buffer.len() - unused]).ok()?;
    let (digits, exponent) = text.split_at(text.bytes().rposition(|byte| byte == b'e')?);
    Some((digits, exponent[1..].parse().ok()?))
}

#[cfg(test)]
mod tests {
    use std::ffi::{CStr, c_char, c_int};

    use super::*;

    unsafe extern "C" {
        fn snprintf(buffer: *mut u8, size: usize, format: *const c_char, ...) -> c_int;
    }

    fn printf(x: f64) -> String {
        let mut buffer = [0; 40];
        // SAFETY: the format takes one double, and the size is the buffer's.
        unsafe { snprintf(buffer.as_mut_ptr(), buffer.len(), c"%.12g".as_ptr(), x) };
        CStr::from_bytes_until_nul(&buffer).unwrap().to_str().unwrap().to_owned()
    }

    #[test]
    fn exact_reals_are_short_and_read_back() {
        let reals = [0.1, -0.0, 1500.0, 1e15, 1e16, 1.25e-4, 1e-5, 5e-324, 0.1 + 0.2, 1e23];
        assert_eq!(
            reals.map(|x| Exact(x).to_string()).join(" "),
            "0.1 -0 1500 1000000000000000 1e+16 0.000125 1e-05 5e-324 0.30000000000000004 1e+23"
        );
        let scattered =
            (1..20_000_u64).map(|n| f64::from_bits(n.wrapping_mul(0x9e37_79b9_7f4a_7c15)));
        for x in scattered.filter(|x| !x.is_nan()) {
            assert_eq!(Exact(x).to_string().parse(), Ok(x));
        }
    }

    #[test]
    fn reals_are_written_as_printf_writes_them() {
        let edges = [
            0.0,
            -0.0,
            1e-4,
            9.9999999999995e-5,
            1e12,
            999999999999.5,
            5e-324,
            f64::MAX,
            f64::NEG_INFINITY,
        ];
        let scattered =
            (1..20_000_u64).map(|n| f64::from_bits(n.wrapping_mul(0x9e37_79b9_7f4a_7c15)));
        let everyday =
            (-20..20).flat_map(|power| [1.0, 1.25, 1.0 / 3.0].map(|x| x * 10_f64.powi(power)));
        let ties = (0..100).flat_map(|n| [1e11 + f64::from(n) + 0.5, 1e12 + f64::from(n) * 5.0]);
        for x in
            edges.into_iter().chain(scattered).chain(everyday).chain(ties).filter(|x| !x.is_nan())
        {
            assert_eq!(Real(x).to_string(), printf(x));
        }
        assert_eq!(Real(-f64::NAN).to_string(), "nan");
    }
}
