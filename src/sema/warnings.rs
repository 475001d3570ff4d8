//! Warnings about valid programs that probably do not mean what they say.
//!
//! They are read from a file's census, so each is certain about the text and silent where the
//! answer depends on the run. What stands outside the program may be for other files, and is left alone.

use std::collections::{BTreeMap, HashSet};

use super::census::{Census, Declared, How, Role, Use};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::{FileId, Span};
use crate::syntax::ast;

/// Where the actual parameters start that are only evaluated.
pub type ValueActuals = HashSet<(FileId, u32)>;

struct Survey<'c, 'a> {
    census: &'c Census<'a>,
    /// The uses of each declared name.
    uses: Vec<Vec<&'c Use<'a>>>,
    value_actuals: &'c ValueActuals,
}

pub fn find(census: &Census<'_>, value_actuals: &ValueActuals) -> Vec<Diagnostic> {
    let mut uses = vec![Vec::new(); census.declared.len()];
    for mention in &census.uses {
        mention.declared.into_iter().for_each(|index| uses[index].push(mention));
    }
    let survey = Survey { census, uses, value_actuals };
    let mut warnings = Vec::new();
    let mut unused: BTreeMap<usize, Vec<_>> = BTreeMap::new();
    for (declared, uses) in census.declared.iter().zip(&survey.uses) {
        if is_unused(declared, uses) {
            unused.entry(declared.block).or_default().push(declared.name);
        }
        warnings.extend(survey.never_assigned(declared, uses));
        match declared.role {
            Role::Array(segment) => {
                warnings.extend(uses.iter().filter_map(|mention| out_of_range(segment, mention)));
            }
            Role::Procedure(procedure) => {
                warnings.extend(no_result(procedure, uses));
                warnings.extend(survey.meant_by_value(procedure, uses));
            }
            _ => {}
        }
    }
    warnings.extend(unused.values().map(|names| never_used(names)));
    warnings
}

fn is_unused(declared: &Declared<'_>, uses: &[&Use<'_>]) -> bool {
    let is_used = match declared.role {
        Role::Label | Role::Formal => true,
        Role::Procedure(_) => uses.iter().any(|mention| !matches!(mention.how, How::Assigned)),
        _ => !uses.is_empty(),
    };
    !is_used && declared.block > 0
}

/// One warning for all the unused names of a block.
fn never_used(names: &[&ast::Name]) -> Diagnostic {
    let message = match names.len() - 1 {
        0 => format!("`{}` is declared, but never used", names[0].text),
        more => format!("`{}` and {more} more are declared, but never used", names[0].text),
    };
    let warning = Diagnostic::warning(Code::Unused, names[0].span, message);
    names[1..].iter().fold(warning, |warning, name| warning.related(name.span, ""))
}

