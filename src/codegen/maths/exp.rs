//! The exponential function.

use std::f64::consts::LOG2_E;

use inkwell::FloatPredicate;

use super::lanes::{FRACTION_BITS, ROUNDER, Real};
use super::ln::{LN_2_HIGH, LN_2_LOW};

const TAIL: [f64; 10] = [
    0.1666666666666668,
    0.041666666666666366,
    0.008333333333319728,
    0.0013888888889081546,
    0.00019841269890613807,
    2.4801586908759228e-05,
    2.7557239790995878e-06,
    2.7557630344855235e-07,
    2.5110560787921394e-08,
    2.08068455568463e-09,
];

pub fn exp<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let rounded = x.mul_add(LOG2_E, ROUNDER);
    let k = rounded - ROUNDER;
    let r_high = k.mul_add(-LN_2_HIGH, x);
    let r_low = k * -LN_2_LOW;
    let r = r_high + r_low;
    let high = r_high + 1.0;
    let low = r_low.mul_add(high, (-high + 1.0) + r_high);
    let low = (r * r * r).mul_add(r.polynomial(&TAIL), low);
    let y = high + r_high.mul_add(r_high * 0.5, low);
    let k = rounded.to_bits();
    let usual = (y.to_bits() + (k << FRACTION_BITS)).to_real();
    x.body.unless(x.abs().compare(FloatPredicate::UGT, 708.0), usual, || {
        let half = k >> 1;
        let first = (y.to_bits() + (half << FRACTION_BITS)).to_real();
        let second = (((k - half) << FRACTION_BITS) + 1f64.to_bits()).to_real();
        let scaled = x.compare(FloatPredicate::OLT, -746.0).select(0.0, first * second);
        x.compare(FloatPredicate::UGT, 710.0).select(x * f64::MAX, scaled)
    })
}
