//! Keeps shared variables, and those behind pointers, in private ones while a loop runs, where
//! nothing that the loop calls can tell.

use std::collections::{BTreeMap, BTreeSet};

use super::{Pass, rewrite_each};
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    rewrite_each(block, |mut stmt, out| {
        let mut stores = Vec::new();
        if stmt.is_loop() {
            let mut copies = BTreeMap::new();
            for (var, assigned) in promotable(pass, &stmt) {
                let copy = pass.twin(var);
                copies.insert(var, copy);
                if assigned {
                    pass.program.origins.make_stale(Quantity::Scalar(var));
                }
                out.push(Stmt::set(copy, pass.program.load(var)));
                stores.extend(assigned.then(|| Stmt::set(var, pass.program.load(copy))));
            }
            Rename(&copies).stmt(&mut stmt);
        }
        stmt.blocks_mut().for_each(|inner| run(pass, inner));
        if !stores.is_empty() {
            let inside = defined_labels(std::slice::from_ref(&stmt));
            stmt.blocks_mut().for_each(|inner| store_before_exits(inner, &inside, &stores));
        }
        out.push(stmt);
        out.extend(stores);
    });
}

/// The variables to promote, and whether the loop assigns each.
fn promotable(pass: &Pass<'_>, stmt: &Stmt) -> Vec<(VarId, bool)> {
    let (program, effects, nest) =
        (&*pass.program, &pass.facts.effects, std::slice::from_ref(stmt));
    let mut named = Named::default();
    named.block(nest);
    let (whole, hidden) = (effects.of_block(program, nest), effects.hidden_in(program, nest));
    // A jump out of a call would pass the stores by.
    let jumps = &pass.facts.jumps;
    let mut may_leave = false;
    for_each_call(nest, |call| {
        may_leave |= call.direct().map_or(jumps.indirect, |callee| jumps.can_jump(callee))
    });
    Vars(|var, _| may_leave |= jumps.indirect && program.vars[var].kind == VarKind::Name)
        .block(nest);
    may_leave |=
        any_stmt(nest, |stmt| matches!(stmt, Stmt::Goto(target) if program.may_act(target)));

    let judge = |&var: &VarId| {
        let quantity = Quantity::Scalar(var);
        let Var { kind, ty, .. } = program.vars[var];
        if pass.is_private(var) || kind == VarKind::Name || Expr::zero(ty).is_none() {
            return None;
        }
        if !effects.may_write(program, &whole, quantity) {
            return Some((var, false));
        }
        let aliased = named.0.iter().any(|&other| {
            other != var && effects.aliases.may_alias(Quantity::Scalar(other), quantity)
        });
        (!aliased && !may_leave && !effects.may_touch(program, &hidden, quantity))
            .then_some((var, true))
    };
    named.0.iter().filter_map(judge).collect()
}

/// The variables that are mentioned other than in what is handed to a procedure.
#[derive(Default)]
struct Named(BTreeSet<VarId>);

impl Visit for Named {
    fn actual(&mut self, actual: &Actual) {
        if let Actual::Value(value) = actual {
            self.expr(value);
        }
    }

    fn var(&mut self, var: &VarId, _: Access) {
        self.0.insert(*var);
    }
}

/// Renames variables, but not in what is handed to a procedure.
pub struct Rename<'a>(pub &'a BTreeMap<VarId, VarId>);

impl VisitMut for Rename<'_> {
    fn actual(&mut self, actual: &mut Actual) {
        if let Actual::Value(value) = actual {
            self.expr(value);
        }
    }

    fn var(&mut self, var: &mut VarId, _: Access) {
        *var = self.0.get(var).copied().unwrap_or(*var);
    }
}

fn store_before_exits(block: &mut Block, inside: &[LabelId], stores: &[Stmt]) {
    rewrite_each(block, |mut stmt, out| {
        stmt.blocks_mut().for_each(|inner| store_before_exits(inner, inside, stores));
        if matches!(stmt, Stmt::Goto(_))
            && !stmt.goto_label().is_some_and(|label| inside.contains(&label))
        {
            out.extend_from_slice(stores);
        }
        out.push(stmt);
    });
}
