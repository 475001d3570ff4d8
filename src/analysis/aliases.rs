//! Which names may denote the same array or variable.
//!
//! Two arrays are the same or disjoint, and only a formal can be another name for something. The
//! whole program is known, so each formal's possible actuals are too.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use rustc_hash::{FxHashMap, FxHashSet};

use super::quantities::Quantities;
use crate::ir::*;

/// The entries of the closures in `procs`, by the signature of the calls that may reach them.
pub fn entries_by_signature(
    program: &Program,
    procs: &[ProcId],
) -> HashMap<SignatureId, Vec<ProcId>> {
    let mut closures = BTreeSet::new();
    for &proc in procs {
        for_each_expr(&program.procs[proc].body, |expr| {
            if let ExprKind::Closure(closure) = expr.kind {
                closures.insert(closure);
            }
        });
    }
    let mut entries: HashMap<SignatureId, Vec<ProcId>> = HashMap::new();
    for &(signature, entry) in closures.iter().flat_map(|&id| &program.closures[id].entries) {
        entries.entry(signature).or_default().push(entry);
    }
    entries
}

/// Calls `f` with each call in `procs` and each procedure that it may reach.
pub fn for_each_binding(program: &Program, procs: &[ProcId], mut f: impl FnMut(ProcId, &Call)) {
    let entries = entries_by_signature(program, procs);
    for &proc in procs {
        for_each_call(&program.procs[proc].body, |call| match &call.callee {
            Callee::Direct(callee) => f(*callee, call),
            Callee::Indirect(_, signature) => {
                entries.get(signature).into_iter().flatten().for_each(|&entry| f(entry, call));
            }
        });
    }
}

#[derive(Clone, Copy)]
struct Standing {
    owner: ProcId,
    depth: usize,
}

#[derive(Default)]
pub struct Aliases {
    /// For each formal array and pointer, the declared things that it may denote.
    targets: FxHashMap<Quantity, Quantities>,
    /// Two formals of one procedure to which some call may pass the same thing.
    twins: FxHashSet<(Quantity, Quantity)>,
    standing: FxHashMap<Quantity, Standing>,
}

impl Aliases {
    pub fn of(program: &Program) -> Aliases {
        Aliases::among(program, &program.reachable())
    }

    /// For one who has the reachable procedures at hand.
    pub(super) fn among(program: &Program, procs: &[ProcId]) -> Aliases {
        let mut aliases = Aliases::default();
        let mut calls: Vec<Vec<(Quantity, Quantity)>> = program.calls_from_outside();
        for_each_binding(program, procs, |callee, call| {
            let pairs = program.procs[callee].formals.iter().zip(&call.actuals);
            let shared = pairs.filter_map(|(&formal, actual)| match *actual {
                Actual::Array(array) => Some((formal, Quantity::Array(array))),
                Actual::Reference(var) => Some((formal, Quantity::Scalar(var))),
                _ => None,
            });
            calls.extend(Some(shared.collect::<Vec<_>>()).filter(|call| !call.is_empty()));
        });
        let formals = procs.iter().flat_map(|&proc| &program.procs[proc].formals);
        for &formal in formals.filter(|&&formal| program.is_alias(formal)) {
            aliases.targets.insert(formal, Quantities::default());
        }
        for &quantity in calls.iter().flatten().flat_map(|(formal, actual)| [formal, actual]) {
            let owner = program.owner(quantity);
            let standing = || Standing { owner, depth: program.ancestry(owner).count() };
            aliases.standing.entry(quantity).or_insert_with(standing);
        }
        // Callers come last in `procs`, and facts flow from them.
        calls.reverse();
        while calls.iter().map(|call| usize::from(aliases.bind(call))).sum::<usize>() > 0 {}
        aliases
    }

    fn bind(&mut self, call: &[(Quantity, Quantity)]) -> bool {
        let mut changed = false;
        for (position, &(formal, actual)) in call.iter().enumerate() {
            let reached = self.targets(actual).into_owned();
            changed |= self.targets.entry(formal).or_default().unite(&reached);
            for &(other_formal, other_actual) in &call[..position] {
                if self.may_alias(actual, other_actual) {
                    changed |=
                        self.twins.insert((formal.min(other_formal), formal.max(other_formal)));
                }
            }
        }
        changed
    }

    /// The declared things that `quantity` may denote.
    pub fn targets(&self, quantity: Quantity) -> Cow<'_, Quantities> {
        let itself = || Cow::Owned(Quantities::from_iter([quantity]));
        self.targets.get(&quantity).map_or_else(itself, Cow::Borrowed)
    }

    /// Whether two names that are visible at one place may denote the same thing there.
    pub fn may_alias(&self, a: Quantity, b: Quantity) -> bool {
        if a == b {
            return true;
        }
        let (Some(first), Some(second)) = (self.standing.get(&a), self.standing.get(&b)) else {
            return false;
        };
        match (self.targets.get(&a), self.targets.get(&b)) {
            (None, None) => false,
            // A formal is bound before its own procedure, or an inner one, declares anything.
            (Some(targets), None) => second.depth < first.depth && targets.contains(&b),
            (None, Some(targets)) => first.depth < second.depth && targets.contains(&a),
            _ if first.owner == second.owner => self.twins.contains(&(a.min(b), a.max(b))),
            (Some(ours), Some(theirs)) => !ours.is_disjoint(theirs),
        }
    }

    pub fn arrays_may_alias(&self, a: ArrayId, b: ArrayId) -> bool {
        self.may_alias(Quantity::Array(a), Quantity::Array(b))
    }

    /// A representative for each name that may be an alias or have one. Names with different
    /// representatives never share memory, anywhere in the program.
    pub fn classes(&self) -> HashMap<Quantity, Quantity> {
        let mut neighbours: HashMap<Quantity, Vec<Quantity>> = HashMap::new();
        for (&formal, targets) in &self.targets {
            neighbours.entry(formal).or_default().extend(targets.iter());
            targets.iter().for_each(|target| neighbours.entry(target).or_default().push(formal));
        }
        let mut classes = HashMap::new();
        for &first in neighbours.keys().collect::<BTreeSet<_>>() {
            let mut pending = vec![first];
            while let Some(member) = pending.pop() {
                if let std::collections::hash_map::Entry::Vacant(class) = classes.entry(member) {
                    class.insert(first);
                    pending.extend(&neighbours[&member]);
                }
            }
        }
        classes
    }
}
