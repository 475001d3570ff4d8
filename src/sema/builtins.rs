//! The standard functions that are operations of the IR. The preludes declare all the others.

use super::Checker;
use crate::ir::{Expr, Type, UnaryOp};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Builtin {
    op: UnaryOp,
    pub parameter: Type,
    pub result: Type,
}

impl Builtin {
    pub const ALL: [(&'static str, Builtin); 10] = [
        ("abs", Builtin::of_real(UnaryOp::Abs, Type::Real)),
        ("iabs", Builtin { op: UnaryOp::Abs, parameter: Type::Integer, result: Type::Integer }),
        ("sign", Builtin::of_real(UnaryOp::Sign, Type::Integer)),
        ("entier", Builtin::of_real(UnaryOp::Entier, Type::Integer)),
        ("sqrt", Builtin::of_real(UnaryOp::Sqrt, Type::Real)),
        ("sin", Builtin::of_real(UnaryOp::Sin, Type::Real)),
        ("cos", Builtin::of_real(UnaryOp::Cos, Type::Real)),
        ("arctan", Builtin::of_real(UnaryOp::Arctan, Type::Real)),
        ("ln", Builtin::of_real(UnaryOp::Ln, Type::Real)),
        ("exp", Builtin::of_real(UnaryOp::Exp, Type::Real)),
    ];

    const fn of_real(op: UnaryOp, result: Type) -> Builtin {
        Builtin { op, parameter: Type::Real, result }
    }
}

impl Checker<'_> {
    pub(super) fn apply_builtin(&mut self, builtin: Builtin, argument: Expr, span: Span) -> Expr {
        use UnaryOp::{Abs, Arctan, Cos, Entier, Exp, Ln, Sin, Sqrt};
        let check = match (builtin.op, builtin.parameter) {
            (Entier | Sqrt | Ln | Exp, _) => self.check_at(span, ""),
            (Sin | Cos | Arctan, _) | (Abs, Type::Integer) => self.range_check_at(span, ""),
            _ => None,
        };
        Expr::unary(builtin.op, argument, check)
    }
}
