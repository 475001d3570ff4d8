//! Finds the vectors that need not start at zero, as every element is assigned before any is read.

use std::cell::LazyCell;

use super::Pass;
use crate::analysis::affine::{Affine, Modular};
use crate::analysis::effects::Footprint;
use crate::analysis::intervals::{Interval, Intervals};
use crate::ir::*;

/// No memory holds an array with more elements.
const MOST_ELEMENTS: i64 = 1 << 60;

pub fn run(pass: &mut Pass<'_>, body: &Block) {
    let mut unfilled = Vec::new();
    for_each_stmt(body, &mut |stmt| {
        let Stmt::Arrays(declarations, scope) = stmt else { return };
        let whole = LazyCell::new(|| pass.facts.effects.of_block(pass.program, scope));
        for Declaration { array, shape, .. } in declarations {
            if matches!(shape, Shape::Bounds(pairs) if pairs.len() == 1 && is_assigned_first(pass, *array, &pairs[0], scope, &whole))
            {
                unfilled.push(*array);
            }
        }
    });
    pass.program.unfilled.extend(unfilled);
}

/// Follows how far from its lower bound the array has been assigned without a gap.
fn is_assigned_first(
    pass: &Pass<'_>,
    array: ArrayId,
    [lower, upper]: &[Expr; 2],
    scope: &[Stmt],
    whole: &Footprint,
) -> bool {
    let (program, effects) = (&*pass.program, &pass.facts.effects);
    let lasting =
        |expr: &Expr| program.is_speculable(expr) && effects.is_invariant(program, whole, expr);
    let at_most = |a: &Affine, b: &Affine| {
        b.minus(a).and_then(|gap| gap.as_constant()).is_some_and(|gap| gap >= 0)
    };
    if !lasting(lower) || !lasting(upper) || !region_labels(scope).is_empty() {
        return false;
    }
    // An empty array needs no filling, so this one may be taken to have elements.
    let mut intervals = Intervals::default();
    let extent = Interval::new(0, MOST_ELEMENTS);
    intervals.learn(program, upper, intervals.of(lower) + extent);
    let [Some(mut next), Some(upper)] = [lower, upper].map(|it| value(program, &intervals, it))
    else {
        return false;
    };
    for stmt in scope {
        let mut footprint = effects.of_block(program, std::slice::from_ref(stmt));
        footprint.writes.remove(&Quantity::Array(array));
        if effects.may_touch(program, &footprint, Quantity::Array(array)) {
            return false;
        }
        for [first, last] in assigned_ranges(program, &intervals, array, stmt) {
            if first.terms().chain(last.terms()).all(lasting) && at_most(&first, &next) {
                next = last.offset(1);
            }
        }
        if at_most(&upper.clone().offset(1), &next) {
            return true;
        }
    }
    false
}

fn value(program: &Program, intervals: &Intervals, expr: &Expr) -> Option<Affine> {
    Modular::of(program, expr).map(|sum| intervals.value(&sum))
}

/// The runs of elements that `stmt` is certain to assign, if it ends without a jump.
fn assigned_ranges(
    program: &Program,
    intervals: &Intervals,
    array: ArrayId,
    stmt: &Stmt,
) -> Vec<[Affine; 2]> {
    let subscript = |stmt: &Stmt, intervals: &Intervals| match stmt {
        Stmt::Assign(Target { place: Place::Element(to), .. }, _) if to.array == array => {
            value(program, intervals, to.subscripts.first()?)
        }
        _ => None,
    };
    let Some(counted) = stmt.as_counted().filter(|counted| region_labels(&counted.body).is_empty())
    else {
        return Vec::from_iter(subscript(stmt, intervals).map(|only| [only.clone(), only]));
    };
    let mut inside = intervals.clone();
    inside.enter(counted);
    let range = |subscript: Affine| {
        (subscript.coefficient(&program.load(counted.var)) == 1).then_some(())?;
        let [start, limit] = [&counted.start, &counted.limit]
            .map(|end| subscript.clone().at(counted.var, &value(program, intervals, end)?));
        Some(if counted.direction()? > 0 { [start?, limit?] } else { [limit?, start?] })
    };
    counted.body.iter().filter_map(|stmt| subscript(stmt, &inside)).filter_map(range).collect()
}
