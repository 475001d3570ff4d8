//! Delivers a program's output when a signal ends it. A library leaves signals to its host.
//!
//! The handler may run on any thread and at any moment, so it writes only if it can take the
//! channels' lock. Otherwise it leaves a note, on which the holder acts when its operation is whole.
//! Either way the process then dies of the signal, as it would have without a handler.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering::SeqCst};

use super::CHANNELS;
use crate::os;

/// A reader that takes no more output cannot keep the program alive for longer than this.
const GRACE_SECONDS: u32 = 2;

/// The signal that is to end the program, or 0.
static RECEIVED: AtomicI32 = AtomicI32::new(0);
/// Whether the holder of the lock has flushed everything, and waits for input.
static WAITING: AtomicBool = AtomicBool::new(false);

pub fn catch() {
    os::on_termination(receive);
}

extern "C" fn receive(signal: c_int) {
    if RECEIVED.compare_exchange(0, signal, SeqCst, SeqCst).is_ok() {
        os::after_seconds(GRACE_SECONDS, give_up);
        if WAITING.load(SeqCst) {
            os::die_of(signal);
        }
        deliver(signal);
    }
}

extern "C" fn give_up(_: c_int) {
    os::die_of(RECEIVED.load(SeqCst))
}

/// Returns only if someone else holds the lock.
#[cold]
fn deliver(signal: c_int) {
    if let Ok(mut channels) = CHANNELS.try_lock() {
        channels.outputs.drain();
        os::die_of(signal)
    }
}

/// Comes after the lock is given back.
#[inline]
pub fn heed() {
    match RECEIVED.load(SeqCst) {
        0 => {}
        signal => deliver(signal),
    }
}

/// Runs `wait`, during which no output is pending, so that a signal may end the program at once.
pub fn with_nothing_to_lose<T>(wait: impl FnOnce() -> T) -> T {
    WAITING.store(true, SeqCst);
    if let signal @ 1.. = RECEIVED.load(SeqCst) {
        os::die_of(signal);
    }
    let result = wait();
    WAITING.store(false, SeqCst);
    result
}
