//! Reorders the rounds of loop nests to suit vectors, registers and caches.
//!
//! No operation is changed, and each sum keeps the order of its terms, so the results keep their
//! bits. From the outermost loop inwards, the first of these that is legal and pays is taken:
//!
//! 1. `reorder`: distribute and interchange, so that vectors run along rows and a product's
//!    accumulators can stay in registers;
//! 2. `vectorize` an outer loop whose inner loops are recurrences or walk down columns;
//! 3. `jam` several rounds into the same inner loops, to overlap their recurrences and share loads;
//! 4. in an innermost loop, keep elements in `scalars`, and `vectorize` it, or else the
//!    `stages` of it that allow that.
//!
//! Loops that iterate to a condition have only `iterations`. Neighbouring loops may `fuse` before
//! all this, and overlap as `sweeps` after it.

mod estimate;
mod fuse;
mod iterations;
mod jam;
mod light;
mod outline;
mod records;
mod reorder;
mod scalars;
mod shape;
mod stages;
mod sweeps;
mod tallies;
mod threads;
mod vectorize;

use std::cell::LazyCell;

use super::Pass;
use crate::analysis::dependences::{Context, Setting};
use crate::analysis::liveness::{Live, Liveness};
use crate::codegen::Vectors;
use crate::ir::*;
use crate::options::Options;

pub fn run(pass: &mut Pass<'_>, body: &mut Block, vectors: Vectors, options: &Options) {
    walk(pass, body, vectors, options, Goal::Speed);
}

/// Spreads the outermost independent loops over threads. Nothing may follow this pass: it shares
/// variables that were private.
pub fn thread(
    pass: &mut Pass<'_>,
    body: &mut Block,
    vectors: Vectors,
    options: &Options,
    threshold: u64,
) {
    if !pass.program.procs[pass.proc].in_prelude {
        walk(pass, body, vectors, options, Goal::Threads(threshold));
        light::run(pass, body);
    }
}

fn walk(pass: &mut Pass<'_>, body: &mut Block, vectors: Vectors, options: &Options, goal: Goal) {
    let at_end = Live::from_iter(pass.program.procs[pass.proc].result);
    let liveness = Liveness::of(body, &at_end, &pass.facts.captures.labels);
    Nests { pass, liveness, vectors, options, goal, context: Context::default(), lanes: None }
        .block(body, at_end);
}

#[derive(Clone, Copy)]
enum Goal {
    Speed,
    /// For loops of at least this much work.
    Threads(u64),
}

struct Nests<'a, 'p> {
    pass: &'a mut Pass<'p>,
    liveness: Liveness,
    vectors: Vectors,
    options: &'a Options,
    goal: Goal,
    context: Context,
    /// The counter of the enclosing vector loop.
    lanes: Option<VarId>,
}

impl Nests<'_, '_> {
    fn block(&mut self, block: &mut Block, at_end: Live) {
        let joins = matches!(self.goal, Goal::Speed) && self.lanes.is_none();
        if joins {
            self.fuse(block, &at_end);
        }
        let mut live = at_end.clone();
        for mut stmt in std::mem::take(block).into_iter().rev() {
            let before = self.liveness.before(std::slice::from_ref(&stmt), live.clone());
            match stmt {
                Stmt::Counted(counted) => {
                    let rewritten = match self.goal {
                        Goal::Speed => self.nest(*counted, &live, true),
                        Goal::Threads(threshold) => self.spread(*counted, &live, threshold),
                    };
                    block.extend(rewritten.into_iter().rev());
                }
                _ => {
                    if stmt.blocks().any(|inner| any_stmt(inner, Stmt::is_loop)) {
                        let inside = self.liveness.inside(&stmt, &live);
                        self.blocks(&mut stmt, &inside);
                    }
                    block.push(stmt);
                }
            }
            live = before;
        }
        block.reverse();
        if joins {
            self.overlap_sweeps(block, &at_end);
        }
    }

