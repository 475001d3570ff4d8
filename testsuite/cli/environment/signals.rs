//! A signal ends a program without losing what it has written.

use std::fs::{self, File};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use libc::{SIGHUP, SIGINT, SIGTERM};
use wait_timeout::ChildExt;

use crate::Scratch;

/// The file of channel 3 appears once the other two channels have been written to.
const GREETING: &str = r#"outstring(1, "one"); outstring(2, "two"); outstring(3, "");"#;
const PATIENCE: Duration = Duration::from_secs(60);

/// Starts the program with `ignored` as the only ignored signal, and waits for its third file.
fn start(scratch: &Scratch, output: impl Into<Stdio>, ignored: Option<i32>) -> Child {
    let _ = fs::remove_file(scratch.path("FILE_3"));
    let mut command = Command::new(scratch.path("p"));
    command.current_dir(scratch.path("")).env("ALGOL_THREADS", "3");
    // SAFETY: `signal` may be called between a fork and an exec.
    unsafe {
        command.pre_exec(move || {
            for signal in [SIGHUP, SIGINT, SIGTERM] {
                let action = if Some(signal) == ignored { libc::SIG_IGN } else { libc::SIG_DFL };
                libc::signal(signal, action);
            }
            Ok(())
        })
    };
    let child = command.stdin(Stdio::piped()).stdout(output).spawn().unwrap();
    let started = Instant::now();
    while !scratch.path("FILE_3").exists() && started.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(2));
    }
    child
}

/// Sends the signals, and gives the one of which the program dies.
fn end(mut child: Child, signals: &[i32]) -> Option<i32> {
    // Waiting would close them.
    let _pipes = (child.stdin.take(), child.stdout.take());
    for &signal in signals {
        // SAFETY: the process is our own child, and has not been reaped.
        unsafe { libc::kill(child.id() as i32, signal) };
    }
    if child.wait_timeout(PATIENCE).unwrap().is_none() {
        child.kill().unwrap();
    }
    child.wait().unwrap().signal()
}

fn out(scratch: &Scratch) -> File {
    File::create(scratch.path("out")).unwrap()
}

#[test]
fn output_survives_a_signal_during_threads_or_input() {
    for waiting in [
        "again: for i := 1 step 1 until 99999 do a[i] := cos(a[i]); if a[7] < 2 then go to again",
        "inreal(0, a[1])",
    ] {
        let scratch = Scratch::with(&format!(
            "begin integer i; array a[1:99999]; {GREETING} {waiting}; outreal(1, a[1]) end"
        ));
        scratch.shell("algolc -w --parallel=0 p.alg").prints("");
        for signal in [SIGHUP, SIGINT, SIGTERM] {
            assert_eq!(end(start(&scratch, out(&scratch), None), &[signal; 2]), Some(signal));
            scratch.shell("cat out FILE_2").prints("onetwo");
        }
        let ignoring = start(&scratch, out(&scratch), Some(SIGHUP));
        assert_eq!(end(ignoring, &[SIGHUP, SIGTERM]), Some(SIGTERM));
    }
}

#[test]
fn a_signal_amid_writing_neither_cuts_nor_repeats() {
    let scratch = Scratch::built(&format!(
        "begin integer i; {GREETING} for i := 1 step 1 until 99999999 do outinteger(1, i) end"
    ));
    for _ in 0..10 {
        assert_eq!(end(start(&scratch, out(&scratch), None), &[SIGINT]), Some(SIGINT));
        let written = String::from_utf8(scratch.read("out")).unwrap();
        let numbers: String = (1..=written.matches(' ').count()).map(|i| format!("{i} ")).collect();
        assert!(written == format!("one{numbers}") && scratch.read("FILE_2") == b"two");
    }
    // Nobody reads this pipe.
    assert_eq!(end(start(&scratch, Stdio::piped(), None), &[SIGTERM]), Some(SIGTERM));
}
