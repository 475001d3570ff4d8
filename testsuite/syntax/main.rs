//! Tests of the front end. Only those of `systems` run programs.

mod encodings;
mod format;
mod limits;
mod mutations;
mod pages;
#[path = "../properties/program.rs"]
mod program;
mod robustness;
mod spellings;
#[path = "../support.rs"]
mod support;
mod systems;
#[path = "../properties/text.rs"]
mod text;

use std::path::Path;

use algolc::diagnostics::Diagnostic;
use algolc::source::decode;

use text::{parse, parse_as, shape};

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
