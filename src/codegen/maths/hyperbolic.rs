//! `expm1`, the hyperbolic functions, and the exponential in double length.
//!
//! With x = k ln 2 + r and |r| ≤ ln 2 / 2, each is a combination of powers of two with a series in r.
//! There is no table, whose own errors would show where the terms cancel.

use std::f64::consts::LOG2_E;

use super::lanes::{Bits, ROUNDER, Real};
use super::ln::{LN_2_HIGH, LN_2_LOW};
use super::pair::Pair;
use super::rare::{Library, or_library};

/// P with exp r ≈ 1 + r + r²/2 + r³ P(r) for |r| ≤ 0.3469. Error 2^-61.7, relative to r.
const TAIL: [f64; 10] = [
    0.16666666666666677,
    0.041666666666666685,
    0.008333333333321431,
    0.0013888888888872923,
    0.0001984126988661567,
    2.480158735051092e-05,
    2.7557243724006246e-06,
    2.755725031264242e-07,
    2.5109205124155375e-08,
    2.0922326406518982e-09,
];

/// Up to here no power of two overflows.
const LIMIT: f64 = 700.0;
/// Beyond this, `tanh` rounds to 1.
const SATURATION: f64 = 20.0;

/// k, in the low bits, and r as an exact part and a correction.
fn reduce<'a, 'ctx>(x: Pair<'a, 'ctx>) -> (Bits<'a, 'ctx>, Pair<'a, 'ctx>) {
    let rounded = x.high.mul_add(LOG2_E, ROUNDER);
    let k = rounded - ROUNDER;
    (
        rounded.to_bits(),
        Pair { high: k.mul_add(-LN_2_HIGH, x.high), low: k.mul_add(-LN_2_LOW, x.low) },
    )
}

/// k and exp r - 1, for a normal pair.
fn growth<'a, 'ctx>(x: Pair<'a, 'ctx>) -> (Bits<'a, 'ctx>, Pair<'a, 'ctx>) {
    let (k, Pair { high: r, low: r_low }) = reduce(x);
    let half = r * 0.5;
    let high = r.mul_add(half, r);
    let low = (r * r * r).mul_add(r.polynomial(&TAIL), (r - high).residual(-r, half));
    (k, Pair { high, low: r_low.mul_add(high + low, low + r_low) })
}

/// exp x of a normal pair, as k and a normal pair near 1 that is to be multiplied by 2^k.
pub fn exp_pair<'a, 'ctx>(x: Pair<'a, 'ctx>) -> (Bits<'a, 'ctx>, Pair<'a, 'ctx>) {
    let (k, growth) = growth(x);
    (k, Pair::ordered_sum(x.high.body.real(1.0), growth.high).corrected(growth.low).normalized())
}

/// exp x - 1. `less_one` takes 1 from a power of two.
fn expm1_pair<'a, 'ctx>(
    x: Real<'a, 'ctx>,
    less_one: impl Fn(Real<'a, 'ctx>) -> Pair<'a, 'ctx>,
) -> Pair<'a, 'ctx> {
    let (k, growth) = growth(x.into());
    let power = x.body.real(1.0).times_two_to(k);
    let base = less_one(power);
    // The products with the power are exact.
    let high = power.mul_add(growth.high, base.high);
    let low = power.mul_add(growth.high, base.high - high) + base.low;
    Pair { high, low: power.mul_add(growth.low, low) }
}

pub fn expm1<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let bounded = x.at_least(-2.0 * SATURATION);
    let usual = expm1_pair(bounded, |power| Pair::sum(power, x.body.real(-1.0))).rounded();
    or_library(usual.with_sign_of(x), x.exceeds(LIMIT), Library::Extended("expm1l"), &[x])
}

/// t / (t + 2), where t = exp 2|x| - 1.
pub fn tanh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let bounded = x.abs().at_most(SATURATION);
    // Where the difference is not exact, the quotient hardly depends on t.
    let t = expm1_pair(bounded + bounded, |power| (power - 1.0).into()).normalized();
    (t / (t + x.body.real(2.0))).rounded().with_sign_of(x)
}

pub fn sinh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let usual = hyperbolic(x.abs(), -0.5).with_sign_of(x);
    or_library(usual, x.abs().exceeds(LIMIT), Library::Extended("sinhl"), &[x])
}

pub fn cosh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    or_library(hyperbolic(x.abs(), 0.5), x.abs().exceeds(LIMIT), Library::Extended("coshl"), &[x])
}

/// exp x / 2 + `weight` exp -x, which is even cosh r + odd sinh r.
fn hyperbolic<'a, 'ctx>(x: Real<'a, 'ctx>, weight: f64) -> Real<'a, 'ctx> {
    let (k, Pair { high: r, low: r_low }) = reduce(x.into());
    let (rising, falling) = (x.body.real(0.5).times_two_to(k), x.body.real(weight).over_two_to(k));
    let (even, odd) = (Pair::ordered_sum(rising, falling), Pair::ordered_sum(rising, -falling));

    let square = r * r;
    let [odd_terms, even_terms] = [0, 1].map(|first| {
        square.polynomial(&TAIL.into_iter().skip(first).step_by(2).collect::<Vec<_>>())
    });
    let sinh_less_r = r * square * odd_terms;
    let cosh_less_one = (square * square).mul_add(even_terms, square * 0.5);
    let slope = even.high.mul_add(r + sinh_less_r, odd.high.mul_add(cosh_less_one, odd.high));

    let linear = odd * r;
    let head = Pair::ordered_sum(even.high, linear.high);
    let low = r_low.mul_add(slope, head.low + (linear.low + even.low));
    head.high + even.high.mul_add(cosh_less_one, odd.high.mul_add(sinh_less_r, low))
}
