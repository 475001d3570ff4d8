//! Gives a call that was not inlined a copy of its procedure, with some actuals in place.
//!
//! This serves recursive procedures: a formal that every recursive call passes on unchanged has
//! one actual throughout, so the copy needs no such formal, and calls itself.

use std::collections::HashMap;

use super::budget::{Budget, repeated};
use super::copy::{Copier, Replacement, family, substituted};
use super::inline::gains;
use crate::ir::*;

pub fn run(program: &mut Program, budget: &mut Budget) {
    for caller in program.reachable().into_iter().rev() {
        let mut body = std::mem::take(&mut program.procs[caller].body);
        Specializer { program, budget, caller }.block(&mut body);
        program.procs[caller].body = body;
    }
}

struct Specializer<'a> {
    program: &'a mut Program,
    budget: &'a mut Budget,
    caller: ProcId,
}

impl VisitMut for Specializer<'_> {
    fn call(&mut self, call: &mut Call) {
        self.walk_call(call);
        let program = &*self.program;
        let Some(callee) = call.direct() else { return };
        let proc = &program.procs[callee];
        let mut fixed: Vec<bool> =
            call.actuals.iter().map(|actual| gains(program, call, actual)).collect();
        if !fixed.contains(&true)
            || proc.in_prelude
            || proc.foreign.is_some()
            || program.encloses(callee, self.caller)
        {
            return;
        }
        let mut cost = 0;
        for member in family(program, callee) {
            cost += size(&program.procs[member].body);
            for_each_call(&program.procs[member].body, |inner| {
                for (position, actual) in
                    inner.actuals.iter().enumerate().filter(|_| inner.direct() == Some(callee))
                {
                    fixed[position] &= actual.passes_on(proc.formals[position]);
                }
            });
        }
        if !fixed.contains(&true) {
            return;
        }
        let repeated = repeated(program, callee, &call.actuals);
        if !self.budget.allows(cost, repeated) {
            let remark = Remark::Limited(Limit::LargeCopy(callee));
            return self.program.remarks.push((call.site, remark));
        }
        self.budget.spend(cost + repeated);
        let mut replaced = HashMap::new();
        let mut remarks = vec![(call.site, Remark::Specialized(callee))];
        for ((&formal, actual), fixed) in
            proc.formals.iter().zip(std::mem::take(&mut call.actuals)).zip(fixed)
        {
            if fixed {
                remarks.extend(substituted(call.site, formal, &actual));
                replaced.insert(formal, Replacement::of(actual));
            } else {
                call.actuals.push(actual);
            }
        }
        let copy = Proc::new(&proc.name, proc.span, Some(self.caller));
        let copy = self.program.procs.push(copy);
        self.program.remarks.extend(remarks);
        Copier::new(self.program, callee, copy, replaced).fill_home();
        call.callee = Callee::Direct(copy);
    }
}
