//! What the runtime needs of Linux and the standard library does not offer.
//! The constants and layouts are those that x86-64 and AArch64 share.

use std::ffi::{c_int, c_long, c_void};
use std::ops::Range;
use std::ptr;

#[cfg(not(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64"))))]
compile_error!("the runtime supports Linux on x86-64 and AArch64");

/// A multiple of every page size in use, and the size of a transparent huge page.
pub const HUGE_PAGE: usize = 2 << 20;

const PROT_NONE: c_int = 0;
const PROT_READ_WRITE: c_int = 3;
const MAP_PRIVATE_ANONYMOUS_NORESERVE: c_int = 0x4022;
const MADV_DONTNEED: c_int = 4;
const MADV_HUGEPAGE: c_int = 14;
const RLIMIT_DATA: c_int = 2;
const RLIMIT_AS: c_int = 9;
const SC_PAGESIZE: c_int = 30;
const SC_PHYS_PAGES: c_int = 85;
const SIGHUP: c_int = 1;
const SIGINT: c_int = 2;
const SIGILL: c_int = 4;
const SIGTRAP: c_int = 5;
const SIGSEGV: c_int = 11;
const SIGPIPE: c_int = 13;
const SIGALRM: c_int = 14;
const SIGTERM: c_int = 15;
const SIGXCPU: c_int = 24;
const SIGXFSZ: c_int = 25;
const SIG_DFL: usize = 0;
const SIG_IGN: usize = 1;
const SA_SIGINFO_ONSTACK_RESETHAND: c_int = 0x8800_0004_u32 as c_int;
const SA_ONSTACK_RESTART_NODEFER: c_int = 0x5800_0000;

/// The start of `siginfo_t`.
#[repr(C)]
pub struct SignalInfo {
    number_error_and_code: [c_int; 3],
    pub address: usize,
}

pub type SignalHandler = extern "C" fn(c_int, &SignalInfo, *mut c_void);

#[repr(C)]
#[derive(Default)]
struct SignalAction {
    handler: usize,
    mask: [u64; 16],
    flags: c_int,
    restorer: usize,
}

#[repr(C)]
struct SignalStack {
    start: usize,
    flags: c_int,
    size: usize,
}

/// Room for `pthread_attr_t`.
type ThreadAttributes = [u64; 16];

unsafe extern "C" {
    fn mmap(
        at: usize,
        size: usize,
        protection: c_int,
        flags: c_int,
        file: c_int,
        offset: i64,
    ) -> isize;
    fn munmap(at: usize, size: usize) -> c_int;
    fn mprotect(at: usize, size: usize, protection: c_int) -> c_int;
    fn madvise(at: usize, size: usize, advice: c_int) -> c_int;
    safe fn getrlimit(resource: c_int, soft_and_hard: &mut [usize; 2]) -> c_int;
    safe fn sysconf(name: c_int) -> c_long;
    safe fn pthread_self() -> usize;
    fn pthread_getattr_np(thread: usize, attributes: &mut ThreadAttributes) -> c_int;
    fn pthread_attr_getstack(of: &ThreadAttributes, start: &mut usize, size: &mut usize) -> c_int;
    fn pthread_attr_destroy(attributes: &mut ThreadAttributes) -> c_int;
    fn signal(number: c_int, handler: usize) -> usize;
    fn sigaction(number: c_int, new: *const SignalAction, old: *mut SignalAction) -> c_int;
    safe fn alarm(seconds: u32) -> u32;
    safe fn raise(number: c_int) -> c_int;
    safe fn _exit(status: c_int) -> !;
    fn sigaltstack(new: &SignalStack, old: *mut SignalStack) -> c_int;
}

/// The stack that the system gave this thread; empty if it will not say.
pub fn stack_of_thread() -> Range<usize> {
    let (mut attributes, mut start, mut size) = ([0; 16], 0, 0);
    // SAFETY: the attributes are read and destroyed only once they have been filled in.
    unsafe {
        if pthread_getattr_np(pthread_self(), &mut attributes) == 0 {
            pthread_attr_getstack(&attributes, &mut start, &mut size);
            pthread_attr_destroy(&mut attributes);
        }
    }
    start..start + size
}

pub fn physical_memory() -> usize {
    (sysconf(SC_PHYS_PAGES) as usize).saturating_mul(page_size())
}

pub fn page_size() -> usize {
    sysconf(SC_PAGESIZE) as usize
}

/// The lesser of `ulimit -v` and `ulimit -d`, both of which count memory that is merely reserved.
pub fn address_space() -> usize {
    let limit = |resource| {
        let mut limits = [usize::MAX; 2];
        getrlimit(resource, &mut limits);
        limits[0]
    };
    limit(RLIMIT_AS).min(limit(RLIMIT_DATA))
}

/// Zeroed memory that costs nothing until it is touched.
pub struct Mapping(Range<usize>);

impl Mapping {
    /// Maps `wanted` bytes, or as many as the system grants, but no fewer than `least`.
    pub fn at_most(wanted: usize, least: usize) -> Option<Mapping> {
        let mut size = wanted.max(least);
        while size >= least {
            // SAFETY: a new anonymous mapping disturbs nothing.
            let start =
                unsafe { mmap(0, size, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS_NORESERVE, -1, 0) };
            if start != -1 {
                return Some(Mapping(start as usize..start as usize + size));
            }
            size -= size.div_ceil(8);
        }
        None
    }

