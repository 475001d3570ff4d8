//! Hands the rounds of an independent loop to the runtime's threads.
//!
//! A copy of the loop becomes an inner procedure that runs a range of its rounds, with variables of
//! its own. The loop itself stays, for when there is too little work.

use std::collections::BTreeMap;

use cranelift_entity::EntityRef;

use super::Nests;
use super::shape::{elements, work};
use crate::analysis::dependences::{Setting, rounds_apart};
use crate::analysis::liveness::Live;
use crate::ir::*;
use crate::opt::promote::Rename;
use crate::source::Span;

/// The rounds of a loop whose range cannot be estimated beforehand.
const UNKNOWN_ROUNDS: f64 = 8.0;
/// Keeps the count of rounds far from overflow.
const RANGE_LIMIT: i64 = 1 << 60;

fn arithmetic(op: BinaryOp) -> impl Fn(Expr, Expr) -> Expr {
    move |a, b| Expr::binary(op, a, b)
}

/// Roughly the cycles that a loop takes. Inner ranges are taken at the middle of the outer ones.
fn estimate(setting: &Setting<'_>, counted: &Counted, lanes: f64) -> Expr {
    let [add, subtract, multiply, divide] =
        [BinaryOp::Add, BinaryOp::Subtract, BinaryOp::Multiply, BinaryOp::Divide].map(arithmetic);
    let known =
        [&counted.start, &counted.limit].into_iter().all(|end| setting.linear(end, &[]).is_some());
    let mut body = counted.body.clone();
    let mut rounds = Expr::real(UNKNOWN_ROUNDS);
    if known {
        let (start, limit) = (counted.start.clone(), counted.limit.clone());
        substitution(counted.var, &divide(add(start.clone(), limit.clone()), Expr::integer(2)))
            .block(&mut body);
        let count = divide(subtract(limit, start), counted.step.clone()).plus(1);
        rounds = Expr::binary(BinaryOp::Max, count, Expr::integer(0)).converted(Type::Real, None);
    }
    let lanes = if let Schedule::Vector { .. } = counted.schedule { 4.0 } else { lanes };
    multiply(rounds, estimate_block(setting, &body, lanes))
}

fn estimate_block(setting: &Setting<'_>, block: &[Stmt], lanes: f64) -> Expr {
    let (nested, straight): (Vec<Stmt>, Vec<Stmt>) =
        block.iter().cloned().partition(|stmt| any_stmt(std::slice::from_ref(stmt), Stmt::is_loop));
    let inner = nested.iter().filter_map(|stmt| match stmt {
        Stmt::Counted(counted) => Some(estimate(setting, counted, lanes)),
        Stmt::While(it) => Some(Expr::binary(
            BinaryOp::Multiply,
            Expr::real(UNKNOWN_ROUNDS),
            estimate_block(setting, &[&it.head[..], &it.body].concat(), lanes),
        )),
        _ => stmt.blocks().next().map(|likely| estimate_block(setting, likely, lanes)),
    });
    inner.fold(
        Expr::real((work(&straight) + elements(&straight).len()) as f64 / lanes),
        arithmetic(BinaryOp::Add),
    )
}

impl Nests<'_, '_> {
    pub(super) fn spread(&mut self, counted: Counted, live: &Live, threshold: u64) -> Block {
        if counted.schedule == Schedule::Cold {
            return vec![counted.into_stmt()];
        }
        if !self.is_independent(&counted, live) {
            return match counted.schedule {
                Schedule::Vector { .. } => vec![counted.into_stmt()],
                _ => vec![self.descend(counted, live)],
            };
        }
        self.remark(&counted, Remark::Threaded);
        let work = estimate(&self.setting(&counted), &counted, 1.0);
        let moderate = |end: &Expr| {
            let compare = |op, bound| Expr::binary(op, end.clone(), Expr::integer(bound));
            Expr::binary(
                BinaryOp::And,
                compare(BinaryOp::Greater, -RANGE_LIMIT),
                compare(BinaryOp::Less, RANGE_LIMIT),
            )
        };
        let tests = [
            moderate(&counted.start),
            moderate(&counted.limit),
            Expr::binary(BinaryOp::NotLess, work, Expr::real(threshold as f64)),
        ];
        let worthwhile = tests.into_iter().fold(counted.entry_test(), arithmetic(BinaryOp::And));

        // If anything that the rounds assign is read afterwards, the last round runs here.
        let keeps_last = assigned_vars(&counted.body).iter().any(|var| live.contains(var));
        let distance =
            Expr::binary(BinaryOp::Subtract, counted.limit.clone(), counted.start.clone());
        let count = Expr::binary(BinaryOp::Divide, distance, counted.step.clone())
            .plus(i64::from(!keeps_last));
        let mut threaded = self.outline(&counted, count.clone());
        threaded.push(Stmt::set(counted.var, value_in_round(&counted, count)));
        if !keeps_last {
            return vec![Stmt::If(worthwhile, threaded, vec![counted.into_stmt()])];
        }
        let rest = Counted { start: self.pass.program.load(counted.var), ..counted.clone() };
        vec![
            Stmt::If(worthwhile, threaded, vec![Stmt::set(counted.var, counted.start)]),
            rest.into_stmt(),
        ]
    }

