//! Operators and standard functions, on scalars and vectors alike and with the same bits.

use inkwell::values::InstructionOpcode as Opcode;
use inkwell::{FloatPredicate as Reals, IntPredicate as Integers};

use super::function::Function;
use super::instructions::{Emit, Value, built, lanes_of, result, widen};
use super::raw;
use crate::abi::Fault;
use crate::ir::*;
use crate::options::Math;

/// The reals that an integer can hold lie in [-2⁶³, 2⁶³).
const INTEGER_RANGE: f64 = -(i64::MIN as f64);

impl<'ctx> Function<'_, 'ctx> {
    /// One of LLVM's intrinsics that is overloaded on the type of its first argument.
    pub fn apply(&self, name: &str, arguments: &[Value<'ctx>]) -> Value<'ctx> {
        result(self.emit.intrinsic(&self.unit.module, name, &[arguments[0].get_type()], arguments))
    }

    pub fn check_real(
        &mut self,
        check: Check,
        x: Value<'ctx>,
        predicate: Reals,
        limit: f64,
        fault: Fault,
    ) {
        self.check(
            check,
            |this| this.emit.compare_reals(predicate, x, this.emit.real(limit)),
            fault,
            &[x],
        );
    }

    pub fn unary(&mut self, op: UnaryOp, ty: Type, x: Value<'ctx>, check: Check) -> Value<'ctx> {
        let e = &self.emit;
        match (op, ty) {
            (UnaryOp::Not, _) => e.not(x),
            (UnaryOp::Enclose, _) => self.apply("llvm.arithmetic.fence", &[x]),
            (UnaryOp::Negate, Type::Real) => e.negate_real(x),
            (UnaryOp::Negate, _) => e.sub(e.int(0), x),
            (UnaryOp::Abs, Type::Real) => self.apply("llvm.fabs", &[x]),
            (UnaryOp::Abs, _) => self.apply("llvm.abs", &[x, e.truth(false)]),
            (UnaryOp::Sign, _) => {
                let is = |predicate| {
                    e.cast(Opcode::ZExt, e.compare_reals(predicate, x, e.real(0.0)), e.i64())
                };
                e.sub(is(Reals::OGT), is(Reals::OLT))
            }
            (UnaryOp::ToReal, _) => self.real_of(x),
            (UnaryOp::Round | UnaryOp::Entier, _) => self.rounded(x, op == UnaryOp::Round, check),
            (UnaryOp::LimitUp | UnaryOp::LimitDown, _) => {
                let (rounding, none) = if op == UnaryOp::LimitUp {
                    ("llvm.floor", i64::MIN)
                } else {
                    ("llvm.ceil", i64::MAX)
                };
                let types = [widen(e.i64(), lanes_of(x)), x.get_type()];
                let limit = e.intrinsic(
                    &self.unit.module,
                    "llvm.fptosi.sat",
                    &types,
                    &[self.apply(rounding, &[x])],
                );
                e.select(e.compare_reals(Reals::UNO, x, x), e.int(none), result(limit))
            }
            (UnaryOp::Sqrt, _) => {
                self.check_real(check, x, Reals::OLT, 0.0, Fault::SqrtNegative);
                self.apply("llvm.sqrt", &[x])
            }
        }
    }

    /// `entier(x)` as a real, without the way through an integer.
    pub fn whole_part(&mut self, x: Value<'ctx>, check: Check) -> Value<'ctx> {
        let floor = self.floor(x, check);
        // No integer is minus zero.
        self.emit.op(Opcode::FAdd, floor, self.emit.real(0.0))
    }

    fn floor(&mut self, x: Value<'ctx>, check: Check) -> Value<'ctx> {
        let outside = |this: &Self| {
            let beyond =
                |predicate, limit| this.emit.compare_reals(predicate, x, this.emit.real(limit));
            this.emit.or(beyond(Reals::ULT, -INTEGER_RANGE), beyond(Reals::OGE, INTEGER_RANGE))
        };
        self.check(check, outside, Fault::IntegerRange, &[x]);
        self.apply("llvm.floor", &[x])
    }

    fn rounded(&mut self, x: Value<'ctx>, nearest: bool, check: Check) -> Value<'ctx> {
        let floor = self.floor(x, check);
        let e = &self.emit;
        let whole = self.integer_of(floor);
        if !nearest {
            return whole;
        }
        // Adding 1/2 first would round, and 4.2.4 asks for the mathematical value.
        let up = e.compare_reals(Reals::OGE, e.op(Opcode::FSub, x, floor), e.real(0.5));
        e.add(whole, e.cast(Opcode::ZExt, up, e.i64()))
    }

    /// A real operation, which `--math=fast` lets LLVM fuse with its neighbour.
    pub fn real_op(&self, opcode: Opcode, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        let value = self.emit.op(opcode, a, b);
        if self.layout.options.math == Math::Fast {
            raw::relax(value, false);
        }
        value
    }

    pub fn binary(
        &mut self,
        op: BinaryOp,
        operands: &[Expr; 2],
        [a, b]: [Value<'ctx>; 2],
        ty: Type,
        check: Check,
    ) -> Value<'ctx> {
        let e = &self.emit;
        let real = operands[0].ty == Type::Real;
        let either =
            |integers, reals| if real { self.real_op(reals, a, b) } else { e.op(integers, a, b) };
        let relation = |integers, reals| {
            if real { e.compare_reals(reals, a, b) } else { e.compare(integers, a, b) }
        };
        match op {
            BinaryOp::Add => either(Opcode::Add, Opcode::FAdd),
            BinaryOp::Subtract => either(Opcode::Sub, Opcode::FSub),
            BinaryOp::Multiply => either(Opcode::Mul, Opcode::FMul),
            BinaryOp::Divide if real => e.op(Opcode::FDiv, a, b),
            BinaryOp::Divide | BinaryOp::Remainder => {
                self.divide(op, a, b, operands[1].as_integer(), check)
            }
            BinaryOp::Power => self.power(operands, [a, b], ty, check),
            BinaryOp::Min | BinaryOp::Max => self.extreme(op, ty, a, b),
            BinaryOp::Less => relation(Integers::SLT, Reals::OLT),
            BinaryOp::NotGreater => relation(Integers::SLE, Reals::OLE),
            BinaryOp::Equal => relation(Integers::EQ, Reals::OEQ),
            BinaryOp::NotLess => relation(Integers::SGE, Reals::OGE),
            BinaryOp::Greater => relation(Integers::SGT, Reals::OGT),
            BinaryOp::NotEqual => relation(Integers::NE, Reals::UNE),
            BinaryOp::And => e.and(a, b),
            BinaryOp::Or => e.or(a, b),
        }
    }

    pub fn divide(
        &mut self,
        op: BinaryOp,
        a: Value<'ctx>,
        b: Value<'ctx>,
        constant: Option<i64>,
        check: Check,
    ) -> Value<'ctx> {
        let opcode = if op == BinaryOp::Divide { Opcode::SDiv } else { Opcode::SRem };
        if constant.is_some_and(|divisor| divisor > 0) {
            return self.emit.op(opcode, a, b);
        }
        self.check(
            check,
            |this| this.emit.compare(Integers::EQ, b, this.emit.int(0)),
            Fault::DivisionByZero,
            &[a],
        );
        // The processor traps on a zero, which an idle lane may hold, and on the smallest integer
        // divided by -1, which is to wrap.
        let e = &self.emit;
        let awkward = e.compare(Integers::ULE, e.add(b, e.int(1)), e.int(1));
        let value = e.op(opcode, a, e.select(awkward, e.int(1), b));
        e.select(awkward, e.sub(e.int(0), value), value)
    }

    /// 3.3.4.3.
    fn power(
        &mut self,
        operands: &[Expr; 2],
        [x, n]: [Value<'ctx>; 2],
        ty: Type,
        check: Check,
    ) -> Value<'ctx> {
        let [base, exponent] = operands.each_ref().map(|operand| operand.ty);
        if exponent == Type::Real {
            return self.real_power(x, n, check);
        }
        let undefined = |this: &Self| {
            let e = &this.emit;
            let zero = match base {
                Type::Real => e.compare_reals(Reals::OEQ, x, e.real(0.0)),
                _ => e.compare(Integers::EQ, x, e.int(0)),
            };
            let by_zero = e.and(zero, e.compare(Integers::SLE, n, e.int(0)));
            if ty == Type::Integer {
                e.or(by_zero, e.compare(Integers::SLT, n, e.int(0)))
            } else {
                by_zero
            }
        };
        let fault = if base == Type::Real { Fault::PowerToInteger } else { Fault::PowerOfIntegers };
        self.check(check, undefined, fault, &[x, n]);

        let e = &self.emit;
        let constant = operands[1].as_integer();
        let raised = |x, ty| self.repeated_product(x, n, constant, ty);
        let reciprocal = |x, product| self.reciprocal_power(x, product, n, constant);
        let negative = e.compare(Integers::SLT, n, e.int(0));
        let real = |x| e.cast(Opcode::SIToFP, x, e.f64());
        match (base, ty) {
            (Type::Integer, Type::Integer) => raised(x, base),
            (Type::Integer, _) => {
                e.select(negative, reciprocal(real(x), raised(real(x), ty)), real(raised(x, base)))
            }
            _ if constant.is_some_and(|n| n >= 0) => raised(x, ty),
            _ => {
                let product = raised(x, ty);
                e.select(negative, reciprocal(x, product), product)
            }
        }
    }

    /// `x` to a negative power `n`, given the `product` for its magnitude. Where that has overflowed,
    /// the result may still be subnormal, so it is made again from two halves, scaled down.
    fn reciprocal_power(
        &self,
        x: Value<'ctx>,
        product: Value<'ctx>,
        n: Value<'ctx>,
        constant: Option<i64>,
    ) -> Value<'ctx> {
        let e = &self.emit;
        let real = |value| e.real(value);
        if constant.is_some_and(|n| n >= -1) {
            return e.op(Opcode::FDiv, real(1.0), product);
        }
        let negative = e.compare(Integers::SLT, n, e.int(0));
        let half = e.select(negative, e.op(Opcode::SDiv, n, e.int(2)), e.int(0));
        let first = self.repeated_product(x, half, constant.map(|n| n / 2), Type::Real);
        let odd = e.compare(Integers::NE, e.and(n, e.int(1)), e.int(0));
        let second = e.select(odd, e.op(Opcode::FMul, first, x), first);
        let scale = real(0.5f64.powi(64));
        let scaled = e.op(Opcode::FMul, e.op(Opcode::FMul, first, scale), second);
        let size = self.apply("llvm.fabs", &[product]);
        let overflowed = e.compare_reals(Reals::OGT, size, real(f64::MAX));
        let numerator = e.select(overflowed, scale, real(1.0));
        e.op(Opcode::FDiv, numerator, e.select(overflowed, scaled, product))
    }

    /// `x` to the power of the magnitude of `n`, by squaring. A constant exponent gives the same
    /// products as the loop.
    pub fn repeated_product(
        &self,
        x: Value<'ctx>,
        n: Value<'ctx>,
        constant: Option<i64>,
        ty: Type,
    ) -> Value<'ctx> {
        let e = &self.emit;
        let (times, one) =
            if ty == Type::Real { (Opcode::FMul, e.real(1.0)) } else { (Opcode::Mul, e.int(1)) };
        let Some(mut bits) = constant.map(i64::unsigned_abs) else {
            let signature = self.unit.function_type(Some(x.get_type()), &[x.get_type(), e.i64()]);
            let code = self.unit.helper(&format!("power.{ty}"), signature, |e, given| {
                power_loop(e, &given, times, one)
            });
            return result(e.call(code, &[x, n]));
        };
        let (mut product, mut square) = (None, x);
        while bits != 0 {
            if bits & 1 == 1 {
                product = Some(product.map_or(square, |product| e.op(times, product, square)));
            }
            bits >>= 1;
            if bits != 0 {
                square = e.op(times, square, square);
            }
        }
        product.unwrap_or_else(|| e.splat(one, lanes_of(x)))
    }

    fn real_power(&mut self, x: Value<'ctx>, r: Value<'ctx>, check: Check) -> Value<'ctx> {
        let undefined = |this: &Self| {
            let e = &this.emit;
            let is = |value, predicate| e.compare_reals(predicate, value, e.real(0.0));
            e.not(e.or(is(x, Reals::OGT), e.and(is(x, Reals::OEQ), is(r, Reals::OGT))))
        };
        self.check(check, undefined, Fault::PowerOfReals, &[x, r]);
        let arguments = [self.apply("llvm.fabs", &[x]), r];
        let pow = self.unit.runtime("pow", Some(x.get_type()), &arguments);
        // LLVM's rewritings of `pow` would change the last bit between levels.
        self.unit.mark(pow, &["nobuiltin", "willreturn", "memory"]);
        result(self.emit.call(pow, &arguments))
    }
}

fn power_loop<'ctx>(e: &Emit<'ctx>, given: &[Value<'ctx>], times: Opcode, one: Value<'ctx>) {
    let negative = e.compare(Integers::SLT, given[1], e.int(0));
    let magnitude = e.select(negative, e.sub(e.int(0), given[1]), given[1]);
    let [entry, round, done] = [e.here(), e.block("round"), e.block("done")];
    e.fall_into(round);
    let starts = [(one, "product"), (given[0], "square"), (magnitude, "bits")];
    let phis = starts.map(|(start, name)| {
        let phi = built(e.builder.build_phi(start.get_type(), name));
        phi.add_incoming(&[(&start, entry)]);
        phi
    });
    let [product, square, bits] = phis.map(|phi| phi.as_basic_value());
    let odd = e.compare(Integers::NE, e.and(bits, e.int(1)), e.int(0));
    let next = [
        e.select(odd, e.op(times, product, square), product),
        e.op(times, square, square),
        e.op(Opcode::LShr, bits, e.int(1)),
    ];
    phis.iter().zip(&next).for_each(|(phi, value)| phi.add_incoming(&[(value, round)]));
    e.branch(e.compare(Integers::NE, next[2], e.int(0)), round, done);
    e.resume(done);
    built(e.builder.build_return(Some(&next[0])));
}
