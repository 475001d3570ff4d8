//! Calls from other languages. While one is in progress on a thread, a fault there does not end the
//! process: it gives back what the call holds, and returns to the exported function by `longjmp`.
//! No lock is held when a fault is raised, and the frames that are skipped own only small strings.

mod floats;
mod parameters;
mod processor;

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, CString, c_char, c_int};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicU32, Ordering};
use std::{ptr, thread};

use self::floats::Exceptions;
use self::parameters::Claim;
use crate::abi::{CALL_WORDS, Site};
use crate::arrays::{self, algol_array_free, algol_array_new};
use crate::channels::sharing::algol_before_foreign;
use crate::fault::{self, Report};
use crate::{os, stack};

/// The stages of a library's own data.
const FRESH: u32 = 0;
const PREPARING: u32 = 1;
const READY: u32 = 2;

/// What a procedure, its leaves, and the runtime may need below the last test of the stack.
const STACK_MARGIN: usize = 128 << 10;

/// Lives in the frame of the exported function.
#[repr(C)]
struct Call {
    /// Room for the C library's `jmp_buf`.
    resumption: [u64; 64],
    state: State,
}

const _: () = assert!(size_of::<Call>() <= 8 * CALL_WORDS as usize);

struct State {
    outer: *mut Call,
    /// The first of the call's arrays.
    arrays: *mut u8,
    claims: Vec<Claim>,
    /// How many parameters are the same as an earlier one.
    repeats: i64,
    /// The counts of activations of the `own` arrays that it is using.
    owns: Vec<*mut usize>,
    preparing: Option<&'static AtomicU32>,
    /// What a callback has asked it to fail with.
    abandoned: Option<String>,
    /// The host's, as they were when it last ran.
    exceptions: Exceptions,
    /// Whether the host has them back, in a callback.
    lent: bool,
}

thread_local! {
    static CURRENT: Cell<*mut Call> = const { Cell::new(ptr::null_mut()) };
    static SITE: Cell<*const Site> = const { Cell::new(ptr::null()) };
    /// The start and size of the part of the thread's stack that must stay free.
    static MARGIN: Cell<Option<(usize, usize)>> = const { Cell::new(None) };
    static ERROR: RefCell<ManuallyDrop<Option<CString>>> = const { RefCell::new(ManuallyDrop::new(None)) };
    static KEEPER: Keeper = const { Keeper };
}

/// Gives back what a thread holds when it ends. Nothing else of a thread has a destructor, since the
/// host may call after that: from `atexit`, or from a destructor of its own.
struct Keeper;

impl Drop for Keeper {
    fn drop(&mut self) {
        set_error(None);
        arrays::release();
    }
}

fn set_error(error: Option<CString>) {
    ERROR.with_borrow_mut(|last| **last = error);
}

unsafe extern "C" {
    fn _longjmp(resumption: *mut u64, value: c_int) -> !;
}

pub fn is_calling() -> bool {
    !CURRENT.get().is_null()
}

/// Runs `change`, which must not fault, if a call is in progress.
fn with_state<T>(change: impl FnOnce(&mut State) -> T) -> Option<T> {
    // SAFETY: the record is live while it is current, and only this thread knows it.
    unsafe { CURRENT.get().as_mut() }.map(|call| change(&mut call.state))
}

/// Where a library last called a prelude, if one is running.
pub fn call_site() -> Option<*const Site> {
    is_calling().then(|| SITE.get())
}

#[unsafe(no_mangle)]
extern "C" fn algol_site_of_thread() -> *mut *const Site {
    SITE.with(Cell::as_ptr)
}

pub fn enter_own(activations: *mut usize) {
    with_state(|state| state.owns.push(activations));
}

pub fn leave_own() {
    with_state(|state| state.owns.pop());
}

