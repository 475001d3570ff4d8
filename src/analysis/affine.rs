//! Integer expressions as sums of multiples of terms.
//!
//! Two types keep the program's arithmetic apart from that of mathematics. An expression without
//! effects gives a [`Modular`] sum, which has its value modulo 2⁶⁴ and so can show equality and
//! nothing else. Only an [`Affine`] sum can stand in an inequality, and a modular one becomes that
//! only when the intervals of its terms show that it does not wrap.

use std::collections::BTreeMap;

use super::intervals::Interval;
use crate::ir::{BinaryOp, Expr, ExprKind, Program, Type, UnaryOp, VarId};

/// Larger coefficients and constants stay inside opaque terms, so that the arithmetic on the sums
/// themselves cannot overflow.
const COEFFICIENT_LIMIT: i64 = 1 << 16;
const CONSTANT_LIMIT: i64 = 1 << 48;
/// A larger expression is one opaque term, which keeps the work linear.
const SIZE_LIMIT: usize = 200;

/// A sum over the integers of mathematics. Each term stands for the value that the program gives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Affine {
    /// No coefficient is zero.
    pub(super) terms: BTreeMap<Expr, i64>,
    pub(super) constant: i64,
}

/// A sum that has the value of an expression modulo 2⁶⁴.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Modular(Affine);

impl Modular {
    /// None if `expr` can act or fault, as its equal terms could then not be merged.
    pub fn of(program: &Program, expr: &Expr) -> Option<Modular> {
        let sum = || if expr.fits(SIZE_LIMIT) { collect(expr) } else { Affine::term(expr.clone()) };
        program.is_pure(expr).then(|| Modular(sum()))
    }

    /// Whether the two have one value if they are evaluated at one place.
    pub fn same(program: &Program, a: &Expr, b: &Expr) -> bool {
        Modular::of(program, a).is_some_and(|a| Some(a) == Modular::of(program, b))
    }

    pub fn terms(&self) -> impl Iterator<Item = &Expr> {
        self.0.terms()
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.0.as_constant()
    }

    /// The coefficient of `term`, and the rest of the sum.
    pub fn split(mut self, term: &Expr) -> (i64, Modular) {
        (self.0.terms.remove(term).unwrap_or(0), self)
    }

    pub fn minus(&self, other: &Modular) -> Option<Modular> {
        self.0.minus(&other.0).map(Modular)
    }

    pub fn times(&self, factor: i64) -> Option<Modular> {
        self.0.times(factor).map(Modular)
    }

    pub fn to_expr(&self) -> Expr {
        self.0.to_expr()
    }

    /// The same sum, if it cannot wrap while each term lies in its `interval`.
    pub(super) fn exact(&self, interval: impl FnMut(&Expr) -> Interval) -> Option<Affine> {
        self.0.interval(interval).fits().then(|| self.0.clone())
    }

    /// The whole value as one term, which is right whether it wraps or not.
    pub(super) fn opaque(&self) -> Affine {
        Affine::term(self.to_expr())
    }
}

fn collect(expr: &Expr) -> Affine {
    let combined = match &expr.kind {
        ExprKind::Integer(value) => Affine::constant(*value).moderate(),
        ExprKind::Unary(UnaryOp::Negate, operand, None) => collect(operand).times(-1),
        ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), operands, None) => {
            let sign = if *op == BinaryOp::Add { 1 } else { -1 };
            collect(&operands[0]).plus(&collect(&operands[1]), sign)
        }
        ExprKind::Binary(BinaryOp::Multiply, operands, None) => {
            let [left, right] = operands.each_ref().map(collect);
            match (left.as_constant(), right.as_constant()) {
                (Some(factor), _) => right.times(factor),
                (_, Some(factor)) => left.times(factor),
                _ => None,
            }
        }
        _ => None,
    };
    combined.unwrap_or_else(|| Affine::term(expr.clone()))
}

