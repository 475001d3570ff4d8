//! Sums in a vector loop. A real sum takes its terms round by round, and so keeps its order; an
//! integer sum, or any under `--math=fast`, has a partial sum in each lane.

use inkwell::basic_block::BasicBlock;
use inkwell::values::InstructionOpcode as Opcode;

use crate::analysis::lanes::summands;
use crate::codegen::function::Function;
use crate::codegen::instructions::{Pointer, Value, result, widen};
use crate::codegen::raw;
use crate::ir::*;

impl<'ctx> Function<'_, 'ctx> {
    pub(super) fn accumulate(&mut self, sum: VarId, value: &Expr) {
        let width = self.lanes();
        let term = |(op, term): (BinaryOp, &Expr)| {
            let mut lanes = self.expr(term);
            if op == BinaryOp::Subtract {
                lanes = self.unary(UnaryOp::Negate, value.ty, lanes, None);
            }
            self.or_if_idle(self.emit.splat(lanes, width), self.nothing(value.ty))
        };
        let terms: Vec<_> = summands(sum, value).into_iter().flatten().map(term).collect();
        let e = &self.emit;
        if let Some(&slot) = self.group().partial_sums.get(&sum) {
            let add = |a, b| {
                if value.ty == Type::Real { self.real_op(Opcode::FAdd, a, b) } else { e.add(a, b) }
            };
            let total = terms
                .iter()
                .fold(e.load(terms[0].get_type(), slot, ""), |total, &term| add(total, term));
            e.store(total, slot);
        } else {
            let keep = |term: Value<'ctx>| {
                let slot = e.slot(term.get_type(), "term");
                e.store(term, slot);
                slot
            };
            let slots: Vec<_> = terms.into_iter().map(keep).collect();
            self.group_mut().terms.entry(sum).or_default().extend(slots);
        }
    }

    /// Adds the group's terms to their sums round by round. `start` is where the group began.
    pub(super) fn add_terms(&mut self, start: BasicBlock<'ctx>) {
        let width = self.lanes();
        for (sum, slots) in std::mem::take(&mut self.group_mut().terms) {
            let before = self.read_var(sum);
            let e = &self.emit;
            let fetch = |&slot: &Pointer<'ctx>| {
                // A branch that no lane takes adds nothing.
                e.detour(start, || e.store(e.splat(self.nothing(Type::Real), width), slot));
                e.load(widen(e.f64(), width), slot, "term")
            };
            let terms: Vec<_> = slots.iter().map(fetch).collect();
            let in_order = (0..width)
                .flat_map(|lane| terms.iter().map(move |&term| e.lane(term, e.int(lane.into()))));
            let total = in_order.fold(before, |total, term| e.op(Opcode::FAdd, total, term));
            self.write_var(sum, total);
        }
    }

    /// Adds the lanes of `terms` to a variable, in any order.
    pub(super) fn add_lanes(&mut self, sum: VarId, terms: Value<'ctx>) {
        let start = self.read_var(sum);
        let reduce = |name, arguments: &[Value<'ctx>]| {
            result(self.emit.intrinsic(&self.unit.module, name, &[terms.get_type()], arguments))
        };
        let total = match self.program.vars[sum].ty {
            Type::Real => reduce("llvm.vector.reduce.fadd", &[start, terms]),
            _ => self.emit.add(start, reduce("llvm.vector.reduce.add", &[terms])),
        };
        raw::relax(total, true);
        self.write_var(sum, total);
    }
}
