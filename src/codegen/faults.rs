//! Run-time checks: a rare branch to a call that does not return.

use inkwell::values::{BasicValueEnum, InstructionOpcode as Opcode};

use super::function::Function;
use super::instructions::{Value, built};
use super::raw;
use crate::abi::Fault;
use crate::ir::*;

/// How a fault's values are to be told.
#[derive(Clone, Copy)]
pub enum Report {
    /// Up to two operands.
    Plain(Fault),
    /// Each subscript with its bounds, and then the array's rank.
    Subscript,
}

impl<'ctx> Function<'_, 'ctx> {
    /// A fault inside a prelude is told at the user's call.
    pub fn site(&self, site: SiteId) -> Value<'ctx> {
        if self.program.procs[self.proc].in_prelude {
            self.emit.load(self.emit.ptr(), self.current_site(), "site")
        } else {
            self.unit.site(site)
        }
    }

    pub fn check(
        &mut self,
        check: Check,
        failed: impl FnOnce(&Self) -> Value<'ctx>,
        fault: Fault,
        operands: &[Value<'ctx>],
    ) {
        if let Some(site) = check {
            self.fault_if(failed(self), site, Report::Plain(fault), operands.to_vec());
        }
    }

    pub fn fault_if(
        &mut self,
        failed: Value<'ctx>,
        site: SiteId,
        report: Report,
        values: Vec<Value<'ctx>>,
    ) {
        if self.group.is_some() {
            return self.defer_fault(failed, site, report, &values);
        }
        if raw::constant(failed) == Some(0) {
            return;
        }
        let name = match &self.program.sites[site].name {
            name if name.is_empty() => "fault".to_owned(),
            name => format!("{name}.fault"),
        };
        let fault = self.emit.block(&name);
        self.emit.leave_if(failed, fault, "checked");
        self.emit.detour(fault, || self.raise(site, report, &values));
    }

    /// Ends the present block.
    pub fn raise(&self, site: SiteId, report: Report, values: &[Value<'ctx>]) {
        self.at(site, || self.report(site, report, values));
    }

    fn report(&self, site: SiteId, report: Report, values: &[Value<'ctx>]) {
        let e = &self.emit;
        let mut arguments = vec![self.site(site)];
        match report {
            Report::Plain(fault) => {
                let bits = |index: usize| match values.get(index) {
                    Some(&real @ BasicValueEnum::FloatValue(_)) => {
                        e.cast(Opcode::BitCast, real, e.i64())
                    }
                    other => other.copied().unwrap_or(e.int(0)),
                };
                arguments.extend([e.int32(fault as u32), bits(0), bits(1)]);
                self.raise_by("algol_fault", &arguments);
            }
            Report::Subscript => {
                arguments.extend(values);
                let rank = values.len() / 3;
                let types: Vec<_> = arguments.iter().map(|argument| argument.get_type()).collect();
                // Gathering the values in a function of its own keeps each check to one call.
                let ty = self.unit.function_type(None, &types);
                let gather =
                    self.unit.helper(&format!("fault.subscript.{rank}"), ty, |e, given| {
                        let triples = e.spill(&given[1..=3 * rank], "subscripts").into();
                        let arguments =
                            [given[0], e.int(rank as i64), triples, given[3 * rank + 1]];
                        e.call(
                            self.unit.runtime("algol_fault_subscript", None, &arguments),
                            &arguments,
                        );
                        built(e.builder.build_unreachable());
                        self.unit.mark(e.function, &["noreturn", "cold", "noinline"]);
                    });
                e.call(gather, &arguments);
                e.unreachable();
            }
        }
    }

    /// Ends the present block with a call of one of the runtime's reporters.
    pub fn raise_by(&self, reporter: &str, arguments: &[Value<'ctx>]) {
        let function = self.unit.runtime(reporter, None, arguments);
        self.unit.mark(function, &["noreturn", "cold"]);
        self.emit.call(function, arguments);
        self.emit.unreachable();
    }
}
