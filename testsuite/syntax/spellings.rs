//! Each spelling of a symbol means what its everyday spelling means.

use algolc::diagnostics::Code;
use algolc::options::Standard;
use algolc::source::FileId;
use algolc::syntax::Representation::{self, *};
use algolc::syntax::{self, ParseOptions};

use crate::{errors, parse, parse_as, shape};

/// A text, the representation that it is detected as, and the statements that it stands for.
#[rustfmt::skip]
const DETECTED: &[(&str, Representation, &str)] = &[
    ("begin go to row  sum 2; x := 1 000.2 5 # - 1 end", Everyday, "goto rowsum2; x := 100.025"),
    ("begin x := 2e3 + 2E-3 + 2@3 + 2⏨3 + 2₁₀3 + #3 + 5. end", Everyday, "x := 2#3 + .002 + 2#3 + 2#3 + 2#3 + 1#3 + 5.0"),
    ("begin b := ¬ a ≤ b ∧ c ≥ d ∨ e ≠ f ⊃ g ≡ h ÷ i × j ↑ k = 1 end", Everyday, "b := !a <= b & c >= d | e != f -> g == h % i * j ^ k = 1"),
    ("begin b := not a notgreater b and c ^= d or e div f pow 2 less g implies h equiv i end", Everyday, "b := !a <= b & c != d | e % f ** 2 < g => h == i"),
    ("begin integer div, not yet; div := not yet end", Everyday, "integer div, notyet; div := notyet"),
    ("begin x := mod(a, b) + &A; ! a remark; p(a) from step: (b) end", Everyday, "x := mod(a, b) + 65; p(a, b)"),
    (r#"begin p("\x41\102\n" "c", `a`b'\t', ‘a␣‘b’\t’) end"#, Everyday, r#"p("AB\nc", "a`b'\t", "a ‘b’\\t")"#),
    ("Begin GO TO End2; P(£a£b??) END", Capitals, r#"goto End2; P("a£b?")"#),
    ("DEBUT SI VRAI ET NON b ALORS ALLERA l SINON POUR i := 1 PAS 1 JUSQUA 2 FAIRE FIN", French, "if true & !b then goto l else for i := 1 step 1 until 2 do"),
    ("#lang algol60\nbegin p(`a\\n`b') end", Racket, r#"p("a\\n`b")"#),
    ("'Begin' 'go to' l; x := 2'10'3 + 2'-1 '/' y 'POWER' 2'END'", Quoted, "goto l; x := 2#3 + .2 % y ^ 2"),
    ("'begin' 'comment' e.g., this; p('('a'('b')'')', ''c'', `\\n') 'end' 'eop'", Quoted, r#"p("a'('b')'", "c", "\n")"#),
    ("‘begin’ p(‘(’a‘)’) ’end’", Quoted, r#"p("a")"#),
    ("'BEGIN' 'COMMENT' X., L.. A(/1/) .= B ..= C 'NOT LESS' 5., 'END'", Din, "L: A[1] := B := C >= 5;"),
    (r#""BEGIN" "REAL""ARRAY" A[1:2]; L.. B : = ^ 2.5"3 // "- 5 ^= 1 ! C "LE" 2 "EQV" D "END"."#, Cdc, "array A[1:2]; L: B := !2500.0 % 1#-5 != 1 | C <= 2 == D"),
    ("\"BEGIN\" P(\"(\"D\"+D,\n\"(\"X\")\"\")\") \"END\"", Cdc, r#"P("D\"+D,\"(\"X\")\"")"#),
    ("b̲e̲g̲i̲n̲ r̲e̲a̲l̲a̲r̲r̲a̲y̲a[1:2]; g̲o̲ t̲o̲ l; p(`a\\n', 1 <̲ 2)e̲n̲d̲", Reference, r#"array a[1:2]; goto l; p("a\\n", 1 <= 2)"#),
    ("_b_e_g_i_n b := a _: 2 |∧ 3 |= 4 _¬ c _= d _> 1; p(|<a*b|>)_e_n_d", Underscored, r#"b := a % 2 ^ 3 != 4 -> c == d >= 1; p("a*b")"#),
    ("T;1|\n_b_e_g_i_n p(_[a * b_[2cs_]_], 2º3 ± 1) _e_n_d\n| 1; 2; _e_n_d", Underscored, r#"p("a b\n\n ", 2#3 != 1)"#),
    ("!begin !library A1, A5; 'goto' l; p({a$b _ {c}{x}}, a !up 2 !ne b) !end;\n|", Kidsgrove, r#"goto l; p("a b \n{x}", a ^ 2 != b)"#),
    ("_BEGIN _goto l; p(‘a’)_end", Gdr, r#"goto l; p("a")"#),
    ("'begin' 'go' 'to' l; x := 1·5 ⭡ 2; p(«a b», {c{2c}}, ~ a <> b) 'end'", Quoted, r#"goto l; x := 1.5 ^ 2; p("a b", "c\n\n", !a != b)"#),
    ("b͟e͟g͟i͟n͟ g͟o͟_t͟o͟ l; x ← ·5; p(“a”, ‹b›, a /\\ b \\/ c) e͟n͟d͟", Reference, r#"goto l; x := .5; p("a", "b", a & b | c)"#),
    ("begin a(/1/) := 7 '/' 2; p('('a')', «b», i _> 1, a_>b) end", Everyday, r#"a[1] := 7 % 2; p("a", "b", i >= 1, a_ > b)"#),
    ("!begin !go !to l; x := 2~3 !end", Kidsgrove, "goto l; x := 2#3"),
    ("%begin x := a %div b % 2 %end", Percent, "x := a % b % 2"),
];

fn everyday(statements: &str) -> String {
    shape(&parse_as(&format!("begin {statements} end"), Everyday))
}

#[test]
fn detected_spellings() {
    for &(text, representation, meaning) in DETECTED {
        let parsed = parse(text);
        assert_eq!(parsed.representation, representation, "{text}");
        assert_eq!(shape(&parsed), everyday(meaning), "{text}");
    }
}

#[test]
fn spellings_on_request() {
    assert_eq!(shape(&parse_as("BEGIN X := 2&3 END", Dec10)), everyday("X := 2#3"));
    let elliott = r#""BEGIN" P('A`, 2?3 "NE" 1) "END""#;
    assert_eq!(shape(&parse_as(elliott, Elliott903)), everyday(r#"P("A", 2#3 != 1)"#));
}

#[test]
fn a_wrong_guess_is_admitted() {
    let parsed = parse("begin integer i; FOR i := 1 DO p end");
    let help = errors(&parsed.diagnostics)[0].help.join("\n");
    assert!(help.contains("`everyday`") && help.contains("--repr=capitals"), "{help}");
    let parsed = parse("begin i := end");
    assert_eq!(errors(&parsed.diagnostics)[0].help, [""; 0]);
}

#[test]
fn a_lost_begin_makes_no_title() {
    assert!(parse("i := 0;\nbegin i := 1 end").has_errors());
}

#[test]
fn strict_standards_point_at_each_extension() {
    // The last column says whether the Revised Report has it.
    let cases = [
        ("begin 10: end", "10", true),
        ("begin for a[1] := 1 do end", "a[1]", true),
        ("begin a_b := 1 end", "a_b", false),
        ("begin a := 1 + if b then 1 else 2 end", "if", false),
        ("begin a := 1 mod 2 end", "mod", false),
        ("begin a := 5. end", "5.", false),
        ("begin a := &x end", "&x", false),
        ("begin l: comment x; end", "comment", false),
        ("begin real x end", "end", false),
        ("begin procedure p(x); real x; value x; ; end", "value", false),
        ("procedure p; code; begin end", "procedure", false),
        ("begin end;", ";", false),
        ("begin while b do end", "while", false),
    ];
    for (text, place, is_revised) in cases {
        assert_eq!(parse(text).diagnostics, [], "{text}");
        for standard in
            [Standard::Iso, Standard::IsoLevel2, Standard::IfipSubset, Standard::Revised]
        {
            let options = ParseOptions { standard, ..ParseOptions::default() };
            let found: Vec<_> =
                (syntax::parse(FileId::default(), text, &options).diagnostics.iter())
                    .map(|it| (it.code, &text[it.span.start as usize..it.span.end as usize]))
                    .collect();
            let allowed = is_revised && standard == Standard::Revised;
            assert_eq!(found, Vec::from_iter((!allowed).then_some((Code::Extension, place))));
        }
    }
}
