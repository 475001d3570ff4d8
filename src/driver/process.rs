//! What the driver needs of Linux beyond the standard library: signals, limits, waiting for
//! processes, and running a program that is in no file.

use std::ffi::{CStr, CString, OsString, c_int};
use std::fs::{self, File};
use std::io::{self, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicI32, Ordering};
use std::time::Duration;

use super::workshop::Workshop;
use super::{Error, Result};

const INTERRUPTS: [c_int; 5] =
    [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGXFSZ];

static PENDING: AtomicI32 = AtomicI32::new(0);

/// While this lives, Ctrl-C and its like wait, so that temporary files made after it are removed
/// before they take effect. Child processes still get them at once.
pub struct DeferredInterrupts([libc::sighandler_t; INTERRUPTS.len()]);

impl DeferredInterrupts {
    pub fn begin() -> Self {
        extern "C" fn note(signal: c_int) {
            PENDING.store(signal, Ordering::Relaxed);
        }
        // SAFETY: the handler only stores to an atomic.
        DeferredInterrupts(INTERRUPTS.map(|signal| unsafe {
            let before = libc::signal(signal, note as extern "C" fn(c_int) as libc::sighandler_t);
            // What is ignored, as under `nohup`, stays ignored for child processes too.
            if before == libc::SIG_IGN {
                libc::signal(signal, before);
            }
            before
        }))
    }
}

impl Drop for DeferredInterrupts {
    fn drop(&mut self) {
        // SAFETY: this restores the dispositions that `begin` found.
        unsafe {
            for (signal, before) in INTERRUPTS.into_iter().zip(self.0) {
                libc::signal(signal, before);
            }
            match PENDING.swap(0, Ordering::Relaxed) {
                // A file that grew too large is reported by the write that failed.
                0 | libc::SIGXFSZ => {}
                signal => _ = libc::raise(signal),
            }
        }
    }
}

/// Whether an interrupt waits for the end of a [`DeferredInterrupts`].
pub fn is_interrupted() -> bool {
    !matches!(PENDING.load(Ordering::Relaxed), 0 | libc::SIGXFSZ)
}

/// Makes this process the parent of whatever its children leave running.
pub fn adopt_orphans() -> io::Result<()> {
    // SAFETY: the option takes one number.
    let result = unsafe { libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1_usize) };
    if result == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}

/// Waits for a child to end. Gives its status and its largest resident set, in bytes.
pub fn wait_for(child: u32) -> io::Result<(ExitStatus, u64)> {
    // SAFETY: the record is plain numbers, and it and `status` are there to be written.
    unsafe {
        let (mut status, mut usage) = (0, std::mem::zeroed::<libc::rusage>());
        if libc::wait4(child as libc::pid_t, &mut status, 0, &mut usage) < 0 {
            return Err(io::Error::last_os_error());
        }
        Ok((ExitStatus::from_raw(status), usage.ru_maxrss as u64 * 1024))
    }
}

/// Ends whatever is left of a process group that one of our children led.
pub fn kill_group(leader: u32) {
    // SAFETY: the call takes only numbers.
    unsafe { libc::killpg(leader as libc::pid_t, libc::SIGKILL) };
}

/// Sends the sampler's signal to each thread of a child that is running, and not waiting.
pub fn ask_for_samples(child: u32) {
    for task in fs::read_dir(format!("/proc/{child}/task")).into_iter().flatten().flatten() {
        let status = fs::read_to_string(task.path().join("stat")).unwrap_or_default();
        let is_running = status.rsplit_once(") ").is_some_and(|(_, rest)| rest.starts_with('R'));
        if is_running && let Ok(thread) = task.file_name().to_string_lossy().parse::<libc::pid_t>()
        {
            // SAFETY: the call takes only numbers.
            unsafe { libc::syscall(libc::SYS_tgkill, child, thread, libc::SIGURG) };
        }
    }
}

/// Such as "Segmentation fault".
pub fn describe_signal(signal: c_int) -> String {
    // SAFETY: the result is a C string for any number, and is copied at once.
    unsafe { CStr::from_ptr(libc::strsignal(signal)) }.to_string_lossy().into_owned()
}

/// The processor time that this process has used so far.
pub fn time_used() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is there to be written.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// The lesser of `ulimit -v` and `ulimit -d`, in bytes.
pub fn address_space() -> usize {
    let limit = |resource| {
        let mut limit =
            libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
        // SAFETY: `limit` is there to be written.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur as usize
    };
    limit(libc::RLIMIT_AS).min(limit(libc::RLIMIT_DATA))
}

/// Whether the C or maths library defines `symbol`. An export of that name would replace it for
/// the whole process.
pub fn is_in_c_library(symbol: &str) -> bool {
    let symbol = CString::new(symbol).unwrap_or_default();
    // SAFETY: both names are C strings, and LLVM has loaded the library already. A search of it
    // includes the C library, on which it depends.
    unsafe {
        let library = libc::dlopen(c"libm.so.6".as_ptr(), libc::RTLD_LAZY);
        !libc::dlsym(library, symbol.as_ptr()).is_null()
    }
}

/// Replaces this process with `executable`, so that its streams, signals and status are the
/// program's own. It runs from memory or, where the system forbids that, from a file without a name.
pub fn become_program(executable: &[u8], name: &Path, arguments: &[OsString]) -> Error {
    let exec = |file: File| {
        let path = format!("/proc/self/fd/{}", file.as_raw_fd());
        Command::new(path).arg0(name).args(arguments).exec()
    };
    if let Ok(file) = in_memory(executable) {
        exec(file);
    }
    match unnamed(executable) {
        Ok(file) => Error::cannot("start the program")(exec(file)),
        Err(error) => error,
    }
}

fn in_memory(executable: &[u8]) -> io::Result<File> {
    // SAFETY: the name is a C string.
    let create = |flags| unsafe { libc::memfd_create(c"algol".as_ptr(), flags) };
    // Linux before 6.3 does not know the second flag, and needs none.
    let mut descriptors =
        [libc::MFD_CLOEXEC | libc::MFD_EXEC, libc::MFD_CLOEXEC].into_iter().map(create);
    let descriptor = descriptors.find(|&it| it >= 0).ok_or_else(io::Error::last_os_error)?;
    // SAFETY: the descriptor is new, and nothing else owns it.
    let mut file = unsafe { File::from_raw_fd(descriptor) };
    file.write_all(executable).map(|()| file)
}

fn unnamed(executable: &[u8]) -> Result<File> {
    let workshop = Workshop::new()?;
    let path = workshop.put_executable("program", executable)?;
    File::open(&path).map_err(Error::with_file("read", &path))
}

/// Rust's start-up puts `/dev/null` in place of a closed standard output, and writes to that would
/// seem to succeed. This comes first, with one that refuses them, and that no program inherits.
#[used]
#[unsafe(link_section = ".init_array")]
static KEEP_OUTPUT_CLOSED: extern "C" fn() = {
    extern "C" fn keep_output_closed() {
        // SAFETY: the path is a C string, and only a descriptor that is not open is taken.
        unsafe {
            if libc::fcntl(libc::STDOUT_FILENO, libc::F_GETFD) < 0 {
                let null = libc::open(c"/dev/null".as_ptr(), libc::O_RDONLY | libc::O_CLOEXEC);
                libc::dup3(null, libc::STDOUT_FILENO, libc::O_CLOEXEC);
            }
        }
    }
    keep_output_closed
};
