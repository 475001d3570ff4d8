//! What algolc writes works with other tools, and as its own input.

use crate::{ANSWER, Scratch};

#[test]
fn ir_bitcode_and_assembly_are_built() {
    let scratch = Scratch::with("begin\n  outinteger(1, 6 * 7)\nend");
    for (kind, file) in
        [("llvm-ir", "p.ll"), ("llvm-ir-raw", "p.ll"), ("llvm-bc", "p.bc"), ("asm", "p.s")]
    {
        for flags in ["", "-g"] {
            let line = format!("algolc p.alg {flags} --emit {kind} && algolc run {file}");
            scratch.shell(&line).prints("42 ");
        }
    }
    scratch.shell("cp p.alg q.ll && algolc q.ll").ends(2, "`q.ll` is not valid LLVM IR");
    scratch.shell("algolc check p.s && algolc -c p.s").ends(2, "is for the linker");
}

/// LLVM's vectorizer would load `a[i]` after the store, however the loop comes about.
#[test]
#[cfg(target_arch = "x86_64")]
fn emitted_ir_carries_its_workarounds() {
    let body = "begin t := 1000; if c[i] > 0 then begin t := a[i]; a[i] := -1 end; b[i] := t end";
    let loops = [
        format!("for i := 1 step 1 until n do {body}"),
        format!("i := 1; again: {body}; i := i + 1; if i <= n then goto again"),
        format!(
            "begin procedure walk(i); value i; integer i;
             if i <= n then begin real t; {body}; walk(i + 1) end; walk(1) end"
        ),
    ];
    for repetition in loops {
        let scratch = Scratch::with(&format!(
            "begin integer n; real sum; array a, b, c[1:100];
               procedure work; begin integer i; real t; {repetition} end;
               for n := 1 step 1 until 100 do begin a[n] := 1; c[n] := n % 2 * 2 - n + 1 end;
               n := arginteger(1); outstring(1, \"\"); work; outstring(1, \"\");
               for n := 1 step 1 until 100 do sum := sum + b[n];
               outreal(1, sum)
             end"
        ));
        let emit = "algolc -w p.alg -O1 --checks=none --cpu x86-64-v3 --emit llvm-ir-raw";
        let line = format!("{emit} && algolc p.ll -O3 && qemu-x86_64 -cpu max ./p 100");
        scratch.shell(&line).prints("50050 ");
    }
}

#[test]
fn make_reads_any_name_in_a_dependency_file() {
    let scratch = Scratch::with("begin outreal(1, third(6)) end");
    scratch.write("Makefile", "p.o: ; @echo stale\ninclude p.d\n");
    for folder in ["a;b", "a|b", "a=b", "a%b", "a[1]", "a\\ b", "a$b #:"] {
        let make = "env -u MAKEFLAGS make -s p.o; echo next";
        let line = format!(
            "d='{folder}'; mkdir -p \"$d\" a1; touch a1/third.alg
             echo 'real procedure third(x); real x; third := x / 3;' >\"$d/third.alg\"
             algolc -c p.alg -L \"$d\" --depfile p.d
             touch -d 2001-01-01 p.alg \"$d/third.alg\"; touch -d 2002-01-01 p.o; {make}
             touch \"$d/third.alg\"; {make}; rm \"$d/third.alg\"; {make}"
        );
        assert_eq!(scratch.shell(&line).text(), "next\nstale\nnext\nstale\nnext\n", "{folder}");
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn every_processor_of_the_help_is_known_to_llvm() {
    let scratch = Scratch::with(ANSWER);
    let said = scratch.shell("algolc p.alg --cpu abacus").stderr;
    let names = said.trim_end().split_once("the choices are ").unwrap().1.replace(',', "");
    assert!(["knl", "k8-sse3", "novalake"].iter().all(|name| names.contains(name)), "{names}");
    let line = format!("for cpu in {names}; do algolc -O0 -c p.alg --cpu $cpu || exit; done");
    scratch.shell(&line).prints("");
}

#[test]
fn a_c_function_may_have_the_name_of_a_constant() {
    let scratch = Scratch::with(
        r#"begin
          integer procedure f(n); value n; integer n; code "long text(long)";
          integer procedure g(n); value n; integer n; code "long string(long)";
          outstring(1, "is "); outinteger(1, f(g(1)))
        end"#,
    );
    scratch
        .write("f.c", "long text(long n) { return n + 1; } long string(long n) { return 9 * n; }");
    scratch.shell("cc -c f.c && algolc run p.alg f.o").prints("is 10 ");
}

#[test]
fn output_that_cannot_be_written_is_an_error() {
    for redirection in [">/dev/full", ">&-", "1</dev/null"] {
        let outcome = Scratch::with(ANSWER).shell(&format!("algolc fmt p.alg {redirection}"));
        outcome.ends(2, "cannot write to standard output");
    }
}

#[test]
fn run_does_without_executable_memory_files() {
    let scratch = Scratch::with(ANSWER);
    scratch.write(
        "refuse.c",
        "#include <errno.h>\nint memfd_create(const char *name, unsigned flags) { errno = EACCES; return -1; }",
    );
    scratch.shell("cc -shared -fPIC refuse.c -o refuse.so").prints("");
    scratch.shell("LD_PRELOAD=$PWD/refuse.so \"$ALGOLC\" run p.alg").prints("42 ");
    assert_eq!(scratch.files(), ["p.alg", "refuse.c", "refuse.so"]);
}