/// By how much, modulo 2⁶⁴, `expr` grows when `var` grows by one and nothing else changes.
pub fn stride(expr: &Expr, var: VarId) -> Option<i64> {
    match &expr.kind {
        _ if expr.as_var() == Some(var) => Some(1),
        ExprKind::Unary(UnaryOp::Negate, operand, None) => stride(operand, var)?.checked_neg(),
        ExprKind::Binary(BinaryOp::Add, operands, None) => {
            stride(&operands[0], var)?.checked_add(stride(&operands[1], var)?)
        }
        ExprKind::Binary(BinaryOp::Subtract, operands, None) => {
            stride(&operands[0], var)?.checked_sub(stride(&operands[1], var)?)
        }
        ExprKind::Binary(BinaryOp::Multiply, operands, None)
            if let Some(side) = operands.iter().position(|it| it.as_integer().is_some()) =>
        {
            stride(&operands[1 - side], var)?.checked_mul(operands[side].as_integer()?)
        }
        _ => (!expr.mentions(|read| read == var)).then_some(0),
    }
}

impl Affine {
    pub(super) fn constant(constant: i64) -> Affine {
        Affine { terms: BTreeMap::new(), constant }
    }

    pub(super) fn term(expr: Expr) -> Affine {
        Affine { terms: BTreeMap::from([(expr, 1)]), constant: 0 }
    }

    pub(super) fn variable(var: VarId) -> Affine {
        Affine::term(Expr::var(var, Type::Integer))
    }

    fn moderate(self) -> Option<Affine> {
        let within = |value: i64, limit: i64| (-limit..=limit).contains(&value);
        let small = self.terms.values().all(|&coefficient| within(coefficient, COEFFICIENT_LIMIT));
        (small && within(self.constant, CONSTANT_LIMIT)).then_some(self)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Expr> {
        self.terms.keys()
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.terms.is_empty().then_some(self.constant)
    }

    pub fn coefficient(&self, term: &Expr) -> i64 {
        self.terms.get(term).copied().unwrap_or(0)
    }

    /// The values of the sum while each term lies in its `interval`.
    pub(super) fn interval(&self, mut interval: impl FnMut(&Expr) -> Interval) -> Interval {
        self.terms.iter().fold(Interval::point(self.constant), |sum, (term, &coefficient)| {
            sum + interval(term) * Interval::point(coefficient)
        })
    }

    /// `self + factor × other`, unless the numbers grow too large.
    pub fn plus(mut self, other: &Affine, factor: i64) -> Option<Affine> {
        for (term, coefficient) in &other.terms {
            match self.coefficient(term).checked_add(coefficient.checked_mul(factor)?)? {
                0 => self.terms.remove(term),
                sum => self.terms.insert(term.clone(), sum),
            };
        }
        self.constant = self.constant.checked_add(other.constant.checked_mul(factor)?)?;
        self.moderate()
    }

    pub fn minus(&self, other: &Affine) -> Option<Affine> {
        self.clone().plus(other, -1)
    }

    pub fn times(&self, factor: i64) -> Option<Affine> {
        Affine::default().plus(self, factor)
    }

    pub fn offset(mut self, by: i64) -> Affine {
        self.constant += by;
        self
    }

    /// This sum with `value` in place of a variable.
    pub fn at(mut self, var: VarId, value: &Affine) -> Option<Affine> {
        let coefficient = self.terms.remove(&Expr::var(var, Type::Integer)).unwrap_or(0);
        self.plus(value, coefficient)
    }

    /// An expression that has this value modulo 2⁶⁴.
    pub(super) fn to_expr(&self) -> Expr {
        let multiple = |term: &Expr, factor: i64| match factor {
            1 => term.clone(),
            _ => Expr::binary(BinaryOp::Multiply, Expr::integer(factor), term.clone()),
        };
        let mut parts: Vec<(i64, Expr)> =
            self.terms.iter().map(|(term, c)| (c.signum(), multiple(term, c.abs()))).collect();
        if self.constant != 0 {
            parts.push((self.constant.signum(), Expr::integer(self.constant.abs())));
        }
        parts.sort_by_key(|(sign, _)| -sign);
        let sum = parts.into_iter().fold(None, |sum, (sign, part)| {
            Some(match (sum, sign, part.as_integer()) {
                (None, 1, _) => part,
                (None, _, Some(value)) => Expr::integer(-value),
                (None, ..) => Expr::unary(UnaryOp::Negate, part, None),
                (Some(sum), 1, _) => Expr::binary(BinaryOp::Add, sum, part),
                (Some(sum), ..) => Expr::binary(BinaryOp::Subtract, sum, part),
            })
        });
        sum.unwrap_or(Expr::integer(0))
    }
}
