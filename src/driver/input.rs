//! Reading and parsing the user's files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::{Error, Job, Result};
use crate::diagnostics::Diagnostic;
use crate::source::{self, FileId, MAX_SOURCE_BYTES, Sources};
use crate::syntax::{self, ParseOptions, Parsed};

/// The files of a command line, by what becomes of them.
pub struct Inputs<'a> {
    pub sources: Vec<&'a Path>,
    /// Objects, archives and shared libraries, and LLVM IR and assembly, which become objects.
    pub objects: Vec<&'a Path>,
}

impl<'a> Inputs<'a> {
    pub fn sort(files: &'a [PathBuf]) -> Self {
        let is_object = |path: &&Path| {
            path.extension().is_some_and(|extension| {
                ["o", "a", "so", "ll", "bc", "s"].iter().any(|it| extension == *it)
            })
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
) -> Result<(Vec<Parsed>, Vec<Diagnostic>)> {
    let (mut files, mut diagnostics) = (Vec::new(), Vec::new());
    for path in paths {
        let (_, mut parsed) = parse_file(path, job, sources)?;
        diagnostics.append(&mut parsed.diagnostics);
        files.push(parsed);
    }
    Ok((files, diagnostics))
}

pub fn refuse_second_program(given: &[Parsed], sources: &Sources) -> Result<()> {
    let programs = given.iter().filter_map(|file| file.unit.program.as_ref());
    let mut files = programs.map(|program| sources.name(program.span.file).to_owned());
    match (files.next(), files.next()) {
        (Some(first), Some(second)) => Err(Error::TwoPrograms([first, second])),
        _ => Ok(()),
    }
}

/// Reads no further than it takes for the parser to see that a file is too large, even in UTF-16.
pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(2 * MAX_SOURCE_BYTES as u64 + 4).read_to_end(&mut bytes))
        .map_err(Error::with_file("read", path))?;
    Ok(source::decode(&bytes))
}
