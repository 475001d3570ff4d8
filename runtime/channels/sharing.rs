//! Keeps what the program writes in order with what C code in the same process writes.

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicBool, Ordering};

use super::Channels;

/// Whether a channel has been used since C last had its turn.
static USED: AtomicBool = AtomicBool::new(false);

unsafe extern "C" {
    static stdout: *mut c_void;
    fn fflush(stream: *mut c_void) -> c_int;
}

#[inline]
pub fn note_use() {
    USED.store(true, Ordering::Relaxed);
}

/// Comes before each write: whatever C's buffer holds was written earlier.
pub fn let_c_write() {
    // SAFETY: the C library's own stream.
    unsafe { fflush(stdout) };
}

/// Flushes the channels, as foreign code may print, or may end the process.
#[unsafe(no_mangle)]
pub extern "C" fn algol_before_foreign() {
    if USED.load(Ordering::Relaxed) {
        super::with(|channels| {
            USED.store(false, Ordering::Relaxed);
            Channels::finish(channels)
        });
    }
}
