//! For statements (4.6), by the standard's own expansions.

use super::departures::Departure;
use super::scope::Origin;
use super::{Checker, Context, Lowered, all};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::source::Span;
use crate::syntax::ast;

impl<'a> Checker<'a> {
    pub(super) fn for_statement(
        &mut self,
        variable: &ast::Variable,
        elements: &[ast::ForElement],
        body: &'a ast::Statement,
        span: Span,
        out: &mut Block,
    ) -> Lowered<()> {
        let target = self.controlled_variable(variable, elements);
        let body = match elements {
            [_] => self.statement_as_block(body),
            _ => self.shared_body(variable, body, span),
        };
        let target = target?;
        let bodies = std::iter::repeat_n(body, elements.len());
        let lowered = all(elements
            .iter()
            .zip(bodies)
            .map(|(element, body)| self.for_element(variable, target.clone(), element, body)))?;
        out.extend(lowered.into_iter().flatten());
        Ok(())
    }

    fn controlled_variable(
        &mut self,
        variable: &ast::Variable,
        elements: &[ast::ForElement],
    ) -> Lowered<Target> {
        let target = self.target(variable)?;
        let is_result =
            matches!(self.find(&variable.name.text), Some(super::scope::Entity::Procedure(_)));
        let steps = elements.iter().any(|it| matches!(it, ast::ForElement::StepUntil { .. }));
        let suits = self.program.place_type(&target.place).is_arithmetic()
            || !steps && self.allowance(Departure::BooleanControlledVariable).is_some();
        if is_result || !suits {
            let message = "a controlled variable must be an integer or real variable (4.6.3)";
            return self.fail(Diagnostic::error(Code::WrongType, variable.span, message));
        }
        Ok(target)
    }

    /// With several elements, the body becomes a procedure that each of them calls (4.6.4).
    fn shared_body(
        &mut self,
        variable: &ast::Variable,
        body: &'a ast::Statement,
        span: Span,
    ) -> Block {
        let name = format!("for.{}", variable.name.text);
        let proc = self.program.procs.push(Proc {
            in_prelude: self.program.procs[self.context.proc].in_prelude,
            ..Proc::new(&name, span, Some(self.context.proc))
        });
        let context = Context { proc, ..self.context };
        self.note_proc(context, Activity::Part);
        let body = self.within(context, |this| this.statement_as_block(body));
        self.program.procs[proc].body = body;
        let call = Call {
            callee: Callee::Direct(proc),
            actuals: Vec::new(),
            site: self.site(span, &name),
        };
        vec![Stmt::Eval(Expr::call(call, Type::Void))]
    }

    fn for_element(
        &mut self,
        variable: &ast::Variable,
        target: Target,
        element: &ast::ForElement,
        mut body: Block,
    ) -> Lowered<Block> {
        let ty = self.program.place_type(&target.place);
        match element {
            ast::ForElement::Single(value) => {
                body.insert(0, Stmt::Assign(target, self.expr_as(value, ty)?));
                Ok(body)
            }
            ast::ForElement::While { value, condition } => {
                let (value, condition) = (self.expr_as(value, ty), self.condition(condition));
                let condition = condition?.marked(target.at);
                Ok(vec![Stmt::repeat(vec![Stmt::Assign(target, value?)], condition, body)])
            }
            ast::ForElement::StepUntil { start, step, limit } => {
                let (start, span) = (self.expr_as(start, ty), step.span);
                let (step, limit) = (self.arithmetic(step), self.arithmetic(limit));
                let (start, step, limit) = (start?, step?, limit?);
                if self.context.origin == Origin::User
                    && (step.as_integer() == Some(0) || step.as_real() == Some(0.0))
                {
                    let message = "with a step of zero, no limit ends this loop (4.6.4.2)";
                    let warning = Diagnostic::warning(Code::ZeroStep, span, message);
                    self.diagnostics.push(warning.label("only a jump can leave it"));
                }
                // An integer compares with a real limit as it does with the nearest integer inside.
                let limit = match (ty, step.as_integer(), limit.ty) {
                    (Type::Integer, Some(1..), Type::Real) => {
                        Expr::unary(UnaryOp::LimitUp, limit, None)
                    }
                    (Type::Integer, Some(..=-1), Type::Real) => {
                        Expr::unary(UnaryOp::LimitDown, limit, None)
                    }
                    _ => limit,
                };
                if [ty, step.ty, limit.ty] == [Type::Integer; 3] {
                    let site = self.site(variable.span, &variable.name.text);
                    let step_until = StepUntil { variable: target, start, step, limit, body, site };
                    return Ok(vec![Stmt::StepUntil(Box::new(step_until))]);
                }
                Ok(self.real_step_until(target, [start, step, limit], body, variable))
            }
        }
    }

    /// The expansion of 4.6.4.2.
    fn real_step_until(
        &mut self,
        target: Target,
        range: [Expr; 3],
        mut body: Block,
        variable: &ast::Variable,
    ) -> Block {
        let [start, step, limit] = range;
        let ty = start.ty;
        let theta = self.temporary("step", step.ty);
        let (span, at) = (variable.span, target.at);
        let value = self.reading(target.place.clone().read(ty), span);
        let real = |expr: Expr| expr.converted(Type::Real, None);

        let sign = Expr::unary(UnaryOp::Sign, real(self.program.load(theta)), None);
        let distance = Expr::binary(BinaryOp::Subtract, real(value.clone()), real(limit));
        let beyond = Expr::binary(BinaryOp::Multiply, distance, real(sign));
        let within = Expr::binary(BinaryOp::NotGreater, beyond, Expr::real(0.0)).marked(at);

        let check = self.range_check_at(span, &variable.name.text);
        let next = match [ty, step.ty] {
            [Type::Integer, Type::Integer] => {
                Expr::checked(BinaryOp::Add, value, self.program.load(theta), check)
            }
            _ => Expr::checked(BinaryOp::Add, real(value), real(self.program.load(theta)), check),
        };
        let next = self.convert(next, ty, span);
        body.extend([Stmt::set_at(at, theta, step.clone()), Stmt::Assign(target.clone(), next)]);
        vec![
            Stmt::Assign(target, start),
            Stmt::set(theta, step),
            Stmt::repeat(Vec::new(), within, body),
        ]
    }
}
