//! Gives up optimizing, with a warning, where it would take hours.

use super::{Job, Result};
use crate::analysis::bulk::{self, Measure};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::Program;
use crate::options::{OptLevel, Options};
use crate::source::{Sources, Span};

/// The job's options, at the level that `program` allows.
pub fn affordable(job: &Job, program: &Program, sources: &Sources) -> Result<Options> {
    let excess = (job.options.level != OptLevel::O0).then(|| bulk::excess(program)).flatten();
    let Some((proc, measure)) = excess else { return Ok(job.options.clone()) };
    let limit = measure.limit();
    let what = match measure {
        Measure::Procedures => format!("procedures are nested more than {limit} deep"),
        Measure::Regions => format!("loops and arrays are nested more than {limit} deep"),
        Measure::Operands => format!("conditionals and calls are nested more than {limit} deep"),
        Measure::Loops => format!("there are more than {limit} loops"),
    };
    let span = program.procs[proc].span;
    let message = format!("the program is compiled at `-O0`, because {what} here");
    let warning = Diagnostic::warning(Code::Limit, Span { end: span.start, ..span }, message)
        .help("move parts of it into procedures that are declared side by side");
    job.reporting.report(sources, vec![warning])?;
    Ok(Options { level: OptLevel::O0, ..job.options.clone() })
}
