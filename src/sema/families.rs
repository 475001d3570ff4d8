//! What only a prelude can declare: overloaded procedures, and those with any number of parameters.
//!
//! Procedures of one type that one prelude declares under one name form a family, and a call reaches
//! the first member that its actuals suit best.
//!
//! If the prelude also declares `rt_each_P`, then `P` takes any number of further actuals. The
//! statement `P(a, x, y)` becomes `P(a); rt_each_P(x); rt_each_P(y); rt_after_P`, without the last
//! if that is not declared. A member of `rt_each_P` that has a second formal is also given the
//! identifier that its actual is, or an empty string. If `P` is Boolean, so are the others, and its
//! value is the conjunction of all the calls.

use cranelift_entity::entity_impl;

use super::calls::{Operand, describe_kind};
use super::expressions::compatible;
use super::procedures::TemplateId;
use super::scope::{Entity, Routine};
use super::{Checker, Lowered, all};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::source::Span;
use crate::syntax::ast::{self, Name};

pub const EACH_PREFIX: &str = "rt_each_";
const AFTER_PREFIX: &str = "rt_after_";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FamilyId(u32);
entity_impl!(FamilyId);

#[derive(Clone, Default)]
pub struct Family {
    members: Vec<TemplateId>,
    each: Vec<TemplateId>,
    after: Vec<TemplateId>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Converted,
    None,
}

impl<'a> Checker<'a> {
    /// The procedures that the innermost scope has under `name`.
    fn members(&self, name: &str) -> Vec<TemplateId> {
        match self.find_local(name) {
            Some((Entity::Procedure(Routine::Declared(id)), _)) => vec![id],
            Some((Entity::Procedure(Routine::Family(id)), _)) => self.families[id].members.clone(),
            _ => Vec::new(),
        }
    }

    fn redeclare(&mut self, name: &'a Name, family: Family) {
        let family = self.families.push(family);
        self.define(name, Entity::Procedure(Routine::Family(family)));
    }

    /// Declares a procedure of a prelude, beside any others of its name.
    pub(super) fn overload(&mut self, name: &'a Name, template: TemplateId) {
        let mut members = self.members(&name.text);
        if members.is_empty() {
            return self.declare(name, Entity::Procedure(Routine::Declared(template)));
        }
        members.push(template);
        self.redeclare(name, Family { members, ..Family::default() });
    }

    /// Joins the procedures of `prelude`, all declared by now, to those that take their further actuals.
    pub(super) fn join_families(&mut self, prelude: &'a ast::Unit) {
        for declaration in &prelude.declarations {
            let ast::Declaration::Procedure(procedure) = declaration else { continue };
            let [members, each, after] = ["", EACH_PREFIX, AFTER_PREFIX]
                .map(|prefix| self.members(&format!("{prefix}{}", procedure.name.text)));
            if !each.is_empty() {
                self.redeclare(&procedure.name, Family { members, each, after });
            }
        }
    }

    /// The statements that a procedure statement stands for.
    pub(super) fn bind_statement(
        &mut self,
        routine: Routine,
        name: &str,
        operands: Vec<(Operand, Span)>,
        span: Span,
    ) -> Lowered<Block> {
        let calls = match routine {
            Routine::Family(id) => self.family_calls(id, name, operands, span)?,
            _ => vec![self.bind(routine, name, operands, span, false)?],
        };
        Ok(calls.into_iter().map(Stmt::Eval).collect())
    }

