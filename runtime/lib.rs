//! The runtime that is linked into every compiled program.
//!
//! Compiled code and the preludes reach it only through the `algol_*` functions. It uses the
//! standard library and no crates, since `build.rs` compiles it with a bare `rustc`.

pub mod abi;
mod arguments;
mod arrays;
mod chance;
mod channels;
mod double_length;
mod environment;
mod fault;
mod format;
mod host;
mod memory;
mod number;
mod os;
mod parallel;
#[cfg(any(test, feature = "properties"))]
pub mod properties;
mod sampler;
mod stack;
mod systems;
mod text;
mod trace;
mod unassigned;

use std::ffi::c_char;

/// Runs `program` on a stack of its own, and returns the exit status for C's `main`.
///
/// # Safety
/// `argc` and `argv` are those of `main`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn algol_main(
    program: extern "C" fn(),
    argc: i32,
    argv: *const *const c_char,
) -> i32 {
    // SAFETY: the caller's promise.
    unsafe { arguments::remember(argc, argv) };
    os::report_failed_writes_as_errors();
    channels::signals::catch();
    stack::run(program);
    // A write that fails now belongs to no statement in particular.
    fault::forget_call_site();
    channels::with(channels::Channels::finish);
    0
}
