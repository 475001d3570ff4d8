//! Integer expressions as sums of multiples of terms.
//!
//! Integers wrap, so such a sum always has its expression's value modulo 2⁶⁴. It has the same
//! mathematical value only where nothing overflows, which is for its user to ensure.

use std::collections::BTreeMap;

use crate::ir::{BinaryOp, Expr, ExprKind, UnaryOp};

/// Larger coefficients and constants stay inside opaque terms, so that sums of a few products of
/// a coefficient and a moderate value cannot overflow.
const COEFFICIENT_LIMIT: i64 = 1 << 16;
const CONSTANT_LIMIT: i64 = 1 << 48;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Affine {
    /// No coefficient is zero.
    pub terms: BTreeMap<Expr, i64>,
    pub constant: i64,
}

impl Affine {
    pub fn constant(constant: i64) -> Affine {
        Affine { terms: BTreeMap::new(), constant }
    }

    pub fn term(expr: Expr) -> Affine {
        Affine { terms: BTreeMap::from([(expr, 1)]), constant: 0 }
    }

    /// Equal terms are merged, so `expr` must not have effects.
    pub fn of(expr: &Expr) -> Affine {
        let combined = match &expr.kind {
            ExprKind::Integer(value) => Affine::constant(*value).moderate(),
            ExprKind::Unary(UnaryOp::Negate, operand, None) => Affine::of(operand).times(-1),
            ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), operands, None) => {
                let sign = if *op == BinaryOp::Add { 1 } else { -1 };
                Affine::of(&operands[0]).plus(&Affine::of(&operands[1]), sign)
            }
            ExprKind::Binary(BinaryOp::Multiply, operands, None) => {
                let [left, right] = operands.each_ref().map(Affine::of);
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

    fn moderate(self) -> Option<Affine> {
        let within = |value: i64, limit: i64| (-limit..=limit).contains(&value);
        let small = self.terms.values().all(|&coefficient| within(coefficient, COEFFICIENT_LIMIT));
        (small && within(self.constant, CONSTANT_LIMIT)).then_some(self)
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.terms.is_empty().then_some(self.constant)
    }

    pub fn coefficient(&self, term: &Expr) -> i64 {
        self.terms.get(term).copied().unwrap_or(0)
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

    pub fn to_expr(&self) -> Expr {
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
