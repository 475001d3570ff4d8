//! Expresses by a loop's counter the variables that keep pace with it: a running index,
//! `k := k + d`, and one that trails it, `previous := j`.

use super::counted::{assignments, increment};
use super::{Pass, rewrite_each, spill};
use crate::analysis::affine::Modular;
use crate::ir::*;

/// How far before a loop the first value of a trailing variable is looked for.
const REACH: usize = 32;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    rewrite_each(block, |mut stmt, out| {
        stmt.blocks_mut().for_each(|inner| run(pass, inner));
        if let Stmt::Counted(counted) = &mut stmt {
            trailers(pass, counted, out);
            close_forms(pass, counted, out);
        }
        out.push(stmt);
    });
}

fn close_forms(pass: &mut Pass<'_>, counted: &mut Counted, before: &mut Block) {
    let Some(direction) = counted.step.as_integer().filter(|step| step.unsigned_abs() == 1) else {
        return;
    };
    let mut assigned = assigned_vars(&counted.body);
    assigned.insert(counted.var);
    let varies = |pass: &Pass<'_>, expr: &Expr| {
        expr.mentions(|var| assigned.contains(&var) || !pass.is_private(var))
    };
    let running = counted.body.iter().filter_map(|stmt| {
        let (var, _) = stmt.as_set().filter(|&(var, _)| pass.is_private(var))?;
        let stride = increment(pass.program, stmt, var)?.times(direction)?.to_expr();
        let steady = pass.program.is_speculable(&stride) && !varies(pass, &stride);
        (steady && assignments(&counted.body, var) == 1).then_some((var, stride))
    });
    let running: Vec<(VarId, Expr)> = running.collect();
    if running.is_empty() || !region_labels(&counted.body).is_empty() {
        return;
    }
    if varies(pass, &counted.start) {
        spill(pass.program, pass.proc, "start", &mut counted.start, before);
    }
    for (var, stride) in running {
        let first = pass.twin(var);
        before.push(Stmt::set(first, pass.program.load(var)));
        let rounds =
            Expr::binary(BinaryOp::Subtract, pass.program.load(counted.var), counted.start.clone());
        let travelled = Expr::binary(BinaryOp::Multiply, rounds, stride);
        counted.body.insert(
            0,
            Stmt::set(var, Expr::binary(BinaryOp::Add, pass.program.load(first), travelled)),
        );
    }
}

/// Where a round leaves a variable a sum in the counter, and the variable enters the loop as if a
/// round had come before the first, each round starts by saying what the variable holds.
fn trailers(pass: &Pass<'_>, counted: &mut Counted, before: &[Stmt]) {
    let is_plain = |expr: &Expr| {
        pass.program.is_speculable(expr) && !expr.mentions(|var| !pass.is_private(var))
    };
    let Some(step) = counted.step.as_integer().and_then(i64::checked_neg) else { return };
    if !pass.is_private(counted.var) || !is_plain(&counted.start) {
        return;
    }
    let (counter, assigned) = (pass.program.load(counted.var), assigned_vars(&counted.body));
    let trailing = counted.body.iter().filter_map(|stmt| {
        let (var, value) = stmt.as_set().filter(|(_, value)| value.ty == Type::Integer)?;
        let steady = is_plain(value) && !value.mentions(|read| assigned.contains(&read));
        (steady && pass.is_private(var) && value.mentions(|read| read == counted.var))
            .then_some(())?;
        let round_before = |now: &Expr| {
            let mut earlier = value.clone();
            substitution(counted.var, &now.clone().plus(step)).expr(&mut earlier);
            Modular::of(pass.program, &earlier)
        };
        let first = last_value(before, var).filter(|first| is_plain(first))?;
        let trails = Modular::of(pass.program, first)? == round_before(&counted.start)?;
        (trails && assignments(&counted.body, var) == 1)
            .then_some(Stmt::set(var, round_before(&counter)?.to_expr()))
    });
    let trailing: Block = trailing.collect();
    if !trailing.is_empty() && region_labels(&counted.body).is_empty() {
        counted.body.splice(0..0, trailing);
    }
}

/// An expression that has the value of `var` at the end of `block`, if its variables are private.
fn last_value(block: &[Stmt], var: VarId) -> Option<&Expr> {
    let near = &block[block.len().saturating_sub(REACH)..];
    let sets = |stmt: &Stmt| stmt.as_set().is_some_and(|(set, _)| set == var);
    let since = &near[near.iter().rposition(sets)?..];
    let (value, assigned) = (since[0].as_set()?.1, assigned_vars(since));
    let lasts = assignments(since, var) == 1 && defined_labels(since).is_empty();
    (lasts && !value.mentions(|read| assigned.contains(&read))).then_some(value)
}
