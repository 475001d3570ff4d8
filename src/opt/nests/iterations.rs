//! Vectorizes a loop whose rounds each iterate until a condition of their own holds: a series, a
//! Newton iteration, an escape time. A lane that has finished idles until the others have.
//!
//! Jumps within a round become flags, and inner loops that the lanes cannot share become `While`,
//! so that conditions alone decide which lanes run.

use std::collections::{BTreeMap, BTreeSet};

use super::Nests;
use super::shape::{elements, innermost_loops, work};
use crate::analysis::lanes::{Lanes, Spread};
use crate::analysis::liveness::Live;
use crate::ir::*;
use crate::opt::Pass;

const SIZE_LIMIT: usize = 800;
/// Fewer rounds than this run one after the other.
const FEWEST: u32 = 3;
/// A loop with less work than this waits for its results, so two vectors take no longer than one.
const LIGHT_WORK: usize = 16;

/// The flags of the jumps that may be under way.
type Pending = BTreeSet<VarId>;

struct Flattener<'a, 'p> {
    pass: &'a mut Pass<'p>,
    flags: BTreeMap<LabelId, VarId>,
    /// Whether a counted loop without a jump out stays as it is.
    keeps_counted: bool,
}

fn any_of(flags: &Pending) -> Option<Expr> {
    let flags = flags.iter().map(|&flag| Expr::var(flag, Type::Boolean));
    flags.reduce(|a, b| Expr::binary(BinaryOp::Or, a, b))
}

fn unless(flags: &Pending, block: Block) -> Block {
    match any_of(flags) {
        Some(jumping) if !block.is_empty() => vec![Stmt::If(jumping.negation(), block, Vec::new())],
        _ => block,
    }
}

impl Flattener<'_, '_> {
    fn flag(&mut self, label: LabelId) -> VarId {
        let name = format!("to.{}", self.pass.program.labels[label].name);
        *self.flags.entry(label).or_insert_with(|| self.pass.temporary(name, Type::Boolean))
    }

    /// A jump backwards, or into a branch, stays pending to the end.
    fn block(&mut self, block: &[Stmt]) -> Option<(Block, Pending)> {
        let (mut out, mut run, mut pending) = (Vec::new(), Vec::new(), Pending::new());
        for stmt in block {
            if let Stmt::Label(label) = stmt {
                let flag = self.flag(*label);
                out.extend(unless(&pending, std::mem::take(&mut run)));
                out.push(Stmt::set(flag, Expr::boolean(false)));
                pending.remove(&flag);
                continue;
            }
            let (flat, jumps) = self.stmt(stmt)?;
            run.extend(flat);
            if !jumps.is_empty() {
                out.extend(unless(&pending, std::mem::take(&mut run)));
                pending.extend(jumps);
            }
        }
        out.extend(unless(&pending, run));
        Some((out, pending))
    }

    fn stmt(&mut self, stmt: &Stmt) -> Option<(Block, Pending)> {
        Some(match stmt {
            Stmt::Goto(target) => {
                let flag = self.flag(target.as_label()?);
                (vec![Stmt::set(flag, Expr::boolean(true))], Pending::from([flag]))
            }
            Stmt::If(condition, then, otherwise) => {
                let ((then, a), (otherwise, b)) = (self.block(then)?, self.block(otherwise)?);
                (vec![Stmt::If(condition.clone(), then, otherwise)], &a | &b)
            }
            Stmt::While(repeat) => {
                let ((head, a), (body, b)) = (self.block(&repeat.head)?, self.block(&repeat.body)?);
                let (jumps, condition) = (&a | &b, repeat.condition.clone());
                let condition = match any_of(&jumps) {
                    Some(jumping) => Expr::conditional(jumping, Expr::boolean(false), condition),
                    None => condition,
                };
                (vec![Stmt::repeat_at(stmt.site(), unless(&b, head), condition, body)], jumps)
            }
            Stmt::Counted(counted) => {
                let (body, jumps) = self.block(&counted.body)?;
                if self.keeps_counted && jumps.is_empty() && counted.test == Test::Exact {
                    (vec![counted.with_body(body).into_stmt()], jumps)
                } else {
                    (self.uncounted(counted, body, &jumps)?, jumps)
                }
            }
            _ => (vec![stmt.clone()], Pending::new()),
        })
    }

    fn uncounted(&mut self, counted: &Counted, body: Block, jumps: &Pending) -> Option<Block> {
        let step = counted.step.as_integer().filter(|&step| step != 0)?;
        let [start, limit] =
            ["start", "limit"].map(|name| self.pass.temporary(name, Type::Integer));
        let going = self.pass.temporary("going", Type::Boolean);
        let [counter, first, last] =
            [counted.var, start, limit].map(|var| self.pass.program.load(var));
        let within = |strict: bool| {
            let op = match (step > 0, strict) {
                (true, true) => BinaryOp::Less,
                (true, false) => BinaryOp::NotGreater,
                (false, true) => BinaryOp::Greater,
                (false, false) => BinaryOp::NotLess,
            };
            Expr::binary(op, counter.clone(), last.clone())
        };
        let (entered, strict, before_step) = match counted.test {
            Test::Exact => (counted.direction().map(|_| within(false))?, true, true),
            Test::Top { strict } => (within(strict), strict, false),
            Test::Bottom { strict, before_step } => (Expr::boolean(true), strict, before_step),
        };
        let mut advance = vec![
            Stmt::set(counted.var, counter.clone().plus(step)),
            Stmt::set(going, within(strict)),
        ];
        if before_step {
            advance.reverse();
        }
        let stop = any_of(jumps).map(|_| Stmt::set(going, Expr::boolean(false)));
        let body = [body, Vec::from_iter(stop), unless(jumps, advance)].concat();
        Some(vec![
            Stmt::set(start, counted.start.clone()),
            Stmt::set(limit, counted.limit.clone()),
            Stmt::set(counted.var, first),
            Stmt::set(going, entered),
            Stmt::repeat_at(counted.site, Vec::new(), Expr::var(going, Type::Boolean), body),
        ])
    }
}

