//! Whether two pieces of a loop nest can touch the same element.
//!
//! Subscripts are compared dimension by dimension, within the bounds of the loops around them, so
//! `a[i, j]` and `a[k, j]` are known to differ where `i` starts at `k + 1`.

use std::collections::BTreeSet;

use super::affine::{Affine, Modular};
use super::aliases::Aliases;
use super::inequalities::System;
use super::intervals::Intervals;
use crate::ir::*;

/// One subscripted variable in the text.
#[derive(Clone)]
pub struct Reference {
    pub array: ArrayId,
    pub writes: bool,
    /// Statements are numbered in order, and a statement stores after it has loaded.
    pub position: usize,
    /// The position of the outermost loop of the fragment around it.
    pub in_loop: Option<usize>,
    /// None where a subscript is not understood.
    subscripts: Vec<Option<Affine>>,
    /// Sums that are not negative, from the fragment's own loops and conditions.
    bounds: Vec<Affine>,
    counters: Vec<VarId>,
}

/// What the loops and conditions around some code ensure throughout it.
#[derive(Clone, Default)]
pub struct Context {
    /// Sums that are not negative.
    facts: Vec<Affine>,
    pub intervals: Intervals,
}

impl Context {
    /// Forgets the facts about variables that may change.
    pub fn forget(&mut self, changes: impl Fn(VarId) -> bool) {
        self.facts.retain(|row| !row.terms().any(|term| term.mentions(&changes)));
    }
}

/// What is known around some fragments of code.
#[derive(Clone)]
pub struct Setting<'a> {
    pub program: &'a Program,
    pub aliases: &'a Aliases,
    pub context: &'a Context,
    /// The variables that may have different values in different fragments.
    pub variant: BTreeSet<VarId>,
}

/// The counter as the second of two references sees it.
fn primed(counter: VarId) -> Affine {
    Affine::term(Expr::unary(UnaryOp::Not, Expr::var(counter, Type::Integer), None))
}

fn prime(sum: &Affine, counters: &[VarId]) -> Option<Affine> {
    counters.iter().try_fold(sum.clone(), |sum, &counter| sum.at(counter, &primed(counter)))
}

impl Setting<'_> {
    /// `expr` as a sum of `counters` and of terms that are the same everywhere.
    pub fn linear(&self, expr: &Expr, counters: &[VarId]) -> Option<Modular> {
        let sum = Modular::of(self.program, expr).filter(|_| self.program.is_speculable(expr))?;
        let fixed = |term: &Expr| {
            term.as_var().is_some_and(|var| counters.contains(&var))
                || !term.mentions(|var| self.variant.contains(&var))
        };
        let is_linear = sum.terms().all(fixed);
        is_linear.then_some(sum)
    }

    /// The same, as a sum that has the very value of `expr` where `intervals` hold.
    fn exact(&self, expr: &Expr, counters: &[VarId], intervals: &Intervals) -> Option<Affine> {
        let sum = self.linear(expr, counters)?;
        let moves = sum.terms().any(|term| term.mentions(|var| counters.contains(&var)));
        if moves { intervals.exact(&sum) } else { Some(intervals.value(&sum)) }
    }

    /// The value of an expression that is the same everywhere.
    pub fn invariant(&self, expr: &Expr) -> Option<Affine> {
        self.exact(expr, &[], &self.context.intervals)
    }

    /// What holds in the body of a loop.
    pub fn inside(&self, counted: &Counted) -> Context {
        let mut context = self.context.clone();
        self.enter(counted, &[], &mut context);
        context
    }

    /// Adds the range of a loop, which stands inside those of `counters`, to `context`.
    fn enter(&self, counted: &Counted, counters: &[VarId], context: &mut Context) {
        let sides = match counted.step.as_integer().filter(|_| counted.test == Test::Exact) {
            Some(1..) => Some((&counted.start, &counted.limit)),
            Some(..=-1) => Some((&counted.limit, &counted.start)),
            _ => None,
        };
        let sides = sides.map(|(low, high)| [(low, BinaryOp::Max, 1), (high, BinaryOp::Min, -1)]);
        for (bound, tightest, sign) in sides.into_iter().flatten() {
            let parts = match &bound.kind {
                ExprKind::Binary(op, operands, _) if *op == tightest => &operands[..],
                _ => std::slice::from_ref(bound),
            };
            let row = |part: &Expr| {
                let part = self.exact(part, counters, &context.intervals)?;
                Affine::variable(counted.var).minus(&part)?.times(sign)
            };
            context.facts.extend(parts.iter().filter_map(row));
        }
        context.intervals.enter(counted);
    }

    /// The references in `block`, which is the body of `loops`, outermost first.
    pub fn references(&self, loops: &[&Counted], block: &[Stmt]) -> Vec<Reference> {
        let mut finder = Finder {
            setting: self,
            found: Vec::new(),
            position: 0,
            in_loop: None,
            context: Context { facts: Vec::new(), intervals: self.context.intervals.clone() },
            counters: Vec::new(),
        };
        loops.iter().for_each(|counted| finder.enter(counted));
        finder.block(block);
        finder.found
    }

    /// Whether `a` and `b` can be one element while `relation` holds: sums that are not negative,
    /// in which the counters of `b` are primed.
    pub fn may_meet(&self, a: &Reference, b: &Reference, relation: &[Affine]) -> bool {
        if !self.aliases.arrays_may_alias(a.array, b.array) {
            return false;
        }
        let mut system = System::default();
        relation.iter().for_each(|row| system.require(Some(row.clone())));
        for (ours, theirs) in a.subscripts.iter().zip(&b.subscripts) {
            if let (Some(ours), Some(theirs)) =
                (ours, theirs.as_ref().and_then(|sum| prime(sum, &b.counters)))
            {
                system.require_equal(ours, &theirs);
            }
        }
        if system.is_contradictory() {
            return false;
        }
        a.bounds
            .iter()
            .chain(&self.context.facts)
            .for_each(|row| system.require(Some(row.clone())));
        b.bounds.iter().for_each(|row| system.require(prime(row, &b.counters)));
        !system.is_unsolvable()
    }

    /// An array of which one of `first` and one of `second` can touch one element, writing at least once.
    pub fn conflict(
        &self,
        first: &[Reference],
        second: &[Reference],
        relation: &[Affine],
    ) -> Option<ArrayId> {
        let meets = |a: &&Reference| {
            second.iter().any(|b| (a.writes || b.writes) && self.may_meet(a, b, relation))
        };
        first.iter().find(meets).map(|reference| reference.array)
    }
}

