//! Checks square roots that follow one another before taking any of them.
//!
//! A branch between two roots keeps LLVM from taking them, and the divisions around them, as one
//! vector. Nothing shows the change, as the statements concerned only assign private variables.

use std::collections::BTreeMap;

use super::Pass;
use super::promote::Rename;
use crate::ir::*;

/// The operands of more would not stay in registers.
const MOST_ROOTS: usize = 8;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    let mut stretch = Vec::new();
    for mut stmt in std::mem::take(block) {
        if only_computes(pass, &stmt) {
            stretch.push(stmt);
            continue;
        }
        check_first(pass, &mut stretch, block);
        if !stmt.as_counted().is_some_and(|it| matches!(it.schedule, Schedule::Vector { .. })) {
            stmt.blocks_mut().for_each(|inner| run(pass, inner));
        }
        block.push(stmt);
    }
    check_first(pass, &mut stretch, block);
}

fn is_checked_root(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Unary(UnaryOp::Sqrt, _, Some(_)))
}

/// Whether `stmt` evaluates all of itself into a private variable, and only a root can stop it.
fn only_computes(pass: &Pass<'_>, stmt: &Stmt) -> bool {
    let interrupts = |expr: &Expr| {
        matches!(expr.kind, ExprKind::If(_) | ExprKind::Select(_))
            || expr.own_check().is_some() && !is_checked_root(expr)
            // Subscripts need not be evaluated in the order of the IR.
            || matches!(expr.kind, ExprKind::Load(_)) && expr.any(is_checked_root)
    };
    stmt.as_set().is_some_and(|(var, value)| {
        pass.is_private(var) && !pass.program.may_act(value) && !value.any(interrupts)
    })
}

/// Moves `stretch` to `out`. Its checks go ahead of it, on copies of its variables; the copies that
/// no check needs are left for `dead_code`.
fn check_first(pass: &mut Pass<'_>, stretch: &mut Block, out: &mut Block) {
    let mut roots = 0;
    for_each_expr(stretch, |expr| roots += usize::from(is_checked_root(expr)));
    if (2..=MOST_ROOTS).contains(&roots) {
        let mut copies = BTreeMap::new();
        for (var, value) in stretch.iter().filter_map(Stmt::as_set) {
            let mut value = value.clone();
            Rename(&copies).expr(&mut value);
            Uncheck(out).expr(&mut value);
            let copy = pass.twin(var);
            copies.insert(var, copy);
            out.push(Stmt::set(copy, value));
        }
        Uncheck(&mut Vec::new()).block(stretch);
    }
    out.append(stretch);
}

/// Takes the checks off roots, and appends a statement for each, in the order of evaluation.
struct Uncheck<'a>(&'a mut Block);

impl VisitMut for Uncheck<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.walk_expr(expr);
        if is_checked_root(expr) {
            self.0.push(Stmt::Eval(expr.clone()));
        }
        if let ExprKind::Unary(UnaryOp::Sqrt, _, check) = &mut expr.kind {
            *check = None;
        }
    }
}
