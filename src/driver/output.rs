//! Where a product goes. A file is written whole or not at all, and never over an input.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use super::process::DeferredInterrupts;
use super::{Error, Result};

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
}

impl Emit {
    fn extension(self) -> &'static str {
        match self {
            Emit::Executable => "",
            Emit::Object => "o",
            Emit::Assembly => "s",
            Emit::LlvmIr | Emit::LlvmIrRaw => "ll",
            Emit::Bitcode => "bc",
            Emit::Ir => "ir",
        }
    }

    fn is_binary(self) -> bool {
        matches!(self, Emit::Executable | Emit::Object | Emit::Bitcode)
    }
}

pub struct Output {
    pub emit: Emit,
    /// `-` is standard output. If not given, the product is named after the first input.
    pub path: Option<PathBuf>,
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
    pub fn choose(output: &Output, inputs: &[PathBuf]) -> Result<Destination> {
        let named_after = |input: &Path| {
            Path::new(input.file_name().unwrap_or_default()).with_extension(output.emit.extension())
        };
        let path = output.path.clone().unwrap_or_else(|| named_after(&inputs[0]));
        if path == Path::new("-") {
            if output.emit.is_binary() && io::stdout().is_terminal() {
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
            mode: if output.emit == Emit::Executable { 0o777 } else { 0o666 },
        })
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
    match io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()) {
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
