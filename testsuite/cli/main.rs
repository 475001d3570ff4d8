//! Tests of `algolc` and of its programs as processes: options, files, pipes, limits and signals.

mod all_checks;
mod commands;
mod debugging;
mod environment;
mod explain;
mod files;
mod hosts;
mod inspection;
mod libraries;
mod processes;
mod products;
#[path = "../support.rs"]
mod support;
mod toolchain;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use crate::support::{ALGOLC, Outcome, capture};

const ANSWER: &str = "begin outinteger(1, 6 * 7) end";

/// A folder to work in, which holds `p.alg`, and `tmp` for the compiler's temporary files.
struct Scratch(TempDir);

impl Scratch {
    fn with(program: &str) -> Scratch {
        let scratch = Scratch(tempfile::tempdir().unwrap());
        fs::create_dir(scratch.path("tmp")).unwrap();
        scratch.write("p.alg", program);
        scratch
    }

    /// With the program already built, as `p`.
    fn built(program: &str) -> Scratch {
        let scratch = Scratch::with(program);
        scratch.shell("algolc p.alg").prints("");
        scratch
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Makes `script` the `cc` of commands that start with `PATH=bin:$PATH`.
    fn mock_cc(&self, script: &str) {
        fs::create_dir(self.path("bin")).unwrap();
        self.write("bin/cc", &format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(self.path("bin/cc"), fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// Every file, the temporary ones too.
    fn files(&self) -> Vec<String> {
        let entries = walkdir::WalkDir::new(&self.0).min_depth(1).sort_by_file_name().into_iter();
        let names = entries.map(|entry| {
            entry.unwrap().path().strip_prefix(&self.0).unwrap().display().to_string()
        });
        names.filter(|name| name != "tmp" && !name.starts_with("bin")).collect()
    }

    /// Runs a command line as a user would type it.
    fn shell(&self, line: &str) -> Outcome {
        let mut command = Command::new("sh");
        command.arg("-c").arg(format!("algolc() {{ \"$ALGOLC\" \"$@\"; }}; {line}"));
        command.current_dir(&self.0).env("ALGOLC", ALGOLC).env("TMPDIR", self.path("tmp"));
        capture(&mut command, b"")
    }
}

impl Outcome {
    /// The output of a command that must succeed in silence.
    #[track_caller]
    fn text(&self) -> String {
        assert_eq!((self.status.code(), &*self.stderr), (Some(0), ""));
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    #[track_caller]
    fn prints(&self, expected: &str) {
        assert_eq!(self.text(), expected);
    }

    #[track_caller]
    fn ends(&self, status: i32, message: &str) {
        assert!(self.status.code() == Some(status) && self.stderr.contains(message), "{self:?}");
    }
}
