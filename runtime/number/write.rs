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

/// A number that can be appended to a buffer.
pub trait Spell: Copy {
    fn spell(self, out: &mut Vec<u8>);

    fn spelling(self) -> String {
        let mut text = Vec::new();
        self.spell(&mut text);
        String::from_utf8_lossy(&text).into_owned()
    }
}

impl Spell for i64 {
    fn spell(self, out: &mut Vec<u8>) {
        append(out, format_args!("{self}"));
    }
}

impl Spell for Real {
    fn spell(self, out: &mut Vec<u8>) {
        spell(self.0, Some(DIGITS), out);
    }
}

impl Spell for Exact {
    fn spell(self, out: &mut Vec<u8>) {
        spell(self.0, None, out);
    }
}

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelling())
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelling())
    }
}

fn append(out: &mut Vec<u8>, text: fmt::Arguments<'_>) {
    out.write_fmt(text).expect("a vector takes any text");
}

/// Appends `x` to so many significant digits, or else to as many as it needs. The standard library
/// finds the digits, which are then rearranged where they lie.
fn spell(x: f64, precision: Option<usize>, out: &mut Vec<u8>) {
    out.extend((x.is_sign_negative() && !x.is_nan()).then_some(b'-'));
    if !x.is_finite() {
        return out.extend(if x.is_nan() { b"nan" } else { b"inf" });
    }
    let start = out.len();
    match precision {
        Some(digits) => append(out, format_args!("{:.*e}", digits - 1, x.abs())),
        None => append(out, format_args!("{:e}", x.abs())),
    }
    let ten = out.iter().rposition(|&byte| byte == b'e').expect("an exponent");
    let places = out[ten..]
        .iter()
        .filter(|it| it.is_ascii_digit())
        .fold(0, |n, digit| 10 * n + usize::from(digit - b'0'));
    let is_small = out[ten + 1] == b'-';
    out.truncate(ten);
    while out.len() > start + 1 && out.pop_if(|last| *last == b'0').is_some() {}
    out.pop_if(|last| *last == b'.');

    let has_point = out.len() > start + 1;
    if places >= if is_small { 5 } else { precision.unwrap_or(EXACT_PLACES) } {
        append(out, format_args!("e{}{places:02}", if is_small { '-' } else { '+' }));
    } else if is_small {
        let lead = b"0.000"[..=places].iter().copied().chain([out[start]]);
        out.splice(start..=start + usize::from(has_point), lead);
    } else if out.len() > start + places + 2 {
        out[start + 1..start + places + 2].rotate_left(1);
    } else {
        out.drain(start + 1..start + 1 + usize::from(has_point));
        out.resize(start + places + 1, b'0');
    }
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
