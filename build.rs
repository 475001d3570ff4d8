//! Compiles the runtime to a static library, which the compiler embeds.
//!
//! `rustc` is run directly because `cargo package` leaves out any folder with a manifest of its own,
//! and because the runtime must be optimized whatever profile the compiler is built in.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    require_llvm();
    compile_runtime();
}

/// The bindings' own complaint about a missing LLVM does not say what to install.
fn require_llvm() {
    let is_llvm_22 = |tool: &&str| {
        Command::new(tool)
            .arg("--version")
            .output()
            .is_ok_and(|output| output.stdout.starts_with(b"22."))
    };
    let tools = [
        "llvm-config-22",
        "llvm-config22",
        "llvm22-config",
        "llvm-config-22.1",
        "llvm-config221",
        "llvm-config",
    ];
    if env::var_os("LLVM_SYS_221_PREFIX").is_none() && !tools.iter().any(is_llvm_22) {
        println!(
            "cargo::error=algolc needs LLVM 22. On Debian: apt-get install llvm-22-dev libpolly-22-dev g++. \
             Elsewhere, set LLVM_SYS_221_PREFIX to the folder that holds its bin/llvm-config."
        );
    }
}

fn compile_runtime() {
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
