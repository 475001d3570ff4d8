//! Linking with the embedded runtime, by the system's `cc`. No shell is involved.

use std::fs::{self, File, Permissions};
use std::io::ErrorKind;
use std::os::unix::fs::PermissionsExt;
use std::path::{self, Path};
use std::process::{Command, Stdio};

use super::process::DeferredInterrupts;
use super::{Error, Job, Result};

const RUNTIME: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/libalgol_runtime.a"));

const FLAGS: &[&str] = &[
    // Most programs use little of the runtime.
    "-Wl,--gc-sections",
    // Rust's standard library brings debugging information four times the size of the rest.
    "-Wl,--strip-debug",
    // Each shared library costs start-up time. Before glibc 2.34 the last two were separate.
    "-static-libgcc",
    "-Wl,--as-needed",
    "-lm",
    "-lpthread",
    "-ldl",
];

/// The executable made of `partitions`, in their order, and the user's `objects`.
pub fn executable(partitions: &[Vec<u8>], objects: &[&Path], job: &Job) -> Result<Vec<u8>> {
    let _interrupts = DeferredInterrupts::begin();
    let folder = tempfile::Builder::new()
        .prefix("algolc-")
        .permissions(Permissions::from_mode(0o700))
        .tempdir()
        .map_err(Error::cannot("make a temporary folder"))?;
    let temporary = |name: &str, contents| {
        let path = folder.path().join(name);
        fs::write(&path, contents).map_err(Error::with_file("write", &path)).map(|()| path)
    };

    let mut cc = Command::new("cc");
    for (index, partition) in partitions.iter().enumerate() {
        cc.arg(temporary(&format!("part{index}.o"), partition.as_slice())?);
    }
    for object in objects {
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
    let program = folder.path().join("program");
    cc.arg(temporary("runtime.a", RUNTIME)?).args(FLAGS).arg("-o").arg(&program);
    // The linker's own temporary files go with ours, its words are known, and the input is the program's.
    cc.env("TMPDIR", folder.path()).env("LC_ALL", "C").stdin(Stdio::null());

    let result = cc.output().map_err(|cause| match cause.kind() {
        ErrorKind::NotFound => Error::NoLinker,
        _ => Error::cannot("start `cc`")(cause),
    })?;
    if !result.status.success() {
        let log = String::from_utf8_lossy(&result.stderr).trim_end().to_owned();
        let is_missing =
            |name: &&String| log.split([' ', ':', '\n']).any(|word| word == format!("-l{name}"));
        return Err(if let Some(name) = job.linked.iter().find(is_missing) {
            Error::NoLibrary(name.clone())
        } else if log.contains("undefined ") {
            Error::Undefined(log)
        } else {
            Error::Linker(log)
        });
    }
    fs::read(&program).map_err(Error::with_file("read", &program))
}
