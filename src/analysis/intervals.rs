//! The intervals in which integer expressions lie, as far as the loops and conditions around them
//! tell. They show where the program's wrapping arithmetic agrees with that of mathematics.

use std::collections::BTreeMap;
use std::ops::{Add, Mul, Neg};

use super::affine::{Affine, Modular};
use crate::ir::*;

/// Both ends are included. The arithmetic is that of mathematics, for ends of up to 127 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    low: i128,
    high: i128,
}

impl Interval {
    pub const ANY: Interval = Interval::new(i64::MIN, i64::MAX);

    pub const fn new(low: i64, high: i64) -> Interval {
        Interval { low: low as i128, high: high as i128 }
    }

    pub const fn point(value: i64) -> Interval {
        Interval::new(value, value)
    }

    pub const fn around_zero(magnitude: i64) -> Interval {
        Interval::new(-magnitude, magnitude)
    }

    pub fn contains(self, other: Interval) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    /// Whether each of its members is an integer of the program.
    pub fn fits(self) -> bool {
        Interval::ANY.contains(self)
    }

    /// The smallest interval that contains both.
    pub fn hull(self, other: Interval) -> Interval {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// From this one's low end to the other's high end. Where nothing lies between, the code
    /// concerned never runs, and any answer is right.
    fn up_to(self, other: Interval) -> Interval {
        Interval { low: self.low, high: other.high.max(self.low) }
    }

    fn common(self, other: Interval) -> Interval {
        let low = self.low.max(other.low).min(self.high);
        Interval { low, high: self.high.min(other.high).max(low) }
    }

    /// What the program gets from an operation whose mathematical result lies here.
    fn wrapped(self) -> Interval {
        if self.fits() { self } else { Interval::ANY }
    }
}

impl Add for Interval {
    type Output = Interval;

    fn add(self, other: Interval) -> Interval {
        let [low, high] = [(self.low, other.low), (self.high, other.high)];
        Interval { low: low.0.saturating_add(low.1), high: high.0.saturating_add(high.1) }
    }
}

impl Neg for Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        self * Interval::point(-1)
    }
}

impl Mul for Interval {
    type Output = Interval;

    fn mul(self, other: Interval) -> Interval {
        let times = |end: i128| {
            let [a, b] = [other.low, other.high].map(|factor| end.saturating_mul(factor));
            Interval { low: a.min(b), high: a.max(b) }
        };
        times(self.low).hull(times(self.high))
    }
}

/// What holds throughout a piece of code, of expressions that keep their values there.
#[derive(Clone, Default)]
pub struct Intervals(BTreeMap<Expr, Interval>);

impl Intervals {
    /// Where the value lies that the program computes for an integer expression.
    pub fn of(&self, expr: &Expr) -> Interval {
        let computed = match &expr.kind {
            ExprKind::Integer(value) => Interval::point(*value),
            ExprKind::Unary(UnaryOp::Negate, operand, _) => -self.of(operand),
            ExprKind::Binary(op, operands, _) if *op != BinaryOp::Power => {
                let [a, b] = operands.each_ref().map(|operand| self.of(operand));
                match op {
                    BinaryOp::Add => a + b,
                    BinaryOp::Subtract => a + -b,
                    BinaryOp::Multiply => a * b,
                    BinaryOp::Divide if b.low > 0 => {
                        Interval { low: (a.low / b.low).min(0), high: (a.high / b.low).max(0) }
                    }
                    BinaryOp::Min => Interval { low: a.low.min(b.low), high: a.high.min(b.high) },
                    BinaryOp::Max => Interval { low: a.low.max(b.low), high: a.high.max(b.high) },
                    _ => Interval::ANY,
                }
            }
            _ => Interval::ANY,
        };
        let computed = computed.wrapped();
        self.0.get(expr).map_or(computed, |&known| known.common(computed))
    }

    /// The same sum, if it cannot wrap here.
    pub fn exact(&self, sum: &Modular) -> Option<Affine> {
        sum.exact(|term| self.of(term))
    }

    /// The sum itself if it cannot wrap here, and else its whole value as one term.
    pub fn value(&self, sum: &Modular) -> Affine {
        self.exact(sum).unwrap_or_else(|| sum.opaque())
    }

    /// Learns where an expression lies that keeps its value.
    pub fn learn(&mut self, program: &Program, expr: &Expr, interval: Interval) {
        let Some(sum) = Modular::of(program, expr) else { return };
        let interval = interval.common(self.of(expr));
        self.0.insert(expr.clone(), interval);
        // Adding a constant can be undone, even if it has wrapped.
        let Some(term) = sum.terms().next().cloned() else { return };
        if let (sign @ (1 | -1), rest) = sum.split(&term)
            && let Some(constant) = rest.as_constant()
        {
            let undone = (interval + Interval::point(-constant)) * Interval::point(sign);
            self.0.insert(term.clone(), undone.wrapped().common(self.of(&term)));
        }
    }

