//! How files are joined: the preludes, the user's files, the libraries, and `code` bodies (5.4.6).
//!
//! What the files declare outside any program is one shared scope. A name that is not found there
//! is looked up in the environment of the file that uses it, so files may differ in dialect. A
//! library sees its own declarations first, and shares only those whose names are still free.

use super::census::introduced;
use super::procedures::{Parameter, TemplateId};
use super::scope::{Entity, Origin, Routine, ScopeId};
use super::{Checker, Context, File, Input};
use super::{calls::describe_kind, expressions::counted};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::{Block, Kind};
use crate::syntax::ast;

/// The procedure that `declaration` is, if its body is that of another file's procedure.
pub fn external(declaration: &ast::Declaration) -> Option<&ast::Procedure> {
    match declaration {
        ast::Declaration::Procedure(procedure) => match procedure.body {
            ast::Body::Code(ast::Code::Elsewhere | ast::Code::Number(_), _) => Some(procedure),
            _ => None,
        },
        _ => None,
    }
}

impl<'a> Checker<'a> {
    /// Declares what stands outside the program, and lowers what runs: the preludes' own programs,
    /// which prepare the environment, and then the user's.
    pub(super) fn join_files(&mut self, input: &Input<'a>) -> Block {
        let mut body = Vec::new();
        let mut common = self.context.scope;
        for prelude in input.common {
            common = self.declare_prelude(prelude, common, &mut body);
        }
        let dialects: Vec<_> =
            input.dialects.iter().map(|it| self.declare_prelude(it, common, &mut body)).collect();

        self.shared = self.new_scope(None, Origin::User);
        let span = input.files.iter().find_map(|file| Some(file.unit.program.as_ref()?.span));
        let outermost =
            Context { block: self.outermost_block(span.unwrap_or_default()), ..self.context };
        let context_of = |file: &File, origin, scope| Context {
            scope,
            origin,
            environment: Some(dialects[file.dialect]),
            ..outermost
        };
        let mut contexts = Vec::new();
        for file in input.files {
            contexts.push(context_of(file, Origin::User, self.shared));
        }
        for file in input.libraries {
            let scope = self.new_scope(Some(self.shared), Origin::Library);
            contexts.push(context_of(file, Origin::Library, scope));
        }
        let files = || input.files.iter().chain(input.libraries).zip(&contexts);
        for (file, &context) in files() {
            self.within(context, |this| this.declare_definitions(&file.unit));
        }
        for (file, &context) in files() {
            for procedure in file.unit.declarations.iter().filter_map(external) {
                self.within(context, |this| this.declare_procedure(procedure));
            }
        }

        let program = (input.files.iter().zip(&contexts))
            .find_map(|(file, &context)| Some((file.unit.program.as_ref()?, context)));
        if let Some((program, context)) = program {
            self.program.has_main = true;
            self.program.procs[self.program.main].span = program.span;
            body.extend(self.within(context, |this| this.statement_as_block(program)));
        }
        body
    }

    fn declare_prelude(
        &mut self,
        prelude: &'a ast::Unit,
        base: ScopeId,
        body: &mut Block,
    ) -> ScopeId {
        let scope = self.new_scope(Some(base), Origin::Prelude);
        self.within(Context { scope, ..self.context }, |this| {
            this.declare_definitions(prelude);
            this.join_families(prelude);
            body.extend(prelude.program.iter().flat_map(|it| this.statement_as_block(it)));
        });
        scope
    }

    fn declare_definitions(&mut self, unit: &'a ast::Unit) {
        let definitions = || unit.declarations.iter().filter(|it| external(it).is_none());
        self.declare_outermost(definitions());
        for (name, _) in definitions().flat_map(introduced) {
            let Some((mut entity, _)) = self.find_local(&name.text) else { continue };
            if let Entity::Procedure(Routine::Declared(id)) = entity {
                entity = Entity::Procedure(Routine::Declared(self.register_number(id)));
            }
            if self.context.origin == Origin::Library {
                self.define(name, entity);
                self.within(Context { scope: self.shared, ..self.context }, |this| {
                    if this.find_local(&name.text).is_none() {
                        this.define(name, entity);
                    }
                });
            }
        }
    }

    /// Records the code number of a procedure, and gives the procedure that is to be used for it.
    /// A prelude's stands in for a library's of the same name and number, which describes the
    /// arithmetic of another machine.
    fn register_number(&mut self, id: TemplateId) -> TemplateId {
        let declaration = self.templates[id].declaration;
        let Some(number) = declaration.code_number else { return id };
        let first = *self.numbered.entry(number).or_insert(id);
        let (known, origin) =
            (self.templates[first].declaration, self.templates[first].context.origin);
        match (origin, self.context.origin) {
            _ if first == id => {}
            (Origin::Prelude, Origin::Library) if known.name.text == declaration.name.text => {
                return first;
            }
            (Origin::Prelude, _) => drop(self.numbered.insert(number, id)),
            (Origin::User, Origin::User) if known.name.text != declaration.name.text => {
                let message = format!("two procedures have the code number {number}");
                let error = Diagnostic::error(Code::DeclaredTwice, declaration.name.span, message);
                self.diagnostics.push(error.related(known.name.span, "the first"));
            }
            _ => {}
        }
        id
    }

    /// The procedure, outside any program, for which the body of `template` stands.
    pub(super) fn definition_of(&mut self, template: TemplateId) -> Option<TemplateId> {
        let declaration = self.templates[template].declaration;
        let definition = match declaration.body {
            ast::Body::Code(ast::Code::Number(number), _) => *self.numbered.get(&number)?,
            ast::Body::Code(ast::Code::Elsewhere, _) => {
                let shared = Context { scope: self.shared, ..self.context };
                match self.within(shared, |this| this.find_local(&declaration.name.text))? {
                    (Entity::Procedure(Routine::Declared(id)), _) => id,
                    _ => return None,
                }
            }
            _ => return None,
        };
        if let Some(error) = self.compare_headings(template, definition) {
            self.diagnostics.push(error);
        }
        Some(definition)
    }

    /// A heading may leave formals unspecified, as CDC programs do. What it does say must be true.
    fn compare_headings(&self, ours: TemplateId, theirs: TemplateId) -> Option<Diagnostic> {
        let (ours, theirs) = (&self.templates[ours], &self.templates[theirs]);
        let differ = |here: &ast::Name, is: String, there: &ast::Name, was: String| {
            let name = &ours.declaration.name.text;
            let message = format!("this heading of `{name}` differs from that of its body");
            let error = Diagnostic::error(Code::HeadingsDiffer, here.span, message);
            Some(error.label(is).related(there.span, was))
        };
        let [is, was] = [ours, theirs].map(|it| {
            let kind = describe_kind(Kind::Procedure(it.result));
            format!("{kind} with {}", counted(it.parameters.len(), "parameter"))
        });
        if is != was {
            return differ(&ours.declaration.name, is, &theirs.declaration.name, was);
        }
        let mode = |it: &Parameter<'_>| {
            let kind = it.kind.map_or("anything".to_owned(), describe_kind);
            format!("{kind}, called by {}", if it.by_value { "value" } else { "name" })
        };
        let (our, their) =
            ours.parameters.iter().zip(&theirs.parameters).find(|(our, their)| {
                our.kind.zip(their.kind).is_some_and(|(a, b)| a != b)
                    || our.by_value != their.by_value && (our.by_value || our.kind.is_some())
            })?;
        differ(our.name, mode(our), their.name, mode(their))
    }
}
