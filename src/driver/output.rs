//! Where a product goes. A file is written whole or not at all, and never over an input.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use super::process::DeferredInterrupts;
use super::{Error, Result, View};
use crate::codegen::Format;
use crate::exports;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Emit {
    Executable,
    Object,
    Assembly,
    LlvmIr,
    /// Before LLVM's passes.
    LlvmIrRaw,
    Bitcode,
    /// Our own, after our own optimizations.
    Ir,
    Shared,
    Static,
    Header,
    Fortran,
    Python,
}

impl Emit {
    fn default_path(self, input: &Path) -> PathBuf {
        let with =
            |extension| Path::new(input.file_name().unwrap_or_default()).with_extension(extension);
        let library = exports::name_of_file(&input.to_string_lossy());
        match self {
            Emit::Executable => with(""),
            Emit::Object => with("o"),
            Emit::Assembly => with("s"),
            Emit::LlvmIr | Emit::LlvmIrRaw => with("ll"),
            Emit::Bitcode => with("bc"),
            Emit::Ir => with("ir"),
            Emit::Shared => format!("lib{library}.so").into(),
            Emit::Static => format!("lib{library}.a").into(),
            Emit::Header => format!("{library}.h").into(),
            Emit::Fortran => format!("algol_{library}.f90").into(),
            Emit::Python => format!("{library}.py").into(),
        }
    }

    fn is_binary(self) -> bool {
        matches!(
            self,
            Emit::Executable | Emit::Object | Emit::Bitcode | Emit::Shared | Emit::Static
        )
    }

    /// The format, if this is one of LLVM's listings.
    pub(super) fn listed_format(self) -> Option<Format> {
        match self {
            Emit::LlvmIrRaw => Some(Format::LlvmIrRaw),
            Emit::LlvmIr => Some(Format::LlvmIr),
            Emit::Assembly => Some(Format::Assembly),
            _ => None,
        }
    }

    /// Whether it tells another language of a library, and has none of its code.
    pub(super) fn is_description(self) -> bool {
        matches!(self, Emit::Header | Emit::Fortran | Emit::Python)
    }

    pub(super) fn is_for_other_languages(self) -> bool {
        self.is_description() || matches!(self, Emit::Shared | Emit::Static)
    }
}

pub struct Output {
    pub emit: Emit,
    /// `-` is standard output. If not given, the product is named after the first input.
    pub path: Option<PathBuf>,
    /// Where to write the rules for make.
    pub depfile: Option<PathBuf>,
    pub view: View,
}

impl Output {
    /// Of the product, and of the rules for make.
    pub(super) fn destinations(
        &self,
        inputs: &[PathBuf],
    ) -> Result<(Destination, Option<Destination>)> {
        if !self.view.is_plain() && self.emit != Emit::Ir && self.emit.listed_format().is_none() {
            return Err(Error::Usage(
                "`--only` and `--annotate` are for listings: add `--emit llvm-ir`, `llvm-ir-raw`, `asm` or `ir`".into(),
            ));
        }
        let path = self.path.clone().unwrap_or_else(|| self.emit.default_path(&inputs[0]));
        // Such a file may well have a namesake that someone wrote.
        let is_ours = |text: Vec<u8>| String::from_utf8_lossy(&text).contains(exports::SIGNATURE);
        if self.path.is_none()
            && self.emit.is_description()
            && !fs::read(&path).map_or(true, is_ours)
        {
            let path = path.display();
            return Err(Error::Usage(format!(
                "`{path}` was not written by algolc; name the output with `-o`"
            )));
        }
        let absolute = |path: &Path| std::path::absolute(path).ok();
        if self.depfile.as_deref().is_some_and(|depfile| absolute(depfile) == absolute(&path)) {
            return Err(Error::Usage(
                "the output and the dependency file need different names".into(),
            ));
        }
        let depfile = self.depfile.clone().map(|path| Destination::choose(path, Emit::Ir, inputs));
        Ok((Destination::choose(path, self.emit, inputs)?, depfile.transpose()?))
    }
}

pub(super) enum Destination {
    StandardOutput,
    /// The mode is narrowed by the umask.
    File {
        path: PathBuf,
        mode: u32,
    },
}

impl Destination {
    pub fn choose(path: PathBuf, emit: Emit, inputs: &[PathBuf]) -> Result<Destination> {
        if path == Path::new("-") {
            if emit.is_binary() && io::stdout().is_terminal() {
                return Err(Error::Usage(
                    "a binary file is not written to a terminal; redirect the output".into(),
                ));
            }
            return Ok(Destination::StandardOutput);
        }
        let identity = |path: &Path| {
            fs::metadata(path)
                .ok()
                .filter(fs::Metadata::is_file)
                .map(|file| (file.dev(), file.ino()))
        };
        let existing = identity(&path);
        if let Some(input) =
            inputs.iter().find(|input| existing.is_some() && identity(input) == existing)
        {
            let message = format!(
                "the output would overwrite the input `{}`; name another with `-o`",
                input.display()
            );
            return Err(Error::Usage(message));
        }
        Ok(Destination::File {
            path,
            mode: if matches!(emit, Emit::Executable | Emit::Shared) { 0o777 } else { 0o666 },
        })
    }

    pub fn path(&self) -> &Path {
        match self {
            Destination::StandardOutput => Path::new("-"),
            Destination::File { path, .. } => path,
        }
    }

    pub fn write(&self, product: &[u8]) -> Result<()> {
        match self {
            Destination::StandardOutput => print(product),
            Destination::File { path, mode } => {
                replace(path, *mode, product).map_err(Error::with_file("write", path))
            }
        }
    }
}

/// Writes to standard output.
pub fn print(bytes: &[u8]) -> Result<()> {
    // The standard library's own stream takes a descriptor that cannot be written for a success.
    let output = io::stdout().as_fd().try_clone_to_owned().map(fs::File::from);
    match output.and_then(|mut output| output.write_all(bytes)) {
        // The reader has seen enough.
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.map_err(Error::cannot("write to standard output")),
    }
}

fn replace(path: &Path, mode: u32, contents: &[u8]) -> io::Result<()> {
    // A device or a pipe is written to, and a symbolic link is followed: neither is itself replaced.
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, contents);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // This error, unlike the one below, does not speak of a temporary file.
    fs::metadata(folder)?;
    let _interrupts = DeferredInterrupts::begin();
    let mut file = tempfile::Builder::new()
        .prefix(".algolc-")
        .permissions(Permissions::from_mode(mode))
        .tempfile_in(folder)?;
    file.as_file_mut().write_all(contents)?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
