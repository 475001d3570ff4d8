//! Takes subscript checks out of loop nests.
//!
//! One test before the nest chooses between a copy without the checks and the original. The
//! original runs where some subscript may be out of range, and so gives the very same fault.

use std::borrow::Cow;

use super::copy::duplicate;
use super::{Pass, rewrite_each};
use crate::analysis::ranges::{Proof, Prover, Surroundings};
use crate::ir::*;

/// A larger loop is not copied whole; the loops inside it are taken one by one.
pub const COPY_LIMIT: usize = 1000;
/// The largest loop whose fallback is searched again, without guessing.
const SECOND_TRY_LIMIT: usize = 300;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    let declared = pass.program.parts.get(&pass.proc).into_iter().flatten().cloned().collect();
    remove(pass, block, &Surroundings { declared, ..Surroundings::default() }, true);
}

fn remove(pass: &mut Pass<'_>, block: &mut Block, around: &Surroundings, may_speculate: bool) {
    // Where the last test with a cold fallback stands.
    let mut last_test = None;
    rewrite_each(block, |mut stmt, out| {
        if let Stmt::Arrays(declarations, body) = &mut stmt {
            let mut inside = around.clone();
            inside.declared.extend(lasting_bounds(pass, declarations, body));
            remove(pass, body, &inside, may_speculate);
            return out.push(stmt);
        }
        let (mut fallback, mut inside) = (None, Cow::Borrowed(around));
        if let Some(proof) = worthwhile_proof(pass, &stmt, around, may_speculate) {
            proof.inform(pass.program, &mut inside.to_mut().intervals);
            fallback = proof
                .test()
                .map(|test| (test, vec![duplicate(pass.program, &stmt)], proof.speculative));
            Apply { elements: proof.elements.into_iter(), loops: proof.loops.into_iter() }
                .stmt(&mut stmt);
        }
        if let Stmt::Counted(counted) = &stmt {
            inside.to_mut().intervals.enter(counted);
        }
        // What depends on this loop's own variables may yet be tested before an inner one.
        stmt.blocks_mut().for_each(|inner| remove(pass, inner, &inside, may_speculate));
        match fallback {
            Some((test, mut original, speculative)) => {
                // A guess may fail in a sound program, which should not lose all its speed by that.
                if speculative && size(&original) <= SECOND_TRY_LIMIT {
                    remove(pass, &mut original, around, false);
                } else {
                    Chill.block(&mut original);
                    if let Some(at) =
                        last_test.filter(|&at| may_join(pass, &out[at..], &test, &stmt))
                    {
                        return join(out, at, test, stmt, original);
                    }
                    last_test = Some(out.len());
                }
                out.push(Stmt::If(test, vec![stmt], original));
            }
            None => out.push(stmt),
        }
    });
}

/// Whether the loop `next` should share the test at the head of `earlier`, so that it becomes the
/// neighbour of a loop with which it might fuse.
fn may_join(pass: &Pass<'_>, earlier: &[Stmt], test: &Expr, next: &Stmt) -> bool {
    let [Stmt::If(first_test, fast, _), between @ ..] = earlier else { return false };
    let effects = &pass.facts.effects;
    let keeps = |block: &[Stmt], test| {
        effects.is_invariant(pass.program, &effects.of_block(pass.program, block), test)
    };
    let Some((last, following)) = fast.last().and_then(Stmt::as_counted).zip(next.as_counted())
    else {
        return false;
    };
    between.iter().all(|stmt| pass.is_movable(stmt))
        && last.step == following.step
        && size(fast) <= COPY_LIMIT
        && !mentioned_arrays(&last.body).is_disjoint(&mentioned_arrays(&following.body))
        && keeps(earlier, test)
        // What a test shows is used only where it holds to the end of its branch.
        && keeps(between, first_test)
        && keeps(std::slice::from_ref(next), first_test)
}

