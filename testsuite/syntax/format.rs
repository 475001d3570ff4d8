//! `fmt` changes no program, and a second run changes nothing.

use algolc::diagnostics::Code;
use algolc::syntax::{self, Representation};
use rayon::prelude::*;

use crate::{parse, parse_as, programs, shape};

fn convert(text: &str, to: Representation) -> String {
    syntax::format(text, &parse(text), to).unwrap()
}

/// The tree with the letters of its names only, since a name that clashes gets a digit added.
fn without_suffixes(shape: &str) -> String {
    let mut parts = shape.split("text: \"");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |shape, part| {
        let (name, rest) = part.split_once('"').unwrap();
        shape + name.replace('_', "").trim_end_matches('1') + rest
    })
}

#[test]
fn the_whole_suite_is_unchanged_and_settles() {
    use Representation::{Everyday, Quoted, Reference};
    programs().par_iter().enumerate().for_each(|(index, (name, text))| {
        let parsed = parse(text);
        let another = Representation::ALL[index % Representation::ALL.len()];
        for to in [parsed.representation, Everyday, Quoted, Reference, another] {
            let once = match syntax::format(text, &parsed, to) {
                Ok(once) => once,
                // Not every representation has escapes.
                Err(_)
                    if to == another
                        && ![parsed.representation, Everyday, Quoted, Reference].contains(&to) =>
                {
                    continue;
                }
                Err(error) => panic!("{name} to {to:?}: {error:?}"),
            };
            let again = parse_as(&once, to);
            let (old, new) = (shape(&parsed), shape(&again));
            let same = old == new
                || to != parsed.representation && without_suffixes(&old) == without_suffixes(&new);
            assert!(same, "{name} to {to:?}");
            assert_eq!(again.origin, parsed.origin, "{name} to {to:?}");
            assert_eq!(syntax::format(&once, &again, to).unwrap(), once, "{name} to {to:?}");
        }
    });
}

#[test]
fn a_card_deck_becomes_readable() {
    let deck = "HALVING
'BEGIN' 'REAL' STEP, ROW SUM., 'REAL' 'PROCEDURE' F(X) TIMES..(Y)., 'VALUE' X., 'REAL' X,Y.,
'COMMENT' A PRODUCT., F.=-X*Y.,

AGAIN.. 'FOR' STEP.=1'-2 'WHILE' STEP 'LESS' 1 'DO' 'IF' 'NOT' STEP'EQUAL'0 'THEN' 'BEGIN'
P('('A\"B')')., 'GOTO' AGAIN 'END' OF LOOP 'ELSE' 'IF' 'TRUE' 'THEN' Q 'ELSE' R 'END'";
    let expected = r#"comment converted by algolc from din;
comment HALVING;
begin
  real STEP, ROW SUM;
  real procedure F(X) TIMES: (Y);
    value X;
    real X, Y;
    comment A PRODUCT;
    F := -X * Y;

AGAIN:
  for STEP := 1#-2 while STEP < 1 do
    if !STEP = 0 then
    begin
      P("A\"B");
      goto AGAIN
    end OF LOOP
    else if true then
      Q
    else
      R
end
"#;
    assert_eq!(convert(deck, Representation::Everyday), expected);
}

#[test]
fn names_and_comments_give_way_to_keywords() {
    let text = "'begin' 'real' end, end1, step size; end := step size 'end' the end";
    let expected = "begin\n  real end11, end1, stepsize;\n  end11 := stepsize\nend the e·nd\n";
    assert_eq!(convert(text, Representation::Everyday).split_once('\n').unwrap().1, expected);
}

#[test]
fn long_lines_break_at_the_outermost_operator() {
    let text = format!("begin x := {} 1 end", "f(alpha, beta * gamma) +".repeat(12));
    let output = convert(&text, Representation::Everyday);
    assert!(output.lines().all(|line| line.len() <= 100), "{output}");
    assert_eq!(output.lines().filter(|line| line.starts_with("      + f(")).count(), 3, "{output}");
}

#[test]
fn what_cannot_be_written_is_refused() {
    let text = r#"begin p("\xff") end"#;
    let error = syntax::format(text, &parse(text), Representation::Elliott903).unwrap_err();
    assert_eq!((error.code, error.span.start), (Code::Unwritable, 8));
}

#[test]
fn a_script_keeps_its_first_line() {
    let line = "#!/opt/begin/algolc  run\t; \n";
    for to in [Representation::Everyday, Representation::Racket, Representation::Din] {
        let once = convert(&format!("{line}A TITLE\nbegin p end"), to);
        assert!(once.starts_with(line) && once.contains(" A TITLE"), "{once}");
        assert_eq!(syntax::format(&once, &parse_as(&once, to), to).unwrap(), once);
    }
}

#[test]
fn what_is_written_is_detected() {
    let text = r#"begin p("a*b %\n", 2#3, a != b) end"#;
    for &to in Representation::ALL.iter().filter(|it| it.system().is_some()) {
        // Burroughs has no way to end a line in a string.
        let text =
            if to == Representation::Burroughs { text.replace("\\n", "") } else { text.into() };
        if let Ok(converted) = syntax::format(&text, &parse(&text), to) {
            assert_eq!(shape(&parse(&converted)), shape(&parse(&text)), "{converted}");
        }
    }
}
