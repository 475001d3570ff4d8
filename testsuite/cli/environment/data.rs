//! Tables and npy files, against NumPy and as people save them.

use crate::Scratch;
use crate::toolchain::{PYTHON, project};

#[test]
fn numpy_and_algol_read_each_others_files() {
    let scratch = project("numpy");
    for options in ["-O0 --checks=all", "-O3"] {
        scratch
            .shell(&format!("algolc {options} exchange.alg && {PYTHON} exchange.py"))
            .prints("ok\n");
    }
}

#[test]
fn the_example_restarts_with_the_same_bits() {
    let scratch = Scratch::built(include_str!("../../examples/fit.alg"));
    scratch.write("growth.csv", include_str!("../../examples/growth.csv"));
    let straight = scratch.shell("./p growth.csv 9000 && mv chain.npy straight.npy").text();
    let resumed =
        scratch.shell("./p growth.csv 777 > /dev/null && algolc run -O0 p.alg -- growth.csv 9000");
    resumed.ends(0, "going on after    777 steps");
    assert_eq!(resumed.stdout, straight.as_bytes());
    assert!(scratch.read("chain.npy") == scratch.read("straight.npy"));
    let load = format!("{PYTHON} -c 'import numpy; print(numpy.load(\"chain.npy\").shape)'");
    scratch.shell(&load).prints("(9000, 3)\n");
}

#[test]
fn a_table_is_read_in_any_encoding_and_a_flaw_has_its_place() {
    let scratch = Scratch::built(
        r#"begin
             openin(2, "t.csv");
             begin array a[1:tablerows(2), 1:2]; intable(2, a); outtable(1, a, "x;y") end
           end"#,
    );
    let saved = "\u{feff}sep=;\r\nMaße\r\nx;y\r\n1,5;\"2\"\r\n;\r3;4";
    let utf16: Vec<_> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [saved.as_bytes(), &utf16] {
        std::fs::write(scratch.path("t.csv"), bytes).unwrap();
        scratch.shell("./p").prints("x;y\n1.5;2\n3;4\n");
    }
    scratch.write("t.csv", "x,y\r\n\r\n1,2\r\n3,\r\n");
    scratch.shell("./p").ends(3, "(the file `t.csv`), line 4, column 2: the cell is empty");
    scratch.write("t.csv", "1,2,3\n");
    scratch
        .shell("./p")
        .ends(3, "1 row and 3 columns, which do not fit an array with the bounds [1:1, 1:2]");
}

#[test]
fn inreal_keeps_its_values_and_says_once_what_it_suspects() {
    let scratch = Scratch::built(
        "begin real x; for x := 0 while !eof(0) do begin inreal(0, x); outreal(1, x) end end",
    );
    for (input, values, suspicion) in [
        ("1,5;2,5\\n3,5;4,5", "1 5 2 5 3 5 4 5 ", "line 1: `1,5;2,5` seems to have decimal commas"),
        ("7\\n1,234.5", "7 1 234.5 ", "line 2: `1,234.5` seems to group thousands"),
        ("1,2,3\\n4,5,\\n", "1 2 3 4 5 ", "line 2: `4,5,` seems to have an empty cell"),
    ] {
        let outcome = scratch.shell(&format!("printf '{input}' | ./p"));
        outcome.ends(0, suspicion);
        assert_eq!(outcome.stdout, values.as_bytes());
        assert_eq!(outcome.stderr.matches("`intable`").count(), 1);
    }
    // Some lines are cut where a buffer ends.
    scratch.shell("yes 1,234.5,3 | head -n 50000 > in; ./p < in | wc -w").prints("150000\n");
    scratch.shell("echo 1,2,3 | ./p").prints("1 2 3 ");
}
