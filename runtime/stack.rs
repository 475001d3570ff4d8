//! The program's stack: huge, committed only as it is used, and with a guard below it.
//!
//! The program stays on the main thread. Running into the guard is a fault like any other, provided
//! that runtime code which takes a lock or allocates calls [`ensure_room`] first.

use std::arch::naked_asm;
use std::ffi::{c_int, c_void};
use std::sync::OnceLock;
use std::{env, ptr};

use crate::fault::Report;
use crate::os::{self, Mapping};
use crate::{channels, memory};

const DEFAULT_SIZE: usize = 4 << 30;
const LEAST_SIZE: usize = 256 << 10;
/// Larger than any frame, so that none steps over it.
const GUARD: usize = 4 << 20;
/// More than any function of the runtime needs.
const RUNTIME_ROOM: usize = 64 << 10;
const SIGNAL_STACK: usize = 256 << 10;

struct Extent {
    /// Where the guard starts.
    bottom: usize,
    usable: usize,
}

static STACK: OnceLock<Extent> = OnceLock::new();

pub fn run(program: extern "C" fn()) {
    let signal_stack = Mapping::at_most(SIGNAL_STACK, SIGNAL_STACK);
    let stack = Mapping::at_most(wanted_size().saturating_add(GUARD), LEAST_SIZE + GUARD);
    let (Some(signal_stack), Some(mut stack)) = (signal_stack, stack) else {
        Report::new("there is not enough memory to start the program").raise(None)
    };
    stack.guard(GUARD);
    let range = stack.range();
    // Deep recursion is mostly page faults. The top keeps small pages, for programs that stay shallow.
    os::prefer_huge_pages(range.start + GUARD..range.end - os::HUGE_PAGE);
    STACK.get_or_init(|| Extent { bottom: range.start, usable: range.len() - GUARD });
    os::on_crash(invalid_access, unknown_instruction, signal_stack);
    // SAFETY: the stack is aligned, unused, and mapped until the call returns.
    unsafe { call_on(program, range.end & !15) };
}

fn wanted_size() -> usize {
    match env::var_os("ALGOL_STACK").filter(|value| !value.is_empty()) {
        None => {
            let share = memory::address_space().map_or(usize::MAX, |space| space / 4);
            DEFAULT_SIZE.min(memory::available() / 2).min(share)
        }
        Some(value) => value.to_str().and_then(memory::parse_size).unwrap_or_else(|| {
            Report::new(format!("ALGOL_STACK is `{}`, which is not a size", value.display()))
                .help("write it like `512M` or `8G`")
                .raise(None)
        }),
    }
}

/// Faults now if the stack might otherwise run out in the middle of the runtime's work.
#[inline]
pub fn ensure_room() {
    let here = 0_u8;
    if is_within(ptr::addr_of!(here).addr(), GUARD + RUNTIME_ROOM) {
        overflow();
    }
}

fn is_within(address: usize, distance_from_bottom: usize) -> bool {
    STACK.get().is_some_and(|stack| address.wrapping_sub(stack.bottom) < distance_from_bottom)
}

#[cold]
fn overflow() -> ! {
    let size = memory::describe_size(STACK.get().map_or(0, |stack| stack.usable));
    Report::new(format!("stack overflow: the procedure calls in progress need more than {size}"))
        .help("look for a recursion that never ends; if it is meant to be this deep, set ALGOL_STACK to a larger size")
        .raise(None)
}

extern "C" fn invalid_access(_: c_int, info: &os::SignalInfo, _: *mut c_void) {
    if is_within(info.address, GUARD) {
        overflow();
    }
    channels::salvage();
    Report::new("invalid memory access")
        .help("unless the program was built with `--checks none` or calls foreign code, this is a bug in algolc")
        .print(None, &[]);
}

extern "C" fn unknown_instruction(_: c_int, _: &os::SignalInfo, _: *mut c_void) {
    Report::new("this processor lacks an instruction that the program uses")
        .help("build the program on this machine, or with `--cpu` naming an older processor")
        .raise(None)
}

/// Calls `function` with the stack pointer at `top`. The frame pointer leads debuggers back.
#[unsafe(naked)]
unsafe extern "C" fn call_on(function: extern "C" fn(), top: usize) {
    #[cfg(target_arch = "x86_64")]
    naked_asm!(
        ".cfi_startproc",
        "push rbp",
        "mov rbp, rsp",
        ".cfi_def_cfa rbp, 16",
        ".cfi_offset rbp, -16",
        "mov rsp, rsi",
        "call rdi",
        "leave",
        "ret",
        ".cfi_endproc",
    );
    #[cfg(target_arch = "aarch64")]
    naked_asm!(
        ".cfi_startproc",
        "stp x29, x30, [sp, #-16]!",
        "mov x29, sp",
        ".cfi_def_cfa x29, 16",
        ".cfi_offset x29, -16",
        ".cfi_offset x30, -8",
        "mov sp, x1",
        "blr x0",
        "mov sp, x29",
        "ldp x29, x30, [sp], #16",
        "ret",
        ".cfi_endproc",
    );
}
