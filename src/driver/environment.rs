//! Gives each file its dialect and preludes, and says so where a wrong guess may explain an error.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use super::folders::{Found, Symbol, supplied};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::Program;
use crate::library::{self, Dialect};
use crate::options::Options;
use crate::sema::{self, census::Census};
use crate::source::{FileId, Sources};
use crate::syntax::Parsed;

/// Where the names come from that the user's files do not declare.
#[derive(Default)]
pub struct Libraries {
    /// For the user's files. Detected for each, if not given.
    pub dialect: Option<Dialect>,
    /// Those of `-L`, in order.
    pub folders: Vec<PathBuf>,
}

/// Checks the user's files, `given`, together with what was `found` for them.
pub fn check(
    given: Vec<Parsed>,
    found: Found,
    dialect: Option<Dialect>,
    options: &Options,
    sources: &mut Sources,
) -> (Option<Program>, Vec<Diagnostic>) {
    let chosen = dialect.or(Dialect::of_standard(options.standard));
    let dialects = choose_dialects(&given, &found.files, chosen);
    let mut distinct = dialects.clone();
    distinct.sort_by_key(|&dialect| dialect as usize);
    distinct.dedup();

    let count = given.len();
    let mut by_file = HashMap::new();
    let mut files = Vec::new();
    for (parsed, dialect) in given.into_iter().chain(found.files).zip(dialects) {
        by_file.extend(parsed.symbols().next().map(|span| (span.file, dialect)));
        let dialect = distinct.iter().take_while(|&&other| other != dialect).count();
        files.push(sema::File { unit: parsed.unit, dialect });
    }
    let common: Vec<_> =
        library::common(options.standard).iter().map(|it| it.load(sources)).collect();
    let dialects: Vec<_> = distinct.iter().map(|dialect| dialect.prelude().load(sources)).collect();
    let (files, libraries) = files.split_at(count);
    let input = sema::Input { files, libraries, common: &common, dialects: &dialects };
    let (program, mut diagnostics) = sema::check(input, options);

    for diagnostic in &mut diagnostics {
        explain(diagnostic, &by_file, chosen.is_none(), sources);
    }
    if let Some(file) = found.unreadable.first()
        && let Some(error) = diagnostics
            .iter_mut()
            .find(|it| matches!(it.code, Code::Undeclared | Code::MissingBody))
    {
        error.help.push(format!("it may be in `{file}`, which has syntax errors"));
    }
    (program, diagnostics)
}

/// Checks one file in the dialect that it shows, and reads no other.
pub fn check_alone(
    file: Parsed,
    options: &Options,
    sources: &mut Sources,
) -> (Option<Program>, Vec<Diagnostic>) {
    check(vec![file], Found::default(), None, options, sources)
}

/// A file that shows no dialect of its own has that of the program.
fn choose_dialects(given: &[Parsed], found: &[Parsed], chosen: Option<Dialect>) -> Vec<Dialect> {
    let all = || given.iter().chain(found);
    let shared: HashSet<_> =
        all().flat_map(|file| supplied(&file.unit)).map(|(it, _)| it).collect();
    let detect = |file: &Parsed| {
        let census = Census::of(&file.unit);
        let undeclared = census.free().filter(|it| !shared.contains(&Symbol::Name(&it.name.text)));
        Dialect::detect(file.origin, &undeclared.collect::<Vec<_>>())
    };
    let own: Vec<_> = given
        .iter()
        .map(|file| chosen.or_else(|| detect(file)))
        .chain(found.iter().map(detect))
        .collect();
    let program = given.iter().position(|file| file.unit.program.is_some());
    let default = program.and_then(|index| own[index]).or(chosen).unwrap_or_default();
    own.into_iter().map(|dialect| dialect.unwrap_or(default)).collect()
}

/// Adds to an error about a library's name which library was used, and which others have the name.
fn explain(
    error: &mut Diagnostic,
    dialects: &HashMap<FileId, Dialect>,
    detected: bool,
    sources: &Sources,
) {
    let Some(&dialect) = dialects.get(&error.span.file) else { return };
    if !matches!(error.code, Code::Undeclared | Code::ParameterCount | Code::ParameterMismatch) {
        return;
    }
    // Each of these messages quotes the procedure last.
    let Some(name) = error.message.rsplit('`').nth(1).map(str::to_owned) else { return };
    let is_undeclared = error.code == Code::Undeclared;
    if is_undeclared && name == "inline" {
        error.message = "MARST's `inline` pastes C text, which algolc cannot do".to_owned();
        let cure = "move the text to a C function, and call it through a `code` body";
        error.help = vec![cure.to_owned()];
        return;
    }
    if is_undeclared && library::is_common(&name) {
        let cure = "the chosen standard lacks it; `--std=extended`, the default, has it";
        error.help = vec![cure.to_owned()];
        return;
    }
    let (own, others): (Vec<_>, Vec<_>) = Dialect::offering(&name).partition(|&it| it == dialect);
    let others: Vec<_> = others.iter().map(|it| format!("`--dialect={}`", it.name())).collect();
    let how = if detected { "was taken to be for" } else { "is compiled with" };
    let file = sources.name(error.span.file);
    let used = format!("`{file}` {how} the `{}` library", dialect.name());
    if !others.is_empty() && (is_undeclared || !own.is_empty() || library::is_common(&name)) {
        error.help.push(format!("{used}; for another `{name}`, use {}", others.join(" or ")));
    } else if !own.is_empty() && detected {
        error.help.push(format!("{used}, which has a `{name}`; `--dialect` chooses another"));
    }
}
