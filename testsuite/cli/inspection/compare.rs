//! `algolc compare`. Most twins here are shell scripts, which a mock compiler copies.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use serde_json::{Value, json};

use crate::Scratch;

const HALVE: &str = "begin real x; inreal(0, x); outreal(1, x / 2) end";
const COPIER: &str = r#"#!/bin/sh
[ "$1" = --version ] && exec echo "GNU Fortran (mock)"
grep REFUSE "$1" >&2 && exit 1
{ echo '#!/bin/sh'; cat "$1"; } >program && chmod +x program && touch by-product.mod"#;

fn with_script(script: &str) -> Scratch {
    let scratch = Scratch::with(HALVE);
    fs::create_dir(scratch.path("bin")).unwrap();
    scratch.write("bin/mock", COPIER);
    fs::set_permissions(scratch.path("bin/mock"), fs::Permissions::from_mode(0o755)).unwrap();
    scratch.write("p.f90", script);
    scratch.write("three", "3\n");
    scratch
}

const MOCKED: &str = "algolc compare p.alg p.f90 --fc bin/mock --runs 2";

fn report(scratch: &Scratch, line: &str) -> Value {
    let outcome = scratch.shell(&format!("{line} --message-format json"));
    serde_json::from_slice(&outcome.stdout).unwrap_or_else(|_| panic!("{outcome:?}"))
}

#[test]
fn twins_of_several_files_are_built_timed_and_removed() {
    let scratch = Scratch::with("begin real x; inreal(0, x); outreal(1, half(x)) end");
    fs::create_dir(scratch.path("lib")).unwrap();
    scratch.write("lib/half.alg", "real procedure half(x); value x; real x; half := x / 2;");
    scratch.write("m.f90", "module m\nreal(8) :: two = 2\nend module\n");
    scratch.write("p.f90", "use m\nreal(8) x\nread *, x\nprint '(a, d12.4)', 'x1 =', x/two\nend\n");
    scratch.write(
        "p.c",
        "#include <stdio.h>\nint main(void) { double x; scanf(\"%lf\", &x); printf(\"%e\", x / 2); }",
    );
    let before = scratch.files();
    let report = report(
        &scratch,
        "echo 3 | algolc compare p.alg -L lib m.f90 p.f90 p.c --input - --runs 3 --math=fast \
         --fc gfortran --cc gcc --cflags '-O1 -w'",
    );
    assert_eq!(scratch.files(), before);
    assert_eq!((&report["agree"], &report["inputs"][0]["numbers"]), (&json!(true), &json!(1)));
    assert_eq!(report["programs"][1]["flags"][0], "-Ofast");
    assert_eq!(report["programs"][2]["flags"], json!(["-O1", "-w", "-lm"]));

    let times = report["inputs"][0]["times"].as_array().unwrap();
    let seconds: Vec<_> = times.iter().map(|it| it["seconds"].as_f64().unwrap()).collect();
    let expected = seconds[0] / seconds[1].min(seconds[2]);
    assert!((report["ratio"].as_f64().unwrap() / expected - 1.0).abs() < 1e-9, "{report}");
    assert!(times.iter().all(|it| it["samples"].as_array().unwrap().len() == 3), "{report}");
}

#[test]
fn the_peak_is_the_programs_own() {
    let scratch = with_script("echo 1");
    scratch.write(
        "p.alg",
        "begin integer n, i; ininteger(0, n); begin array a[1:n];
         for i := 1 step 1 until n do a[i] := i; outreal(1, a[n % 2] / a[n] * 2) end end",
    );
    scratch.write("small", "2");
    scratch.write("large", "5000000");
    let report = report(&scratch, &format!("{MOCKED} --input small --input large"));
    let peak = |input: usize| report["inputs"][input]["times"][0]["peak_bytes"].as_u64().unwrap();
    assert!(peak(0) < 8_000_000 && peak(1) > 40_000_000, "{report}");
}

