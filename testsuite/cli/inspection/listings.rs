//! `--only`, `--no-inline`, `--annotate`, and the names in LLVM's IR.

use super::PROGRAM;
use crate::Scratch;

const KINDS: [(&str, &str); 4] =
    [("ir", "//"), ("llvm-ir-raw", ";"), ("llvm-ir", ";"), ("asm", "#")];

fn listing(scratch: &Scratch, kind: &str, flags: &str) -> String {
    scratch.shell(&format!("algolc p.alg -w --cpu x86-64-v3 --emit {kind} {flags} -o -")).text()
}

fn without_comments<'a>(text: &'a str, lead: &str) -> Vec<&'a str> {
    text.lines().filter(|line| !line.trim_start().starts_with(lead)).collect()
}

fn defined(module: &str) -> Vec<&str> {
    let headings = module.lines().filter(|line| line.starts_with("define "));
    headings
        .map(|line| line.split(['@', '(']).find(|it| it.starts_with("alg.")).unwrap_or(line))
        .collect()
}

/// The comment that holds `key` and is the nearest above the first line that holds `instruction`.
fn comment_above<'a>(text: &'a str, instruction: &str, key: &str) -> &'a str {
    let above =
        &text[..text.find(instruction).unwrap_or_else(|| panic!("no `{instruction}` in {text}"))];
    above.lines().rev().find(|line| line.contains(key)).unwrap_or_default().trim()
}

#[test]
fn annotating_adds_only_comments() {
    let scratch = Scratch::with(PROGRAM);
    for flags in ["-O3", "-O0", "-g", "--parallel=0", "--checks=all"] {
        for (kind, lead) in KINDS {
            let plain = listing(&scratch, kind, flags);
            let annotated = listing(&scratch, kind, &format!("{flags} --annotate"));
            assert!(
                annotated.contains(&format!("{lead} p.alg:13: x[i] := i / 3;\n")),
                "{kind} {flags}"
            );
            assert!(
                without_comments(&annotated, lead) == without_comments(&plain, lead),
                "{kind} {flags}"
            );
        }
    }
}

#[test]
fn the_versions_of_a_loop_are_marked() {
    let scratch = Scratch::with(PROGRAM);
    let module = listing(&scratch, "llvm-ir", "--annotate");
    for (instruction, mark, line) in [
        ("fdiv <", "vector loop over `i` (line 12), ", "p.alg:13"),
        ("fadd double %total", "loop over `k` (line 4)", "p.alg:4"),
        ("call fastcc void @fault.subscript", "fault path", "p.alg:1"),
    ] {
        assert!(
            comment_above(&module, instruction, "──").contains(mark),
            "{instruction}: {module}"
        );
        assert!(
            comment_above(&module, instruction, "p.alg:").contains(line),
            "{instruction}: {module}"
        );
    }
    let assembly = listing(&scratch, "asm", "--annotate");
    assert!(comment_above(&assembly, "vdivpd", "──").contains("loop over `i`"), "{assembly}");
    for mark in [
        "vector loop",
        "remainder of the loop over `i`",
        "checked fallback: loop over `i`",
        "fault path",
    ] {
        assert!(module.contains(mark) && assembly.contains(mark), "{mark}");
    }
    let by_llvm = listing(&scratch, "llvm-ir", "--annotate -O2");
    assert!(comment_above(&by_llvm, "fdiv <", "──").contains("vector loop over `i`"), "{by_llvm}");
}

#[test]
fn llvm_takes_what_is_annotated_or_cut_down() {
    let scratch = Scratch::with(PROGRAM);
    for flags in
        ["--annotate", "--annotate --only depth", "--only program -g", "--only sum --annotate"]
    {
        for kind in ["llvm-ir", "llvm-ir-raw"] {
            scratch.write("p.ll", &listing(&scratch, kind, flags));
            scratch.shell("llvm-as-22 p.ll").prints("");
        }
    }
}

#[test]
fn only_gives_a_procedure_with_its_copies() {
    let scratch = Scratch::with(PROGRAM);
    let (whole, part) =
        (listing(&scratch, "llvm-ir", ""), listing(&scratch, "llvm-ir", "--only DEPTH"));
    let names = defined(&part);
    assert!(names.len() == 2 && names.iter().all(|it| it.starts_with("alg.depth")), "{part}");
    assert!(
        without_comments(&part, ";")
            .iter()
            .all(|line| whole.contains(line) || line.starts_with("declare"))
    );
    assert!(!part.contains("@site.10"), "{part}");
    for (kind, heading) in [("ir", "procedure "), ("asm", "alg.")] {
        let text = listing(&scratch, kind, "--only depth");
        let headings: Vec<_> = text.lines().filter(|line| line.starts_with(heading)).collect();
        assert!(headings.len() == 2 && headings.iter().all(|it| it.contains("depth")), "{text}");
    }
}

#[test]
fn an_inlined_procedure_is_shown_in_place_or_kept_apart() {
    let scratch = Scratch::with(PROGRAM);
    let excerpt = listing(&scratch, "llvm-ir", "--only sum");
    assert!(excerpt.starts_with("; `sum` is inlined into `program` at p.alg:14\n"), "{excerpt}");
    assert!(excerpt.contains("fadd double %total") && !excerpt.contains("fdiv"), "{excerpt}");

    let apart = listing(&scratch, "llvm-ir", "--only sum --no-inline sum");
    assert!(
        defined(&apart).len() == 1 && !apart.contains("inlined") && !apart.contains("thunk"),
        "{apart}"
    );
    scratch.shell("echo 4 2 | algolc run p.alg -w --no-inline sum").prints("1.33333333333 3.75 ");
    assert!(listing(&scratch, "asm", "--only unused").contains("nothing that can run calls it"));
}

#[test]
fn a_procedure_of_a_library_is_found() {
    let scratch = Scratch::with("begin real x; inreal(0, x); outreal(1, third(x)) end");
    scratch.shell("mkdir lib; echo 'real procedure third(x); value x; real x; third := x / 3;' >lib/t.alg").prints("");
    let text = listing(&scratch, "asm", "-L lib --only third --no-inline third --annotate");
    assert!(
        comment_above(&text, "vdivsd", "#").starts_with("# lib/t.alg:1: real procedure"),
        "{text}"
    );
}

#[test]
fn wrong_requests_are_refused() {
    let scratch = Scratch::with(PROGRAM);
    scratch.shell("algolc p.alg -S --only dept").ends(2, "the nearest are `depth`");
    scratch.shell("algolc p.alg --no-inline absent").ends(2, "no such procedure");
    scratch.shell("algolc p.alg --annotate").ends(2, "are for listings");
    assert_eq!(scratch.files(), ["p.alg"]);
}

#[test]
fn values_and_blocks_have_the_names_of_the_source() {
    let scratch = Scratch::with(
        "begin real guess, area; inreal(0, area); guess := area;
         again: guess := (guess + area / guess) / 2;
         if guess * guess > area + 1#-9 then goto again;
         outreal(1, guess) end",
    );
    let module = listing(&scratch, "llvm-ir", "");
    let has = |start: &str, rest: &str| {
        module.lines().any(|it| it.starts_with(start) && it.contains(rest))
    };
    assert!(
        has("again.head", ":") && has("  %guess", "= phi") && has("  %guess", "= fmul"),
        "{module}"
    );
    assert!(has("  %area", "= tail call"), "{module}");
}
