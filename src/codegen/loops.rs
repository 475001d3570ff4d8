//! Loops whose rounds run one after the other.

use inkwell::IntPredicate::{NE, SGE, SGT, SLE, SLT, UGE, ULT};
use inkwell::basic_block::BasicBlock;
use inkwell::values::{InstructionOpcode as Opcode, InstructionValue};

use super::function::Function;
use super::instructions::Value;
use super::raw;
use crate::abi::Operation;
use crate::ir::provenance::Role;
use crate::ir::*;

const VECTORIZED: &str = "llvm.loop.isvectorized";

/// The start, step and limit of a counted loop.
pub type Range<'ctx> = [Value<'ctx>; 3];

impl<'ctx> Function<'_, 'ctx> {
    pub fn loop_blocks<const N: usize>(
        &self,
        name: &str,
        parts: [&str; N],
    ) -> [BasicBlock<'ctx>; N] {
        parts.map(|part| self.emit.block(&format!("for.{name}.{part}")))
    }

    pub fn repeat(&mut self, repeat: &While) {
        let label = repeat.site.and_then(|site| self.program.sites[site].label());
        let [head, body, end] = ["head", "body", "end"]
            .map(|part| self.emit.block(&format!("{}.{part}", label.unwrap_or("while"))));
        self.emit.fall_into(head);
        self.region(&repeat.head, Vec::new());
        let condition = self.expr(&repeat.condition);
        self.emit.branch(condition, body, end);
        self.emit.resume(body);
        self.region(&repeat.body, Vec::new());
        let condition = [Stmt::Eval(repeat.condition.clone())];
        self.advise(self.emit.goto(head), &[&repeat.head, &condition, &repeat.body]);
        self.emit.resume(end);
    }

    /// Whether `value` has not passed `limit`, in the direction of `step`.
    fn within(&self, [value, step, limit]: Range<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        match raw::constant(step) {
            Some(1..) => e.compare(SLE, value, limit),
            Some(..=-1) => e.compare(SGE, value, limit),
            _ => {
                let passed = |direction| {
                    e.and(e.compare(direction, step, e.int(0)), e.compare(direction, value, limit))
                };
                e.not(e.or(passed(SGT), passed(SLT)))
            }
        }
    }

    pub fn step_until(&mut self, it: &StepUntil) {
        let Target { place, check, .. } = &it.variable;
        let [test, body, end] =
            self.loop_blocks(&self.program.sites[it.site].name, ["test", "body", "end"]);
        let variable = self.locate(place, *check);
        let start = self.expr(&it.start);
        self.store(&variable, start, Type::Integer, *check);
        let theta = self.emit.slot(self.emit.i64(), "step");
        let first_step = self.expr(&it.step);
        self.emit.store(first_step, theta);

        self.emit.fall_into(test);
        let (value, limit) = (self.load(place), self.expr(&it.limit));
        let step = if it.step.is_constant() {
            first_step
        } else {
            self.emit.load(self.emit.i64(), theta, "step")
        };
        self.emit.branch(self.within([value, step, limit]), body, end);

        self.emit.resume(body);
        self.region(&it.body, Vec::new());
        let step = self.expr(&it.step);
        self.emit.store(step, theta);
        let variable = self.locate(place, *check);
        let value = self.load(place);
        let next = self.emit.add(value, step);
        self.store(&variable, next, Type::Integer, *check);
        let e = &self.emit;
        let overflowed = e.compare(NE, e.compare(SLT, next, value), e.compare(SLT, step, e.int(0)));
        if self.checks_all() {
            self.check_integers(overflowed, it.site, Operation::Step, [value, step]);
        }
        let heading = [place.clone().read(Type::Integer), it.step.clone(), it.limit.clone()];
        self.advise(e.branch(overflowed, end, test), &[&it.body, &heading.map(Stmt::Eval)]);
        e.resume(end);
    }

    /// The distance to the limit and the length of a step, unsigned, of a loop that has a round.
    fn magnitudes(&self, [start, step, limit]: Range<'ctx>) -> [Value<'ctx>; 2] {
        let e = &self.emit;
        let backwards = [e.sub(start, limit), e.sub(e.int(0), step)];
        match raw::constant(step) {
            Some(..0) => backwards,
            Some(_) => [e.sub(limit, start), step],
            None => {
                let down = e.compare(SLT, step, e.int(0));
                [
                    e.select(down, backwards[0], e.sub(limit, start)),
                    e.select(down, backwards[1], step),
                ]
            }
        }
    }

    /// The number of rounds of a loop that has one, and whose step is not zero.
    pub fn rounds(&self, it: &Counted, range: Range<'ctx>) -> Value<'ctx> {
        let [distance, stride] = self.magnitudes(range);
        let operands = [self.emit.op(Opcode::UDiv, distance, stride), self.emit.int(1)];
        // A loop over all the integers has one round too many to count, and only a fault ends it.
        match has_checks(&it.body) {
            true => self.apply("llvm.uadd.sat", &operands),
            false => self.emit.add(operands[0], operands[1]),
        }
    }

    /// Keeps LLVM from vectorizing or unrolling the loop that `latch` closes.
    pub fn leave_alone(&self, latch: InstructionValue<'ctx>) {
        let context = self.unit.context;
        let option =
            |name: &str| context.metadata_node(&[context.metadata_string(name).into()]).into();
        let vectorized = [context.metadata_string(VECTORIZED).into(), self.emit.int32(1).into()];
        let options =
            [option("llvm.loop.unroll.disable"), context.metadata_node(&vectorized).into()];
        self.emit.annotate(latch, "llvm.loop", raw::distinct(context, &options));
    }

    /// Says whether the loop that `latch` closes must stay scalar, and ensures that. Its metadata
    /// would not, as LLVM may drop it; but it lets a remark tell why.
    fn bar_if_misleading(&self, latch: InstructionValue<'ctx>, body: &[&[Stmt]]) -> bool {
        let bars = self.unit.optimizing() && self.group.is_none() && self.misleads_vectorizer(body);
        if let Some(block) = latch.get_parent().filter(|_| bars) {
            self.emit.detour(block, || self.bar_vectorizer());
        }
        bars
    }

    /// Tells LLVM what to do with the loop that `latch` closes.
    ///
    /// Unrolling by a count that is known only at run time gains nothing on processors that run out
    /// of order, and is a good part of the time to compile.
    fn advise(&self, latch: InstructionValue<'ctx>, body: &[&[Stmt]]) {
        if !self.unit.optimizing() {
            return;
        }
        let context = self.unit.context;
        let scalar = self.bar_if_misleading(latch, body).then(|| {
            let key = context.metadata_string("llvm.loop.vectorize.enable");
            context.metadata_node(&[key.into(), self.emit.truth(false).into()])
        });
        let setting = context
            .metadata_node(&[context.metadata_string("llvm.loop.unroll.runtime.disable").into()]);
        let options: Vec<_> = self
            .loop_location()
            .into_iter()
            .chain([setting])
            .chain(scalar)
            .map(Into::into)
            .collect();
        self.emit.annotate(latch, "llvm.loop", raw::distinct(context, &options));
    }

    /// The test of a loop that was made of jumps.
    fn passes(&self, range: Range<'ctx>, strict: bool) -> Value<'ctx> {
        let within = self.within(range);
        if strict {
            self.emit.and(within, self.emit.compare(NE, range[0], range[2]))
        } else {
            within
        }
    }

    pub fn counted(&mut self, it: &Counted) {
        let range = [&it.start, &it.step, &it.limit].map(|part| self.expr(part));
        let name = &self.program.vars[it.var].name;
        let [first, end] = self.loop_blocks(name, ["first", "end"]);
        self.write_var(it.var, range[0]);
        let entered = match it.test {
            Test::Exact => self.within(range),
            Test::Top { strict } => self.passes(range, strict),
            Test::Bottom { .. } => self.emit.truth(true),
        };
        self.emit.branch(entered, first, end);
        self.emit.resume(first);
        match it.schedule {
            Schedule::Vector { lanes, fewest: 0 | 1 } => self.vector_loop(it, range, lanes),
            Schedule::Vector { lanes, .. } if self.has_scalar_ends(it) => {
                self.vector_loop_with_scalar_ends(it, range, lanes)
            }
            Schedule::Vector { lanes, fewest } => {
                let few =
                    self.emit.compare(ULT, self.rounds(it, range), self.emit.int(fewest.into()));
                self.either(few, "few.rounds", |this, few| match few {
                    true => this.scalar_loop(it, range),
                    false => this.vector_loop(it, range, lanes),
                });
            }
            Schedule::Sequential | Schedule::Cold => self.scalar_loop(it, range),
        }
        self.emit.fall_into(end);
    }

    /// The rounds of a loop that has at least one.
    pub fn scalar_loop(&mut self, it: &Counted, range: Range<'ctx>) {
        match it.schedule {
            Schedule::Vector { .. } => {
                self.as_part(Role::Remainder, |this| this.rounds_in_order(it, range))
            }
            _ => self.rounds_in_order(it, range),
        }
    }

    fn rounds_in_order(&mut self, it: &Counted, range: Range<'ctx>) {
        let [_, step, limit] = range;
        let name = &self.program.vars[it.var].name;
        // Counting down the distance needs no division, and with a step of zero it never ends.
        let unit = raw::constant(step).filter(|step| step.unsigned_abs() == 1);
        let countdown = (it.test == Test::Exact && unit.is_none()).then(|| {
            let [distance, stride] = self.magnitudes(range);
            let slot = self.emit.slot(self.emit.i64(), "distance");
            self.emit.store(distance, slot);
            (slot, stride)
        });
        let [body, next, last] = self.loop_blocks(name, ["body", "next", "last"]);
        self.emit.fall_into(body);
        self.region(&it.body, Vec::new());
        let value = self.read_var(it.var);
        let e = &self.emit;
        let again = match (it.test, countdown) {
            (Test::Bottom { strict, before_step: true }, _) => {
                self.passes([value, step, limit], strict)
            }
            (Test::Top { strict } | Test::Bottom { strict, .. }, _) => {
                self.passes([e.add(value, step), step, limit], strict)
            }
            (Test::Exact, None) => e.compare(if unit == Some(1) { SLT } else { SGT }, value, limit),
            (Test::Exact, Some((slot, stride))) => {
                let distance = e.load(e.i64(), slot, "distance");
                e.store(e.sub(distance, stride), slot);
                e.compare(UGE, distance, stride)
            }
        };
        e.branch(again, next, last);

        e.resume(next);
        let exact = it.test == Test::Exact;
        let following = if exact { e.exact(Opcode::Add, value, step) } else { e.add(value, step) };
        following.set_name(&format!("{name}.next"));
        self.write_var(it.var, following);
        let latch = self.emit.goto(body);
        match it.schedule {
            Schedule::Sequential => self.advise(latch, &[&it.body]),
            _ => {
                self.bar_if_misleading(latch, &[&it.body]);
                self.leave_alone(latch)
            }
        }
        self.emit.resume(last);
        let past = self.emit.add(if exact && unit.is_some() { limit } else { value }, step);
        self.write_var(it.var, past);
    }
}
