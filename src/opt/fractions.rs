//! After `i := entier(x)`, takes `i` as a real from `x` itself. That is one rounding, where the way
//! to an integer and back is the longest wait in an interpolation or a reduction of range.

use super::{Pass, spill};
use crate::ir::*;

/// How many statements after the assignment are searched.
const REACH: usize = 16;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    let mut rest = std::mem::take(block).into_iter();
    while let Some(mut stmt) = rest.next() {
        stmt.blocks_mut().for_each(|inner| run(pass, inner));
        if let Stmt::Assign(Target { place: Place::Var(var), .. }, value) = &mut stmt
            && let ExprKind::Unary(UnaryOp::Entier, x, _) = &mut value.kind
            && pass.is_private(*var)
        {
            let converts = |expr: &Expr| matches!(&expr.kind, ExprKind::Unary(UnaryOp::ToReal, n, _) if n.as_var() == Some(*var));
            let users = lasting(rest.as_mut_slice(), *var);
            let mut is_converted = false;
            for_each_expr(users, |expr| is_converted |= converts(expr));
            if is_converted {
                spill(pass.program, pass.proc, "operand", x, block);
                let whole =
                    Expr::unary(UnaryOp::Entier, (**x).clone(), None).converted(Type::Real, None);
                let mut replace = ExprsMut(|expr: &mut Expr| {
                    if converts(expr) {
                        *expr = whole.clone();
                    }
                });
                users.iter_mut().for_each(|user| replace.stmt(user));
            }
        }
        block.push(stmt);
    }
}

/// The first statements of `block`, throughout which `var` has the value that it starts with.
fn lasting(block: &mut [Stmt], var: VarId) -> &mut [Stmt] {
    let keeps = |stmt: &&Stmt| {
        let stmt = std::slice::from_ref(*stmt);
        !assigned_vars(stmt).contains(&var) && defined_labels(stmt).is_empty()
    };
    let count = block.iter().take(REACH).take_while(keeps).count();
    &mut block[..count]
}
