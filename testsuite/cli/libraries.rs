//! `-L`: procedures that are found in folders.

use std::fs;

use crate::Scratch;

fn with_files(program: &str, files: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::with(program);
    for (name, text) in files {
        fs::create_dir_all(scratch.path(name).parent().unwrap()).unwrap();
        scratch.write(name, text);
    }
    scratch
}

const ONE: &str = "integer procedure f; f := 1;";
const TWO: &str = "integer procedure f; f := 2;";
const SHOW_F: &str = "begin outinteger(1, f) end";

#[test]
fn what_is_reached_is_compiled_in_its_own_representation_and_dialect() {
    let even = r#""CODE" 5; "BOOLEAN" "PROCEDURE" EVEN(N); "VALUE" N; "INTEGER" N;
        "BEGIN" OUTPUT(61, "("D")", N); EVEN:= "IF" N = 0 "THEN" "TRUE" "ELSE" ODD(N - 1) "END"; "EOP""#;
    let odd = "'Boolean' 'procedure' ODD(n); 'value' n; 'integer' n;
        ODD := 'if' n = 0 'then' 'false' 'else' EVEN(n - 1);
        'procedure' unreached; undeclared;";
    let scratch = with_files(
        "begin Boolean procedure by number(n); code 5; vprint(ODD(3), by number(2)) end",
        &[
            ("lib/even.alg", even),
            ("lib/odd.A60", odd),
            ("lib/broken.alg", "procedure other; if;"),
            ("lib/program.alg", "Boolean procedure ODD; ; begin end"),
            ("lib/notes.txt", "Boolean procedure ODD; ;"),
        ],
    );
    scratch.shell("algolc run p.alg -L lib").prints("20 T 20 T \n");
}

#[test]
fn the_program_comes_first_then_each_folder_then_the_environment() {
    let own = "integer procedure f; f := 3; integer procedure maxint; maxint := f;";
    let scratch = with_files(SHOW_F, &[("a/f.alg", ONE), ("b/f.alg", TWO), ("c/g.alg", own)]);
    scratch.shell("algolc run p.alg -L a -L b").prints("1 ");
    scratch.shell("algolc run p.alg -Lb -La -Lb").prints("2 ");
    scratch.shell("algolc run p.alg b/f.alg -L a -L b -L .").prints("2 ");
    // A library's own declarations are not taken from it.
    scratch.write("q.alg", "begin outinteger(1, 10 * f + maxint) end");
    scratch.shell("algolc run q.alg a/f.alg -L c").prints("13 ");
}

#[test]
fn machine_constants_are_ours_unless_their_file_is_named() {
    let giant = r#""CODE" 30004; "REAL" "PROCEDURE" GIANT; GIANT:= 7; "EOP""#;
    let scratch = with_files("begin outreal(1, GIANT) end", &[("lib/giant.alg", giant)]);
    scratch.shell("algolc run p.alg -L lib").prints("1.79769313486e+308 ");
    scratch.shell("algolc run p.alg lib/giant.alg -L lib").prints("7 ");
}

#[test]
fn duplicate_missing_and_faulty_procedures_are_explained() {
    let scratch = with_files(
        SHOW_F,
        &[
            ("twice/a.alg", ONE),
            ("twice/b.alg", TWO),
            ("faulty/f.alg", "integer procedure f; f := g;"),
            ("garbled/f.alg", "integer procedure f(; f := 1;"),
        ],
    );
    scratch.shell("algolc check p.alg -L twice").ends(1, "`f` is in two files of one library");
    scratch.shell("algolc check p.alg twice/*").ends(1, "`f` is declared in two files");
    scratch.shell("algolc check p.alg -L faulty").ends(1, "faulty/f.alg:1:27");
    scratch.shell("algolc check p.alg -L garbled").ends(1, "garbled/f.alg");
    scratch.shell("algolc check p.alg -L absent").ends(2, "cannot read the folder `absent`");
}
