//! Expressions and variables (section 3).

use super::calls::Operand;
use super::departures::Departure;
use super::scope::Entity;
use super::subsets::Feature;
use super::{Checker, Lowered, all};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::options::Math;
use crate::source::Span;
use crate::syntax::ast::{self, Name};

pub fn describe(ty: Type) -> &'static str {
    match ty {
        Type::Integer => "an integer",
        Type::Real => "a real",
        Type::Boolean => "a Boolean value",
        Type::Label => "a label",
        Type::String => "a string",
        Type::Procedure => "a procedure",
        Type::Void => "no value",
    }
}

/// Whether a value of type `from` can be assigned to something of type `to`.
pub fn compatible(from: Type, to: Type) -> bool {
    from == to || from.is_arithmetic() && to.is_arithmetic()
}

impl Checker<'_> {
    /// An expression that has, or is converted to, type `ty`.
    pub(super) fn expr_as(&mut self, expr: &ast::Expr, ty: Type) -> Lowered<Expr> {
        if ty == Type::Label {
            return self.designational(expr);
        }
        let lowered = self.expr(expr)?;
        if !compatible(lowered.ty, ty) {
            let wanted = if ty.is_arithmetic() { "a number" } else { describe(ty) };
            return self.wrong_type(expr.span, wanted, lowered.ty);
        }
        Ok(self.convert(lowered, ty, expr.span))
    }

    pub(super) fn condition(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        let lowered = self.expr(expr)?;
        let lowered = self.depart(Departure::NumberAsCondition, lowered, expr.span)?;
        if lowered.ty != Type::Boolean {
            return self.wrong_type(expr.span, describe(Type::Boolean), lowered.ty);
        }
        Ok(lowered)
    }

    pub(super) fn arithmetic(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        let lowered = self.expr(expr)?;
        if !lowered.ty.is_arithmetic() {
            return self.wrong_type(expr.span, "a number", lowered.ty);
        }
        Ok(lowered)
    }

    fn wrong_type<T>(&mut self, span: Span, wanted: &str, found: Type) -> Lowered<T> {
        let message = format!("expected {wanted}, found {}", describe(found));
        self.fail(Diagnostic::error(Code::WrongType, span, message))
    }

    pub(super) fn convert(&mut self, expr: Expr, ty: Type, span: Span) -> Expr {
        match (expr.ty, ty) {
            (Type::Integer, Type::Real) => self.used_as_real(expr),
            (Type::Real, Type::Integer) => expr.converted(ty, self.check_at(span, "")),
            _ => expr,
        }
    }

    /// An integer expression as a real. The Revised Report gives `i ↑ j` a real value where `j` is
    /// negative, and programs rely on that, so such a power does not fault here.
    fn used_as_real(&mut self, expr: Expr) -> Expr {
        if let Some(value) = expr.as_integer() {
            return Expr::real(value as f64);
        }
        if !self.options.standard.allows_extensions() {
            return expr.converted(Type::Real, None);
        }
        let mut exponents = Vec::new();
        let real = real_form(&expr, &mut exponents);
        let alone = matches!(expr.kind, ExprKind::Binary(BinaryOp::Power, ..));
        if alone && exponents.len() == 1 {
            return real;
        }
        // Sums and products of integers are exact, so they stay integers while they can.
        let exact = expr.converted(Type::Real, None);
        let repeatable = exponents.iter().all(|exponent| !self.program.may_act(exponent));
        let negative = |exponent| Expr::binary(BinaryOp::Less, exponent, Expr::integer(0));
        let any =
            exponents.into_iter().map(negative).reduce(|a, b| Expr::binary(BinaryOp::Or, a, b));
        match any {
            Some(any) if repeatable => Expr::conditional(any, real, exact),
            _ => exact,
        }
    }

    /// Both operands in their common type (3.3.4.1).
    fn balance(&mut self, left: Expr, right: Expr, span: Span) -> (Expr, Expr) {
        let ty = if left.ty == right.ty { left.ty } else { Type::Real };
        (self.convert(left, ty, span), self.convert(right, ty, span))
    }

    fn designational(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        if matches!(expr.kind, ast::ExprKind::Parenthesized(_) | ast::ExprKind::If(..)) {
            self.uses(Feature::ComputedLabel, expr.span);
        }
        match &expr.kind {
            ast::ExprKind::Integer(number) => {
                let name = Name { text: number.to_string(), span: expr.span };
                self.named_value(&name)
            }
            ast::ExprKind::Parenthesized(inner) => self.designational(inner),
            ast::ExprKind::If(condition, then, otherwise) => {
                let condition = self.condition(condition);
                let (then, otherwise) = (self.designational(then), self.designational(otherwise));
                Ok(Expr::conditional(condition?, then?, otherwise?))
            }
            _ => match self.expr(expr)? {
                label if label.ty == Type::Label => Ok(label),
                other => self.wrong_type(expr.span, "a label", other.ty),
            },
        }
    }

    pub(super) fn expr(&mut self, expr: &ast::Expr) -> Lowered<Expr> {
        match &expr.kind {
            ast::ExprKind::Integer(value) => Ok(Expr::integer(*value)),
            ast::ExprKind::Real(value) => Ok(Expr::real(*value)),
            ast::ExprKind::Boolean(value) => Ok(Expr::boolean(*value)),
            ast::ExprKind::String(bytes) => Ok(self.string(bytes)),
            ast::ExprKind::Name(name) => self.named_value(name),
            ast::ExprKind::Subscripted(name, subscripts) => {
                self.subscripted(name, subscripts, expr.span)
            }
            ast::ExprKind::Call(name, actuals) => self.function(name, actuals, expr.span),
            ast::ExprKind::Parenthesized(inner) => {
                let inner = self.expr(inner)?;
                let may_mix = self.options.math == Math::Fast
                    && inner.ty == Type::Real
                    && !inner.is_constant();
                Ok(if may_mix { Expr::unary(UnaryOp::Enclose, inner, None) } else { inner })
            }
            ast::ExprKind::Unary(ast::UnaryOp::Plus, operand) => self.arithmetic(operand),
            ast::ExprKind::Unary(ast::UnaryOp::Minus, operand) => {
                let operand = self.arithmetic(operand)?;
                Ok(match (operand.as_integer(), operand.as_real()) {
                    (Some(value), _) => Expr::integer(value.wrapping_neg()),
                    (_, Some(value)) => Expr::real(-value),
                    _ if operand.ty == Type::Real => Expr::unary(UnaryOp::Negate, operand, None),
                    _ => Expr::unary(UnaryOp::Negate, operand, self.range_check_at(expr.span, "")),
                })
            }
            ast::ExprKind::Unary(ast::UnaryOp::Not, operand) => {
                Ok(self.expr_as(operand, Type::Boolean)?.negation())
            }
            ast::ExprKind::Binary(op, left, right) => self.binary(*op, left, right, expr.span),
            ast::ExprKind::If(condition, first, second) => {
                let condition = self.condition(condition);
                let (then, otherwise) = (self.expr(first), self.expr(second));
                let (then, otherwise) = (then?, otherwise?);
                if then.ty == Type::Label || otherwise.ty == Type::Label {
                    return self.designational(expr);
                }
                if !compatible(then.ty, otherwise.ty) {
                    return self.wrong_type(second.span, describe(then.ty), otherwise.ty);
                }
                if then.ty == Type::String {
                    self.uses(Feature::ConditionalString, expr.span);
                }
                let (then, otherwise) = self.balance(then, otherwise, expr.span);
                Ok(Expr::conditional(condition?, then, otherwise))
            }
        }
    }

    pub(super) fn string(&mut self, bytes: &[u8]) -> Expr {
        Expr::new(Type::String, ExprKind::String(self.program.strings.push(bytes.to_vec())))
    }

    fn named_value(&mut self, name: &Name) -> Lowered<Expr> {
        match self.resolve(name)? {
            Entity::Variable(var) => Ok(self.reading(self.program.load(var), name.span)),
            Entity::Label(label) => Ok(Expr::label(label)),
            Entity::Procedure(_) => self.function(name, &[], name.span),
            other => self.wrong_kind(name, other, "a value: it needs a subscript"),
        }
    }

    fn function(&mut self, name: &Name, actuals: &[ast::Expr], span: Span) -> Lowered<Expr> {
        let (routine, operands) = self.callee(name, actuals)?;
        let call = self.bind(routine, &name.text, operands, span, true)?;
        if call.ty == Type::Void {
            let message = format!("`{}` is declared without a type, so it has no value", name.text);
            return self.fail(Diagnostic::error(Code::WrongType, name.span, message));
        }
        Ok(call)
    }

    fn subscripted(&mut self, name: &Name, subscripts: &[ast::Expr], span: Span) -> Lowered<Expr> {
        let Entity::Switch(switch) = self.resolve(name)? else {
            let place = self.element(name, subscripts, span)?;
            let ty = self.program.place_type(&place);
            return Ok(place.read(ty));
        };
        let [index] = subscripts else {
            let message = format!("the switch `{}` takes one subscript", name.text);
            return self.fail(Diagnostic::error(Code::SubscriptCount, span, message));
        };
        let value = self.expr_as(index, Type::Integer)?;
        let operand = (Operand::Scalar(Place::Computed(Box::new(value))), index.span);
        self.bind(switch, &name.text, vec![operand], span, true)
    }

    pub(super) fn element(
        &mut self,
        name: &Name,
        subscripts: &[ast::Expr],
        span: Span,
    ) -> Lowered<Place> {
        let entity = self.resolve(name);
        let subscripts = all(subscripts.iter().map(|s| self.expr_as(s, Type::Integer)))?;
        let (array, rank) = match entity? {
            Entity::Array(array, rank) => (array, rank),
            other => return self.wrong_kind(name, other, "an array"),
        };
        if let Some(rank) = rank.filter(|&rank| rank != subscripts.len()) {
            let message = format!(
                "`{}` has {}, but is given {}",
                name.text,
                counted(rank, "dimension"),
                counted(subscripts.len(), "subscript")
            );
            return self.fail(Diagnostic::error(Code::SubscriptCount, span, message));
        }
        Ok(Place::Element(Element { array, subscripts, check: self.check_at(span, &name.text) }))
    }

    fn binary(
        &mut self,
        op: ast::BinaryOp,
        left: &ast::Expr,
        right: &ast::Expr,
        span: Span,
    ) -> Lowered<Expr> {
        use ast::BinaryOp as Source;
        let lowered = match op {
            Source::Add => BinaryOp::Add,
            Source::Subtract => BinaryOp::Subtract,
            Source::Multiply => BinaryOp::Multiply,
            Source::Divide | Source::IntegerDivide => BinaryOp::Divide,
            Source::Remainder => BinaryOp::Remainder,
            Source::Power => BinaryOp::Power,
            Source::Less => BinaryOp::Less,
            Source::NotGreater => BinaryOp::NotGreater,
            Source::Equal | Source::Equivalent => BinaryOp::Equal,
            Source::NotLess => BinaryOp::NotLess,
            Source::Greater => BinaryOp::Greater,
            Source::NotEqual => BinaryOp::NotEqual,
            Source::And => BinaryOp::And,
            Source::Or | Source::Implies => BinaryOp::Or,
        };
        let right_is_unsigned = matches!(right.kind, ast::ExprKind::Integer(_));
        let [left, right] = [left, right].map(|operand| match op {
            Source::And | Source::Or | Source::Implies | Source::Equivalent => {
                self.expr_as(operand, Type::Boolean)
            }
            Source::Divide => self.expr_as(operand, Type::Real),
            Source::IntegerDivide | Source::Remainder => self.integer_operand(operand),
            _ => self.arithmetic(operand),
        });
        let (left, right) = (left?, right?);
        match (op, left.ty, right.ty) {
            (Source::IntegerDivide, ..) => self.uses(Feature::IntegerDivision, span),
            (Source::Power, Type::Integer, Type::Integer) if !right_is_unsigned => {
                self.uses(Feature::ComputedIntegerPower, span);
            }
            _ => {}
        }
        let (left, right) = match op {
            Source::Implies => (left.negation(), right),
            // The negative powers of 1 and -1 are integers too, so they need not fault.
            Source::Power
                if right.ty == Type::Integer
                    && matches!(left.as_integer(), Some(1 | -1))
                    && self.options.standard.allows_extensions() =>
            {
                (left, Expr::unary(UnaryOp::Abs, right, None))
            }
            Source::Power if right.ty == Type::Integer => (left, right),
            _ => self.balance(left, right, span),
        };
        let partial = match op {
            Source::IntegerDivide | Source::Remainder => right.as_integer().is_none_or(|d| d == 0),
            Source::Power => right.as_integer().is_none_or(|exponent| exponent <= 0),
            _ => false,
        };
        let check = match lowered {
            _ if partial => self.check_at(span, ""),
            BinaryOp::Add
            | BinaryOp::Subtract
            | BinaryOp::Multiply
            | BinaryOp::Divide
            | BinaryOp::Power => self.range_check_at(span, ""),
            _ => None,
        };
        // As an integer, such a power could only be a fault.
        let is_fraction = op == Source::Power
            && right.as_integer().is_some_and(|exponent| exponent < 0)
            && self.options.standard.allows_extensions();
        let result = Expr::checked(lowered, left, right, check);
        Ok(if is_fraction { Expr { ty: Type::Real, ..result } } else { result })
    }

    fn integer_operand(&mut self, operand: &ast::Expr) -> Lowered<Expr> {
        let mut lowered = self.arithmetic(operand)?;
        if lowered.ty == Type::Real {
            lowered = self.depart(Departure::RealDividend, lowered, operand.span)?;
        }
        if lowered.ty == Type::Real {
            let message = "integer division needs integers, but this is a real (3.3.4.2)";
            let error = Diagnostic::error(Code::WrongType, operand.span, message);
            return self.fail(error.help("use `/`, or round the operand with `entier`"));
        }
        Ok(lowered)
    }
}

