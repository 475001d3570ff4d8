//! The `algolc` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    algolc::cli::main()
}
