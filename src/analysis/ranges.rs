//! One test, before a loop nest, that shows its subscripts to be within their bounds.
//!
//! For each subscript and bound, the loops and conditions around it and the violation itself form a
//! system of inequalities. Eliminating the counters leaves what the nest's invariants must satisfy
//! for the violation to happen, and the test denies that. Triangular nests, empty loops and guarded
//! subscripts need no special care. The test also keeps each invariant small enough that the
//! program's wrapping arithmetic agrees with the mathematics, which the loop transformations need
//! even where nothing is checked.

use std::collections::{BTreeMap, BTreeSet};

use super::affine::{Affine, Modular};
use super::effects::{Effects, Footprint};
use super::inequalities::System;
use super::intervals::{Interval, Intervals};
use super::shapes::Shapes;
use crate::ir::*;

/// Bounds on the magnitude of an invariant, of a factor in a product, and of any sum.
const INVARIANT_LIMIT: i64 = 1 << 40;
const FACTOR_LIMIT: i64 = 1 << 28;
const SUM_LIMIT: i64 = 1 << 61;

/// The test, and what it shows of the subscripted variables and counted loops of the nest. Both are
/// listed in the order of a visit: elements after their subscripts, loops before their bodies.
#[derive(Default)]
pub struct Proof {
    pub elements: Vec<bool>,
    /// Whether each loop may be given an exact test.
    pub loops: Vec<bool>,
    /// Whether the test may fail although no subscript would, as some stand under conditions that
    /// it cannot follow.
    pub speculative: bool,
    /// How many unchecked elements and triangular ranges it keeps from wrapping.
    pub made_exact: usize,
    test: Conditions,
    /// Negative if the nest's own loop has no round. Either copy does then, so the test need not ask.
    rounds: Option<Affine>,
}

#[derive(Clone, Default)]
struct Conditions {
    /// In each clause, some sum must be negative.
    clauses: BTreeSet<Vec<Affine>>,
    magnitudes: BTreeMap<Expr, i64>,
}

impl Conditions {
    fn extend(&mut self, other: Conditions) {
        self.clauses.extend(other.clauses);
        other.magnitudes.into_iter().for_each(|(term, limit)| self.limit(term, limit));
    }

    fn limit(&mut self, term: Expr, limit: i64) {
        self.magnitudes.entry(term).and_modify(|known| *known = limit.min(*known)).or_insert(limit);
    }
}

impl Proof {
    /// Adds what holds where the test has passed.
    pub fn inform(&self, program: &Program, intervals: &mut Intervals) {
        for (term, &limit) in &self.test.magnitudes {
            intervals.learn(program, term, Interval::around_zero(limit));
        }
    }

    /// None where nothing is left to test.
    pub fn test(&self) -> Option<Expr> {
        let compare = |op, left: &Expr, right| Expr::binary(op, left.clone(), Expr::integer(right));
        let all = |a, b| Expr::binary(BinaryOp::And, a, b);
        let small = self.test.magnitudes.iter().map(|(term, &limit)| {
            all(
                compare(BinaryOp::NotLess, term, -limit),
                compare(BinaryOp::NotGreater, term, limit),
            )
        });
        let implied = |clause: &Vec<Affine>, by: &Vec<Affine>| {
            by.iter().all(|row| {
                clause.iter().any(|own| own.terms == row.terms && own.constant <= row.constant)
            })
        };
        let mut needed: Vec<&Vec<Affine>> = Vec::new();
        for clause in &self.test.clauses {
            if !needed.iter().any(|known| implied(clause, known)) {
                needed.retain(|known| !implied(known, clause));
                needed.push(clause);
            }
        }
        let negative = |row: &Affine| {
            let (op, sides) = as_comparison(row);
            let [left, right] = sides.map(|side| side.to_expr());
            Expr::binary(op, left, right)
        };
        let clauses = needed.into_iter().filter_map(|clause| {
            let asked = |row: &&Affine| clause.len() == 1 || Some(*row) != self.rounds.as_ref();
            clause
                .iter()
                .filter(asked)
                .map(negative)
                .reduce(|a, b| Expr::binary(BinaryOp::Or, a, b))
        });
        small.chain(clauses).reduce(all)
    }
}

