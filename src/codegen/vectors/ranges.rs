//! Cuts the range of a vector loop into whole groups, and the rounds before and after them.

use inkwell::IntPredicate::{EQ, NE, UGE, ULT};
use inkwell::values::InstructionOpcode as Opcode;

use crate::analysis::lanes::Spread;
use crate::codegen::function::Function;
use crate::codegen::instructions::Value;
use crate::codegen::loops::Range;
use crate::ir::provenance::Role;
use crate::ir::*;

/// How many groups repay aligning: by one more group, and by scalar rounds.
const GROUPS_TO_ALIGN: i64 = 5;
const GROUPS_TO_ALIGN_BY_SCALARS: i64 = 16;

impl<'ctx> Function<'_, 'ctx> {
    /// The rounds of a loop that has at least one. Whole groups do most of them. A group with idle
    /// lanes does the last few and, to align a long loop's stores, the first few.
    pub fn vector_loop(&mut self, it: &Counted, range: Range<'ctx>, width: u32) {
        let [start, step, limit] = range;
        let rounds = self.rounds(it, range);
        let past = self.emit.add(start, self.emit.op(Opcode::Mul, rounds, step));
        let left = self.align(it, rounds, width, GROUPS_TO_ALIGN, |this, excess| {
            this.as_part(Role::Remainder, |this| this.leading_group(it, excess))
        });
        let rest = self.whole_groups(it, left);
        self.as_part(Role::Remainder, |this| this.partial_group(it, rest));
        let group = self.group.take().expect("inside a vector loop");
        self.close_group(&group);
        self.write_var(it.var, past);
        if let Some(retreat) = group.retreat {
            let end = self.emit.block("lanes.end");
            self.emit.goto(end);
            self.emit.resume(retreat.to);
            self.close_group(&group);
            let reached = self.read_var(it.var);
            self.scalar_loop(it, [reached, step, limit]);
            self.emit.fall_into(end);
        }
    }

    /// Whether a few rounds of the loop are quicker one by one than as a group with idle lanes.
    pub fn has_scalar_ends(&self, it: &Counted) -> bool {
        let stores =
            |stmt: &Stmt| matches!(stmt, Stmt::Assign(Target { place: Place::Element(_), .. }, _));
        !self.layout.target.vectors.quick_masks
            && any_stmt(&it.body, stores)
            && !any_stmt(&it.body, Stmt::is_loop)
    }

    /// Like `vector_loop`, but scalar code does the first few rounds and the last few.
    pub fn vector_loop_with_scalar_ends(&mut self, it: &Counted, range: Range<'ctx>, width: u32) {
        let [_, step, limit] = range;
        let rounds = self.rounds(it, range);
        let left = self.align(it, rounds, width, GROUPS_TO_ALIGN_BY_SCALARS, |this, excess| {
            let (group, e) = (this.group.take(), &this.emit);
            let lead = e.sub(e.int(this.layout.target.vectors.lanes.into()), excess);
            let last = e.add(range[0], e.op(Opcode::Mul, e.sub(lead, e.int(1)), step));
            this.scalar_loop(it, [range[0], step, last]);
            this.group = group;
            lead
        });
        let last_few = self.whole_groups(it, left);
        let [rest, done] = self.loop_blocks(&self.program.vars[it.var].name, ["rest", "done"]);
        let group = self.group.take().expect("inside a vector loop");
        self.close_group(&group);
        self.emit.branch(self.emit.compare(EQ, last_few, self.emit.int(0)), done, rest);
        self.emit.resume(rest);
        let reached = self.read_var(it.var);
        self.scalar_loop(it, [reached, step, limit]);
        self.emit.fall_into(done);
    }

    /// Opens the group. If the loop has at least `groups` of them and its first store lies some
    /// elements past an aligned place, `run` gets their number, does rounds up to another aligned
    /// place, and says how many. Gives the rounds that are left.
    fn align(
        &mut self,
        it: &Counted,
        rounds: Value<'ctx>,
        width: u32,
        groups: i64,
        run: impl Fn(&mut Self, Value<'ctx>) -> Value<'ctx>,
    ) -> Value<'ctx> {
        self.group = Some(self.open_group(it, width));
        let Some(element) = self.store_to_align(it) else { return rounds };
        let (excess, e) = (self.misalignment(element), &self.emit);
        let long = e.compare(UGE, rounds, e.int(groups * i64::from(width)));
        let pays = e.and(long, e.compare(NE, excess, e.int(0)));
        let arms = self.either(pays, "align", |this, pays| match pays {
            true => {
                let lead = run(this, excess);
                this.emit.sub(rounds, lead)
            }
            false => rounds,
        });
        self.emit.phi(&arms, "rounds")
    }

    /// Runs as many of `rounds` as fill groups, and gives the number of the others.
    fn whole_groups(&mut self, it: &Counted, rounds: Value<'ctx>) -> Value<'ctx> {
        let [groups, tail] = self.loop_blocks(&self.program.vars[it.var].name, ["vector", "tail"]);
        let first = self.first_lane(|this| this.read_var(it.var));
        let e = &self.emit;
        let full = e.int(self.lanes().into());
        let rest = e.op(Opcode::URem, rounds, full);
        let end = e.add(first, e.op(Opcode::Mul, e.sub(rounds, rest), e.int(self.group().step)));
        e.branch(e.compare(ULT, rounds, full), tail, groups);
        e.resume(groups);
        self.as_part(Role::Vector(self.lanes()), |this| {
            let reached = this.run_group(it, full);
            this.leave_alone(this.emit.branch(this.emit.compare(NE, reached, end), groups, tail));
        });
        self.emit.resume(tail);
        rest
    }

    /// Runs a group whose first `idle` lanes lie before the range, and gives the number of the others.
    /// With the idle lanes last, the next group's loads would overlap its store, and wait for it.
    fn leading_group(&mut self, it: &Counted, idle: Value<'ctx>) -> Value<'ctx> {
        let start = self.first_lane(|this| this.read_var(it.var));
        let e = &self.emit;
        let full = e.int(self.lanes().into());
        let mask = e.compare(UGE, e.ramp(1, self.lanes()), idle);
        let first = e.sub(start, e.op(Opcode::Mul, idle, e.int(self.group().step)));
        self.write_var(it.var, first);
        self.group_mut().mask = Some(mask);
        self.run_group(it, full);
        self.group_mut().mask = None;
        self.emit.sub(full, idle)
    }

    /// Runs fewer rounds than there are lanes, perhaps none.
    fn partial_group(&mut self, it: &Counted, count: Value<'ctx>) {
        let [partial, done] =
            self.loop_blocks(&self.program.vars[it.var].name, ["partial", "done"]);
        let e = &self.emit;
        e.branch(e.compare(EQ, count, e.int(0)), done, partial);
        e.resume(partial);
        self.group_mut().mask =
            Some(self.emit.compare(ULT, self.emit.ramp(1, self.lanes()), count));
        self.run_group(it, count);
        self.group_mut().mask = None;
        self.emit.fall_into(done);
    }

    /// A store of a light innermost loop, whose place is known before the loop starts.
    fn store_to_align<'s>(&self, it: &'s Counted) -> Option<&'s Element> {
        let assigned = assigned_vars(&it.body);
        let settled =
            |e: &Expr| self.program.is_speculable(e) && !e.mentions(|var| assigned.contains(&var));
        let stored = it.body.iter().find_map(|stmt| match stmt {
            Stmt::Assign(Target { place: Place::Element(element), .. }, value)
                if value.ty == Type::Real =>
            {
                let ascends = self.group().facts.spread_of(element) == Spread::Ascending;
                (ascends && element.subscripts.iter().all(settled)).then_some(element)
            }
            _ => None,
        });
        // Where a round has much to compute, alignment does not show.
        let light = matches!(it.schedule, Schedule::Vector { fewest: 2.., .. });
        stored.filter(|_| light && !any_stmt(&it.body, Stmt::is_loop))
    }

    /// How many places the element lies past the start of a vector's worth of aligned memory.
    fn misalignment(&mut self, element: &Element) -> Value<'ctx> {
        let address = self.first_lane(|this| this.scalar_element(element));
        let (e, lanes) = (&self.emit, i64::from(self.layout.target.vectors.lanes));
        let index = e.op(Opcode::LShr, e.cast(Opcode::PtrToInt, address.into(), e.i64()), e.int(3));
        e.and(index, e.int(lanes - 1))
    }
}
