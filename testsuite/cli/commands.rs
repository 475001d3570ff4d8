//! Each command and option does what the manual says.

use std::fmt::Write;

use crate::{ANSWER, Scratch};

#[test]
fn run_passes_on_streams_arguments_and_status_and_leaves_no_files() {
    let scratch =
        Scratch::with("begin integer i; ininteger(0, i); outinteger(1, i % arginteger(1)) end");
    scratch.shell("echo 12 | algolc run p.alg -O1 -- -4").prints("-3 ");
    scratch.shell("echo 12 | algolc run p.alg -- 0").ends(3, "division by zero");
    assert_eq!(scratch.files(), ["p.alg"]);
}

#[test]
fn build_is_the_default_command() {
    let scratch = Scratch::with(ANSWER);
    scratch
        .shell(
            "algolc build p.alg && algolc p.alg -o a && algolc -O0 -o b p.alg && ./p && ./a && ./b",
        )
        .prints("42 42 42 ");
    assert_eq!(scratch.files(), ["a", "b", "p", "p.alg"]);
}

#[test]
fn check_writes_nothing_and_needs_no_program() {
    let scratch = Scratch::with("procedure p; outinteger(1, 1);");
    scratch.shell("algolc check -w p.alg").prints("");
    assert_eq!(scratch.files(), ["p.alg"]);
}

#[test]
fn wrong_usage_ends_with_status_2() {
    let scratch = Scratch::with(ANSWER);
    for (line, message) in [
        ("algolc", "Usage"),
        ("algolc biuld p.alg", "build"),
        ("algolc run", "FILE"),
        ("algolc run absent.alg", "cannot read `absent.alg`"),
        ("algolc run tmp", "cannot read `tmp`"),
        ("algolc p.alg -O7", "7"),
        ("algolc p.alg -j0", "0"),
        ("algolc p.alg -c -S", "-S"),
        ("algolc p.alg --cpu abacus", "abacus"),
        ("algolc p.alg q.o -S", "`q.o` is for the linker"),
        ("PATH=/nowhere algolc p.alg", "apt-get install gcc"),
    ] {
        scratch.shell(line).ends(2, message);
    }
    assert_eq!(scratch.files(), ["p.alg"]);
}

#[test]
fn each_product_has_its_form_and_its_default_name() {
    let scratch = Scratch::with(ANSWER);
    for (option, file, mark) in [
        ("-c", "p.o", "\x7fELF"),
        ("-S", "p.s", "main:"),
        ("--emit llvm-ir", "p.ll", "i64 42"),
        ("--emit=llvm-ir-raw", "p.ll", "define "),
        ("--emit llvm-bc", "p.bc", "BC"),
        ("--emit ir", "p.ir", "procedure "),
    ] {
        let piped = scratch.shell(&format!("algolc p.alg {option} && algolc p.alg {option} -o -"));
        assert!(piped.text().contains(mark), "{option}");
        assert_eq!(piped.stdout, scratch.read(file), "{option}");
    }
}

#[test]
fn an_object_can_be_linked_later() {
    Scratch::with(ANSWER).shell("algolc -c p.alg && algolc p.o -o q && ./q").prints("42 ");
}

#[test]
fn diagnostics_take_the_form_and_colour_asked_for() {
    let scratch = Scratch::with("begin\n  x := 1\nend");
    scratch.shell("algolc check p.alg").ends(1, "x := 1");
    scratch.shell("algolc run p.alg --message-format short").ends(1, "p.alg:2:3: error[E0101]");
    scratch.shell("algolc p.alg --message-format=json").ends(1, r#""code":"E0101""#);
    scratch.shell("NO_COLOR=1 algolc check p.alg --color always").ends(1, "\x1b[");
    assert!(!scratch.shell("algolc check p.alg").stderr.contains('\x1b'));
    assert_eq!(scratch.files(), ["p.alg"]);
}

#[test]
fn the_representation_is_detected_unless_it_is_given() {
    let scratch = Scratch::with("'begin' outinteger(1, 42) 'end'");
    scratch.shell("algolc check p.alg && algolc check p.alg --repr quoted").prints("");
    scratch.shell("algolc check p.alg --repr everyday").ends(1, "error[");
}

#[test]
fn warnings_can_be_hidden_or_made_errors() {
    let scratch = Scratch::with("begin procedure p(x); integer x; if eof(0) then x := 1; p(2) end");
    scratch.shell("algolc check p.alg").ends(0, "warning[");
    scratch.shell("algolc check p.alg -w").prints("");
    scratch.shell("algolc check p.alg -Werror").ends(1, "error[");
}

#[test]
fn the_number_of_threads_does_not_change_the_executable() {
    // Large enough for several partitions, and recursive so that the procedures stay apart.
    let mut program = String::from("begin integer procedure p0(n); value n; integer n; p0 := 0;\n");
    for k in 1..=150 {
        let steps = "s := (s * 3 + n) % 3; ".repeat(15);
        let body = format!(
            "begin integer s; {steps} p{k} := if n > 0 then p{k}(n - 1) + s else p{}(n) + 1 end",
            k - 1
        );
        writeln!(program, "integer procedure p{k}(n); value n; integer n; {body};").unwrap();
    }
    let scratch = Scratch::with(&(program + "outinteger(1, p150(argcount)) end"));
    scratch
        .shell("algolc -w p.alg -j1 -o one && algolc -w p.alg -j2 -o two && cmp one two && ./two")
        .prints("150 ");
}

#[test]
fn the_manual_and_the_completions_know_the_options() {
    let scratch = Scratch::with("");
    assert!(scratch.shell("algolc manual").text().contains(r"\-\-message\-format"));
    assert!(scratch.shell("algolc completions bash").text().contains("--message-format"));
}
