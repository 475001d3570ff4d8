//! Chooses the loops whose rounds run as the lanes of vectors.

use super::Nests;
use super::shape::{elements, innermost_loops, work};
use crate::analysis::dependences::{Reference, rounds_apart, rounds_within};
use crate::analysis::lanes::{Lanes, Spread, walk};
use crate::analysis::liveness::Live;
use crate::ir::*;
use crate::options::Math;

/// Cycles of arithmetic that make up for gathering one element, and for one term of an ordered sum.
const GATHER_COST: usize = 5;
const ORDERED_TERM_COST: usize = 7;
/// Cycles of arithmetic in a round that keep the processor busy without help from other rounds.
const HEAVY_WORK: usize = 28;
/// This many independent vectors keep the adders busy.
const CHAINS: u32 = 4;

impl Nests<'_, '_> {
    /// Whether groups of `width` rounds may run statement by statement.
    pub(super) fn lanes_allowed(
        &self,
        counted: &Counted,
        width: u32,
        live: &Live,
    ) -> Result<Lanes, Obstacle> {
        let lanes = Lanes::of(counted);
        let (locals, exposed) =
            (self.round_locals(&counted.body, live), self.exposed(&counted.body));
        let reductions = lanes.reductions();
        // What is the same in all lanes is also left as the last round would leave it.
        let harmless = |var| {
            locals.contains(var)
                || reductions.contains(var)
                || !lanes.varying.contains(var) && !exposed.contains(var)
        };
        if let Some(&var) = assigned_vars(&counted.body).iter().find(|var| !harmless(var)) {
            return Err(Obstacle::Carried(var));
        }
        if !shares_inner_loops(&lanes, &counted.body, false) {
            return Err(Obstacle::Irregular);
        }
        let mut variable_power = false;
        for_each_expr(&counted.body, |expr| {
            if let ExprKind::Binary(BinaryOp::Power, operands, _) = &expr.kind {
                variable_power |= operands[1].as_integer().is_none() && lanes.is_varying(expr);
            }
        });
        if variable_power {
            return Err(Obstacle::Power);
        }

        let setting = self.setting(counted);
        let references = setting.references(&[counted], &counted.body);
        let later_lane =
            [rounds_apart(counted, 1), rounds_within(counted, i64::from(width) - 1)].concat();
        for early in &references {
            let overtakes = |late: &&Reference| {
                late.position <= early.position
                    || late.in_loop.is_some() && late.in_loop == early.in_loop
            };
            let late: Vec<Reference> = references.iter().filter(overtakes).cloned().collect();
            if let Some(array) = setting.conflict(std::slice::from_ref(early), &late, &later_lane) {
                return Err(Obstacle::Dependence(array));
            }
        }
        match elements(&counted.body)
            .iter()
            .find(|(element, writes)| *writes && lanes.spread_of(element) == Spread::Same)
        {
            Some((element, _)) => Err(Obstacle::Dependence(element.array)),
            None => Ok(lanes),
        }
    }

    /// The first element whose lanes cost more to gather than the arithmetic of `block` saves.
    fn costly_gather(&self, lanes: &Lanes, block: &[Stmt]) -> Option<ArrayId> {
        let scattered: Vec<_> = elements(block)
            .into_iter()
            .filter(|(element, _)| lanes.spread_of(element) == Spread::Scattered)
            .collect();
        scattered
            .first()
            .filter(|_| work(block) < GATHER_COST * scattered.len())
            .map(|(element, _)| element.array)
    }

    pub(super) fn innermost_width(
        &self,
        counted: &Counted,
        live: &Live,
    ) -> Result<Option<u32>, Obstacle> {
        let width = self.vectors.lanes;
        if !self.has_at_least(counted, width) {
            return Err(Obstacle::Short);
        }
        let lanes = self.lanes_allowed(counted, width, live)?;
        if let Some(array) = self.costly_gather(&lanes, &counted.body) {
            return Err(Obstacle::Scattered(array));
        }
        let work = work(&counted.body);
        if let Some(&sum) =
            lanes.sums.iter().find(|&&sum| self.pass.program.vars[sum].ty == Type::Real)
        {
            if self.options.math == Math::Fast {
                let wide = CHAINS * width;
                let fits = lanes.sums.len() == 1
                    && work < ORDERED_TERM_COST
                    && self.lanes_allowed(counted, wide, live).is_ok();
                return Ok(Some(if fits { wide } else { width }));
            } else if work < ORDERED_TERM_COST * lanes.sums.len() {
                return Err(Obstacle::OrderedSum(sum));
            }
        }
        // LLVM knows more about filling and integers, and about doing without masks.
        let loads_reals = elements(&counted.body)
            .iter()
            .any(|(e, writes)| !writes && self.pass.program.arrays[e.array].element == Type::Real);
        let ours = (work > 0 || loads_reals) && (self.vectors.masks || has_checks(&counted.body));
        let wide = CHAINS * width;
        let waits_for_extreme = lanes.extremes.len() == 1
            && work < ORDERED_TERM_COST
            && self.has_at_least(counted, wide)
            && self.lanes_allowed(counted, wide, live).is_ok();
        Ok(ours.then_some(if waits_for_extreme { wide } else { width }))
    }

