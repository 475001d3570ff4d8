//! The tables that representations share, and those that their first keyword tells apart.

use super::{Case, Ending, Escapes, Layout, Marking, Quotes, Spelling, Table};
use crate::syntax::systems::tables::KDF9;
use crate::syntax::token::Kind::*;

#[rustfmt::skip]
pub const ENGLISH: Table = &[
    ("begin", Begin), ("end", End), ("if", If), ("then", Then), ("else", Else), ("for", For),
    ("do", Do), ("step", Step), ("until", Until), ("while", While), ("goto", Goto),
    ("comment", Comment), ("own", Own), ("Boolean", BooleanType), ("boolean", BooleanType),
    ("integer", IntegerType), ("real", RealType), ("array", Array), ("switch", Switch),
    ("procedure", Procedure), ("string", String), ("label", Label), ("value", Value),
    ("true", True), ("false", False),
];

#[rustfmt::skip]
pub const FRENCH_WORDS: Table = &[
    ("DEBUT", Begin), ("FIN", End), ("SI", If), ("ALORS", Then), ("SINON", Else), ("POUR", For),
    ("FAIRE", Do), ("PAS", Step), ("JUSQUA", Until), ("TANTQUE", While), ("ALLERA", Goto),
    ("COMMENTAIRE", Comment), ("REMANENT", Own), ("BOOLEEN", BooleanType),
    ("ENTIER", IntegerType), ("REEL", RealType), ("TABLEAU", Array), ("AIGUILLAGE", Switch),
    ("PROCEDURE", Procedure), ("CHAINE", String), ("ETIQUETTE", Label), ("VALEUR", Value),
    ("VRAI", True), ("FAUX", False), ("ET", And), ("OU", Or), ("NON", Not),
];

/// Without marking, these are symbols only in a program that does not use them as names.
#[rustfmt::skip]
pub const UNRESERVED: Table = &[
    ("div", Div), ("mod", Mod), ("pow", Power), ("not", Not), ("and", And), ("or", Or),
    ("impl", Implies), ("implies", Implies), ("equiv", Equivalent), ("less", Less),
    ("notgreater", NotGreater), ("equal", Equal), ("notless", NotLess), ("greater", Greater),
    ("notequal", NotEqual), ("code", Code),
];

/// Words that are symbols only when marked.
#[rustfmt::skip]
pub const ABBREVIATIONS: Table = &[
    ("power", Power), ("up", Power), ("lt", Less), ("le", NotGreater), ("lesseq", NotGreater),
    ("eq", Equal), ("ge", NotLess), ("greq", NotLess), ("gt", Greater), ("gr", Greater),
    ("ne", NotEqual), ("imp", Implies), ("eqv", Equivalent), ("eop", Eop), ("library", Library),
    ("kdf", MachineCode), ("kdf9", MachineCode), ("algol", Algol), ("proc", Procedure),
];

#[rustfmt::skip]
pub const ASCII: Table = &[
    ("+", Plus), ("-", Minus), ("*", Times), ("/", Divide), ("^", Power), ("**", Power),
    ("<", Less), ("<=", NotGreater), ("=", Equal), (">=", NotLess), (">", Greater),
    ("!=", NotEqual), ("^=", NotEqual), (",", Comma), (":", Colon), (";", Semicolon),
    (":=", Becomes), ("(", LeftParen), (")", RightParen), ("[", LeftBracket), ("]", RightBracket),
];

/// The symbols for which systems with marked keywords have words.
#[rustfmt::skip]
pub const SHORTHANDS: Table = &[
    ("%", Div), ("!", Not), ("&", And), ("|", Or), ("->", Implies), ("=>", Implies),
    ("==", Equivalent),
];

#[rustfmt::skip]
pub const MATHEMATICAL: Table = &[
    ("×", Times), ("÷", Div), ("↑", Power), ("≤", NotGreater), ("≥", NotLess), ("≠", NotEqual),
    ("¬", Not), ("∧", And), ("∨", Or), ("⊃", Implies), ("≡", Equivalent),
];

