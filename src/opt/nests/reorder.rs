//! Interchange, and the distribution that makes it possible.
//!
//! A *band* is a run of loops with nothing between them, whose ranges do not depend on one another.
//! Two orders are sought. Where a band updates an element over and over, as a matrix product does,
//! the loop along its row goes outermost and the loop that accumulates innermost: the first is then
//! vectorized, so that a panel of the other operand stays in the cache, and the loop between is
//! jammed into a register tile. Otherwise the loop that walks along rows goes innermost.

use super::Nests;
use super::shape::{elements, innermost_loops};
use crate::analysis::dependences::{rounds_apart, rounds_within, same_round};
use crate::analysis::lanes::{Spread, walk};
use crate::analysis::liveness::Live;
use crate::ir::*;
use crate::opt::checks::Chill;

/// The loops of a band, outermost first and without their bodies, and the body of the last.
struct Band {
    loops: Vec<Counted>,
    body: Block,
}

impl Band {
    fn nest(&self, order: &[usize]) -> Counted {
        let wrap =
            |body: Block, &level: &usize| vec![self.loops[level].with_body(body).into_stmt()];
        self.loops[order[0]].with_body(order[1..].iter().rev().fold(self.body.clone(), wrap))
    }

    /// The order that suits the memory, where it is not the present one.
    fn best_order(&self) -> Option<Vec<usize>> {
        let levels = 0..self.loops.len();
        let inner = innermost_loops(&self.body);
        let hot: Vec<_> = if inner.is_empty() {
            elements(&self.body)
        } else {
            inner.iter().flat_map(|it| elements(&it.body)).collect()
        };
        let spread = |element: &Element, level: usize| walk(element, self.loops[level].var);
        let strays = |level: usize| {
            hot.iter().filter(|(element, _)| spread(element, level) == Spread::Scattered).count()
        };
        let runs =
            |level: usize| hot.iter().any(|(element, _)| spread(element, level).is_contiguous());
        let row =
            levels.clone().rev().filter(|&level| runs(level)).min_by_key(|&level| strays(level))?;

        let along_row = |writes: bool| {
            hot.iter()
                .filter(move |(element, w)| *w == writes && spread(element, row).is_contiguous())
        };
        let holds_still = |level: usize, writes| {
            level != row
                && along_row(writes).any(|(element, _)| spread(element, level) == Spread::Same)
        };
        let sum = levels.clone().rev().find(|&level| holds_still(level, true));
        let tile =
            levels.clone().rev().find(|&level| Some(level) != sum && holds_still(level, false));
        let last: Vec<usize> = match (tile, sum) {
            (Some(tile), _) if strays(row) == 0 && !inner.is_empty() => vec![row, tile],
            (Some(tile), Some(sum)) if strays(row) == 0 => vec![row, tile, sum],
            _ if strays(row) < strays(levels.end - 1) => vec![row],
            _ => return None,
        };
        let order: Vec<usize> = levels
            .clone()
            .filter(|level| !last.contains(level))
            .chain(last.iter().copied())
            .collect();
        // A loop that takes no part, as one over time steps, is left for the level below.
        (last.contains(&0) && !order.is_sorted() || order[0] != 0).then_some(order)
    }
}

impl Nests<'_, '_> {
    /// Reorders the nest, splitting off the statements around its main inner loop if need be.
    pub(super) fn reorder(&mut self, counted: &Counted, live: &Live) -> Option<Block> {
        if let Some(nest) = self.interchange(counted, live) {
            return Some(nest);
        }
        let mut inner = counted
            .body
            .iter()
            .enumerate()
            .filter(|(_, stmt)| stmt.is_loop() && counted.body.len() > 1);
        inner.find_map(|(position, _)| self.distribute(counted, position, live))
    }

    fn distribute(&mut self, counted: &Counted, position: usize, live: &Live) -> Option<Block> {
        let body = &counted.body;
        let parts = [&body[..position], &body[position..=position], &body[position + 1..]];
        let setting = self.setting(counted);
        let locals = self.round_locals(body, live);
        let own_variables = |part: &&[Stmt]| {
            self.exposed(part).is_disjoint(&locals) && (assigned_vars(part).is_subset(&locals))
        };
        // A variable seen afterwards must get its value from the last part that assigns it.
        let settled =
            |part: &&[Stmt]| assigned_vars(part).is_subset(&self.round_locals(part, live));
        let fixed = [&counted.start, &counted.limit]
            .into_iter()
            .all(|end| setting.linear(end, &[]).is_some());
        let faulting = parts.iter().filter(|part| has_checks(part)).count();
        if !fixed || faulting > 1 || !parts.iter().all(own_variables) || !parts.iter().all(settled)
        {
            return None;
        }
        let [first, main, last] = parts.map(|part| counted.with_body(part.to_vec()));
        self.band(&main, live).best_order()?;
        let [a, b, c] = parts.map(|part| setting.references(&[counted], part));
        let reversed =
            |late, early| setting.conflict(late, early, &rounds_apart(counted, 1)).is_some();
        if reversed(&b, &a) || reversed(&c, &a) || reversed(&c, &b) {
            return None;
        }
        let main = self.interchange(&main, live)?;
        self.remark(counted, Remark::Distributed);
        let [first, last] = [first, last].map(|part| {
            if part.body.is_empty() { Vec::new() } else { self.nest(part, live, true) }
        });
        Some([first, main, last].concat())
    }