    fn is_independent(&self, counted: &Counted, live: &Live) -> bool {
        counted.test == Test::Exact
            && self.plain_but_for(counted, |stmt| matches!(stmt, Stmt::While(_))).is_ok()
            && self.has_at_least(counted, 2)
            && {
                let setting = self.setting(counted);
                let references = setting.references(&[counted], &counted.body);
                let stable = |end: &Expr| self.pass.program.is_speculable(end);
                stable(&counted.start)
                    && setting.linear(&counted.limit, &[]).is_some()
                    && assigned_vars(&counted.body) == self.round_locals(&counted.body, live)
                    && setting
                        .conflict(&references, &references, &rounds_apart(counted, 1))
                        .is_none()
            }
    }

    /// The statements that run the first `count` rounds on the threads.
    fn outline(&mut self, counted: &Counted, count: Expr) -> Block {
        let parent = self.pass.proc;
        let name = format!("{}.threads", self.pass.program.vars[counted.var].name);
        let site = counted.site.unwrap_or_else(|| {
            self.pass.program.sites.push(Site { span: Span::default(), name: String::new() })
        });
        let span = self.pass.program.sites[site].span;
        let rounds = self.pass.program.procs.push(Proc::new(&name, span, Some(parent)));
        self.pass.program.origins.add_part(rounds, parent);
        let [first, end] =
            ["first", "end"].map(|name| self.value_formal(rounds, name, Type::Integer));

        let mut copy = counted.clone();
        (copy.start, copy.limit) =
            (value_in_round(counted, first), value_in_round(counted, end.plus(-1)));
        let mut body = vec![copy.into_stmt()];
        let inherited = self.exposed(&body);
        // The procedure works on copies, so that the originals stay private too.
        let (mut out, mut entry, mut copies) = (Vec::new(), Vec::new(), BTreeMap::new());
        for var in mentioned_vars(&body) {
            let Var { name, ty, owner, .. } = self.pass.program.vars[var].clone();
            if owner == rounds {
                continue;
            }
            copies.insert(var, self.pass.program.new_local(rounds, name, ty));
            if inherited.contains(&var) {
                let shared = self.pass.twin(var);
                out.push(Stmt::set(shared, self.pass.program.load(var)));
                entry.push(Stmt::set(copies[&var], self.pass.program.load(shared)));
            }
        }
        Rename(&copies).block(&mut body);
        self.pass.program.procs[rounds].body = [entry, body].concat();

        let program = &mut *self.pass.program;
        let signature =
            program.signatures.push(Signature { parameters: Vec::new(), result: Type::Void });
        let closure =
            program.closures.push(Closure { name, parent, entries: vec![(signature, rounds)] });
        let heading = Proc {
            foreign: Some(PARALLEL.to_owned()),
            ..Proc::new("parallel", span, Some(program.main))
        };
        let pool = program.procs.push(heading);
        let grain = if let Schedule::Vector { lanes, .. } = counted.schedule { lanes } else { 1 };
        let actuals = [
            ("rounds", Expr::new(Type::Procedure, ExprKind::Closure(closure))),
            ("entry", Expr::integer(signature.index() as i64)),
            ("count", count),
            ("grain", Expr::integer(grain.into())),
        ];
        let actuals = actuals.map(|(name, value)| {
            self.value_formal(pool, name, value.ty);
            Actual::Value(value)
        });
        out.push(Stmt::Eval(Expr::call(
            Call { callee: Callee::Direct(pool), actuals: actuals.into(), site },
            Type::Void,
        )));
        out
    }

    fn value_formal(&mut self, owner: ProcId, name: &str, ty: Type) -> Expr {
        let program = &mut *self.pass.program;
        let var = program.vars.push(Var { name: name.to_owned(), ty, owner, kind: VarKind::Value });
        program.procs[owner].formals.push(Quantity::Scalar(var));
        program.load(var)
    }
}

/// The counter's value in a round, counted from zero.
fn value_in_round(counted: &Counted, round: Expr) -> Expr {
    Expr::binary(
        BinaryOp::Add,
        counted.start.clone(),
        Expr::binary(BinaryOp::Multiply, round, counted.step.clone()),
    )
}
