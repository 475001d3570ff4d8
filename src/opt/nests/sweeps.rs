//! Overlaps sweeps over the same arrays: the second follows the first a few rows behind, while
//! those rows are still in the cache.
//!
//! This comes after the nests have been transformed, and changes only their outermost loops.

use std::collections::BTreeSet;

use super::Nests;
use super::shape::elements;
use crate::analysis::affine::stride;
use crate::analysis::dependences::rounds_apart;
use crate::analysis::liveness::Live;
use crate::ir::*;

const MOST_SWEEPS: usize = 4;
const LONGEST_LAG: i64 = 4;
/// No run ends a loop of this many rounds, so a longer one may count as this long.
const ENDLESS: i64 = 1 << 62;

/// A loop, and by how many rounds it starts later than the first.
type Sweep<'s> = (&'s Counted, i64);

/// The arrays of which each round uses a row or a plane of its own.
fn swept(counted: &Counted) -> BTreeSet<ArrayId> {
    let by_rows = |element: &Element| {
        element.subscripts.len() > 1 && stride(&element.subscripts[0], counted.var) == Some(1)
    };
    elements(&counted.body).iter().filter(|(e, _)| by_rows(e)).map(|(e, _)| e.array).collect()
}

/// How many rounds a loop with a step of 1 has.
fn rounds(counted: &Counted) -> Expr {
    let distance = Expr::binary(BinaryOp::Subtract, counted.limit.clone(), counted.start.clone());
    let wrapped = Expr::binary(BinaryOp::Less, distance.clone(), Expr::integer(0));
    let count = Expr::binary(BinaryOp::Min, distance, Expr::integer(ENDLESS)).plus(1);
    let count = Expr::conditional(wrapped, Expr::integer(ENDLESS), count);
    Expr::conditional(counted.entry_test(), count, Expr::integer(0))
}

impl Nests<'_, '_> {
    pub(super) fn overlap_sweeps(&mut self, block: &mut Block, live: &Live) {
        // Threads gain more from independent sweeps than the cache would.
        if self.options.parallel.is_some() {
            return;
        }
        let mut at = 0;
        while at + 1 < block.len() {
            let sweeps = self.sweeps(&block[at..], live);
            if sweeps.len() > 1 {
                let (count, overlapped) = (sweeps.len(), self.overlapped(&sweeps));
                let length = overlapped.len();
                block.splice(at..at + count, overlapped);
                at += length;
            } else {
                at += 1;
            }
        }
    }

    fn is_sweep(&self, counted: &Counted) -> bool {
        counted.schedule == Schedule::Sequential
            && counted.direction() == Some(1)
            && any_stmt(&counted.body, Stmt::is_loop)
            && self.plain(counted).is_ok()
            && !has_checks(&counted.body)
            && [&counted.start, &counted.limit].iter().all(|e| self.pass.program.is_speculable(e))
    }

    /// The loops at the head of `block` that may overlap, and gain by it.
    fn sweeps<'s>(&self, block: &'s [Stmt], live: &Live) -> Vec<Sweep<'s>> {
        let mut sweeps: Vec<Sweep<'s>> = Vec::new();
        for (at, stmt) in block.iter().enumerate().take(MOST_SWEEPS) {
            let Some(next) = stmt.as_counted().filter(|it| self.is_sweep(it)) else { break };
            if at > 0 && sweeps.iter().all(|(it, _)| swept(it).is_disjoint(&swept(next))) {
                break;
            }
            let delays = sweeps.iter().map(|&(earlier, delay)| {
                let live = self.liveness.before(&block[at + 1..], live.clone());
                Some(delay + self.lag(earlier, next, &live)?)
            });
            let Some(delays) = delays.collect::<Option<Vec<i64>>>() else { break };
            sweeps.push((next, delays.into_iter().fold(0, i64::max)));
        }
        sweeps
    }

    /// By how many rounds `second` must start later than `first`.
    fn lag(&self, first: &Counted, second: &Counted, live: &Live) -> Option<i64> {
        let offset = match (first.start.as_integer(), second.start.as_integer()) {
            (Some(a), Some(b)) => b.checked_sub(a).filter(|by| by.unsigned_abs() <= 4)?,
            _ => (first.start == second.start).then_some(0)?,
        };
        let mut rest = second.body.clone();
        if first.var != second.var {
            if mentioned_vars(&rest).contains(&first.var)
                || mentioned_vars(&first.body).contains(&second.var)
            {
                return None;
            }
            substitution(second.var, &self.pass.program.load(first.var)).block(&mut rest);
        }
        let mut setting = self.setting(&first.with_body([&first.body[..], &rest].concat()));
        setting.variant.insert(second.var);
        // Both may use a variable that each round starts afresh, and that nothing reads afterwards.
        let [a, b] = [&first.body, &rest].map(|body| self.round_locals(body, &Live::new()));
        let afresh = &(&a & &b) - live;
        let disturbs = |writer: &[Stmt], reader: &[Stmt]| {
            !(&assigned_vars(writer) & &mentioned_vars(reader)).is_subset(&afresh)
        };
        let ends = [&first.start, &first.limit, &second.start, &second.limit];
        if disturbs(&first.body, &rest)
            || disturbs(&rest, &first.body)
            || ends.iter().any(|end| end.mentions(|var| setting.variant.contains(&var)))
        {
            return None;
        }
        let early = setting.references(&[first], &first.body);
        let late = setting
            .references(&[&Counted { var: first.var, ..second.with_body(Vec::new()) }], &rest);
        let suffices =
            |rows: &i64| setting.conflict(&late, &early, &rounds_apart(first, rows + 1)).is_none();
        (0..=LONGEST_LAG).find(suffices).map(|rows| rows + offset)
    }

    fn overlapped(&mut self, sweeps: &[Sweep<'_>]) -> Block {
        let [mut before, mut body, mut after] = [const { Block::new() }; 3];
        let tick = self.pass.temporary("sweep", Type::Integer);
        let mut limit = Expr::integer(-1);
        for &(sweep, delay) in sweeps {
            self.remark(sweep, Remark::Overlapped);
            let count = self.pass.temporary("rounds", Type::Integer);
            before.push(Stmt::set(count, rounds(sweep)));
            let [round, count] = [(tick, -delay), (count, 0)]
                .map(|(var, shift)| self.pass.program.load(var).plus(shift));
            limit = Expr::binary(BinaryOp::Max, limit, count.clone().plus(delay - 1));
            let running = Expr::binary(
                BinaryOp::And,
                Expr::binary(BinaryOp::NotLess, round.clone(), Expr::integer(0)),
                Expr::binary(BinaryOp::Less, round.clone(), count.clone()),
            );
            let reach =
                |by| Stmt::set(sweep.var, Expr::binary(BinaryOp::Add, sweep.start.clone(), by));
            body.push(Stmt::If(running, [&[reach(round)], &sweep.body[..]].concat(), Vec::new()));
            after.push(reach(count));
        }
        let all =
            Counted { var: tick, start: Expr::integer(0), limit, ..sweeps[0].0.with_body(body) };
        [before, vec![all.into_stmt()], after].concat()
    }
}
