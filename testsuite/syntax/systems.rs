//! Other systems' programs at the command line: what `check -v` tells, the note on a guess, and
//! what `fmt` makes of them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use algolc::syntax::{self, Representation};
use rayon::prelude::*;

use crate::support::{ALGOLC, Outcome, capture};
use crate::text::is_read_and_reprinted;
use crate::{parse, shape};

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("testsuite/systems")
}

fn algolc(command: &str, program: &str, input: &[u8]) -> Outcome {
    let scratch = tempfile::tempdir().unwrap();
    fs::write(scratch.path().join("p.alg"), program).unwrap();
    capture(Command::new(ALGOLC).current_dir(&scratch).args(command.split(' ')).arg("p.alg"), input)
}

fn example(name: &str) -> String {
    fs::read_to_string(folder().join(name)).unwrap()
}

/// The name and text of each program of the folder.
fn examples() -> Vec<(String, String)> {
    let names =
        fs::read_dir(folder()).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap());
    let mut all: Vec<_> =
        names.filter(|it| it.ends_with(".alg")).map(|it| (it.clone(), example(&it))).collect();
    all.sort();
    all
}

#[test]
fn check_tells_the_system_and_the_evidence() {
    let told =
        |command, program: &str| String::from_utf8(algolc(command, program, b"").stdout).unwrap();
    let expected = "\
p.alg: representation `dec10` (DEC-10)
  line 1: the keyword `BEGIN`
  line 2: `until` without `step`
p.alg: dialect `dec10`
  line 3: `NEWLINE` is in its library
  the `dec10` representation suggests it
";
    let program = "BEGIN INTEGER I;\nFOR I := 1 UNTIL 2 DO\nNEWLINE\nEND";
    assert_eq!(told("check -v", program), expected);
    assert_eq!(told("check", program), "");
    let given = told("check -v --repr dec10 --dialect x1", program);
    assert!(given.contains("given by `--repr`") && given.contains("`x1`\n  given by `--dialect`"));
    let refused = told("check -v", &example("gier_machine_code.alg"));
    assert!(refused.contains("(GIER)") && refused.contains("line 1: `algol<`"), "{refused}");
}

#[test]
fn a_guess_that_changes_the_output_is_told() {
    let guesses = [
        (example("ibm_by_strings.alg"), "ibm", "standard"),
        (example("a60_by_strings.alg"), "a60", "standard"),
        (example("edinburgh_channels.alg"), "edinburgh", "x1"),
        ("'BEGIN' OUTINTEGER(1, 1) 'END'".to_owned(), "standard", "ibm"),
        ("BEGIN PRINT(1.5, 2, 1) END".to_owned(), "dec10", "standard"),
        ("begin print(1.5, 2, 1) end".to_owned(), "standard", "dec10"),
    ];
    for (program, chosen, other) in guesses {
        let outcome = algolc("check -Werror", &program, b"");
        let said = &outcome.stderr;
        assert!(outcome.status.success() && said.starts_with("note[E0407]"), "{said}");
        assert!(said.contains(&format!("for the `{chosen}` dialect")), "{said}");
        assert!(said.contains(&format!("`--dialect={other}` chooses another")), "{said}");
        for silencing in ["check -w".to_owned(), format!("check --dialect={chosen}")] {
            assert_eq!(algolc(&silencing, &program, b"").stderr, "");
        }
    }
    for name in ["dec10_by_codes.alg", "x8.alg", "rha.alg", "names_like_other_systems.alg"] {
        assert!(!algolc("check", &example(name), b"").stderr.contains("E0407"), "{name}");
    }
}

#[test]
fn the_everyday_spelling_gives_the_same_output() {
    let valid = examples().into_iter().filter(|(_, text)| !parse(text).has_errors());
    valid.collect::<Vec<_>>().par_iter().for_each(|(name, text)| {
        let input = fs::read(folder().join(name).with_extension("in"));
        let input = input.unwrap_or_else(|_| b"7 8 9\n".to_vec());
        let converted = syntax::format(text, &parse(text), Representation::Everyday).unwrap();
        assert_eq!(parse(&converted).representation, Representation::Everyday, "{name}");
        let [old, new] = [text, &converted].map(|it| algolc("run -O0", it, &input));
        assert_eq!((old.status, old.stdout), (new.status, new.stdout), "{name}: {converted}");
    });
}

#[test]
fn reprinting_keeps_a_systems_own_forms_and_frame() {
    let text = "SUM;\n\"BEGIN\" \"INTEGER\" A; \"READ\" A; \"PRINT\" 'A`,A \"END\";\n12 \n";
    let expected =
        "SUM;\n\"BEGIN\"\n  \"INTEGER\" A;\n  \"READ\" A;\n  \"PRINT\" 'A`, A\n\"END\";\n12 \n";
    assert_eq!(syntax::format(text, &parse(text), Representation::Elliott903).unwrap(), expected);
    for (name, text) in examples().iter().filter(|(_, text)| !parse(text).has_errors()) {
        let parsed = parse(text);
        let again = parse(&syntax::format(text, &parsed, parsed.representation).unwrap());
        assert_eq!((again.origin, shape(&again)), (parsed.origin, shape(&parsed)), "{name}");
    }
}

/// The forms are looked for before the parser has seen that a program is well formed.
#[test]
fn damaged_programs_make_nothing_panic() {
    examples().par_iter().enumerate().for_each(|(seed, (_, text))| {
        let mut random = fastrand::Rng::with_seed(seed as u64);
        let choice = parse(text).representation as usize;
        let characters: Vec<char> = text.chars().collect();
        for _ in 0..40 {
            let mut damaged = characters.clone();
            for _ in 0..random.usize(1..4) {
                let [at, from] = [(); 2].map(|()| random.usize(..damaged.len()));
                let end = damaged.len().min(at + random.usize(..8));
                let other = characters.iter().skip(from).take(random.usize(..8));
                damaged.splice(at..end, other.copied());
            }
            is_read_and_reprinted(&damaged.into_iter().collect::<String>(), choice);
        }
    });
}
