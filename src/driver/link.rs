//! Linking with the embedded runtime, by the system's `cc`, `ar` and `strip`. No shell is involved.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{self, Path};
use std::process::{Command, Stdio};

use object::Object;

use super::workshop::Workshop;
use super::{Error, Job, Result};
use crate::abi::CALLS_SECTION;
use crate::codegen::{self, Target};
use crate::ir::Library;

const RUNTIME: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/libalgol_runtime.a"));

const FLAGS: &[&str] = &[
    // Most programs use little of the runtime.
    "-Wl,--gc-sections",
    // Each shared library costs start-up time. Before glibc 2.34 the last two were separate.
    "-static-libgcc",
    "-Wl,--as-needed",
    "-lm",
    "-lpthread",
    "-ldl",
];

impl Workshop {
    /// Runs `tool`, and gives what it wrote to `product`, or else what it said.
    fn run(&self, tool: &mut Command, product: &Path) -> Result<Vec<u8>> {
        // The tool's own temporary files go with ours, its words are known, and the input is the program's.
        tool.env("TMPDIR", self.folder()).env("LC_ALL", "C").stdin(Stdio::null());
        let name = tool.get_program().to_string_lossy().into_owned();
        let result = tool.output().map_err(|cause| match cause.kind() {
            ErrorKind::NotFound if name == "cc" => Error::NoLinker,
            _ => Error::cannot(format!("start `{name}`"))(cause),
        })?;
        if !result.status.success() {
            let log = String::from_utf8_lossy(&result.stderr).trim_end().to_owned();
            return Err(match &*name {
                "cc" => Error::Linker(log),
                _ => Error::cannot(format!("run `{name}`"))(std::io::Error::other(log)),
            });
        }
        fs::read(product).map_err(Error::with_file("read", product))
    }
}

/// The executable, or the `shared` library, made of `partitions`, in their order, and the user's `objects`.
pub fn link(
    partitions: &[Vec<u8>],
    objects: &[&Path],
    shared: Option<&Library>,
    job: &Job,
) -> Result<Vec<u8>> {
    let workshop = Workshop::new()?;
    let mut cc = Command::new("cc");
    if let Some(library) = shared {
        // The runtime stays hidden, so that each library in a process has its own.
        let symbols: String = library.symbols().map(|symbol| format!("\"{symbol}\"; ")).collect();
        let script =
            workshop.put("symbols", format!("{{ global: {symbols} local: *; }};").as_bytes())?;
        cc.args(["-shared", "-Wl,-z,defs", "-Xlinker", "--version-script", "-Xlinker"]).arg(script);
    }
    for (index, partition) in partitions.iter().enumerate() {
        cc.arg(workshop.put(&format!("part{index}.o"), partition)?);
    }
    for (index, object) in objects.iter().enumerate() {
        if object.extension().is_some_and(|extension| extension == "ll" || extension == "bc") {
            cc.arg(workshop.put(&format!("given{index}.o"), &compile_llvm(object, job)?)?);
            continue;
        }
        // An absolute path cannot be taken for an option.
        cc.arg(
            File::open(object)
                .and_then(|_| path::absolute(object))
                .map_err(Error::with_file("read", object))?,
        );
    }
    for searched in &job.libraries.folders {
        let searched = path::absolute(searched).map_err(Error::with_file("read", searched))?;
        cc.arg("-L").arg(&searched);
        // A shared library is found again where it was when the program was linked.
        if !job.linked.is_empty() {
            cc.args(["-Xlinker", "-rpath", "-Xlinker"]).arg(searched);
        }
    }
    cc.args(job.linked.iter().map(|name| format!("-l{name}")));
    let program = workshop.folder().join("program");
    // The runtime's local symbols have names that a breakpoint on a procedure would match.
    let runtime = workshop.put("runtime.a", RUNTIME)?;
    if job.options.debug.is_some() || objects.iter().any(|object| is_for_debugging(object)) {
        workshop.run(Command::new("strip").arg("--strip-unneeded").arg(&runtime), &runtime)?;
    } else if !job.options.traces {
        cc.arg("-Wl,--strip-debug");
    }
    cc.arg(runtime).args(FLAGS).arg("-o").arg(&program);
    workshop.run(&mut cc, &program).map_err(|error| match error {
        Error::Linker(log) => explain(log, job),
        other => other,
    })
}

/// The object of a file of LLVM IR or bitcode.
fn compile_llvm(path: &Path, job: &Job) -> Result<Vec<u8>> {
    let target = Target::new(&job.cpu).map_err(Error::Usage)?;
    let contents = fs::read(path).map_err(Error::with_file("read", path))?;
    codegen::object_of(&path.to_string_lossy(), &contents, job.options.level, &target).map_err(
        |flaw| {
            Error::Usage(format!("`{}` is not valid LLVM IR:\n{}", path.display(), flaw.trim_end()))
        },
    )
}

/// Whether `object` is ALGOL that was compiled with `-g`.
fn is_for_debugging(object: &Path) -> bool {
    let has_calls = |bytes: Vec<u8>| {
        object::File::parse(&*bytes).is_ok_and(|file| file.section_by_name(CALLS_SECTION).is_some())
    };
    object.extension().is_some_and(|it| it == "o") && fs::read(object).is_ok_and(has_calls)
}

fn explain(log: String, job: &Job) -> Error {
    let is_missing =
        |name: &&String| log.split([' ', ':', '\n']).any(|word| word == format!("-l{name}"));
    match job.linked.iter().find(is_missing) {
        Some(name) => Error::NoLibrary(name.clone()),
        None if log.contains("undefined ") => Error::Undefined(log),
        None => Error::Linker(log),
    }
}

/// The runtime's archive with `object` added.
pub fn archive(object: &[u8]) -> Result<Vec<u8>> {
    let workshop = Workshop::new()?;
    let archive = workshop.put("library.a", RUNTIME)?;
    let object = workshop.put("library.o", object)?;
    workshop.run(Command::new("ar").arg("rsD").arg(&archive).arg(object), &archive)
}