/// The integer expression `expr` worked in reals, from the powers outward whose exponents may be
/// negative, or that overflow. Those exponents are added to `exponents`.
fn real_form(expr: &Expr, exponents: &mut Vec<Expr>) -> Expr {
    use BinaryOp::{Add, Multiply, Power, Subtract};
    let before = exponents.len();
    let real = match &expr.kind {
        ExprKind::Binary(Power, operands, _) if operands[1].as_integer().is_none_or(|j| j < 0) => {
            exponents.push(operands[1].clone());
            Some(Expr::new(Type::Real, expr.kind.clone()))
        }
        ExprKind::Binary(Power, operands, check) if overflows(operands) => {
            // No value of the exponent makes the integer form right.
            exponents.push(Expr::integer(-1));
            let [base, exponent] = (**operands).clone();
            Some(Expr::checked(Power, base.converted(Type::Real, None), exponent, *check))
        }
        ExprKind::Binary(op @ (Add | Subtract | Multiply), operands, check) => {
            let [left, right] = operands.each_ref().map(|operand| real_form(operand, exponents));
            Some(Expr::checked(*op, left, right, *check))
        }
        ExprKind::Unary(UnaryOp::Negate, operand, _) => {
            Some(Expr::unary(UnaryOp::Negate, real_form(operand, exponents), None))
        }
        _ => None,
    };
    real.filter(|_| exponents.len() > before)
        .unwrap_or_else(|| expr.clone().converted(Type::Real, None))
}

/// Whether a power of two written integers is too large for an integer.
fn overflows([base, exponent]: &[Expr; 2]) -> bool {
    let exponent = exponent.as_integer().and_then(|exponent| u32::try_from(exponent).ok());
    base.as_integer()
        .zip(exponent)
        .is_some_and(|(base, exponent)| base.checked_pow(exponent).is_none())
}

/// `count` with its noun, in the singular or the plural.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
