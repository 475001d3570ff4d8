//! Reals as `outreal` writes them.

use std::fmt;
use std::io::Write;

const DIGITS: usize = 12;

/// Displays as C's `%.12g` does, but for a NaN, whose sign is not shown since it varies with optimization.
#[derive(Clone, Copy)]
pub struct Real(pub f64);

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_nan() {
            return f.write_str("nan");
        }
        if self.0.is_sign_negative() {
            f.write_str("-")?;
        }
        if self.0.is_infinite() {
            return f.write_str("inf");
        }
        let mut buffer = [0; 32];
        let (digits, exponent) = decimal(self.0.abs(), &mut buffer).ok_or(fmt::Error)?;
        let plain = (-4..DIGITS as i32).contains(&exponent);
        let (whole, fraction) =
            digits.split_at(if plain { (exponent + 1).max(0) as usize } else { 1 });
        let fraction = fraction.trim_end_matches('0');
        if whole.is_empty() {
            f.write_str(&"0.000"[..(1 - exponent) as usize])?;
        } else {
            f.write_str(whole)?;
            f.write_str(if fraction.is_empty() { "" } else { "." })?;
        }
        f.write_str(fraction)?;
        if plain { Ok(()) } else { write!(f, "e{exponent:+03}") }
    }
}

/// The correctly rounded leading digits of `magnitude`, and the power of ten of the first.
fn decimal(magnitude: f64, buffer: &mut [u8; 32]) -> Option<(&str, i32)> {
    let mut rest = &mut buffer[..];
    write!(rest, "{magnitude:.*e}", DIGITS - 1).ok()?;
    let unused = rest.len();
    // The first digit takes the place of the point.
    buffer[1] = buffer[0];
    let (digits, exponent) =
        str::from_utf8(&buffer[1..buffer.len() - unused]).ok()?.split_at(DIGITS);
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
