//! The command line. Nothing else in the compiler knows how options are spelt.

mod arguments;
mod language;
mod manual;
mod trials;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::{backtrace, env, panic};

use clap::{CommandFactory, Parser};

use self::arguments::{Cli, Command};
use crate::diagnostics::Code;
use crate::driver::{self, Error};

pub fn main() -> ExitCode {
    panic::set_hook(Box::new(admit_bug));
    let result = match Cli::parse_from(with_command(env::args_os().collect())).command {
        Command::Run { source, code, arguments } => driver::run(&source.job(code), &arguments),
        Command::Build { source, code, output } => driver::build(source.job(code), &output.into()),
        Command::Check { source, verbose } => {
            let job = source.job(Default::default());
            let told = if verbose { driver::tell_systems(&job) } else { Ok(()) };
            told.and_then(|()| driver::check(&job))
        }
        Command::Explain { source, code, profile } => {
            match source.diagnostic_code().map(str::parse::<Code>) {
                Some(Ok(code)) => driver::print(code.page().as_bytes()),
                Some(Err(unknown)) => Err(Error::Usage(unknown.to_string())),
                None => profile.into_runs().and_then(|runs| {
                    driver::explain(source.job(code.without_debugging()), runs.as_ref())
                }),
            }
        }
        Command::Compare { source, code, trials } => {
            let (job, trials) = trials.with(source, code);
            driver::compare(&job, &trials)
        }
        Command::Inspect { source, code, out, profile, trials } => {
            let (job, trials) = trials.with(source, code);
            driver::inspect(job, &trials, profile, out)
        }
        Command::Fmt { source, to } => driver::reprint(&source.job(Default::default()), to),
        Command::Manual => driver::print(&manual::page()),
        Command::Completions { shell } => driver::print(&manual::completions(shell)),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            if !error.is_reported() {
                let _ = writeln!(io::stderr(), "error: {error}");
            }
            ExitCode::from(error.status())
        }
    }
}

/// Makes `algolc FILE -o OUT` mean `algolc build FILE -o OUT`.
fn with_command(mut words: Vec<OsString>) -> Vec<OsString> {
    let stands_alone = |word: &OsString| {
        ["help", "-h", "--help", "-V", "--version"].iter().any(|request| word == request)
            || Cli::command().find_subcommand(word).is_some()
    };
    // A plain word that names no file is a misspelt command, for which clap has a suggestion.
    let is_plain = |word: &OsString| {
        word.as_encoded_bytes().iter().all(u8::is_ascii_lowercase)
            && !std::path::Path::new(word).is_file()
    };
    if words.get(1).is_some_and(|first| !stands_alone(first) && !is_plain(first)) {
        words.insert(1, "build".into());
    }
    words
}

fn wants_color(choice: clap::ColorChoice) -> bool {
    match choice {
        clap::ColorChoice::Always => true,
        clap::ColorChoice::Never => false,
        clap::ColorChoice::Auto => {
            io::stderr().is_terminal()
                && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                && env::var_os("TERM").is_some_and(|terminal| terminal != "dumb")
        }
    }
}

fn admit_bug(panic: &panic::PanicHookInfo<'_>) {
    let command: Vec<_> = env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let trace = backtrace::Backtrace::capture();
    let trace = if trace.status() == backtrace::BacktraceStatus::Captured {
        trace.to_string()
    } else {
        String::new()
    };
    let _ = write!(
        io::stderr(),
        "internal error: algolc {} {panic}\n{trace}\
         This is a bug in algolc, not in your program. Please report this message, the source files,\n\
         and the command: {}\n",
        env!("CARGO_PKG_VERSION"),
        command.join(" "),
    );
}
