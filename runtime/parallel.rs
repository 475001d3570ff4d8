//! Runs the independent rounds of a loop on a pool of threads.
//!
//! The rounds are cut into chunks. Each thread starts on the same share of them every time, which
//! keeps its data in its cache, and then takes what the others have not reached. A thread that meets
//! a fault waits until every earlier chunk is done, so the fault that is told is the one that a
//! single thread would have met. The caller goes through the chunks in order, so none is left out.

use std::cell::Cell;
use std::ffi::c_void;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize, Ordering::SeqCst};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};
use std::{env, hint, ptr};

use crate::{arrays, os, trace};

/// Runs the rounds from one number up to, but not including, another.
type Rounds = extern "C" fn(link: *mut c_void, first: u64, end: u64);

/// Several chunks for each thread even out triangular nests.
const CHUNKS_PER_THREAD: u64 = 4;
/// Waking a sleeping thread takes longer than many loops do, so it first waits awake this long.
const PATIENCE: Duration = Duration::from_millis(2);
const SPINNING: Duration = Duration::from_micros(100);
const MOST_THREADS: usize = 1024;

struct Job {
    rounds: Rounds,
    link: *mut c_void,
    count: u64,
    chunk_length: u64,
    chunks: Vec<Chunk>,
}

/// On a cache line of its own.
#[derive(Default)]
#[repr(align(64))]
struct Chunk {
    taken: AtomicBool,
    done: AtomicBool,
}

/// The job in progress, and how many workers are looking at it.
static JOB: AtomicPtr<Job> = AtomicPtr::new(ptr::null_mut());
static READERS: AtomicUsize = AtomicUsize::new(0);
/// Counts the jobs, so that a worker can tell that there is a new one.
static POSTED: AtomicU64 = AtomicU64::new(0);
/// The system may start or wake a worker on this one, and take long to move it to an idle one.
static CALLER_PROCESSOR: AtomicUsize = AtomicUsize::new(usize::MAX);

thread_local! {
    /// The job and chunk that this thread is running.
    static RUNNING: Cell<Option<(*const Job, usize)>> = const { Cell::new(None) };
}

impl Job {
    fn work(&self, order: impl Iterator<Item = usize>) {
        for number in order {
            let chunk = &self.chunks[number];
            if !chunk.taken.load(SeqCst) && !chunk.taken.swap(true, SeqCst) {
                RUNNING.set(Some((self, number)));
                let first = number as u64 * self.chunk_length;
                (self.rounds)(self.link, first, first + self.chunk_length.min(self.count - first));
                RUNNING.set(None);
                chunk.done.store(true, SeqCst);
            }
        }
    }
}

/// Waits awake, and lets other threads run if it takes long. Gives up when `patience` is over.
fn wait_until(ready: impl Fn() -> bool, patience: Duration) -> bool {
    let start = Instant::now();
    while !ready() {
        match start.elapsed() {
            waited if waited > patience => return false,
            waited if waited > SPINNING => thread::yield_now(),
            _ => hint::spin_loop(),
        }
    }
    true
}

fn serve(place: usize, threads: usize) {
    if !arrays::reserve_for_rounds() {
        return;
    }
    let mut seen = 0;
    loop {
        while !wait_until(|| POSTED.load(SeqCst) != seen, PATIENCE) {
            thread::park();
        }
        seen = POSTED.load(SeqCst);
        os::leave_processor(CALLER_PROCESSOR.load(SeqCst));
        READERS.fetch_add(1, SeqCst);
        // SAFETY: a job is withdrawn before it ends, and does not end while it has a reader.
        if let Some(job) = unsafe { JOB.load(SeqCst).as_ref() } {
            let share = job.chunks.len() * place / threads;
            job.work((share..job.chunks.len()).chain((0..share).rev()));
        }
        READERS.fetch_sub(1, SeqCst);
    }
}

fn wanted_threads() -> usize {
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let Some(value) = env::var_os("ALGOL_THREADS").filter(|value| !value.is_empty()) else {
        return cores();
    };
    let asked = value.to_str().and_then(|count| count.trim().parse::<NonZeroUsize>().ok());
    asked.map(usize::from).unwrap_or_else(|| {
        let message = format!(
            "warning: ALGOL_THREADS is `{}`, which is not a number from 1 up; using one thread for each core\n",
            value.display()
        );
        let _ = io::stderr().write_all(message.as_bytes());
        cores()
    })
}

fn workers() -> &'static [Thread] {
    static WORKERS: OnceLock<Vec<Thread>> = OnceLock::new();
    WORKERS.get_or_init(|| {
        let threads = wanted_threads().min(MOST_THREADS);
        // If the system refuses a thread or its memory, the others do its share.
        let start = |place| thread::Builder::new().spawn(move || serve(place, threads)).ok();
        (1..threads).map_while(start).map(|handle| handle.thread().clone()).collect()
    })
}

/// Runs `count` rounds, in chunks of a multiple of `grain`.
///
/// # Safety
/// `table[entry]` is a [`Rounds`] for `link`, and no two of its rounds depend on each other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn algol_parallel(
    table: *const Rounds,
    link: *mut c_void,
    entry: usize,
    count: u64,
    grain: u64,
) {
    // SAFETY: the caller's promise.
    let rounds = unsafe { *table.add(entry) };
    trace::spreading(|| spread(rounds, link, count, grain));
}

fn spread(rounds: Rounds, link: *mut c_void, count: u64, grain: u64) {
    let workers = workers();
    let chunks = (workers.len() as u64 + 1) * CHUNKS_PER_THREAD;
    let chunk_length = count.div_ceil(chunks).max(1).next_multiple_of(grain);
    let chunks = (0..count.div_ceil(chunk_length)).map(|_| Chunk::default()).collect();
    let job = Job { rounds, link, count, chunk_length, chunks };
    let posted = (&raw const job).cast_mut();
    if workers.is_empty() || JOB.compare_exchange(ptr::null_mut(), posted, SeqCst, SeqCst).is_err()
    {
        return rounds(link, 0, count);
    }
    CALLER_PROCESSOR.store(os::processor(), SeqCst);
    POSTED.fetch_add(1, SeqCst);
    workers.iter().for_each(Thread::unpark);
    job.work(0..job.chunks.len());
    JOB.store(ptr::null_mut(), SeqCst);
    wait_until(|| READERS.load(SeqCst) == 0, Duration::MAX);
}

/// Returns once no earlier round of the running loop can fault. If one does, it ends the process.
pub fn await_earlier_rounds() {
    if let Some((job, chunk)) = RUNNING.get() {
        // SAFETY: the job lasts while one of its chunks is running.
        let job = unsafe { &*job };
        wait_until(|| job.chunks[..chunk].iter().all(|it| it.done.load(SeqCst)), Duration::MAX);
    }
}
