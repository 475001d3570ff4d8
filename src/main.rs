//! The `algolc` command.

use std::process::ExitCode;

/// Much of a compilation is allocating. This also stands in for `malloc`, and so serves LLVM.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    algolc::cli::main()
}