/// The comparison that holds when `row` is negative, with as little arithmetic as may be. The
/// newest variable stands alone, as it is the likeliest to change between two tests.
fn as_comparison(row: &Affine) -> (BinaryOp, [Affine; 2]) {
    let units = row.terms.iter().filter(|(_, coefficient)| coefficient.abs() == 1);
    let isolated = units.max_by_key(|(term, _)| term.as_var()).and_then(|(term, &sign)| {
        let alone = Affine::term(term.clone());
        let rest = alone.clone().plus(row, -sign)?;
        let (strict, loose) = match sign {
            1 => (BinaryOp::Less, BinaryOp::NotGreater),
            _ => (BinaryOp::Greater, BinaryOp::NotLess),
        };
        Some(match rest.constant == sign {
            true => (loose, [alone, rest.offset(-sign)]),
            false => (strict, [alone, rest]),
        })
    });
    isolated.unwrap_or_else(|| {
        (BinaryOp::Less, [row.clone().offset(-row.constant), Affine::constant(-row.constant)])
    })
}

/// What is known at a place in the nest.
#[derive(Clone, Default)]
struct Scope {
    facts: System,
    /// What holds without any test.
    intervals: Intervals,
    /// The counters that the facts bound, outermost first.
    counters: Vec<Counter>,
    /// What the facts rest on.
    premises: Conditions,
    /// The first and last value of the outermost loop's counter.
    ends: Option<(VarId, [Expr; 2])>,
    uncertain: bool,
}

#[derive(Clone)]
struct Counter {
    value: Expr,
    /// It lies between these.
    ends: [Affine; 2],
}

/// What is known around a nest.
#[derive(Clone, Default)]
pub struct Surroundings {
    /// The bounds of arrays, by expressions that still have the values that they had at the
    /// declaration.
    pub declared: BTreeMap<Bound, Expr>,
    pub intervals: Intervals,
}

pub struct Prover<'a> {
    program: &'a Program,
    effects: &'a Effects,
    shapes: &'a Shapes,
    declared: &'a BTreeMap<Bound, Expr>,
    footprint: Footprint,
    inner_arrays: BTreeSet<ArrayId>,
    /// Whether the nest's own loop is a counted one.
    is_counted: bool,
    may_speculate: bool,
    scope: Scope,
    proof: Proof,
}

impl<'a> Prover<'a> {
    pub fn prove(
        program: &'a Program,
        effects: &'a Effects,
        shapes: &'a Shapes,
        around: &'a Surroundings,
        nest: &Stmt,
        may_speculate: bool,
    ) -> Proof {
        let nest = std::slice::from_ref(nest);
        let inner_arrays = declared_arrays(nest);
        let footprint = effects.of_block(program, nest);
        let scope = Scope { intervals: around.intervals.clone(), ..Scope::default() };
        let mut prover = Prover {
            program,
            effects,
            shapes,
            declared: &around.declared,
            footprint,
            inner_arrays,
            is_counted: nest[0].as_counted().is_some(),
            may_speculate,
            scope,
            proof: Proof::default(),
        };
        prover.block(nest);
        prover.proof
    }

    fn is_invariant(&self, expr: &Expr) -> bool {
        self.program.is_speculable(expr)
            && self.effects.is_invariant(self.program, &self.footprint, expr)
            && !expr.any(|e| matches!(e.kind, ExprKind::Bound(bound) if self.inner_arrays.contains(&bound.array)))
    }

    /// `expr`, modulo 2⁶⁴, as a sum of counters and invariants.
    fn linear(&self, expr: &Expr) -> Option<Modular> {
        let known = |term: &Expr| {
            self.counter(term).is_some() || self.is_invariant(term) && !term.is_constant()
        };
        Modular::of(self.program, expr).filter(|sum| sum.terms().all(known))
    }

    fn counter(&self, term: &Expr) -> Option<&Counter> {
        self.scope.counters.iter().find(|counter| counter.value == *term)
    }

    /// Where a counter or an invariant lies, given what this adds to `needs`.
    fn confine(&self, term: &Expr, needs: &mut Conditions) -> Interval {
        let (known, small) =
            (self.scope.intervals.of(term), Interval::around_zero(INVARIANT_LIMIT));
        if small.contains(known) {
            return known;
        }
        let Some(Counter { ends, .. }) = self.counter(term) else {
            needs.limit(term.clone(), INVARIANT_LIMIT);
            return small;
        };
        let [low, high] = ends.each_ref().map(|end| end.interval(|it| self.confine(it, needs)));
        low.hull(high)
    }

