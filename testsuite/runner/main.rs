//! Makes a test of every ALGOL file under `testsuite`, at each optimization level.
//! `docs/testing.md` describes how a file states what it expects.

mod build;
mod case;
mod execute;
mod listing;
#[path = "../support.rs"]
mod support;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::{Arguments, Trial};
use walkdir::WalkDir;

use crate::case::Case;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("testsuite");
    let cases: Vec<_> = programs(&root).into_iter().map(|path| (Case::load(&path), path)).collect();
    let parts_of_others: HashSet<PathBuf> =
        cases.iter().flat_map(|(case, _)| case).flat_map(|case| case.companions.clone()).collect();

    let mut trials = Vec::new();
    for (case, path) in cases.into_iter().filter(|(_, path)| !parts_of_others.contains(path)) {
        let name =
            path.strip_prefix(&root).unwrap_or(&path).with_extension("").display().to_string();
        match case.map(Arc::new) {
            Err(flaw) => trials.push(Trial::test(name, || Err(flaw.into()))),
            Ok(case) => trials.extend(case.builds().into_iter().map(|build| {
                let case = Arc::clone(&case);
                Trial::test(format!("{name} {build}"), move || Ok(execute::check(&case, &build)?))
            })),
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn programs(root: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(root).sort_by_file_name().into_iter();
    // Those programs need others in other languages, and have a test of their own.
    let entries = entries.filter_entry(|entry| entry.file_name() != "toolchain");
    let paths = entries.map(|entry| entry.expect("the test suite can be listed").into_path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "alg")).collect()
}
