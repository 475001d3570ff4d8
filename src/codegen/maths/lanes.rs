//! Arithmetic on all lanes at once: values whose operators emit LLVM instructions.
//!
//! No instruction carries a fast-math flag, so LLVM keeps every rounding where it is written.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Rem, Shl, Shr, Sub};

use inkwell::values::BasicValueEnum;
use inkwell::{FloatPredicate, IntPredicate};

use super::body::{Body, built, call, intrinsic};

/// Adding this to a real below 2^51 rounds it to an integer, held in the low bits of the sum.
pub const ROUNDER: f64 = (3u64 << 51) as f64;
/// The number of bits in a real's fraction field.
pub const FRACTION_BITS: u64 = 52;
/// The sign bit of a real.
pub const SIGN: u64 = 1 << 63;

/// A real in each lane.
#[derive(Clone, Copy)]
pub struct Real<'a, 'ctx> {
    pub body: &'a Body<'a, 'ctx>,
    pub value: BasicValueEnum<'ctx>,
}

/// An unsigned, wrapping 64-bit integer in each lane.
#[derive(Clone, Copy)]
pub struct Bits<'a, 'ctx> {
    pub body: &'a Body<'a, 'ctx>,
    pub value: BasicValueEnum<'ctx>,
}

/// A truth value in each lane.
#[derive(Clone, Copy)]
pub struct Mask<'a, 'ctx> {
    pub body: &'a Body<'a, 'ctx>,
    pub value: BasicValueEnum<'ctx>,
}

/// What may stand for lanes of type `T`: such lanes, or a constant for all of them.
pub trait Operand<'ctx, T>: Copy {
    fn lanes(self, body: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx>;
}

impl<'ctx> Operand<'ctx, f64> for Real<'_, 'ctx> {
    fn lanes(self, _: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx> {
        self.value
    }
}

impl<'ctx> Operand<'ctx, f64> for f64 {
    fn lanes(self, body: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx> {
        body.real(self).value
    }
}

impl<'ctx> Operand<'ctx, u64> for Bits<'_, 'ctx> {
    fn lanes(self, _: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx> {
        self.value
    }
}

impl<'ctx> Operand<'ctx, u64> for u64 {
    fn lanes(self, body: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx> {
        body.splat(body.context.i64_type().const_int(self, false))
    }
}

impl<'ctx> Operand<'ctx, bool> for Mask<'_, 'ctx> {
    fn lanes(self, _: &Body<'_, 'ctx>) -> BasicValueEnum<'ctx> {
        self.value
    }
}

/// Builds an instruction with two operands, for which inkwell types scalars and vectors apart.
macro_rules! binary {
    ($left:ident, $right:ident, $scalar:ident, |$a:ident, $b:ident| $($build:tt)+) => {{
        let right = $right.lanes($left.body);
        let value: BasicValueEnum = if right.is_vector_value() {
            let ($a, $b) = ($left.value.into_vector_value(), right.into_vector_value());
            built($left.body.builder.$($build)+).into()
        } else {
            let ($a, $b) = ($left.value.$scalar(), right.$scalar());
            built($left.body.builder.$($build)+).into()
        };
        value
    }};
}

macro_rules! operators {
    ($type:ident of $lane:ty, $scalar:ident: $($trait:ident $method:ident $build:ident $($flag:literal)?,)+) => {$(
        impl<'ctx, T: Operand<'ctx, $lane>> $trait<T> for $type<'_, 'ctx> {
            type Output = Self;

            fn $method(self, right: T) -> Self {
                let value = binary!(self, right, $scalar, |a, b| $build(a, b, $($flag,)? ""));
                Self { value, ..self }
            }
        }
    )+};
}

operators! { Real of f64, into_float_value:
    Add add build_float_add,
    Sub sub build_float_sub,
    Mul mul build_float_mul,
    Div div build_float_div,
    Rem rem build_float_rem,
}

operators! { Bits of u64, into_int_value:
    Add add build_int_add,
    Sub sub build_int_sub,
    Mul mul build_int_mul,
    BitAnd bitand build_and,
    BitOr bitor build_or,
    BitXor bitxor build_xor,
    Shl shl build_left_shift,
    Shr shr build_right_shift false,
}

operators! { Mask of bool, into_int_value:
    BitAnd bitand build_and,
    BitOr bitor build_or,
}

impl Neg for Real<'_, '_> {
    type Output = Self;