    /// Whether `sum` stays far from the ends of the integers, given what this adds to `needs`.
    fn is_moderate(&self, sum: &Affine, needs: &mut Conditions) -> bool {
        Interval::around_zero(SUM_LIMIT).contains(sum.interval(|term| self.confine(term, needs)))
    }

    /// The same sum, with what makes it the very value of `expr`.
    fn exact(&self, expr: &Expr, needs: &mut Conditions) -> Option<Affine> {
        let sum = self.linear(expr)?;
        self.scope.intervals.exact(&sum).or_else(|| sum.exact(|term| self.confine(term, needs)))
    }

    /// Adds to `needs` what ensures `low ≤ high` here; none if nothing can.
    fn ordered(&self, low: &Affine, high: &Affine, needs: &mut Conditions) -> Option<()> {
        let mut violation = self.scope.facts.clone();
        violation.require(Some(low.minus(high)?.offset(-1)));
        let counters = self.scope.counters.iter().rev();
        let violation = counters.fold(violation, |system, counter| system.without(&counter.value));
        if !violation.is_unsolvable() {
            let clause: Vec<Affine> = violation.rows().collect();
            // If the facts alone imply it, the test could pass only by skipping the subscript.
            if clause.iter().all(|row| self.scope.facts.implies(row)) {
                return None;
            }
            let mut sides = clause.iter().flat_map(|row| as_comparison(row).1);
            let fits = |side: Affine| {
                side.interval(|term| self.scope.intervals.of(term)).fits()
                    || self.is_moderate(&side, needs)
            };
            sides.all(fits).then_some(())?;
            needs.clauses.insert(clause);
        }
        Some(())
    }

    /// The degree of `expr` in `counter` and its greatest magnitude, if it is a polynomial in the
    /// counter and invariants.
    fn polynomial(
        &self,
        expr: &Expr,
        counter: VarId,
        needs: &mut Conditions,
    ) -> Option<(u32, f64)> {
        match &expr.kind {
            ExprKind::Integer(value) => Some((0, (*value as f64).abs())),
            ExprKind::Unary(UnaryOp::Negate, operand, None) => {
                self.polynomial(operand, counter, needs)
            }
            ExprKind::Binary(
                op @ (BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply),
                operands,
                None,
            ) => {
                let (a, b) = (
                    self.polynomial(&operands[0], counter, needs)?,
                    self.polynomial(&operands[1], counter, needs)?,
                );
                Some(if *op == BinaryOp::Multiply {
                    (a.0 + b.0, a.1 * b.1)
                } else {
                    (a.0.max(b.0), a.1 + b.1)
                })
            }
            _ if expr.as_var() == Some(counter) => Some((1, FACTOR_LIMIT as f64)),
            _ => self.is_invariant(expr).then(|| {
                needs.limit(expr.clone(), FACTOR_LIMIT);
                (0, FACTOR_LIMIT as f64)
            }),
        }
    }

    /// The subscript itself if it is linear; or, if it moves by an invariant stride with the outermost
    /// counter, its first and last value.
    fn extremes(&self, subscript: &Expr, needs: &mut Conditions) -> Option<Vec<Expr>> {
        if self.linear(subscript).is_some() {
            return Some(vec![subscript.clone()]);
        }
        let (counter, ends) = self.scope.ends.as_ref()?;
        self.polynomial(subscript, *counter, needs)
            .filter(|&(degree, magnitude)| degree == 1 && magnitude < SUM_LIMIT as f64)?;
        let at = |end: &Expr| {
            needs.limit(end.clone(), FACTOR_LIMIT);
            let mut value = subscript.clone();
            substitution(*counter, end).expr(&mut value);
            value
        };
        Some(ends.iter().map(at).collect())
    }

    fn within_bounds(&self, element: &Element) -> Option<Conditions> {
        element.check?;
        let mut needs = Conditions::default();
        let (array, rank) = (element.array, element.subscripts.len());
        for (dimension, subscript) in element.subscripts.iter().enumerate() {
            let [lower, upper] = [Side::Lower, Side::Upper].map(|side| {
                let bound = Bound { array, rank, dimension, side };
                self.exact(
                    self.declared.get(&bound).unwrap_or(&self.shapes.bound(bound)),
                    &mut needs,
                )
            });
            let (lower, upper) = (lower?, upper?);
            for value in self.extremes(subscript, &mut needs)? {
                let value = self.exact(&value, &mut needs)?;
                self.ordered(&lower, &value, &mut needs)?;
                self.ordered(&value, &upper, &mut needs)?;
            }
        }
        Some(needs)
    }

