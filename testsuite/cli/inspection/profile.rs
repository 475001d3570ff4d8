//! `explain --profile`. The programs give nearly all their time to one place, so that no test
//! depends on a speed.

use serde_json::Value;

use super::PROGRAM;
use crate::Scratch;

fn notes(scratch: &Scratch, line: &str) -> Vec<Value> {
    let outcome = scratch.shell(&format!("{line} --profile --input - --message-format json"));
    outcome.ends(0, "");
    let text = String::from_utf8(outcome.stdout).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

const UNEVEN: &str = "begin integer n, i; real x;
  ininteger(0, n); x := 1;
  for i := 1 step 1 until 20 do x := 1 + 1 / x;
  for i := 1 step 1 until n % 10 do x := 2 + 1 / x;
  outreal(1, settle(x, n))
end";
const SETTLE: &str = "real procedure settle(x, n); value x, n; real x; integer n;
begin
  again: x := 3 + 1 / x; n := n - 1; if n > 0 then goto again;
  settle := x
end;";

#[test]
fn the_hottest_loop_comes_first_and_the_cold_are_left_out() {
    let scratch = Scratch::with(UNEVEN);
    scratch.shell("mkdir lib").prints("");
    scratch.write("lib/settle.alg", SETTLE);
    for flags in ["", "-O0", "--no-inline settle"] {
        let notes =
            notes(&scratch, &format!("echo 30000000 | algolc explain p.alg -L lib {flags}"));
        let hot = notes.iter().filter(|note| note["outcome"] == "hot");
        let places: Vec<_> = hot.map(|note| format!("{}:{}", note["file"], note["line"])).collect();
        assert_eq!(places[..2], ["\"lib/settle.alg\":3", "\"p.alg\":4"], "{flags}: {notes:?}");
        assert!(notes[0]["share"].as_f64().unwrap() > 0.5, "{notes:?}");
        assert!(
            !notes.iter().any(|note| note["file"] == "p.alg" && note["line"] == 3),
            "{notes:?}"
        );
    }
    assert_eq!(scratch.files(), ["lib", "lib/settle.alg", "p.alg"]);
}

#[test]
fn time_in_a_fallback_or_in_the_library_is_told() {
    let scratch = Scratch::with(
        "begin integer n, m, i, j; real s; ininteger(0, n); ininteger(0, m); inreal(0, s);
         begin array a[1:1000];
           for j := 1 step 1 until n do
             for i := 1 step 1 until n do if s < i & i * i < 900000 then a[i] := a[i] + j;
           for j := 1 step 1 until m do outreal(1, j / 7);
           outreal(1, a[9])
         end end",
    );
    for (input, outcome, line) in [("9000 0 0", "fallback", 4), ("0 300000 0", "library", 5)] {
        let notes = notes(&scratch, &format!("echo {input} | algolc explain p.alg"));
        assert!(notes[1]["outcome"] == outcome && notes[1]["line"] == line, "{notes:?}");
    }
}

#[test]
fn the_profiled_program_has_the_usual_instructions() {
    let scratch = Scratch::with(PROGRAM);
    scratch.mock_cc(
        r#"for word; do case $word in */part0.o) objcopy -O binary -j .text "$word" "$KEEP";; esac; done
           exec gcc "$@""#,
    );
    for level in ["-O0", "-O3"] {
        let line = format!(
            "PATH=bin:$PATH; export KEEP=usual; algolc p.alg -w {level} &&
             KEEP=profiled && echo 4 2 | algolc explain p.alg -w {level} --profile --input -"
        );
        assert!(scratch.shell(&line).text().contains("The profile has"));
        let usual = scratch.read("usual");
        assert!(usual.len() > 500 && usual == scratch.read("profiled"), "{level}");
    }
}

#[test]
fn a_program_that_fails_or_hangs_gives_no_profile() {
    let scratch = Scratch::with(UNEVEN.replace("settle(x, n)", "x").as_str());
    scratch.shell("algolc explain p.alg --profile").ends(3, "`--input FILE` gives it some");
    let endless = "echo 9000000000000 | algolc explain p.alg --profile --input - --timeout 0.2";
    scratch.shell(endless).ends(3, "timed out");
    scratch.shell("algolc explain p.alg --input p.alg").ends(2, "only with `--profile`");
    assert_eq!(scratch.files(), ["p.alg"]);
}
