//! Expressions of all three kinds (3), by precedence climbing.

use super::{Parse, Parser};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::ast::{BinaryOp, Expr, ExprKind, UnaryOp};
use crate::syntax::token::{Kind, Value};

/// How tightly the operators bind (3.3.5, 3.4.6).
const NEGATION: u8 = 5;
const RELATION: u8 = 6;
const SUM: u8 = 7;

fn operator(kind: Kind) -> Option<(BinaryOp, u8)> {
    Some(match kind {
        Kind::Equivalent => (BinaryOp::Equivalent, 1),
        Kind::Implies => (BinaryOp::Implies, 2),
        Kind::Or => (BinaryOp::Or, 3),
        Kind::And => (BinaryOp::And, 4),
        Kind::Less => (BinaryOp::Less, RELATION),
        Kind::NotGreater => (BinaryOp::NotGreater, RELATION),
        Kind::Equal => (BinaryOp::Equal, RELATION),
        Kind::NotLess => (BinaryOp::NotLess, RELATION),
        Kind::Greater => (BinaryOp::Greater, RELATION),
        Kind::NotEqual => (BinaryOp::NotEqual, RELATION),
        Kind::Plus => (BinaryOp::Add, SUM),
        Kind::Minus => (BinaryOp::Subtract, SUM),
        Kind::Times => (BinaryOp::Multiply, 8),
        Kind::Divide => (BinaryOp::Divide, 8),
        Kind::Div => (BinaryOp::IntegerDivide, 8),
        Kind::Mod => (BinaryOp::Remainder, 8),
        Kind::Power => (BinaryOp::Power, 9),
        _ => return None,
    })
}

pub fn is_operator(kind: Kind) -> bool {
    kind == Kind::Not || operator(kind).is_some()
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parse<Expr> {
        if self.kind() != Kind::If {
            return self.operation(0);
        }
        self.nested(|parser| {
            let start = parser.span();
            let condition = parser.if_clause()?;
            if parser.kind() == Kind::If {
                return parser.then_if("round brackets");
            }
            let then = parser.operation(0)?;
            parser.expect(Kind::Else)?;
            let otherwise = parser.expression()?;
            let kind = ExprKind::If(condition.into(), then.into(), otherwise.into());
            Ok(Expr { kind, span: parser.since(start) })
        })
    }

    pub(super) fn if_clause(&mut self) -> Parse<Expr> {
        self.advance();
        let condition = self.expression()?;
        self.expect(Kind::Then)?;
        Ok(condition)
    }

    pub(super) fn then_if<T>(&mut self, brackets: &str) -> Parse<T> {
        self.fail(
            Diagnostic::error(Code::ThenIf, self.span(), "`if` may not follow `then`")
                .help(format!("put {brackets} around the inner conditional")),
        )
    }

    /// An expression whose operators all bind at least as tightly as `least`.
    fn operation(&mut self, least: u8) -> Parse<Expr> {
        let outer_peak = std::mem::replace(&mut self.peak, self.depth);
        let mut left = self.nested(|parser| parser.operand(least))?;
        let mut previous = 0;
        while let Some((op, level)) = operator(self.kind()).filter(|found| found.1 >= least) {
            let span = self.advance();
            if level == RELATION && previous == RELATION {
                return self.fail(
                    Diagnostic::error(Code::Unexpected, span, "relations cannot be chained")
                        .help("write `a < b & b < c` for `a < b < c`"),
                );
            }
            if op == BinaryOp::Remainder {
                self.extension(span, "the operator `mod`", "3.3.1");
            }
            // Each operator pushes all that came before it one level down.
            self.reach(self.peak + 1)?;
            let right = self.nested(|parser| parser.operation(level + 1))?;
            let span = left.span.to(right.span);
            left = Expr { kind: ExprKind::Binary(op, left.into(), right.into()), span };
            previous = level;
        }
        self.peak = self.peak.max(outer_peak);
        Ok(left)
    }

    fn operand(&mut self, least: u8) -> Parse<Expr> {
        let (op, level) = match self.kind() {
            Kind::Not if least <= NEGATION => (UnaryOp::Not, NEGATION),
            Kind::Plus if least <= SUM => (UnaryOp::Plus, SUM),
            Kind::Minus if least <= SUM => (UnaryOp::Minus, SUM),
            _ => return self.primary(),
        };
        let start = self.advance();
        let operand = self.operation(level + 1)?;
        Ok(Expr { kind: ExprKind::Unary(op, operand.into()), span: self.since(start) })
    }

    fn primary(&mut self) -> Parse<Expr> {
        let start = self.span();
        let literal = match (self.kind(), &self.peek(0).value) {
            (Kind::Name, _) => return self.named(),
            (Kind::If, _) => {
                self.extension(start, "a conditional operand without brackets", "3.3.1");
                return self.expression();
            }
            (Kind::LeftParen, _) => {
                self.advance();
                let inner = self.expression()?;
                self.expect(Kind::RightParen)?;
                let kind = ExprKind::Parenthesized(inner.into());
                return Ok(Expr { kind, span: self.since(start) });
            }
            (Kind::True, _) => ExprKind::Boolean(true),
            (Kind::False, _) => ExprKind::Boolean(false),
            (_, &Value::Integer(value)) => ExprKind::Integer(value),
            (_, Value::Real(real)) => ExprKind::Real(real.0),
            _ => return self.expected("an expression"),
        };
        Ok(Expr { kind: literal, span: self.advance() })
    }

    fn named(&mut self) -> Parse<Expr> {
        let name = self.name()?;
        let start = name.span;
        let kind = match self.kind() {
            Kind::LeftBracket => ExprKind::Subscripted(name, self.subscripts()?),
            Kind::LeftParen => ExprKind::Call(name, self.actuals()?),
            _ => ExprKind::Name(name),
        };
        Ok(Expr { kind, span: self.since(start) })
    }

    /// A subscript list in its brackets, or nothing.
    pub(super) fn subscripts(&mut self) -> Parse<Vec<Expr>> {
        if !self.eat(Kind::LeftBracket) {
            return Ok(Vec::new());
        }
        let subscripts = self.list(Self::expression)?;
        self.expect(Kind::RightBracket)?;
        Ok(subscripts)
    }

    pub(super) fn actuals(&mut self) -> Parse<Vec<Expr>> {
        self.parameters(|parser| match &parser.peek(0).value {
            Value::Text(bytes) => {
                Ok(Expr { kind: ExprKind::String(bytes.to_vec()), span: parser.advance() })
            }
            _ => parser.expression(),
        })
    }
}
