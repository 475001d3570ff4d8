//! The exponential function.
//!
//! With x = (8k + j) ln 2 / 8 + r and |r| ≤ ln 2 / 16, exp x = 2^k 2^(j/8) exp r. The eight powers
//! fill one AVX-512 register. What is added to the power is under a twentieth of it, so that only
//! the last rounding counts in full. A subnormal result is rounded once more.

use std::f64::consts::{LOG2_E, SQRT_2};

use inkwell::FloatPredicate;

use super::lanes::{ROUNDER, Real};
use super::ln::{LN_2_HIGH, LN_2_LOW};
use super::tables;

/// 2^(j/8) rounded, and what that lacks, relative to it.
const POWERS: [[f64; 2]; 8] = [
    [1.0, 0.0],
    [1.0905077326652577, -2.7939114859515733e-17],
    [1.189207115002721, 3.3484623336251524e-17],
    [1.2968395546510096, 1.9572585293112036e-17],
    [SQRT_2, -6.835808657661922e-17],
    [1.5422108254079407, 5.1548301170786783e-17],
    [1.681792830507429, 4.875160526227062e-17],
    [1.8340080864093424, 1.790126907604513e-17],
];

/// P with exp r ≈ 1 + r + r² P(r) for |r| ≤ 0.0434, by Remez's exchange. Relative error 2^-57.6.
const TAIL: [f64; 6] = [
    0.50000000000003,
    0.1666666666666693,
    0.04166666657145336,
    0.008333333388109999,
    0.0013889772758684325,
    0.00019838763556568944,
];

/// Up to here 2^k is a normal real, and no product with it that matters underflows.
const LIMIT: f64 = 650.0;

pub fn exp<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let rounded = x.mul_add(8.0 * LOG2_E, ROUNDER);
    let eighths = rounded - ROUNDER;
    let r_high = eighths.mul_add(-LN_2_HIGH / 8.0, x);
    let r_low = eighths * (-LN_2_LOW / 8.0);
    let r = r_high + r_low;

    // The bits of `ROUNDER` above k are shifted out wherever k is used.
    let (k, j) = (rounded.to_bits() >> 3, rounded.to_bits() & 7);
    let [power, power_error] = tables::by_index("exp.powers", &POWERS, j);
    let growth = r_high + (r * r).mul_add(r.polynomial(&TAIL), r_low + power_error);
    let scaled_by = |k| {
        let scale = power.times_two_to(k);
        scale.mul_add(growth, scale)
    };

    // Underflow to zero is common in real programs, so this path works on all lanes at once too.
    x.body.unless(x.abs().exceeds(LIMIT), scaled_by(k), || {
        let half = k >> 1;
        let finite = scaled_by(half) * x.body.real(1.0).times_two_to(k - half);
        let bounded = x.compare(FloatPredicate::OLT, -746.0).select(0.0, finite);
        // The product is infinite, or NaN if x is.
        x.compare(FloatPredicate::UGT, 710.0).select(x * f64::MAX, bounded)
    })
}
