//! A library does its host no harm: `testsuite/toolchain/host`.

use crate::Scratch;
use crate::toolchain::{PYTHON, project};

const OVERFLOW: &str =
    "fault: stack overflow: the procedure calls in progress fill this thread's stack\n";

/// With the host built as `shared` and as `static`.
fn hosts(flags: &str) -> Scratch {
    let scratch = project("host");
    let emit =
        format!("for it in header shared static; do algolc guest.alg {flags} --emit $it; done");
    scratch.shell(&emit).prints("");
    for (kind, library) in [("shared", "./libguest.so"), ("static", "libguest.a")] {
        let cc = format!("cc -Wall -fno-builtin host.c {library} -pthread -lm -o {kind}");
        scratch.shell(&cc).prints("");
    }
    scratch
}

#[test]
fn a_host_keeps_what_is_its_own() {
    let scratch = hosts("");
    for host in ["./shared", "./static"] {
        let run = |wish| scratch.shell(&format!("{host} {wish}"));
        run("errno").prints("14\n1\n");
        run("trace").prints("1\n");
        run("late").prints("14\n14\n14\nreleased\n14\n");
        run("memory").prints("2.66667e+21\nmuch little\n");
        scratch
            .shell(&format!("ulimit -v 900000; {host} memory"))
            .prints("2.66667e+21\nlittle little\n");
        let said = run("exceptions").text();
        assert!(said.starts_with("0.5\n0\n1\nfault: ") && said.ends_with("\n1 0\n"), "{said}");
    }
}

#[test]
fn large_frames_give_a_result_or_a_fault() {
    for flags in ["-O0", "-O3", "-O3 -g"] {
        let scratch = hosts(flags);
        scratch.shell("./shared frames 96").prints(&OVERFLOW.repeat(2));
        for kilobytes in [1000, 1030, 1060] {
            scratch
                .shell(&format!("./shared frames {kilobytes}"))
                .prints(&format!("1\n{OVERFLOW}"));
        }
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn an_older_processor_is_a_fault_of_the_call() {
    let scratch = hosts("--cpu x86-64-v3");
    let on = |processor| scratch.shell(&format!("qemu-x86_64 -cpu {processor} ./shared once"));
    on("max").prints("14\n");
    on("Nehalem")
        .prints("fault: this processor lacks avx, fma, avx2, bmi2, which the library uses\n");
}

#[test]
fn a_fortran_callback_may_call_again() {
    let scratch = project("host");
    scratch.write(
        "again.f90",
        "module again
           use algol_guest
         contains
           recursive real(c_double) function halve(x, context) result(y) bind(c)
             real(c_double), value :: x
             type(c_ptr), value :: context
             y = 0
             if (x > 1) y = through(halve, x / 2)
           end function
         end module
         use again
         print '(i0)', nint(through(halve, 4d0))
         end",
    );
    scratch.shell("algolc guest.alg --emit fortran && algolc guest.alg --emit shared").prints("");
    let build = "gfortran -fcheck=recursion algol_guest.f90 again.f90 ./libguest.so && ./a.out";
    scratch.shell(build).prints("21\n");
}

#[test]
fn a_python_module_finds_the_library_of_its_own_name() {
    let scratch = project("host");
    let emit =
        "algolc guest.alg --emit python -o v2.py && algolc guest.alg --emit shared -o libv2.so";
    scratch.shell(emit).prints("");
    scratch.shell(&format!("{PYTHON} -c 'import v2; print(v2.squares(3))'")).prints("14.0\n");
}