fn no_result(procedure: &ast::Procedure, uses: &[&Use<'_>]) -> Option<Diagnostic> {
    let is_set = uses.iter().any(|mention| matches!(mention.how, How::Assigned));
    (procedure.ty.is_some() && matches!(procedure.body, ast::Body::Statement(_)) && !is_set).then(
        || {
            let name = &procedure.name;
            Diagnostic::warning(
                Code::NoResult,
                name.span,
                format!("`{}` never sets its result", name.text),
            )
            .help(format!("assign to `{}` in its body, or declare it without a type", name.text))
        },
    )
}

/// The value of `expr`, if it is an integer with or without a sign (2.5.1).
pub fn written_integer(expr: &ast::Expr) -> Option<i64> {
    match &expr.kind {
        ast::ExprKind::Integer(value) => Some(*value),
        ast::ExprKind::Unary(op, operand) => match (op, &operand.kind) {
            (ast::UnaryOp::Plus, ast::ExprKind::Integer(value)) => Some(*value),
            (ast::UnaryOp::Minus, ast::ExprKind::Integer(value)) => Some(value.wrapping_neg()),
            _ => None,
        },
        _ => None,
    }
}

fn out_of_range(segment: &ast::ArraySegment, mention: &Use<'_>) -> Option<Diagnostic> {
    mention.subscripts.iter().zip(&segment.bounds).find_map(|(subscript, (lower, upper))| {
        let value = written_integer(subscript)?;
        let below = written_integer(lower).filter(|&bound| value < bound).map(|_| ("below", lower));
        let above = written_integer(upper).filter(|&bound| value > bound).map(|_| ("above", upper));
        let (side, bound) = below.or(above)?;
        let message =
            format!("the subscript {value} is {side} the bounds of `{}`", mention.name.text);
        let warning = Diagnostic::warning(Code::OutOfRange, subscript.span, message);
        Some(warning.label("a fault, if this is reached").related(bound.span, "the bound"))
    })
}

fn has_call(expr: &ast::Expr) -> bool {
    use ast::ExprKind::*;
    match &expr.kind {
        Call(..) => true,
        Parenthesized(operand) | Unary(_, operand) => has_call(operand),
        Binary(_, a, b) => has_call(a) || has_call(b),
        _ => false,
    }
}

impl<'a> Survey<'_, 'a> {
    fn may_assign(&self, mention: &Use<'_>) -> bool {
        let Span { file, start, .. } = mention.name.span;
        match mention.how {
            How::Assigned => true,
            How::Passed => !self.value_actuals.contains(&(file, start)),
            How::Read | How::Called(_) => false,
        }
    }

    fn never_assigned(&self, declared: &Declared<'_>, uses: &[&Use<'_>]) -> Option<Diagnostic> {
        let is_data =
            matches!(declared.role, Role::Variable | Role::Array(_)) && declared.block > 0;
        let first =
            uses.first().filter(|_| is_data && !uses.iter().any(|it| self.may_assign(it)))?;
        let message = format!("`{}` is read, but never assigned", declared.name.text);
        let warning = Diagnostic::warning(Code::NeverAssigned, first.name.span, message);
        Some(warning.related(declared.name.span, "declared here"))
    }

    fn uses_within(&self, span: Span) -> &[Use<'a>] {
        let uses = &self.census.uses;
        let before = |at| uses.partition_point(|mention| mention.name.span.start < at);
        &uses[before(span.start)..before(span.end)]
    }

    /// A number called by name that a loop reads, whose actual calls a function, in a procedure
    /// that changes nothing on which the actual could depend. So it is no use of Jensen's device.
    fn meant_by_value(&self, procedure: &ast::Procedure, calls: &[&Use<'_>]) -> Vec<Diagnostic> {
        let ast::Body::Statement(body) = &procedure.body else { return Vec::new() };
        let is_in =
            |names: &[ast::Name], name: &ast::Name| names.iter().any(|it| it.text == name.text);
        let declaration = |mention: &Use<'_>| mention.declared.map(|it| &self.census.declared[it]);
        let reaches_out = |mention: &Use<'_>| {
            declaration(mention).is_some_and(|declared| {
                let span = declared.name.span;
                let is_value = matches!(declared.role, Role::Formal)
                    && is_in(&procedure.values, declared.name);
                let is_local = (body.span.start..body.span.end).contains(&span.start);
                let acts = matches!(mention.how, How::Called(_))
                    || matches!(declared.role, Role::Procedure(_));
                let is_result = span == procedure.name.span && matches!(mention.how, How::Assigned);
                !(is_value || is_local || is_result) && (acts || self.may_assign(mention))
            })
        };
        let warning = |(position, formal): (usize, &ast::Name)| {
            let is_number = procedure.specifications.iter().any(|(specifier, name)| {
                matches!(specifier, ast::Specifier::Scalar(_)) && name.text == formal.text
            });
            let costly = calls.iter().find_map(|call| match call.how {
                How::Called(actuals) => actuals.get(position).filter(|actual| has_call(actual)),
                _ => None,
            });
            let costly = costly.filter(|_| is_number && !is_in(&procedure.values, formal))?;
            let inside = self.uses_within(body.span);
            let repeated = inside.iter().find(|mention| {
                mention.in_loop
                    && declaration(mention).is_some_and(|it| it.name.span == formal.span)
            });
            let repeated = repeated.filter(|_| !inside.iter().any(reaches_out))?;
            let message =
                format!("`{}` is called by name, so a loop evaluates it afresh", formal.text);
            Some(
                Diagnostic::warning(Code::MeantByValue, formal.span, message)
                    .related(repeated.name.span, "in each round")
                    .related(costly.span, "this is evaluated")
                    .help(format!("if once is enough, write `value {};`", formal.text)),
            )
        };
        procedure.formals.iter().enumerate().filter_map(warning).collect()
    }
}
