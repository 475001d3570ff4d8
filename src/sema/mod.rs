//! From syntax trees to the checked program: scopes, types and conformance.
//!
//! A procedure's body is lowered after the block that declares it, from a queue, and a library's
//! only if it is reached. A procedure with unspecified formals is lowered once for each list of
//! kinds that its actuals have, so the IR is always statically typed.

mod builtins;
mod calls;
mod closures;
mod declarations;
mod expressions;
mod loops;
mod mismatches;
mod procedures;
mod scope;
mod statements;

use std::collections::{HashMap, HashSet, VecDeque};

use cranelift_entity::PrimaryMap;

use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::options::{Checks, Options};
use crate::source::Span;
use crate::syntax::ast;
use closures::Closures;
use procedures::{Instance, Template, TemplateId};
use scope::{Origin, Scope, ScopeId};

pub struct Input<'a> {
    /// The user's files, of which at most one holds a program.
    pub units: &'a [ast::Unit],
    /// Procedures that are looked up by name, and lowered only when reached.
    pub libraries: &'a [ast::Unit],
    /// The environmental block. A later prelude overrides an earlier one.
    pub preludes: &'a [ast::Unit],
}

/// The program, unless there is an error among the diagnostics.
pub fn check(input: Input<'_>, options: &Options) -> (Option<Program>, Vec<Diagnostic>) {
    let mut checker = Checker::new(options);
    checker.lower(&input);
    let Checker { program, mut diagnostics, .. } = checker;
    let valid = !diagnostics.iter().any(Diagnostic::is_error);
    if valid {
        diagnostics.extend(mismatches::find(&program));
    }
    // The instances of one procedure may all say the same.
    let mut said = HashSet::new();
    diagnostics.retain(|d| said.insert((d.span, d.code, d.is_error())));
    diagnostics.sort_by_key(|d| (d.span.file, d.span.start));
    (valid.then_some(program), diagnostics)
}

/// A construct could not be lowered, and whatever there is to say about it has been said.
#[derive(Clone, Copy, Debug)]
struct Failed;

type Lowered<T> = Result<T, Failed>;

/// Where the text being lowered stands.
#[derive(Clone, Copy)]
struct Context {
    proc: ProcId,
    scope: ScopeId,
    origin: Origin,
    /// Inside a procedure with unspecified formals, where a statement that does not suit these
    /// actuals may be meant for others.
    polymorphic: bool,
    /// Reached only through a formal procedure, perhaps never with these actuals.
    tentative: bool,
}

struct Checker<'a> {
    options: &'a Options,
    program: Program,
    diagnostics: Vec<Diagnostic>,
    context: Context,
    scopes: PrimaryMap<ScopeId, Scope<'a>>,
    templates: PrimaryMap<TemplateId, Template<'a>>,
    /// The declaration of which each procedure is an instance.
    template_of: HashMap<ProcId, TemplateId>,
    queue: VecDeque<Instance<'a>>,
    closures: Closures,
    /// `own` data by the place of its name, shared by all instances of a procedure.
    owns: HashMap<Span, scope::Entity>,
    /// Arrays that live as long as the program.
    static_arrays: Vec<Declaration>,
    early_calls: Vec<declarations::EarlyCall>,
}

impl<'a> Checker<'a> {
    fn new(options: &'a Options) -> Self {
        let program = Program::default();
        let mut scopes = PrimaryMap::new();
        let scope = scopes.push(Scope::of_builtins());
        Checker {
            options,
            context: Context {
                proc: program.main,
                scope,
                origin: Origin::Prelude,
                polymorphic: false,
                tentative: false,
            },
            program,
            diagnostics: Vec::new(),
            scopes,
            templates: PrimaryMap::new(),
            template_of: HashMap::new(),
            queue: VecDeque::new(),
            closures: Closures::default(),
            owns: HashMap::new(),
            static_arrays: Vec::new(),
            early_calls: Vec::new(),
        }
    }

    fn lower(&mut self, input: &Input<'a>) {
        for prelude in input.preludes {
            self.declare_outermost(std::slice::from_ref(prelude), Origin::Prelude);
        }
        self.declare_outermost(input.libraries, Origin::Library);
        self.declare_outermost(input.units, Origin::User);

        let mut body = Vec::new();
        if let Some(program) = input.units.iter().find_map(|unit| unit.program.as_ref()) {
            self.program.has_main = true;
            self.program.procs[self.program.main].span = program.span;
            body = self.statement_as_block(program);
        }
        loop {
            while let Some(instance) = self.queue.pop_front() {
                self.lower_instance(instance);
            }
            if !self.make_entries() && !self.instantiate_uncalled() {
                break;
            }
        }
        self.check_early_calls();
        if !self.static_arrays.is_empty() {
            body = vec![Stmt::Arrays(std::mem::take(&mut self.static_arrays), body)];
        }
        self.program.procs[self.program.main].body = body;
    }

    /// Runs `lower` in another context.
    fn within<T>(&mut self, context: Context, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = lower(self);
        self.context = outer;
        result
    }

    fn fail<T>(&mut self, diagnostic: Diagnostic) -> Lowered<T> {
        self.diagnostics.push(diagnostic);
        Err(Failed)
    }

    /// Points at a feature that `clause` of ISO 1538 excludes, where the user asked for that.
    fn extension(&mut self, span: Span, what: &str, clause: &str) {
        if !self.options.standard.allows_extensions() && self.context.origin != Origin::Prelude {
            let message = format!("{what} is an extension to ISO 1538 ({clause})");
            self.diagnostics.push(
                Diagnostic::error(Code::Extension, span, message)
                    .help("`--std=extended`, the default, accepts it"),
            );
        }
    }

    fn site(&mut self, span: Span, name: &str) -> SiteId {
        self.program.sites.push(Site { span, name: name.to_owned() })
    }

    /// The check of an operation that can fault.
    fn check_at(&mut self, span: Span, name: &str) -> Check {
        (self.options.checks != Checks::None).then(|| self.site(span, name))
    }

    fn temporary(&mut self, name: &str, ty: Type) -> VarId {
        self.program.new_local(self.context.proc, name, ty)
    }
}

fn scalar_type(ty: ast::Type) -> Type {
    match ty {
        ast::Type::Integer => Type::Integer,
        ast::Type::Real => Type::Real,
        ast::Type::Boolean => Type::Boolean,
    }
}

/// Lowers every item, so that each has its say, before giving up on any.
fn all<T>(items: impl Iterator<Item = Lowered<T>>) -> Lowered<Vec<T>> {
    items.collect::<Vec<_>>().into_iter().collect()
}
