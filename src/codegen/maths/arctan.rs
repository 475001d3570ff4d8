//! The inverse tangent, of a real or of a ratio.
//!
//! For x ≥ 0, arctan x = arctan(p/q) + arctan t, where t = (q x - p) / (q + p x). The ratio p/q is
//! one of 0, ½, 1, 2 and ∞, which keeps |t| ≤ ¼ and makes the products and the numerator exact.
//! The rounding errors of t and of the leading sum are recovered and added back.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use inkwell::{FloatPredicate, IntPredicate};

use super::lanes::Real;
use super::pair::Pair;
use super::rare::{Library, or_library};
use super::tables;

/// What `FRAC_PI_2` lacks.
pub const HALF_PI_LOW: f64 = 6.123233995736766e-17;

/// The arguments at which one ratio gives way to the next.
const BREAKS: [f64; 4] = [0.25, 0.72, 1.39, 4.0];

/// p, q, and arctan(p/q) as a sum of two reals.
const RATIOS: [[f64; 4]; 5] = [
    [0.0, 1.0, 0.0, 0.0],
    [0.5, 1.0, 0.4636476090008061, 2.2698777452961687e-17],
    [1.0, 1.0, FRAC_PI_4, 3.061616997868383e-17],
    [1.0, 0.5, 1.1071487177940904, 9.40447137356638e-17],
    [1.0, 0.0, FRAC_PI_2, HALF_PI_LOW],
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
    let denominator = Pair { high: denominator, low: p.mul_add(x, q - denominator) };
    let usual = beyond(Pair { high: angle, low: angle_low }, numerator, denominator);
    let rare = x.exceeds(f64::MAX);
    or_library(usual.times_sign_of(signed.to_bits()), rare, Library::Double("atan"), &[signed])
}

/// `angle` + arctan t, where t is the quotient of the others.
fn beyond<'a, 'ctx>(
    angle: Pair<'a, 'ctx>,
    numerator: Real<'a, 'ctx>,
    denominator: Pair<'a, 'ctx>,
) -> Real<'a, 'ctx> {
    let reciprocal = numerator.body.real(1.0) / denominator.high;
    let t = numerator * reciprocal;
    let remainder = (-t).mul_add(denominator.low, numerator.residual(t, denominator.high));

    let Pair { high, low } = Pair::ordered_sum(angle.high, t).corrected(angle.low);
    let low = remainder.mul_add(reciprocal, low);
    let square = t * t;
    high + (t * square).mul_add(square.polynomial(&TAIL), low)
}

/// The first three of `RATIOS`, in which q is 1. The angles are multiples of 2^-50, like `FRAC_PI_2`,
/// so that their sums with multiples of it are exact.
const OCTANT: [[f64; 3]; 3] = [
    [0.0, 0.0, 0.0],
    [0.5, 0.46364760900080615, -3.281237377829614e-17],
    [1.0, FRAC_PI_4, HALF_PI_LOW / 2.0],
];

/// Between these magnitudes no quotient or remainder overflows or underflows.
const LEAST: f64 = 1e-145;
const GREATEST: f64 = 1e145;

/// The lesser magnitude over the greater gives an angle in the first octant. The result's magnitude
/// is that of this angle plus or minus a multiple of π/2.
pub fn arctan2<'a, 'ctx>(y: Real<'a, 'ctx>, x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (across, up) = (x.abs(), y.abs());
    let is_steep = up.compare(FloatPredicate::OGT, across);
    let (lesser, greater) = (is_steep.select(across, up), is_steep.select(up, across));
    let steps = [0, 1].map(|at| lesser.compare(FloatPredicate::OGT, greater * BREAKS[at]));
    let [p, angle, angle_low] = tables::by_steps("arctan2.ratios", &OCTANT, &steps);

    // 0 or -2 near the x axis, and -1 or 1 near the y axis, as x is positive or negative.
    let sign = x.body.real(1.0).with_sign_of(x);
    let quadrants = is_steep.select(-sign, sign - 1.0);
    let angle = Pair {
        high: quadrants.mul_add(FRAC_PI_2, angle),
        low: quadrants.mul_add(HALF_PI_LOW, angle_low),
    };
    let denominator = p.mul_add(lesser, greater);
    let denominator = Pair { high: denominator, low: p.mul_add(lesser, greater - denominator) };
    let usual = beyond(angle, (-p).mul_add(greater, lesser), denominator).with_sign_of(y);

    let is_tiny = (lesser.to_bits() - 1).compare(IntPredicate::ULT, LEAST.to_bits());
    or_library(
        usual,
        greater.is_outside(LEAST, GREATEST) | is_tiny,
        Library::Extended("atan2l"),
        &[y, x],
    )
}
