//! The compiler's threads. The stages recurse over the program's nesting, so their stacks are huge;
//! only what is used of them costs memory.

use std::num::NonZeroUsize;
use std::{io, thread};

use super::{Error, Result, process};

const STACK: usize = 1 << 30;
const LEAST_STACK: usize = 8 << 20;

/// Runs `work` in a new rayon pool of `threads`, or of as many as there are cores if those are fewer.
pub fn run<T: Send>(
    threads: Option<NonZeroUsize>,
    work: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    let cores = thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    // Under `ulimit -v` the stacks together take a quarter of what is allowed, and a few deep ones
    // are worth more than many shallow ones.
    let budget = process::address_space() / 4;
    let threads = threads.unwrap_or(cores).min(cores).get().min(budget / STACK).max(1);
    let mut stack = STACK.min(budget).max(LEAST_STACK);
    loop {
        match rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(stack).build() {
            Ok(pool) => return pool.install(work),
            Err(_) if stack > LEAST_STACK => stack /= 2,
            Err(cause) => {
                return Err(Error::cannot("start the compiler's threads")(io::Error::other(cause)));
            }
        }
    }
}
