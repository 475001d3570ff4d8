//! Inner loops that each lane leaves in its own time.

use inkwell::IntPredicate::EQ;
use inkwell::basic_block::BasicBlock;

use super::super::function::Function;
use super::super::instructions::Pointer;
use crate::ir::*;

/// The iterations after which a group with checks leaves the rest of the loop to scalar code. One of
/// its lanes may never finish, where the rounds in order would have ended in a fault.
const PATIENCE: i64 = 1 << 20;

/// How a group gives up.
#[derive(Clone, Copy)]
pub struct Retreat<'ctx> {
    /// The iterations that are left.
    pub patience: Pointer<'ctx>,
    pub to: BasicBlock<'ctx>,
}

impl<'ctx> Function<'_, 'ctx> {
    pub(super) fn retreat(&self, it: &Counted) -> Option<Retreat<'ctx>> {
        let iterates = any_stmt(&it.body, |stmt| matches!(stmt, Stmt::While(_)));
        (iterates && has_checks(&it.body)).then(|| Retreat {
            patience: self.emit.slot(self.emit.i64(), "patience"),
            to: self.emit.block("lanes.retreat"),
        })
    }

    pub(super) fn renew_patience(&self) {
        if let Some(retreat) = self.group().retreat {
            self.emit.store(self.emit.int(PATIENCE), retreat.patience);
        }
    }

    pub fn repeat_lanes(&mut self, repeat: &While) {
        let [head, body, end] =
            ["lanes.head", "lanes.body", "lanes.done"].map(|name| self.emit.block(name));
        let outer = self.mask();
        let all = self.running(self.emit.splat(self.emit.truth(true), self.lanes()));
        let slot = self.emit.slot(all.get_type(), "iterating");
        self.emit.store(all, slot);
        self.emit.fall_into(head);
        self.group_mut().mask = Some(self.emit.load(all.get_type(), slot, "iterating"));
        self.statements(&repeat.head);
        let condition = self.expr(&repeat.condition);
        let going = self.running(self.emit.splat(condition, self.lanes()));
        self.emit.store(going, slot);
        self.emit.branch(self.emit.any(going), body, end);

        self.emit.resume(body);
        self.group_mut().mask = Some(going);
        self.statements(&repeat.body);
        let e = &self.emit;
        if let Some(Retreat { patience, to }) = self.group().retreat {
            let left = e.sub(e.load(e.i64(), patience, "patience"), e.int(1));
            e.store(left, patience);
            e.leave_if(e.compare(EQ, left, e.int(0)), to, "patient");
        }
        self.leave_alone(e.goto(head));
        e.resume(end);
        self.group_mut().mask = outer;
    }
}
