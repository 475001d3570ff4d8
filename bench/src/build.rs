//! Turns recipes into executables.
//!
//! ALGOL programs are always compiled afresh, in a private folder. Fortran programs are kept under
//! `target/`, by a hash of their text, flags, compiler and processor, so a stale one is never used.

use std::collections::HashMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::plan::{Compiler, Recipe};

#[derive(Clone)]
pub struct Executable {
    pub path: PathBuf,
    pub compile_seconds: f64,
    /// The first line of the compiler's `--version`.
    pub compiler_version: String,
}

pub struct Builder {
    algolc: PathBuf,
    folder: TempDir,
    built: HashMap<Recipe, Executable>,
}

impl Builder {
    pub fn new(algolc: &Path) -> Result<Self> {
        let algolc =
            algolc.canonicalize().with_context(|| format!("cannot find {}", algolc.display()))?;
        Ok(Self { algolc, folder: TempDir::new()?, built: HashMap::new() })
    }

    pub fn build(&mut self, recipe: &Recipe) -> Result<Executable> {
        if let Some(executable) = self.built.get(recipe) {
            return Ok(executable.clone());
        }
        let executable = match recipe.compiler {
            Compiler::Algolc => {
                let path = self.folder.path().join(format!("program{}", self.built.len()));
                let compile_seconds = compile(&self.algolc, recipe, &path)?;
                Executable { path, compile_seconds, compiler_version: version(&self.algolc)? }
            }
            Compiler::Gfortran | Compiler::Flang => cached_fortran(recipe)?,
        };
        self.built.insert(recipe.clone(), executable.clone());
        Ok(executable)
    }
}

fn cached_fortran(recipe: &Recipe) -> Result<Executable> {
    let compiler = Path::new(recipe.compiler.name());
    let compiler_version = version(compiler)?;
    let source = crate::bench_folder().join(&recipe.source);
    let text = fs::read(&source).with_context(|| format!("cannot read {}", source.display()))?;
    let mut hasher = DefaultHasher::new();
    (text, &recipe.flags, &compiler_version, processor("model name"), processor("flags"))
        .hash(&mut hasher);

    let cache = crate::bench_folder().join("../target/fortran");
    let entry = cache.join(format!("{:016x}", hasher.finish()));
    if !entry.exists() {
        fs::create_dir_all(&cache)?;
        // The entry appears whole or not at all, even if the run is interrupted.
        let draft = TempDir::new_in(&cache)?;
        let seconds = compile(compiler, recipe, &draft.path().join("program"))?;
        fs::write(draft.path().join("seconds"), seconds.to_string())?;
        if let Err(error) = fs::rename(draft.path(), &entry) {
            ensure!(entry.exists(), "cannot create {}: {error}", entry.display());
        }
    }
    let compile_seconds = fs::read_to_string(entry.join("seconds"))?.parse()?;
    Ok(Executable { path: entry.join("program"), compile_seconds, compiler_version })
}

/// Returns the seconds taken. By-products, such as Fortran's module files, land beside the output.
fn compile(compiler: &Path, recipe: &Recipe, output: &Path) -> Result<f64> {
    let mut command = Command::new(compiler);
    command
        .arg(crate::bench_folder().join(&recipe.source))
        .args(&recipe.flags)
        .arg("-o")
        .arg(output);
    command.current_dir(output.parent().context("the output has no folder")?);
    Ok(crate::measure::timed(&mut command, "")?.seconds)
}

/// The first line of the compiler's `--version`.
pub fn version(compiler: &Path) -> Result<String> {
    Ok(output_of(Command::new(compiler).arg("--version"))?
        .lines()
        .next()
        .unwrap_or_default()
        .into())
}

/// Builds this checkout's compiler for release, and returns its path.
pub fn release_algolc() -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--bin=algolc",
        "--message-format=json-render-diagnostics",
        "--release",
        "--package=algolc",
    ]);
    let messages =
        output_of(cargo.current_dir(crate::bench_folder().join("..")).stderr(Stdio::inherit()))?;
    let executable = |line| {
        Some(PathBuf::from(
            serde_json::from_str::<serde_json::Value>(line).ok()?["executable"].as_str()?,
        ))
    };
    messages.lines().rev().find_map(executable).context("cargo built no executable")
}

/// A field of the kernel's description of the first processor.
pub fn processor(field: &str) -> Option<String> {
    let text = fs::read_to_string("/proc/cpuinfo").ok()?;
    let (_, value) = text
        .lines()
        .filter_map(|line| line.split_once(':'))
        .find(|(name, _)| name.trim() == field)?;
    Some(value.trim().into())
}

/// The standard output of a command that must succeed.
pub fn output_of(command: &mut Command) -> Result<String> {
    let name = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {name}"))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{name} failed ({})\n{}", output.status, complaint.trim_end());
    Ok(String::from_utf8_lossy(&output.stdout).into())
}
