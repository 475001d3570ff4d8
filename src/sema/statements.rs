//! Statements (section 4), but for loops.

use super::departures::Departure;
use super::expressions::describe;
use super::scope::{Entity, Routine};
use super::subsets::Feature;
use super::{Checker, Lowered, all};
use crate::abi::Fault;
use crate::diagnostics::{Code, Diagnostic, Severity};
use crate::ir::*;
use crate::syntax::ast;

impl<'a> Checker<'a> {
    pub(super) fn statement(&mut self, statement: &'a ast::Statement, out: &mut Block) {
        for name in &statement.labels {
            if let Some((Entity::Label(label), span)) = self.find_local(&name.text)
                && span == name.span
            {
                out.push(Stmt::Label(label));
            }
        }
        self.or_fault(statement.span, out, |this, out| this.unlabelled(statement, out));
    }

    /// Lowers a construct, or else puts a fault in its place. That fault can be reached only in a
    /// procedure with unspecified formals: elsewhere there is an error, and no program.
    fn or_fault<T>(
        &mut self,
        span: crate::source::Span,
        out: &mut Block,
        lower: impl FnOnce(&mut Self, &mut Block) -> Lowered<T>,
    ) -> Option<T> {
        let reported = self.diagnostics.len();
        let lowered = lower(self, out).ok();
        if lowered.is_none() {
            self.excuse_mismatches(reported);
            out.push(Stmt::Fault(Fault::ActualMismatch, self.site(span, "")));
        }
        lowered
    }

    /// A statement that does not suit the actuals of unspecified formals is wrong only if reached.
    fn excuse_mismatches(&mut self, reported: usize) {
        use Code::{NotAssignable, ParameterCount, ParameterMismatch, WrongKind, WrongType};
        if !self.context.polymorphic {
            return;
        }
        for mut diagnostic in self.diagnostics.split_off(reported) {
            let code = diagnostic.code;
            if matches!(
                code,
                WrongType | WrongKind | NotAssignable | ParameterCount | ParameterMismatch
            ) {
                if self.context.tentative {
                    continue;
                }
                if let Some(call) = self.context.caller {
                    let Site { span, name } = &self.program.sites[call];
                    let message = format!("`{name}` does not take a parameter of this kind");
                    self.diagnostics.push(Diagnostic::error(ParameterMismatch, *span, message));
                    continue;
                }
                diagnostic.severity = Severity::Warning;
                diagnostic.code = Code::MismatchIfReached;
                diagnostic.label =
                    "a fault, if it is reached with these actual parameters".to_owned();
            }
            self.diagnostics.push(diagnostic);
        }
    }

    fn unlabelled(&mut self, statement: &'a ast::Statement, out: &mut Block) -> Lowered<()> {
        match &statement.kind {
            ast::StatementKind::Dummy => {}
            ast::StatementKind::Assign { targets, value } => {
                out.extend(self.assignment(targets, value)?)
            }
            ast::StatementKind::Goto(target) => {
                let target = self.expr_as(target, Type::Label)?;
                out.push(Stmt::Goto(target.marked(self.mark(statement.span))))
            }
            ast::StatementKind::Call { name, actuals } => {
                out.extend(self.procedure_statement(name, actuals, statement)?);
            }
            ast::StatementKind::Block(block) if block.declarations.is_empty() => {
                block.statements.iter().for_each(|inner| self.statement(inner, out));
            }
            ast::StatementKind::Block(block) => {
                out.extend(self.scoped(&block.declarations, &block.statements));
            }
            ast::StatementKind::If { condition, then, otherwise } => {
                // The branches may hold labels, so they stay whatever becomes of the condition.
                let condition = self.or_fault(condition.span, out, |this, _| {
                    Ok(this.condition(condition)?.marked(this.mark(condition.span)))
                });
                let [mut first, mut second] = [Vec::new(), Vec::new()];
                self.statement(then, &mut first);
                otherwise.iter().for_each(|inner| self.statement(inner, &mut second));
                out.push(Stmt::If(condition.unwrap_or(Expr::boolean(true)), first, second));
            }
            ast::StatementKind::For { variable, elements, body } => {
                self.for_statement(variable, elements, body, statement.span, out)?;
            }
            ast::StatementKind::While { condition, body } => {
                let (test, body) = (self.condition(condition), self.statement_as_block(body));
                out.push(Stmt::repeat(Vec::new(), test?.marked(self.mark(condition.span)), body));
            }
        }
        Ok(())
    }

