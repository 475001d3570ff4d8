//! `algolc explain`: the optimizer's remarks and the optimized program, told in the user's terms.

mod render;
mod words;

use std::collections::{BTreeMap, BTreeSet};

pub use render::render;

use crate::ir::*;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Note {
    pub span: Span,
    /// `parameter`, `call`, `loop` or `check`.
    pub topic: &'static str,
    /// One word for what was decided.
    pub outcome: &'static str,
    pub message: String,
    pub help: Option<String>,
}

/// What is left in the optimized program, away from its fallbacks.
#[derive(Default)]
struct Survey {
    /// By call and formal.
    thunks: BTreeSet<(SiteId, String)>,
    /// The calls that still have an actual which a copy of the callee would be rid of.
    calls: BTreeSet<SiteId>,
    uncounted: BTreeSet<SiteId>,
    checks: BTreeSet<SiteId>,
}

impl Survey {
    fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            let cold = stmt.as_counted().is_some_and(|counted| counted.schedule == Schedule::Cold);
            if let Stmt::StepUntil(step_until) = stmt {
                self.uncounted.insert(step_until.site);
            }
            match stmt {
                _ if cold => {}
                // The second branch is the same loop, for when a test before it has failed.
                Stmt::If(_, fast, fallback)
                    if first_loop(fast).is_some() && first_loop(fast) == first_loop(fallback) =>
                {
                    self.block(fast)
                }
                _ if stmt.is_loop()
                    && !stmt.blocks().any(|inner| any_stmt(inner, Stmt::is_loop)) =>
                {
                    let body = std::slice::from_ref(stmt);
                    for_each_expr(body, |expr| self.checks.extend(expr.own_check()));
                    Elements(|element: &Element, _| self.checks.extend(element.check)).block(body);
                }
                _ => stmt.blocks().for_each(|inner| self.block(inner)),
            }
        }
    }
}

/// The earliest `for` in the source among the loops of `block`.
fn first_loop(block: &[Stmt]) -> Option<SiteId> {
    let mut sites = Vec::new();
    for_each_stmt(block, &mut |stmt| {
        sites.extend(stmt.as_counted().and_then(|counted| counted.site))
    });
    sites.into_iter().min()
}

/// The notes on the user's own code, in the order of the text.
pub fn notes(program: &Program, vectorized_by_llvm: &BTreeSet<SiteId>) -> Vec<Note> {
    let mut survey = Survey::default();
    for proc in program.reachable() {
        let body = &program.procs[proc].body;
        survey.block(body);
        for_each_call(body, |call| {
            let gains = |actual| crate::opt::gains(program, call, actual);
            survey.calls.extend(call.actuals.iter().any(gains).then_some(call.site));
            let formals =
                call.direct().into_iter().flat_map(|callee| &program.procs[callee].formals);
            let thunks =
                formals.zip(&call.actuals).filter(|(_, actual)| matches!(actual, Actual::Name(_)));
            survey
                .thunks
                .extend(thunks.map(|(&formal, _)| (call.site, program.name(formal).to_owned())));
        });
    }
    let vectorized = |site: SiteId| {
        vectorized_by_llvm.contains(&site)
            || program
                .remarks
                .iter()
                .any(|&(at, remark)| at == site && matches!(remark, Remark::Vectorized(_)))
    };
    let threaded = |site: SiteId| program.remarks.contains(&(site, Remark::Threaded));

    // A later decision about a parameter replaces an earlier one, unless a thunk is left somewhere.
    let mut parameters = BTreeMap::new();
    let mut notes = BTreeSet::new();
    for &(site, remark) in &program.remarks {
        match remark {
            Remark::Passed(formal, ..) | Remark::Substituted(formal)
                if program.procs[program.vars[formal].owner].in_prelude => {}
            Remark::Passed(formal, ..) | Remark::Substituted(formal) => {
                let key = (site, program.vars[formal].name.clone());
                if survey.thunks.contains(&key)
                    == matches!(remark, Remark::Passed(_, VarKind::Name, _))
                {
                    parameters.insert(key, words::remark(program, site, remark));
                }
            }
            Remark::NotVectorized(_) if vectorized(site) => {}
            Remark::NotThreaded(_) if threaded(site) => {}
            Remark::Limited(Limit::LargeCopy(_)) if !survey.calls.contains(&site) => {}
            Remark::Inlined(proc)
                if program.procs[proc].in_prelude || program.procs[proc].name.contains('.') => {}
            _ => notes.extend([words::remark(program, site, remark)]),
        }
    }
    notes.extend(parameters.into_values());
    notes.extend(vectorized_by_llvm.iter().map(|&site| words::vectorized_by_llvm(program, site)));
    notes.extend(survey.uncounted.iter().map(|&site| words::uncounted(program, site)));
    notes.extend(survey.checks.iter().map(|&site| words::check(program, site)));

    let preludes: BTreeSet<_> =
        program.procs.values().filter(|proc| proc.in_prelude).map(|proc| proc.span.file).collect();
    notes.into_iter().filter(|note| !preludes.contains(&note.span.file)).collect()
}
