//! The gamma function, and the logarithm of its magnitude.
//!
//! Both rest on Stirling's formula in double length, with a rational function for its remainder.
//! Around the logarithm's zeros at 1 and 2 another rational function takes over. Negative arguments
//! are reflected: Γ(x) Γ(-x) = -π / (x sin πx).

use std::f64::consts::PI;

use inkwell::FloatPredicate;

use super::hyperbolic::exp_pair;
use super::lanes::{ROUNDER, Real};
use super::ln::{LN_2_HIGH, LN_2_LOW, quotient, split};
use super::logarithms::ln_pair;
use super::pair::Pair;
use super::rare::{Library, or_library};
use super::sin_cos::sine_in_quadrant;

const PI_PAIR: [f64; 2] = [PI, 1.2246467991473532e-16];
const LN_ROOT_TWO_PI: [f64; 2] = [0.9189385332046728, -3.8782941580672414e-17];
const TWO_THIRDS: [f64; 2] = [2.0 / 3.0, 3.700743415417188e-17];

/// P with 2 artanh s ≈ 2s + 2s³/3 + s⁵ P(s²) for |s| ≤ 0.1716. Error 2^-75.
const ARTANH: [f64; 8] = [
    0.3999999999999998,
    0.28571428571443797,
    0.22222222217804888,
    0.18181818841944095,
    0.15384558570303405,
    0.1333625917302228,
    0.11675884226213996,
    0.11980937107834685,
];

/// N and D with which Stirling's remainder is w/12 + w³ N(w) / D(w), for w = 1/z ≤ 1. Error 2^-64.
const REMAINDER: ([f64; 9], [f64; 10]) = (
    [
        -0.002777777777793808,
        -0.02070853410835304,
        -0.08129429705939091,
        -0.19039093692355322,
        -0.2821122257990682,
        -0.2535126631266318,
        -0.12034349826179802,
        -0.01659086907856391,
        -6.054042236610602e-05,
    ],
    [
        1.0,
        7.455072279703633,
        29.551661191533096,
        70.67075898691843,
        109.78942730811316,
        109.85895974142608,
        68.65989552664482,
        24.496778204158872,
        4.259198319308011,
        0.24777131571185348,
    ],
);

/// N and D with u (u - 1) / ln Γ(1 + u) ≈ 11/8 + 5y/8 + N(y) / D(y), for y = u + ½ from 0 to 2½.
/// Relative error 2^-59.1.
const NEAR_ZEROS: ([f64; 11], [f64; 10]) = (
    [
        -0.0646472097546522,
        -0.07072828719575554,
        0.8837867303678606,
        2.7047006468466996,
        2.8291010608368117,
        0.8609596392046334,
        -0.4075416379140281,
        -0.31928192372597175,
        -0.06612414138724894,
        -0.004540402020580739,
        -7.05060028829273e-05,
    ],
    [
        1.0,
        6.9089927528147275,
        19.26548531154055,
        27.925410111905013,
        22.630552149307913,
        10.296858072746295,
        2.5175234516629383,
        0.2991873013727908,
        0.014129956554117303,
        0.00016300753929763078,
    ],
);

/// Between these magnitudes nothing overflows or underflows on the way.
const LEAST: f64 = 1e-150;
const GREATEST_FOR_GAMMA: f64 = 168.0;
const GREATEST_FOR_LOGARITHM: f64 = 1e15;

/// ln x to about 66 bits, since `gamma` multiplies it by x and takes the exponential.
fn precise_ln<'a, 'ctx>(x: Real<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let (k, m) = split(x);
    let (s, remainder) = quotient(m - 1.0);
    let square = Pair::product(s, s);
    let cube = square * s;
    let cubic = cube * Pair::constant(x.body, TWO_THIRDS);
    let linear = Pair::ordered_sum(k * LN_2_HIGH, s + s);
    // The quotient's error times the slope of 2 artanh is remainder / (1 + s).
    let low = (remainder * (-s + 1.0))
        .mul_add(square.high + 1.0, k.mul_add(LN_2_LOW, linear.low + cubic.low));
    let low = (cube.high * square.high).mul_add(square.high.polynomial(&ARTANH), low);
    Pair::ordered_sum(linear.high, cubic.high).corrected(low).normalized()
}