#[test]
fn the_report_has_the_flags_and_a_row_for_each_input() {
    let scratch = with_script("read x; echo $x.0D-0 | sed 's/3.0/1.5/; s/8.0/4./'");
    scratch.write("eight", "8\n");
    let text = scratch.shell(&format!("{MOCKED} --input three --input eight --cpu generic")).text();
    for expected in ["p.alg -O3 --checks=default", "p.f90 -O3 -fstack-arrays", "agree: 2 numbers"] {
        assert!(text.contains(expected), "no `{expected}` in {text}");
    }
    let rows = text.lines().skip_while(|line| !line.starts_with("input ")).skip(1);
    let inputs: Vec<_> = rows.take(2).map(|row| row.split(' ').next().unwrap()).collect();
    assert_eq!(inputs, ["three", "eight"], "{text}");
}

#[test]
fn the_first_difference_is_shown_and_nothing_is_timed() {
    let scratch = with_script("echo >>runs; echo; echo half is 1.5001D+00");
    let line = format!("{MOCKED} --input three");
    let outcome = scratch.shell(&line);
    outcome.ends(1, "");
    let text = String::from_utf8(outcome.stdout).unwrap();
    assert!(text.contains("mock     line 2   half is 1.5001D+00\n"), "{text}");
    assert_eq!(scratch.read("runs"), b"\n");
    let report = report(&scratch, &line);
    assert_eq!((&report["agree"], &report["ratio"]), (&json!(false), &Value::Null));
    scratch.shell(&format!("{line} --tolerance 1e-4")).ends(0, "");
}

#[test]
fn both_programs_get_the_arguments() {
    let scratch = with_script("echo \"$1\" >>runs; echo 1.5");
    scratch.shell(&format!("{MOCKED} --input three --warmup 1 -- 'a b'")).ends(0, "");
    assert_eq!(scratch.read("runs"), b"a b\n".repeat(4));
}

#[test]
fn each_failure_is_named_and_leaves_nothing() {
    for (script, flags, status, message) in [
        ("echo 1.5", "--input three --fc absent", 2, "cannot find the Fortran compiler `absent`"),
        (
            "REFUSE this",
            "--input three",
            2,
            "cannot compile `p.f90`: mock failed with status 1\n    REFUSE",
        ),
        ("kill -SEGV $$", "--input three", 3, "mock's program, on `three`, crashed"),
        ("sleep 170", "--input three --timeout 2", 3, "mock's program, on `three`, timed out"),
        ("echo 1.5", "", 3, "algolc's program failed with status 3"),
        ("echo 1.5", "--input absent", 2, "cannot read `absent`"),
    ] {
        let scratch = with_script(script);
        scratch.shell(&format!("{MOCKED} {flags}")).ends(status, message);
        assert_eq!(scratch.files(), ["p.alg", "p.f90", "three"]);
    }
    Scratch::with(HALVE).shell("algolc compare p.alg").ends(2, "a twin in Fortran or C");
}

#[test]
fn the_installed_compilers_are_found() {
    let scratch = with_script("echo 1.5");
    let only = "for tool in cc as ld grep cat chmod touch; do ln -s $(command -v $tool) bin; done;";
    let line = "PATH=$PWD/bin; algolc compare p.alg p.f90 --input three --runs 1";
    scratch.shell(&format!("{only} {line}")).ends(2, "cannot find a Fortran compiler");
    let install = "for name in gfortran-9 gfortran-14 flang-new-19 flang-tidy; do ln -s mock bin/$name; done;";
    let report = report(&scratch, &format!("{install} {line}"));
    let names = report["programs"].as_array().unwrap().iter().map(|it| &it["compiler"]);
    assert_eq!(names.collect::<Vec<_>>(), ["algolc", "gfortran-14", "flang-new-19"]);
}

#[test]
fn an_interrupt_ends_the_program_and_removes_the_files() {
    let scratch = with_script("echo $$ >started; exec sleep 170");
    let outcome = scratch.shell(
        "\"$ALGOLC\" compare p.alg p.f90 --fc bin/mock --input three &
         until [ -s started ] || ! kill -0 $!; do sleep 0.05; done; kill $!; wait $!; echo $?; kill -0 $(cat started)",
    );
    assert_eq!((outcome.status.code(), &outcome.stdout[..]), (Some(1), &b"143\n"[..]));
    assert_eq!(scratch.files(), ["p.alg", "p.f90", "started", "three"]);
}
