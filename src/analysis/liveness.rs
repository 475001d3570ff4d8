//! Which variables may still be read.
//!
//! Only reads by name are seen, so the answer holds for a procedure's private variables alone.

use std::collections::{BTreeSet, HashMap};

use crate::ir::*;

pub type Live = BTreeSet<VarId>;

#[derive(Default)]
pub struct Liveness {
    at_labels: HashMap<LabelId, Live>,
    /// What is live at any label that a call or a computed jump may reach.
    at_escaping: Live,
}

impl Liveness {
    pub fn of(body: &[Stmt], at_end: &Live, escaping: &BTreeSet<LabelId>) -> Liveness {
        let mut liveness = Liveness::default();
        while !defined_labels(body).is_empty() {
            let mut found = HashMap::new();
            liveness.flow(body, at_end.clone(), &mut Some(&mut found));
            if found == liveness.at_labels {
                break;
            }
            let reached = found.iter().filter(|(label, _)| escaping.contains(label));
            liveness.at_escaping = reached.flat_map(|(_, live)| live).copied().collect();
            liveness.at_labels = found;
        }
        liveness
    }

    /// What is live before `block`, given what is live after it.
    pub fn before(&self, block: &[Stmt], after: Live) -> Live {
        self.flow(block, after, &mut None)
    }

    /// What is live at the end of each block directly inside `stmt`.
    pub fn inside(&self, stmt: &Stmt, after: &Live) -> Live {
        if !stmt.is_loop() {
            return after.clone();
        }
        let mut live = after.clone();
        stmt.blocks().for_each(|block| live.extend(self.before(block, Live::new())));
        match stmt {
            Stmt::While(repeat) => self.read(&repeat.condition, &mut live),
            Stmt::Counted(counted) => live.extend([counted.var]),
            Stmt::StepUntil(it) => {
                self.read(&it.variable.place.clone().read(Type::Integer), &mut live);
                [&it.step, &it.limit].into_iter().for_each(|part| self.read(part, &mut live));
            }
            _ => {}
        }
        live
    }

    /// What is live before a conditional statement, given what is live before its two branches.
    pub fn before_choice(&self, condition: &Expr, mut then: Live, mut otherwise: Live) -> Live {
        then.append(&mut otherwise);
        self.read(condition, &mut then);
        then
    }

    fn read(&self, expr: &Expr, live: &mut Live) {
        Vars(|var, _| live.extend([var])).expr(expr);
        Labels(|label| live.extend(self.at_labels.get(&label).into_iter().flatten())).expr(expr);
        // Any call or thunk may jump, and it is seldom worth finding out which.
        live.extend(&self.at_escaping);
    }

    fn flow(
        &self,
        block: &[Stmt],
        mut live: Live,
        labels: &mut Option<&mut HashMap<LabelId, Live>>,
    ) -> Live {
        for stmt in block.iter().rev() {
            match stmt {
                Stmt::Label(label) => {
                    labels.iter_mut().for_each(|labels| labels.extend([(*label, live.clone())]))
                }
                Stmt::Fault(..) => live.clear(),
                Stmt::Assign(target, value) => {
                    self.assign(std::slice::from_ref(target), value, &mut live)
                }
                Stmt::AssignAll(targets, value) => self.assign(targets, value, &mut live),
                Stmt::Eval(expr) | Stmt::Goto(expr) => {
                    if stmt.goto_label().is_some() {
                        live.clear();
                    }
                    self.read(expr, &mut live);
                }
                Stmt::If(condition, then, otherwise) => {
                    let other = self.flow(otherwise, live.clone(), labels);
                    live = self.before_choice(condition, self.flow(then, live, labels), other);
                }
                Stmt::Arrays(declarations, body) => {
                    live = self.flow(body, live, labels);
                    Vars(|var, _| live.extend([var]))
                        .stmt(&Stmt::Arrays(declarations.clone(), Vec::new()));
                }
                // The head runs at least once, so what it assigns hides earlier values.
                Stmt::While(repeat) if labels.is_none() => {
                    live.append(&mut self.before(&repeat.body, Live::new()));
                    self.read(&repeat.condition, &mut live);
                    live = self.before(&repeat.head, live);
                }
                Stmt::While(_) | Stmt::StepUntil(_) | Stmt::Counted(_) => {
                    live = self.inside(stmt, &live);
                    let recording = labels.is_some();
                    for inner in
                        stmt.blocks().filter(|inner| recording && !defined_labels(inner).is_empty())
                    {
                        self.flow(inner, live.clone(), labels);
                    }
                    match stmt {
                        Stmt::StepUntil(it) => {
                            self.assign(std::slice::from_ref(&it.variable), &it.start, &mut live)
                        }
                        Stmt::Counted(it) => {
                            live.remove(&it.var);
                            [&it.start, &it.step, &it.limit]
                                .into_iter()
                                .for_each(|part| self.read(part, &mut live));
                        }
                        _ => {}
                    }
                }
            }
        }
        live
    }

    fn assign(&self, targets: &[Target], value: &Expr, live: &mut Live) {
        for target in targets {
            if let Place::Var(var) = target.place {
                live.remove(&var);
            }
        }
        for target in targets.iter().filter(|target| !matches!(target.place, Place::Var(_))) {
            self.read(&target.place.clone().read(value.ty), live);
        }
        self.read(value, live);
    }
}