/// ln Γ(z) for z ≥ 1, given ln z as a normal pair.
fn stirling<'a, 'ctx>(z: Real<'a, 'ctx>, ln: Pair<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let w = z.body.real(1.0) / z;
    let remainder =
        w.mul_add(1.0 / 12.0, w * w * w * w.polynomial(&REMAINDER.0) / w.polynomial(&REMAINDER.1));
    let constant = Pair::constant(z.body, LN_ROOT_TWO_PI);
    let rest = Pair::ordered_sum(-z, constant.high);
    let rest = Pair::sum(rest.high, remainder).corrected(rest.low + constant.low);
    ln * (z - 0.5) + rest
}

/// sin(πx) / π as a normal pair, for |x| below 2^50.
fn sine_over_pi<'a, 'ctx>(x: Real<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let pi = Pair::constant(x.body, PI_PAIR);
    let rounded = x.mul_add(2.0, ROUNDER);
    let r = pi * (rounded - ROUNDER).mul_add(-0.5, x);
    let (sine, sign) = sine_in_quadrant(r, rounded.to_bits());
    sine.normalized().scaled(x.body.real(1.0).times_sign_of(sign)) / pi
}

/// Below 1, Γ(x) = Γ(x + 1) / x.
pub fn gamma<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let (a, one) = (x.abs(), x.body.real(1.0));
    let is_small = a.compare(FloatPredicate::OLT, 1.0);
    let z = Pair::ordered_sum(is_small.select(one, 0.0), a);
    // The slope of ln Γ between 1 and 2, as closely as a rounding error needs it.
    let slope = z.high.polynomial(&[-2.3, 2.1, -0.37]);
    let logarithm = stirling(z.high, precise_ln(z.high)).corrected(z.low * slope);
    let logarithm = Pair::sum(logarithm.high, logarithm.low);
    let exp_over = |exponent, divisor| {
        let (k, exponential) = exp_pair(exponent);
        (exponential / divisor).rounded() * one.times_two_to(k)
    };
    let positive = exp_over(logarithm, is_small.select(a, one).into());
    let is_negative = x.compare(FloatPredicate::OLT, 0.0);
    let usual = x.body.unless(is_negative, positive, || {
        let divisor = sine_over_pi(x) * is_small.select(one, a);
        is_negative.select(exp_over(-logarithm, divisor), positive)
    });
    let rare = a.is_outside(LEAST, GREATEST_FOR_GAMMA) | usual.compare(FloatPredicate::UNO, usual);
    or_library(usual, rare, Library::Extended("tgammal"), &[x])
}

/// ln Γ(1 + u) for u from -½ to 2.
fn near_zeros<'a, 'ctx>(u: Real<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let (body, y) = (u.body, u + 0.5);
    let line = Pair::product(u, body.real(0.625)) + body.real(1.6875);
    let divisor = line.corrected(y.polynomial(&NEAR_ZEROS.0) / y.polynomial(&NEAR_ZEROS.1));
    Pair::sum(u, body.real(-1.0)) * u / divisor.normalized()
}

pub fn lngamma<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let a = x.abs();
    let ln = ln_pair(a).normalized();
    let (is_near, far) = (a.compare(FloatPredicate::OLT, 3.0), stirling(a, ln));
    let of_magnitude = || {
        let is_small = a.compare(FloatPredicate::OLT, 0.5);
        let shift = Pair::select(is_small, -ln, x.body.real(0.0).into());
        Pair::select(is_near, near_zeros(is_small.select(a, a - 1.0)) + shift, far)
    };
    let positive = x.body.unless(is_near, far.rounded(), || of_magnitude().rounded());

    let is_negative = x.compare(FloatPredicate::OLT, 0.0);
    let usual = x.body.unless(is_negative, positive, || {
        let product = sine_over_pi(x) * a;
        let ln = ln_pair(product.high.abs()).normalized().corrected(product.low / product.high);
        let reflected = -(ln + of_magnitude()).rounded();
        // Near a zero the terms cancel. A NaN, which a pole gives too, calls for the library.
        let is_sound = reflected.abs().compare(FloatPredicate::OGT, positive.mul_add(0.125, 0.5));
        is_negative.select(is_sound.select(reflected, f64::NAN), positive)
    });
    let rare =
        a.is_outside(LEAST, GREATEST_FOR_LOGARITHM) | usual.compare(FloatPredicate::UNO, usual);
    or_library(usual, rare, Library::ExtendedWithSign("lgammal_r"), &[x])
}