    /// Goes on to the blocks inside a statement that is no counted loop.
    fn blocks(&mut self, stmt: &mut Stmt, at_end: &Live) {
        let Stmt::If(condition, then, otherwise) = stmt else {
            return stmt.blocks_mut().for_each(|inner| self.block(inner, at_end.clone()));
        };
        for (branch, holds) in [(then, true), (otherwise, false)] {
            let context = self.assuming(condition, holds, branch);
            self.within(context, |this| this.block(branch, at_end.clone()));
        }
    }

    /// What holds throughout `branch`, which runs if `condition` has the value `holds`.
    fn assuming(&self, condition: &Expr, holds: bool, branch: &[Stmt]) -> Context {
        let (program, effects) = (&*self.pass.program, &self.pass.facts.effects);
        let mut context = self.context.clone();
        // A jump into the branch does not ask, and a call in the condition may change an operand.
        if region_labels(branch).is_empty() && !program.may_act(condition) {
            let footprint = LazyCell::new(|| effects.of_block(program, branch));
            let lasting = |operand: &Expr| effects.is_invariant(program, &footprint, operand);
            context.intervals.assume(program, condition, holds, &lasting);
        }
        context
    }

    fn within<T>(&mut self, context: Context, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = work(self);
        self.context = outer;
        result
    }

    /// `live` holds the variables that are read after the loop.
    fn nest(&mut self, mut counted: Counted, live: &Live, may_reorder: bool) -> Block {
        let innermost = !any_stmt(&counted.body, Stmt::is_loop);
        if counted.schedule != Schedule::Sequential || counted.test != Test::Exact {
            return vec![self.descend(counted, live)];
        }
        if let Err(obstacle) = self.plain(&counted) {
            if let Some(vectorized) = self.vectorize_iterations(&counted, live) {
                return vec![vectorized];
            }
            if innermost {
                self.remark(&counted, Remark::NotVectorized(obstacle));
            }
            let jammed = self.leaves_unseen(&counted).then(|| self.jam(&counted, live)).flatten();
            return jammed.unwrap_or_else(|| vec![self.descend(counted, live)]);
        }
        if innermost {
            let inside = self.live_in_rounds(&counted, live);
            records::normalize(&mut counted.body, &inside);
            let [before, after] = self.keep_in_scalars(&mut counted);
            let rounds = match self.lanes {
                None => {
                    self.vectorize_innermost(counted, &self.liveness.before(&after, live.clone()))
                }
                Some(_) => vec![counted.into_stmt()],
            };
            return [before, rounds, after].concat();
        }
        if self.lanes.is_none() {
            if may_reorder && let Some(block) = self.reorder(&counted, live) {
                return block;
            }
            if self.vectorize_outer(&mut counted, live) {
                self.lanes = Some(counted.var);
                let stmt = self.descend(counted, live);
                self.lanes = None;
                return vec![stmt];
            }
        }
        self.jam(&counted, live).unwrap_or_else(|| vec![self.descend(counted, live)])
    }

    /// Leaves the loop as it is, and goes on to those inside.
    fn descend(&mut self, mut counted: Counted, live: &Live) -> Stmt {
        let context = self.setting(&counted).inside(&counted);
        self.descend_with(&mut counted, context, live);
        counted.into_stmt()
    }

    /// `context` holds in the loop's body.
    fn descend_with(&mut self, counted: &mut Counted, mut context: Context, live: &Live) {
        if any_stmt(&counted.body, Stmt::is_loop) {
            let inside = self.live_in_rounds(counted, live);
            // A call may change a shared variable, and a fact about it with it.
            context.forget(|var| !self.pass.is_private(var));
            self.within(context, |this| this.block(&mut counted.body, inside));
        }
    }

    /// What is live at the end of a round.
    fn live_in_rounds(&self, counted: &Counted, live: &Live) -> Live {
        let mut inside = self.exposed(&counted.body);
        inside.extend(live.iter().chain([&counted.var]));
        inside
    }