fn join(out: &mut Block, at: usize, test: Expr, unchecked: Stmt, original: Block) {
    let between = out.split_off(at + 1);
    if let Stmt::If(condition, fast, slow) = &mut out[at] {
        *condition = Expr::binary(BinaryOp::And, condition.take(), test);
        fast.extend(between.iter().cloned().chain([unchecked]));
        slow.extend(between.into_iter().chain(original));
    }
}

/// The bounds whose expressions keep their values while the arrays live.
pub fn lasting_bounds(
    pass: &Pass<'_>,
    declarations: &[Declaration],
    body: &[Stmt],
) -> Vec<(Bound, Expr)> {
    let effects = &pass.facts.effects;
    let footprint = effects.of_block(pass.program, body);
    let mut declared = Vec::new();
    for &Declaration { array, ref shape, .. } in declarations {
        let Shape::Bounds(pairs) = shape else { continue };
        for (dimension, pair) in pairs.iter().enumerate() {
            let bounds = [Side::Lower, Side::Upper].map(|side| Bound {
                array,
                rank: pairs.len(),
                dimension,
                side,
            });
            let lasting =
                |(_, value): &(Bound, Expr)| effects.is_invariant(pass.program, &footprint, value);
            declared.extend(bounds.into_iter().zip(pair.clone()).filter(lasting));
        }
    }
    declared
}

fn worthwhile_proof(
    pass: &Pass<'_>,
    stmt: &Stmt,
    around: &Surroundings,
    may_speculate: bool,
) -> Option<Proof> {
    let nest = std::slice::from_ref(stmt);
    if !stmt.is_loop()
        || size(nest) > COPY_LIMIT
        || defined_labels(nest).iter().any(|label| pass.facts.captures.labels.contains(label))
    {
        return None;
    }
    let proof = Prover::prove(
        pass.program,
        &pass.facts.effects,
        &pass.facts.shapes,
        around,
        stmt,
        may_speculate,
    );
    let (mut checked, mut loose) = (0, Vec::new());
    Elements(|element: &Element, _| checked += usize::from(element.check.is_some())).block(nest);
    for_each_stmt(nest, &mut |stmt| {
        if let Stmt::Counted(counted) = stmt {
            loose.push(counted.test != Test::Exact);
        }
    });
    let counted = loose.iter().zip(&proof.loops).filter(|&(&loose, &known)| loose && known).count();
    let gained = proof.elements.iter().filter(|&&proven| proven).count() + counted;

    // Copying an outer loop for a few of its checks, or one that prints, would cost more than it saves.
    let innermost = !stmt.blocks().any(|inner| any_stmt(inner, Stmt::is_loop));
    let (mut calls, mut prints) = (false, false);
    for_each_call(nest, |call| {
        calls = true;
        prints |= call.direct().is_some_and(|callee| pass.program.procs[callee].in_prelude)
    });
    let worth_a_copy = !prints && (innermost || 2 * gained >= checked);
    // Exact sums alone serve the loop transformations, which take no nest with a call.
    let serves = gained > 0 || proof.made_exact > 0 && !calls;
    (serves && (worth_a_copy || proof.test().is_none())).then_some(proof)
}

struct Apply {
    elements: std::vec::IntoIter<bool>,
    loops: std::vec::IntoIter<bool>,
}

impl VisitMut for Apply {
    fn stmt(&mut self, stmt: &mut Stmt) {
        if let Stmt::Counted(counted) = stmt
            && self.loops.next() == Some(true)
            && counted.test != Test::Exact
        {
            counted.limit = Expr::binary(
                BinaryOp::Add,
                counted.limit.take(),
                Expr::integer(counted.limit_adjustment()),
            );
            counted.test = Test::Exact;
        }
        self.walk_stmt(stmt);
    }

    fn place(&mut self, place: &mut Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place
            && self.elements.next() == Some(true)
        {
            element.check = None;
        }
    }
}

/// Marks loops as not worth optimizing.
pub struct Chill;

impl VisitMut for Chill {
    fn stmt(&mut self, stmt: &mut Stmt) {
        if let Stmt::Counted(counted) = stmt {
            counted.schedule = Schedule::Cold;
        }
        stmt.blocks_mut().for_each(|inner| self.block(inner));
    }
}
