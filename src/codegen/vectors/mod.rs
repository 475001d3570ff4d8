//! Loops whose rounds run side by side, as the lanes of vectors.
//!
//! The optimizer has shown that a group of rounds may run statement by statement. Inner loops run
//! once for the whole group, a condition that differs between lanes becomes a mask, and so does the
//! end of the range.
//!
//! A failed check only notes its values, and the group runs on. At its end the fault of the earliest
//! round is raised: the one that running the rounds in order would have met.

mod extremes;
mod iterations;
mod memory;
mod ranges;
mod records;
mod sums;

use std::collections::BTreeMap;

use inkwell::IntPredicate::{NE, ULT};
use inkwell::types::BasicTypeEnum;
use inkwell::values::InstructionOpcode as Opcode;

use super::faults::Report;
use super::function::Function;
use super::instructions::{Pointer, Value, built, lanes_of, result, widen};
use crate::analysis::lanes::Lanes;
use crate::ir::*;
use crate::options::Math;

/// The largest branch that runs without asking whether any lane takes it.
const SLIGHT: usize = 24;

pub struct Group<'ctx> {
    width: u32,
    facts: Lanes,
    counter: VarId,
    step: i64,
    /// The lanes that run the present statement; none stands for all.
    mask: Option<Value<'ctx>>,
    /// While set, the counter reads as its value in the first lane.
    first_lane_only: bool,
    vectors: BTreeMap<VarId, Pointer<'ctx>>,
    /// A sum for each lane, where the order of the terms is free.
    partial_sums: BTreeMap<VarId, Pointer<'ctx>>,
    /// For the other sums: the terms of the present group, in the order of the text.
    terms: BTreeMap<VarId, Vec<Pointer<'ctx>>>,
    extremes: BTreeMap<VarId, extremes::Partial<'ctx>>,
    /// The earliest lane that has failed, and the number of the check.
    failure: [Pointer<'ctx>; 2],
    checks: Vec<Deferred<'ctx>>,
    retreat: Option<iterations::Retreat<'ctx>>,
}

struct Deferred<'ctx> {
    site: SiteId,
    report: Report,
    values: Vec<(Pointer<'ctx>, BasicTypeEnum<'ctx>)>,
}

