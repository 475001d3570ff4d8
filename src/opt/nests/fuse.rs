//! Fusion of neighbouring loops that have the same range.
//!
//! An ordered sum leaves the processor nearly idle, so other work is free beside it. Two vector
//! loops over one array load it once.

use super::Nests;
use super::shape::{elements, innermost_loops, work};
use crate::analysis::affine::Modular;
use crate::analysis::dependences::{Setting, rounds_apart};
use crate::analysis::liveness::Live;
use crate::ir::*;

/// The largest body that is made, and the most arrays in it: each needs a register and a prefetcher.
const SIZE_LIMIT: usize = 150;
const ARRAY_LIMIT: usize = 8;
/// The loads, stores and operations that fit into the latency of one addition.
const IDLE_SLOTS: usize = 15;

/// What bounds the speed of a loop.
#[derive(Clone, Copy, PartialEq)]
enum Pace {
    Vector,
    /// Each round waits for a real of the round before.
    Latency,
    /// Its inner loops have ranges that come from data, so nothing else can be done with it.
    Ragged,
}

/// Whether neither block assigns a variable that the other mentions.
fn commute(a: &[Stmt], b: &[Stmt]) -> bool {
    assigned_vars(a).is_disjoint(&mentioned_vars(b))
        && assigned_vars(b).is_disjoint(&mentioned_vars(a))
}

impl Nests<'_, '_> {
    pub(super) fn fuse(&mut self, block: &mut Block, live: &Live) {
        if block.iter().filter(|stmt| stmt.is_loop()).count() < 2 {
            return;
        }
        let mut live = live.clone();
        let mut done = Vec::new();
        while let Some(second) = block.pop() {
            let first = second
                .as_counted()
                .and_then(|_| block.iter().rposition(|it| !self.pass.is_movable(it)));
            let fused = first.and_then(|at| {
                Some((at, self.fused(&block[at], &block[at + 1..], &second, &live)?))
            });
            match fused {
                Some((at, fused)) => drop(block.splice(at.., fused)),
                None => {
                    live = self.liveness.before(std::slice::from_ref(&second), live);
                    done.push(second);
                }
            }
        }
        block.extend(done.into_iter().rev());
    }

    fn pace(&self, counted: &Counted, live: &Live) -> Option<Pace> {
        let inner = innermost_loops(&counted.body);
        if !inner.is_empty() {
            let setting = self.setting(counted);
            let ragged = |it: &&Counted| setting.linear(&it.limit, &[counted.var]).is_none();
            return inner.iter().all(ragged).then_some(Pace::Ragged);
        }
        match self.innermost_width(counted, live) {
            Ok(Some(_)) => Some(Pace::Vector),
            Err(Obstacle::OrderedSum(_) | Obstacle::Carried(_)) if self.is_recurrence(counted) => {
                Some(Pace::Latency)
            }
            _ => None,
        }
    }

    fn fused(
        &mut self,
        first: &Stmt,
        between: &[Stmt],
        second: &Stmt,
        live: &Live,
    ) -> Option<Block> {
        let (a, b) = (first.as_counted()?, second.as_counted()?);
        let same = |x: &Expr, y: &Expr| Modular::same(self.pass.program, x, y);
        let usable = |it: &Counted| {
            it.schedule == Schedule::Sequential
                && it.direction().is_some()
                && self.plain(it).is_ok()
        };
        if !(same(&a.start, &b.start) && same(&a.limit, &b.limit) && a.step == b.step)
            || size(&a.body) + size(&b.body) > SIZE_LIMIT
            || !(usable(a) && usable(b))
            || has_checks(&a.body) && has_checks(&b.body)
        {
            return None;
        }
        let (first, second) = (std::slice::from_ref(first), std::slice::from_ref(second));
        let (mut before, mut after) = (Vec::new(), Vec::new());
        for stmt in between.chunks(1) {
            if commute(stmt, first) && commute(stmt, &after) {
                before.extend_from_slice(stmt);
            } else {
                commute(stmt, second).then(|| after.extend_from_slice(stmt))?;
            }
        }
        let mut rest = b.body.clone();
        if a.var != b.var {
            if mentioned_vars(&rest).contains(&a.var) || mentioned_vars(&a.body).contains(&b.var) {
                return None;
            }
            substitution(b.var, &self.pass.program.load(a.var)).block(&mut rest);
            after.insert(0, Stmt::set(b.var, self.pass.program.load(a.var)));
        }
        let both = a.with_body([&a.body[..], &rest].concat());
        let live_after = self.liveness.before(&after, live.clone());

        // A variable may serve both loops if each round of each starts it afresh.
        let afresh =
            &self.round_locals(&a.body, &Live::new()) & &self.round_locals(&rest, &live_after);
        let disturbs = |writer: &[Stmt], reader: &[Stmt]| {
            !(&assigned_vars(writer) & &mentioned_vars(reader)).is_subset(&afresh)
        };
        let mut setting = self.setting(&both);
        setting.variant.extend(assigned_vars(between).into_iter().chain([b.var]));
        let ends = [&a.start, &a.limit, &b.start, &b.limit];
        let fixed = |end: &&Expr| {
            self.pass.program.is_speculable(end)
                && !end.mentions(|var| setting.variant.contains(&var))
        };
        if disturbs(&a.body, &rest) || disturbs(&rest, &a.body) || !ends.iter().all(fixed) {
            return None;
        }
        let setting = self.setting(&both);
        let [early, late] = [&a.body, &rest].map(|body| setting.references(&[&both], body));
        if setting.conflict(&late, &early, &rounds_apart(&both, 1)).is_some() {
            return None;
        }
        let live_between = self.liveness.before(&[between, second].concat(), live.clone());
        let paces = [self.pace(a, &live_between)?, self.pace(b, live)?];
        if !self.fusion_pays(&setting, paces, [a, b], &both, &live_after) {
            return None;
        }
        [a, b].into_iter().for_each(|it| self.remark(it, Remark::Fused));
        Some([before, vec![both.into_stmt()], after].concat())
    }

    fn fusion_pays(
        &self,
        setting: &Setting<'_>,
        paces: [Pace; 2],
        [a, b]: [&Counted; 2],
        both: &Counted,
        live: &Live,
    ) -> bool {
        let shares = !mentioned_arrays(&a.body).is_disjoint(&mentioned_arrays(&b.body));
        let load = |it: &Counted| work(&it.body) + elements(&it.body).len();
        mentioned_arrays(&both.body).len() <= ARRAY_LIMIT
            && match paces {
                [Pace::Latency, Pace::Latency] => true,
                [Pace::Vector, Pace::Latency] | [Pace::Latency, Pace::Vector] => {
                    shares && load(both) <= IDLE_SLOTS
                }
                // Threads gain more from the first loop than the sum would.
                [Pace::Ragged, Pace::Latency] => self.options.parallel.is_none(),
                [Pace::Vector, Pace::Vector] => {
                    // A vector cannot be loaded quickly from two that have just been stored.
                    let (stores, loads): (Vec<_>, Vec<_>) =
                        setting.references(&[both], &both.body).into_iter().partition(|r| r.writes);
                    shares
                        && setting.conflict(&stores, &loads, &rounds_apart(both, 1)).is_none()
                        && matches!(self.innermost_width(both, live), Ok(Some(_)))
                }
                _ => false,
            }
    }
}
