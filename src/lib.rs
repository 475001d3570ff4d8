//! An optimizing ALGOL 60 compiler. `docs/architecture.md` maps the modules.

#[path = "../runtime/abi.rs"]
pub mod abi;
pub mod analysis;
pub mod cli;
pub mod codegen;
pub mod compare;
pub mod diagnostics;
pub mod driver;
pub mod explain;
pub mod exports;
pub mod ir;
pub mod library;
pub mod listing;
pub mod opt;
pub mod options;
pub mod page;
#[path = "../runtime/format/picture.rs"]
pub mod picture;
pub mod profile;
pub mod sema;
pub mod source;
pub mod syntax;
