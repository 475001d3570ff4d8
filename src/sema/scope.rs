//! What identifiers mean (4.1.3).

use std::collections::HashMap;

use cranelift_entity::entity_impl;

use super::builtins::Builtin;
use super::procedures::TemplateId;
use super::{Checker, Context, Failed, Lowered};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::{ArrayId, LabelId, ProcId, Type, VarId};
use crate::source::Span;
use crate::syntax::ast::Name;

/// Preludes keep the names that begin so to themselves.
const PRIVATE_PREFIX: &str = "rt_";

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ScopeId(u32);
entity_impl!(ScopeId);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Prelude,
    Library,
    User,
}

#[derive(Clone, Copy)]
pub enum Entity {
    /// A simple variable, or a formal that is a number, a truth value, a label or a string.
    Variable(VarId),
    /// With its rank, unless it is a formal.
    Array(ArrayId, Option<usize>),
    Label(LabelId),
    Switch(Routine),
    Procedure(Routine),
    /// A formal about which nothing is known. Its uses are not questioned.
    Unknown,
}

/// Something that can be called.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Routine {
    Declared(TemplateId),
    /// A switch declaration: a function from an index to a label.
    Switch(ProcId),
    /// A formal procedure or switch, with the type of its result.
    Formal(VarId, Type),
    Builtin(Builtin),
}

pub struct Scope<'a> {
    parent: Option<ScopeId>,
    origin: Origin,
    names: HashMap<&'a str, (Entity, Span)>,
}

impl Scope<'_> {
    pub fn of_builtins() -> Self {
        let entry = |&(name, builtin): &(&'static str, Builtin)| {
            (name, (Entity::Procedure(Routine::Builtin(builtin)), Span::default()))
        };
        let names = Builtin::ALL.iter().map(entry).collect();
        Scope { parent: None, origin: Origin::Prelude, names }
    }
}

impl Entity {
    pub fn describe(self) -> &'static str {
        match self {
            Entity::Variable(_) => "a simple variable",
            Entity::Array(..) => "an array",
            Entity::Label(_) => "a label",
            Entity::Switch(_) => "a switch",
            Entity::Procedure(_) => "a procedure",
            Entity::Unknown => "a formal parameter",
        }
    }
}

impl<'a> Checker<'a> {
    /// The present context, with a new and empty innermost scope.
    pub(super) fn inner_scope(&mut self) -> Context {
        let Context { scope, origin, .. } = self.context;
        let scope = self.scopes.push(Scope { parent: Some(scope), origin, names: HashMap::new() });
        Context { scope, ..self.context }
    }

    pub(super) fn declare(&mut self, name: &'a Name, entity: Entity) {
        let names = &mut self.scopes[self.context.scope].names;
        let Some(&(_, first)) = names.get(name.text.as_str()) else {
            names.insert(&name.text, (entity, name.span));
            return;
        };
        let message = format!("`{}` is declared twice in one block", name.text);
        let (first, second) = (first.min(name.span), first.max(name.span));
        self.diagnostics.push(
            Diagnostic::error(Code::DeclaredTwice, second, message)
                .label("declared again here")
                .related(first, "first declared here"),
        );
    }

    fn enclosing_scopes(&self) -> impl Iterator<Item = &Scope<'a>> {
        let innermost = &self.scopes[self.context.scope];
        std::iter::successors(Some(innermost), |scope| scope.parent.map(|id| &self.scopes[id]))
    }

    fn sees(&self, scope: &Scope<'_>, name: &str) -> bool {
        scope.origin != Origin::Prelude
            || self.context.origin == Origin::Prelude
            || !name.starts_with(PRIVATE_PREFIX)
    }

    pub(super) fn find(&self, name: &str) -> Option<Entity> {
        let mut scopes = self.enclosing_scopes().filter(|scope| self.sees(scope, name));
        scopes.find_map(|scope| scope.names.get(name)).map(|&(entity, _)| entity)
    }

    /// The declaration of `name` in the innermost scope.
    pub(super) fn find_local(&self, name: &str) -> Option<(Entity, Span)> {
        self.scopes[self.context.scope].names.get(name).copied()
    }

    pub(super) fn resolve(&mut self, name: &Name) -> Lowered<Entity> {
        match self.find(&name.text) {
            Some(Entity::Unknown) => Err(Failed),
            Some(entity) => Ok(entity),
            None => {
                let message = format!("`{}` is not declared", name.text);
                let mut error = Diagnostic::error(Code::Undeclared, name.span, message);
                if let Some(similar) = self.similar_name(&name.text) {
                    error = error.help(format!("did you mean `{similar}`?"));
                }
                self.fail(error)
            }
        }
    }

    /// The visible name that `name` is most likely a misspelling of.
    fn similar_name(&self, name: &str) -> Option<&'a str> {
        // Scanned listings confuse these characters, so they count as no difference.
        let blur = |text: &str| text.to_lowercase().replace('0', "o").replace(['1', 'i'], "l");
        let wanted = blur(name);
        let candidates = self.enclosing_scopes().flat_map(|scope| {
            scope.names.keys().filter(move |candidate| self.sees(scope, candidate))
        });
        candidates
            .map(|&candidate| (strsim::osa_distance(&wanted, &blur(candidate)), candidate))
            .filter(|&(distance, _)| distance <= name.chars().count() / 3)
            .min()
            .map(|(_, candidate)| candidate)
    }

    pub(super) fn wrong_kind<T>(&mut self, name: &Name, is: Entity, wanted: &str) -> Lowered<T> {
        let message = format!("`{}` is {}, not {wanted}", name.text, is.describe());
        self.fail(Diagnostic::error(Code::WrongKind, name.span, message))
    }
}
