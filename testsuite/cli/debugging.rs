//! `-g`: the real gdb, addr2line, and the calls that a fault tells.

use crate::Scratch;

const NESTED: &str = r#"begin
  integer n; Boolean ready;
  procedure outer(k, x, c, e, m, s); value k; integer k, c; real x, e; array m; string s;
  begin
    own integer visits; integer aside;
    real procedure inner(y); value y; real y;
    begin
      real twice;
      twice := 2 * y;
      inner := twice + m[k, 2] + e
    end;
    visits := visits + 1;
    aside := 17;
    x := inner(1.25) + c
  end;
  n := 7 + argcount; ready := true;
  begin
    integer i, j; real r;
    integer array v[-2:n - 6];
    array m[-1:0, 2:n + 9];
    for i := -2 step 1 until 1 do v[i] := 10 * i;
    for i := -1 step 1 until 0 do
      for j := 2 step 1 until n + 9 do m[i, j] := 100 * i + j;
    r := 0.5;
    outer(-1, r, 3, r + 1, m, "first");
    begin integer i; i := -1;
      outer(0, r, 4, v[i], m, "second")
    end;
    outreal(1, r)
  end
end"#;

impl Scratch {
    /// Runs gdb on `p`. What it says to each command must hold the text beside it.
    #[track_caller]
    fn converse(&self, dialogue: &[(&str, &str)]) {
        let commands: String = dialogue.iter().map(|(it, _)| format!("echo @@\n{it}\n")).collect();
        self.write("commands", &format!("set width 0\nset debuginfod enabled off\n{commands}"));
        let text = self.shell("gdb -nx -batch -x commands ./p 2>&1").stdout;
        let text = String::from_utf8_lossy(&text);
        let mut answers = text.split("@@").skip(1);
        for (command, expected) in dialogue {
            let holds = answers.next().is_some_and(|answer| answer.contains(expected));
            assert!(holds, "`{command}` does not give `{expected}`:\n{text}");
        }
    }
}

fn built(program: &str, flags: &str) -> Scratch {
    let scratch = Scratch::with(program);
    scratch.shell(&format!("algolc -w -g {flags} p.alg")).prints("");
    scratch
}

#[test]
fn gdb_steps_and_shows_every_kind_of_variable() {
    built(NESTED, "-O0").converse(&[
        ("break outer", "p.alg, line 12"),
        ("run", "outer (k=-1, x=0.5, c=3, "),
        ("next", "13\t"),
        ("next", "14\t"),
        ("step", "inner (y=1.25) at p.alg:9"),
        ("next", "10\t"),
        ("backtrace", "in program () at p.alg:25"),
        ("print twice", "= 2.5\n"),
        ("print aside", "= 17\n"),
        ("print x", "= 0.5\n"),
        ("print s", "= \"first\"\n"),
        ("print visits", "= 1\n"),
        ("print n", "= 7\n"),
        ("print ready", "= TRUE\n"),
        ("print m", "-85, -84}, {2, 3, 4, "),
        ("print m[k, 16]", "= -84\n"),
        ("with language pascal -- whatis m", "array [-1..0] of array [2..16] of real"),
        ("finish", "= -94\n"),
        ("continue", "outer (k=0, x=-91, c=4, "),
        ("up", "p.alg:27"),
        ("print i", "= -1\n"),
        ("print v", "= {-20, -10, 0, 10}\n"),
        ("print v[-2]", "= -20\n"),
        ("break p.alg:29", "line 29"),
        ("continue", "29\t"),
        ("print i", "= 1\n"),
        ("print r := 6.5", "= 6.5\n"),
        ("continue", "6.5 "),
    ]);
}

#[test]
fn gdb_finds_inlined_procedures_and_the_elements_of_padded_rows() {
    built(NESTED, "-O3").converse(&[
        ("break inner", "Breakpoint 1"),
        ("run", "inner ("),
        ("up", "outer ("),
        ("up", "program () at p.alg:25"),
        ("print m[-1, 16]", "= -84\n"),
        ("print m[0, 2]", "= 2\n"),
        ("print v", "= {-20, -10, 0, 10}\n"),
    ]);
}

#[test]
fn addr2line_knows_the_names_and_lines_of_inlined_code() {
    let scratch = built(NESTED, "-O3");
    let addresses = "objdump -d -j algol_code p | sed -n 's/^ *\\([0-9a-f]*\\):.*/\\1/p'";
    let text = scratch.shell(&format!("{addresses} | addr2line -fisp -e p")).text();
    let chain =
        "inner at p.alg:10\n (inlined by) outer at p.alg:14\n (inlined by) alg.program at p.alg:25";
    assert!(text.contains(chain), "{text}");
}

/// The calls that `command` tells at its fault.
fn calls(scratch: &Scratch, command: &str) -> Vec<String> {
    let outcome = scratch.shell(command);
    outcome.ends(3, "= calls:");
    let (_, calls) = outcome.stderr.split_once("= calls:").unwrap();
    calls.lines().map(|line| line.trim().to_owned()).collect()
}

const SUMS: &str = "real procedure sum(k, n, term); value n; integer k, n; real term;
  begin real s; for k := 1 step 1 until n do
    s := s + term; sum := s end;
  real procedure again(depth, k, term); value depth; integer depth, k; real term;
    again := if depth = 0 then sum(k, 4, term) else again(depth - 1, k, term);";

