//! What differs between the rounds of a counted loop when they run side by side, as the lanes of
//! a vector. Whether they may do so is not decided here.

use std::collections::{BTreeSet, HashMap};

use super::affine::Affine;
use crate::ir::*;

pub struct Lanes {
    counter: VarId,
    step: i64,
    /// The variables that the body assigns and that need a value for each lane.
    pub varying: BTreeSet<VarId>,
    /// Variables that are only added to, outside any inner loop.
    pub sums: BTreeSet<VarId>,
    /// Variables that one conditional statement has to itself, and whose condition asks about one
    /// of them: a greatest value and its place, say. Such a statement runs lane by lane.
    pub records: BTreeSet<VarId>,
}

/// How the elements that the lanes select lie in memory.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Spread {
    Same,
    Ascending,
    Descending,
    Scattered,
}

impl Spread {
    /// From the growth of each subscript, where it is a constant.
    pub fn of(mut growths: Vec<Option<i64>>) -> Spread {
        let last =
            growths.pop().flatten().filter(|_| growths.iter().all(|&growth| growth == Some(0)));
        match last {
            Some(0) => Spread::Same,
            Some(1) => Spread::Ascending,
            Some(-1) => Spread::Descending,
            _ => Spread::Scattered,
        }
    }

    pub fn is_contiguous(self) -> bool {
        matches!(self, Spread::Ascending | Spread::Descending)
    }
}

/// How an element moves when `counter` grows by one.
pub fn walk(element: &Element, counter: VarId) -> Spread {
    let growth = |subscript: &Expr| {
        let mut sum = Affine::of(subscript);
        let coefficient = sum.terms.remove(&Expr::var(counter, Type::Integer)).unwrap_or(0);
        (!sum.terms.keys().any(|term| term.mentions(|var| var == counter))).then_some(coefficient)
    };
    Spread::of(element.subscripts.iter().map(growth).collect())
}

/// The terms that `value` adds to `sum`, in order, each with its operator.
pub fn summands(sum: VarId, value: &Expr) -> Option<Vec<(BinaryOp, &Expr)>> {
    let ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), operands, None) = &value.kind
    else {
        return None;
    };
    let [left, right] = &**operands;
    if left.as_var() == Some(sum) {
        Some(vec![(*op, right)])
    } else if *op == BinaryOp::Add && right.as_var() == Some(sum) {
        Some(vec![(*op, left)])
    } else {
        let mut terms = summands(sum, left)?;
        terms.push((*op, right));
        Some(terms)
    }
}

/// Takes off the two mentions of its variable that each addition to a sum makes.
fn discount_additions(block: &[Stmt], mentions: &mut HashMap<VarId, usize>) {
    for stmt in block {
        if let Some((var, _)) = stmt.as_set().filter(|&(var, value)| summands(var, value).is_some())
        {
            mentions.entry(var).and_modify(|count| *count -= 2);
        } else if let Stmt::If(..) = stmt {
            stmt.blocks().for_each(|branch| discount_additions(branch, mentions));
        }
    }
}

pub fn records(body: &[Stmt]) -> BTreeSet<VarId> {
    let mut records = BTreeSet::new();
    for (at, stmt) in body.iter().enumerate() {
        let Stmt::If(condition, then, otherwise) = stmt else { continue };
        let own = assigned_vars(then);
        if otherwise.is_empty()
            && then.iter().all(|stmt| stmt.as_set().is_some())
            && condition.mentions(|var| own.contains(&var))
            && !has_checks(&body[at..=at])
            && [&body[..at], &body[at + 1..]]
                .iter()
                .all(|rest| mentioned_vars(rest).is_disjoint(&own))
        {
            records.extend(own);
        }
    }
    records
}

impl Lanes {
    /// `counted` must have a constant step.
    pub fn of(counted: &Counted) -> Lanes {
        let step = counted.step.as_integer().expect("a constant step");
        let records = records(&counted.body);
        let mut mentions = mention_counts(&counted.body);
        discount_additions(&counted.body, &mut mentions);
        let sums =
            mentions.into_iter().filter(|(var, others)| *others == 0 && !records.contains(var));
        let sums = sums.map(|(var, _)| var).collect();
        let mut lanes =
            Lanes { counter: counted.var, step, varying: BTreeSet::new(), sums, records };
        while lanes.spread(&counted.body, false) {}
        lanes
    }

    pub fn keeps_record(&self, stmt: &Stmt) -> bool {
        matches!(stmt, Stmt::If(condition, ..) if condition.mentions(|var| self.records.contains(&var)))
    }

    /// Marks what `block` makes varying; says whether anything is new.
    fn spread(&mut self, block: &[Stmt], masked: bool) -> bool {
        let mut changed = false;
        for stmt in block {
            if self.keeps_record(stmt) {
                continue;
            }
            if let Some((var, value)) = stmt.as_set()
                && !self.sums.contains(&var)
                && (masked || self.is_varying(value))
            {
                changed |= self.varying.insert(var);
            }
            let masked = masked
                || matches!(stmt, Stmt::While(_))
                || matches!(stmt, Stmt::If(condition, ..) if self.is_varying(condition));
            stmt.blocks().for_each(|inner| changed |= self.spread(inner, masked));
        }
        changed
    }

    /// A check counts as varying, because its fault must be told in the right round.
    pub fn is_varying(&self, expr: &Expr) -> bool {
        expr.mentions(|var| var == self.counter || self.varying.contains(&var))
            || expr.any(|inner| inner.own_check().is_some())
    }

    /// By how much `subscript` grows from one lane to the next, if by a constant.
    fn growth(&self, subscript: &Expr) -> Option<i64> {
        if subscript.any(|inner| inner.own_check().is_some()) {
            return None;
        }
        let mut affine = Affine::of(subscript);
        let coefficient = affine.terms.remove(&Expr::var(self.counter, Type::Integer)).unwrap_or(0);
        let regular = !affine.terms.keys().any(|term| self.is_varying(term));
        let cancelled = subscript.mentions(|var| self.varying.contains(&var))
            || coefficient == 0 && self.is_varying(subscript);
        coefficient.checked_mul(self.step).filter(|_| regular && !cancelled)
    }

    pub fn spread_of(&self, element: &Element) -> Spread {
        match element.check {
            None => Spread::of(
                element.subscripts.iter().map(|subscript| self.growth(subscript)).collect(),
            ),
            Some(_) => Spread::Scattered,
        }
    }
}
