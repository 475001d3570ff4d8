//! The functions of the environment that are operations of the IR. The preludes declare all the others.

use std::f64::consts::PI;

use super::Checker;
use crate::ir::{BinaryOp, Domain, Expr, Intrinsic, Type, UnaryOp};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Builtin {
    /// With the types of its parameter and its result.
    Unary(UnaryOp, Type, Type),
    Intrinsic(Intrinsic),
    /// `min` or `max`, of two or more numbers.
    Extreme(BinaryOp),
    Pi,
}

const OPERATIONS: [(&str, Builtin); 8] = [
    ("abs", Builtin::Unary(UnaryOp::Abs, Type::Real, Type::Real)),
    ("iabs", Builtin::Unary(UnaryOp::Abs, Type::Integer, Type::Integer)),
    ("sign", Builtin::Unary(UnaryOp::Sign, Type::Real, Type::Integer)),
    ("entier", Builtin::Unary(UnaryOp::Entier, Type::Real, Type::Integer)),
    ("sqrt", Builtin::Unary(UnaryOp::Sqrt, Type::Real, Type::Real)),
    ("min", Builtin::Extreme(BinaryOp::Min)),
    ("max", Builtin::Extreme(BinaryOp::Max)),
    ("pi", Builtin::Pi),
];

impl Builtin {
    /// Each with its name. `mod` is here in its real form, from which a call may turn to the other.
    pub fn all() -> impl Iterator<Item = (&'static str, Builtin)> {
        let intrinsics = Intrinsic::ALL.iter().filter(|&&it| it != Intrinsic::IntegerMod);
        OPERATIONS.into_iter().chain(intrinsics.map(|&it| (it.name(), Builtin::Intrinsic(it))))
    }

    /// Whether the standards have it.
    pub fn is_standard(self) -> bool {
        match self {
            Builtin::Unary(..) => true,
            Builtin::Intrinsic(intrinsic) => intrinsic.is_standard(),
            Builtin::Extreme(_) | Builtin::Pi => false,
        }
    }

    /// The type of its result; real, if that depends on the actuals.
    pub fn result(self) -> Type {
        match self {
            Builtin::Unary(.., result) => result,
            Builtin::Intrinsic(intrinsic) => intrinsic.description().result,
            Builtin::Extreme(_) | Builtin::Pi => Type::Real,
        }
    }

    /// How many parameters it takes, unless that varies.
    pub fn arity(self) -> Option<usize> {
        match self {
            Builtin::Unary(..) => Some(1),
            Builtin::Intrinsic(intrinsic) => Some(intrinsic.description().parameters.len()),
            Builtin::Extreme(_) => None,
            Builtin::Pi => Some(0),
        }
    }

    /// The type of all its parameters, given whether the actuals are all integers.
    pub fn parameter(self, all_integers: bool) -> Type {
        match self {
            Builtin::Unary(_, parameter, _) => parameter,
            Builtin::Extreme(_) | Builtin::Intrinsic(Intrinsic::RealMod) if all_integers => {
                Type::Integer
            }
            Builtin::Intrinsic(intrinsic) => intrinsic.description().parameters[0],
            Builtin::Extreme(_) | Builtin::Pi => Type::Real,
        }
    }
}

impl Checker<'_> {
    /// The `arguments` suit the builtin in number and type.
    pub(super) fn apply_builtin(
        &mut self,
        builtin: Builtin,
        mut arguments: Vec<Expr>,
        span: Span,
    ) -> Expr {
        match builtin {
            Builtin::Unary(op, parameter, _) => {
                let check = match (op, parameter) {
                    (UnaryOp::Entier | UnaryOp::Sqrt, _) => self.check_at(span, ""),
                    (UnaryOp::Abs, Type::Integer) => self.range_check_at(span, ""),
                    _ => None,
                };
                Expr::unary(op, arguments.remove(0), check)
            }
            Builtin::Intrinsic(Intrinsic::RealMod) if arguments[0].ty == Type::Integer => {
                self.apply_intrinsic(Intrinsic::IntegerMod, arguments, span)
            }
            Builtin::Intrinsic(intrinsic) => self.apply_intrinsic(intrinsic, arguments, span),
            Builtin::Extreme(op) => balanced(op, arguments),
            Builtin::Pi => Expr::real(PI),
        }
    }

    fn apply_intrinsic(&mut self, intrinsic: Intrinsic, arguments: Vec<Expr>, span: Span) -> Expr {
        let is_nonzero = |divisor: &Expr| {
            divisor.as_integer().is_some_and(|it| it != 0)
                || divisor.as_real().is_some_and(|it| it != 0.0)
        };
        let is_safe = match intrinsic {
            Intrinsic::IntegerMod | Intrinsic::RealMod => is_nonzero(&arguments[1]),
            _ => intrinsic.description().domain == Domain::Total,
        };
        let check = if is_safe { self.range_check_at(span, "") } else { self.check_at(span, "") };
        Expr::intrinsic(intrinsic, arguments, check)
    }
}

/// The extreme of one or more values as a tree, whose depth stays small however many there are.
fn balanced(op: BinaryOp, mut values: Vec<Expr>) -> Expr {
    if values.len() == 1 {
        return values.remove(0);
    }
    let later = values.split_off(values.len() / 2);
    Expr::binary(op, balanced(op, values), balanced(op, later))
}
