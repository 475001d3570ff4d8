//! Expressions that say, as a loop starts, roughly how many cycles it will take.

use std::collections::BTreeSet;

use super::shape::{elements, work};
use crate::analysis::dependences::Setting;
use crate::ir::*;

/// The rounds of a loop whose range cannot be estimated beforehand.
const UNKNOWN_ROUNDS: f64 = 8.0;
/// Each round of an iteration waits for the one before, and so takes this many times its work.
const WAITING: f64 = 3.0;

pub struct Estimate {
    pub rounds: Expr,
    /// The cycles of a round in the middle of the range.
    pub each: Expr,
}

impl Estimate {
    pub fn total(self) -> Expr {
        Expr::binary(BinaryOp::Multiply, self.rounds, self.each)
    }
}

pub fn estimate(setting: &Setting<'_>, counted: &Counted) -> Estimate {
    Estimator { setting, declared: declared_arrays(&counted.body) }.counted(counted, 1.0)
}

/// Whether `expr` has one value in all rounds, which can be had before the arrays `declared` exist.
pub fn is_known_before(setting: &Setting<'_>, declared: &BTreeSet<ArrayId>, expr: &Expr) -> bool {
    setting.linear(expr, &[]).is_some() && !expr.reads_bounds_of(declared)
}

struct Estimator<'a> {
    setting: &'a Setting<'a>,
    /// The arrays that do not exist yet.
    declared: BTreeSet<ArrayId>,
}

impl Estimator<'_> {
    fn counted(&self, counted: &Counted, lanes: f64) -> Estimate {
        let [add, subtract, divide] = [BinaryOp::Add, BinaryOp::Subtract, BinaryOp::Divide]
            .map(|op| move |a, b| Expr::binary(op, a, b));
        let known = |end: &Expr| is_known_before(self.setting, &self.declared, end);
        let mut body = counted.body.clone();
        let mut rounds = Expr::real(UNKNOWN_ROUNDS);
        if known(&counted.start) && known(&counted.limit) {
            let (start, limit) = (counted.start.clone(), counted.limit.clone());
            substitution(counted.var, &divide(add(start.clone(), limit.clone()), Expr::integer(2)))
                .block(&mut body);
            if counted.step.as_integer().is_some_and(|step| step != 0) {
                let count = divide(subtract(limit, start), counted.step.clone()).plus(1);
                rounds = Expr::binary(BinaryOp::Max, count, Expr::integer(0))
                    .converted(Type::Real, None);
            }
        }
        let lanes = if let Schedule::Vector { .. } = counted.schedule { 4.0 } else { lanes };
        Estimate { rounds, each: self.block(&body, lanes) }
    }

    fn block(&self, block: &[Stmt], lanes: f64) -> Expr {
        let (nested, straight): (Vec<Stmt>, Vec<Stmt>) = block
            .iter()
            .cloned()
            .partition(|stmt| any_stmt(std::slice::from_ref(stmt), Stmt::is_loop));
        let inner = nested.iter().filter_map(|stmt| match stmt {
            Stmt::Counted(counted) => Some(self.counted(counted, lanes).total()),
            Stmt::While(it) => Some(Expr::binary(
                BinaryOp::Multiply,
                Expr::real(UNKNOWN_ROUNDS * WAITING),
                self.block(&[&it.head[..], &it.body].concat(), lanes),
            )),
            _ => stmt.blocks().next().map(|likely| self.block(likely, lanes)),
        });
        let own = Expr::real((work(&straight) + elements(&straight).len()) as f64 / lanes);
        inner.fold(own, |a, b| Expr::binary(BinaryOp::Add, a, b))
    }
}
