//! Programs at the limits of `docs/representations.md`, and past them, given to a compiler whose
//! memory and processor time are capped. The caps are far above the need: they stop a runaway.

#[path = "support.rs"]
mod support;

use std::process::Command;

use algolc::analysis::bulk::Measure;
use algolc::source::MAX_SOURCE_BYTES;
use algolc::syntax::MAX_NESTING;
use algolc_bench::compile::strains;
use rayon::prelude::*;

use support::{ALGOLC, Outcome, capture};

const COMMANDS: [&str; 4] = ["check", "fmt", "explain", "run"];

/// A statement that adds 1 to `x`, which starts at 0, however often its parts are repeated.
struct Shape {
    /// What comes first, is repeated on the left, stands in the middle, and is repeated on the right.
    /// Each repetition has its number for `#`.
    parts: [&'static str; 4],
    /// The levels of nesting that a repetition takes.
    levels: usize,
    /// What it counts towards, for the optimizer.
    measure: Option<Measure>,
}

const fn shape(parts: [&'static str; 4], levels: usize, measure: Option<Measure>) -> Shape {
    Shape { parts, levels, measure }
}

const OPERANDS: Option<Measure> = Some(Measure::Operands);
const REGIONS: Option<Measure> = Some(Measure::Regions);
const PROCEDURES: Option<Measure> = Some(Measure::Procedures);

const NESTS: &[Shape] = &[
    shape(["x := ", "(", "x + 1", ")"], 1, None),
    shape(["x := ", "", "1", " + x"], 1, None),
    shape(["x := 1 + ", "a[", "x", "]"], 1, OPERANDS),
    shape(["x := ", "byvalue(", "x + 1", ")"], 1, OPERANDS),
    shape(["x := ", "byname(", "x + 1", ")"], 1, OPERANDS),
    shape(["x := ", "if x < 0 then # else ", "1", ""], 1, OPERANDS),
    shape(["", "if x < 0 then x := # else ", "x := 1", ""], 1, OPERANDS),
    shape(["", "begin integer y; ", "x := 1", " end"], 1, None),
    shape(["", "begin array y[1:1]; ", "x := 1", " end"], 1, REGIONS),
    shape(["", "begin integer i; for i := 1 step 1 until 1 do ", "x := x + 1", " end"], 2, REGIONS),
    shape(["", "begin procedure p; ", "x := 1", "; p end"], 1, PROCEDURES),
];

const LISTS: &[Shape] = &[
    shape(["for a[1] := ", "#, ", "0 do x := 1", ""], 0, None),
    shape(
        ["begin switch s := ", "l, ", "l; goto s[x + 1]; x := 5; l: x := x + 1 end", ""],
        0,
        None,
    ),
    shape(["", "l#: ", "x := 1", ""], 0, None),
    shape(["", "l#: if x < 0 then goto l#; ", "x := 1", ""], 0, Some(Measure::Loops)),
    shape(["", "a[1] := ", "x := 1", ""], 0, None),
];

impl Shape {
    fn program(&self, count: usize) -> String {
        let [first, left, middle, right] = self.parts;
        let repeated = |part: &str| -> String {
            (0..count).map(|number| part.replace('#', &number.to_string())).collect()
        };
        format!(
            "begin integer x; integer array a[0:1];
             integer procedure byvalue(y); value y; integer y; byvalue := y;
             integer procedure byname(y); integer y; byname := y;
             x := argcount;
             {first}{}{middle}{};
             outinteger(1, x) end",
            repeated(left),
            repeated(right),
        )
    }
}

fn capped(command: &str, program: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("p.alg"), program).unwrap();
    let line = format!("ulimit -v 2000000 && ulimit -t 60 && exec \"$0\" {command} p.alg");
    capture(Command::new("sh").args(["-c", &line, ALGOLC]).current_dir(&folder), b"")
}

#[track_caller]
fn assert_accepted(shape: &Shape, command: &str, count: usize) -> Outcome {
    let outcome = capped(command, &shape.program(count));
    let Outcome { status, stderr, .. } = &outcome;
    assert!(status.success(), "{command} {count} of {:?}: {status} {stderr:.500}", shape.parts);
    assert!(command != "run" || outcome.stdout == b"1 ", "{count} of {:?}", shape.parts);
    outcome
}

#[track_caller]
fn assert_refused(outcome: &Outcome, message: &str) {
    let stderr = &outcome.stderr;
    assert_eq!(outcome.status.code(), Some(1), "{stderr:.500}");
    assert!(stderr.contains(&format!("error[E0006]: {message}")), "{stderr:.500}");
    assert!(stderr.len() < 500, "{stderr:.500}");
}

fn at_the_limit(commands: &[&str]) {
    NESTS.par_iter().chain(LISTS).for_each(|shape| {
        for command in commands {
            let said = assert_accepted(shape, command, (MAX_NESTING - 10) / shape.levels.max(1));
            let gave_up = said.stderr.contains("warning[E0006]: the program is compiled at `-O0`");
            assert_eq!(gave_up, shape.measure.is_some() && matches!(*command, "run" | "explain"));
        }
    });
}

#[test]
fn the_deepest_and_longest_programs_run() {
    at_the_limit(&["run"]);
}

#[test]
#[ignore = "the other commands have few stages that `run` has not"]
fn the_deepest_and_longest_programs_pass_every_command() {
    at_the_limit(&COMMANDS);
}

#[test]
fn programs_within_the_optimizers_bounds_are_optimized() {
    NESTS.par_iter().for_each(|shape| {
        let Some(measure) = shape.measure else { return };
        let said = assert_accepted(shape, "run", measure.limit() - 5).stderr;
        assert!(!said.contains("E0006"), "{:?}: {said:.500}", shape.parts);
    });
}

/// The sizes of the functions of LLVM IR, in lines.
fn function_sizes(ir: &[u8]) -> Vec<usize> {
    let text = String::from_utf8_lossy(ir);
    let functions = text.split("\ndefine ").skip(1);
    functions.map(|it| it.lines().take_while(|&line| line != "}").count()).collect()
}

#[test]
fn code_stays_in_proportion_and_in_small_pieces() {
    strains::ALL.par_iter().for_each(|strain| {
        let program = (strain.program)(strain.sizes[1]);
        let sizes = function_sizes(&capped("--emit llvm-ir-raw -o -", &program).stdout);
        let (largest, all) = (sizes.iter().max().unwrap(), sizes.iter().sum::<usize>());
        assert!(*largest < 40_000, "{}: a function of {largest} lines", strain.name);
        assert!(all < 40_000 + 8 * program.len(), "{}: {all} lines", strain.name);
    });
}

/// `t` is dead wherever the procedure may be cut, `s` is live there, and `u` only by way of a jump.
#[test]
fn values_and_jumps_cross_the_parts_of_a_procedure() {
    let steps: String = (1..=400)
        .map(|k| format!("t := a[i] + {k}; s := s + t; u := t; if t = limit then goto out;\n"))
        .collect();
    let program = |limit| {
        format!(
            "begin integer i, s, t, u, limit; integer array a[0:1];
             i := argcount; limit := {limit} + i; s := 0; if i = 0 then goto inside;
             if i > 0 then begin s := 1000; {steps} inside: s := s + 1 end;
             {steps} u := 0;
             out: outinteger(1, s); outinteger(1, u) end"
        )
    };
    for (limit, sums) in [(200, "20101 200 "), (999, "80201 0 ")] {
        assert_eq!(String::from_utf8_lossy(&capped("run", &program(limit)).stdout), sums);
    }
}

#[test]
fn explain_tells_where_less_was_done() {
    let strained = |name, size| {
        (strains::ALL.iter().find(|strain| strain.name == name).unwrap().program)(size)
    };
    let knot: String = (0..3000)
        .map(|k| {
            format!(
                "l{k}: a[{k}] := a[i]; if a[i] > {k} then goto l{};",
                3000.min(k + 2 + k * 7 % 13)
            )
        })
        .collect();
    for (program, words) in [
        (strained("names", 20), "the copy would be too large"),
        (strained("tensor", 4), "the nest inside it is too deep"),
        (strained("statements", 100), "is too large to be optimized as a whole"),
        (strained("constants", 1000), "is compiled in parts"),
        (
            format!("begin integer i; array a[0:3000]; i := argcount; {knot} l3000: end"),
            "its labels keep it whole",
        ),
    ] {
        let notes = capped("explain --message-format json", &program).stdout;
        let tells = |line: &str| line.contains(words) && line.contains("\"limited\"");
        assert!(String::from_utf8_lossy(&notes).lines().any(tells), "{words}");
    }
}

#[test]
fn deeper_programs_are_refused() {
    NESTS.par_iter().enumerate().for_each(|(index, shape)| {
        let outcome = capped(COMMANDS[index % COMMANDS.len()], &shape.program(2 * MAX_NESTING));
        assert_refused(&outcome, "the program is nested more than 10000 deep");
    });
}

#[test]
fn larger_files_are_refused() {
    let program = "(".repeat(MAX_SOURCE_BYTES + 1);
    for command in COMMANDS {
        assert_refused(&capped(command, &program), "this file is larger than 16 MiB");
    }
    assert_refused(&capped("check /dev/zero", "begin end"), "this file is larger than 16 MiB");
}

#[test]
fn messages_stay_in_proportion_to_a_program_on_one_line() {
    let statements: String =
        (0..5000).map(|number| format!("known{number} := u{number}; ")).collect();
    let names: String = (0..5000).map(|number| format!("known{number}, ")).collect();
    let outcome = capped("check", &format!("begin integer {names} x; {statements} end"));
    assert_eq!(outcome.stderr.matches("is not declared").count(), 5000);
    assert!(outcome.stderr.len() < 5000 * 100, "{:.500}", outcome.stderr);
}