    fn neg(self) -> Self {
        let builder = &self.body.builder;
        let value = match self.value {
            BasicValueEnum::VectorValue(vector) => {
                built(builder.build_float_neg(vector, "")).into()
            }
            scalar => built(builder.build_float_neg(scalar.into_float_value(), "")).into(),
        };
        Self { value, ..self }
    }
}

impl<'a, 'ctx> Real<'a, 'ctx> {
    fn intrinsic(self, name: &str, arguments: &[BasicValueEnum<'ctx>]) -> Self {
        let callee = intrinsic(self.body.module, name, self.value.get_type());
        Self { value: call(&self.body.builder, callee, arguments), ..self }
    }

    pub fn abs(self) -> Self {
        self.intrinsic("llvm.fabs", &[self.value])
    }

    pub fn floor(self) -> Self {
        self.intrinsic("llvm.floor", &[self.value])
    }

    pub fn sqrt(self) -> Self {
        self.intrinsic("llvm.sqrt", &[self.value])
    }

    /// A NaN stays.
    pub fn at_most(self, limit: f64) -> Self {
        self.compare(FloatPredicate::OGT, limit).select(limit, self)
    }

    /// A NaN stays.
    pub fn at_least(self, limit: f64) -> Self {
        self.compare(FloatPredicate::OLT, limit).select(limit, self)
    }

    /// True of a NaN too.
    pub fn exceeds(self, limit: f64) -> Mask<'a, 'ctx> {
        self.compare(FloatPredicate::UGT, limit)
    }

    /// True of a NaN too. Both limits are positive.
    pub fn is_outside(self, least: f64, greatest: f64) -> Mask<'a, 'ctx> {
        let least = least.to_bits();
        (self.to_bits() - least).compare(IntPredicate::UGT, greatest.to_bits() - least)
    }

    pub fn with_sign_of(self, other: Self) -> Self {
        self.intrinsic("llvm.copysign", &[self.value, other.value])
    }

    /// `self`, negated where the sign bit of `other` is set.
    pub fn times_sign_of(self, other: Bits<'a, 'ctx>) -> Self {
        (self.to_bits() ^ (other & SIGN)).to_real()
    }

    /// `self` times 2^`k`, given that both `self` and the product are normal.
    pub fn times_two_to(self, k: Bits<'a, 'ctx>) -> Self {
        (self.to_bits() + (k << FRACTION_BITS)).to_real()
    }

    /// Likewise `self` over 2^`k`.
    pub fn over_two_to(self, k: Bits<'a, 'ctx>) -> Self {
        (self.to_bits() - (k << FRACTION_BITS)).to_real()
    }

    /// `self * factor + addend`, where the product is rounded only if the target cannot fuse them.
    pub fn mul_add(self, factor: impl Operand<'ctx, f64>, addend: impl Operand<'ctx, f64>) -> Self {
        if self.body.fma {
            self.intrinsic(
                "llvm.fma",
                &[self.value, factor.lanes(self.body), addend.lanes(self.body)],
            )
        } else {
            self * factor + addend
        }
    }

    /// `self - a * b` to high relative accuracy on any target, given that the two nearly cancel.
    pub fn residual(self, a: Self, b: Self) -> Self {
        if self.body.fma {
            return (-a).mul_add(b, self);
        }
        // The product of two upper halves, of 26 bits each, is exact.
        let upper = |x: Self| (x.to_bits() & (u64::MAX << 27)).to_real();
        let (a_upper, b_upper) = (upper(a), upper(b));
        (self - a_upper * b_upper) - (a_upper * (b - b_upper) + (a - a_upper) * b)
    }

    /// The polynomial in `self` with the given coefficients, lowest degree first.
    ///
    /// Estrin's scheme pairs the terms, which keeps the chain of dependent operations short.
    pub fn polynomial(self, coefficients: &[impl Operand<'ctx, f64>]) -> Self {
        let terms: Vec<Self> = coefficients
            .chunks(2)
            .map(|pair| match *pair {
                [low, high] => self.mul_add(high, low),
                _ => Self { value: pair[0].lanes(self.body), ..self },
            })
            .collect();
        match terms[..] {
            [sum] => sum,
            // Horner's rule is as quick for three terms, and needs no further power.
            [low, middle, high] => {
                let square = self * self;
                square.mul_add(square.mul_add(high, middle), low)
            }
            _ => (self * self).polynomial(&terms),
        }
    }

    pub fn compare(
        self,
        predicate: FloatPredicate,
        right: impl Operand<'ctx, f64>,
    ) -> Mask<'a, 'ctx> {
        let value =
            binary!(self, right, into_float_value, |a, b| build_float_compare(predicate, a, b, ""));
        Mask { body: self.body, value }
    }

    pub fn to_bits(self) -> Bits<'a, 'ctx> {
        let bits = 0.lanes(self.body).get_type();
        Bits {
            body: self.body,
            value: built(self.body.builder.build_bit_cast(self.value, bits, "")),
        }
    }
}

impl<'a, 'ctx> Bits<'a, 'ctx> {
    pub fn compare(self, predicate: IntPredicate, right: u64) -> Mask<'a, 'ctx> {
        let value =
            binary!(self, right, into_int_value, |a, b| build_int_compare(predicate, a, b, ""));
        Mask { body: self.body, value }
    }

    /// The exponent of the positive real that has these bits.
    pub fn exponent(self) -> Real<'a, 'ctx> {
        // As the fraction of 2^52, the biased exponent needs no conversion, which AVX2 lacks.
        let unit = (1u64 << FRACTION_BITS) as f64;
        ((self >> FRACTION_BITS) | unit.to_bits()).to_real() - (unit + 1023.0)
    }

    /// The real that has these bits.
    pub fn to_real(self) -> Real<'a, 'ctx> {
        let real = self.body.real(0.0).value.get_type();
        Real {
            body: self.body,
            value: built(self.body.builder.build_bit_cast(self.value, real, "")),
        }
    }
}

impl<'a, 'ctx> Mask<'a, 'ctx> {
    pub fn select(
        self,
        then: impl Operand<'ctx, f64>,
        otherwise: impl Operand<'ctx, f64>,
    ) -> Real<'a, 'ctx> {
        let body = self.body;
        let (then, otherwise) = (then.lanes(body), otherwise.lanes(body));
        let value = built(match self.value {
            BasicValueEnum::VectorValue(vector) => {
                body.builder.build_select(vector, then, otherwise, "")
            }
            scalar => body.builder.build_select(scalar.into_int_value(), then, otherwise, ""),
        });
        Real { body, value }
    }
}
