//! The stages in order. The driver alone touches files, processes and threads.

mod environment;
mod error;
mod folders;
mod input;
mod link;
mod output;
mod process;
mod report;
mod threads;

pub use environment::Libraries;
pub use error::Error;
pub use output::{Emit, Output, print};
pub use report::{Reporting, Warnings};

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use self::input::Inputs;
use self::output::Destination;
use crate::codegen::{self, Format, Target};
use crate::options::Options;
use crate::source::Sources;
use crate::syntax::Representation;
use crate::{ir, opt, syntax};

type Result<T> = std::result::Result<T, Error>;

/// What to compile, and how.
pub struct Job {
    /// ALGOL sources, and objects for the linker.
    pub files: Vec<PathBuf>,
    /// Detected for each file, if not given.
    pub representation: Option<Representation>,
    pub libraries: Libraries,
    /// The names that follow `-l`.
    pub linked: Vec<String>,
    pub options: Options,
    pub cpu: String,
    /// One for each core, if not given.
    pub threads: Option<NonZeroUsize>,
    pub reporting: Reporting,
}

/// Reports errors and warnings.
pub fn check(job: &Job) -> Result<()> {
    threads::run(job.threads, || analyze(job, &Inputs::sort(&job.files)).map(drop))
}

/// Writes the job's one file to standard output, indented, in the representation `to` or its own.
pub fn reprint(job: &Job, to: Option<Representation>) -> Result<()> {
    let [path] = &job.files[..] else {
        return Err(Error::Usage("`fmt` takes one file".to_owned()));
    };
    threads::run(job.threads, || {
        let mut sources = Sources::default();
        let (file, mut parsed) = input::parse_file(path, job, &mut sources)?;
        job.reporting.report(&sources, std::mem::take(&mut parsed.diagnostics))?;
        match syntax::format(sources.text(file), &parsed, to.unwrap_or(parsed.representation)) {
            Ok(text) => print(text.as_bytes()),
            Err(refusal) => job.reporting.report(&sources, vec![*refusal]),
        }
    })
}

/// Compiles, and writes the product.
pub fn build(job: &Job, output: &Output) -> Result<()> {
    // A destination that will be refused is refused before any work is done.
    let destination = Destination::choose(output, &job.files)?;
    let product = threads::run(job.threads, || compile(job, output.emit))?;
    destination.write(&product)
}

/// Compiles, and becomes the program. Returns only if that fails.
pub fn run(job: &Job, arguments: &[OsString]) -> Result<()> {
    let executable = threads::run(job.threads, || compile(job, Emit::Executable))?;
    Err(process::become_program(&executable, &job.files[0], arguments))
}

fn compile(job: &Job, emit: Emit) -> Result<Vec<u8>> {
    let target = Target::new(&job.cpu).map_err(Error::Usage)?;
    let inputs = Inputs::sort(&job.files);
    if emit != Emit::Executable {
        inputs.refuse_objects()?;
    } else if inputs.sources.is_empty() {
        return link::executable(&[], &inputs.objects, job);
    }

    let (sources, mut program) = analyze(job, &inputs)?;
    if emit == Emit::Executable && !program.has_main && inputs.objects.is_empty() {
        return Err(Error::NoProgram);
    }
    opt::optimize(&mut program, &job.options, &target);

    let single = |format| Ok(codegen::single(&program, &sources, &job.options, &target, format));
    match emit {
        Emit::Ir => Ok(program.to_string().into_bytes()),
        Emit::LlvmIrRaw => single(Format::LlvmIrRaw),
        Emit::LlvmIr => single(Format::LlvmIr),
        Emit::Bitcode => single(Format::Bitcode),
        Emit::Assembly => single(Format::Assembly),
        Emit::Object => single(Format::Object),
        Emit::Executable => link::executable(
            &codegen::objects(&program, &sources, &job.options, &target),
            &inputs.objects,
            job,
        ),
    }
}

/// From files to the checked program, with every diagnostic reported on the way.
fn analyze(job: &Job, inputs: &Inputs) -> Result<(Sources, ir::Program)> {
    let mut sources = Sources::default();
    let (given, diagnostics) = input::parse_files(&inputs.sources, job, &mut sources)?;
    // A tree with syntax errors has holes, which would only draw more errors.
    job.reporting.report(&sources, diagnostics)?;

    input::refuse_second_program(&given, &sources)?;
    let mut found = folders::search(&job.libraries.folders, &inputs.sources, &given, &mut sources)?;
    job.reporting.report(&sources, std::mem::take(&mut found.diagnostics))?;

    let (program, diagnostics) =
        environment::check(given, found, job.libraries.dialect, &job.options, &mut sources);
    job.reporting.report(&sources, diagnostics)?;
    Ok((sources, program.ok_or(Error::Refused)?))
}
