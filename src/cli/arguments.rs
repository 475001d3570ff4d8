//! The commands and options, and their translation into a [`Job`]. The doc comments are the help text.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args, ColorChoice, Parser, Subcommand};

use super::language::LanguageOptions;
use super::trials::{ProfileOptions, TrialOptions};
use crate::diagnostics::Format;
use crate::driver::{Emit, Job, Output, Reporting, View, Warnings};
use crate::options::{Checks, Math, OptLevel, Options};
use crate::syntax::Representation;

const LEVELS: &[(&str, OptLevel)] =
    &[("0", OptLevel::O0), ("1", OptLevel::O1), ("2", OptLevel::O2), ("3", OptLevel::O3)];
const CHECKS: &[(&str, Checks)] =
    &[("default", Checks::Default), ("all", Checks::All), ("none", Checks::None)];
const MATHS: &[(&str, Math)] = &[("exact", Math::Exact), ("fast", Math::Fast)];
const FORMATS: &[(&str, Format)] =
    &[("human", Format::Human), ("short", Format::Short), ("json", Format::Json)];
const WARNINGS: &[(&str, Warnings)] = &[("error", Warnings::Refuse)];
const PRODUCTS: &[(&str, Emit)] = &[
    ("exe", Emit::Executable),
    ("obj", Emit::Object),
    ("asm", Emit::Assembly),
    ("llvm-ir", Emit::LlvmIr),
    ("llvm-ir-raw", Emit::LlvmIrRaw),
    ("llvm-bc", Emit::Bitcode),
    ("ir", Emit::Ir),
    ("shared", Emit::Shared),
    ("static", Emit::Static),
    ("header", Emit::Header),
    ("fortran", Emit::Fortran),
    ("python", Emit::Python),
];

/// Reads one of the names of `table` as the value beside it.
pub fn one_of<T: Copy + Send + Sync>(
    table: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(table.iter().map(|&(name, _)| name)).map(|chosen| {
        table
            .iter()
            .find(|(name, _)| *name == chosen)
            .expect("clap admits only the table's names")
            .1
    })
}

fn representation() -> impl TypedValueParser<Value = Representation> {
    PossibleValuesParser::new(
        Representation::ALL.iter().map(|representation| representation.name()),
    )
    .map(|name| Representation::from_name(&name).expect("clap admits only the names above"))
}

/// Gives one argument another help text. Unlike `mut_arg`, this keeps the arguments in their order.
fn reword(id: &'static str, help: &'static str) -> impl Fn(Arg) -> Arg {
    move |argument| if argument.get_id() == id { argument.help(help) } else { argument }
}

/// An optimizing ALGOL 60 compiler
#[derive(Parser)]
#[command(version, args_override_self = true)]
#[command(after_help = "`algolc FILE... -o OUT` means `algolc build FILE... -o OUT`.")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program and run it, leaving no files
    Run {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        code: CodeOptions,
        /// The program's own arguments
        #[arg(last = true, value_name = "ARGUMENT")]
        arguments: Vec<OsString>,
    },
    /// Compile a program
    Build {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        code: CodeOptions,
        #[command(flatten)]
        output: OutputOptions,
    },
    /// Only report errors and warnings
    Check {
        #[command(flatten)]
        source: SourceOptions,
        /// Also tell each file's representation and dialect, and what shows them
        #[arg(short, long)]
        verbose: bool,
    },
    /// Show what the optimizer does with a program, or describe an error or warning
    #[command(mut_args(reword("files", "The program's files, or a code such as E0016")))]
    #[command(override_usage = "algolc explain [OPTIONS] <FILE|CODE>... [-- <ARGUMENT>...]")]
    Explain {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        code: CodeOptions,
        #[command(flatten)]
        profile: ProfileOptions,
    },
    /// Time a program against its twin in Fortran or C, after checking that their outputs agree
    #[command(mut_args(reword(
        "files",
        "The program's files, and the twin's: .f90, .f, .c and the like"
    )))]
    #[command(mut_args(reword(
        "message_format",
        "The form of the report, and of errors and warnings"
    )))]
    Compare {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        code: CodeOptions,
        #[command(flatten)]
        trials: TrialOptions,
    },
    /// Write a web page that shows the source beside its IR and assembly, with notes and times
    #[command(mut_args(reword(
        "files",
        "The program's files, and any twin's: .f90, .f, .c and the like"
    )))]
    Inspect {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        code: CodeOptions,
        /// Where to write; `-` is standard output [default: named after the first file]
        #[arg(short, long = "output", value_name = "OUT")]
        out: Option<PathBuf>,
        /// Run the program, and show each line's and loop's share of the time
        #[arg(long)]
        profile: bool,
        #[command(flatten)]
        trials: TrialOptions,
    },
    /// Reprint a file, indented, in the same or another representation
    #[command(mut_arg("files", |file| file.num_args(1).help("The file to reprint")))]
    Fmt {
        #[command(flatten)]
        source: SourceOptions,
        /// The representation to write [default: the file's own]
        #[arg(long, value_name = "REPR", value_parser = representation())]
        to: Option<Representation>,
    },
    /// Print the manual page, in roff
    Manual,
    /// Print a script that completes algolc's commands and options
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct SourceOptions {
    /// One program, and any files of declarations that it uses
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    language: LanguageOptions,
    /// A library to link, such as `lapack`; -L adds to the folders where it is looked for
    #[arg(short = 'l', value_name = "NAME", value_parser = NonEmptyStringValueParser::new())]
    linked: Vec<String>,
    /// How the files spell ALGOL's symbols [default: detected]
    #[arg(long = "repr", value_name = "REPR", value_parser = representation())]
    representation: Option<Representation>,
    /// Show no warnings
    #[arg(short = 'w')]
    no_warnings: bool,
    /// With -Werror, a warning refuses the program
    #[arg(short = 'W', value_name = "error", value_parser = one_of(WARNINGS), hide_possible_values = true)]
    warnings: Option<Warnings>,
    /// The form of errors and warnings
    #[arg(long, value_name = "FORMAT", default_value = "human", value_parser = one_of(FORMATS))]
    message_format: Format,
    /// When to colour errors and warnings; `auto` obeys NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
}

