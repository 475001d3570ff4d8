//! Runs every ALGOL program of the benchmark on its tiny input. No Fortran is needed.

use anyhow::{Context, Result, ensure};

use crate::build::{self, Builder};
use crate::cases::{self, Case};
use crate::plan::{Compiler, Recipe};
use crate::{answers, measure};

fn check(case: &Case, builder: &mut Builder) -> Result<()> {
    let mut output = |source, level| -> Result<String> {
        let executable = builder.build(&Recipe::algol(source, vec![level]))?;
        Ok(measure::run(&executable.path, Compiler::Algolc, &case.tiny_input)?.output)
    };
    let literal = output(&case.program, "-O0")?;
    answers::numbers(&literal)?;
    let algol_twin = Some(&case.twin).filter(|_| case.twin_is_algol());
    for source in [&case.program].into_iter().chain(algol_twin) {
        let optimized = output(source, "-O3")?;
        ensure!(
            optimized == literal,
            "{} printed `{optimized}` at -O3, not `{literal}`",
            source.display()
        );
    }
    Ok(())
}

#[test]
fn optimization_changes_no_kernels_output() -> Result<()> {
    let mut builder = Builder::new(&build::algolc("dev")?)?;
    for case in cases::load()?.iter().flat_map(|suite| &suite.cases) {
        check(case, &mut builder).with_context(|| case.name.clone())?;
    }
    Ok(())
}
