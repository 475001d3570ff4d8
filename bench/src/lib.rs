//! Times algolc's programs against Fortran's. `docs/performance.md` describes the method.
//!
//! The compiler is used only through its command line. No time is reported for a case whose
//! answers disagree, and no mean for a suite in which any case failed.

pub mod answers;
pub mod build;
pub mod cases;
mod chart;
pub mod compile;
pub mod measure;
pub mod page;
pub mod plan;
mod progress;
pub mod report;

use std::path::Path;

/// The folder that holds the cases.
fn bench_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
