//! The fixed and floating formats of the Electrologica X1, whose signs stay at the left.

use super::decimal::Decimal;
use super::{size, write};
use crate::number::Real;

/// Appends the digits of a whole number, with blanks for its leading zeros.
fn push_whole(digits: &[u8], out: &mut Vec<u8>) {
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    let blanks = zeros.min(digits.len().saturating_sub(1));
    out.resize(out.len() + blanks, b' ');
    out.extend(&digits[blanks..]);
}

fn sign(negative: bool) -> u8 {
    if negative { b'-' } else { b'+' }
}

/// Writes nothing, and says so, if `x` does not fit.
#[unsafe(no_mangle)]
extern "C" fn algol_write_fixt(
    channel: i64,
    signed: bool,
    whole: i64,
    decimals: i64,
    x: f64,
) -> bool {
    let (whole, decimals) = (size(whole), size(decimals));
    let digits = Decimal::of_real(x).map(|number| number.fixed(whole, decimals));
    let Some(digits) = digits.filter(|digits| digits.len() == whole + decimals) else {
        return false;
    };
    write(channel, |out| {
        out.push(if signed { sign(x < 0.0) } else { b' ' });
        push_whole(&digits[..whole], out);
        out.extend((decimals > 0).then_some(b'.'));
        out.extend(&digits[whole..]);
        out.push(b' ');
    });
    true
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_flot(channel: i64, decimals: i64, exponent_digits: i64, x: f64) {
    write(channel, |out| {
        if let Some(number) = Decimal::of_real(x) {
            let (digits, exponent) = number.floating(0, size(decimals).max(1));
            out.extend([sign(number.negative), b'.']);
            out.extend(digits);
            out.extend("⏨".bytes().chain([sign(exponent < 0)]));
            push_whole(&Decimal::of_integer(exponent).fixed(size(exponent_digits).max(1), 0), out);
        } else {
            out.extend(Real(x).to_string().bytes());
        }
        out.push(b' ');
    });
}
