//! Whether two pieces of a loop nest can touch the same element.
//!
//! Subscripts are compared dimension by dimension, within the bounds of the loops around them, so
//! `a[i, j]` and `a[k, j]` are known to differ where `i` starts at `k + 1`.

use std::collections::BTreeSet;

use super::affine::Affine;
use super::aliases::Aliases;
use super::inequalities::System;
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

/// What is known around some fragments of code.
#[derive(Clone)]
pub struct Setting<'a> {
    pub program: &'a Program,
    pub aliases: &'a Aliases,
    /// What holds for the counters of the enclosing loops.
    pub facts: &'a [Affine],
    /// The variables that may have different values in different fragments.
    pub variant: BTreeSet<VarId>,
}

/// The counter as the second of two references sees it.
pub fn primed(counter: VarId) -> Affine {
    Affine::term(Expr::unary(UnaryOp::Not, Expr::var(counter, Type::Integer), None))
}

pub fn unprimed(counter: VarId) -> Affine {
    Affine::term(Expr::var(counter, Type::Integer))
}

fn prime(sum: &Affine, counters: &[VarId]) -> Option<Affine> {
    counters.iter().try_fold(sum.clone(), |mut sum, &counter| {
        let coefficient = sum.terms.remove(&Expr::var(counter, Type::Integer)).unwrap_or(0);
        sum.plus(&primed(counter), coefficient)
    })
}

impl Setting<'_> {
    /// `expr` as a sum of `counters` and of terms that are the same everywhere.
    pub fn linear(&self, expr: &Expr, counters: &[VarId]) -> Option<Affine> {
        let sum = self.program.is_speculable(expr).then(|| Affine::of(expr))?;
        let fixed = |term: &Expr| {
            term.as_var().is_some_and(|var| counters.contains(&var))
                || !term.mentions(|var| self.variant.contains(&var))
        };
        sum.terms.keys().all(fixed).then_some(sum)
    }

    /// Sums that are not negative while the loop's body runs.
    pub fn range(&self, counted: &Counted, counters: &[VarId]) -> Vec<Affine> {
        let Some(step) =
            counted.step.as_integer().filter(|&step| step != 0 && counted.test == Test::Exact)
        else {
            return Vec::new();
        };
        let (low, high) = if step > 0 {
            (&counted.start, &counted.limit)
        } else {
            (&counted.limit, &counted.start)
        };
        let side = |bound: &Expr, tightest: BinaryOp, sign: i64| {
            let parts = match &bound.kind {
                ExprKind::Binary(op, operands, _) if *op == tightest => operands.to_vec(),
                _ => vec![bound.clone()],
            };
            let row = move |part: Expr| {
                unprimed(counted.var).minus(&self.linear(&part, counters)?)?.times(sign)
            };
            parts.into_iter().filter_map(row)
        };
        side(low, BinaryOp::Max, 1).chain(side(high, BinaryOp::Min, -1)).collect()
    }

    /// The references in `block`, which is the body of `loops`, outermost first.
    pub fn references(&self, loops: &[&Counted], block: &[Stmt]) -> Vec<Reference> {
        let mut finder = Finder {
            setting: self,
            found: Vec::new(),
            position: 0,
            in_loop: None,
            bounds: Vec::new(),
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
        a.bounds.iter().chain(self.facts).for_each(|row| system.require(Some(row.clone())));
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

/// The relation that the primed round of a loop comes at least `least` rounds after the other.
/// The step must be a constant.
pub fn rounds_apart(counted: &Counted, least: i64) -> Vec<Affine> {
    let step = counted.step.as_integer().unwrap_or(1);
    let ahead = primed(counted.var)
        .minus(&unprimed(counted.var))
        .and_then(|ahead| ahead.times(step.signum()));
    Vec::from_iter(ahead.map(|ahead| {
        ahead.offset(-least.saturating_mul(step.saturating_abs()).clamp(-1 << 40, 1 << 40))
    }))
}

/// The relation that the primed round comes at most `most` rounds after the other.
pub fn rounds_within(counted: &Counted, most: i64) -> Vec<Affine> {
    rounds_apart(counted, most).iter().filter_map(|row| row.times(-1)).collect()
}

pub fn same_round(counted: &Counted) -> Vec<Affine> {
    [rounds_apart(counted, 0), rounds_within(counted, 0)].concat()
}

struct Finder<'a> {
    setting: &'a Setting<'a>,
    found: Vec<Reference>,
    position: usize,
    in_loop: Option<usize>,
    bounds: Vec<Affine>,
    counters: Vec<VarId>,
}

impl Finder<'_> {
    /// The sum that is not negative when an inequality has the value `holds`. Only counters may have
    /// something added to them, as other arithmetic may have wrapped around.
    fn comparison(&self, condition: &Expr, holds: bool) -> Option<Affine> {
        let ExprKind::Binary(op, operands, _) = &condition.kind else { return None };
        let is_counter = |term: &Expr| {
            self.bounds
                .iter()
                .chain(self.setting.facts)
                .filter(|row| row.coefficient(term) != 0)
                .count()
                >= 2
        };
        let side = |operand: &Expr| {
            let sum = self
                .setting
                .linear(operand, &self.counters)
                .filter(|_| operand.ty == Type::Integer)?;
            let single = sum.terms.is_empty() || sum.terms.values().eq([&1]);
            (single && (sum.constant == 0 || sum.terms.keys().all(is_counter))).then_some(sum)
        };
        let (a, b) = (side(&operands[0])?, side(&operands[1])?);
        match if holds { *op } else { op.negated()? } {
            BinaryOp::Less => b.minus(&a.offset(1)),
            BinaryOp::NotGreater => b.minus(&a),
            BinaryOp::NotLess => a.minus(&b),
            BinaryOp::Greater => a.minus(&b.offset(1)),
            _ => None,
        }
    }

    fn enter(&mut self, counted: &Counted) {
        self.bounds.extend(self.setting.range(counted, &self.counters));
        self.counters.push(counted.var);
    }
}

impl Visit for Finder<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        self.position += 2;
        let outer = (self.in_loop, self.bounds.len(), self.counters.len());
        if stmt.is_loop() {
            self.in_loop.get_or_insert(self.position);
        }
        if let Stmt::Counted(counted) = stmt {
            [&counted.start, &counted.step, &counted.limit]
                .into_iter()
                .for_each(|part| self.expr(part));
            self.enter(counted);
            self.block(&counted.body);
        } else if let Stmt::If(condition, then, otherwise) = stmt {
            self.expr(condition);
            for (branch, holds) in [(then, true), (otherwise, false)] {
                self.bounds.truncate(outer.1);
                // A jump into the branch does not ask.
                if region_labels(branch).is_empty() {
                    self.bounds.extend(self.comparison(condition, holds));
                }
                self.block(branch);
            }
        } else {
            self.walk_stmt(stmt);
        }
        self.in_loop = outer.0;
        self.bounds.truncate(outer.1);
        self.counters.truncate(outer.2);
    }

    fn place(&mut self, place: &Place, access: Access) {
        self.walk_place(place, access);
        let Place::Element(element) = place else { return };
        // A subscript that is still checked may have overflowed, so its sum says nothing.
        let understood = |subscript| {
            self.setting.linear(subscript, &self.counters).filter(|_| element.check.is_none())
        };
        let writes = access != Access::Read;
        self.found.push(Reference {
            array: element.array,
            writes,
            position: self.position + usize::from(writes),
            in_loop: self.in_loop,
            subscripts: element.subscripts.iter().map(understood).collect(),
            bounds: self.bounds.clone(),
            counters: self.counters.clone(),
        });
    }
}
