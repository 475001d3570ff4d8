//! Compiles the runtime to a static library, which the compiler embeds.
//!
//! `rustc` is run directly because `cargo package` leaves out any folder with a manifest of its own,
//! and because the runtime must be optimized whatever profile the compiler is built in.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=runtime");
    let variable = |name| env::var_os(name).unwrap_or_else(|| panic!("cargo sets {name}"));
    let archive = PathBuf::from(variable("OUT_DIR")).join("libalgol_runtime.a");
    let status = Command::new(variable("RUSTC"))
        .args([
            "runtime/lib.rs",
            "--crate-name=algol_runtime",
            "--crate-type=staticlib",
            "--edition=2024",
        ])
        .args(["-Copt-level=3", "-Clto=fat", "-Ccodegen-units=1", "-Cpanic=abort"])
        .arg("--target")
        .arg(variable("TARGET"))
        .arg("-o")
        .arg(archive)
        .status()
        .expect("rustc can be started");
    assert!(status.success(), "the runtime does not compile");
}