fn is_while(stmt: &Stmt) -> bool {
    matches!(stmt, Stmt::While(_))
}

impl Nests<'_, '_> {
    pub(super) fn vectorize_iterations(&mut self, counted: &Counted, live: &Live) -> Option<Stmt> {
        // The nearer the loop is to the iterations, the more alike its rounds are.
        let inside = self.live_in_rounds(counted, live);
        let mut nearer = Vec::new();
        for_each_stmt(&counted.body, &mut |stmt| nearer.extend(stmt.as_counted()));
        let mut flat = self.iterating(counted, live)?;
        if nearer.into_iter().any(|inner| self.iterating(inner, &inside).is_some()) {
            return None;
        }
        if let Schedule::Vector { lanes, .. } = flat.schedule {
            self.remark(counted, Remark::Vectorized(lanes));
        }
        crate::opt::checks::Chill.block(&mut flat.body);
        Some(flat.into_stmt())
    }

    /// The loop without jumps and with its lanes, if it may have them and gains by them.
    fn iterating(&mut self, counted: &Counted, live: &Live) -> Option<Counted> {
        let irregular = |stmt: &Stmt| match stmt {
            Stmt::Counted(inner) => inner.test != Test::Exact,
            _ => matches!(stmt, Stmt::While(_) | Stmt::Goto(_) | Stmt::Label(_)),
        };
        let escapes = |label: &LabelId| self.pass.facts.captures.labels.contains(label);
        let has_lanes = |inner: &Counted| {
            self.plain(inner).is_ok() && matches!(self.innermost_width(inner, live), Ok(Some(_)))
        };
        let suitable = self.vectors.masks
            && counted.test == Test::Exact
            && any_stmt(&counted.body, irregular)
            && size(&counted.body) <= SIZE_LIMIT
            && self.plain_but_for(counted, irregular).is_ok()
            && self.has_at_least(counted, self.vectors.lanes)
            && !defined_labels(&counted.body).iter().any(escapes)
            && !innermost_loops(&counted.body).into_iter().any(has_lanes);
        suitable.then_some(())?;
        let locals = self.round_locals(&counted.body, live);
        [true, false].into_iter().find_map(|keeps_counted| {
            let mut flattener =
                Flattener { pass: self.pass, flags: BTreeMap::new(), keeps_counted };
            let (body, _) = flattener.block(&counted.body).filter(|(_, jumps)| jumps.is_empty())?;
            // Flags hide that a variable is assigned before it is read, so the round says it again.
            let added = &assigned_vars(&body) - &assigned_vars(&counted.body);
            let fresh = locals.iter().chain(&added).filter_map(|&var| {
                Some(Stmt::set(var, Expr::zero(self.pass.program.vars[var].ty)?))
            });
            let mut flat = counted.with_body(fresh.chain(body).collect());
            let lanes = self.iteration_width(&flat, live)?;
            flat.schedule = Schedule::Vector { lanes, fewest: FEWEST };
            Some(flat)
        })
    }

    fn iteration_width(&self, flat: &Counted, live: &Live) -> Option<u32> {
        let lanes = self.lanes_allowed(flat, self.vectors.lanes, live).ok()?;
        let mut loops = Vec::new();
        for_each_stmt(&flat.body, &mut |stmt| loops.extend(is_while(stmt).then(|| stmt.clone())));
        let gathers = elements(&loops).iter().any(|(e, _)| lanes.spread_of(e) == Spread::Scattered);
        let mut divides_integers = false;
        for_each_expr(&loops, |expr| {
            divides_integers |= expr.ty == Type::Integer
                && matches!(
                    expr.kind,
                    ExprKind::Binary(BinaryOp::Divide | BinaryOp::Remainder, ..)
                        | ExprKind::Intrinsic(Intrinsic::IntegerMod, ..)
                );
        });
        let work = work(&loops);
        if work == 0 || gathers || divides_integers || !can_start_again(flat, &lanes) {
            return None;
        }
        let double = 2 * self.vectors.lanes;
        let doubles = work < LIGHT_WORK
            && self.vectors.registers >= 32
            && self.lanes_allowed(flat, double, live).is_ok();
        Some(if doubles { double } else { self.vectors.lanes })
    }
}

/// A lane may iterate for ever where the rounds in order would have met a fault first. So a group
/// with checks gives up after a while, and must have left no trace by then.
fn can_start_again(flat: &Counted, lanes: &Lanes) -> bool {
    let iterates = |stmt: &Stmt| any_stmt(std::slice::from_ref(stmt), is_while);
    let early = &flat.body[..flat.body.iter().rposition(iterates).map_or(0, |last| last + 1)];
    !has_checks(&flat.body)
        || elements(early).iter().all(|(_, writes)| !writes)
            && assigned_vars(early).is_disjoint(&lanes.reductions())
}
