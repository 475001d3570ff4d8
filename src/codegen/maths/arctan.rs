//! The inverse tangent.
//!
//! For x ≥ 0, arctan x = arctan(p/q) + arctan t, where t = (q x - p) / (q + p x). The ratio p/q is
//! one of 0, ½, 1, 2 and ∞, which keeps |t| ≤ ¼ and makes the products and the numerator exact.
//! The rounding errors of t and of the leading sum are recovered and added back.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use inkwell::FloatPredicate;

use super::lanes::Real;
use super::rare::or_library;
use super::tables;

/// The arguments at which one ratio gives way to the next.
const BREAKS: [f64; 4] = [0.25, 0.72, 1.39, 4.0];

/// p, q, and arctan(p/q) as a sum of two reals.
const RATIOS: [[f64; 4]; 5] = [
    [0.0, 1.0, 0.0, 0.0],
    [0.5, 1.0, 0.4636476090008061, 2.2698777452961687e-17],
    [1.0, 1.0, FRAC_PI_4, 3.061616997868383e-17],
    [1.0, 0.5, 1.1071487177940904, 9.40447137356638e-17],
    [1.0, 0.0, FRAC_PI_2, 6.123233995736766e-17],
];

/// P with arctan t ≈ t + t³ P(t²) for |t| ≤ ¼, by Remez's exchange. Relative error 2^-57.5.
const TAIL: [f64; 8] = [
    -0.33333333333332543,
    0.19999999999587795,
    -0.14285714212156075,
    0.11111104753973847,
    -0.09090604366495925,
    0.0768375536344997,
    -0.06526068333213667,
    0.0460887010823976,
];

pub fn arctan<'a, 'ctx>(signed: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let x = signed.abs();
    let steps = BREAKS.map(|from| x.compare(FloatPredicate::OGT, from));
    let [p, q, angle, angle_low] = tables::by_steps("arctan.ratios", &RATIOS, &steps);

    let numerator = q.mul_add(x, -p);
    let denominator = p.mul_add(x, q);
    let denominator_low = p.mul_add(x, q - denominator);
    let reciprocal = x.body.real(1.0) / denominator;
    let t = numerator * reciprocal;
    let remainder = (-t).mul_add(denominator_low, numerator.residual(t, denominator));

    let high = angle + t;
    let low = remainder.mul_add(reciprocal, ((angle - high) + t) + angle_low);
    let square = t * t;
    let usual = high + (t * square).mul_add(square.polynomial(&TAIL), low);

    // Infinite or NaN.
    let rare = x.compare(FloatPredicate::UGT, f64::MAX);
    or_library(usual.times_sign_of(signed.to_bits()), rare, "atan", signed)
}