    /// Makes the test ensure `needs`, unless that is a guess and none is allowed.
    fn accept(&mut self, needs: Option<Conditions>, guess: bool) -> bool {
        let Some(needs) = needs else { return false };
        let guess = guess && !needs.clauses.is_empty();
        if guess && !self.may_speculate {
            return false;
        }
        self.proof.speculative |= guess;
        self.proof.test.extend(needs);
        self.proof.test.extend(self.scope.premises.clone());
        true
    }

    /// Makes the test ensure `needs`, for the sake of the loop transformations.
    fn keep_exact(&mut self, mut needs: Conditions) {
        needs.extend(self.scope.premises.clone());
        self.proof.made_exact += usize::from(!needs.magnitudes.is_empty());
        self.proof.test.extend(needs);
    }

    /// Learns that `condition` has the value `holds`.
    fn assume(&mut self, condition: &Expr, holds: bool) {
        match &condition.kind {
            ExprKind::Unary(UnaryOp::Not, operand, _) => return self.assume(operand, !holds),
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), operands, _)
                if (*op == BinaryOp::And) == holds =>
            {
                return operands.iter().for_each(|operand| self.assume(operand, holds));
            }
            ExprKind::Binary(op, operands, _) if operands[0].ty == Type::Integer => {
                let mut premises = Conditions::default();
                let [a, b] = operands.each_ref().map(|operand| self.exact(operand, &mut premises));
                if let (Some(a), Some(b), Some(op)) =
                    (a, b, if holds { Some(*op) } else { op.negated() })
                {
                    self.scope.premises.extend(premises);
                    return self.relate(op, a, b);
                }
            }
            _ => {}
        }
        self.scope.uncertain = true;
    }

    fn relate(&mut self, op: BinaryOp, a: Affine, b: Affine) {
        let facts = &mut self.scope.facts;
        let at_most = |facts: &System, a: &Affine, b: &Affine| {
            b.minus(a).is_some_and(|row| facts.implies(&row))
        };
        match op {
            BinaryOp::Less => facts.require_at_most(&a.offset(1), &b),
            BinaryOp::NotGreater => facts.require_at_most(&a, &b),
            BinaryOp::NotLess => facts.require_at_most(&b, &a),
            BinaryOp::Greater => facts.require_at_most(&b.offset(1), &a),
            BinaryOp::Equal => facts.require_equal(&a, &b),
            _ if at_most(facts, &a, &b) => self.relate(BinaryOp::Less, a, b),
            _ if at_most(facts, &b, &a) => self.relate(BinaryOp::Greater, a, b),
            _ => self.scope.uncertain = true,
        }
    }

    fn under(&mut self, condition: &Expr, holds: bool, visit: impl FnOnce(&mut Self)) {
        let outer = self.scope.clone();
        self.assume(condition, holds);
        visit(self);
        self.scope = outer;
    }

    /// Learns the range of a loop's counter; none if it cannot be known.
    fn enter(&mut self, counted: &Counted) -> Option<()> {
        let Counted { start, step, .. } = counted;
        let limit = Expr::binary(
            BinaryOp::Add,
            counted.limit.clone(),
            Expr::integer(counted.limit_adjustment()),
        );
        let mut premises = Conditions::default();
        let [first, stride, bound] =
            [start, step, &limit].map(|part| self.exact(part, &mut premises));
        let (first, stride, bound) = (first?, stride?, bound?);
        let counter = self.program.load(counted.var);
        let direction = step.as_integer().map(i64::signum).filter(|&sign| sign != 0);
        let fixed = [start, step, &limit].into_iter().all(|part| self.is_invariant(part));
        let unit = step.as_integer().is_some_and(|step| step.unsigned_abs() == 1);
        if !unit || counted.test != Test::Exact {
            [&first, &stride, &bound]
                .into_iter()
                .all(|sum| self.is_moderate(sum, &mut premises))
                .then_some(())?;
        }
        let last = if unit { limit.clone() } else { last_value(start, step, &limit) };
        let [low, high] = match direction {
            Some(sign) => {
                let end = if fixed { self.exact(&last, &mut premises)? } else { bound.clone() };
                if sign > 0 { [first.clone(), end] } else { [end, first.clone()] }
            }
            None if fixed => {
                let ends = [BinaryOp::Min, BinaryOp::Max]
                    .map(|op| Expr::binary(op, start.clone(), last.clone()));
                ends.map(Affine::term)
            }
            None => return None,
        };
        if counted.test != Test::Exact {
            let mut needs = premises.clone();
            if let Test::Bottom { .. } = counted.test {
                let [low, high] =
                    if direction == Some(1) { [&first, &bound] } else { [&bound, &first] };
                self.ordered(low, high, &mut needs)?;
            }
            self.accept(Some(needs), true).then_some(())?;
        }
        let is_triangular = first.terms().chain(bound.terms()).any(|it| self.counter(it).is_some());
        self.scope.premises.extend(premises);
        if is_triangular {
            self.keep_exact(Conditions::default());
        }
        let scope = &mut self.scope;
        if fixed && scope.counters.is_empty() {
            scope.ends = Some((counted.var, [start.clone(), last]));
        }
        scope.facts.require_at_most(&low, &Affine::term(counter.clone()));
        scope.facts.require_at_most(&Affine::term(counter.clone()), &high);
        let rounds = direction.and_then(|sign| bound.minus(&first)?.times(sign));
        if self.is_counted && self.proof.loops.is_empty() {
            self.proof.rounds.clone_from(&rounds);
        }
        scope.facts.require(rounds);
        scope.counters.push(Counter { value: counter, ends: [low, high] });
        scope.uncertain |= !unit && !fixed;
        Some(())
    }
}

