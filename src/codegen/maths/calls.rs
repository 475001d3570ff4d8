//! The intrinsics where a program applies them: their checks, and their code for scalars or vectors.

use inkwell::values::InstructionOpcode as Opcode;
use inkwell::{FloatPredicate as Reals, IntPredicate as Integers};

use super::lanes::SIGN;
use crate::abi::Fault;
use crate::codegen::function::Function;
use crate::codegen::instructions::{Value, lanes_of, result};
use crate::ir::*;

/// The largest argument whose exponential is finite.
const LARGEST_EXPONENT: f64 = 709.782712893384;

impl<'ctx> Function<'_, 'ctx> {
    pub fn intrinsic(
        &mut self,
        intrinsic: Intrinsic,
        operands: &[Expr],
        check: Check,
    ) -> Value<'ctx> {
        let values: Vec<_> = operands.iter().map(|operand| self.operand(operand, check)).collect();
        let lanes = values.iter().copied().map(lanes_of).max().unwrap_or(1);
        let values: Vec<_> = values.into_iter().map(|it| self.emit.splat(it, lanes)).collect();
        self.check_domain(intrinsic, &values, check);
        let (e, x) = (&self.emit, values[0]);
        let value = match intrinsic {
            Intrinsic::Fma => self.apply("llvm.fma", &values),
            Intrinsic::IsNan => e.compare_reals(Reals::UNO, x, x),
            Intrinsic::IsFinite => {
                e.compare_reals(Reals::ONE, self.apply("llvm.fabs", &[x]), e.real(f64::INFINITY))
            }
            Intrinsic::IntegerMod => self.modulus(x, values[1], operands[1].as_integer()),
            Intrinsic::BitAnd => e.and(x, values[1]),
            Intrinsic::BitOr => e.or(x, values[1]),
            Intrinsic::BitXor => e.op(Opcode::Xor, x, values[1]),
            Intrinsic::ShiftLeft => self.shift([Opcode::Shl, Opcode::LShr], x, values[1]),
            Intrinsic::ShiftRight => self.shift([Opcode::LShr, Opcode::Shl], x, values[1]),
            _ => self.generated(intrinsic, &values),
        };
        use Intrinsic::{Cosh, Expm1, Gamma, Lngamma, Sinh};
        if let Sinh | Cosh | Expm1 | Gamma | Lngamma = intrinsic {
            let overflows = |this: &Self| {
                let magnitude = this.apply("llvm.fabs", &[value]);
                this.emit.compare_reals(Reals::OGT, magnitude, this.emit.real(f64::MAX))
            };
            self.check(check, overflows, Fault::TooLarge, &[x, self.name_of(intrinsic)]);
        }
        self.check_intrinsic(&values, value, check);
        value
    }

    /// As a fault carries it.
    fn name_of(&self, intrinsic: Intrinsic) -> Value<'ctx> {
        self.emit.int(intrinsic.name().bytes().rfold(0, |word, byte| word << 8 | i64::from(byte)))
    }

    fn check_domain(&mut self, intrinsic: Intrinsic, values: &[Value<'ctx>], check: Check) {
        let x = values[0];
        let is = |value, predicate, limit| {
            self.emit.compare_reals(predicate, value, self.emit.real(limit))
        };
        let magnitude = || self.apply("llvm.fabs", &[x]);
        let (failed, fault) = match intrinsic {
            _ if check.is_none() => return,
            Intrinsic::Ln => (is(x, Reals::OLE, 0.0), Fault::LnNotPositive),
            Intrinsic::Exp => (is(x, Reals::OGT, LARGEST_EXPONENT), Fault::ExpOverflow),
            Intrinsic::Log2 | Intrinsic::Log10 => (is(x, Reals::OLE, 0.0), Fault::NotPositive),
            Intrinsic::Log1p => (is(x, Reals::OLE, -1.0), Fault::NotAboveMinusOne),
            Intrinsic::Arcsin | Intrinsic::Arccos => {
                (is(magnitude(), Reals::OGT, 1.0), Fault::BeyondOne)
            }
            Intrinsic::Artanh => (is(magnitude(), Reals::OGE, 1.0), Fault::NotWithinOne),
            Intrinsic::Arcosh => (is(x, Reals::OLT, 1.0), Fault::BelowOne),
            Intrinsic::Gamma | Intrinsic::Lngamma => {
                let is_whole =
                    self.emit.compare_reals(Reals::OEQ, x, self.apply("llvm.floor", &[x]));
                (self.emit.and(is(x, Reals::OLE, 0.0), is_whole), Fault::Pole)
            }
            Intrinsic::RealMod => (is(values[1], Reals::OEQ, 0.0), Fault::ModuloZero),
            Intrinsic::IntegerMod => {
                (self.emit.compare(Integers::EQ, values[1], self.emit.int(0)), Fault::ModuloZero)
            }
            _ => return,
        };
        self.check(check, |_| failed, fault, &[x, self.name_of(intrinsic)]);
    }

    /// Works a register at a time. Idle lanes get arguments that take no slow path.
    fn generated(&self, intrinsic: Intrinsic, values: &[Value<'ctx>]) -> Value<'ctx> {
        let (e, vectors) = (&self.emit, self.layout.target.vectors);
        let lanes = lanes_of(values[0]);
        let width = lanes.min(vectors.lanes);
        let code = super::define(&self.unit.module, intrinsic, width, vectors.fma);
        let is_real = intrinsic.description().parameters[0] == Type::Real;
        let idle = if intrinsic == Intrinsic::Artanh { 0.5 } else { 1.0 };
        let calm = |&x: &Value<'ctx>| if is_real { self.or_if_idle(x, e.real(idle)) } else { x };
        let values: Vec<_> = values.iter().map(calm).collect();
        if lanes == width {
            return result(e.call(code, &values));
        }
        let piece = |at| {
            let arguments: Vec<_> =
                values.iter().map(|&x| e.shuffle(x, x, at..at + width)).collect();
            result(e.call(code, &arguments))
        };
        let pieces: Vec<_> = (0..lanes).step_by(width as usize).map(piece).collect();
        pieces[1..].iter().fold(pieces[0], |done, &piece| {
            let length = lanes_of(done);
            let piece = e.shuffle(piece, piece, (0..length).map(|lane| lane % width));
            e.shuffle(done, piece, 0..length + width)
        })
    }

    /// The remainder that has the sign of `b`.
    fn modulus(&mut self, a: Value<'ctx>, b: Value<'ctx>, constant: Option<i64>) -> Value<'ctx> {
        if let Some(power) = constant.filter(|&it| it > 0 && it & (it - 1) == 0) {
            return self.emit.and(a, self.emit.int(power - 1));
        }
        let remainder = self.divide(BinaryOp::Remainder, a, b, constant, None);
        let e = &self.emit;
        let opposed = e.compare(Integers::SLT, e.op(Opcode::Xor, remainder, b), e.int(0));
        let opposed = e.and(opposed, e.compare(Integers::NE, remainder, e.int(0)));
        e.select(opposed, e.add(remainder, b), remainder)
    }

    /// A negative count shifts the other way, and one beyond 63 leaves no bits.
    fn shift(
        &self,
        [onward, back]: [Opcode; 2],
        x: Value<'ctx>,
        count: Value<'ctx>,
    ) -> Value<'ctx> {
        let e = &self.emit;
        let shifted = |opcode, count| {
            let within = e.compare(Integers::ULT, count, e.int(64));
            e.select(within, e.op(opcode, x, count), e.int(0))
        };
        let is_negative = e.compare(Integers::SLT, count, e.int(0));
        e.select(is_negative, shifted(back, e.sub(e.int(0), count)), shifted(onward, count))
    }

    /// `Min` or `Max`. Of reals, a NaN wins and minus zero is below zero, as in IEEE 754-2019, so
    /// that the order of a reduction does not matter.
    pub fn extreme(&self, op: BinaryOp, ty: Type, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        let is_least = op == BinaryOp::Min;
        if ty == Type::Integer {
            return self.apply(if is_least { "llvm.smin" } else { "llvm.smax" }, &e.alike([a, b]));
        }
        // Each choice is one instruction on x86, where LLVM's `minimum` is twice as many in all.
        // They differ only for zeros and NaNs, and the union of their bits settles both.
        let beats = if is_least { Reals::OLT } else { Reals::OGT };
        let [first, second] = [(a, b), (b, a)].map(|(a, b)| {
            e.cast(Opcode::BitCast, e.select(e.compare_reals(beats, a, b), a, b), e.i64())
        });
        let mut bits = e.or(first, second);
        if !is_least {
            let signs_differ = e.and(e.op(Opcode::Xor, first, second), e.int(SIGN as i64));
            bits = e.op(Opcode::Xor, bits, signs_differ);
        }
        e.cast(Opcode::BitCast, bits, e.f64())
    }
}
