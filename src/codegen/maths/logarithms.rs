//! The functions that are a logarithm in double length, rounded once: those of other bases, `log1p`,
//! and the inverse hyperbolic functions.

use std::f64::consts::{LOG2_E, LOG10_E};

use inkwell::FloatPredicate;

use super::lanes::Real;
use super::ln::{from_quotient, quotient, split};
use super::pair::Pair;
use super::rare::{Library, or_library};

/// Up to here squares do not overflow.
const LIMIT: f64 = 1e150;

/// ln x of a normal, positive real, to about 57 bits.
pub fn ln_pair<'a, 'ctx>(x: Real<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let (k, m) = split(x);
    let (s, remainder) = quotient(m - 1.0);
    from_quotient(k, s, remainder)
}

/// ln(1 + u) of a normal pair.
fn log1p_pair<'a, 'ctx>(u: Pair<'a, 'ctx>) -> Pair<'a, 'ctx> {
    let sum = u + u.high.body.real(1.0);
    let (k, m) = split(sum.high);
    // 2^-k, from the difference of the exponents.
    let scale = (m.to_bits() - sum.high.to_bits() + 1f64.to_bits()).to_real();
    let reduced = Pair { high: m - 1.0, low: sum.low * scale };
    let f = Pair::select(k.compare(FloatPredicate::OEQ, 0.0), u, reduced);
    let (s, remainder) = quotient(f.high);
    from_quotient(k, s, f.low.mul_add(-s + 1.0, remainder))
}

fn in_base<'a, 'ctx>(x: Real<'a, 'ctx>, factor: [f64; 2], name: &'static str) -> Real<'a, 'ctx> {
    let usual = (ln_pair(x) * Pair::constant(x.body, factor)).rounded();
    or_library(usual, x.is_outside(f64::MIN_POSITIVE, f64::MAX), Library::Extended(name), &[x])
}

pub fn log2<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    in_base(x, [LOG2_E, 2.0355273740931033e-17], "log2l")
}

pub fn log10<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    in_base(x, [LOG10_E, 1.098319650216765e-17], "log10l")
}

pub fn log1p<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let usual = log1p_pair(x.into()).rounded().with_sign_of(x);
    let rare = (x + 1.0).is_outside(f64::MIN_POSITIVE, LIMIT);
    or_library(usual, rare, Library::Extended("log1pl"), &[x])
}

/// ln(1 + |x| + (√(1 + x²) - 1)).
pub fn arsinh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let root = (Pair::product(x, x) + x.body.real(1.0)).sqrt();
    let u = Pair { high: root.high - 1.0, ..root } + x.abs();
    let usual = log1p_pair(u.normalized()).rounded().with_sign_of(x);
    or_library(usual, x.abs().exceeds(LIMIT), Library::Extended("asinhl"), &[x])
}

/// ln(1 + (x - 1) + √(x² - 1)).
pub fn arcosh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    // Where x - 1 is not exact, the logarithm is too large to show it.
    let less_one = x - 1.0;
    let u = (Pair::sum(x, x.body.real(1.0)) * less_one).sqrt() + less_one;
    or_library(log1p_pair(u).rounded(), x.is_outside(1.0, LIMIT), Library::Extended("acoshl"), &[x])
}

/// ln(1 + 2|x| / (1 - |x|)) / 2.
pub fn artanh<'a, 'ctx>(x: Real<'a, 'ctx>) -> Real<'a, 'ctx> {
    let a = x.abs();
    let u = Pair::from(a + a) / Pair::ordered_sum(x.body.real(1.0), -a);
    let usual = (log1p_pair(u).rounded() * 0.5).with_sign_of(x);
    or_library(usual, a.exceeds(1f64.next_down()), Library::Extended("atanhl"), &[x])
}
