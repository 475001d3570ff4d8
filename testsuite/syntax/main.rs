//! Tests of the front end. None of them runs a program.

mod encodings;
mod format;
mod limits;
mod mutations;

mod pages;
mod robustness;
mod spellings;
#[path = "../support.rs"]
mod support;

use std::path::Path;

use algolc::diagnostics::Diagnostic;
use algolc::source::{FileId, decode};
use algolc::syntax::{self, ParseOptions, Parsed, Representation};

fn parse(text: &str) -> Parsed {
    syntax::parse(FileId::default(), text, &ParseOptions::default())
}

fn parse_as(text: &str, representation: Representation) -> Parsed {
    let options = ParseOptions { representation: Some(representation), ..ParseOptions::default() };
    syntax::parse(FileId::default(), text, &options)
}

/// The tree without its spans.
fn shape(parsed: &Parsed) -> String {
    assert!(!parsed.has_errors(), "{:#?}", parsed.diagnostics);
    let tree = format!("{:?}", parsed.unit);
    let mut parts = tree.split("Span { file: FileId(0)");
    let first = parts.next().unwrap();
    parts.fold(first.to_owned(), |shape, part| shape + part.split_once('}').unwrap().1)
}

fn errors(diagnostics: &[Diagnostic]) -> Vec<&Diagnostic> {
    diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).collect()
}

fn line_of(text: &str, offset: u32) -> usize {
    text[..offset as usize].matches('\n').count() + 1
}

/// The name and text of each ALGOL file of the test suite and the benchmark that has no syntax error.
fn programs() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ["testsuite", "bench"]
        .into_iter()
        .flat_map(|folder| walkdir::WalkDir::new(root.join(folder)).sort_by_file_name())
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "alg"));
    let programs: Vec<_> = files
        .map(|path| (path.display().to_string(), decode(&std::fs::read(&path).unwrap())))
        .filter(|(_, text)| !parse(text).has_errors())
        .collect();
    assert!(programs.len() > 100, "the test suite is missing");
    programs
}
