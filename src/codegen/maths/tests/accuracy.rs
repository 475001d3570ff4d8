//! Each function against MPFR: at the special values, where its method changes course or cancels
//! most, and at random. `ALGOL_SAMPLES` sets how many arguments each range gives.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, LN_2, SQRT_2};

use fastrand::Rng;

use super::mpfr::*;
use super::{check_widths, evaluate};
use crate::ir::Intrinsic::{self, *};

const SPECIAL: [f64; 9] =
    [0.0, f64::INFINITY, f64::NAN, 5e-324, f64::MIN_POSITIVE, f64::MAX, 0.5, 1.0, 2.0];

/// The edges and their neighbours, and random arguments from each range, of either sign. Then some
/// that are spread over the exponents: all of them, and those near 0.
fn arguments(edges: &[f64], ranges: &[(f64, f64)], rng: &mut Rng) -> Vec<f64> {
    let samples = std::env::var("ALGOL_SAMPLES").map_or(400, |count| count.parse().unwrap());
    let near = |&edge: &f64| [edge.next_down(), edge, edge.next_up()];
    let mut all: Vec<_> =
        SPECIAL.iter().chain(edges).flat_map(near).flat_map(|x| [x, -x]).collect();
    for _ in 0..samples {
        all.extend(ranges.iter().map(|(from, to)| from + (to - from) * rng.f64()));
        let (edge, sign) = (edges[rng.usize(..edges.len())], if rng.bool() { 1.0 } else { -1.0 });
        all.push(edge + sign * (-50.0 * rng.f64()).exp2());
        all.extend([f64::from_bits(rng.u64(..)), sign * (100.0 * rng.f64() - 60.0).exp2()]);
    }
    all
}

/// `bounds` are in units in the last place, with fused multiply-add and without. A subnormal result
/// is rounded twice.
fn check(function: Intrinsic, bounds: [f64; 2], columns: &[Vec<f64>], exact: Vec<Number>) {
    for (fma, bound) in [true, false].into_iter().zip(bounds) {
        let results = evaluate(function, 1, fma, columns);
        let errors = exact.iter().zip(&results).map(|(exact, &result)| exact.error_of(result));
        let (tiny, normal): (Vec<_>, Vec<_>) =
            errors.zip(0..).partition(|&(_, at)| results[at].is_subnormal());
        for (errors, bound, kind) in
            [(normal, bound, "normal"), (tiny, bound.max(0.9), "subnormal")]
        {
            let Some(&(error, at)) = errors.iter().max_by(|a, b| a.0.total_cmp(&b.0)) else {
                continue;
            };
            let arguments: Vec<_> = columns.iter().map(|column| column[at]).collect();
            let worst = format!("{function:?}, fma {fma}, {kind}: {error:.3} at {arguments:?}");
            println!("{worst}");
            assert!(error < bound, "{worst}, which gives {:?}", results[at]);
        }
    }
    check_widths(function, columns);
}

macro_rules! unary {
    ($($test:ident: $function:ident, $reference:ident, $bounds:expr, $edges:expr, $ranges:expr;)+) => {$(
        #[test]
        fn $test() {
            let arguments = arguments(&$edges, &$ranges, &mut Rng::with_seed(60));
            let exact = arguments.iter().map(|&x| Number::new(x).unary($reference)).collect();
            check($function, $bounds, &[arguments], exact);
        }
    )+};
}

/// The later ones are among the closest that a real comes to a multiple of π/2.
const ANGLES: [f64; 9] = [
    FRAC_PI_4,
    FRAC_PI_2,
    2.0 * FRAC_PI_2,
    45.553093477052,
    91.106186954104,
    321307.9594422229,
    642615.9188844458,
    8388608.0,
    14461176.67027838,
];
const TURNS: [(f64, f64); 4] = [(-1.0, 1.0), (-10.0, 10.0), (-8e6, 8e6), (8e6, 1e9)];
const OCTAVES: [f64; 3] = [1.0, SQRT_2, FRAC_1_SQRT_2];
const POSITIVE: [(f64, f64); 4] = [(0.5, 2.0), (0.999, 1.001), (0.0, 1e3), (0.0, 1e-308)];
const HALVINGS: [f64; 7] =
    [LN_2 / 4.0, LN_2 / 2.0, 18.5, 37.3, 700.0, 709.782712893384, 710.4758600739439];
const GROWTHS: [(f64, f64); 4] = [(-0.6, 0.6), (-2.0, 2.0), (-45.0, 45.0), (-720.0, 720.0)];
const UNIT: [(f64, f64); 3] = [(-1.0, 1.0), (0.1, 0.6), (0.99, 1.0)];
/// The negative ones are zeros of the logarithm, and a pole.
const GAMMAS: [f64; 9] =
    [1.0, 2.0, 3.0, 168.0, 171.6243769563027, 1e15, -2.4570247382208006, -3.955294284858598, -12.0];