#[derive(Args, Default)]
pub struct CodeOptions {
    /// How hard to optimize; -O0 is the literal standard
    #[arg(short = 'O', default_value = "3", value_parser = one_of(LEVELS))]
    level: OptLevel,
    /// Add debugging information, and show the calls in progress at a fault
    #[arg(short = 'g')]
    debug: bool,
    /// Which run-time errors are caught; `all` adds overflow and variables without a value
    #[arg(long, default_value = "default", value_parser = one_of(CHECKS))]
    checks: Checks,
    /// `fast` allows fused multiply-add and reordered sums
    #[arg(long, default_value = "exact", value_parser = one_of(MATHS))]
    math: Math,
    /// Spread independent loops over ALGOL_THREADS threads, from about this many cycles of work
    #[arg(long, value_name = "CYCLES", num_args = 0..=1, require_equals = true, default_missing_value = "60000")]
    parallel: Option<u64>,
    /// The processor to compile for: `native`, or LLVM's name for one
    #[arg(long, default_value = "native")]
    cpu: String,
    /// Keep this procedure a function of its own, for listings and profilers; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    no_inline: Vec<String>,
    /// How many threads compile [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

#[derive(Args)]
pub struct OutputOptions {
    /// Where to write; `-` is standard output [default: named after the first file]
    #[arg(short, long = "output", value_name = "OUT")]
    out: Option<PathBuf>,
    /// What to write
    #[arg(long, value_name = "KIND", default_value = "exe", value_parser = one_of(PRODUCTS), group = "product")]
    emit: Emit,
    /// The same as `--emit obj`
    #[arg(short = 'c', group = "product")]
    object: bool,
    /// The same as `--emit asm`
    #[arg(short = 'S', group = "product")]
    assembly: bool,
    /// List only this procedure and its copies, or where it was inlined; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    only: Vec<String>,
    /// Put the source's lines into a listing, and mark vector loops, remainders, fallbacks and faults
    #[arg(long)]
    annotate: bool,
    /// Also write a rule for make, which lists the files that were used
    #[arg(long, value_name = "FILE")]
    depfile: Option<PathBuf>,
}

impl SourceOptions {
    /// The one argument, if it has the form of a diagnostic's code and names no file.
    pub fn diagnostic_code(&self) -> Option<&str> {
        let [only] = &self.files[..] else { return None };
        let word = only.to_str().filter(|_| !only.is_file())?;
        let digits = word.strip_prefix(['E', 'e']).unwrap_or(word);
        digits.bytes().all(|digit| digit.is_ascii_digit()).then_some(word)
    }

    pub fn job(self, code: CodeOptions) -> Job {
        let warnings =
            if self.no_warnings { Warnings::Hide } else { self.warnings.unwrap_or(Warnings::Show) };
        Job {
            files: self.files,
            representation: self.representation,
            options: Options {
                standard: self.language.standard,
                checks: code.checks,
                level: code.level,
                math: code.math,
                parallel: code.parallel,
                debug: code.debug.then(|| std::env::current_dir().unwrap_or_default()),
                traces: false,
                not_inlined: code.no_inline,
            },
            libraries: self.language.libraries(),
            linked: self.linked,
            cpu: code.cpu,
            threads: code.jobs,
            reporting: Reporting {
                format: self.message_format,
                color: super::wants_color(self.color),
                warnings,
            },
        }
    }
}

fn name_in<T: PartialEq>(table: &[(&'static str, T)], value: T) -> &'static str {
    table.iter().find(|(_, it)| *it == value).expect("a value of the table").0
}

impl CodeOptions {
    /// The options that decide the code, defaults included, as they would be typed.
    pub fn spelt(&self) -> Vec<String> {
        let mut words = vec![
            format!("-O{}", name_in(LEVELS, self.level)),
            format!("--checks={}", name_in(CHECKS, self.checks)),
            format!("--math={}", name_in(MATHS, self.math)),
            format!("--cpu={}", self.cpu),
        ];
        words.extend(self.parallel.map(|cycles| format!("--parallel={cycles}")));
        words.extend(self.no_inline.iter().map(|name| format!("--no-inline={name}")));
        words.extend(self.debug.then(|| "-g".to_owned()));
        words
    }

    pub fn without_debugging(self) -> CodeOptions {
        CodeOptions { debug: false, ..self }
    }
}

impl From<OutputOptions> for Output {
    fn from(options: OutputOptions) -> Output {
        let emit = match options {
            OutputOptions { object: true, .. } => Emit::Object,
            OutputOptions { assembly: true, .. } => Emit::Assembly,
            OutputOptions { emit, .. } => emit,
        };
        let view = View { only: options.only, annotate: options.annotate };
        Output { emit, path: options.out, depfile: options.depfile, view }
    }
}