/// What typesetting and other character sets make of the symbols.
#[rustfmt::skip]
pub const LOOKALIKES: Table = &[
    ("−", Minus), ("–", Minus), ("‐", Minus), ("‑", Minus), ("∗", Times), ("≔", Becomes),
    ("⩽", NotGreater), ("⩾", NotLess), ("≦", NotGreater), ("≧", NotLess), ("¬=", NotEqual),
    ("±", NotEqual), ("−>", Implies), ("–>", Implies), ("⭡", Power), ("⬆", Power), ("⇑", Power),
    ("˄", Power), ("⋅", Times), ("✕", Times), ("⨯", Times), ("←", Becomes), ("⋀", And), ("⋁", Or),
    ("→", Implies), ("⇒", Implies), ("⇔", Equivalent), ("↔", Equivalent),
];

/// What other systems typed, where it can mean nothing else.
#[rustfmt::skip]
const BORROWED: Table = &[
    ("~", Not), ("~=", NotEqual), ("<>", NotEqual), ("\\=", NotEqual), ("/=", NotEqual), ("/\\", And), ("\\/", Or),
    ("(/", LeftBracket), ("/)", RightBracket), ("'/'", Div),
];

/// The symbols that every representation accepts, after its own.
pub const SYMBOLS: &[Table] = &[ASCII, SHORTHANDS, MATHEMATICAL, LOOKALIKES, BORROWED, OVERPRINTED];

#[rustfmt::skip]
pub const CARDS: Table = &[
    ("(/", LeftBracket), ("/)", RightBracket), ("..", Colon), (".,", Semicolon), (".=", Becomes),
    ("..=", Becomes), ("'/'", Div), ("**", Power),
];

/// What a Flexowriter built by overprinting.
#[rustfmt::skip]
pub const OVERPRINTED: Table = &[
    ("_<", NotGreater), ("_>", NotLess), ("_:", Div), ("_=", Equivalent), ("_¬", Implies),
    ("<\u{332}", NotGreater), (">\u{332}", NotLess), (":\u{332}", Div), ("=\u{332}", Equivalent),
    ("¬\u{332}", Implies), ("|=", NotEqual), ("|∧", Power),
];

pub const TENS: &[&str] = &["#", "⏨", "₁₀", "@", "º"];

pub const POINTS: [char; 2] = ['.', '·'];

const NO_LAYOUT: Layout = Layout { codes: &[], count_follows: false, numbered: None };

/// That of the KDF9 and the ICL 1900.
pub const COUNTED_LAYOUT: Layout =
    Layout { codes: &[('c', "\n"), ('s', " "), ('t', "\t"), ('p', "\x0c")], ..NO_LAYOUT };

pub const fn plain(open: &'static [&'static str], close: &'static [&'static str]) -> Quotes {
    let escapes = Escapes::None;
    Quotes { open, close, nest: true, escapes, blanks: "", ignored: "", layout: NO_LAYOUT }
}

pub const DOUBLE: Quotes = Quotes { escapes: Escapes::C, ..plain(&["\""], &["\""]) };
pub const TYPESET: Quotes = Quotes { open: &["“"], close: &["”"], ..DOUBLE };
pub const BACK: Quotes = Quotes { open: &["`"], close: &["'"], ..DOUBLE };
pub const CURLY: Quotes = Quotes { blanks: "␣⊔", ..plain(&["‘"], &["’"]) };
pub const GUILLEMETS: Quotes = plain(&["«"], &["»"]);
pub const APOSTROPHES: Quotes = plain(&["''"], &["''"]);
pub const GRAVE: Quotes = plain(&["`"], &["'"]);
const BARRED: Quotes = plain(&["|<"], &["|>"]);
const STERLING: Quotes = plain(&["£"], &["?"]);
/// On cards, a string goes on from one line to the next.
const PUNCHED: Quotes = Quotes { ignored: "\n", ..plain(&["'('"], &["')'"]) };
const RETYPED_BRACES: Quotes = Quotes { layout: COUNTED_LAYOUT, ..plain(&["{"], &["}"]) };
const BRACES: Quotes = Quotes { blanks: "$_", ignored: " \t\n", ..RETYPED_BRACES };
const WHETSTONE: Quotes = Quotes { open: &["_["], close: &["_]"], blanks: "*", ..BRACES };

