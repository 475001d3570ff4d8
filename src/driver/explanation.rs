//! `algolc explain FILE`.

use std::io::{self, Write};

use super::{Job, Optimized, Result, Runs, print, profiler, threads};
use crate::codegen::{Traced, Tracer};
use crate::diagnostics::Format;
use crate::explain;

/// Writes to standard output what the optimizer does with the program. With `runs` it is profiled,
/// and only what bears on its time is told.
pub fn explain(mut job: Job, runs: Option<&Runs>) -> Result<()> {
    job.options.traces = true;
    let inputs = runs.map(Runs::read_inputs).transpose()?;
    let text = threads::run(job.threads, || {
        let optimized = Optimized::of(&job)?;
        let Optimized { program, sources, options, target, .. } = &optimized;
        let tracer = Tracer::new(program);
        let traced = Traced::new(&tracer, sources, options, target);
        let Some((runs, inputs)) = runs.zip(inputs) else {
            traced.optimize();
            return Ok(explain::render(&explain::notes(&tracer), sources, job.reporting.format));
        };
        let profile = profiler::profile(&job, &optimized, &traced, runs, &inputs)?;
        if profile.is_rough() && job.reporting.format != Format::Human {
            let _ = writeln!(io::stderr(), "warning: the profile has {}", profile.summary());
        }
        let shares = profile.shares(&tracer.tree, sources);
        let groups = explain::groups(&explain::notes(&tracer), program, &shares, sources);
        Ok(explain::render_groups(&groups, &profile.summary(), sources, job.reporting.format))
    })?;
    print(text.as_bytes())
}
