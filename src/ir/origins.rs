//! What `-g` and tracing keep of the source: its blocks, its names, and the calls that inlining has removed.
//!
//! No transformation looks at any of it, so the optimizer decides the same with `-g` and without.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::hash::{Hash, Hasher};

use cranelift_entity::PrimaryMap;
use cranelift_entity::packed_option::PackedOption;

use super::{BlockId, Expr, ExprKind, InlineId, ProcId, Program, Quantity, SiteId, Stmt};
use crate::source::Span;

/// What the main program goes by.
pub const PROGRAM: &str = "program";

/// Where a statement or a variable stands, if anyone will ask. All marks are equal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark(PackedOption<SiteId>);

impl Mark {
    pub fn site(self) -> Option<SiteId> {
        self.0.expand()
    }

    pub fn or(self, other: Mark) -> Mark {
        if self.0.is_some() { self } else { other }
    }
}

impl From<Option<SiteId>> for Mark {
    fn from(site: Option<SiteId>) -> Mark {
        Mark(site.into())
    }
}

impl PartialEq for Mark {
    fn eq(&self, _: &Mark) -> bool {
        true
    }
}

impl Eq for Mark {}

impl PartialOrd for Mark {
    fn partial_cmp(&self, other: &Mark) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Mark {
    fn cmp(&self, _: &Mark) -> Ordering {
        Ordering::Equal
    }
}

impl Hash for Mark {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// Empty without `-g` or tracing. Nothing of a prelude is in it.
#[derive(Clone, Debug, Default)]
pub struct Origins {
    pub blocks: PrimaryMap<BlockId, SourceBlock>,
    pub inlined: PrimaryMap<InlineId, Inlined>,
    pub sites: HashMap<SiteId, Position>,
    /// With the block in which the body starts.
    pub procs: HashMap<ProcId, (Activity, BlockId)>,
    pub names: HashMap<Quantity, Named>,
}

#[derive(Clone, Debug)]
pub struct SourceBlock {
    /// None for the block around all the files.
    pub parent: Option<BlockId>,
    pub span: Span,
    /// The procedure or switch whose formals the block declares.
    pub procedure: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub block: BlockId,
    /// The copy that the code is in; none in a procedure's or a thunk's own code.
    pub inlined: Option<InlineId>,
}

/// A copy of a body or of an actual, which stands in place of a call or of the use of a formal.
#[derive(Clone, Copy, Debug)]
pub struct Inlined {
    pub from: SiteId,
    pub activity: Activity,
}

/// What running some code means in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    Procedure,
    /// The evaluation of an actual that is called by name.
    Actual,
    /// Its caller goes on in it: it is the body of a loop.
    Part,
    /// Nothing: it leads to a procedure, from a formal or from another language.
    Passage,
}

/// A variable or array that the source declares.
#[derive(Clone, Copy, Debug)]
pub struct Named {
    pub span: Span,
    pub position: Position,
    /// Whether the optimizer has dropped assignments to it, or keeps its value elsewhere.
    pub is_stale: bool,
}

impl Origins {
    /// `block` and those around it.
    pub fn outward(&self, block: BlockId) -> impl Iterator<Item = BlockId> + '_ {
        std::iter::successors(Some(block), |&block| self.blocks[block].parent)
    }

    /// The outermost block of the procedure or program that `block` is in.
    pub fn routine(&self, block: BlockId) -> BlockId {
        let heads = |&block: &BlockId| {
            self.blocks[block].procedure.is_some() || self.blocks[block].parent.is_none()
        };
        self.outward(block).find(heads).unwrap_or(block)
    }

    /// The name of the procedure that `block` is in.
    pub fn name_of(&self, block: BlockId) -> &str {
        self.blocks[self.routine(block)].procedure.as_deref().unwrap_or(PROGRAM)
    }

    /// Where the procedure or program that `block` is in stands.
    pub fn declaration(&self, block: BlockId) -> Span {
        self.blocks[self.routine(block)].span
    }

    /// `site`, and then each call or use of a formal from which it was inlined.
    pub fn calls(&self, site: SiteId) -> impl Iterator<Item = SiteId> + '_ {
        let caller = |site: &SiteId| Some(self.inlined[self.sites.get(site)?.inlined?].from);
        std::iter::successors(Some(site), caller)
    }

    /// The call in a procedure's own code from which `site` was inlined, or else `site`.
    pub fn outermost(&self, site: SiteId) -> SiteId {
        self.calls(site).last().unwrap_or(site)
    }

    pub fn add_part(&mut self, part: ProcId, of: ProcId) {
        let block = self.procs.get(&of).map(|&(_, block)| block);
        self.procs.extend(block.map(|block| (part, (Activity::Part, block))));
    }

    pub fn make_stale(&mut self, quantity: Quantity) {
        self.names.entry(quantity).and_modify(|named| named.is_stale = true);
    }
}

impl Program {
    /// The procedure of the source that `proc` is, or is a copy or a part of.
    pub fn source_name(&self, proc: ProcId) -> &str {
        let block = self.origins.procs.get(&proc).map(|&(_, block)| block);
        block.map_or(&self.procs[proc].name, |block| self.origins.name_of(block))
    }
}

impl Expr {
    /// This expression with that mark, unless it has one.
    pub fn marked(self, at: Mark) -> Expr {
        Expr { at: self.at.or(at), ..self }
    }
}

impl Stmt {
    /// Where the statement starts. Those that the compiler adds stand nowhere.
    pub fn site(&self) -> Option<SiteId> {
        match self {
            Stmt::Assign(target, _) => target.at.site(),
            Stmt::AssignAll(targets, _) => targets[0].at.site(),
            Stmt::Eval(Expr { kind: ExprKind::Call(call), .. }) => Some(call.site),
            Stmt::Eval(expr) | Stmt::Goto(expr) | Stmt::If(expr, ..) => expr.at.site(),
            Stmt::While(repeat) => repeat.site.or(repeat.condition.at.site()),
            Stmt::StepUntil(step_until) => Some(step_until.site),
            Stmt::Counted(counted) => counted.site,
            Stmt::Fault(_, site) => Some(*site),
            Stmt::Label(_) | Stmt::Arrays(..) => None,
        }
    }
}
