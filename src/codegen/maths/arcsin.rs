//! The inverse sine and cosine.
//!
//! Up to ½ a polynomial gives arcsin |x|. Beyond, arcsin |x| = π/2 - 2 arcsin √((1 - |x|) / 2), with
//! the root in double length. Either result is a multiple of π/2 plus a multiple of that polynomial.

use std::f64::consts::FRAC_PI_2;

use inkwell::FloatPredicate;

use super::arctan::HALF_PI_LOW;
use super::lanes::{Mask, Real};
use super::pair::Pair;

/// P with arcsin s ≈ s + s³ P(s²) for |s| ≤ ½. Relative error 2^-59.8.
const TAIL: [f64; 13] = [
    0.16666666666666763,
    0.07499999999970171,
    0.04464285717518995,
    0.030381942680852186,
    0.02237221572730031,
    0.017351599033643163,
    0.013980972793038258,
    0.011397691927793937,
    0.010786960393083394,
    0.0036815372298866374,
    0.021766905488100886,
    -0.021081805202654635,
    0.032679546122664424,
];

/// Whether |x| is beyond ½, and the arcsine of the reduced argument.
fn reduced<'a, 'ctx>(x: Real<'a, 'ctx>) -> (Mask<'a, 'ctx>, Pair<'a, 'ctx>) {
    let is_large = x.abs().compare(FloatPredicate::OGT, 0.5);
    let complement = x.abs().mul_add(-0.5, 0.5);
    let square = is_large.select(complement, x * x);
    let s = Pair::select(is_large, Pair::from(complement).sqrt(), x.abs().into());
    (is_large, Pair { low: (s.high * square).mul_add(square.polynomial(&TAIL), s.low), ..s })
}

/// `quadrants` π/2 + `factor` `angle`.
fn combine<'a, 'ctx>(
    quadrants: Real<'a, 'ctx>,
    factor: Real<'a, 'ctx>,
    angle: Pair<'a, 'ctx>,
) -> Real<'a, 'ctx> {
    let head = Pair::ordered_sum(quadrants * FRAC_PI_2, factor * angle.high);
    head.high + factor.mul_add(angle.low, quadrants.mul_add(HALF_PI_LOW, head.low))
}

pub fn arcsin<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (is_large, angle) = reduced(x);
    let quadrants = is_large.select(x.body.real(1.0), 0.0);
    combine(quadrants, quadrants.mul_add(-3.0, 1.0), angle).with_sign_of(x)
}

pub fn arccos<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (is_large, angle) = reduced(x);
    let sign = x.body.real(1.0).with_sign_of(x);
    combine(is_large.select(-sign + 1.0, 1.0), is_large.select(sign + sign, -sign), angle)
}