    fn family_calls(
        &mut self,
        id: FamilyId,
        name: &str,
        mut operands: Vec<(Operand, Span)>,
        span: Span,
    ) -> Lowered<Vec<Expr>> {
        let Family { members, each, after } = self.families[id].clone();
        if each.is_empty() {
            return Ok(vec![self.bind_member(&members, name, operands, span)?]);
        }
        let further = operands.split_off(self.parameter_count(members[0]).min(operands.len()));
        let mut calls = vec![self.bind_member(&members, name, operands, span)];
        for (operand, span) in further {
            let identifier = self.identifier_of(&operand, span);
            let mut operands = vec![(operand, span)];
            if self.parameter_count(each[0]) == 2 {
                let identifier = self.string(identifier.as_bytes());
                operands.push((Operand::Scalar(Place::Computed(Box::new(identifier))), span));
            }
            calls.push(self.bind_member(&each, name, operands, span));
        }
        if !after.is_empty() {
            calls.push(self.bind_member(&after, name, Vec::new(), span));
        }
        all(calls.into_iter())
    }

    pub(super) fn family_result(&self, id: FamilyId) -> Type {
        self.templates[self.families[id].members[0]].result
    }

    /// The call of a family as an expression. A typeless one has no value, so its first call will do.
    pub(super) fn bind_family(
        &mut self,
        id: FamilyId,
        name: &str,
        operands: Vec<(Operand, Span)>,
        span: Span,
    ) -> Lowered<Expr> {
        let join =
            |a: Expr, b| if a.ty == Type::Boolean { Expr::binary(BinaryOp::And, a, b) } else { a };
        let calls = self.family_calls(id, name, operands, span)?;
        Ok(calls.into_iter().reduce(join).expect("a family has a member"))
    }

    fn bind_member(
        &mut self,
        members: &[TemplateId],
        name: &str,
        operands: Vec<(Operand, Span)>,
        span: Span,
    ) -> Lowered<Expr> {
        let candidates: Vec<_> = (members.iter().copied())
            .filter(|&member| self.parameter_count(member) == operands.len())
            .map(|member| (self.fits(member, &operands).max().unwrap_or(Fit::Exact), member))
            .collect();
        let member = match candidates.iter().min_by_key(|(fit, _)| *fit) {
            Some((Fit::None, _)) if candidates.len() > 1 => {
                let suits_none = |&at: &usize| {
                    candidates
                        .iter()
                        .all(|&(_, it)| self.fits(it, &operands).nth(at) == Some(Fit::None))
                };
                let (operand, span) = &operands[(0..operands.len()).find(suits_none).unwrap_or(0)];
                let (kind, span) = (describe_kind(self.kind_of(operand)), *span);
                let message = format!("`{name}` does not take {kind} here");
                return self.fail(Diagnostic::error(Code::ParameterMismatch, span, message));
            }
            Some(&(_, member)) => member,
            None => members[0],
        };
        self.bind(Routine::Declared(member), name, operands, span, false)
    }

    fn parameter_count(&self, member: TemplateId) -> usize {
        self.templates[member].parameters.len()
    }

    /// How well each of `operands` suits its formal.
    fn fits(&self, member: TemplateId, operands: &[(Operand, Span)]) -> impl Iterator<Item = Fit> {
        let pairs = self.templates[member].parameters.iter().zip(operands);
        pairs.map(|(parameter, (operand, _))| match (parameter.kind, self.kind_of(operand)) {
            (None, _) => Fit::Exact,
            (Some(wanted), given) if wanted == given => Fit::Exact,
            (Some(Kind::Scalar(wanted)), Kind::Procedure(ty)) if wanted == ty => Fit::Exact,
            (Some(Kind::Scalar(wanted)), Kind::Scalar(ty) | Kind::Procedure(ty))
                if compatible(ty, wanted) =>
            {
                Fit::Converted
            }
            _ => Fit::None,
        })
    }

    /// The name of the variable or array that `operand` is, if the program has given it one.
    fn identifier_of(&self, operand: &Operand, span: Span) -> String {
        // The operands of an entry stand where the entry does, and their names are made up.
        if span == self.program.procs[self.context.proc].span {
            return String::new();
        }
        match *operand {
            Operand::Scalar(Place::Var(var)) => self.program.vars[var].name.clone(),
            Operand::Array(array) => self.program.arrays[array].name.clone(),
            _ => String::new(),
        }
    }
}
