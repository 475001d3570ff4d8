//! Replaces private variables by the constants, copies and small integer expressions that they hold,
//! so that subscripts and limits speak of the counters and invariants themselves.

use std::collections::{BTreeMap, BTreeSet};

use super::{Pass, simplify};
use crate::ir::*;

const EXPRESSION_SIZE: usize = 12;
/// The oldest facts are forgotten beyond this number, which keeps the work linear.
const FACT_LIMIT: usize = 256;

type Known = BTreeMap<VarId, Expr>;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    let mut arrivals: BTreeMap<LabelId, Arrivals> = BTreeMap::new();
    Labels(|label| arrivals.entry(label).or_default().unseen += 1).block(body);
    arrivals.retain(|label, _| !pass.facts.captures.labels.contains(label));
    Propagator { pass, known: Known::new(), stable: Known::new(), arrivals }.block(body);
}

struct Propagator<'a, 'p> {
    pass: &'a Pass<'p>,
    known: Known,
    /// What holds throughout the present region, and so at its labels.
    stable: Known,
    arrivals: BTreeMap<LabelId, Arrivals>,
}

/// The ways into a label: the jumps to it, and the statement before it.
#[derive(Default)]
struct Arrivals {
    unseen: usize,
    /// What holds on all that have been seen.
    known: Option<Known>,
}

fn forget(known: &mut Known, assigned: &BTreeSet<VarId>) {
    known.retain(|var, value| {
        !assigned.contains(var) && !value.mentions(|read| assigned.contains(&read))
    });
}

impl Propagator<'_, '_> {
    fn is_worth_keeping(&self, var: VarId, value: &Expr) -> bool {
        let arithmetic = |e: &Expr| {
            e.ty == Type::Integer && !matches!(e.kind, ExprKind::If(_) | ExprKind::Bound(_))
        };
        let simple = value.is_constant()
            || value.as_var().is_some()
            || value.size() <= EXPRESSION_SIZE && !value.any(|e| !arithmetic(e));
        simple
            && self.pass.is_private(var)
            && self.pass.program.is_speculable(value)
            && value.ty != Type::Label
            && !value.mentions(|read| read == var || !self.pass.is_private(read))
    }

    /// Notes one way into `label`, and gives what holds there if it was the last.
    fn arrive(&mut self, label: LabelId) -> Option<Known> {
        let Arrivals { unseen, known } = self.arrivals.get_mut(&label)?;
        match known {
            Some(known) => known.retain(|var, value| self.known.get(var) == Some(value)),
            None => *known = Some(self.known.clone()),
        }
        *unseen -= 1;
        known.take_if(|_| *unseen == 0)
    }

    fn region(&mut self, block: &mut Block) {
        let mut stable = self.known.clone();
        forget(&mut stable, &assigned_vars(block));
        let outer = std::mem::replace(&mut self.stable, stable);
        self.block(block);
        self.stable = outer;
    }
}

impl VisitMut for Propagator<'_, '_> {
    fn stmt(&mut self, stmt: &mut Stmt) {
        match stmt {
            Stmt::Label(label) => {
                self.known = self.arrive(*label).unwrap_or_else(|| self.stable.clone())
            }
            &mut Stmt::Goto(Expr { kind: ExprKind::Label(label), .. }) => drop(self.arrive(label)),
            Stmt::If(condition, then, otherwise) => {
                self.expr(condition);
                let before = self.known.clone();
                self.block(then);
                let after_then = std::mem::replace(&mut self.known, before);
                self.block(otherwise);
                self.known.retain(|var, value| after_then.get(var) == Some(value));
            }
            Stmt::Arrays(declarations, body) => {
                for declaration in declarations {
                    if let Shape::Bounds(pairs) | Shape::Own(pairs) = &mut declaration.shape {
                        pairs.iter_mut().flatten().for_each(|bound| self.expr(bound));
                    }
                }
                self.region(body);
            }
            Stmt::While(_) | Stmt::StepUntil(_) | Stmt::Counted(_) => {
                match stmt {
                    Stmt::StepUntil(it) => self.expr(&mut it.start),
                    Stmt::Counted(it) => [&mut it.start, &mut it.step, &mut it.limit]
                        .into_iter()
                        .for_each(|part| self.expr(part)),
                    _ => {}
                }
                forget(&mut self.known, &assigned_vars(std::slice::from_ref(stmt)));
                let throughout = self.known.clone();
                match stmt {
                    Stmt::While(it) => self.expr(&mut it.condition),
                    Stmt::StepUntil(it) => {
                        self.place(&mut it.variable.place, Access::Write);
                        [&mut it.step, &mut it.limit].into_iter().for_each(|part| self.expr(part));
                    }
                    _ => {}
                }
                for block in stmt.blocks_mut() {
                    self.region(block);
                    self.known = throughout.clone();
                }
            }
            _ => {
                self.walk_stmt(stmt);
                forget(&mut self.known, &assigned_vars(std::slice::from_ref(stmt)));
                if let Some((var, value)) =
                    stmt.as_set().filter(|(var, value)| self.is_worth_keeping(*var, value))
                {
                    if self.known.len() >= FACT_LIMIT {
                        self.known.pop_first();
                    }
                    self.known.insert(var, value.clone());
                }
            }
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        if let Some(value) = expr.as_var().and_then(|var| self.known.get(&var)) {
            *expr = value.clone();
        } else {
            self.walk_expr(expr);
            simplify::fold(self.pass.program, expr);
        }
    }
}
