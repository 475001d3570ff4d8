//! What a heading does not say: the rank of a formal array, and the parameters of a formal
//! procedure. Both follow from how the body, and whatever it passes them to, uses them.

use std::collections::{BTreeSet, HashMap};

use crate::analysis::aliases::for_each_binding;
use crate::ir::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    Subscripted(usize),
    Called(SignatureId),
}

pub struct Uses(HashMap<Quantity, BTreeSet<Use>>);

impl Uses {
    pub fn of(program: &Program, roots: impl Iterator<Item = ProcId>) -> Uses {
        let procs = program.reachable_from(roots);
        let mut uses: HashMap<Quantity, BTreeSet<Use>> = HashMap::new();
        // Each is something, and a formal or copy whose uses are its uses too.
        let mut flows = Vec::new();
        for body in procs.iter().map(|&proc| &program.procs[proc].body) {
            let mut note = |quantity, it| uses.entry(quantity).or_default().extend([it]);
            Elements(|element: &Element, _| {
                note(Quantity::Array(element.array), Use::Subscripted(element.subscripts.len()));
            })
            .block(body);
            for_each_call(body, |call| {
                if let Callee::Indirect(procedure, signature) = &call.callee
                    && let Some(var) = procedure.as_var()
                {
                    note(Quantity::Scalar(var), Use::Called(*signature));
                }
            });
            for_each_stmt(body, &mut |stmt| {
                if let Stmt::Arrays(declarations, _) = stmt
                    && let [Declaration { array, shape: Shape::CopyOf(source), .. }] =
                        declarations[..]
                {
                    flows.push((Quantity::Array(source), Quantity::Array(array)));
                }
            });
        }
        for_each_binding(program, &procs, |callee, call| {
            for (&formal, actual) in program.procs[callee].formals.iter().zip(&call.actuals) {
                let passed = match actual {
                    // An indirect call may never reach this callee, so it proves no rank.
                    Actual::Array(array) => call.direct().map(|_| Quantity::Array(*array)),
                    Actual::Value(value) => value.as_var().map(Quantity::Scalar),
                    _ => None,
                };
                flows.extend(passed.map(|passed| (passed, formal)));
            }
        });
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (outer, inner) in &flows {
                for it in uses.get(inner).cloned().unwrap_or_default() {
                    changed |= uses.entry(*outer).or_default().insert(it);
                }
            }
        }
        Uses(uses)
    }

    fn of_formal(&self, formal: Quantity) -> impl Iterator<Item = Use> {
        self.0.get(&formal).into_iter().flatten().copied()
    }

    pub fn rank(&self, array: Quantity) -> Option<usize> {
        match self.of_formal(array).collect::<Vec<_>>()[..] {
            [Use::Subscripted(rank)] => Some(rank),
            _ => None,
        }
    }

    /// The parameters of a C function that suits every call of a formal procedure, or why none does.
    pub fn parameters(
        &self,
        program: &Program,
        formal: Quantity,
    ) -> Result<Vec<Kind>, &'static str> {
        let lists = self.of_formal(formal).filter_map(|it| match it {
            Use::Called(signature) => Some(Some(program.signatures[signature].parameters.clone())),
            Use::Subscripted(_) => None,
        });
        let joined = lists.reduce(|a, b| join(&a?, &b?)).unwrap_or(Some(Vec::new()));
        let parameters = joined.ok_or("is called with parameters of different kinds")?;
        let passable = |kind: &Kind| match *kind {
            Kind::Scalar(ty) => ty != Type::Label,
            Kind::Array(_) => true,
            Kind::Procedure(_) | Kind::Switch => false,
        };
        if parameters.iter().all(passable) {
            Ok(parameters)
        } else {
            Err("is given a label, switch or procedure, which C cannot take")
        }
    }
}

/// The parameters that take the actuals of both lists. A real takes an integer.
pub fn join(a: &[Kind], b: &[Kind]) -> Option<Vec<Kind>> {
    let both = |pair: (&Kind, &Kind)| match pair {
        (a, b) if a == b => Some(*a),
        (Kind::Scalar(a), Kind::Scalar(b)) if a.is_arithmetic() && b.is_arithmetic() => {
            Some(Kind::Scalar(Type::Real))
        }
        _ => None,
    };
    (a.len() == b.len()).then(|| a.iter().zip(b).map(both).collect())?
}