    /// The variables that `block` may read before it assigns them.
    fn exposed(&self, block: &[Stmt]) -> Live {
        self.liveness.before(block, Live::new())
    }

    /// The variables of a loop that each round could have a copy of: it assigns them before it reads
    /// them, and the last round's values are the only ones that can be seen afterwards.
    fn round_locals(&self, body: &[Stmt], live: &Live) -> Live {
        let assigned = assigned_vars(body);
        let inherited = self.liveness.before(body, assigned.intersection(live).copied().collect());
        assigned.difference(&inherited).copied().collect()
    }

    fn setting(&self, counted: &Counted) -> Setting<'_> {
        let mut variant = assigned_vars(&counted.body);
        variant.insert(counted.var);
        Setting {
            program: self.pass.program,
            aliases: &self.pass.facts.effects.aliases,
            context: &self.context,
            variant,
        }
    }

    /// Whether the nest only computes: counted loops, conditions, and assignments to elements and
    /// private variables. Everything below relies on that.
    fn plain(&self, counted: &Counted) -> Result<(), Obstacle> {
        self.plain_but_for(counted, |_| false)
    }

    /// Whether the nest is plain but for jumps out of it, after which none of its variables is read.
    fn leaves_unseen(&self, counted: &Counted) -> bool {
        let variant = self.setting(counted).variant;
        let unseen = |stmt: &Stmt| {
            stmt.goto_label().is_some()
                && self.exposed(std::slice::from_ref(stmt)).is_disjoint(&variant)
        };
        // Elements of the rounds beyond the jump are proven to exist, or checked: see `provisional`.
        self.plain_but_for(counted, unseen).is_ok()
    }

    fn plain_but_for(
        &self,
        counted: &Counted,
        excused: impl Fn(&Stmt) -> bool,
    ) -> Result<(), Obstacle> {
        let program = &*self.pass.program;
        let mut obstacle = None;
        for_each_stmt(&counted.body, &mut |stmt| {
            obstacle = obstacle.or(match stmt {
                Stmt::Assign(Target { place: Place::Var(_) | Place::Element(_), .. }, _)
                | Stmt::Eval(_)
                | Stmt::If(..) => None,
                Stmt::Counted(inner)
                    if inner.test == Test::Exact
                        && inner.step.as_integer().is_some_and(|step| step != 0) =>
                {
                    None
                }
                _ if excused(stmt) => None,
                Stmt::Goto(_) | Stmt::Label(_) | Stmt::Fault(..) => Some(Obstacle::Jump),
                _ => Some(Obstacle::Irregular),
            });
        });
        for_each_expr(&counted.body, |expr| {
            let forced = expr.as_var().is_some_and(|var| program.vars[var].kind == VarKind::Name);
            if forced
                || matches!(expr.kind, ExprKind::Call(_))
                || Expr::zero(expr.ty).is_none() && expr.as_label().is_none()
            {
                obstacle = Some(Obstacle::Call);
            }
        });
        let mut assigned = assigned_vars(&counted.body).into_iter().chain([counted.var]);
        let shared = assigned.find(|&var| !self.pass.is_private(var)).map(Obstacle::Shared);
        let stepless =
            counted.step.as_integer().is_none_or(|step| step == 0).then_some(Obstacle::Irregular);
        obstacle.or(shared).or(stepless).map_or(Ok(()), Err)
    }

    /// A vector for the values that `var` has in the rounds of a strip. They are stored before they
    /// are read.
    fn strip_vector(&mut self, var: VarId) -> ArrayId {
        let program = &mut *self.pass.program;
        let (name, element) = (format!("{}.strip", program.vars[var].name), program.vars[var].ty);
        let array =
            program.arrays.push(Array { name, element, owner: self.pass.proc, is_formal: false });
        program.unfilled.insert(array);
        array
    }

    fn remark(&mut self, counted: &Counted, remark: Remark) {
        self.pass.program.remarks.extend(counted.site.map(|site| (site, remark)));
    }
}