const FACTORIALS: [(f64, f64); 5] =
    [(0.0, 1.0), (1.0, 4.0), (0.0, 172.0), (-20.0, 0.0), (-185.0, 0.0)];

unary! {
    exp: Exp, mpfr_exp, [0.6, 0.62], [LN_2 / 16.0, LN_2, 650.0, 709.782712893384, -745.1332191019411], [(-1.0, 1.0), (-708.0, 708.0), (-746.0, -708.0)];
    ln: Ln, mpfr_log, [0.6, 0.7], OCTAVES, POSITIVE;
    sin: Sin, mpfr_sin, [0.65, 0.85], ANGLES, TURNS;
    cos: Cos, mpfr_cos, [0.65, 0.85], ANGLES, TURNS;
    tan: Tan, mpfr_tan, [0.75, 0.8], ANGLES, TURNS;
    arcsin: Arcsin, mpfr_asin, [0.7, 0.7], [0.5, 1.0], UNIT;
    arccos: Arccos, mpfr_acos, [0.7, 0.7], [0.5, 1.0, -1.0], UNIT;
    arctan: Arctan, mpfr_atan, [0.65, 0.65], [0.25, 0.72, 1.39, 4.0], [(-0.3, 0.3), (-1.5, 1.5), (-5.0, 5.0), (-1e3, 1e3)];
    expm1: Expm1, mpfr_expm1, [0.7, 0.7], HALVINGS, GROWTHS;
    sinh: Sinh, mpfr_sinh, [0.75, 0.75], HALVINGS, GROWTHS;
    cosh: Cosh, mpfr_cosh, [0.7, 0.7], HALVINGS, GROWTHS;
    tanh: Tanh, mpfr_tanh, [0.7, 0.7], HALVINGS, GROWTHS;
    log2: Log2, mpfr_log2, [0.7, 0.7], OCTAVES, POSITIVE;
    log10: Log10, mpfr_log10, [0.7, 0.7], OCTAVES, POSITIVE;
    log1p: Log1p, mpfr_log1p, [0.7, 0.7], [-1.0, SQRT_2 - 1.0, FRAC_1_SQRT_2 - 1.0, 1e150], [(-1.0, 2.0), (0.0, 1e3)];
    arsinh: Arsinh, mpfr_asinh, [0.7, 0.7], [0.35, 1e-8, 1e8, 1e16, 1e150], [(-2.0, 2.0), (0.0, 1e3)];
    arcosh: Arcosh, mpfr_acosh, [0.7, 0.7], [1.0, 1.06, 1e8, 1e16, 1e150], [(1.0, 1.2), (1.0, 4.0), (1.0, 1e3)];
    artanh: Artanh, mpfr_atanh, [0.7, 0.7], [0.17, 1.0], UNIT;
    cbrt: Cbrt, mpfr_cbrt, [0.51, 0.51], [1.0, 4.0, 27.0], [(-10.0, 10.0), (0.0, 1e-308)];
    erf: Erf, mpfr_erf, [0.8, 0.6], [1.0 / 256.0, 3.0 / 256.0, 6.0, 1e-290], [(-0.05, 0.05), (-2.0, 2.0), (0.0, 7.0), (0.0, 1e-307)];
    erfc: Erfc, mpfr_erfc, [0.7, 0.7], [0.5886, 26.54, 27.3], [(-1.0, 2.0), (-7.0, 7.0), (0.0, 28.0)];
    gamma: Gamma, mpfr_gamma, [0.9, 1.1], GAMMAS, FACTORIALS;
    lngamma: Lngamma, log_abs_gamma, [0.9, 1.1], GAMMAS, FACTORIALS;
}

fn check_binary(function: Intrinsic, reference: Binary, bounds: [f64; 2]) {
    let rng = &mut Rng::with_seed(60);
    let edges = [0.25, 0.72, 1e-145, 1e-135, 1e145, 1e150];
    let [mut xs, mut ys] =
        [(); 2].map(|()| arguments(&edges, &[(-1.0, 1.0), (0.2, 1.0), (-1e3, 1e3)], rng));
    let special = || SPECIAL.into_iter().chain(edges).flat_map(|x| [x, -x]);
    for (x, y) in special().flat_map(|x| special().map(move |y| (x, y))) {
        xs.push(x);
        ys.push(y);
    }
    let exact = xs.iter().zip(&ys).map(|(&x, &y)| Number::new(x).binary(reference, y)).collect();
    check(function, bounds, &[xs, ys], exact);
}

#[test]
fn arctan2() {
    check_binary(Arctan2, mpfr_atan2, [0.65, 0.65]);
}

#[test]
fn hypot() {
    check_binary(Hypot, mpfr_hypot, [0.51, 0.51]);
}
