//! The first example of each code's page draws that code, and the second draws nothing. Also the
//! commands that show pages and reprint programs.

use std::process::Command;

use algolc::diagnostics::Code;
use rayon::prelude::*;

use crate::support::{ALGOLC, Outcome, capture};

fn algolc(command: &str, program: Option<&str>) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let mut algolc = Command::new(ALGOLC);
    algolc.current_dir(&folder).args(command.split(' '));
    if let Some(program) = program {
        std::fs::write(folder.path().join("example.alg"), program).unwrap();
        algolc.arg("example.alg");
    }
    capture(&mut algolc, b"")
}

fn between<'a>(text: &'a str, open: &'a str, close: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split_once(close).unwrap().0)
}

#[test]
fn examples_do_what_their_pages_say() {
    Code::ALL.par_iter().for_each(|code| {
        let page = code.page();
        assert!(page.starts_with(&format!("# {code}: ")), "{code} has another's page");
        let command = between(page, "With `algolc ", "`").next().unwrap_or("check");
        let [faulty, cured] = between(page, "```algol\n", "```").collect::<Vec<_>>()[..] else {
            panic!("{code} needs two examples")
        };
        let said = algolc(command, Some(&faulty.replace('…', &" + 1".repeat(10_000)))).stderr;
        assert!(said.contains(&format!("[{code}]")), "{code}: {said}");
        let outcome = algolc(command, Some(cured));
        assert!(
            outcome.status.success() && outcome.stderr.is_empty(),
            "{code}: {}",
            outcome.stderr
        );
    });
}

#[test]
fn explain_shows_a_page() {
    for spelt in ["E0016", "e0016", "E16"] {
        let outcome = algolc(&format!("explain {spelt}"), None);
        assert_eq!(outcome.stdout, Code::Unbalanced.page().as_bytes());
    }
    assert_eq!(algolc("explain E0999", None).status.code(), Some(2));
}

#[test]
fn fmt_prints_the_program_or_its_errors() {
    let outcome = algolc("fmt", Some("'begin' p;q 'end'"));
    assert_eq!(outcome.stdout, b"'begin'\n  p;\n  q\n'end'\n");
    let outcome = algolc("fmt --to everyday", Some("begin p(; end"));
    assert_eq!((outcome.status.code(), outcome.stdout.len()), (Some(1), 0));
}
