//! What `-g` adds: DWARF for debuggers and profilers, and a table of calls for faults.
//!
//! Every copy that the optimizer has inlined is a subprogram of its own, so LLVM treats it like
//! those that it inlines itself. Preludes are not described, and so a debugger steps over them.

mod calls;
mod names;
mod tracer;
mod types;
mod variables;

use std::cell::RefCell;
use std::collections::HashMap;

use inkwell::context::Context;
use inkwell::debug_info::{DWARFSourceLanguage, debug_metadata_version};
use inkwell::module::{FlagBehavior, Module};

pub use calls::{keep_calls, list_calls};
pub use names::Names;
pub use tracer::{Decision, TRACED_FILE, Tracer, node_of_line};

use super::function::Function;
use super::layout::Layout;
use super::raw::debug::{self as raw, Describer, Heading, Node};
use crate::ir::provenance::Role;
use crate::ir::*;
use crate::options::OptLevel;
use crate::source::{FileId, Span};

/// DWARF has no code for ALGOL. In Modula-2, gdb reads `a[i, j]` and `:=`, minds the case of
/// letters, and takes arrays to lie row by row from any lower bound.
const LANGUAGE: DWARFSourceLanguage = DWARFSourceLanguage::Modula2;
const DWARF_VERSION: u32 = 4;

/// The names of subprograms that are not procedures. No identifier holds a full stop.
const ACTUAL: &str = ".actual";
const PART: &str = ".loop";

/// The description of one module.
pub struct Dwarf<'a, 'ctx> {
    context: &'ctx Context,
    layout: &'a Layout<'a>,
    describer: Describer<'ctx>,
    folder: String,
    /// By their text.
    types: RefCell<HashMap<String, Node<'ctx>>>,
}

/// The scopes of one function.
pub struct Scopes<'ctx> {
    /// Where the function's own code starts.
    start: BlockId,
    root: Node<'ctx>,
    /// Each subprogram, with its file.
    subprograms: HashMap<Option<InlineId>, (Node<'ctx>, FileId)>,
    blocks: HashMap<(Position, FileId), Node<'ctx>>,
}

/// Where code was being emitted.
#[derive(Clone, Copy)]
pub struct Whereabouts<'ctx>(Option<SiteId>, Option<Node<'ctx>>);

impl<'a, 'ctx> Dwarf<'a, 'ctx> {
    /// None without `-g`, and in a traced module.
    pub fn new(
        context: &'ctx Context,
        layout: &'a Layout<'a>,
        module: &Module<'ctx>,
    ) -> Option<Self> {
        let folder = layout.options.debug.as_ref().filter(|_| layout.tracer.is_none())?;
        let folder = folder.to_string_lossy().into_owned();
        let versions =
            [("Debug Info Version", debug_metadata_version()), ("Dwarf Version", DWARF_VERSION)];
        for (name, version) in versions {
            let version = context.i32_type().const_int(version.into(), false);
            module.add_basic_value_flag(name, FlagBehavior::Warning, version);
        }
        let file = layout.sources.name(layout.program.procs[layout.program.main].span.file);
        let optimized = layout.options.level != OptLevel::O0;
        let describer = Describer::new(context, module, LANGUAGE, [file, &folder], optimized);
        Some(Dwarf { context, layout, describer, folder, types: RefCell::default() })
    }