/// The quotes that every representation accepts after its own, unless it uses them otherwise.
#[rustfmt::skip]
pub const QUOTES: &[Quotes] = &[
    DOUBLE, TYPESET, CURLY, GRAVE, GUILLEMETS, plain(&["‹"], &["›"]), RETYPED_BRACES, PUNCHED,
    STERLING,
];

pub const EVERYDAY: Spelling = Spelling {
    name: "everyday",
    header: None,
    marking: Marking::Bare,
    second_marking: None,
    case: Case::Exact,
    joins: true,
    keywords: &[ENGLISH],
    symbols: &[],
    quotes: &[DOUBLE, BACK, TYPESET, CURLY],
    tens: &[],
    semicolon: None,
    remark: Some('!'),
    aside: None,
    comments_anywhere: false,
    character: Some('&'),
    ending: Ending::WithText,
    system: None,
};

pub const CAPITALS: Spelling = Spelling {
    name: "capitals",
    case: Case::Upper,
    quotes: &[DOUBLE, BACK, TYPESET, CURLY, STERLING],
    ..EVERYDAY
};

pub const FRENCH: Spelling = Spelling { name: "french", keywords: &[FRENCH_WORDS], ..EVERYDAY };

pub const RACKET: Spelling = Spelling {
    name: "racket",
    header: Some("#lang algol60"),
    quotes: &[Quotes { nest: false, ..GRAVE }, DOUBLE, CURLY],
    ..EVERYDAY
};

pub const QUOTED: Spelling = Spelling {
    name: "quoted",
    marking: Marking::Quoted('\''),
    case: Case::Lower,
    keywords: &[ENGLISH, UNRESERVED, ABBREVIATIONS],
    symbols: &[ASCII, &[("'/'", Div)], CARDS],
    quotes: &[DOUBLE, PUNCHED, APOSTROPHES, BACK, TYPESET, CURLY, BRACES],
    tens: &["'10'", "'"],
    remark: None,
    ending: Ending::Mark("|"),
    ..EVERYDAY
};

pub const DIN: Spelling = Spelling {
    name: "din",
    case: Case::Upper,
    symbols: &[CARDS],
    quotes: &[PUNCHED, DOUBLE, BACK],
    semicolon: Some(".,"),
    ..QUOTED
};

pub const CDC: Spelling = Spelling {
    name: "cdc",
    marking: Marking::Quoted('"'),
    case: Case::Upper,
    symbols: &[
        &[("**", Power), ("^=", NotEqual), ("//", Div), ("^", Not), ("!", Or), (":", Colon)],
        &[("..", Colon)],
    ],
    quotes: &[Quotes { open: &["\"(\""], close: &["\")\""], ..PUNCHED }, BACK],
    tens: &["\""],
    character: None,
    ending: Ending::WithText,
    ..QUOTED
};

pub const REFERENCE: Spelling = Spelling {
    name: "reference",
    marking: Marking::Underlined,
    symbols: &[MATHEMATICAL, &[("|^", Power)]],
    quotes: &[CURLY, GRAVE, BARRED, DOUBLE, TYPESET],
    tens: &["⏨"],
    character: None,
    ..QUOTED
};

pub const UNDERSCORED: Spelling = Spelling {
    name: "underscored",
    marking: Marking::Underscored,
    system: Some(&KDF9),
    quotes: &[GRAVE, BARRED, WHETSTONE, CURLY, DOUBLE, TYPESET],
    ..REFERENCE
};

pub const KIDSGROVE: Spelling = Spelling {
    name: "kidsgrove",
    marking: Marking::Prefixed('!'),
    second_marking: Some(Marking::Quoted('\'')),
    symbols: &[],
    quotes: &[BRACES, DOUBLE, GRAVE, CURLY],
    tens: &["#", "~"],
    system: Some(&KDF9),
    ..REFERENCE
};

pub const GDR: Spelling = Spelling {
    name: "gdr",
    marking: Marking::Prefixed('_'),
    second_marking: None,
    quotes: &[GRAVE, CURLY, DOUBLE, TYPESET],
    tens: &[],
    system: None,
    ..KIDSGROVE
};

pub const PERCENT: Spelling = Spelling { name: "percent", marking: Marking::Prefixed('%'), ..GDR };
