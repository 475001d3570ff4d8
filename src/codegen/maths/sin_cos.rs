//! The sine, the cosine and the tangent.
//!
//! With |x| = n π/2 + r and |r| ≤ π/4, the result is ± sin r or ± cos r. Both are written as
//! a + u v + a r⁴ P(r²), so that each lane picks its coefficients and one polynomial serves all.
//! The rounding errors of r and of the leading sum are recovered and added back.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use inkwell::{FloatPredicate, IntPredicate};

use super::lanes::{Bits, ROUNDER, Real};
use super::pair::Pair;
use super::rare::{Library, or_library};
use super::tables;

/// The greatest argument that is reduced here. It keeps n below 2^23.
const LIMIT: f64 = (1 << 23) as f64;

/// The first 30 bits of `FRAC_PI_2`, so that the product with n is exact.
const HALF_PI_UPPER: f64 = 1.5707963276654482;
/// The 30 bits of π/2 that follow `FRAC_PI_2`.
const HALF_PI_MIDDLE: f64 = 6.12323399409214e-17;
/// The rest of π/2.
const HALF_PI_LOW: f64 = 1.6446256936324258e-26;

/// c, then P, for |r| ≤ 0.7854, by Remez's exchange.
const COEFFICIENTS: [[f64; 7]; 2] = [
    // sin r ≈ r (1 + c r² + r⁴ P(r²)). Relative error 2^-63.2.
    [
        -1.0 / 6.0,
        0.00833333333333304,
        -0.00019841269840959285,
        2.7557319071879832e-06,
        -2.5052070283393012e-08,
        1.6054220483820747e-10,
        -7.384541733044925e-13,
    ],
    // cos r ≈ 1 + c r² + r⁴ P(r²). Relative error 2^-63.9.
    [
        -0.5,
        0.041666666666666595,
        -0.0013888888888873342,
        2.480158728900212e-05,
        -2.755731421705723e-07,
        2.0875705399293658e-09,
        -1.1358749443731774e-11,
    ],
];

pub fn sin<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (r, quadrant) = reduce(x.abs(), 0.0);
    let (value, sign) = sine_in_quadrant(r, quadrant);
    let usual = value.rounded().times_sign_of(sign ^ x.to_bits());
    or_library(usual, x.abs().exceeds(LIMIT), Library::Double("sin"), &[x])
}

pub fn cos<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (r, quadrant) = reduce(x, 1.0);
    let (value, sign) = sine_in_quadrant(r, quadrant);
    or_library(
        value.rounded().times_sign_of(sign),
        x.abs().exceeds(LIMIT),
        Library::Double("cos"),
        &[x],
    )
}

/// The quotient of sin r and cos r, one way or the other, in double length.
pub fn tan<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (r, quadrant) = reduce(x.abs(), 0.0);
    let square = Pair::product(r.high, r.high);
    let (cube, z) = (square * r.high, square.high);
    let [[sixth, odd @ ..], [half, even @ ..]] = COEFFICIENTS;
    let one_less = Pair::ordered_sum(x.body.real(1.0), z * half);
    let low = r.low.mul_add(one_less.high, cube.low * sixth);
    let sine =
        Pair::ordered_sum(r.high, cube.high.mul_add(z.mul_add(z.polynomial(&odd), sixth), low));
    let low = square.low.mul_add(half, (-r.low).mul_add(r.high, one_less.low));
    let cosine = Pair::ordered_sum(one_less.high, (z * z).mul_add(z.polynomial(&even), low));

    // As a comparison of reals, this makes no branches of the choices.
    let sign = x.body.real(1.0).times_sign_of(quadrant << 63);
    let is_odd = sign.compare(FloatPredicate::OLT, z);
    let quotient = Pair::select(is_odd, cosine, sine) / Pair::select(is_odd, sine, cosine);
    let usual = quotient.rounded().times_sign_of((quadrant << 63) ^ x.to_bits());
    or_library(usual, x.abs().exceeds(LIMIT), Library::Extended("tanl"), &[x])
}

/// sin(r + `quadrant` π/2), as a value and a word whose sign bit says whether to negate it.
pub fn sine_in_quadrant<'a, 'ctx>(
    Pair { high: r, low: r_low }: Pair<'a, 'ctx>,
    quadrant: Bits<'a, 'ctx>,
) -> (Pair<'a, 'ctx>, Bits<'a, 'ctx>) {
    let cosine = (quadrant << 63).compare(IntPredicate::NE, 0);
    let [c, tail @ ..] = tables::by_steps("sin.coefficients", &COEFFICIENTS, &[cosine]);

    let square = r * r;
    let a = cosine.select(1.0, r);
    let (u, v) = (a * r, c * r);
    let high = u.mul_add(v, a);
    let low = u.mul_add(v, a - high);
    let slope = cosine.select(-r, square.mul_add(-0.5, 1.0));
    let low = r_low.mul_add(slope, low);
    (
        Pair { high, low: (square * square * a).mul_add(square.polynomial(&tail), low) },
        quadrant << 62,
    )
}

/// r = x - n π/2, and n + `quadrants` in the low bits of a word.
fn reduce<'a, 'ctx>(x: Real<'a, 'ctx>, quadrants: f64) -> (Pair<'a, 'ctx>, Bits<'a, 'ctx>) {
    let rounded = x.mul_add(FRAC_2_PI, ROUNDER + quadrants);
    let n = rounded - (ROUNDER + quadrants);
    // This difference is a real, so neither way of computing it rounds.
    let first = if x.body.fma {
        n.mul_add(-FRAC_PI_2, x)
    } else {
        (x - n * HALF_PI_UPPER) - n * (FRAC_PI_2 - HALF_PI_UPPER)
    };
    let r = n.mul_add(-HALF_PI_MIDDLE, first);
    let lost = n.mul_add(-HALF_PI_MIDDLE, first - r);
    (Pair { high: r, low: n.mul_add(-HALF_PI_LOW, lost) }, rounded.to_bits())
}
