//! The stages in order. The driver alone touches files, processes and threads.

mod compare;
mod depfile;
mod effort;
mod environment;
mod error;
mod explanation;
mod folders;
mod input;
mod inspection;
mod link;
mod listing;
mod objects;
mod output;
mod process;
mod profiler;
pub mod progress;
mod report;
mod systems;
mod threads;
pub mod timer;
mod twins;
mod workshop;

pub use compare::{Trials, compare};
pub use environment::{Libraries, check_alone};
pub use error::Error;
pub use explanation::explain;
pub use inspection::inspect;
pub use listing::View;
pub use output::{Emit, Output, print};
pub use report::{Reporting, Warnings};
pub use systems::tell_systems;
pub use timer::Runs;
pub use twins::{Toolchain, Twins};

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use self::input::Inputs;
use self::objects::{Opened, Text};
use crate::codegen::{self, Format, Target};
use crate::diagnostics::Code;
use crate::options::Options;
use crate::source::{FileId, Sources};
use crate::syntax::{ParseOptions, Parsed, Representation};
use crate::{exports, ir, opt, syntax};

type Result<T> = std::result::Result<T, Error>;

const MPI: &str = include_str!("../library/mpi.alg");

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
    threads::run(job.threads, || {
        analyze(job, &Inputs::sort(&job.files), Vec::new(), false).map(drop)
    })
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
pub fn build(mut job: Job, output: &Output) -> Result<()> {
    job.options.traces = !output.view.is_plain();
    // A destination that will be refused is refused before any work is done.
    output.destinations(&job.files)?;
    let (product, found) = threads::run(job.threads, || compile(&job, output.emit, &output.view))?;
    let (destination, depfile) = output.destinations(&[&job.files[..], &found].concat())?;
    if let Some(depfile) = depfile {
        depfile.write(&depfile::rules(destination.path(), &job.files, &found))?;
    }
    destination.write(&product)
}

/// Compiles, and becomes the program. Returns only if that fails.
pub fn run(job: &Job, arguments: &[OsString]) -> Result<()> {
    let (executable, _) =
        threads::run(job.threads, || compile(job, Emit::Executable, &View::default()))?;
    Err(process::become_program(&executable, &job.files[0], arguments))
}

/// The product, and the files of source libraries that went into it.
fn compile(job: &Job, emit: Emit, view: &View) -> Result<(Vec<u8>, Vec<PathBuf>)> {
    let target = Target::new(&job.cpu).map_err(Error::Usage)?;
    let mut inputs = Inputs::sort(&job.files);
    let mut texts = Vec::new();
    if matches!(emit, Emit::Executable | Emit::Shared | Emit::Static) {
        let may_keep = emit == Emit::Executable && inputs.sources.is_empty();
        Opened { texts, linked: inputs.objects } = objects::open(&inputs.objects, job, may_keep)?;
    }
    if !matches!(emit, Emit::Executable | Emit::Shared) {
        inputs.refuse_objects()?;
    }
    if emit == Emit::Executable && inputs.sources.is_empty() && texts.is_empty() {
        return Ok((link::link(&[], &inputs.objects, None, job)?, Vec::new()));
    }

    let optimized = optimize(job, target, &inputs, texts, emit)?;
    if !view.is_plain() {
        return Ok((view.show(&optimized, emit)?, optimized.found));
    }
    let Optimized { sources, program, options, target, found, .. } = optimized;
    let single = |format| codegen::single(&program, &sources, &options, &target, format);
    let library = program.library.as_ref();
    let describe =
        |write: fn(&ir::Library) -> String| library.map(write).unwrap_or_default().into_bytes();
    let product = match emit {
        Emit::Ir => program.to_string().into_bytes(),
        Emit::LlvmIrRaw => single(Format::LlvmIrRaw),
        Emit::LlvmIr => single(Format::LlvmIr),
        Emit::Bitcode => single(Format::Bitcode),
        Emit::Assembly => single(Format::Assembly),
        Emit::Object => single(Format::Object),
        Emit::Static => link::archive(&single(Format::Object))?,
        Emit::Executable | Emit::Shared => {
            let partitions = codegen::objects(&program, &sources, &options, &target);
            link::link(&partitions, &inputs.objects, library.filter(|_| emit == Emit::Shared), job)?
        }
        Emit::Header => describe(exports::c::header),
        Emit::Fortran => describe(exports::fortran::module),
        Emit::Python => describe(exports::python::module),
    };
    Ok((product, found))
}

