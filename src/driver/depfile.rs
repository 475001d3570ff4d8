//! Dependency files for make.

use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// A rule that makes `target` depend on `given` and `found`, and an empty rule for each of `found`,
/// so that make does not stop when one has been removed.
pub fn rules(target: &Path, given: &[PathBuf], found: &[PathBuf]) -> Vec<u8> {
    let mut text = [escaped(target, Role::Target), b":".to_vec()].concat();
    for path in given.iter().chain(found) {
        text.push(b' ');
        text.extend(escaped(path, Role::Prerequisite));
    }
    text.push(b'\n');
    for path in found {
        text.extend([escaped(path, Role::Target), b":\n".to_vec()].concat());
    }
    text
}

#[derive(Clone, Copy)]
enum Role {
    Target,
    Prerequisite,
}

fn escaped(path: &Path, role: Role) -> Vec<u8> {
    let mut text = Vec::new();
    for &byte in path.as_os_str().as_bytes() {
        let backslashes = text.iter().rev().take_while(|&&earlier| earlier == b'\\').count();
        match (byte, role) {
            (b'$', _) => text.extend(b"$$"),
            // make looks for these before it expands a line, and only then for backslashes.
            (b'=', _) => text.extend(b"$(strip =)"),
            (b';', _) => text.extend([&b"\\".repeat(backslashes), &b"$(strip \\;)"[..]].concat()),
            (b'*' | b'?' | b'[', _) => text.extend([b'\\', byte]),
            (b' ' | b'\t' | b'#' | b':', _) | (b'%', Role::Target) | (b'|', Role::Prerequisite) => {
                text.extend(b"\\".repeat(backslashes + 1));
                text.push(byte);
            }
            _ => text.push(byte),
        }
    }
    text
}
