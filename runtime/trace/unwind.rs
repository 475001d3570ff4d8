//! The system's unwinder, which walks the calls in progress by their unwinding tables.

use std::ffi::{c_int, c_void};
use std::ops::ControlFlow;

/// What the unwinder is told after each frame.
const GO_ON: c_int = 0;
const STOP: c_int = 4;

type Visit<'a> = &'a mut dyn FnMut(&Activation) -> ControlFlow<()>;

unsafe extern "C" {
    fn _Unwind_Backtrace(
        step: unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_int,
        visit: *mut c_void,
    ) -> c_int;
    fn _Unwind_GetIPInfo(context: *mut c_void, interrupted: &mut c_int) -> usize;
    fn _Unwind_GetGR(context: *mut c_void, register: c_int) -> usize;
}

pub struct Activation {
    context: *mut c_void,
    /// Where it will go on.
    pub resumption: usize,
    /// Whether a signal stopped it there, and not a call.
    pub is_interrupted: bool,
}

impl Activation {
    /// The register with this number in DWARF.
    ///
    /// # Safety
    /// The calls since this activation's have saved it.
    pub unsafe fn register(&self, number: c_int) -> usize {
        // SAFETY: the unwinder is visiting the context, and the caller's promise.
        unsafe { _Unwind_GetGR(self.context, number) }
    }
}

/// Visits the activations of this thread, the latest first. It allocates nothing.
pub fn walk(mut visit: impl FnMut(&Activation) -> ControlFlow<()>) {
    unsafe extern "C" fn step(context: *mut c_void, visit: *mut c_void) -> c_int {
        // SAFETY: `walk` passes its visitor, and does not use that meanwhile.
        let visit = unsafe { &mut *visit.cast::<Visit<'_>>() };
        let mut interrupted = 0;
        // SAFETY: the context is the unwinder's.
        let resumption = unsafe { _Unwind_GetIPInfo(context, &mut interrupted) };
        let activation = Activation { context, resumption, is_interrupted: interrupted != 0 };
        if visit(&activation).is_break() { STOP } else { GO_ON }
    }
    let mut visit: Visit<'_> = &mut visit;
    // SAFETY: `step` gets the pointer that it expects.
    unsafe { _Unwind_Backtrace(step, (&raw mut visit).cast()) };
}