const CALLERS: &str = "begin integer i, case; array a[1:3];
  real procedure root(x); value x; real x; root := sqrt(x);
  real procedure apply(f); real procedure f;
    for i := 4, -1 do
      apply := f(i);
  procedure ping(n); value n; integer n; pong(n + 1);
  procedure pong(n); value n; integer n; begin ping(n); outinteger(1, n) end;
  procedure ask(x); real x; inreal(0, x);
  procedure fill(b); array b;
    for i := 1 step 1 until 1000 do
      b[i] := sqrt(900 - i);
  case := arginteger(1);
  if case = 1 then outreal(1, again(1000, i, a[i]));
  if case = 2 then outreal(1, sum(i, 2, 1 + apply(root)));
  if case = 3 then ask(a[1]);
  if case = 4 then ping(0);
  if case = 5 then begin array b[1:1000]; fill(b); outreal(1, b[1]) end
end";

#[test]
fn a_fault_tells_the_same_calls_at_every_level() {
    let scratch = Scratch::with(CALLERS);
    scratch.write("sums.alg", SUMS);
    let expected: [(u32, &[&str]); 4] = [
        (
            1,
            &[
                "in an actual parameter in the program at p.alg:13",
                "in `sum` at sums.alg:3",
                "in `again` at sums.alg:5",
                "(the line above, 1000 more times)",
                "in the program at p.alg:13",
            ],
        ),
        (
            2,
            &[
                "in `root` at p.alg:2",
                "in `apply` at p.alg:5",
                "in an actual parameter in the program at p.alg:14",
                "in `sum` at sums.alg:3",
                "in the program at p.alg:14",
            ],
        ),
        (3, &["in `ask` at p.alg:8", "in the program at p.alg:15"]),
        (5, &["in `fill` at p.alg:11", "in the program at p.alg:17"]),
    ];
    for flags in ["-O0", "-O1", "-O3 --parallel=1"] {
        scratch.shell(&format!("algolc -w -g {flags} p.alg sums.alg && strip p")).prints("");
        for (case, chain) in expected {
            assert_eq!(calls(&scratch, &format!("ALGOL_THREADS=3 ./p {case}")), chain, "{flags}");
        }
        let mut endless = calls(&scratch, "ALGOL_STACK=4M ./p 4");
        assert!(endless[2].starts_with("(the 2 lines above, "), "{endless:?}");
        assert_eq!(endless.last().unwrap(), "in the program at p.alg:16");
        endless[..2].sort();
        assert_eq!(endless[..2], ["in `ping` at p.alg:6", "in `pong` at p.alg:7"]);
    }
}

#[test]
fn the_optimizer_decides_the_same() {
    let scratch = Scratch::with(CALLERS);
    scratch.write("sums.alg", SUMS);
    let emit = |flags| scratch.shell(&format!("algolc -w p.alg sums.alg --emit ir -o - {flags}"));
    emit("-g").prints(&emit("").text());
}

#[test]
fn an_object_keeps_its_description_and_needs_no_further_library() {
    let scratch = built(NESTED, "-O0 -c");
    let needed = "readelf -d p | grep NEEDED";
    let plain = scratch.shell(&format!("algolc -w p.alg && {needed}")).text();
    scratch.shell(&format!("algolc p.o && {needed}")).prints(&plain);
    scratch.converse(&[("break inner", "p.alg, line 9"), ("run", "inner (y=1.25)")]);
}

#[test]
fn a_library_tells_its_calls_to_its_host_and_to_gdb() {
    let scratch = Scratch::with("");
    scratch.write(
        "roots.alg",
        "comment The library's own preparation stands on this line;
         real procedure root(x); value x; real x; root := sqrt(x);
         real procedure both(x); value x; real x; both := root(x) + root(-x);",
    );
    scratch.write(
        "p.c",
        r#"#include <stdio.h>
           #include "roots.h"
           int main(void) { both(4); puts(roots_error()); }"#,
    );
    let build = "algolc -g roots.alg --emit shared && algolc roots.alg --emit header";
    let text = scratch.shell(&format!("{build} && cc p.c ./libroots.so -o p && ./p")).text();
    assert!(
        text.ends_with("in `root` at roots.alg:2\n           in `both` at roots.alg:3\n"),
        "{text}"
    );
    scratch.converse(&[
        ("set breakpoint pending on", ""),
        ("break roots.alg:2", ""),
        ("run", "root ("),
        ("backtrace", "at roots.alg:3"),
    ]);
}

#[test]
fn a_matrix_that_lies_by_columns_says_so_in_its_name() {
    let scratch = built(include_str!("../optimizer/columns_become_rows.alg"), "-O3");
    scratch.write("size", "30");
    scratch.converse(&[
        ("break noisy", "Breakpoint 1"),
        ("run <size", "noisy ("),
        ("up", "p.alg:20"),
        ("print a_transposed[30, 2]", "= 201\n"),
    ]);
}

#[test]
fn gdb_stops_at_a_fault_and_lets_it_end() {
    let scratch = Scratch::with("begin integer k;\n  k := 7 % argcount;\n  outinteger(1, k) end");
    scratch.shell("algolc -g -O0 p.alg").prints("");
    scratch.converse(&[("run", "fault: "), ("backtrace", "p.alg:2"), ("continue", "code 03")]);
}
