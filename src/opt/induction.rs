//! Expresses a running index, `k := k + d` in a counted loop, by the loop's counter.

use super::counted::{assignments, increment};
use super::{Pass, rewrite_each, spill};
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    rewrite_each(block, |mut stmt, out| {
        stmt.blocks_mut().for_each(|inner| run(pass, inner));
        if let Stmt::Counted(counted) = &mut stmt {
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