    /// The loop with its lanes, or in stages of which one has lanes, or as it is.
    pub(super) fn vectorize_innermost(&mut self, mut counted: Counted, live: &Live) -> Block {
        match self.innermost_width(&counted, live) {
            Ok(Some(width)) => self.schedule(&mut counted, width),
            Ok(None) => {}
            Err(obstacle) => match self.stage(&counted, live) {
                Some(stages) => return stages,
                None => self.remark(&counted, Remark::NotVectorized(obstacle)),
            },
        }
        vec![counted.into_stmt()]
    }

    fn schedule(&mut self, counted: &mut Counted, width: u32) {
        // Masked stores delay the loads that follow them, which a few light rounds do not repay.
        let fewest = if work(&counted.body) < HEAVY_WORK || any_stmt(&counted.body, Stmt::is_loop) {
            self.vectors.lanes.min(6)
        } else {
            1
        };
        counted.schedule = Schedule::Vector { lanes: width, fewest };
        self.remark(counted, Remark::Vectorized(width));
    }

    /// The lanes for an outer loop, if its inner loops would do worse with lanes of their own.
    pub(super) fn outer_width(&self, counted: &Counted, live: &Live) -> Option<u32> {
        let inner = innermost_loops(&counted.body);
        let walks_columns = |inner: &Counted| {
            elements(&inner.body).iter().any(|(e, _)| walk(e, inner.var) == Spread::Scattered)
        };
        let short = |inner: &Counted| !self.has_at_least(inner, self.vectors.lanes);
        if !inner
            .iter()
            .any(|inner| walks_columns(inner) || short(inner) || self.is_recurrence(inner))
        {
            return None;
        }
        let lanes = Lanes::of(counted);
        let gathers = |inner: &&Counted| {
            elements(&inner.body).iter().any(|(e, _)| lanes.spread_of(e) == Spread::Scattered)
        };
        if inner.iter().any(gathers)
            || inner.iter().all(|inner| short(inner))
                && self.costly_gather(&lanes, &counted.body).is_some()
        {
            return None;
        }
        // Several vectors at once hide the latency of a recurrence, as far as the registers go.
        let carried = |inner: &&Counted| {
            assigned_vars(&inner.body).intersection(&self.exposed(&inner.body)).count() as u32
        };
        let held = inner.iter().map(carried).max().unwrap_or(0).max(1);
        let heavy = inner.iter().any(|inner| work(&inner.body) >= HEAVY_WORK);
        let most = if heavy { 1 } else { CHAINS.min(self.vectors.registers / 2 / held).max(1) };
        let widths = (0..=most.ilog2()).rev().map(|doublings| self.vectors.lanes << doublings);
        widths.into_iter().find(|&width| {
            self.has_at_least(counted, width) && self.lanes_allowed(counted, width, live).is_ok()
        })
    }

    pub(super) fn vectorize_outer(&mut self, counted: &mut Counted, live: &Live) -> bool {
        self.outer_width(counted, live).map(|width| self.schedule(counted, width)).is_some()
    }
}

/// Whether all lanes run the same rounds of each inner loop.
fn shares_inner_loops(lanes: &Lanes, block: &[Stmt], masked: bool) -> bool {
    block.iter().all(|stmt| {
        let (shared, masked) = match stmt {
            Stmt::Counted(inner) => {
                let uniform = !lanes.is_varying(&inner.start) && !lanes.is_varying(&inner.limit);
                (uniform && !masked && !lanes.varying.contains(&inner.var), masked)
            }
            Stmt::If(condition, ..) => (true, masked || lanes.is_varying(condition)),
            Stmt::While(_) => (true, true),
            _ => (true, masked),
        };
        shared && stmt.blocks().all(|inner| shares_inner_loops(lanes, inner, masked))
    })
}
