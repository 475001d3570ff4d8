//! Runs every ALGOL program of the benchmark on its tiny input. No Fortran is needed.

use std::path::Path;

use algolc_bench::build::Builder;
use algolc_bench::cases::{self, Case};
use algolc_bench::plan::{Compiler, Recipe};
use algolc_bench::{answers, measure};

fn check(case: &Case, builder: &mut Builder) {
    let mut output = |source: &Path, level| {
        let run = builder.build(&Recipe::algol(source, vec![level])).and_then(|executable| {
            measure::run(&executable.path, Compiler::Algolc, &case.tiny_input)
        });
        run.unwrap_or_else(|error| panic!("{} at {level}: {error:#}", case.name)).output
    };
    let literal = output(&case.program, "-O0");
    assert!(answers::numbers(&literal).is_ok(), "{} printed `{literal}`", case.name);
    assert_eq!(output(&case.program, "-O3"), literal, "{} at -O3 and at -O0", case.name);
    if case.twin_is_algol() {
        assert_eq!(output(&case.twin, "-O3"), literal, "the twin of {}", case.name);
    }
}

#[test]
fn optimization_changes_no_kernels_output() {
    let mut builder = Builder::new(Path::new(env!("CARGO_BIN_EXE_algolc"))).unwrap();
    for case in cases::load().unwrap().iter().flat_map(|suite| &suite.cases) {
        check(case, &mut builder);
    }
}
