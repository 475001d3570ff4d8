//! Libraries in source form: finds, in the folders of `-L`, the files that a program needs.
//!
//! The first folder that declares a name supplies it. A file that is not needed is never reported
//! on, whatever its faults, and neither is a file that holds a program of its own.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::input::read;
use super::{Error, Result};
use crate::diagnostics::{Code, Diagnostic};
use crate::sema::census::{Census, introduced};
use crate::sema::external;
use crate::source::{Sources, Span};
use crate::syntax::{self, ParseOptions, Parsed, ast};

/// The folders may be those of the linker too, so other files are left alone.
const EXTENSIONS: [&str; 4] = ["alg", "a60", "al", "algol"];

/// What one file can need of another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol<'a> {
    Name(&'a str),
    Number(u64),
}

/// What `unit` declares for other files.
pub fn supplied(unit: &ast::Unit) -> impl Iterator<Item = (Symbol<'_>, Span)> {
    let definitions = unit.declarations.iter().filter(|it| external(it).is_none());
    definitions.flat_map(|declaration| {
        let names = introduced(declaration).into_iter();
        let number = match declaration {
            ast::Declaration::Procedure(it) => {
                it.code_number.map(|n| (Symbol::Number(n), it.name.span))
            }
            _ => None,
        };
        names.map(|(name, _)| (Symbol::Name(&name.text), name.span)).chain(number)
    })
}

fn needed(unit: &ast::Unit) -> Vec<Symbol<'_>> {
    let census = Census::of(unit);
    let bodies = census.procedures(|_| true).filter_map(|procedure| match procedure.body {
        ast::Body::Code(ast::Code::Elsewhere, _) => Some(Symbol::Name(&procedure.name.text)),
        ast::Body::Code(ast::Code::Number(number), _) => Some(Symbol::Number(number)),
        _ => None,
    });
    census.free().map(|it| Symbol::Name(&it.name.text)).chain(bodies).collect()
}

#[derive(Default)]
pub struct Found {
    /// In the order of their folders.
    pub files: Vec<Parsed>,
    pub diagnostics: Vec<Diagnostic>,
    /// The files that are not needed as far as can be told, but have syntax errors.
    pub unreadable: Vec<String>,
}

/// The files of `folders` that `given`, which were read from `paths`, need directly or indirectly.
pub fn search(
    folders: &[PathBuf],
    paths: &[&Path],
    given: &[Parsed],
    sources: &mut Sources,
) -> Result<Found> {
    if folders.is_empty() {
        return Ok(Found::default());
    }
    let listed = list(folders, paths)?;
    let texts: Vec<_> = listed.par_iter().map(|(_, path)| read(path)).collect::<Result<_>>()?;
    let named = listed.iter().zip(texts);
    let ids: Vec<_> =
        named.map(|((_, path), text)| sources.add(path.to_string_lossy(), text)).collect();
    let parse = |&id| syntax::parse(id, sources.text(id), &ParseOptions::default());
    let files: Vec<Parsed> = ids.par_iter().map(parse).collect();

    let mut index: HashMap<Symbol<'_>, Vec<(usize, Span)>> = HashMap::new();
    for (number, file) in files.iter().enumerate().filter(|(_, it)| it.unit.program.is_none()) {
        for (symbol, span) in supplied(&file.unit) {
            index.entry(symbol).or_default().push((number, span));
        }
    }
    let mut found = Found::default();
    let mut settled: HashSet<_> =
        given.iter().flat_map(|file| supplied(&file.unit)).map(|(symbol, _)| symbol).collect();
    let mut wanted: Vec<_> = given.iter().flat_map(|file| needed(&file.unit)).collect();
    let mut reached = BTreeSet::new();
    while let Some(symbol) = wanted.pop() {
        let Some(suppliers) = index.get(&symbol).filter(|_| settled.insert(symbol)) else {
            continue;
        };
        let (file, span) = suppliers[0];
        let rival =
            |&&(other, _): &&(usize, Span)| other != file && listed[other].0 == listed[file].0;
        if let Some(&(_, second)) = suppliers.iter().find(rival) {
            found.diagnostics.push(duplicate(symbol, span, second));
        }
        if reached.insert(file) {
            wanted.extend(needed(&files[file].unit));
        }
    }

    for (number, mut file) in files.into_iter().enumerate() {
        if reached.contains(&number) {
            found.diagnostics.extend(file.diagnostics.extract_if(.., |it| it.is_error()));
            found.files.push(file);
        } else if file.has_errors() && file.unit.program.is_none() {
            found.unreadable.push(sources.name(ids[number]).to_owned());
        }
    }
    Ok(found)
}

/// The sources in `folders` but for `given`, each with the number of its folder, in a fixed order.
fn list(folders: &[PathBuf], given: &[&Path]) -> Result<Vec<(usize, PathBuf)>> {
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().filter(fs::Metadata::is_file).map(|file| (file.dev(), file.ino()))
    };
    let mut seen: HashSet<_> = given.iter().filter_map(|path| identity(path)).collect();
    let mut listed = Vec::new();
    for (number, folder) in folders.iter().enumerate() {
        let mut paths: Vec<_> = fs::read_dir(folder)
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect())
            .map_err(Error::with_file("read the folder", folder))?;
        paths.sort();
        paths.retain(|path: &PathBuf| {
            path.extension()
                .is_some_and(|it| EXTENSIONS.iter().any(|known| it.eq_ignore_ascii_case(known)))
                && identity(path).is_some_and(|file| seen.insert(file))
        });
        listed.extend(paths.into_iter().map(|path| (number, path)));
    }
    Ok(listed)
}

fn duplicate(symbol: Symbol<'_>, first: Span, second: Span) -> Diagnostic {
    let what = match symbol {
        Symbol::Name(name) => format!("`{name}`"),
        Symbol::Number(number) => format!("the code number {number}"),
    };
    Diagnostic::error(Code::DeclaredTwice, second, format!("{what} is in two files of one library"))
        .related(first, "also declared here")
        .help("remove one, or name the one that is meant on the command line")
}
