//! What differs between the rounds of a counted loop when they run side by side, as the lanes of
//! a vector. Whether they may do so is not decided here.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::affine::stride;
use crate::ir::*;

pub struct Lanes {
    counter: VarId,
    step: i64,
    /// The variables that the body assigns and that need a value for each lane.
    pub varying: BTreeSet<VarId>,
    /// Variables that are only added to, outside any inner loop.
    pub sums: BTreeSet<VarId>,
    /// Likewise those that are only updated by `Min`, or only by `Max`.
    pub extremes: BTreeMap<VarId, BinaryOp>,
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
    Spread::of(element.subscripts.iter().map(|subscript| stride(subscript, counter)).collect())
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

/// `Min` or `Max`, if `value` is that extreme of `var` and of other values; and those, in order.
pub fn contenders(var: VarId, value: &Expr) -> Option<(BinaryOp, Vec<&Expr>)> {
    let ExprKind::Binary(op @ (BinaryOp::Min | BinaryOp::Max), ..) = value.kind else {
        return None;
    };
    let (mut all, mut pending) = (Vec::new(), vec![value]);
    while let Some(next) = pending.pop() {
        match &next.kind {
            ExprKind::Binary(inner, operands, _) if *inner == op => {
                pending.extend(operands.iter().rev())
            }
            _ => all.push(next),
        }
    }
    all.remove(all.iter().position(|it| it.as_var() == Some(var))?);
    Some((op, all))
}

/// The value that changes no extreme.
pub fn never_wins(op: BinaryOp, ty: Type) -> Expr {
    match (ty, op) {
        (Type::Real, BinaryOp::Min) => Expr::real(f64::INFINITY),
        (Type::Real, _) => Expr::real(f64::NEG_INFINITY),
        (_, BinaryOp::Min) => Expr::integer(i64::MAX),
        _ => Expr::integer(i64::MIN),
    }
}

/// Counts the statements outside inner loops that update each variable by `Add`, `Min` or `Max`.
fn count_updates(block: &[Stmt], counts: &mut HashMap<(VarId, BinaryOp), usize>) {
    for stmt in block {
        if let Some((var, value)) = stmt.as_set() {
            let extreme = || contenders(var, value).map(|(op, _)| op);
            if let Some(op) = summands(var, value).map(|_| BinaryOp::Add).or_else(extreme) {
                *counts.entry((var, op)).or_default() += 1;
            }
        } else if let Stmt::If(..) = stmt {
            stmt.blocks().for_each(|branch| count_updates(branch, counts));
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
        let (mentions, mut updates) = (mention_counts(&counted.body), HashMap::new());
        count_updates(&counted.body, &mut updates);
        // An update mentions its variable twice.
        updates.retain(|(var, _), count| mentions[var] == 2 * *count && !records.contains(var));
        let (sums, extremes): (BTreeMap<_, _>, _) =
            updates.into_keys().partition(|&(_, op)| op == BinaryOp::Add);
        let (sums, varying) = (sums.into_keys().collect(), BTreeSet::new());
        let mut lanes = Lanes { counter: counted.var, step, varying, sums, extremes, records };
        while lanes.spread(&counted.body, false) {}
        lanes
    }

    /// The variables to which all rounds contribute.
    pub fn reductions(&self) -> BTreeSet<VarId> {
        self.sums.iter().chain(self.extremes.keys()).chain(&self.records).copied().collect()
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
                && !self.extremes.contains_key(&var)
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
        let coefficient = stride(subscript, self.counter)?;
        let irregular = subscript.mentions(|var| self.varying.contains(&var))
            || coefficient == 0 && self.is_varying(subscript);
        coefficient.checked_mul(self.step).filter(|_| !irregular)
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
