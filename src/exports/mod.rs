//! Makes a library of a program without a main part, and describes it to other languages.

pub mod c;
pub mod fortran;
mod jensen;
mod names;
pub mod python;
mod uses;
mod wrappers;

use std::collections::HashSet;

use crate::analysis::effects::Effects;
use crate::diagnostics::{Code, Diagnostic};
use crate::ir::*;
use crate::source::{FileId, Sources};
use names::Names;
pub use names::of_file as name_of_file;
use uses::Uses;

/// What every description of a library says of itself.
pub const SIGNATURE: &str = "Written by algolc; do not edit.";

/// Exports every procedure of `files` that C can call, and warns where C will see a difference.
/// `in_c_library` says which symbols are taken.
pub fn make_library(
    program: &mut Program,
    sources: &Sources,
    files: &[FileId],
    in_c_library: impl Fn(&str) -> bool,
) -> Vec<Diagnostic> {
    let name_of = |file| names::of_file(sources.name(file));
    let mut names: Vec<_> = files.iter().map(|&file| name_of(file)).collect();
    let mut seen = HashSet::new();
    names.retain(|name| seen.insert(name.clone()));

    let mut symbols = Names::new(c::RESERVED);
    symbols.reserve(names.iter().flat_map(|name| Library::services(name)));
    symbols.reserve(program.procs.values().filter_map(|proc| proc.foreign.clone()));

    let headings = program.headings.clone();
    let uses = Uses::of(program, headings.iter().map(|heading| heading.proc));
    let (mut exports, mut warnings) = (Vec::new(), Vec::new());
    for heading in headings {
        let roles = match roles(program, &uses, &heading) {
            Ok(roles) => roles,
            Err(warning) => {
                warnings.push(*warning);
                continue;
            }
        };
        let name = &heading.name;
        let is_free = symbols.is_free(name) && !name.starts_with("algol_") && !in_c_library(name);
        let prefixed = format!("{}_{name}", name_of(heading.span.file));
        let symbol = symbols.claim(if is_free { name } else { &prefixed });
        if symbol != *name {
            let message = format!("`{name}` is exported as `{symbol}`");
            let warning = Diagnostic::warning(Code::NotExported, heading.span, message);
            warnings.push(warning.label("in C, this name is taken or cannot be written"));
        }
        exports.push(wrappers::export(program, heading, symbol, roles));
    }
    wrappers::install(program, names, exports);

    let effects = Effects::of(program);
    for export in program.exports() {
        warnings.extend(jensen::find(program, &effects, &export.heading));
    }
    note_writes(program, &effects);
    for (index, export) in program.exports().to_vec().iter().enumerate() {
        let apart = wrappers::apart(program, export);
        program.library.iter_mut().for_each(|library| library.exports[index].apart = apart);
    }
    warnings.sort_by_key(|warning| (warning.span.file, warning.span.start));
    warnings
}

fn roles(program: &Program, uses: &Uses, heading: &Heading) -> Result<Vec<Role>, Box<Diagnostic>> {
    let refusal = |formal: &Formal, reason: &str| {
        let message = format!("`{}` is not exported", heading.name);
        let warning = Diagnostic::warning(Code::NotExported, formal.span, message);
        Box::new(warning.label(format!("`{}` {reason}", formal.name)))
    };
    if let Some(formal) = heading.formals.iter().find(|formal| formal.kind.is_none()) {
        return Err(refusal(formal, "has no specification"));
    }
    let role = |(formal, &quantity): (&Formal, &Quantity)| match formal.kind {
        Some(Kind::Scalar(Type::String)) => Ok(Role::Text),
        Some(Kind::Scalar(ty)) if ty.in_c().is_some() && formal.by_value => Ok(Role::Value(ty)),
        Some(Kind::Scalar(ty)) if ty.in_c().is_some() => Ok(Role::Variable { ty, written: true }),
        Some(Kind::Array(element)) => {
            Ok(Role::Array { element, rank: uses.rank(quantity), written: true })
        }
        Some(Kind::Procedure(result)) => match uses.parameters(program, quantity) {
            Ok(parameters) => Ok(Role::Callback(Signature { parameters, result })),
            Err(reason) => Err(refusal(formal, reason)),
        },
        _ => Err(refusal(formal, "is a label or switch, which C does not have")),
    };
    let formals = heading.formals.iter().zip(&program.procs[heading.proc].formals);
    formals.map(role).collect()
}

/// Finds the variables and arrays that an export leaves as they are.
fn note_writes(program: &mut Program, effects: &Effects) {
    let footprint =
        |export: &Export| effects.of_block(program, &program.procs[export.heading.proc].body);
    let writes: Vec<_> = program.exports().iter().map(|export| footprint(export).writes).collect();
    let exports = program.library.iter_mut().flat_map(|library| &mut library.exports);
    for (export, writes) in exports.zip(writes) {
        let formals = &program.procs[export.heading.proc].formals;
        for ((role, _), formal) in export.parameters.iter_mut().zip(formals) {
            if let Role::Variable { written, .. } | Role::Array { written, .. } = role {
                *written = writes.contains(formal);
            }
        }
    }
}

/// The heading as ALGOL writes it, a line for each part.
fn heading_lines(export: &Export) -> Vec<String> {
    let Heading { name, formals, .. } = &export.heading;
    let typed =
        |ty, what: &str| if ty == Type::Void { what.to_owned() } else { format!("{ty} {what}") };
    let listed = |chosen: &dyn Fn(&Formal) -> bool| {
        let names: Vec<_> = formals.iter().filter(|it| chosen(it)).map(|it| &*it.name).collect();
        names.join(", ")
    };
    let list = if formals.is_empty() { String::new() } else { format!("({})", listed(&|_| true)) };
    let mut lines = vec![format!("{} {name}{list};", typed(export.result, "procedure"))];
    if formals.iter().any(|formal| formal.by_value) {
        lines.push(format!("  value {};", listed(&|formal| formal.by_value)));
    }
    let mut seen = HashSet::new();
    for kind in formals.iter().filter_map(|formal| formal.kind).filter(|&it| seen.insert(it)) {
        let specifier = match kind {
            Kind::Scalar(ty) => ty.to_string(),
            Kind::Array(ty) => typed(ty, "array"),
            Kind::Procedure(ty) => typed(ty, "procedure"),
            Kind::Switch => "switch".to_owned(),
        };
        lines.push(format!("  {specifier} {};", listed(&|formal| formal.kind == Some(kind))));
    }
    lines
}

/// The heading, and what a caller needs to know of each array and variable.
fn documentation(export: &Export) -> Vec<String> {
    let mut lines = heading_lines(export);
    for (formal, (role, _)) in export.heading.formals.iter().zip(&export.parameters) {
        let (written, rank) = match *role {
            Role::Variable { written, .. } => (written, None),
            Role::Array { written, rank, .. } => (written, rank),
            _ => continue,
        };
        let rank = rank.map_or(String::new(), |rank| format!("has rank {rank}, and "));
        let fate = if written { "may be changed" } else { "is only read" };
        lines.push(format!("{} {rank}{fate}.", formal.name));
    }
    lines
}