/// # Safety
/// `call` has been given to `_setjmp` by a function that stays until the call is left.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_enter(
    call: *mut Call,
    stage: &'static AtomicU32,
    prepare: extern "C" fn(),
) {
    if MARGIN.get().is_none() {
        let stack = os::stack_of_thread();
        MARGIN.set(Some((stack.start, STACK_MARGIN.min(stack.len() / 2))));
    }
    let state = State {
        outer: CURRENT.get(),
        arrays: algol_array_new(0),
        claims: Vec::new(),
        repeats: 0,
        owns: Vec::new(),
        preparing: None,
        abandoned: None,
        exceptions: Exceptions::hold(),
        lent: false,
    };
    // SAFETY: the caller's promise.
    unsafe { (&raw mut (*call).state).write(state) };
    CURRENT.set(call);
    while stage.load(Ordering::Acquire) != READY {
        if stage.compare_exchange(FRESH, PREPARING, Ordering::Acquire, Ordering::Relaxed).is_ok() {
            with_state(|state| state.preparing = Some(stage));
            prepare();
            with_state(|state| state.preparing = None);
            stage.store(READY, Ordering::Release);
        } else {
            thread::yield_now();
        }
    }
}

/// Ends a library's preparation. The compiler takes it to use all the library's data.
#[unsafe(no_mangle)]
extern "C" fn algol_ready() {}

#[unsafe(no_mangle)]
extern "C" fn algol_leave() {
    algol_before_foreign();
    fail_if_abandoned(None);
    finish(None);
}

/// Gives back what the current call holds, and returns its record.
fn finish(error: Option<CString>) -> *mut Call {
    let call = CURRENT.get();
    // SAFETY: the record is current, and is not used again. An `own` array stays where it is while
    // it has activations, and nothing that was allocated during the call outlives it.
    let exceptions = unsafe {
        let state = (&raw const (*call).state).read();
        state.owns.iter().for_each(|&activations| *activations -= 1);
        if let Some(stage) = state.preparing {
            stage.store(FRESH, Ordering::Release);
        }
        if !state.arrays.is_null() {
            algol_array_free(state.arrays);
        }
        CURRENT.set(state.outer);
        state.exceptions
    };
    if !is_calling() {
        match KEEPER.try_with(|_| ()) {
            Ok(()) => arrays::trim(),
            Err(_) => arrays::release(),
        }
    }
    set_error(error);
    exceptions.restore();
    call
}

/// Ends the current call with this fault. One must be in progress.
pub fn fail(message: String) -> ! {
    assert!(is_calling());
    let error = CString::new(message.trim_end().replace('\0', " ")).ok();
    drop(message);
    // SAFETY: the function that filled the record is still running; see also the module.
    unsafe { _longjmp(finish(error).cast(), 1) }
}

#[unsafe(no_mangle)]
extern "C" fn algol_last_error() -> *const c_char {
    ERROR.with_borrow(|error| error.as_deref().map_or(ptr::null(), CStr::as_ptr))
}

/// # Safety
/// `message` is a C string, or null.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_abandon(message: *const c_char) {
    // SAFETY: the caller's promise.
    let message = if message.is_null() { c"" } else { unsafe { CStr::from_ptr(message) } };
    with_state(|state| state.abandoned = Some(message.to_string_lossy().into_owned()));
}

/// A callback is the host's code, and runs with the host's traps.
#[unsafe(no_mangle)]
extern "C" fn algol_before_callback() {
    with_state(|state| {
        state.exceptions.restore();
        state.lent = true;
    });
}

#[unsafe(no_mangle)]
extern "C" fn algol_after_callback(site: Option<&Site>) {
    with_state(|state| {
        // Objects of earlier releases do not announce a callback.
        if std::mem::take(&mut state.lent) {
            state.exceptions = Exceptions::hold();
        }
    });
    fail_if_abandoned(site);
}

fn fail_if_abandoned(site: Option<&Site>) {
    if let Some(message) = with_state(|state| state.abandoned.take()).flatten() {
        Report::new(message)
            .label(format!("{} failed", fault::subject(site, "callback")))
            .raise(site)
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_guard_stack() {
    algol_guard_frame(0);
}

/// Faults unless the stack has room for so many bytes, and the margin below them. Gives 1.
#[unsafe(no_mangle)]
extern "C" fn algol_guard_frame(bytes: usize) -> usize {
    let here = 0_u8;
    let (bottom, margin) = MARGIN.get().unwrap_or_default();
    if (&raw const here).addr().wrapping_sub(bottom) < margin + bytes {
        Report::new("stack overflow: the procedure calls in progress fill this thread's stack")
            .help("look for a recursion that never ends; if it is meant to be this deep, call from a thread with a larger stack")
            .raise(None)
    }
    // The host may be an ALGOL program, which has a stack of its own.
    stack::ensure_room();
    1
}