    pub fn range(&self) -> Range<usize> {
        self.0.clone()
    }

    /// Makes any access to the first `size` bytes raise a signal.
    pub fn guard(&mut self, size: usize) {
        // SAFETY: the bytes are this mapping's own.
        unsafe { mprotect(self.0.start, size.min(self.0.len()), PROT_NONE) };
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the bytes are this mapping's own.
        unsafe { munmap(self.0.start, self.0.len()) };
    }
}

/// The whole huge pages within `range`.
pub fn huge_pages_in(range: Range<usize>) -> Range<usize> {
    range.start.next_multiple_of(HUGE_PAGE)..range.end / HUGE_PAGE * HUGE_PAGE
}

pub fn prefer_huge_pages(range: Range<usize>) {
    let pages = huge_pages_in(range);
    // SAFETY: this advice changes no contents.
    unsafe { madvise(pages.start, pages.len(), MADV_HUGEPAGE) };
}

/// Hands `pages` back to the system, after which they read as zeros. Says whether that worked.
///
/// # Safety
/// The pages are part of a [`Mapping`], and nothing needs their contents.
pub unsafe fn discard(pages: Range<usize>) -> bool {
    // SAFETY: the caller's promise.
    unsafe { madvise(pages.start, pages.len(), MADV_DONTNEED) == 0 }
}

/// A debugger is told even of a signal that is ignored, and stops there. Without one, nothing happens.
pub fn stop_in_debugger() {
    handle(SIGTRAP, SIG_IGN, 0);
    raise(SIGTRAP);
}

/// Keeps a closed pipe or a limit on file sizes from killing the program with its output unflushed.
pub fn report_failed_writes_as_errors() {
    for number in [SIGPIPE, SIGXFSZ] {
        // SAFETY: ignoring a signal runs no code.
        unsafe { signal(number, SIG_IGN) };
    }
}

/// Has the handlers called, on `stack`, for this thread's first invalid memory access and first
/// unknown instruction. If one returns, the instruction is repeated and kills the process.
pub fn on_crash(invalid_access: SignalHandler, unknown_instruction: SignalHandler, stack: Mapping) {
    let flags = SA_SIGINFO_ONSTACK_RESETHAND;
    // SAFETY: the layouts are the C library's, and the stack is never unmapped.
    unsafe {
        sigaltstack(
            &SignalStack { start: stack.0.start, flags: 0, size: stack.0.len() },
            ptr::null_mut(),
        );
    }
    std::mem::forget(stack);
    handle(SIGSEGV, invalid_access as usize, flags);
    handle(SIGILL, unknown_instruction as usize, flags);
}

/// `handler` is a function that suits `flags`, or the default.
fn handle(number: c_int, handler: usize, flags: c_int) {
    let action = SignalAction { handler, flags, ..SignalAction::default() };
    // SAFETY: the layout is the C library's.
    unsafe { sigaction(number, &action, ptr::null_mut()) };
}

/// Has `handler` called for the signals that ask a process to end, but for those that are ignored
/// or handled already.
pub fn on_termination(handler: extern "C" fn(c_int)) {
    for number in [SIGHUP, SIGINT, SIGTERM, SIGXCPU] {
        let mut present = SignalAction::default();
        // SAFETY: the layout is the C library's.
        unsafe { sigaction(number, ptr::null(), &mut present) };
        if present.handler == SIG_DFL {
            handle(number, handler as usize, SA_ONSTACK_RESTART_NODEFER);
        }
    }
}

pub fn after_seconds(seconds: u32, handler: extern "C" fn(c_int)) {
    handle(SIGALRM, handler as usize, SA_ONSTACK_RESTART_NODEFER);
    alarm(seconds);
}

/// Ends the process as the signal does by default, so that a shell sees why it ended.
pub fn die_of(number: c_int) -> ! {
    handle(number, SIG_DFL, 0);
    raise(number);
    // The first process of a container is not killed, nor is a thread that blocks the signal.
    _exit(128 + number)
}

/// One bit for each processor, as in C's `cpu_set_t`.
type Processors = [u64; 16];

unsafe extern "C" {
    safe fn sched_getcpu() -> i32;
    fn sched_getaffinity(thread: i32, size: usize, set: *mut Processors) -> i32;
    fn sched_setaffinity(thread: i32, size: usize, set: *const Processors) -> i32;
}

/// The processor that this thread is running on.
pub fn processor() -> usize {
    sched_getcpu() as usize
}

/// Moves this thread elsewhere if it is running on `busy`, without binding it.
pub fn leave_processor(busy: usize) {
    let mut allowed: Processors = [0; 16];
    let size = size_of::<Processors>();
    // SAFETY: each set has the size that is stated. A refusal leaves the thread where it is.
    unsafe {
        if processor() == busy && busy < 8 * size && sched_getaffinity(0, size, &mut allowed) == 0 {
            let mut others = allowed;
            others[busy / 64] &= !(1 << (busy % 64));
            sched_setaffinity(0, size, &others);
            sched_setaffinity(0, size, &allowed);
        }
    }
}
