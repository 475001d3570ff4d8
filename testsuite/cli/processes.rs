//! Compiled programs among pipes and under limits.

use crate::{ANSWER, Scratch};

#[test]
fn a_closed_pipe_ends_the_program_quietly_and_its_files_are_kept() {
    let scratch = Scratch::built(
        r#"begin outstring(2, "kept"); again: outstring(1, "y\n"); go to again end"#,
    );
    scratch.shell("{ ./p; echo $? > status; } | head -n 1; cat status FILE_2").prints("y\n0\nkept");
}

#[test]
fn a_prompt_appears_before_the_program_waits() {
    let scratch = Scratch::built(
        r#"begin integer i; outstring(1, "n?"); ininteger(0, i); outinteger(2, 2 * i) end"#,
    );
    // The answer is given only once the prompt has been read.
    scratch
        .shell("mkfifo pipe; { head -c 2 pipe > prompt; echo 21; } | ./p > pipe; cat prompt FILE_2")
        .prints("n?42 ");
}

#[test]
fn an_unwritable_standard_output_is_a_fault() {
    let scratch = Scratch::built(ANSWER);
    scratch.shell("./p > /dev/full").ends(3, "cannot write to channel 1 (standard output)");
    scratch.shell("./p >&-").ends(3, "cannot write to channel 1 (standard output)");
}

#[test]
fn a_fault_follows_the_output_before_it() {
    let scratch = Scratch::built(r#"begin outstring(1, "before\n"); fault("bad", 1) end"#);
    assert!(scratch.shell("./p 2>&1").stdout.starts_with(b"before\nfault: bad 1\n"));
}

#[test]
fn under_a_cap_on_memory_jumps_free_their_arrays() {
    let scratch = Scratch::with(include_str!("../language/jumps_free_arrays.alg"));
    for level in ["-O0", "-O3"] {
        scratch
            .shell(&format!("algolc -w p.alg {level} && ulimit -v 100000 && echo 30000 | ./p"))
            .prints("4000 42 ");
    }
}

#[test]
fn under_a_cap_on_memory_exhaustion_is_a_fault() {
    let scratch = Scratch::built(
        "begin
           real procedure deeper(n); value n; integer n;
           begin array a[1:n]; a[n] := 1; deeper := sin(deeper(n)) + a[1] end;
           outreal(1, deeper(arginteger(1)))
         end",
    );
    scratch.shell("ulimit -v 100000; ./p 100000").ends(3, "not enough memory");
    scratch.shell("ulimit -v 100000; ALGOL_STACK=1M ./p 1").ends(3, "stack overflow");
}

#[test]
fn the_compiler_works_under_a_cap_on_memory() {
    Scratch::with(ANSWER).shell("ulimit -v 1500000; algolc run p.alg").prints("42 ");
}

#[test]
#[cfg(target_arch = "x86_64")]
fn an_instruction_that_the_processor_lacks_is_a_fault() {
    let scratch = Scratch::with("");
    // No `--cpu` is sure to be too new, but no processor has `ud2`.
    scratch.write(
        "p.c",
        r#"void algol_write_integer(long, long);
           int algol_main(void (*)(void), int, char **);
           static void program(void) { algol_write_integer(1, 1); __asm__("ud2"); }
           int main(int argc, char **argv) { return algol_main(program, argc, argv); }"#,
    );
    let outcome = scratch.shell("cc -c p.c && algolc run p.o");
    outcome.ends(3, "this processor lacks an instruction");
    assert_eq!(outcome.stdout, b"1 ");
}

#[test]
fn under_a_cap_on_memory_arrays_take_only_what_they_need() {
    let scratch = Scratch::built(
        r#"begin
          integer procedure take(bytes); value bytes; integer bytes; code "intptr_t malloc(size_t)";
          real procedure deep(k); value k; integer k;
          begin array a[1:40000 * k]; a[k] := k; deep := (if k > 1 then deep(k - 1) else 0) + a[k] end;
          outreal(1, deep(50) + deep(30));
          outinteger(1, sign(take(450000000)))
        end"#,
    );
    scratch.shell("ulimit -v 1000000; ./p").prints("1740 1 ");
}

#[test]
fn a_bad_number_of_threads_draws_a_warning() {
    let scratch = Scratch::with(
        "begin integer i; array a[1:99];
         for i := 1 step 1 until 99 do a[i] := sqrt(i); outreal(1, a[81]) end",
    );
    scratch.shell("algolc p.alg --parallel=0 && ALGOL_THREADS=3 ./p").prints("9 ");
    for value in ["0", "all", "-2"] {
        let outcome = scratch.shell(&format!("ALGOL_THREADS={value} ./p"));
        outcome.ends(0, &format!("warning: ALGOL_THREADS is `{value}`"));
        assert_eq!(outcome.stdout, b"9 ");
    }
}
