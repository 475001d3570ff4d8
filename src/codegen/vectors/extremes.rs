//! Reductions by `min` and `max` in a vector loop. Their order never matters, so each lane keeps
//! an extreme of its own.

use crate::analysis::lanes::{contenders, never_wins};
use crate::codegen::function::Function;
use crate::codegen::instructions::{Pointer, Value, lanes_of, widen};
use crate::ir::*;

/// The extreme of each lane so far.
#[derive(Clone, Copy)]
pub struct Partial<'ctx> {
    op: BinaryOp,
    slot: Pointer<'ctx>,
    width: u32,
}

impl<'ctx> Function<'_, 'ctx> {
    fn loser(&self, op: BinaryOp, ty: Type) -> Value<'ctx> {
        let loser = never_wins(op, ty);
        match loser.as_integer() {
            Some(integer) => self.emit.int(integer),
            None => self.emit.real(loser.as_real().expect("a number")),
        }
    }

    pub(super) fn open_extreme(&self, var: VarId, op: BinaryOp, width: u32) -> Partial<'ctx> {
        let Var { name, ty, .. } = &self.program.vars[var];
        let start = self.emit.splat(self.loser(op, *ty), width);
        let slot = self.emit.slot(start.get_type(), &format!("{name}.lanes"));
        self.emit.store(start, slot);
        Partial { op, slot, width }
    }

    pub(super) fn contend(&mut self, var: VarId, partial: Partial<'ctx>, value: &Expr) {
        let Partial { op, slot, width } = partial;
        for contender in contenders(var, value).into_iter().flat_map(|(_, all)| all) {
            let lanes = self.expr(contender);
            let lanes = self.or_if_idle(self.emit.splat(lanes, width), self.loser(op, value.ty));
            let so_far = self.emit.load(lanes.get_type(), slot, "");
            self.emit.store(self.extreme(op, value.ty, so_far, lanes), slot);
        }
    }

    pub(super) fn close_extreme(&mut self, var: VarId, Partial { op, slot, width }: Partial<'ctx>) {
        let (before, ty) = (self.read_var(var), self.program.vars[var].ty);
        let e = &self.emit;
        let mut lanes = e.load(widen(before.get_type(), width), slot, "");
        while lanes_of(lanes) > 2 {
            let count = lanes_of(lanes);
            let [low, high] = [0..count.div_ceil(2), count / 2..count];
            lanes =
                self.extreme(op, ty, e.shuffle(lanes, lanes, low), e.shuffle(lanes, lanes, high));
        }
        let last = (0..2)
            .fold(before, |so_far, at| self.extreme(op, ty, so_far, e.lane(lanes, e.int(at))));
        self.write_var(var, last);
    }
}