    /// The band that starts at `counted`.
    fn band(&self, counted: &Counted, live: &Live) -> Band {
        let setting = self.setting(counted);
        let fixed = |it: &Counted| {
            [&it.start, &it.limit].into_iter().all(|end| {
                setting.linear(end, &[]).is_some()
                    && !end.mentions(|var| setting.variant.contains(&var))
            })
        };
        let mut band =
            Band { loops: vec![counted.with_body(Vec::new())], body: counted.body.clone() };
        let locals = self.round_locals(&counted.body, live);
        while let Some((Stmt::Counted(inner), leading)) = band.body.split_last()
            && fixed(counted)
            && fixed(inner)
            && leading.iter().all(|stmt| {
                self.may_sink(stmt, leading, inner, |var| {
                    locals.contains(&var) && !live.contains(&var)
                })
            })
        {
            band.loops.push(inner.with_body(Vec::new()));
            band.body = [leading, &inner.body].concat();
        }
        band
    }

    /// Whether `stmt`, one of those that lead up to `inner`, may be repeated in each of its rounds.
    fn may_sink(
        &self,
        stmt: &Stmt,
        leading: &[Stmt],
        inner: &Counted,
        is_temporary: impl Fn(VarId) -> bool,
    ) -> bool {
        let Some((var, value)) = stmt.as_set() else { return false };
        let setting = self.setting(inner);
        let repeated = setting.references(&[], std::slice::from_ref(stmt));
        let carried =
            |read| assigned_vars(leading).contains(&read) && self.exposed(leading).contains(&read);
        is_temporary(var)
            && self.pass.program.is_pure(value)
            && super::shape::work(std::slice::from_ref(stmt)) <= 1
            && !setting.variant.contains(&var)
            && !value.mentions(|read| setting.variant.contains(&read) || carried(read))
            && {
                let mut setting = setting;
                setting.variant.extend(assigned_vars(leading));
                setting
                    .conflict(&repeated, &setting.references(&[inner], &inner.body), &[])
                    .is_none()
            }
    }

    fn interchange(&mut self, counted: &Counted, live: &Live) -> Option<Block> {
        let band = self.band(counted, live);
        let order = band.best_order()?;
        let assigned = assigned_vars(&band.body);
        if has_checks(&band.body)
            || assigned != self.round_locals(&band.body, live)
            || !self.keeps_dependences(counted, &band, &order)
        {
            return None;
        }
        let nest = band.nest(&order);
        order
            .iter()
            .enumerate()
            .filter(|(place, level)| place != *level)
            .for_each(|(_, &level)| self.remark(&band.loops[level], Remark::Interchanged));
        let reordered = self.nest(nest, live, false);
        if !band.loops.iter().any(|it| live.contains(&it.var)) {
            return Some(reordered);
        }
        // The counters end as they did only if no loop is empty.
        let entered = band
            .loops
            .iter()
            .map(Counted::entry_test)
            .reduce(|a, b| Expr::binary(BinaryOp::And, a, b))?;
        let mut original = vec![counted.clone().into_stmt()];
        Chill.block(&mut original);
        Some(vec![Stmt::If(entered, reordered, original)])
    }

    /// Whether no two rounds that touch one element would change places.
    fn keeps_dependences(&self, counted: &Counted, band: &Band, order: &[usize]) -> bool {
        let setting = self.setting(counted);
        let references = setting.references(&band.loops.iter().collect::<Vec<_>>(), &band.body);
        let equal = |levels: &[usize]| {
            levels.iter().flat_map(|&level| same_round(&band.loops[level])).collect::<Vec<_>>()
        };
        let present: Vec<usize> = (0..order.len()).collect();
        // The rounds first differ at one level in the present order, and at another in the new one.
        present.iter().all(|&forward| {
            (0..order.len()).all(|place| {
                let relation = [
                    equal(&present[..forward]),
                    rounds_apart(&band.loops[forward], 1),
                    equal(&order[..place]),
                    rounds_within(&band.loops[order[place]], -1),
                ];
                setting.conflict(&references, &references, &relation.concat()).is_none()
            })
        })
    }
}
