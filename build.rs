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
    let major = if env::var_os("CARGO_FEATURE_LLVM19").is_some() { 19 } else { 22 };
    let prefix = format!("LLVM_SYS_{major}1_PREFIX");
    let has_version = |tool: &String| {
        Command::new(tool)
            .arg("--version")
            .output()
            .is_ok_and(|output| output.stdout.starts_with(format!("{major}.").as_bytes()))
    };
    let tools = [
        format!("llvm-config-{major}"),
        format!("llvm-config{major}"),
        format!("llvm{major}-config"),
        format!("llvm-config-{major}.1"),
        format!("llvm-config{major}1"),
        "llvm-config".to_owned(),
    ];
    if env::var_os(&prefix).is_none() && !tools.iter().any(has_version) {
        println!(
            "cargo::error=algolc needs LLVM {major}. On Debian: apt-get install llvm-{major}-dev libpolly-{major}-dev g++. \
             Elsewhere, set {prefix} to the folder that holds its bin/llvm-config. \
             `--no-default-features --features llvm19` chooses LLVM 19 in place of 22."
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
        .arg(&archive)
        .status()
        .expect("rustc can be started");
    assert!(status.success(), "the runtime does not compile");
    let status = Command::new("objcopy")
        // Three quarters of the archive are the standard library's bitcode and debugging information,
        // which every link would write out and read.
        .args(["--strip-debug", "--remove-section=.llvmbc", "--enable-deterministic-archives"])
        // Rust brings its own `cbrt`, `fmod` and the like, which would replace those of the C
        // library for the whole process.
        .arg("--wildcard")
        .args(
            ["[a-z]*", "!algol_*", "!anon.*", "!rust_*"]
                .map(|it| format!("--localize-symbol={it}")),
        )
        .arg(archive)
        .status()
        .expect("objcopy, of binutils, can be started");
    assert!(status.success(), "objcopy cannot prepare the runtime");
}
