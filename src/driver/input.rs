//! Reading and parsing the user's files and the preludes.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::{Error, Job, Result};
use crate::diagnostics::Diagnostic;
use crate::library;
use crate::options::Options;
use crate::source::{self, FileId, MAX_SOURCE_BYTES, Sources};
use crate::syntax::{self, ParseOptions, Parsed, Representation, ast};

/// The files of a command line, by what becomes of them.
pub struct Inputs<'a> {
    pub sources: Vec<&'a Path>,
    /// Objects and archives, which go to the linker as they are.
    pub objects: Vec<&'a Path>,
}

impl<'a> Inputs<'a> {
    pub fn sort(files: &'a [PathBuf]) -> Self {
        let is_object = |path: &&Path| {
            path.extension().is_some_and(|extension| extension == "o" || extension == "a")
        };
        let (objects, sources) = files.iter().map(PathBuf::as_path).partition(is_object);
        Inputs { sources, objects }
    }

    pub fn refuse_objects(&self) -> Result<()> {
        self.objects.first().map_or(Ok(()), |object| {
            Err(Error::Usage(format!(
                "`{}` is for the linker, but nothing is being linked",
                object.display()
            )))
        })
    }
}

pub fn parse_file(path: &Path, job: &Job, sources: &mut Sources) -> Result<(FileId, Parsed)> {
    let options =
        ParseOptions { standard: job.options.standard, representation: job.representation };
    let file = sources.add(path.to_string_lossy(), read(path)?);
    Ok((file, syntax::parse(file, sources.text(file), &options)))
}

pub fn parse_files(
    paths: &[&Path],
    job: &Job,
    sources: &mut Sources,
) -> Result<(Vec<ast::Unit>, Vec<Diagnostic>)> {
    let (mut units, mut diagnostics) = (Vec::new(), Vec::new());
    for path in paths {
        let (_, parsed) = parse_file(path, job, sources)?;
        units.push(parsed.unit);
        diagnostics.extend(parsed.diagnostics);
    }
    Ok((units, diagnostics))
}

pub fn refuse_second_program(units: &[ast::Unit], sources: &Sources) -> Result<()> {
    let programs = units.iter().filter_map(|unit| unit.program.as_ref());
    let mut files = programs.map(|program| sources.name(program.span.file).to_owned());
    match (files.next(), files.next()) {
        (Some(first), Some(second)) => Err(Error::TwoPrograms([first, second])),
        _ => Ok(()),
    }
}

pub fn parse_preludes(options: &Options, sources: &mut Sources) -> Vec<ast::Unit> {
    let everyday =
        ParseOptions { representation: Some(Representation::default()), ..ParseOptions::default() };
    let parse = |prelude: library::Prelude| {
        let file = sources.add(prelude.name, prelude.text.to_owned());
        let parsed = syntax::parse(file, prelude.text, &everyday);
        assert_eq!(parsed.diagnostics, [], "the prelude {} is faulty", prelude.name);
        parsed.unit
    };
    library::preludes(options.standard).into_iter().map(parse).collect()
}

/// Reads no further than it takes for the parser to see that a file is too large, even in UTF-16.
fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(2 * MAX_SOURCE_BYTES as u64 + 4).read_to_end(&mut bytes))
        .map_err(Error::with_file("read", path))?;
    Ok(source::decode(&bytes))
}