/// How much further the primed counter is than `rounds` steps ahead of the other. The step must be
/// a constant.
fn lead(counted: &Counted, rounds: i64) -> Option<Affine> {
    let step = counted.step.as_integer()?;
    let ahead = primed(counted.var).minus(&Affine::variable(counted.var))?.times(step.signum())?;
    ahead.plus(&Affine::constant(step.checked_abs()?), -rounds)
}

/// The relation that the primed round of a loop comes at least `least` rounds after the other.
pub fn rounds_apart(counted: &Counted, least: i64) -> Vec<Affine> {
    Vec::from_iter(lead(counted, least))
}

/// The relation that the primed round comes at most `most` rounds after the other.
pub fn rounds_within(counted: &Counted, most: i64) -> Vec<Affine> {
    Vec::from_iter(lead(counted, most).and_then(|row| row.times(-1)))
}

pub fn same_round(counted: &Counted) -> Vec<Affine> {
    [rounds_apart(counted, 0), rounds_within(counted, 0)].concat()
}

struct Finder<'a> {
    setting: &'a Setting<'a>,
    found: Vec<Reference>,
    position: usize,
    in_loop: Option<usize>,
    /// Its facts are those of the fragment's own loops and conditions.
    context: Context,
    counters: Vec<VarId>,
}

impl Finder<'_> {
    fn exact(&self, expr: &Expr) -> Option<Affine> {
        self.setting.exact(expr, &self.counters, &self.context.intervals)
    }

    /// The sum that is not negative when an inequality has the value `holds`.
    fn comparison(&self, condition: &Expr, holds: bool) -> Option<Affine> {
        let ExprKind::Binary(op, operands, _) = &condition.kind else { return None };
        let side = |operand: &Expr| self.exact(operand).filter(|_| operand.ty == Type::Integer);
        let (a, b) = (side(&operands[0])?, side(&operands[1])?);
        match if holds { *op } else { op.negated()? } {
            BinaryOp::Less => b.minus(&a.offset(1)),
            BinaryOp::NotGreater => b.minus(&a),
            BinaryOp::NotLess => a.minus(&b),
            BinaryOp::Greater => a.minus(&b.offset(1)),
            _ => None,
        }
    }

    fn assume(&mut self, condition: &Expr, holds: bool) {
        self.context.facts.extend(self.comparison(condition, holds));
        let lasting = |operand: &Expr| self.setting.linear(operand, &self.counters).is_some();
        self.context.intervals.assume(self.setting.program, condition, holds, &lasting);
    }

    fn enter(&mut self, counted: &Counted) {
        self.setting.enter(counted, &self.counters, &mut self.context);
        self.counters.push(counted.var);
    }
}

impl Visit for Finder<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        self.position += 2;
        let in_loop = self.in_loop;
        if stmt.is_loop() {
            self.in_loop.get_or_insert(self.position);
        }
        if let Stmt::Counted(counted) = stmt {
            [&counted.start, &counted.step, &counted.limit]
                .into_iter()
                .for_each(|part| self.expr(part));
            let outer = self.context.clone();
            self.enter(counted);
            self.block(&counted.body);
            self.counters.pop();
            self.context = outer;
        } else if let Stmt::If(condition, then, otherwise) = stmt {
            self.expr(condition);
            for (branch, holds) in [(then, true), (otherwise, false)] {
                let outer = self.context.clone();
                // A jump into the branch does not ask.
                if region_labels(branch).is_empty() {
                    self.assume(condition, holds);
                }
                self.block(branch);
                self.context = outer;
            }
        } else {
            self.walk_stmt(stmt);
        }
        self.in_loop = in_loop;
    }

    fn place(&mut self, place: &Place, access: Access) {
        self.walk_place(place, access);
        let Place::Element(element) = place else { return };
        // A check may stand for a later store to its element, which must not be moved past it.
        let understood = |subscript| self.exact(subscript).filter(|_| element.check.is_none());
        let writes = access != Access::Read;
        self.found.push(Reference {
            array: element.array,
            writes,
            position: self.position + usize::from(writes),
            in_loop: self.in_loop,
            subscripts: element.subscripts.iter().map(understood).collect(),
            bounds: self.context.facts.clone(),
            counters: self.counters.clone(),
        });
    }
}
