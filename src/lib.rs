//! An optimizing ALGOL 60 compiler. `docs/architecture.md` maps the modules.

#[path = "../runtime/abi.rs"]
pub mod abi;
pub mod codegen;
pub mod diagnostics;
pub mod library;
pub mod options;
pub mod source;
pub mod syntax;
