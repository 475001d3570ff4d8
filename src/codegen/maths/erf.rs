//! The error function and its complement.
//!
//! `erf` is a short Taylor series around the nearest multiple of 1/128, whose value and slope are
//! in a table. `erfc` is exp(-x²) times a quotient, both in double length.

use std::f64::consts::FRAC_2_SQRT_PI;
use std::sync::LazyLock;

use inkwell::{FloatPredicate, IntPredicate};

use super::hyperbolic::exp_pair;
use super::lanes::{ROUNDER, Real};
use super::pair::Pair;
use super::tables;

const ROWS_PER_UNIT: i128 = 128;
/// From here on, `erf` rounds to 1.
const SATURATION: f64 = 6.0;
/// From here on, `erfc` rounds to 0.
const UNDERFLOW: f64 = 27.3;

/// The value and the slope at each multiple of the step, and then what each of the two lacks.
///
/// The slope g solves g' = -2x g, which gives its Taylor series from one row to the next. The
/// numbers have a fixed point.
static ROWS: LazyLock<Vec<[f64; 4]>> = LazyLock::new(|| {
    const ONE: f64 = (1u128 << 112) as f64;
    let parts = |n: i128| [n as f64 / ONE, (n - n as f64 as i128) as f64 / ONE];
    let (mut value, mut slope) =
        (0, (FRAC_2_SQRT_PI * ONE) as i128 + (1.533545961316588e-17 * ONE) as i128);
    let row = |number: i128| {
        let ([value_high, value_low], [slope_high, slope_low]) = (parts(value), parts(slope));
        let (mut previous, mut term) = (0, std::mem::take(&mut slope));
        for degree in 1..20 {
            slope += term;
            value += term / (degree * ROWS_PER_UNIT);
            (previous, term) =
                (term, -2 * (number * term + previous) / (degree * ROWS_PER_UNIT.pow(2)));
        }
        [value_high, slope_high, value_low, slope_low]
    };
    (0..=SATURATION as i128 * ROWS_PER_UNIT).map(row).collect()
});

pub fn erf<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let rounder = ROUNDER / ROWS_PER_UNIT as f64;
    let a = x.abs().at_most(SATURATION);
    // A NaN must find a row too. It stays in the offset.
    let rounded = a.compare(FloatPredicate::OLT, SATURATION).select(a, SATURATION) + rounder;
    let [value, slope, value_low, slope_low] =
        tables::by_row("erf.rows", &ROWS, rounded.to_bits() & 1023);
    let centre = rounded - rounder;
    let d = a - centre;

    // The mean of exp(-2 centre s - s²) for s from 0 to d, less 1.
    let (t, u) = (centre * d, d * d);
    let in_t = t.polynomial(&[-1.0, 2.0 / 3.0, -1.0 / 3.0, 2.0 / 15.0, -2.0 / 45.0]);
    let in_u = [
        t.polynomial(&[-1.0 / 3.0, 0.5, -0.4, 2.0 / 9.0]),
        u.mul_add(-1.0 / 42.0, t.mul_add(-1.0 / 6.0, 0.1)),
    ];
    let bend = u.mul_add(u.mul_add(in_u[1], in_u[0]), t * in_t);

    let correction = slope.mul_add(bend, slope_low);
    if x.body.fma {
        return (value + slope.mul_add(d, d.mul_add(correction, value_low))).with_sign_of(x);
    }

    // Near zero, the product's own rounding would count in full.
    let high = slope.mul_add(d, value);
    let low = (value - high).residual(-slope, d) + value_low;
    let usual = high + d.mul_add(correction, low);
    // Near the subnormal numbers the low parts would be lost.
    let is_tiny = (a.to_bits() - 1).compare(IntPredicate::ULT, 1e-290_f64.to_bits());
    let mend = || {
        let scale = 2f64.powi(200);
        let product = Pair { high: slope, low: slope_low } * (a * scale);
        is_tiny.select(product.rounded() * scale.recip(), usual)
    };
    x.body.unless(is_tiny, usual, mend).with_sign_of(x)
}

const ROOT_PI: [f64; 2] = [1.772453850905516, -7.666586499825799e-17];
const SHIFT: f64 = 1.25;
/// N and D with exp(-x²) / erfc x ≈ √π x + (c + x N(x) / D(x)) / (x + c), where c is `SHIFT`, for x
/// from 0 to 27.5. Relative error 2^-60.2. The quotient adds a fiftieth at most.
const NUMERATOR: [f64; 11] = [
    0.19490664523749568,
    0.1983130276623681,
    0.04847989130512235,
    -0.051244937228185954,
    -0.05725763492450752,
    -0.029897601121279805,
    -0.010064123652783268,
    -0.002329537449474305,
    -0.0003675420432053165,
    -3.6585796609257104e-05,
    -1.795128428238076e-06,
];
const DENOMINATOR: [f64; 12] = [
    1.0,
    2.5696316302768563,
    3.270178543615876,
    2.681862409306855,
    1.562734814073945,
    0.6767264829240962,
    0.22194225798254105,
    0.0551749099549842,
    0.010219402432798,
    0.001350372968033395,
    0.00011560072105912192,
    4.934747934507063e-06,
];

pub fn erfc<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (body, a) = (x.body, x.abs().at_most(UNDERFLOW));
    let shifted = Pair::sum(a, body.real(SHIFT));
    let small = a * a.polynomial(&NUMERATOR) / a.polynomial(&DENOMINATOR);
    let divisor = (Pair::constant(body, ROOT_PI) * a * shifted + body.real(SHIFT)).corrected(small);
    let (k, exponential) = exp_pair(-Pair::product(a, a));
    let scaled = exponential * shifted / divisor.normalized();

    // 2^k itself may be subnormal.
    let (power, rest) = (body.real(2f64.powi(100)).times_two_to(k), 2f64.powi(-100));
    let complement = Pair::ordered_sum(body.real(2.0), -scaled.high * power * rest);
    let complement = complement.high + (-scaled.low * power).mul_add(rest, complement.low);
    x.compare(FloatPredicate::OLT, 0.0).select(complement, scaled.rounded() * power * rest)
}
