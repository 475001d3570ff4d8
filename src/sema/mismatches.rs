//! Warns of parameter mismatches that are faults only if a certain statement is reached (4.7.5).

use std::collections::{BTreeMap, HashMap};

use super::expressions::counted;
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;

/// What some statement needs of a formal's actual.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    Variable,
    Rank(usize),
    Entry(SignatureId),
}

/// The needs of each formal, with a statement that has each.
type Needs = HashMap<Quantity, BTreeMap<Need, SiteId>>;

/// As much of an actual as can fail a need. A copy of the whole would hold every call inside it.
#[derive(Clone, Copy)]
enum Given {
    Expression,
    Array(ArrayId),
    Closure(ClosureId),
    Other,
}

impl Given {
    fn of(actual: &Actual) -> Given {
        match *actual {
            Actual::Name(Place::Computed(_)) => Given::Expression,
            Actual::Array(array) => Given::Array(array),
            Actual::Value(Expr { kind: ExprKind::Closure(id), .. }) => Given::Closure(id),
            _ => Given::Other,
        }
    }
}

struct Survey<'p> {
    needs: Needs,
    ranks: HashMap<ArrayId, usize>,
    /// Every formal with each of its actuals, and the call.
    bindings: Vec<(Quantity, Given, SiteId)>,
    /// Every formal with each formal that is passed on to it.
    relays: Vec<(Quantity, Quantity)>,
    program: &'p Program,
}

impl Survey<'_> {
    fn need(&mut self, formal: Quantity, need: Need, check: Check) {
        if let Some(site) = check {
            self.needs.entry(formal).or_default().entry(need).or_insert(site);
        }
    }

    fn assigned(&mut self, target: &Target) {
        if let Place::Var(var) = target.place {
            self.need(Quantity::Scalar(var), Need::Variable, target.check);
        }
    }
}

impl Visit for Survey<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Assign(target, _) => self.assigned(target),
            Stmt::AssignAll(targets, _) => targets.iter().for_each(|target| self.assigned(target)),
            Stmt::StepUntil(step_until) => self.assigned(&step_until.variable),
            Stmt::Arrays(declarations, _) => {
                for Declaration { array, shape, .. } in declarations {
                    if let Shape::Bounds(pairs) | Shape::Own(pairs) = shape {
                        self.ranks.insert(*array, pairs.len());
                    }
                }
            }
            _ => {}
        }
        self.walk_stmt(stmt);
    }

    fn place(&mut self, place: &Place, access: Access) {
        if let Place::Element(Element { array, subscripts, check }) = place {
            self.need(Quantity::Array(*array), Need::Rank(subscripts.len()), *check);
        }
        self.walk_place(place, access);
    }

    fn call(&mut self, call: &Call) {
        match &call.callee {
            Callee::Direct(proc) => {
                for (&formal, actual) in self.program.procs[*proc].formals.iter().zip(&call.actuals)
                {
                    self.bindings.push((formal, Given::of(actual), call.site));
                    self.relays
                        .extend(passed_on(self.program, actual).map(|outer| (formal, outer)));
                }
            }
            Callee::Indirect(procedure, signature) => {
                if let Some(var) = procedure.as_var() {
                    self.need(Quantity::Scalar(var), Need::Entry(*signature), Some(call.site));
                }
            }
        }
        self.walk_call(call);
    }
}

/// The formal, if it is one, that an actual passes on.
fn passed_on(program: &Program, actual: &Actual) -> Option<Quantity> {
    match actual {
        Actual::Array(array) => program.arrays[*array].is_formal.then_some(Quantity::Array(*array)),
        Actual::Value(value) if value.ty == Type::Procedure => value.as_var().map(Quantity::Scalar),
        Actual::Name(place) => program.forwarded_thunk(place.unconverted()).map(Quantity::Scalar),
        _ => None,
    }
}

pub fn find(program: &Program) -> Vec<Diagnostic> {
    let mut survey = Survey {
        program,
        needs: Needs::new(),
        ranks: HashMap::new(),
        bindings: Vec::new(),
        relays: Vec::new(),
    };
    for proc in program.reachable() {
        survey.block(&program.procs[proc].body);
    }
    let Survey { mut needs, ranks, bindings, relays, .. } = survey;
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (formal, outer) in &relays {
            for (need, site) in needs.get(formal).cloned().unwrap_or_default() {
                let known = needs.entry(*outer).or_default();
                changed |= !known.contains_key(&need);
                known.entry(need).or_insert(site);
            }
        }
    }

    let mut warnings = Vec::new();
    for (formal, actual, call) in &bindings {
        let name = program.name(*formal);
        let Site { span, name: callee } = &program.sites[*call];
        for (need, site) in needs.get(formal).into_iter().flatten() {
            let (code, problem) = match (*need, actual) {
                (Need::Variable, Given::Expression) => (
                    Code::AssignedExpression,
                    format!(
                        "assigns to its parameter `{name}`, but this call passes an expression"
                    ),
                ),
                (Need::Rank(rank), Given::Array(array))
                    if ranks.get(array).is_some_and(|&r| r != rank) =>
                {
                    (
                        Code::MismatchIfReached,
                        format!(
                            "gives `{name}` {}, but `{}` has {}",
                            counted(rank, "subscript"),
                            program.arrays[*array].name,
                            counted(ranks[array], "dimension")
                        ),
                    )
                }
                (Need::Entry(signature), Given::Closure(id))
                    if program.closures[*id].entry(signature).is_none() =>
                {
                    let actual = &program.closures[*id].name;
                    (
                        Code::MismatchIfReached,
                        format!("calls `{name}` with parameters that `{actual}` does not take"),
                    )
                }
                _ => continue,
            };
            let warning = Diagnostic::warning(code, *span, format!("`{callee}` {problem}"));
            warnings
                .push(warning.related(program.sites[*site].span, "a fault, if this is reached"));
        }
    }
    warnings
}
