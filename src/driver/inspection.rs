//! `algolc inspect`: gathers what the page shows, and writes it.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::compare::Contest;
use super::output::Destination;
use super::timer::Input;
use super::{Emit, Error, Job, Optimized, Result, Trials, listing, process, profiler, threads};
use crate::codegen::{Format, Traced, Tracer};
use crate::explain;
use crate::listing::Listing;
use crate::page::{Page, Twin};
use crate::syntax::ParseOptions;

/// If the twin's output differs, the page says so too, and the command then fails.
pub fn inspect(mut job: Job, trials: &Trials, profiles: bool, path: Option<PathBuf>) -> Result<()> {
    let startup = process::time_used();
    let first = job.files.first().ok_or(Error::NoProgram)?;
    let path = path
        .unwrap_or_else(|| Path::new(first.file_name().unwrap_or_default()).with_extension("html"));
    let has_twin = trials.twins.files().next().is_some();
    if trials.runs.is_given() && !profiles && !has_twin {
        return Err(Error::Usage(
            "the program gets its input and arguments only with `--profile` or a twin".into(),
        ));
    }
    let mut read: Vec<_> =
        job.files.iter().chain(trials.twins.files()).chain(&trials.runs.inputs).cloned().collect();
    Destination::choose(path.clone(), Emit::Ir, &read)?;

    let inputs = trials.runs.read_inputs()?;
    let twin = has_twin.then(|| twin(&job, trials, &inputs, startup)).transpose()?;
    job.options.traces = true;
    if has_twin {
        job.reporting.warnings = super::Warnings::Hide;
    }
    let html = threads::run(job.threads, || {
        let optimized = Optimized::of(&job)?;
        read.extend(optimized.found.iter().cloned());
        page(&job, &optimized, trials, profiles.then_some(&inputs), twin.as_ref())
    })?;
    Destination::choose(path, Emit::Ir, &read)?.write(html.as_bytes())?;
    match twin.filter(|twin| !twin.comparison.agrees()) {
        Some(twin) => {
            let _ = write!(io::stderr(), "{}", twin.comparison.agreement());
            Err(Error::Disagreement)
        }
        None => Ok(()),
    }
}

/// The comparison, and the assembly of the twin that was fastest on the last input.
fn twin(job: &Job, trials: &Trials, inputs: &[Input], startup: Duration) -> Result<Twin> {
    let mut contest = Contest::new(job, trials, startup)?;
    let comparison = contest.hold(inputs)?;
    let fastest = comparison.trials.last().and_then(|trial| trial.rival()).unwrap_or(1);
    let recipe = &contest.recipes[fastest - 1];
    let assembly = Listing::of_foreign(&recipe.translations(&contest.timer)?);
    Ok(Twin { comparison, compiler: recipe.name.clone(), assembly })
}

/// With `inputs`, the program is profiled.
fn page(
    job: &Job,
    optimized: &Optimized,
    trials: &Trials,
    inputs: Option<&[Input]>,
    twin: Option<&Twin>,
) -> Result<String> {
    let Optimized { program, sources, options, target, .. } = optimized;
    let tracer = Tracer::new(program);
    let (tree, traced) = (&tracer.tree, Traced::new(&tracer, sources, options, target));
    let profile = inputs
        .map(|it| profiler::profile(job, optimized, &traced, &trials.runs, it))
        .transpose()?;
    let shares = profile.as_ref().map(|profile| profile.shares(tree, sources));

    let [raw, after, assembly] =
        listing::of(&traced, [Format::LlvmIrRaw, Format::LlvmIr, Format::Assembly]);
    let mut notes =
        shares.as_ref().map(|it| explain::notes_on_time(program, it)).unwrap_or_default();
    notes.extend(explain::notes(&tracer));
    let page = Page {
        tree,
        sources,
        parsing: ParseOptions { standard: options.standard, representation: job.representation },
        flags: &trials.flags,
        listings: [Listing::of_ir(tree), raw, after, assembly],
        notes,
        profile: profile.as_ref().zip(shares.as_ref()),
        twin,
    };
    Ok(page.html())
}
