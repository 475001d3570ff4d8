//! Which name parameters are really values or variables (4.7.3.2).
//!
//! A formal gets the cheapest form that suits all its actuals. All start as values, and each is
//! demoted only for a reason, so formals that are passed on, recursively too, stay cheap.

use std::collections::{BTreeMap, HashSet};

use super::aliases::entries_by_signature;
use super::effects::Effects;
use crate::ir::*;

#[derive(Clone, Copy, Debug)]
pub struct Binding {
    pub kind: VarKind,
    /// The call that ruled out a cheaper form.
    pub cause: Option<(SiteId, NameReason)>,
}

/// The name formals of directly called procedures.
pub struct Bindings(pub BTreeMap<VarId, Binding>);

/// An actual for a name formal.
struct Use {
    formal: VarId,
    site: SiteId,
    /// The variable that the actual is, if it has the formal's type.
    variable: Option<VarId>,
    obstacle: Option<NameReason>,
    /// The name formals that the actual reads, and whether the call may change each.
    formals_read: Vec<(VarId, bool)>,
}

impl Bindings {
    pub fn of(program: &Program, effects: &Effects) -> Bindings {
        let procs = program.reachable();
        let entries: HashSet<ProcId> =
            entries_by_signature(program, &procs).into_values().flatten().collect();
        let mut uses = Vec::new();
        for &proc in procs.iter().rev() {
            for_each_call(&program.procs[proc].body, |call| {
                if let Some(callee) = call.direct().filter(|callee| !entries.contains(callee)) {
                    uses.extend(uses_in(program, effects, callee, call));
                }
            });
        }
        let value = Binding { kind: VarKind::Value, cause: None };
        let mut bindings = Bindings(uses.iter().map(|it| (it.formal, value)).collect());
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for it in &uses {
                let needed = bindings.needed(program, it);
                if needed.kind > bindings.0[&it.formal].kind {
                    bindings.0.insert(it.formal, needed);
                    changed = true;
                }
            }
        }
        bindings
    }

    pub fn kind(&self, program: &Program, var: VarId) -> VarKind {
        self.0.get(&var).map_or(program.vars[var].kind, |binding| binding.kind)
    }

    fn needed(&self, program: &Program, it: &Use) -> Binding {
        let inherited = it.formals_read.iter().find_map(|&(formal, changes)| {
            match self.kind(program, formal) {
                VarKind::Name => Some(NameReason::Thunk(formal)),
                VarKind::Reference if changes => Some(NameReason::Changes(formal)),
                _ => None,
            }
        });
        let reason = it.obstacle.or(inherited);
        let kind = match it.variable {
            _ if reason.is_none() => VarKind::Value,
            Some(var) if self.kind(program, var) != VarKind::Name => VarKind::Reference,
            _ => VarKind::Name,
        };
        Binding { kind, cause: reason.map(|reason| (it.site, reason)) }
    }
}

fn uses_in(program: &Program, effects: &Effects, callee: ProcId, call: &Call) -> Vec<Use> {
    let footprint = std::cell::LazyCell::new(|| effects.of_call(program, call));
    let pairs = program.procs[callee].formals.iter().zip(&call.actuals);
    let describe = |(formal, actual): (&Quantity, &Actual)| {
        let (&Quantity::Scalar(formal), Actual::Name(place)) = (formal, actual) else {
            return None;
        };
        let value = place.clone().read(program.vars[formal].ty);
        let mut obstacle = match () {
            _ if effects.assigns(program, formal) => Some(NameReason::Assigned),
            _ if value.any(Expr::is_hazardous) => Some(NameReason::Acts),
            _ => None,
        };
        let mut formals_read = Vec::new();
        Vars(|var, _| {
            let changes = effects.may_write(program, &footprint, Quantity::Scalar(var));
            if program.vars[var].kind == VarKind::Name {
                formals_read.push((var, changes));
            } else if changes {
                obstacle = obstacle.or(Some(NameReason::Changes(var)));
            }
        })
        .expr(&value);
        let variable = if let Place::Var(var) = place { Some(*var) } else { None };
        Some(Use { formal, site: call.site, variable, obstacle, formals_read })
    };
    pairs.filter_map(describe).collect()
}
