//! From syntax trees to the checked program: scopes, types and conformance.
//!
//! A procedure's body is lowered after the block that declares it, from a queue, and a library's
//! only if it is reached. A procedure with unspecified formals is lowered once for each list of
//! kinds that its actuals have, so the IR is always statically typed.

mod builtins;
mod calls;
pub mod census;
mod closures;
mod declarations;
mod departures;
mod expressions;
mod families;
mod files;
mod foreign;
mod hints;
mod loops;
mod mismatches;
mod origins;
mod procedures;
mod scope;
mod statements;
mod subsets;
mod warnings;

use std::collections::{HashMap, HashSet, VecDeque};

use cranelift_entity::PrimaryMap;

use crate::diagnostics::Diagnostic;
use crate::ir::*;
use crate::options::{Checks, Options, Standard};
use crate::source::Span;
use crate::syntax::ast;
use census::Census;
use closures::Closures;
pub use families::EACH_PREFIX;
use families::{Family, FamilyId};
pub use files::external;
use procedures::{Instance, Template, TemplateId};
use scope::{Origin, Scope, ScopeId};
pub use scope::{PRIVATE_PREFIX, in_small_letters, is_builtin};

pub struct Input<'a> {
    /// The user's files, of which at most one may hold a program.
    pub files: &'a [File],
    /// Procedures that are looked up by name, and lowered only when reached.
    pub libraries: &'a [File],
    /// The environmental block that all dialects share. A later prelude overrides an earlier one.
    pub common: &'a [ast::Unit],
    /// The preludes that add to it, each for the files of its dialect.
    pub dialects: &'a [ast::Unit],
}

pub struct File {
    pub unit: ast::Unit,
    /// An index into [`Input::dialects`].
    pub dialect: usize,
}

/// The program, unless there is an error among the diagnostics.
pub fn check(input: Input<'_>, options: &Options) -> (Option<Program>, Vec<Diagnostic>) {
    let mut checker = Checker::new(options);
    let censuses: Vec<_> = input.files.iter().map(|file| Census::of(&file.unit)).collect();
    checker.lower(&input, &censuses);
    let Checker { program, mut diagnostics, value_actuals, .. } = checker;
    let valid = !diagnostics.iter().any(Diagnostic::is_error);
    if valid {
        diagnostics.extend(mismatches::find(&program));
        diagnostics.extend(censuses.iter().flat_map(|it| warnings::find(it, &value_actuals)));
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
    /// Where names are looked up that no enclosing scope has: the prelude of the file's dialect.
    environment: Option<ScopeId>,
    origin: Origin,
    /// Inside a procedure with unspecified formals, where a statement that does not suit these
    /// actuals may be meant for others.
    polymorphic: bool,
    /// Reached only through a formal procedure, perhaps never with these actuals.
    tentative: bool,
    /// In a prelude, the program's first call that led here.
    caller: Option<SiteId>,
    /// With `-g`, and outside the preludes.
    block: Option<BlockId>,
}

struct Checker<'a> {
    options: &'a Options,
    program: Program,
    diagnostics: Vec<Diagnostic>,
    context: Context,
    scopes: PrimaryMap<ScopeId, Scope<'a>>,
    /// What the files declare outside any program.
    shared: ScopeId,
    /// Whether the environment's names may be written in capitals.
    capitals: bool,
    /// The procedures that have code numbers.
    numbered: HashMap<u64, TemplateId>,
    families: PrimaryMap<FamilyId, Family>,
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
    value_actuals: warnings::ValueActuals,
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
                environment: None,
                origin: Origin::Prelude,
                polymorphic: false,
                tentative: false,
                caller: None,
                block: None,
            },
            program,
            diagnostics: Vec::new(),
            scopes,
            shared: scope,
            capitals: true,
            numbered: HashMap::new(),
            families: PrimaryMap::new(),
            templates: PrimaryMap::new(),
            template_of: HashMap::new(),
            queue: VecDeque::new(),
            closures: Closures::default(),
            owns: HashMap::new(),
            static_arrays: Vec::new(),
            early_calls: Vec::new(),
            value_actuals: HashSet::new(),
        }
    }

    fn lower(&mut self, input: &Input<'a>, censuses: &[Census<'_>]) {
        for (file, census) in input.files.iter().zip(censuses) {
            self.restrict_names(&file.unit, census);
            // To a standard, capitals are the small letters of a machine that has no others.
            self.capitals &= self.options.standard == Standard::Extended
                || subsets::first_name_with(census, char::is_lowercase).is_none();
        }
        let mut body = self.join_files(input);
        self.note_headings();
        loop {
            while let Some(instance) = self.queue.pop_front() {
                self.lower_instance(instance);
            }
            if !self.make_entries() && !self.instantiate_uncalled() {
                break;
            }
        }
        self.check_early_calls();
        self.restrict_procedures();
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

    fn site(&mut self, span: Span, name: &str) -> SiteId {
        let site = self.program.sites.push(Site { span, name: name.to_owned() });
        self.note_site(site);
        site
    }

    /// The check of an operation that can fault.
    fn check_at(&mut self, span: Span, name: &str) -> Check {
        (self.options.checks != Checks::None).then(|| self.site(span, name))
    }

    /// The check of an operation that can overflow, or give what is not a number.
    fn range_check_at(&mut self, span: Span, name: &str) -> Check {
        (self.options.checks == Checks::All).then(|| self.site(span, name))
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
