//! `algolc explain`: the optimizer's remarks and the optimized program, told in the user's terms.

mod hot;
mod llvm;
mod render;
mod survey;
mod words;

use std::collections::{BTreeMap, BTreeSet};

pub use hot::{Group, groups, notes_on_time};
pub use render::{render, render_groups};

use self::survey::Survey;
use crate::codegen::Tracer;
use crate::ir::*;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Note {
    pub span: Span,
    /// Whether the decision was LLVM's.
    pub by_llvm: bool,
    /// Such as `parameter`, `call`, `loop` or `check`.
    pub topic: &'static str,
    /// One word for what was decided.
    pub outcome: &'static str,
    pub message: String,
    pub help: Option<String>,
    /// Of a check, its loop.
    pub within: Option<Span>,
}

impl Note {
    fn new(span: Span, topic: &'static str, outcome: &'static str, message: String) -> Note {
        Note { span, by_llvm: false, topic, outcome, message, help: None, within: None }
    }
}

/// The notes on the user's own code, in the order of the text. `tracer` has seen LLVM's passes.
pub fn notes(tracer: &Tracer<'_>) -> Vec<Note> {
    let program = tracer.tree.program;
    let survey = Survey::of(program);
    // Each inlined copy has sites of its own, so what is said of one place meets at its span.
    let span = |site: SiteId| program.sites[site].span;
    let spans = |wanted: fn(Remark) -> bool| -> BTreeSet<Span> {
        program.remarks.iter().filter(|it| wanted(it.1)).map(|&(site, _)| span(site)).collect()
    };
    let by_llvm = llvm::notes(tracer, &spans(|remark| matches!(remark, Remark::NotVectorized(_))));
    let mut vectorized = spans(|remark| matches!(remark, Remark::Vectorized(_)));
    vectorized.extend(by_llvm.iter().filter(|it| it.outcome == "vectorized").map(|it| it.span));
    let threaded = spans(|remark| remark == Remark::Threaded);

    // A later decision about a parameter replaces an earlier one, unless a thunk is left somewhere.
    let mut parameters = BTreeMap::new();
    let mut notes = BTreeSet::new();
    for &(site, remark) in &program.remarks {
        match remark {
            Remark::Passed(formal, ..) | Remark::Substituted(formal)
                if program.procs[program.vars[formal].owner].in_prelude => {}
            Remark::Passed(formal, ..) | Remark::Substituted(formal) => {
                let key = (span(site), program.vars[formal].name.clone());
                if survey.thunks.contains_key(&key)
                    == matches!(remark, Remark::Passed(_, VarKind::Name, _))
                {
                    parameters.insert(key, words::remark(program, site, remark));
                }
            }
            Remark::NotVectorized(_) if vectorized.contains(&span(site)) => {}
            Remark::NotThreaded(_) if threaded.contains(&span(site)) => {}
            Remark::Limited(Limit::LargeCopy(_)) if !survey.calls.contains(&span(site)) => {}
            Remark::Inlined(proc)
                if program.procs[proc].in_prelude || program.procs[proc].name.contains('.') => {}
            _ => notes.extend([words::remark(program, site, remark)]),
        }
    }
    for (key, &call) in survey.thunks.iter().filter(|_| program.remarks.is_empty()) {
        parameters.insert(key.clone(), words::literal_thunk(program, call, &key.1));
    }
    notes.extend(parameters.into_values());
    notes.extend(
        by_llvm.into_iter().filter(|it| it.outcome != "scalar" || !vectorized.contains(&it.span)),
    );
    notes.extend(survey.loops.iter().map(|&(site, form)| words::form_of_loop(program, site, form)));
    notes.extend(
        survey
            .checks
            .iter()
            .map(|&(site, of)| Note { within: of.map(span), ..words::check(program, site) }),
    );

    // A procedure whose body is a C function counts as a prelude's, but stands in the user's file.
    let preludes = program
        .procs
        .iter()
        .filter(|(id, proc)| proc.in_prelude && !program.prototypes.contains_key(id));
    let preludes: BTreeSet<_> = preludes.map(|(_, proc)| proc.span.file).collect();
    let mut notes: Vec<_> =
        notes.into_iter().filter(|note| !preludes.contains(&note.span.file)).collect();
    // An actual's check may be in several loops.
    notes.dedup_by(|a, b| (a.span, &a.message) == (b.span, &b.message));
    notes
}
