//! Statements that keep a record, such as a greatest value and its place. A new record is rare, so
//! all lanes are compared with the old one, and only a group that may have one goes lane by lane.

use inkwell::IntPredicate::ULT;
use inkwell::values::InstructionOpcode as Opcode;

use crate::codegen::function::Function;
use crate::codegen::instructions::Value;
use crate::ir::*;

impl<'ctx> Function<'_, 'ctx> {
    pub fn keeps_record(&self, stmt: &Stmt) -> bool {
        self.group.as_ref().is_some_and(|group| group.facts.keeps_record(stmt))
    }

    pub fn record(&mut self, stmt: &Stmt, condition: &Expr) {
        let width = self.lanes();
        let [some, next, run, onward, done, end] = ["some", "lane", "run", "onward", "done", "end"]
            .map(|name| self.emit.block(&format!("record.{name}")));
        let beaten = self.expr(condition);
        let beaten = self.running(self.emit.splat(beaten, width));
        self.emit.leave_if(self.emit.any(beaten), some, "record.stands");
        self.emit.goto(end);

        self.emit.resume(some);
        let stmt = std::slice::from_ref(stmt);
        let varying = &mentioned_vars(stmt) & &self.group().facts.varying;
        let lanes: Vec<(VarId, Value<'ctx>)> =
            varying.into_iter().map(|var| (var, self.read_var(var))).collect();
        let group = self.group.take().expect("inside a vector loop");
        let first = self.read_var(group.counter);
        let e = &self.emit;
        let slot = e.slot(e.i64(), "lane");
        e.store(e.int(0), slot);
        e.fall_into(next);
        let lane = e.load(e.i64(), slot, "lane");
        e.branch(group.mask.map_or(e.truth(true), |mask| e.lane(mask, lane)), run, onward);
        e.resume(run);
        let counter = e.add(first, e.op(Opcode::Mul, lane, e.int(group.step)));
        self.write_var(group.counter, counter);
        lanes
            .into_iter()
            .for_each(|(var, values)| self.write_var(var, self.emit.lane(values, lane)));
        self.statements(stmt);
        let e = &self.emit;
        e.fall_into(onward);
        let following = e.add(lane, e.int(1));
        e.store(following, slot);
        self.leave_alone(e.branch(e.compare(ULT, following, e.int(width.into())), next, done));
        e.resume(done);
        self.write_var(group.counter, first);
        self.emit.fall_into(end);
        self.group = Some(group);
    }
}
