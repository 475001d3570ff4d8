//! Numbers in double length: the unevaluated sum of two reals, by the methods of Dekker and Knuth.
//!
//! A function works in pairs until its last addition, which is then the only rounding that counts
//! in full. A pair is *normal* if its low part is no more than a rounding error of its high part.

use std::ops::{Add, Div, Mul, Neg};

use super::body::Body;
use super::lanes::{Mask, Real};

/// Added to a divisor that may be zero, and otherwise is far larger.
const NEGLIGIBLE: f64 = 1e-300;

#[derive(Clone, Copy)]
pub struct Pair<'a, 'ctx> {
    pub high: Real<'a, 'ctx>,
    pub low: Real<'a, 'ctx>,
}

impl<'a, 'ctx> From<Real<'a, 'ctx>> for Pair<'a, 'ctx> {
    /// LLVM drops the addition of minus zero.
    fn from(high: Real<'a, 'ctx>) -> Self {
        Pair { high, low: high.body.real(-0.0) }
    }
}

impl<'a, 'ctx> Pair<'a, 'ctx> {
    pub fn constant(body: &'a Body<'a, 'ctx>, [high, low]: [f64; 2]) -> Self {
        Pair { high: body.real(high), low: body.real(low) }
    }

    /// Exact and normal.
    pub fn sum(a: Real<'a, 'ctx>, b: Real<'a, 'ctx>) -> Self {
        let high = a + b;
        let from_b = high - a;
        Pair { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    /// The same in fewer steps, given that `a` is zero or a multiple of the last place of `b`.
    pub fn ordered_sum(a: Real<'a, 'ctx>, b: Real<'a, 'ctx>) -> Self {
        let high = a + b;
        Pair { high, low: (a - high) + b }
    }

    pub fn product(a: Real<'a, 'ctx>, b: Real<'a, 'ctx>) -> Self {
        let high = a * b;
        Pair { high, low: (-high).residual(-a, b) }
    }

    pub fn select(test: Mask<'a, 'ctx>, then: Self, otherwise: Self) -> Self {
        Pair {
            high: test.select(then.high, otherwise.high),
            low: test.select(then.low, otherwise.low),
        }
    }

    pub fn rounded(self) -> Real<'a, 'ctx> {
        self.high + self.low
    }

    pub fn normalized(self) -> Self {
        Pair::ordered_sum(self.high, self.low)
    }

    /// With a term that is small beside the high part.
    pub fn corrected(self, by: Real<'a, 'ctx>) -> Self {
        Pair { low: self.low + by, ..self }
    }

    /// Times a power of two, or its negative.
    pub fn scaled(self, by: Real<'a, 'ctx>) -> Self {
        Pair { high: self.high * by, low: self.low * by }
    }

    /// Of a normal pair.
    pub fn sqrt(self) -> Self {
        let high = self.high.sqrt();
        let rest = self.high.residual(high, high) + self.low;
        Pair { high, low: rest / high.mul_add(2.0, NEGLIGIBLE) }
    }
}

impl Neg for Pair<'_, '_> {
    type Output = Self;

    fn neg(self) -> Self {
        Pair { high: -self.high, low: -self.low }
    }
}

impl<T: Into<Self>> Add<T> for Pair<'_, '_> {
    type Output = Self;

    fn add(self, other: T) -> Self {
        let other = other.into();
        Pair::sum(self.high, other.high).corrected(self.low + other.low)
    }
}

impl<'a, 'ctx> Mul<Real<'a, 'ctx>> for Pair<'a, 'ctx> {
    type Output = Self;

    fn mul(self, factor: Real<'a, 'ctx>) -> Self {
        let Pair { high, low } = Pair::product(self.high, factor);
        Pair { high, low: self.low.mul_add(factor, low) }
    }
}

impl Mul for Pair<'_, '_> {
    type Output = Self;

    /// One of the two must be normal.
    fn mul(self, other: Self) -> Self {
        let Pair { high, low } = self * other.high;
        Pair { high, low: self.high.mul_add(other.low, low) }
    }
}

impl Div for Pair<'_, '_> {
    type Output = Self;

    /// The divisor must be normal.
    fn div(self, divisor: Self) -> Self {
        let reciprocal = self.high.body.real(1.0) / divisor.high;
        let high = self.high * reciprocal;
        let rest = self.high.residual(high, divisor.high) + (-high).mul_add(divisor.low, self.low);
        Pair { high, low: rest * reciprocal }
    }
}