/// A program that is ready for the code generator.
struct Optimized {
    sources: Sources,
    program: ir::Program,
    /// The job's, at the level that the program allows.
    options: Options,
    target: Target,
    found: Vec<PathBuf>,
    /// For the linker.
    objects: Vec<PathBuf>,
}

impl Optimized {
    /// The program or library of the job's sources and objects, to be looked at.
    fn of(job: &Job) -> Result<Optimized> {
        let target = Target::new(&job.cpu).map_err(Error::Usage)?;
        let mut inputs = Inputs::sort(&job.files);
        let Opened { texts, linked } = objects::open(&inputs.objects, job, false)?;
        inputs.objects = linked;
        if inputs.sources.is_empty() && texts.is_empty() {
            return Err(Error::NoProgram);
        }
        optimize(job, target, &inputs, texts, Emit::Ir)
    }

    fn objects(&self) -> Vec<&Path> {
        self.objects.iter().map(PathBuf::as_path).collect()
    }
}

fn optimize(
    job: &Job,
    target: Target,
    inputs: &Inputs,
    texts: Vec<Text>,
    emit: Emit,
) -> Result<Optimized> {
    let Analyzed { sources, program, files, found } =
        analyze(job, inputs, texts, emit == Emit::Object)?;
    let complete = program.is_some();
    let mut program = program.unwrap_or_default();
    if emit == Emit::Executable && !program.has_main && inputs.objects.is_empty() {
        return Err(Error::NoProgram);
    }
    if complete && !program.has_main {
        let warnings =
            exports::make_library(&mut program, &sources, &files, process::is_in_c_library);
        // An object may well be meant for ALGOL, which has none of C's limits.
        if emit.is_for_other_languages() {
            job.reporting.report(&sources, warnings)?;
        }
    }
    if emit.is_for_other_languages() && program.exports().is_empty() {
        return Err(Error::NoExports { has_main: program.has_main });
    }
    if emit == Emit::Object {
        program.embedded = objects::embed(job, &sources, &files, complete);
    }
    // An object may be compiled with the options of a whole program, whose procedures it lacks.
    program.not_inlined = match emit {
        Emit::Object => job.options.not_inlined.iter().cloned().collect(),
        _ => listing::procedures(&program, &job.options.not_inlined, "--no-inline")?
            .into_iter()
            .collect(),
    };
    let mut options = job.options.clone();
    if !emit.is_description() {
        options = effort::affordable(job, &program, &sources)?;
        opt::optimize(&mut program, &options, &target);
    }
    let objects = inputs.objects.iter().map(PathBuf::from).collect();
    Ok(Optimized { sources, program, options, target, found, objects })
}

struct Analyzed {
    sources: Sources,
    /// None where `code` bodies are left for the link.
    program: Option<ir::Program>,
    /// The user's own.
    files: Vec<FileId>,
    found: Vec<PathBuf>,
}

/// From files, and the `texts` of objects, to the checked program, with every diagnostic reported
/// on the way.
fn analyze(
    job: &Job,
    inputs: &Inputs,
    texts: Vec<Text>,
    may_lack_bodies: bool,
) -> Result<Analyzed> {
    let mut sources = Sources::default();
    let (mut given, mut diagnostics) = input::parse_files(&inputs.sources, job, &mut sources)?;
    for Text { name, text, representation } in texts {
        let options = ParseOptions { standard: job.options.standard, representation };
        let file = sources.add(name, text);
        given.push(syntax::parse(file, sources.text(file), &options));
        diagnostics.extend(given.iter_mut().flat_map(|file| file.diagnostics.drain(..)));
    }
    // A tree with syntax errors has holes, which would only draw more errors.
    job.reporting.report(&sources, diagnostics)?;

    input::refuse_second_program(&given, &sources)?;
    let mut needed =
        folders::search(&job.libraries.folders, &inputs.sources, &given, &mut sources)?;
    job.reporting.report(&sources, std::mem::take(&mut needed.diagnostics))?;

    let id = |file: &Parsed| file.symbols().next().map(|span| span.file);
    let files = given.iter().filter_map(id).collect();
    let found = needed.files.iter().filter_map(id).map(|file| sources.name(file).into()).collect();
    if job.linked.iter().any(|name| name == "mpi" || name == "mpich") {
        let file = sources.add("<mpi>", MPI.to_owned());
        needed.files.push(syntax::parse(file, MPI, &ParseOptions::default()));
    }

    let (program, mut diagnostics) =
        environment::check(given, needed, job.libraries.dialect, &job.options, &mut sources);
    diagnostics.retain(|it| !(may_lack_bodies && it.code == Code::MissingBody));
    job.reporting.report(&sources, diagnostics)?;
    Ok(Analyzed { sources, program, files, found })
}
