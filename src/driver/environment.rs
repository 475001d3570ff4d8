//! Gives each file its dialect and preludes, and says so where a wrong guess may explain an error.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use super::folders::{Found, Symbol, supplied};
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::Program;
use crate::library::{self, Choice, Dialect};
use crate::options::{Options, Standard};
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
    let choices = choose_dialects(&given, &found.files, dialect, options.standard);
    let notes: Vec<_> = choices.iter().take(given.len()).filter_map(doubt).collect();
    let dialects: Vec<_> = choices.iter().map(|it| it.dialect.unwrap_or_default()).collect();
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

    if let Some(refusal) = diagnostics.iter().find_map(|it| unsupported(it, &by_file)) {
        return (None, vec![refusal]);
    }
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
    diagnostics.extend(notes.into_iter().filter(|_| program.is_some()));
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
pub(super) fn choose_dialects(
    given: &[Parsed],
    found: &[Parsed],
    told: Option<Dialect>,
    standard: Standard,
) -> Vec<Choice> {
    let all = || given.iter().chain(found);
    let shared: HashSet<_> =
        all().flat_map(|file| supplied(&file.unit)).map(|(it, _)| it).collect();
    let detect = |file: &Parsed, prescribed: Option<Dialect>| {
        let census = Census::of(&file.unit);
        let undeclared = census.free().filter(|it| !shared.contains(&Symbol::Name(&it.name.text)));
        let undeclared: Vec<_> = undeclared.collect();
        match prescribed {
            Some(dialect) => Choice::under_standard(dialect, file.origin, &undeclared),
            None => Choice::detect(file.origin, &undeclared),
        }
    };
    let prescribed = Dialect::of_standard(standard);
    let choose = |file| match told {
        Some(_) => Choice { dialect: told, ..Choice::default() },
        None => detect(file, prescribed),
    };
    let mut choices: Vec<_> =
        given.iter().map(choose).chain(found.iter().map(|file| detect(file, None))).collect();
    let program = given.iter().position(|file| file.unit.program.is_some());
    let default = program.and_then(|index| choices[index].dialect).or(told).or(prescribed);
    for choice in choices.iter_mut().filter(|it| it.dialect.is_none() && default.is_some()) {
        *choice = Choice { dialect: default, ..Choice::default() };
    }
    choices
}

/// Tells of a choice that is a guess and matters.
fn doubt(choice: &Choice) -> Option<Diagnostic> {
    let rival = choice.rival.as_ref()?;
    let (chosen, other) = (choice.dialect.unwrap_or_default().name(), rival.dialect.name());
    let message = format!("this file is taken to be for the `{chosen}` dialect");
    let help =
        format!("`--dialect={other}` chooses another, and `--dialect={chosen}` confirms this one");
    Some(Diagnostic::note(Code::GuessedDialect, rival.span, message).label(&rival.what).help(help))
}

/// The one message for a program that needs what its system had and algolc has not.
fn unsupported(error: &Diagnostic, dialects: &HashMap<FileId, Dialect>) -> Option<Diagnostic> {
    let name = quoted_name(error).filter(|_| error.code == Code::Undeclared)?;
    let (system, feature) = dialects.get(&error.span.file)?.lacks(name)?;
    Some(Diagnostic::unsupported(error.span, system, feature))
}

/// Each message about a library's name quotes that last.
fn quoted_name(error: &Diagnostic) -> Option<&str> {
    error.message.rsplit('`').nth(1)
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
    let Some(name) = quoted_name(error).map(str::to_owned) else { return };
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
