//! The remainder of reals that has the sign of the divisor. It is exact, but where the divisor must
//! be added to a remainder of the other sign: that sum is rounded.

use inkwell::FloatPredicate;

use super::lanes::{FRACTION_BITS, Real};

/// Below this, a rounded quotient is off by less than one.
const LIMIT: f64 = (1u64 << FRACTION_BITS) as f64;

pub fn modulo<'a, 'ctx>(a: Real<'a, 'ctx>, b: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let with_sign_of_b = |remainder: Real<'a, 'ctx>| {
        let opposed = remainder.times_sign_of(b.to_bits()).compare(FloatPredicate::OLT, 0.0);
        opposed.select(remainder + b, remainder).with_sign_of(b)
    };
    if !a.body.fma {
        return with_sign_of_b(a % b);
    }
    let quotient = a / b;
    let remainder = (-quotient.floor()).mul_add(b, a);
    let rare = quotient.abs().compare(FloatPredicate::UGE, LIMIT)
        | remainder.compare(FloatPredicate::UNO, remainder);
    with_sign_of_b(a.body.unless(rare, remainder, || rare.select(a % b, remainder)))
}
