//! Expressions. Inside a vector loop, one that varies between the rounds gives a vector.

use inkwell::basic_block::BasicBlock;

use super::faults::Report;
use super::function::Function;
use super::instructions::{Value, built};
use crate::abi::Fault;
use crate::ir::*;

impl<'ctx> Function<'_, 'ctx> {
    pub fn expr(&mut self, expr: &Expr) -> Value<'ctx> {
        let around = self.move_to(expr.at.site());
        let value = self.evaluate(expr);
        self.move_back(around);
        value
    }

    fn evaluate(&mut self, expr: &Expr) -> Value<'ctx> {
        match &expr.kind {
            ExprKind::Unassigned => unreachable!("it is no operand"),
            ExprKind::Integer(value) => self.emit.int(*value),
            ExprKind::Real(bits) => self.emit.real(f64::from_bits(*bits)),
            ExprKind::Boolean(value) => self.emit.truth(*value),
            ExprKind::String(string) => self.unit.string(*string),
            ExprKind::Label(label) => self.label_value(*label),
            ExprKind::Closure(closure) => {
                let frame = self.frame(self.program.closures[*closure].parent);
                self.emit.pair(self.unit.table(*closure), frame)
            }
            ExprKind::Load(place) => self.load(place),
            ExprKind::Bound(bound) => self.bound(*bound),
            ExprKind::Unary(op, operand, check) => {
                if let (UnaryOp::ToReal, ExprKind::Unary(UnaryOp::Entier, x, check)) =
                    (op, &operand.kind)
                {
                    let x = self.operand(x, *check);
                    return self.whole_part(x, *check);
                }
                let value = self.operand(operand, *check);
                let result = self.unary(*op, operand.ty, value, *check);
                self.check_unary(*op, value, result, *check);
                result
            }
            ExprKind::Binary(op, operands, check) => {
                let values = operands.each_ref().map(|operand| self.operand(operand, *check));
                let result = self.binary(*op, operands, values, expr.ty, *check);
                self.check_binary(*op, values, result, *check);
                result
            }
            ExprKind::Intrinsic(intrinsic, operands, check) => {
                self.intrinsic(*intrinsic, operands, *check)
            }
            ExprKind::If(operands) => self.conditional(expr, operands),
            ExprKind::Select(select) => {
                let labels = self.select(select, |this, case| match case {
                    Some(case) => this.expr(case),
                    None => this.emit.null(),
                });
                self.emit.phi(&labels, "label")
            }
            ExprKind::Call(call) => self.call(call, expr.ty, true).expect("a function has a value"),
        }
    }

    /// In a vector loop a check is made for each lane, so its operands must have lanes.
    pub fn operand(&mut self, expr: &Expr, check: Check) -> Value<'ctx> {
        let value = self.expr(expr);
        if check.is_some() { self.emit.splat(value, self.lanes()) } else { value }
    }

    pub fn load(&mut self, place: &Place) -> Value<'ctx> {
        match place {
            Place::Var(var) => {
                self.require_variable(*var);
                self.read_var(*var)
            }
            Place::Element(element) if self.group.is_some() => self.load_lanes(element),
            Place::Element(element) => {
                let subscripts = self.subscripts(element);
                let address = self.element_address(element, &subscripts).0.into_pointer_value();
                self.require_element(element, &subscripts, address);
                self.read(
                    address,
                    self.program.arrays[element.array].element,
                    Quantity::Array(element.array),
                )
            }
            Place::Converted(_, inner, check) => {
                let value = self.load(inner);
                self.transfer(value, self.program.place_type(inner), *check)
            }
            Place::Computed(expr) => self.expr(expr),
        }
    }

    fn conditional(
        &mut self,
        whole: &Expr,
        [condition, then, otherwise]: &[Expr; 3],
    ) -> Value<'ctx> {
        let condition = self.expr(condition);
        let lanes = self.lanes_for(whole);
        if lanes > 1 && self.program.is_speculable(then) && self.program.is_speculable(otherwise) {
            let (then, otherwise) = (self.expr(then), self.expr(otherwise));
            return self.emit.select(condition, then, otherwise);
        }
        if condition.is_vector_value() {
            return self.masked_choice(condition, then, otherwise);
        }
        let arms = self.either(condition, "if", |this, taken| {
            let value = this.expr(if taken { then } else { otherwise });
            this.emit.splat(value, lanes)
        });
        self.emit.phi(&arms, "")
    }

    /// Emits `arm` for each entry of a switch list and, if unchecked, for none of them.
    pub fn select<T>(
        &mut self,
        select: &Select,
        mut arm: impl FnMut(&mut Self, Option<&Expr>) -> T,
    ) -> Vec<(T, BasicBlock<'ctx>)> {
        let index = self.expr(&select.index);
        let [outside, end] = ["switch.outside", "switch.end"].map(|name| self.emit.block(name));
        let case = |number| {
            (self.emit.int(number).into_int_value(), self.emit.block(&format!("switch.{number}")))
        };
        let cases: Vec<_> = (1..=select.cases.len() as i64).map(case).collect();
        built(self.emit.builder.build_switch(index.into_int_value(), outside, &cases));
        let mut arms: Vec<_> =
            cases.iter().map(|case| case.1).zip(select.cases.iter().map(Some)).collect();
        match select.check {
            Some(site) => self.emit.detour(outside, || {
                self.raise(
                    site,
                    Report::Plain(Fault::SwitchIndex),
                    &[index, self.emit.int(cases.len() as i64)],
                );
            }),
            None => arms.push((outside, None)),
        }
        let results = arms.into_iter().map(|(block, case)| {
            self.emit.resume(block);
            let result = arm(self, case);
            self.emit.goto(end);
            (result, self.emit.here())
        });
        let results = results.collect();
        self.emit.resume(end);
        results
    }
}
