//! Dependency files for make.

use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// A rule that makes `target` depend on `given` and `found`, and an empty rule for each of `found`,
/// so that make does not stop when one has been removed.
pub fn rules(target: &Path, given: &[PathBuf], found: &[PathBuf]) -> Vec<u8> {
    let mut text = [escaped(target), b":".to_vec()].concat();
    for path in given.iter().chain(found) {
        text.push(b' ');
        text.extend(escaped(path));
    }
    text.push(b'\n');
    for path in found {
        text.extend([escaped(path), b":\n".to_vec()].concat());
    }
    text
}

fn escaped(path: &Path) -> Vec<u8> {
    let escape = |&byte: &u8| match byte {
        b'$' => vec![b'$', byte],
        b' ' | b'\t' | b'#' | b':' => vec![b'\\', byte],
        _ => vec![byte],
    };
    path.as_os_str().as_bytes().iter().flat_map(escape).collect()
}