    /// Learns that `condition` has the value `holds`, for those of its operands that are `lasting`.
    pub fn assume(
        &mut self,
        program: &Program,
        condition: &Expr,
        holds: bool,
        lasting: &impl Fn(&Expr) -> bool,
    ) {
        let ExprKind::Binary(op, operands, _) = &condition.kind else { return };
        let [a, b] = &**operands;
        if *op == if holds { BinaryOp::And } else { BinaryOp::Or } {
            return [a, b].into_iter().for_each(|it| self.assume(program, it, holds, lasting));
        }
        let (small, large, gap) = match if holds { Some(*op) } else { op.negated() } {
            _ if a.ty != Type::Integer => return,
            Some(BinaryOp::Less) => (a, b, 1),
            Some(BinaryOp::NotGreater) => (a, b, 0),
            Some(BinaryOp::Greater) => (b, a, 1),
            Some(BinaryOp::NotLess) => (b, a, 0),
            _ => return,
        };
        let below = Interval::ANY.up_to(self.of(large) + Interval::point(-gap));
        let above = (self.of(small) + Interval::point(gap)).up_to(Interval::ANY);
        for (operand, interval) in [(small, below), (large, above)] {
            if !operand.is_constant() && lasting(operand) {
                self.learn(program, operand, interval);
            }
        }
    }

    /// Learns where the counter lies in the body of a loop.
    pub fn enter(&mut self, counted: &Counted) {
        let [start, limit] = [&counted.start, &counted.limit].map(|end| self.of(end));
        let interval = match counted.step.as_integer() {
            _ if counted.test != Test::Exact => Interval::ANY,
            Some(1..) => start.up_to(limit),
            Some(..=-1) => limit.up_to(start),
            _ => start.hull(limit),
        };
        self.0.insert(Expr::var(counted.var, Type::Integer), interval);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A program with two integer variables.
    fn variables() -> (Program, [Expr; 2]) {
        let mut program = Program::default();
        let vars = ["i", "n"].map(|name| program.new_local(program.main, name, Type::Integer));
        let values = vars.map(|var| program.load(var));
        (program, values)
    }

    #[test]
    fn what_may_wrap_may_be_anything() {
        let (program, [_, n]) = variables();
        let mut intervals = Intervals::default();
        intervals.learn(&program, &n, Interval::new(1, i64::MAX));
        assert_eq!(intervals.of(&n.clone().plus(-1)), Interval::new(0, i64::MAX - 1));
        assert_eq!(intervals.of(&n.clone().plus(1)), Interval::ANY);
        let is_exact = |by| intervals.exact(&Modular::of(&program, &n.clone().plus(by)).unwrap());
        assert_eq!([-1, 1].map(|by| is_exact(by).is_some()), [true, false]);
    }

    #[test]
    fn a_constant_is_taken_off_only_where_the_rest_cannot_have_wrapped() {
        let (program, [i, n]) = variables();
        let mut intervals = Intervals::default();
        intervals.learn(&program, &i.clone().plus(1), Interval::new(1, 9));
        intervals.learn(&program, &n.clone().plus(1), Interval::new(i64::MIN, 9));
        assert_eq!([i, n].map(|it| intervals.of(&it)), [Interval::new(0, 8), Interval::ANY]);
    }

    #[test]
    fn a_condition_tells_only_of_what_lasts() {
        let (program, [i, n]) = variables();
        let mut intervals = Intervals::default();
        let condition = Expr::binary(BinaryOp::Less, i.clone(), n.clone());
        intervals.assume(&program, &condition, true, &|operand| *operand == i);
        let below_some = Interval::new(i64::MIN, i64::MAX - 1);
        assert_eq!([i, n].map(|it| intervals.of(&it)), [below_some, Interval::ANY]);
    }

    #[test]
    fn a_counter_is_within_its_range_only_if_that_is_tested_exactly() {
        let (_, [i, _]) = variables();
        let inside = |test| {
            let [start, step, limit] = [9, -2, 0].map(Expr::integer);
            let (var, body, schedule) = (i.as_var().unwrap(), Vec::new(), Schedule::Sequential);
            let mut intervals = Intervals::default();
            intervals.enter(&Counted { var, start, step, limit, body, test, schedule, site: None });
            intervals.of(&i)
        };
        let last = Test::Bottom { strict: false, before_step: false };
        assert_eq!([Test::Exact, last].map(inside), [Interval::new(0, 9), Interval::ANY]);
    }
}