impl<'ctx> Function<'_, 'ctx> {
    fn group(&self) -> &Group<'ctx> {
        self.group.as_ref().expect("inside a vector loop")
    }

    fn group_mut(&mut self) -> &mut Group<'ctx> {
        self.group.as_mut().expect("inside a vector loop")
    }

    pub fn lanes(&self) -> u32 {
        self.group.as_ref().map_or(1, |group| group.width)
    }

    /// How many lanes the value of `expr` has.
    pub fn lanes_for(&self, expr: &Expr) -> u32 {
        self.group
            .as_ref()
            .filter(|group| group.facts.is_varying(expr))
            .map_or(1, |group| group.width)
    }

    fn mask(&self) -> Option<Value<'ctx>> {
        self.group.as_ref().and_then(|group| group.mask)
    }

    pub fn has_idle_lanes(&self) -> bool {
        self.mask().is_some()
    }

    /// `value`, with `filler` in the idle lanes if it is a vector.
    pub fn or_if_idle(&self, value: Value<'ctx>, filler: Value<'ctx>) -> Value<'ctx> {
        match self.mask() {
            Some(mask) if lanes_of(value) > 1 => self.emit.select(mask, value, filler),
            _ => value,
        }
    }

    fn running(&self, lanes: Value<'ctx>) -> Value<'ctx> {
        self.mask().map_or(lanes, |mask| self.emit.and(mask, lanes))
    }

    fn close_group(&mut self, group: &Group<'ctx>) {
        for (&sum, &slot) in &group.partial_sums {
            let ty = widen(self.unit.value_type(self.program.vars[sum].ty), group.width);
            self.add_lanes(sum, self.emit.load(ty, slot, ""));
        }
        group.extremes.iter().for_each(|(&var, &partial)| self.close_extreme(var, partial));
    }

    fn open_group(&self, it: &Counted, width: u32) -> Group<'ctx> {
        let facts = Lanes::of(it);
        let vector = |&var: &VarId| {
            let Var { name, ty, .. } = &self.program.vars[var];
            let slot =
                self.emit.slot(widen(self.unit.value_type(*ty), width), &format!("{name}.lanes"));
            self.emit.store(self.emit.splat(self.nothing(*ty), width), slot);
            (var, slot)
        };
        let unordered = |sum: &&VarId| {
            self.program.vars[**sum].ty == Type::Integer || self.layout.options.math == Math::Fast
        };
        Group {
            width,
            counter: it.var,
            step: it.step.as_integer().expect("a constant step"),
            mask: None,
            first_lane_only: false,
            vectors: facts.varying.iter().map(vector).collect(),
            partial_sums: facts.sums.iter().filter(unordered).map(vector).collect(),
            extremes: (facts.extremes.iter())
                .map(|(&var, &op)| (var, self.open_extreme(var, op, width)))
                .collect(),
            failure: ["failed.lane", "failed.check"]
                .map(|name| self.emit.slot(self.emit.i64(), name)),
            terms: BTreeMap::new(),
            checks: Vec::new(),
            retreat: self.retreat(it),
            facts,
        }
    }

    /// The term that changes no sum. For reals that is minus zero.
    fn nothing(&self, ty: Type) -> Value<'ctx> {
        if ty == Type::Real { self.emit.real(-0.0) } else { self.unit.value_type(ty).const_zero() }
    }

    /// Runs `count` rounds, and gives the counter's next value.
    fn run_group(&mut self, it: &Counted, count: Value<'ctx>) -> Value<'ctx> {
        let [failed_lane, failed_check] = self.group().failure;
        let none = self.emit.int(self.lanes().into());
        self.emit.store(none, failed_lane);
        self.renew_patience();
        let (start, name) = (self.emit.here(), &self.program.vars[it.var].name);
        self.emit.fall_into(self.emit.block(&format!("for.{name}.group")));
        self.region(&it.body, Vec::new());
        self.add_terms(start);

        let checks = std::mem::take(&mut self.group_mut().checks);
        let e = &self.emit;
        if !checks.is_empty() {
            let failed = e.block("lane.failed");
            e.leave_if(
                e.compare(NE, e.load(e.i64(), failed_lane, ""), none),
                failed,
                "lanes.checked",
            );
            let case = |(number, check): (i64, &Deferred<'ctx>)| {
                let block = e.block("fault");
                e.detour(block, || {
                    let values: Vec<_> =
                        check.values.iter().map(|&(slot, ty)| e.load(ty, slot, "")).collect();
                    self.raise(check.site, check.report, &values);
                });
                (e.int(number).into_int_value(), block)
            };
            let cases: Vec<_> = (0..).zip(&checks).map(case).collect();
            e.detour(failed, || {
                let number = e.load(e.i64(), failed_check, "").into_int_value();
                built(e.builder.build_switch(number, cases[0].1, &cases[1..]))
            });
        }
        // After the loop, a variable has the value that the last round gave it.
        for var in self.group().vectors.keys().copied().collect::<Vec<_>>() {
            let lanes = self.read_var(var);
            self.write_var(var, self.emit.lane(lanes, self.emit.sub(count, self.emit.int(1))));
        }
        let first = self.first_lane(|this| this.read_var(it.var));
        let next = self
            .emit
            .add(first, self.emit.op(Opcode::Mul, count, self.emit.int(self.group().step)));
        next.set_name(&format!("{name}.next"));
        self.write_var(it.var, next);
        next
    }

    pub fn defer_fault(
        &mut self,
        failed: Value<'ctx>,
        site: SiteId,
        report: Report,
        values: &[Value<'ctx>],
    ) {
        let (e, group) = (&self.emit, self.group());
        let [failed_lane, failed_check] = group.failure;
        let failed = self.running(e.splat(failed, group.width));
        let [compare, note] = ["lane.fails", "lane.fails.first"].map(|name| e.block(name));
        e.leave_if(e.any(failed), compare, "checked");
        let onward = e.here();
        let lane = e.detour(compare, || {
            let bits = e.bits(failed);
            let lane = result(e.intrinsic(
                &self.unit.module,
                "llvm.cttz",
                &[bits.get_type()],
                &[bits, e.truth(true)],
            ));
            let lane = built(e.builder.build_int_cast_sign_flag(
                lane.into_int_value(),
                e.context.i64_type(),
                false,
                "lane",
            ))
            .into();
            e.branch(e.compare(ULT, lane, e.load(e.i64(), failed_lane, "")), note, onward);
            lane
        });
        let values = e.detour(note, || {
            e.store(lane, failed_lane);
            e.store(e.int(group.checks.len() as i64), failed_check);
            let keep = |&value: &Value<'ctx>| {
                let value = e.lane(value, lane);
                let slot = e.slot(value.get_type(), "failed.value");
                // Volatile, so that the hot path does not carry it in a register.
                e.store(value, slot).set_volatile(true).expect("a store");
                (slot, value.get_type())
            };
            let values = values.iter().map(keep).collect();
            e.goto(onward);
            values
        });
        self.group_mut().checks.push(Deferred { site, report, values });
    }

    fn first_lane<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.group_mut().first_lane_only, true);
        let value = emit(self);
        self.group_mut().first_lane_only = outer;
        value
    }

    /// The value of a variable that differs between lanes.
    pub fn read_lanes(&mut self, var: VarId) -> Option<Value<'ctx>> {
        let group = self.group.as_ref()?;
        let (width, step) = (group.width, group.step);
        if var == group.counter && !group.first_lane_only {
            let first = self.first_lane(|this| this.read_var(var));
            return Some(self.emit.add(first, self.emit.ramp(step, width)));
        }
        let Var { name, ty, .. } = &self.program.vars[var];
        Some(self.emit.load(
            widen(self.unit.value_type(*ty), width),
            *group.vectors.get(&var)?,
            name,
        ))
    }

    /// Emits something for the running lanes in which `condition` holds, unless there is none.
    fn under(&mut self, condition: Value<'ctx>, emit: impl FnOnce(&mut Self)) {
        let mask = self.running(condition);
        let [some, end] = ["lanes.some", "lanes.end"].map(|name| self.emit.block(name));
        self.emit.branch(self.emit.any(mask), some, end);
        self.emit.resume(some);
        let outer = self.group_mut().mask.replace(mask);
        emit(self);
        self.group_mut().mask = outer;
        self.emit.fall_into(end);
    }

    pub fn masked_branches(&mut self, condition: Value<'ctx>, then: &[Stmt], otherwise: &[Stmt]) {
        for (lanes, block) in [(condition, then), (self.emit.not(condition), otherwise)] {
            if self.is_slight(block) {
                let mask = self.running(lanes);
                let outer = self.group_mut().mask.replace(mask);
                self.statements(block);
                self.group_mut().mask = outer;
            } else {
                self.under(lanes, |this| this.statements(block));
            }
        }
    }

    /// Whether `block` is harmless with no lane running, and quicker than a test for that.
    fn is_slight(&self, block: &[Stmt]) -> bool {
        let slow = |expr: &Expr| {
            use {BinaryOp::*, UnaryOp::*};
            match expr.kind {
                ExprKind::Unary(Sqrt, ..) | ExprKind::Binary(Divide | Remainder | Power, ..) => {
                    true
                }
                ExprKind::Intrinsic(intrinsic, ..) => intrinsic.is_slow(),
                _ => false,
            }
        };
        let harmless =
            |(_, value): (VarId, &Expr)| self.program.is_speculable(value) && !value.any(slow);
        size(block) <= SLIGHT && block.iter().all(|stmt| stmt.as_set().is_some_and(harmless))
    }

    pub fn masked_choice(
        &mut self,
        condition: Value<'ctx>,
        then: &Expr,
        otherwise: &Expr,
    ) -> Value<'ctx> {
        let [then, otherwise] =
            [(condition, then), (self.emit.not(condition), otherwise)].map(|(lanes, arm)| {
                let ty = widen(self.unit.value_type(arm.ty), self.lanes());
                let slot = self.emit.slot(ty, "arm");
                self.emit.store(ty.const_zero(), slot);
                self.under(lanes, |this| {
                    let value = this.expr(arm);
                    this.emit.store(this.emit.splat(value, this.lanes()), slot);
                });
                self.emit.load(ty, slot, "")
            });
        self.emit.select(condition, then, otherwise)
    }

    pub fn assign_lanes(&mut self, place: &Place, value: &Expr) {
        let var = match place {
            Place::Element(element) => return self.store_lanes(element, value),
            Place::Var(var) => *var,
            _ => unreachable!("a vector loop assigns to variables and elements alone"),
        };
        if self.group().facts.sums.contains(&var) {
            return self.accumulate(var, value);
        } else if let Some(&partial) = self.group().extremes.get(&var) {
            return self.contend(var, partial, value);
        }
        let value = self.expr(value);
        self.name_after(value, place);
        let Some(&slot) = self.group().vectors.get(&var) else { return self.write_var(var, value) };
        let value = self.emit.splat(value, self.lanes());
        self.emit.store(self.or_if_idle(value, self.emit.load(value.get_type(), slot, "")), slot);
    }
}
