//! The natural logarithm.
//!
//! With x = 2^k m and m in [√½, √2), ln x = k ln 2 + 2 artanh s, where s = (m - 1) / (m + 1).
//! The rounding errors of the quotient and of the leading sum are recovered and added back.

use std::f64::consts::FRAC_1_SQRT_2;

use super::lanes::{FRACTION_BITS, Real};
use super::pair::Pair;
use super::rare::{Library, or_library};

/// ln 2 to 39 bits, so that its product with an integer below 2^14 is exact.
pub const LN_2_HIGH: f64 = 0.6931471805601177;
/// The rest of ln 2.
pub const LN_2_LOW: f64 = -1.7239444525614835e-13;

/// P with 2 artanh s ≈ 2s + s³ P(s²) for |s| ≤ 0.1716, by Remez's exchange. Relative error 2^-59.5.
const ARTANH: [f64; 7] = [
    0.6666666666666734,
    0.3999999999941628,
    0.2857142874216305,
    0.22222198586942749,
    0.1818356397714455,
    0.15314051923289995,
    0.14795999673135085,
];

pub fn ln<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (k, m) = split(x);
    let f = m - 1.0;
    let s = f / (m + 1.0);
    let usual = from_quotient(k, s, (-s).mul_add(f, f - (s + s))).rounded();
    or_library(usual, x.is_outside(f64::MIN_POSITIVE, f64::MAX), Library::Double("log"), &[x])
}

/// k and m, of a normal and positive real.
pub fn split<'a, 'ctx>(x: Real<'a, 'ctx>) -> (Real<'a, 'ctx>, Real<'a, 'ctx>) {
    // The offset carries into the exponent exactly where the significand reaches √2.
    let least_m = FRAC_1_SQRT_2.to_bits();
    let offset = x.to_bits() + (1f64.to_bits() - least_m);
    (offset.exponent(), ((offset & ((1 << FRACTION_BITS) - 1)) + least_m).to_real())
}

/// s = f / (2 + f), and the remainder of that division in full on any target.
pub fn quotient<'a, 'ctx>(f: Real<'a, 'ctx>) -> (Real<'a, 'ctx>, Real<'a, 'ctx>) {
    let s = f / (f + 2.0);
    (s, (f - (s + s)).residual(s, f))
}

/// k ln 2 + 2 artanh s, where s is a quotient that left `remainder`.
pub fn from_quotient<'a, 'ctx>(
    k: Real<'a, 'ctx>,
    s: Real<'a, 'ctx>,
    remainder: Real<'a, 'ctx>,
) -> Pair<'a, 'ctx> {
    // The quotient lacks remainder / (2 + f), and 2 / (2 + f) = 1 - s. The slope of artanh adds
    // 3% to that at most, which is neglected.
    let Pair { high, low } = Pair::ordered_sum(k * LN_2_HIGH, s + s);
    let low = remainder.mul_add(-s + 1.0, k.mul_add(LN_2_LOW, low));
    let square = s * s;
    Pair { high, low: (s * square).mul_add(square.polynomial(&ARTANH), low) }
}