    fn procedure_statement(
        &mut self,
        name: &ast::Name,
        actuals: &[ast::Expr],
        statement: &ast::Statement,
    ) -> Lowered<Block> {
        match self.find(&name.text) {
            // An unspecified formal whose actual is a function without parameters.
            Some(Entity::Variable(var))
                if self.context.polymorphic
                    && actuals.is_empty()
                    && self.program.vars[var].kind == VarKind::Name =>
            {
                Ok(vec![Stmt::Eval(self.reading(self.program.load(var), name.span))])
            }
            _ => {
                let (routine, operands) = self.callee(name, actuals)?;
                self.bind_statement(routine, &name.text, operands, statement.span)
            }
        }
    }

    fn assignment(&mut self, variables: &[ast::Variable], value: &ast::Expr) -> Lowered<Block> {
        if let Some(second) = variables.get(1) {
            self.uses(Feature::LeftPartList, second.span);
        }
        let Ok(mut targets) = all(variables.iter().map(|variable| self.target(variable))) else {
            return self.expr(value).and(Err(super::Failed));
        };
        let ty = self.program.place_type(&targets[0].place);
        for (target, variable) in targets.iter().zip(variables) {
            let other = self.program.place_type(&target.place);
            if other != ty {
                let is_number = |it: &Target| self.program.place_type(&it.place).is_arithmetic();
                if targets.iter().all(is_number)
                    && self.allowance(Departure::MixedLeftParts).is_some()
                {
                    return self.chained_assignment(targets, value);
                }
                let message = "all the left parts of an assignment must have one type (4.2.4)";
                return self.fail(
                    Diagnostic::error(Code::WrongType, variable.span, message)
                        .label(describe(other))
                        .related(variables[0].span, describe(ty)),
                );
            }
        }
        let value = self.expr_as(value, ty)?;
        Ok(vec![match targets.len() {
            1 => Stmt::Assign(targets.remove(0), value),
            _ => Stmt::AssignAll(targets, value),
        }])
    }

    /// From right to left, each left part gets the value of the one after it. All subscripts come first.
    fn chained_assignment(
        &mut self,
        mut targets: Vec<Target>,
        value: &ast::Expr,
    ) -> Lowered<Block> {
        let (mut passed, mut block) = (self.arithmetic(value)?, Vec::new());
        for target in &mut targets {
            let Place::Element(element) = &mut target.place else { continue };
            for subscript in &mut element.subscripts {
                let kept = self.temporary("subscript", Type::Integer);
                let value = std::mem::replace(subscript, self.program.load(kept));
                block.push(Stmt::set_at(target.at, kept, value));
            }
        }
        for target in targets.into_iter().rev() {
            let ty = self.program.place_type(&target.place);
            let kept = self.temporary("assigned", ty);
            let both = vec![Target { at: target.at, ..Target::var(kept) }, target];
            block.push(Stmt::AssignAll(both, self.convert(passed, ty, value.span)));
            passed = self.program.load(kept);
        }
        Ok(block)
    }

    pub(super) fn target(&mut self, variable: &ast::Variable) -> Lowered<Target> {
        let (name, at) = (&variable.name, self.mark(variable.span));
        if !variable.subscripts.is_empty() {
            let place = self.element(name, &variable.subscripts, variable.span)?;
            return Ok(Target { place, check: None, at });
        }
        let reason = match self.resolve(name)? {
            Entity::Variable(var) if Expr::zero(self.program.vars[var].ty).is_some() => {
                let by_name = self.program.vars[var].kind == VarKind::Name;
                let check = if by_name { self.check_at(name.span, &name.text) } else { None };
                return Ok(Target { place: Place::Var(var), check, at });
            }
            Entity::Variable(var) => describe(self.program.vars[var].ty),
            Entity::Procedure(Routine::Declared(template)) => {
                let mut enclosing = self.program.ancestry(self.context.proc);
                let running = enclosing.find(|proc| self.template_of.get(proc) == Some(&template));
                match running.map(|proc| self.program.procs[proc].result) {
                    Some(Some(result)) => return Ok(Target { at, ..Target::var(result) }),
                    Some(None) => "a procedure without a type",
                    None => "a procedure, and this is outside its body",
                }
            }
            other => other.describe(),
        };
        let message = format!("cannot assign to `{}`: it is {reason}", name.text);
        self.fail(Diagnostic::error(Code::NotAssignable, name.span, message))
    }
}
