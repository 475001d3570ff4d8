//! The cycles of the call graph. A call of a formal may reach any entry that has its signature.

use std::collections::{BTreeMap, BTreeSet};

use super::aliases::entries_by_signature;
use crate::ir::*;

pub struct Recursion {
    /// The procedures on a cycle, or on the way from one to another.
    cyclic: BTreeSet<ProcId>,
    /// Whether any procedure that can run inside a recursion assigns to an element or a thunk.
    stores: bool,
    /// Those that can run inside a recursion whose activations may give one name to different arrays.
    pub rebound: BTreeSet<ProcId>,
}

type Edge = [ProcId; 2];

impl Recursion {
    pub fn of(program: &Program, procs: &[ProcId]) -> Recursion {
        let entries = entries_by_signature(program, procs);
        let (mut calls, mut rebinding) = (BTreeSet::new(), BTreeSet::new());
        for &caller in procs {
            for_each_call(&program.procs[caller].body, |call| {
                let callees = match &call.callee {
                    Callee::Direct(callee) => std::slice::from_ref(callee),
                    Callee::Indirect(_, id) => entries.get(id).map_or(&[][..], Vec::as_slice),
                };
                let edges = callees.iter().map(|&callee| [caller, callee]);
                calls.extend(edges.clone());
                if call.direct() != Some(caller) || !keeps_bindings(program, caller, call) {
                    rebinding.extend(edges);
                }
            });
        }
        let reversed = calls.iter().map(|&[caller, callee]| [callee, caller]).collect();
        let (below, mut stores) = (below_cycles(&calls), false);
        for body in below.iter().map(|&proc| &program.procs[proc].body) {
            Elements(|_: &Element, access| stores |= access != Access::Read).block(body);
            stores |= assigned_vars(body).iter().any(|&it| program.vars[it].kind == VarKind::Name);
        }
        let cyclic = &below & &below_cycles(&reversed);
        Recursion { cyclic, stores, rebound: below_cycles(&rebinding) }
    }

    /// Whether `proc` may be part of a recursion that assigns to elements.
    pub fn may_store(&self, proc: ProcId) -> bool {
        self.stores && self.cyclic.contains(&proc)
    }
}

/// Whether a call of `proc` by itself hands on as they are all the formals that can lead to arrays.
fn keeps_bindings(program: &Program, proc: ProcId, call: &Call) -> bool {
    program.procs[proc].formals.iter().zip(&call.actuals).all(|(&formal, actual)| {
        let leads_to_arrays = match actual {
            Actual::Value(value) => value.ty == Type::Procedure,
            Actual::Reference(_) => false,
            Actual::Name(_) | Actual::Array(_) => true,
        };
        !leads_to_arrays || actual.passes_on(formal)
    })
}

/// The nodes that lie on a cycle, or that one leads to: what is left when those that no edge
/// enters are taken away, one after the other.
fn below_cycles(edges: &BTreeSet<Edge>) -> BTreeSet<ProcId> {
    let mut entering: BTreeMap<ProcId, usize> = BTreeMap::new();
    let mut leaving: BTreeMap<ProcId, Vec<ProcId>> = BTreeMap::new();
    for &[from, to] in edges {
        *entering.entry(to).or_default() += 1;
        leaving.entry(from).or_default().push(to);
    }
    let mut free: Vec<ProcId> =
        leaving.keys().copied().filter(|node| !entering.contains_key(node)).collect();
    while let Some(node) = free.pop() {
        for to in leaving.remove(&node).unwrap_or_default() {
            entering.entry(to).and_modify(|count| *count -= 1);
            free.extend((entering[&to] == 0).then_some(to));
        }
    }
    entering.into_iter().filter(|&(_, count)| count > 0).map(|(node, _)| node).collect()
}
