//! What identifiers mean (4.1.3).

use cranelift_entity::entity_impl;
use rustc_hash::FxHashMap;

use super::builtins::Builtin;
use super::families::FamilyId;
use super::procedures::TemplateId;
use super::{Checker, Context, Failed, Lowered, hints};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::{ArrayId, LabelId, ProcId, Type, VarId};
use crate::options::Standard;
use crate::source::Span;
use crate::syntax::ast::Name;

/// Preludes keep the names that begin so to themselves.
pub const PRIVATE_PREFIX: &str = "rt_";

/// A suggestion costs a look at every name in sight, so none is made after this many messages.
const MAX_SUGGESTIONS: usize = 200;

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
    Family(FamilyId),
    /// A switch declaration: a function from an index to a label.
    Switch(ProcId),
    /// A formal procedure or switch, with the type of its result.
    Formal(VarId, Type),
    Builtin(Builtin),
}

pub struct Scope<'a> {
    parent: Option<ScopeId>,
    origin: Origin,
    names: FxHashMap<&'a str, (Entity, Span)>,
}

impl Scope<'_> {
    pub fn of_builtins() -> Self {
        let entry = |(name, builtin)| {
            (name, (Entity::Procedure(Routine::Builtin(builtin)), Span::default()))
        };
        let names = Builtin::all().map(entry).collect();
        Scope { parent: None, origin: Origin::Prelude, names }
    }
}

pub fn is_builtin(name: &str) -> bool {
    Builtin::all().any(|(known, _)| known == name)
}

/// The name of the environment for which `name` may stand, if it is written in capitals.
pub fn in_small_letters(name: &str) -> Option<String> {
    (!name.contains(char::is_lowercase)).then(|| name.to_lowercase())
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
        Context { scope: self.new_scope(Some(scope), origin), ..self.context }
    }

    pub(super) fn new_scope(&mut self, parent: Option<ScopeId>, origin: Origin) -> ScopeId {
        self.scopes.push(Scope { parent, origin, names: FxHashMap::default() })
    }

    /// Gives `name` a meaning in the innermost scope, in place of any that it has there.
    pub(super) fn define(&mut self, name: &'a Name, entity: Entity) {
        self.scopes[self.context.scope].names.insert(&name.text, (entity, name.span));
    }

    pub(super) fn declare(&mut self, name: &'a Name, entity: Entity) {
        let Some((_, first)) = self.find_local(&name.text) else {
            self.note_name(name.span, entity);
            return self.define(name, entity);
        };
        let place =
            if first.file == name.span.file { "twice in one block" } else { "in two files" };
        let message = format!("`{}` is declared {place}", name.text);
        let (first, second) = (first.min(name.span), first.max(name.span));
        self.diagnostics.push(
            Diagnostic::error(Code::DeclaredTwice, second, message)
                .label("declared again here")
                .related(first, "first declared here"),
        );
    }

    fn outward_from(&self, scope: Option<ScopeId>) -> impl Iterator<Item = &Scope<'a>> {
        std::iter::successors(scope, |&id| self.scopes[id].parent).map(|id| &self.scopes[id])
    }

    fn enclosing_scopes(&self) -> impl Iterator<Item = &Scope<'a>> {
        let Context { scope, environment, .. } = self.context;
        self.outward_from(Some(scope)).chain(self.outward_from(environment))
    }

    fn sees(&self, scope: &Scope<'_>, name: &str) -> bool {
        let is_excluded = || match scope.names.get(name) {
            Some((Entity::Procedure(Routine::Builtin(builtin)), _)) => {
                !builtin.is_standard() && self.options.standard != Standard::Extended
            }
            _ => name.starts_with(PRIVATE_PREFIX),
        };
        scope.origin != Origin::Prelude || self.context.origin == Origin::Prelude || !is_excluded()
    }

    pub(super) fn find(&self, name: &str) -> Option<Entity> {
        let in_scope = |scope: &Scope<'a>, name: &str| {
            scope.names.get(name).filter(|_| self.sees(scope, name)).map(|&(entity, _)| entity)
        };
        self.enclosing_scopes().find_map(|scope| in_scope(scope, name)).or_else(|| {
            let small = in_small_letters(name).filter(|_| self.capitals)?;
            self.outward_from(self.context.environment).find_map(|scope| in_scope(scope, &small))
        })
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
                if let Some(advice) = hints::translation(&name.text, |it| self.in_environment(it)) {
                    error = error.help(advice);
                } else if self.diagnostics.len() < MAX_SUGGESTIONS
                    && let Some(similar) = self.similar_name(&name.text)
                {
                    error = error.help(format!("did you mean `{similar}`?"));
                }
                self.fail(error)
            }
        }
    }

    fn in_environment(&self, name: &str) -> bool {
        let mut scopes = self.outward_from(self.context.environment);
        scopes.any(|scope| scope.names.contains_key(name) && self.sees(scope, name))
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
