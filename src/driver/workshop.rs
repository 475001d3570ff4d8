//! A private folder for the files of tools and of trial runs.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::process::DeferredInterrupts;
use super::{Error, Result};

/// It is removed before an interrupt takes effect.
pub struct Workshop {
    folder: TempDir,
    _interrupts: DeferredInterrupts,
}

impl Workshop {
    pub fn new() -> Result<Workshop> {
        let _interrupts = DeferredInterrupts::begin();
        let folder = tempfile::Builder::new()
            .prefix("algolc-")
            .permissions(Permissions::from_mode(0o700))
            .tempdir()
            .map_err(Error::cannot("make a temporary folder"))?;
        Ok(Workshop { folder, _interrupts })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn put(&self, name: &str, contents: &[u8]) -> Result<PathBuf> {
        let path = self.folder().join(name);
        fs::write(&path, contents).map_err(Error::with_file("write", &path)).map(|()| path)
    }

    pub fn put_executable(&self, name: &str, contents: &[u8]) -> Result<PathBuf> {
        let path = self.put(name, contents)?;
        fs::set_permissions(&path, Permissions::from_mode(0o700))
            .map_err(Error::with_file("write", &path))?;
        Ok(path)
    }
}