    fn file(&self, file: FileId) -> Node<'ctx> {
        self.describer.file(self.layout.sources.name(file), &self.folder)
    }

    fn heading<'n>(&self, name: &'n str, span: Span, ty: Node<'ctx>) -> Heading<'n, 'ctx> {
        Heading {
            name,
            file: self.file(span.file),
            line: self.layout.sources.locate(span).line,
            ty,
        }
    }

    /// The name of the subprogram that does this in `block`; `passage` is that of a passage.
    fn title(&self, activity: Activity, block: BlockId, passage: &str) -> String {
        let name = self.layout.program.origins.name_of(block);
        match activity {
            Activity::Procedure => name.to_owned(),
            Activity::Actual => format!("{name}{ACTUAL}"),
            Activity::Part => format!("{name}{PART}"),
            Activity::Passage => passage.to_owned(),
        }
    }

    fn subprogram(
        &self,
        scopes: &mut Scopes<'ctx>,
        Position { block, inlined }: Position,
    ) -> (Node<'ctx>, FileId) {
        let program = self.layout.program;
        *scopes.subprograms.entry(inlined).or_insert_with(|| {
            let Inlined { from, activity } = program.origins.inlined[inlined.expect("a copy")];
            let name = self.title(activity, block, &format!("{}.entry", program.sites[from].name));
            let span = program.origins.blocks[block].span;
            let heading = self.heading(&name, span, self.procedure_type(Type::Void));
            (self.describer.subprogram(heading, None), span.file)
        })
    }

    /// A scope has one file, and only the outermost block has code in several.
    fn scope(&self, scopes: &mut Scopes<'ctx>, position: Position, file: FileId) -> Node<'ctx> {
        if let Some(&known) = scopes.blocks.get(&(position, file)) {
            return known;
        }
        let source = &self.layout.program.origins.blocks[position.block];
        let scope = match source.parent.filter(|_| source.procedure.is_none()) {
            Some(block) => {
                let parent = self.scope(scopes, Position { block, ..position }, file);
                let line = self.layout.sources.locate(source.span).line;
                self.describer.block(parent, self.file(file), line)
            }
            None => match self.subprogram(scopes, position) {
                (subprogram, its_file) if its_file == file => subprogram,
                (subprogram, _) => self.describer.block(subprogram, self.file(file), 0),
            },
        };
        scopes.blocks.insert((position, file), scope);
        scope
    }

    fn location(&self, scopes: &mut Scopes<'ctx>, span: Span, position: Position) -> Node<'ctx> {
        let call = position.inlined.map(|copy| {
            let from = self.layout.program.origins.inlined[copy].from;
            self.location_of(scopes, from).unwrap_or_else(|| self.nowhere(scopes))
        });
        let place = self.layout.sources.locate(span);
        let scope = self.scope(scopes, position, span.file);
        raw::new_location(self.context, [place.line, place.column], scope, call)
    }

    fn location_of(&self, scopes: &mut Scopes<'ctx>, site: SiteId) -> Option<Node<'ctx>> {
        let program = self.layout.program;
        Some(self.location(scopes, program.sites[site].span, *program.origins.sites.get(&site)?))
    }

    /// In the function, on no line.
    fn nowhere(&self, scopes: &Scopes<'ctx>) -> Node<'ctx> {
        raw::new_location(self.context, [0, 0], scopes.root, None)
    }
}

impl<'ctx> Function<'_, 'ctx> {
    /// Describes the function as its procedure, unless that is a prelude's.
    pub fn describe_procedure(&mut self) {
        let (proc, origins) = (&self.program.procs[self.proc], &self.program.origins);
        let Some(outermost) = origins.blocks.keys().next().filter(|_| !proc.in_prelude) else {
            return;
        };
        self.trace_as(Role::Procedure(self.proc), None);
        let (activity, block) =
            origins.procs.get(&self.proc).copied().unwrap_or((Activity::Passage, outermost));
        self.describe_as(activity, block, proc.span, self.program.result_type(self.proc));
    }

    /// Describes the function as a thunk, if `actual` holds anything to stop at.
    pub fn describe_thunk(&mut self, actual: &Place) {
        if self.program.origins.blocks.is_empty() {
            return;
        }
        let mut sites = Vec::new();
        let value = actual.clone().read(self.program.place_type(actual));
        Exprs(|expr: &Expr| {
            sites.extend(expr.own_check().into_iter().chain(expr.at.site()));
            if let ExprKind::Call(call) = &expr.kind {
                sites.push(call.site);
            }
        })
        .expr(&value);
        Elements(|element: &Element, _| sites.extend(element.check)).expr(&value);
        let origins = &self.program.origins;
        let known = |site| Some((site, origins.sites.get(&site)?.block));
        let first = sites.into_iter().find_map(|site| known(origins.outermost(site)));
        if !self.program.procs[self.proc].in_prelude {
            let site = first.map(|(site, _)| site).or(self.here.map(|it| origins.outermost(it)));
            self.trace_as(Role::Thunk(self.proc), site);
        }
        if let Some((site, block)) = first {
            self.describe_as(Activity::Actual, block, self.program.sites[site].span, Type::Void);
            let here = self.here;
            self.move_to(Some(site));
            self.here = here;
        }
    }

    fn describe_as(&mut self, activity: Activity, start: BlockId, span: Span, result: Type) {
        let Some(dwarf) = &self.unit.dwarf else { return };
        let name = dwarf.title(activity, start, &self.program.procs[self.proc].name);
        let heading = dwarf.heading(&name, span, dwarf.procedure_type(result));
        let root = dwarf.describer.subprogram(heading, Some(self.emit.function));
        let subprograms = HashMap::from([(None, (root, span.file))]);
        let scopes = Scopes { start, root, subprograms, blocks: HashMap::new() };
        // A breakpoint on the procedure then stands at its first statement.
        raw::set_location(&self.emit.builder, Some(dwarf.nowhere(&scopes)));
        self.source_scopes = Some(RefCell::new(scopes));
    }

    fn show(&self, site: SiteId) {
        self.enter(Role::Statement, Some(site));
        if let Some((dwarf, scopes)) = self.unit.dwarf.as_ref().zip(self.source_scopes.as_ref())
            && let Some(location) = dwarf.location_of(&mut scopes.borrow_mut(), site)
        {
            raw::set_location(&self.emit.builder, Some(location));
        }
    }

    /// The code that follows is that of `site`, if there is one. Gives the place to come back to.
    pub fn move_to(&mut self, site: Option<SiteId>) -> Whereabouts<'ctx> {
        let before = self.whereabouts();
        self.here = site.or(self.here);
        site.into_iter().for_each(|site| self.show(site));
        before
    }

    pub fn whereabouts(&self) -> Whereabouts<'ctx> {
        Whereabouts(self.here, raw::location(&self.emit.builder))
    }

    pub fn move_back(&mut self, Whereabouts(site, location): Whereabouts<'ctx>) {
        self.here = site;
        raw::set_location(&self.emit.builder, location);
    }

    /// Emits code of `site`.
    pub fn at<T>(&self, site: SiteId, emit: impl FnOnce() -> T) -> T {
        let before = raw::location(&self.emit.builder);
        self.show(site);
        let result = emit();
        raw::set_location(&self.emit.builder, before);
        result
    }

    /// The code that follows is that of the procedure's last line.
    pub fn move_to_end(&self) {
        let origins = &self.program.origins;
        if let Some((dwarf, scopes)) = self.unit.dwarf.as_ref().zip(self.source_scopes.as_ref())
            && let Some(&(Activity::Procedure, block)) = origins.procs.get(&self.proc)
        {
            let span = origins.blocks[block].span;
            let (end, position) =
                (Span { start: span.end, ..span }, Position { block, inlined: None });
            let location = dwarf.location(&mut scopes.borrow_mut(), end, position);
            raw::set_location(&self.emit.builder, Some(location));
        }
    }
}
