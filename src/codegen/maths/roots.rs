//! The cube root and the hypotenuse. Each ends with a step of Newton's method on an exact residual,
//! so a root that is a real comes out exactly.

use inkwell::FloatPredicate;

use super::lanes::{FRACTION_BITS, ROUNDER, Real};
use super::pair::Pair;
use super::rare::{Library, or_library};

/// m^(-1/3) for m in [1, 2], to 17 bits.
const INVERSE_ROOT: [f64; 6] = [
    1.7830236975052887,
    -1.5729821604380687,
    1.2534736657771577,
    -0.6045211834461972,
    0.1583196967313589,
    -0.017318885882109836,
];
/// The parabola through 2^(-j/3) at j = -1, 0 and 1.
const THIRDS: [f64; 3] = [1.0, -0.23311026195538673, 0.02681078793948645];

/// With |x| = 2^(3q) a and a = 2^j m, the root is 2^q a^(1/3).
pub fn cbrt<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let bits = x.abs().to_bits();
    let exponent = bits.exponent();
    let rounded = exponent.mul_add(1.0 / 3.0, ROUNDER);
    let (q, j) = (rounded.to_bits(), (rounded - ROUNDER).mul_add(-3.0, exponent));
    let a = x.abs().over_two_to(q + q + q);
    let m = ((bits & ((1 << FRACTION_BITS) - 1)) | 1f64.to_bits()).to_real();

    let rough = m.polynomial(&INVERSE_ROOT) * j.polynomial(&THIRDS);
    let defect = (-a * rough).mul_add(rough * rough, 1.0);
    let inverse = (rough * defect).mul_add(defect.mul_add(2.0 / 9.0, 1.0 / 3.0), rough);
    let root = a * (inverse * inverse);
    let square = Pair::product(root, root);
    let residual = (-root).mul_add(square.low, a.residual(square.high, root));
    let root = residual.mul_add(inverse * inverse * (1.0 / 3.0), root).times_two_to(q);

    let is_nonzero = x.compare(FloatPredicate::UNE, 0.0);
    let rare = x.abs().is_outside(f64::MIN_POSITIVE, f64::MAX) & is_nonzero;
    or_library(is_nonzero.select(root, 0.0).with_sign_of(x), rare, Library::Extended("cbrtl"), &[x])
}

pub fn hypot<'a, 'ctx>(x: Real<'a, 'ctx>, y: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let sum = Pair::product(x, x) + Pair::product(y, y);
    let is_nonzero = (x.to_bits() | y.to_bits()).to_real().compare(FloatPredicate::UNE, 0.0);
    let rare = sum.high.is_outside(1e-270, 1e300) & is_nonzero;
    or_library(sum.sqrt().rounded(), rare, Library::Extended("hypotl"), &[x, y])
}