/// The last value of a counter, if the loop has a round and nothing overflows.
fn last_value(start: &Expr, step: &Expr, limit: &Expr) -> Expr {
    let distance = Expr::binary(BinaryOp::Subtract, limit.clone(), start.clone());
    let rounds = Expr::binary(BinaryOp::Divide, distance, step.clone());
    Expr::binary(
        BinaryOp::Add,
        start.clone(),
        Expr::binary(BinaryOp::Multiply, rounds, step.clone()),
    )
}

impl Visit for Prover<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        let jumps = |stmt: &Stmt| {
            any_stmt(std::slice::from_ref(stmt), |stmt| matches!(stmt, Stmt::Goto(_)))
        };
        match stmt {
            // A jump into a branch passes its condition by.
            Stmt::If(condition, then, otherwise)
                if region_labels(std::slice::from_ref(stmt)).is_empty() =>
            {
                self.expr(condition);
                self.under(condition, true, |this| this.block(then));
                self.under(condition, false, |this| this.block(otherwise));
            }
            Stmt::Counted(counted) => {
                [&counted.start, &counted.step, &counted.limit]
                    .into_iter()
                    .for_each(|part| self.expr(part));
                let outer = self.scope.clone();
                let known = self.enter(counted).is_some();
                self.scope.intervals.enter(counted);
                self.proof.loops.push(known);
                self.scope.uncertain |= !known || jumps(stmt);
                self.block(&counted.body);
                self.scope = outer;
            }
            _ => {
                let outer = self.scope.uncertain;
                self.scope.uncertain |=
                    stmt.blocks().next().is_some() && !matches!(stmt, Stmt::Arrays(..));
                self.walk_stmt(stmt);
                self.scope.uncertain = outer;
            }
        }
    }

    fn expr(&mut self, expr: &Expr) {
        let ExprKind::If(operands) = &expr.kind else { return self.walk_expr(expr) };
        self.expr(&operands[0]);
        self.under(&operands[0], true, |this| this.expr(&operands[1]));
        self.under(&operands[0], false, |this| this.expr(&operands[2]));
    }

    fn place(&mut self, place: &Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place {
            if element.check.is_none() {
                let mut needs = Conditions::default();
                element.subscripts.iter().for_each(|it| drop(self.exact(it, &mut needs)));
                self.keep_exact(needs);
            }
            let proven = self.accept(self.within_bounds(element), self.scope.uncertain);
            self.proof.elements.push(proven);
        }
    }

    fn actual(&mut self, actual: &Actual) {
        let outer = self.scope.uncertain;
        self.scope.uncertain |= matches!(actual, Actual::Name(_));
        self.walk_actual(actual);
        self.scope.uncertain = outer;
    }
}
