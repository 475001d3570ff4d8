//! What is left in the optimized program, away from its fallbacks.

use std::collections::{BTreeMap, BTreeSet};

use crate::ir::provenance::jumps_back;
use crate::ir::*;
use crate::source::Span;

/// What a loop has become, unless it is a counted `for` loop.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// A step-until element, to the letter.
    Retested,
    Conditional,
    CountedJumps,
    Jumps,
}

#[derive(Default)]
pub struct Survey {
    /// By call and formal.
    pub thunks: BTreeMap<(Span, String), SiteId>,
    /// The calls that still have an actual which a copy of the callee would be rid of.
    pub calls: BTreeSet<Span>,
    pub loops: BTreeSet<(SiteId, Form)>,
    /// Those in innermost loops, each with its loop.
    pub checks: BTreeSet<(SiteId, Option<SiteId>)>,
}

impl Survey {
    pub fn of(program: &Program) -> Survey {
        let mut survey = Survey::default();
        for proc in program.reachable() {
            let body = &program.procs[proc].body;
            survey.block(program, body);
            for_each_call(body, |call| survey.call(program, call));
        }
        // Of several jumps back to one label, only the last becomes a loop.
        let forms = survey.loops.clone();
        survey
            .loops
            .retain(|&(site, form)| form == Form::Jumps || !forms.contains(&(site, Form::Jumps)));
        survey
    }

    fn call(&mut self, program: &Program, call: &Call) {
        let span = program.sites[call.site].span;
        let gains = |actual| crate::opt::gains(program, call, actual);
        self.calls.extend(call.actuals.iter().any(gains).then_some(span));
        let formals = call
            .direct()
            .map(|callee| &program.procs[callee])
            .filter(|callee| !callee.in_prelude)
            .into_iter()
            .flat_map(|callee| &callee.formals);
        let thunks =
            formals.zip(&call.actuals).filter(|(_, actual)| matches!(actual, Actual::Name(_)));
        self.thunks.extend(
            thunks.map(|(&formal, _)| ((span, program.name(formal).to_owned()), call.site)),
        );
    }

    fn block(&mut self, program: &Program, block: &[Stmt]) {
        let labels = jumps_back(block).into_keys();
        self.loops.extend(labels.map(|(_, label)| (program.labels[label].site, Form::Jumps)));
        for stmt in block {
            let is_label = |site: SiteId| program.sites[site].label().is_some();
            let form = match stmt {
                Stmt::Counted(counted) if counted.schedule == Schedule::Cold => continue,
                Stmt::Counted(counted) => {
                    counted.site.is_some_and(is_label).then_some(Form::CountedJumps)
                }
                Stmt::StepUntil(_) => Some(Form::Retested),
                // Inside a vector loop, a counted loop may have been turned into one of these.
                Stmt::While(repeat) => repeat
                    .site
                    .is_none_or(|it| is_label(it) || program.sites[it].name.is_empty())
                    .then_some(Form::Conditional),
                _ => None,
            };
            self.loops.extend(stmt.site().zip(form));
            if stmt.is_loop() && !stmt.blocks().any(|inner| any_stmt(inner, Stmt::is_loop)) {
                let body = std::slice::from_ref(stmt);
                let mut note = |check: Check| self.checks.extend(check.map(|it| (it, stmt.site())));
                for_each_expr(body, |expr| note(expr.own_check()));
                Elements(|element: &Element, _| note(element.check)).block(body);
            }
            let branches = if stmt.fallback().is_some() { 1 } else { 2 };
            stmt.blocks().take(branches).for_each(|inner| self.block(program, inner));
        }
    }
}
