//! The checks that `--checks=all` adds to arithmetic. No vector loop is made under it.

use inkwell::values::InstructionOpcode as Opcode;
use inkwell::{FloatPredicate as Reals, IntPredicate as Integers};

use super::function::Function;
use super::instructions::{Value, result};
use crate::abi::Operation;
use crate::ir::*;
use crate::options::Checks;

/// Below this, a power that was worked in reals is sure to fit in an integer.
const SAFE_POWER: f64 = 4e18;

impl<'ctx> Function<'_, 'ctx> {
    pub fn checks_all(&self) -> bool {
        self.layout.options.checks == Checks::All
    }

    /// Has the runtime's `judge` look at the case if it is `suspect`. The judge may let it pass.
    pub fn refer(
        &self,
        suspect: Value<'ctx>,
        site: SiteId,
        judge: &str,
        facts: impl FnOnce() -> Vec<Value<'ctx>>,
    ) {
        let e = &self.emit;
        let doubt = e.block("suspect");
        e.leave_if(suspect, doubt, "checked");
        let onward = e.here();
        e.detour(doubt, || {
            let arguments: Vec<_> = [self.site(site)].into_iter().chain(facts()).collect();
            let judge = self.unit.runtime(judge, None, &arguments);
            self.unit.mark(judge, &["cold"]);
            self.at(site, || e.call(judge, &arguments));
            e.goto(onward);
        });
    }

    /// A fault if `overflows`, unless the operation is a power that the runtime finds to fit.
    pub fn check_integers(
        &self,
        overflows: Value<'ctx>,
        site: SiteId,
        operation: Operation,
        [a, b]: [Value<'ctx>; 2],
    ) {
        let facts = || vec![self.emit.int32(operation as u32), a, b];
        self.refer(overflows, site, "algol_judge_integers", facts);
    }

    fn check_reals(
        &self,
        value: Value<'ctx>,
        site: SiteId,
        operation: Operation,
        operands: [Value<'ctx>; 2],
    ) {
        let e = &self.emit;
        let suspect = e.compare_reals(Reals::UGE, self.magnitude(value), e.real(f64::INFINITY));
        self.refer(suspect, site, "algol_judge_reals", || {
            let [a, b] = operands.map(|operand| self.as_real(operand));
            vec![e.int32(operation as u32), a, b, value]
        });
    }

    fn magnitude(&self, x: Value<'ctx>) -> Value<'ctx> {
        result(self.emit.intrinsic(&self.unit.module, "llvm.fabs", &[x.get_type()], &[x]))
    }

    fn as_real(&self, x: Value<'ctx>) -> Value<'ctx> {
        if x.is_int_value() { self.emit.cast(Opcode::SIToFP, x, self.emit.f64()) } else { x }
    }

    /// `value` is what the operation has made of `x`.
    pub fn check_unary(&self, op: UnaryOp, x: Value<'ctx>, value: Value<'ctx>, check: Check) {
        let Some(site) = check.filter(|_| self.checks_all()) else { return };
        match op {
            UnaryOp::Negate | UnaryOp::Abs if x.is_int_value() => {
                let operation = if op == UnaryOp::Abs { Operation::Abs } else { Operation::Negate };
                let least = self.emit.compare(Integers::EQ, x, self.emit.int(i64::MIN));
                self.check_integers(least, site, operation, [x, x]);
            }
            _ if value.is_float_value() => {
                self.check_reals(value, site, Operation::Function, [x, x])
            }
            _ => {}
        }
    }

    /// `value` is what an intrinsic has made of `operands`.
    pub fn check_intrinsic(&self, operands: &[Value<'ctx>], value: Value<'ctx>, check: Check) {
        let Some(site) = check.filter(|_| self.checks_all() && value.is_float_value()) else {
            return;
        };
        // The judge lets an infinity pass if an operand is one, so it is shown the largest.
        let sizes = operands.iter().map(|&operand| self.magnitude(self.as_real(operand)));
        let largest = sizes.reduce(|a, b| self.extreme(BinaryOp::Max, Type::Real, a, b));
        self.check_reals(value, site, Operation::Function, [operands[0], largest.unwrap_or(value)]);
    }

    /// `value` is what the operation has made of `a` and `b`.
    pub fn check_binary(
        &self,
        op: BinaryOp,
        [a, b]: [Value<'ctx>; 2],
        value: Value<'ctx>,
        check: Check,
    ) {
        let Some(site) = check.filter(|_| self.checks_all()) else { return };
        let operation = match op {
            BinaryOp::Add => Operation::Add,
            BinaryOp::Subtract => Operation::Subtract,
            BinaryOp::Multiply => Operation::Multiply,
            BinaryOp::Divide => Operation::Divide,
            BinaryOp::Power => Operation::Power,
            _ => return,
        };
        // A power of integers is worked in integers even where its result is a real.
        if a.is_int_value() {
            self.check_integers(self.may_overflow(operation, a, b), site, operation, [a, b]);
        } else {
            self.check_reals(value, site, operation, [a, b]);
        }
    }

    fn may_overflow(&self, operation: Operation, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        let flag = |name| {
            e.part(result(e.intrinsic(&self.unit.module, name, &[e.i64()], &[a, b])), 1, "overflow")
        };
        let is = |value, constant| e.compare(Integers::EQ, value, e.int(constant));
        match operation {
            Operation::Add => flag("llvm.sadd.with.overflow"),
            Operation::Subtract => flag("llvm.ssub.with.overflow"),
            Operation::Multiply => flag("llvm.smul.with.overflow"),
            Operation::Divide => e.and(is(a, i64::MIN), is(b, -1)),
            _ => {
                let power =
                    self.repeated_product(self.as_real(a), b, super::raw::constant(b), Type::Real);
                e.compare_reals(Reals::OGE, self.magnitude(power), e.real(SAFE_POWER))
            }
        }
    }
}
