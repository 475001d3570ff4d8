//! Random numbers and clocks. Until it is seeded, the generator gives the same numbers in every run.

use std::ffi::{c_int, c_long};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{SystemTime, UNIX_EPOCH};

const CLOCK_MONOTONIC: c_int = 1;
const CLOCK_PROCESS_CPUTIME_ID: c_int = 2;

unsafe extern "C" {
    safe fn clock_gettime(clock: c_int, seconds_and_nanoseconds: &mut [c_long; 2]) -> c_int;
}

static STATE: AtomicU64 = AtomicU64::new(0);

/// Uniform between 0 and 1, and never either: SplitMix64, of Steele, Lea and Flood.
#[unsafe(no_mangle)]
extern "C" fn algol_random() -> f64 {
    const STEP: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut bits = STATE.fetch_add(STEP, Relaxed).wrapping_add(STEP);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    (((bits ^ bits >> 31) >> 12) as f64 + 0.5) * f64::EPSILON
}

#[unsafe(no_mangle)]
extern "C" fn algol_seed(seed: f64) {
    STATE.store(seed.to_bits(), Relaxed);
}

fn seconds(clock: c_int) -> f64 {
    let mut time = [0; 2];
    clock_gettime(clock, &mut time);
    time[0] as f64 + time[1] as f64 / 1e9
}

#[unsafe(no_mangle)]
extern "C" fn algol_processor_seconds() -> f64 {
    seconds(CLOCK_PROCESS_CPUTIME_ID)
}

/// Since some moment in the past. Setting the date does not move it.
#[unsafe(no_mangle)]
extern "C" fn algol_elapsed_seconds() -> f64 {
    seconds(CLOCK_MONOTONIC)
}

/// Since the start of 1970, in universal time.
#[unsafe(no_mangle)]
extern "C" fn algol_calendar_seconds() -> f64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs_f64()
}
