//! Tells for which system each file was written, and what shows that.

use std::fmt::Write;

use super::input::{self, Inputs};
use super::{Job, Result, environment, folders, print, threads};
use crate::library::{Choice, Dialect};
use crate::source::Sources;
use crate::syntax::{Evidence, Parsed};

/// Writes to standard output how each of the job's files is read.
pub fn tell_systems(job: &Job) -> Result<()> {
    threads::run(job.threads, || {
        let (mut sources, paths) = (Sources::default(), Inputs::sort(&job.files).sources);
        let mut given = Vec::new();
        for path in &paths {
            given.push(input::parse_file(path, job, &mut sources)?.1);
        }
        let found = folders::search(&job.libraries.folders, &paths, &given, &mut sources)?;
        let (told, standard) = (job.libraries.dialect, job.options.standard);
        let choices = environment::choose_dialects(&given, &found.files, told, standard);
        let mut out = String::new();
        for ((path, file), choice) in paths.iter().zip(&given).zip(&choices) {
            let system = file.representation.system().map(|it| format!(" ({it})"));
            let (name, system) = (file.representation.name(), system.unwrap_or_default());
            let dialect = choice.dialect.unwrap_or_default().name();
            let parts = [
                (
                    format!("representation `{name}`{system}"),
                    for_representation(job, file, &sources),
                ),
                (format!("dialect `{dialect}`"), for_dialect(job, file, choice, &sources)),
            ];
            for (finding, reasons) in parts {
                // Writing to a string cannot fail.
                let _ = writeln!(out, "{}: {finding}\n  {}", path.display(), reasons.join("\n  "));
            }
        }
        print(out.as_bytes())
    })
}

fn for_representation(job: &Job, file: &Parsed, sources: &Sources) -> Vec<String> {
    if job.representation.is_some() {
        return vec!["given by `--repr`".to_owned()];
    }
    let keyword = file
        .first_keyword()
        .map(|span| Evidence { span, what: format!("the keyword `{}`", sources.snippet(span)) });
    let clues = file.evidence.iter().filter(|_| file.origin == file.representation);
    let reasons: Vec<_> = keyword.iter().chain(clues).map(|it| located(it, sources)).collect();
    if reasons.is_empty() {
        vec!["the default, since no keyword was found".to_owned()]
    } else {
        reasons
    }
}

fn for_dialect(job: &Job, file: &Parsed, choice: &Choice, sources: &Sources) -> Vec<String> {
    let mut reasons: Vec<_> = choice.evidence.iter().map(|it| located(it, sources)).collect();
    let origin = file.origin.name();
    if choice.is_native && file.is_converted() {
        reasons.push(format!("the file was converted from `{origin}`"));
    } else if choice.is_native && file.origin == file.representation {
        reasons.push(format!("the `{origin}` representation suggests it"));
    } else if choice.is_native {
        reasons.extend(file.evidence.iter().map(|it| located(it, sources)));
    }
    if reasons.is_empty() {
        let reason = match (job.libraries.dialect, Dialect::of_standard(job.options.standard)) {
            (Some(_), _) => "given by `--dialect`",
            (None, Some(_)) => "given by `--std`",
            (None, None) if choice.dialect.is_some() => "that of the program",
            (None, None) => "the default, since nothing shows another",
        };
        reasons.push(reason.to_owned());
    }
    reasons.extend(
        choice.rival.iter().map(|it| format!("a guess: it may be `{}`", it.dialect.name())),
    );
    reasons
}

fn located(evidence: &Evidence, sources: &Sources) -> String {
    format!("line {}: {}", sources.locate(evidence.span).line, evidence.what)
}
