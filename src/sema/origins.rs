//! Notes where things stand in the source, for `-g`, for tracing, and for the faults of `--checks=all`.

use super::scope::{Entity, Origin};
use super::{Checker, Context};
use crate::ir::*;
use crate::options::Checks;
use crate::source::Span;

impl Checker<'_> {
    /// The block around all the files, if blocks are to be kept.
    pub(super) fn outermost_block(&mut self, span: Span) -> Option<BlockId> {
        if self.options.debug.is_none() && !self.options.traces {
            return None;
        }
        let origins = &mut self.program.origins;
        let block = origins.blocks.push(SourceBlock { parent: None, span, procedure: None });
        origins.procs.insert(self.program.main, (Activity::Procedure, block));
        Some(block)
    }

    /// `context`, within a new block that declares something.
    pub(super) fn in_block(&mut self, context: Context, span: Span) -> Context {
        let inner = |parent| SourceBlock { parent: Some(parent), span, procedure: None };
        let block = context.block.map(|parent| self.program.origins.blocks.push(inner(parent)));
        Context { block, ..context }
    }

    /// `context`, within the block of the formals of its procedure.
    pub(super) fn in_procedure(&mut self, context: Context, span: Span) -> Context {
        let context = self.in_block(context, span);
        if let Some(block) = context.block {
            let name = self.program.procs[context.proc].name.clone();
            self.program.origins.blocks[block].procedure = Some(name);
        }
        self.note_proc(context, Activity::Procedure);
        context
    }

    pub(super) fn note_proc(&mut self, context: Context, activity: Activity) {
        let known = context.block.map(|block| (context.proc, (activity, block)));
        self.program.origins.procs.extend(known);
    }

    fn position(&self) -> Option<Position> {
        self.context.block.map(|block| Position { block, inlined: None })
    }

    pub(super) fn note_site(&mut self, site: SiteId) {
        let known = self.position().map(|position| (site, position));
        self.program.origins.sites.extend(known);
    }

    pub(super) fn note_name(&mut self, span: Span, entity: Entity) {
        let quantity = match entity {
            Entity::Variable(var) => Quantity::Scalar(var),
            Entity::Array(array, _) => Quantity::Array(array),
            _ => return,
        };
        let named = self.position().map(|position| Named { span, position, is_stale: false });
        self.program.origins.names.extend(named.map(|named| (quantity, named)));
    }

    /// The mark of a statement.
    pub(super) fn mark(&mut self, span: Span) -> Mark {
        self.context.block.map(|_| self.site(span, "")).into()
    }

    /// `value`, with a mark if it is a simple variable whose reading can call or fault.
    pub(super) fn reading(&mut self, value: Expr, span: Span) -> Expr {
        let at = match value.as_var() {
            Some(var) if self.program.watched.contains(&Quantity::Scalar(var)) => {
                Some(self.site(span, "")).into()
            }
            Some(var) if self.program.vars[var].kind == VarKind::Name => self.mark(span),
            _ => Mark::default(),
        };
        value.marked(at)
    }

    /// Has `quantity` start without a value, if that is to be checked; says whether it is.
    pub(super) fn watch(&mut self, quantity: Quantity) -> bool {
        let watches = self.options.checks == Checks::All && self.context.origin != Origin::Prelude;
        self.program.watched.extend(watches.then_some(quantity));
        watches
    }

    /// What a variable is given on entry to its block.
    pub(super) fn initial_value(&mut self, var: VarId) -> Option<Stmt> {
        let zero = Expr::zero(self.program.vars[var].ty)?;
        let watched = self.watch(Quantity::Scalar(var));
        Some(Stmt::set(var, if watched { Expr::new(zero.ty, ExprKind::Unassigned) } else { zero }))
    }
}
