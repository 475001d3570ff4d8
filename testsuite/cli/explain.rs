//! `algolc explain FILE`.

use serde_json::Value;

use crate::Scratch;

const PROGRAM: &str = "begin integer n, i;
  real procedure sum(k, n, term); integer k, n; real term;
  begin real s; for k := 1 step 1 until n do s := s + term; sum := s end;
  ininteger(0, n);
  begin array x[1:n]; integer array p[1:n];
    for i := 1 step 1 until n do p[i] := 3 * i;
    for i := 1 step 1 until n do x[i] := i / n;
    for i := 1 step 1 until n do x[p[i]] := 0;
    outreal(1, sum(i, n, x[i]))
  end
end";

fn explanation(flags: &str) -> String {
    let outcome = Scratch::with(PROGRAM).shell(&format!("algolc explain p.alg {flags}"));
    assert!(outcome.status.success(), "{}", outcome.stderr);
    String::from_utf8(outcome.stdout).unwrap()
}

/// Each note as its line, topic and outcome.
fn decisions(flags: &str) -> Vec<String> {
    let text = explanation(&format!("--message-format json {flags}"));
    let notes = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let brief = |note: Value| {
        format!("{} {} {}", note["line"], note["topic"], note["outcome"]).replace('"', "")
    };
    notes.map(brief).collect()
}

#[test]
fn parameters_loops_and_checks_are_told() {
    let decisions = decisions("");
    for expected in [
        "3 loop scalar",
        "6 loop vectorized",
        "7 loop vectorized",
        "8 check remains",
        "9 parameter value",
        "9 parameter inlined",
    ] {
        assert!(decisions.iter().any(|told| told == expected), "no `{expected}` in {decisions:?}");
    }
    assert!(!decisions.iter().any(|told| told.ends_with("thunk") || told == "7 check remains"));
}

#[test]
fn the_options_change_what_is_told() {
    assert!(decisions("-O1").contains(&"9 parameter thunk".to_owned()));
    assert!(decisions("--math=fast").contains(&"3 loop vectorized".to_owned()));
    assert!(decisions("--parallel").contains(&"7 loop threaded".to_owned()));
}

#[test]
fn an_obstacle_comes_with_its_line_and_its_cure() {
    let text = explanation("");
    assert!(text.contains("    3 │   begin real s; for k"), "{text}");
    assert!(text.contains("the terms of `s` must be added in order"), "{text}");
    assert!(text.contains("help: `--math=fast`"), "{text}");
}

#[test]
fn what_keeps_a_loop_on_one_thread_is_told() {
    let source = "begin integer n, a, b, c, d, e, f, j; real s, t;
      ininteger(0, n);
      begin array x[0:n];
        for a := 1 step 1 until n do x[a] := x[a % 2] + a;
        for b := 1 step 1 until n do for j := 1 step 1 until b do s := s + j;
        for c := 1 step 1 until n do if x[c] > 9 then goto found;
      found:
        for d := 1 step 1 until n do begin array w[0:d]; w[d] := d; x[d] := w[d % 2] end;
        for e := 1 step 1 until n do outreal(1, x[e]);
        for f := 1 step 1 until n do
        begin t := 0; for j := 1 step 1 until n do t := t / 2 + j; s := s + t end;
        outreal(1, s)
      end
    end";
    let outcome = Scratch::with(source).shell("algolc explain p.alg --parallel");
    let text = String::from_utf8(outcome.stdout).unwrap();
    for (counter, cause) in [
        ("a", "different rounds may use the same element of `x`"),
        ("b", "the terms of `s` must be added in order"),
        ("j", "a round has too little work"),
        ("c", "a jump may leave it"),
        ("d", "a round has an array whose size is not known"),
        ("e", "it calls a procedure"),
    ] {
        let expected = format!("`{counter}` stays on one thread: {cause}");
        assert!(text.contains(&expected), "no `{expected}` in {text}");
    }
    assert!(text.contains("`f` is spread over threads"), "{text}");
    assert!(!text.contains("one thread: `t` carries"), "{text}");
    assert!(!explanation("").contains("one thread"));
}

fn short_notes(source: &str, flags: &str) -> String {
    let line = format!("algolc explain p.alg --cpu x86-64-v3 --message-format short {flags}");
    Scratch::with(source).shell(&line).text()
}

#[test]
fn llvm_gives_its_reasons() {
    let text = short_notes(PROGRAM, "-O2");
    for expected in [
        "3:21: the loop over `k` is left scalar by LLVM: the terms of a sum would change their order (\"",
        "6:9: the loop over `i` is vectorized by LLVM, 4 rounds at a time",
        "8:9: the loop over `i` is left scalar by LLVM",
    ] {
        assert!(text.contains(expected), "no `{expected}` in {text}");
    }
}

#[test]
fn loops_made_of_jumps_have_notes() {
    let source = "begin integer n, i; real x; ininteger(0, n); x := n;
      begin array a[1:n]; i := 1;
        fill: a[i] := i / 3; i := i + 1; if i <= n then goto fill;
        halve: x := x / 2; if x > 1 then goto halve;
        if n > 9 then goto middle;
        top: x := x + a[n];
        middle: x := x * 1.5; if x < 99 then goto top;
        outreal(1, x + a[n % 2])
      end end";
    let text = short_notes(source, "");
    for expected in [
        "3:9: the loop at `fill` is vectorized",
        "4:9: the loop at `halve` runs while a condition holds",
        "6:9: the loop at `top` stays a label and jumps",
    ] {
        assert!(text.contains(expected), "no `{expected}` in {text}");
    }
}

#[test]
fn a_c_body_hides_no_note() {
    let scratch = Scratch::with(
        r#"begin real procedure j0(x); value x; real x; code "double j0(double)";
          integer i; for i := 1 step 1 until argcount do outreal(1, j0(i)) end"#,
    );
    let text = scratch.shell("algolc explain p.alg --message-format short").text();
    assert!(text.contains("the loop over `i`"), "{text}");
}

/// LLVM vectorizes the column's loop for rows of one element, and then finds that there are none such.
#[test]
fn llvm_is_credited_only_with_vector_loops_that_are_there() {
    let source = "begin integer n, i, j; ininteger(0, n);
      begin array b[0:n + 1, 0:n];
        for j := 1 step 1 until n do for i := 1 step 1 until n do b[i, j] := b[i + 1, j - 1] + 1;
        for i := 1 step 1 until n do
        begin j := 1; row: b[i, j] := b[i, j] / 3; j := j + 1; if j <= n then goto row end;
        outreal(1, b[1, n - 1])
      end end";
    let text = short_notes(source, "-O2");
    let credited: Vec<_> =
        text.lines().filter(|line| line.contains("vectorized by LLVM")).collect();
    assert_eq!(
        credited,
        ["p.alg:5:23: the loop at `row` is vectorized by LLVM, 4 rounds at a time"]
    );
}

#[test]
fn without_the_optimizer_every_name_parameter_is_a_thunk() {
    assert!(short_notes(PROGRAM, "-O0").contains("9:16: `term` is a thunk"));
}
