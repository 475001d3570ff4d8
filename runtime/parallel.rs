//! Runs the independent rounds of a loop on a pool of threads.
//!
//! The rounds are handed out in chunks, in order. A thread that meets a fault waits until every
//! earlier chunk is done, so the fault that is told is the one that a single thread would have met.

use std::cell::Cell;
use std::ffi::c_void;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize, Ordering::SeqCst};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};
use std::{env, ptr};

/// Runs the rounds from one number up to, but not including, another.
type Rounds = extern "C" fn(link: *mut c_void, first: u64, end: u64);

/// Several chunks for each thread even out triangular nests.
const CHUNKS_PER_THREAD: u64 = 4;
/// Waking a sleeping thread takes longer than many loops do, so it first waits awake this long.
const PATIENCE: Duration = Duration::from_micros(500);
const MOST_THREADS: usize = 1024;

struct Job {
    rounds: Rounds,
    link: *mut c_void,
    count: u64,
    chunk: u64,
    next: AtomicU64,
    done: Vec<AtomicBool>,
}

/// The job in progress, and how many workers are looking at it.
static JOB: AtomicPtr<Job> = AtomicPtr::new(ptr::null_mut());
static READERS: AtomicUsize = AtomicUsize::new(0);
/// Counts the jobs, so that a worker can tell that there is a new one.
static POSTED: AtomicU64 = AtomicU64::new(0);

thread_local! {
    /// The job and chunk that this thread is running.
    static RUNNING: Cell<Option<(*const Job, usize)>> = const { Cell::new(None) };
}

impl Job {
    fn work(&self) {
        loop {
            let number = self.next.fetch_add(1, SeqCst);
            let Some(done) = self.done.get(number as usize) else { return };
            RUNNING.set(Some((self, number as usize)));
            let first = number * self.chunk;
            (self.rounds)(self.link, first, first + self.chunk.min(self.count - first));
            RUNNING.set(None);
            done.store(true, SeqCst);
        }
    }
}

fn wait_until(ready: impl Fn() -> bool) {
    while !ready() {
        thread::yield_now();
    }
}

fn serve() {
    let mut seen = 0;
    loop {
        let idle = Instant::now();
        while POSTED.load(SeqCst) == seen {
            if idle.elapsed() < PATIENCE { thread::yield_now() } else { thread::park() }
        }
        seen = POSTED.load(SeqCst);
        READERS.fetch_add(1, SeqCst);
        // SAFETY: a job is withdrawn before it ends, and does not end while it has a reader.
        if let Some(job) = unsafe { JOB.load(SeqCst).as_ref() } {
            job.work();
        }
        READERS.fetch_sub(1, SeqCst);
    }
}

fn workers() -> &'static [Thread] {
    static WORKERS: OnceLock<Vec<Thread>> = OnceLock::new();
    WORKERS.get_or_init(|| {
        let asked =
            env::var("ALGOL_THREADS").ok().and_then(|count| count.trim().parse::<usize>().ok());
        let threads = asked
            .filter(|&count| count > 0)
            .or(thread::available_parallelism().ok().map(usize::from));
        // If the system refuses a thread, the others do its share.
        let start = |_| Some(thread::Builder::new().spawn(serve).ok()?.thread().clone());
        (1..threads.unwrap_or(1).min(MOST_THREADS)).map_while(start).collect()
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
    let workers = workers();
    let chunks = (workers.len() as u64 + 1) * CHUNKS_PER_THREAD;
    let chunk = count.div_ceil(chunks).max(1).next_multiple_of(grain);
    let done = (0..count.div_ceil(chunk)).map(|_| AtomicBool::new(false)).collect();
    let job = Job { rounds, link, count, chunk, next: AtomicU64::new(0), done };
    let posted = (&raw const job).cast_mut();
    if workers.is_empty() || JOB.compare_exchange(ptr::null_mut(), posted, SeqCst, SeqCst).is_err()
    {
        return rounds(link, 0, count);
    }
    POSTED.fetch_add(1, SeqCst);
    workers.iter().for_each(Thread::unpark);
    job.work();
    JOB.store(ptr::null_mut(), SeqCst);
    wait_until(|| READERS.load(SeqCst) == 0);
}

/// Returns once no earlier round of the running loop can fault. If one does, it ends the process.
pub fn await_earlier_rounds() {
    if let Some((job, chunk)) = RUNNING.get() {
        // SAFETY: the job lasts while one of its chunks is running.
        let job = unsafe { &*job };
        job.next.fetch_add(job.done.len() as u64, SeqCst);
        wait_until(|| job.done[..chunk].iter().all(|done| done.load(SeqCst)));
    }
}
