//! The benchmark's command line. No page is written from a run in which any case failed.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Parser;

use algolc_bench::build::{self, Builder};
use algolc_bench::cases::{self, Suite};
use algolc_bench::page::Page;
use algolc_bench::plan::{Math, Mode};
use algolc_bench::{compile, measure};

/// Times ALGOL programs against their Fortran twins, and checks that the answers agree.
#[derive(Parser)]
#[command(bin_name = "bench/run")]
struct Arguments {
    /// Cases or whole suites, as named in bench/cases.txt; `compile` for compile times; or `all`
    #[arg(default_value = cases::MAIN_SUITE)]
    names: Vec<String>,
    /// How often each program runs; its least time counts
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// The compiler to measure [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    algolc: Option<PathBuf>,
    /// Whether all the compilers may rearrange real arithmetic
    #[arg(long, value_enum, default_value_t)]
    math: Math,
    /// Compare `algolc --parallel` with algolc on one thread
    #[arg(long)]
    parallel: bool,
    /// Leave out the runs with `--checks=none`
    #[arg(long)]
    checked_only: bool,
    /// Rewrite the suites' tables in docs/performance.md, and the chart docs/benchmark.svg
    #[arg(long, conflicts_with = "checked_only")]
    write: bool,
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<()> {
    let mode = Mode {
        math: arguments.math,
        parallel: arguments.parallel,
        unchecked: !arguments.checked_only,
    };
    let all = cases::load()?;
    let (asked, names): (Vec<_>, Vec<_>) =
        arguments.names.iter().cloned().partition(|name| name == compile::SUITE);
    let is_plain = mode.flags().is_empty();
    ensure!(is_plain || asked.is_empty(), "`compile` measures the default options only");
    let compiles = is_plain && (!asked.is_empty() || names.iter().any(|name| name == "all"));
    let suites = cases::select(&all, &names)?;
    // Whatever would stop the page from being written is found before the minutes of measuring.
    let page = arguments.write.then(|| open_page(&all, &suites, mode)).transpose()?;
    if let Some(page) = page.as_ref().filter(|_| compiles) {
        page.has_room_for(compile::SUITE, mode)?;
    }
    let algolc =
        std::path::absolute(arguments.algolc.clone().map_or_else(build::release_algolc, Ok)?)?;
    let mut builder = Builder::new(&algolc)?;

    let mut tables = Vec::new();
    for suite in &suites {
        let table = measure::suite(suite, mode, arguments.rounds, &mut builder);
        println!("## {}\n\n{}", suite.name, table.markdown());
        tables.push(table);
    }
    let failures: usize = tables.iter().map(|table| table.failures.len()).sum();
    ensure!(failures == 0, "{failures} of the cases failed");
    if compiles {
        let kernels = all.iter().find(|suite| suite.name == cases::MAIN_SUITE);
        let report = compile::measure(&algolc, &kernels.context("there are no kernels")?.cases)?;
        let table = report.markdown();
        println!("## {}\n\n{table}", compile::SUITE);
        if let Some(page) = &page {
            page.replace(compile::SUITE, compile::SUITE, &table, &report.tools)?;
        }
    }
    page.map_or(Ok(()), |page| page.write(&tables, mode, arguments.rounds))
}

fn open_page(all: &[Suite], selected: &[Suite], mode: Mode) -> Result<Page> {
    let page = Page::open()?;
    for suite in selected {
        ensure!(
            all.contains(suite),
            "--write takes whole suites, and this is only a part of `{}`",
            suite.name
        );
        page.has_room_for(&suite.name, mode)?;
    }
    Ok(page)
}
