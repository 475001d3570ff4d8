//! The program's half of `--profile`: at each SIGURG, it appends the calls in progress to a file.
//!
//! A sample is a count and then that many addresses, the innermost first, all of 64 bits and the
//! addresses counted from [`algol_start_sampling`]. Only the compiler that holds this runtime reads them.

use std::ffi::c_int;
use std::fs::File;
use std::io::Write;
use std::ops::ControlFlow;
use std::sync::OnceLock;

use crate::trace::unwind::{self, Activation};

/// It is ignored until there is a handler.
const SIGURG: c_int = 23;
const MOST_FRAMES: usize = 63;

static SAMPLES: OnceLock<File> = OnceLock::new();

type Sample = [u64; 1 + MOST_FRAMES];

unsafe extern "C" {
    fn signal(number: c_int, handler: usize) -> usize;
    fn __errno_location() -> *mut c_int;
}

/// A program that is linked for profiling runs this before `main`.
#[unsafe(no_mangle)]
pub extern "C" fn algol_start_sampling() {
    let open = |path| File::options().append(true).open(path).ok();
    if let Some(file) = std::env::var_os("ALGOL_SAMPLES").and_then(open) {
        SAMPLES.get_or_init(|| file);
        // SAFETY: the handler neither allocates nor takes a lock that the program may hold.
        unsafe { signal(SIGURG, take_sample as extern "C" fn(c_int) as usize) };
    }
}

extern "C" fn take_sample(_: c_int) {
    let mut sample: Sample = [0; _];
    // SAFETY: the thread's `errno` is always there.
    let errno = unsafe { *__errno_location() };
    unwind::walk(|frame| note_frame(frame, &mut sample));
    if let Some(mut file) = SAMPLES.get() {
        // One write keeps the samples of different threads apart.
        let bytes = sample.map(u64::to_ne_bytes);
        let _ = file.write(bytes[..=sample[0] as usize].as_flattened());
    }
    // SAFETY: as above.
    unsafe { *__errno_location() = errno };
}

fn note_frame(frame: &Activation, sample: &mut Sample) -> ControlFlow<()> {
    // The frames before the interrupted one are the handler's.
    if frame.is_interrupted || sample[0] > 0 {
        // A caller's address is that of the instruction after its call.
        let address = frame.resumption.wrapping_sub(usize::from(!frame.is_interrupted));
        sample[0] += 1;
        sample[sample[0] as usize] =
            address.wrapping_sub(algol_start_sampling as *const () as usize) as u64;
    }
    if sample[0] as usize == MOST_FRAMES {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}
