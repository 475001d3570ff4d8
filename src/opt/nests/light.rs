//! Takes the tests for threads out of the loops around them.
//!
//! Many short loops lose more to their tests than threads could gain. Where an enclosing loop
//! changes none of its tests, they are made once before it, and choose a copy without threads.

use std::collections::BTreeSet;

use crate::ir::*;
use crate::opt::copy::adopt;
use crate::opt::{Pass, rewrite_each};

/// A larger loop is not copied whole; the loops inside it are taken one by one.
const COPY_LIMIT: usize = 4000;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    rewrite_each(block, |mut stmt, out| match light_copy(pass, &stmt) {
        Some((heavy, copy)) => out.push(Stmt::If(heavy, vec![stmt], copy)),
        None => {
            stmt.blocks_mut().for_each(|inner| run(pass, inner));
            out.push(stmt);
        }
    });
}

/// Whether any part of a loop is to be spread, and the loop for when none is.
fn light_copy(pass: &mut Pass<'_>, stmt: &Stmt) -> Option<(Expr, Block)> {
    if !stmt.is_loop() {
        return None;
    }
    let (mut copy, mut tests) = (vec![stmt.clone()], Vec::new());
    unthread(pass.program, &mut copy, &mut tests);
    if tests.is_empty()
        || size(&copy) > COPY_LIMIT
        || defined_labels(&copy).iter().any(|label| pass.facts.captures.labels.contains(label))
    {
        return None;
    }
    let heavy = tests.into_iter().reduce(|a, b| Expr::binary(BinaryOp::Or, a, b))?;
    let (program, effects) = (&*pass.program, &pass.facts.effects);
    let known_before = program.is_speculable(&heavy)
        && !heavy.reads_bounds_of(&declared_arrays(&copy))
        && effects.is_invariant(program, &effects.of_block(program, &copy), &heavy);
    known_before.then_some(())?;

    // The threads share the original's arrays, whose descriptors must therefore be in memory.
    let is_fresh = |it: &&Declaration| {
        !matches!(it.shape, Shape::Own(_))
            && !pass.facts.captures.shared.contains(&Quantity::Array(it.array))
    };
    let arrays: BTreeSet<ArrayId> =
        declarations(&copy).into_iter().filter(is_fresh).map(|it| it.array).collect();
    arrays.iter().for_each(|&array| pass.program.origins.make_stale(Quantity::Array(array)));
    adopt(pass.program, pass.proc, &arrays, &mut copy);
    Some((heavy, copy))
}

/// Leaves only the way without threads, and collects the different tests that chose.
fn unthread(program: &Program, block: &mut Block, tests: &mut Vec<Expr>) {
    rewrite_each(block, |stmt, out| match stmt {
        Stmt::If(test, threaded, mut otherwise) if program.starts_threads(&threaded) => {
            if !tests.contains(&test) {
                tests.push(test);
            }
            unthread(program, &mut otherwise, tests);
            out.extend(otherwise);
        }
        mut stmt => {
            stmt.blocks_mut().for_each(|inner| unthread(program, inner, tests));
            out.push(stmt);
        }
    });
}
