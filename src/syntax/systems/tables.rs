//! The systems that the first keyword of a file does not tell apart. `docs/systems.md` describes each.

use super::clues::Clue;
use super::framing::{Data, Framing, MASK, Title};
use super::{Doubt, System};
use crate::syntax::Representation::{self, Capitals, Cdc, Din, Everyday, Quoted, Reference};
use crate::syntax::forms::{Form, ListWords};
use crate::syntax::spelling::common::*;
use crate::syntax::spelling::{Case, Ending, Escapes, Layout, Quotes, Spelling, Table};
use crate::syntax::token::Kind::*;

const fn system(name: &'static str, resembles: &'static [Representation]) -> System {
    System {
        name,
        resembles,
        sure: &[],
        likely: &[],
        same_symbols: false,
        framing: Framing::NONE,
        forms: &[],
        refused: &[],
        doubt: None,
    }
}

const fn data(read_by: &'static str) -> Data {
    Data { read_by, after_line: None, control: &[], until: None, procedure: "readfirst" }
}

/// What follows `|` may be mere notes, so it never displaces standard input.
pub const KDF9: System = System {
    framing: Framing {
        data: Some(Data { procedure: "readfallback", ..data("READ/INBASICSYMBOL/CHARIN (") }),
        ..Framing::NONE
    },
    ..system("KDF9", &[])
};

// Elliott.

const ELLIOTT_WORDS: Table = &[("print", Special), ("read", Special)];

#[rustfmt::skip]
const ELLIOTT_LAYOUT: Layout = Layout {
    codes: &[('l', "\n"), ('s', " "), ('t', "\t"), ('q', "'"), ('u', "`"), ('r', ""), ('h', "")],
    count_follows: true,
    numbered: Some('b'),
};

const fn elliott(open: &'static [&'static str], close: &'static [&'static str]) -> Quotes {
    Quotes { ignored: MASK, layout: ELLIOTT_LAYOUT, ..plain(open, close) }
}

#[rustfmt::skip]
const ELLIOTT: System = System {
    framing: Framing {
        title: Title::Statement,
        marks: Some(("<!", "!>")),
        data: Some(Data { until: Some("<!!>"), ..data("READ/INSTRING/ADVANCE") }),
        ..Framing::NONE
    },
    forms: &[
        Form::Names {
            significant: 6,
            library: &["ADVANCE", "ALIGNED", "FREEPOINT", "INSTRING", "LOWBOUND", "OUTSTRING", "SAMELINE"],
        },
        Form::UnusedSwitches,
        Form::SwitchesOfLoops,
        Form::RoundSubscripts,
        Form::Lists(ListWords {
            settings: &["ALIGNED", "DIGITS", "FREEPOINT", "PREFIX", "SAMELINE", "SCALED"],
            procedures: &["ADVANCE", "CHECKS", "INSTRING", "OUTSTRING", "PUNCH", "READER", "STOP", "WAIT"],
        }),
    ],
    ..system("Elliott", &[])
};

pub const ELLIOTT903: Spelling = Spelling {
    name: "elliott903",
    keywords: &[ENGLISH, UNRESERVED, ABBREVIATIONS, ELLIOTT_WORDS],
    symbols: &[],
    quotes: &[elliott(&["'", "‘", "{", "´"], &["`", "@", "’", "}"])],
    tens: &["?", "❿"],
    ending: Ending::LastEnd,
    system: Some(&System {
        name: "Elliott 903",
        resembles: &[Cdc],
        sure: &[&[Clue::Own("PRINT/READ")]],
        likely: &[Clue::Title],
        refused: &[("ALGOL ;", "machine code")],
        ..ELLIOTT
    }),
    ..CDC
};

#[rustfmt::skip]
const RELATIONS_803: Table =
    &[("gr", Greater), ("lesseq", NotGreater), ("greq", NotLess), ("noteq", NotEqual)];

const ELLIOTT_803: System = System {
    name: "Elliott 803",
    refused: &[("ELLIOTT/ADDRESS (", "machine code"), ("LOCATION [", "machine code")],
    ..ELLIOTT
};

pub const ELLIOTT803: Spelling = Spelling {
    name: "elliott803",
    keywords: &[ENGLISH, RELATIONS_803, ELLIOTT_WORDS],
    quotes: &[elliott(&["£"], &["?"]), elliott(&["{"], &["}"])],
    tens: &["@"],
    remark: None,
    character: None,
    ending: Ending::LastEnd,
    system: Some(&System {
        resembles: &[Capitals],
        sure: &[&[Clue::Title, Clue::Own("PRINT/READ")]],
        likely: &[Clue::Title, Clue::String("£", "")],
        ..ELLIOTT_803
    }),
    ..CAPITALS
};

pub const ELLIOTT803_QUOTED: Spelling = Spelling {
    name: "elliott803-quoted",
    case: Case::Upper,
    keywords: &[ENGLISH, UNRESERVED, ABBREVIATIONS, RELATIONS_803, ELLIOTT_WORDS],
    quotes: &[elliott(&["{"], &["}"]), elliott(&["£"], &["?"])],
    tens: &["@", "'10'"],
    ending: Ending::LastEnd,
    system: Some(&System {
        resembles: &[Quoted],
        sure: &[&[Clue::Line("'PROGRAM'")], &[Clue::Phrase(", SAMELINE ,")]],
        ..ELLIOTT_803
    }),
    ..QUOTED
};

pub const ELLIOTT803_UNDERLINED: Spelling = Spelling {
    name: "elliott803-underlined",
    quotes: &[elliott(&["{"], &["}"]), TYPESET],
    ending: Ending::LastEnd,
    system: Some(&System {
        resembles: &[Reference],
        sure: &[&[Clue::Phrase("PUNCH/DIGITS/ALIGNED/FREEPOINT ( 0")], &[Clue::Phrase("SAMELINE")]],
        ..ELLIOTT_803
    }),
    ..REFERENCE
};

// Edinburgh and the ICL 1900.

const fn icl(open: &'static [&'static str], close: &'static [&'static str]) -> Quotes {
    Quotes { blanks: "%", ignored: "\n", layout: COUNTED_LAYOUT, ..plain(open, close) }
}

const WRITETEXT: Clue = Clue::Phrase("WRITETEXT/COPYTEXT ( \"");

pub const EDINBURGH: Spelling = Spelling {
    name: "edinburgh",
    keywords: &[ENGLISH, UNRESERVED, ABBREVIATIONS, &[("external", Special)]],
    symbols: &[MATHEMATICAL, &[("#", NotEqual), ("\\", Not)]],
    quotes: &[icl(&["{"], &["}"]), icl(&["'('"], &["')'"]), icl(&["<"], &[">"])],
    tens: &["&", "'10'"],
    system: Some(&System {
        sure: &[
            &[Clue::Ten("&")],
            &[Clue::Phrase("(/")],
            &[Clue::Phrase("'/'")],
            &[Clue::String("'('", "")],
            &[WRITETEXT, Clue::String("{", "")],
        ],
        likely: &[Clue::Phrase("#"), Clue::String("<", ""), Clue::Own("EXTERNAL")],
        forms: &[Form::Headings("EXTERNAL")],
        ..system("Edinburgh", &[Reference])
    }),
    ..REFERENCE
};

pub const ICL1900: Spelling = Spelling {
    name: "icl1900",
    case: Case::Upper,
    symbols: &[&[("#", NotEqual)], ASCII, &[("'/'", Div)]],
    quotes: &[icl(&["'('"], &["')'"]), icl(&["{"], &["}"])],
    tens: &["&", "'10'"],
    character: None,
    system: Some(&System {
        sure: &[&[WRITETEXT]],
        likely: &[Clue::Phrase("#")],
        ..system("ICL 1900", &[Quoted])
    }),
    ..QUOTED
};

// DEC-10.

const DEC10_OUTPUT: Clue = Clue::Phrase("PRINT/PRINTLN/WRITE/WRITELN (");

pub const DEC10: Spelling = Spelling {
    name: "dec10",
    keywords: &[ENGLISH, &[("imp", Implies), ("eqv", Equivalent)]],
    symbols: &[ASCII, &[("#", NotEqual)]],
    quotes: &[Quotes { escapes: Escapes::COrDoubled, ..DOUBLE }, APOSTROPHES, BACK],
    tens: &["&", "&&", "#"],
    character: None,
    ending: Ending::Mark("."),
    system: Some(&System {
        sure: &[
            &[Clue::Ten("&")],
            &[Clue::Keywords(Capitals), Clue::Remark, DEC10_OUTPUT],
            &[Clue::Keywords(Capitals), Clue::LastWord("."), DEC10_OUTPUT],
        ],
        likely: &[
            Clue::Remark,
            Clue::Ending,
            Clue::UntilWithoutStep,
            Clue::Phrase("LONG REAL"),
            Clue::Phrase("PRINTLN/WRITELN ("),
        ],
        forms: &[
            Form::Ignored("LONG"),
            Form::Headings("FORWARD"),
            Form::SwitchesOfLoops,
            Form::StepOfOne,
            Form::LateDeclarations,
            Form::NoStringVariables,
        ],
        refused: &[("EXTERNAL PROCEDURE/REAL/INTEGER/BOOLEAN", "an external procedure")],
        ..system("DEC-10", &[Everyday, Capitals])
    }),
    ..CAPITALS
};

// BESM-6.

pub const BESM6: Spelling = Spelling {
    name: "besm6",
    keywords: &[
        ENGLISH,
        UNRESERVED,
        ABBREVIATIONS,
        &[("print", Special), ("read", Special), ("write", Special)],
    ],
    quotes: &[APOSTROPHES, plain(&["′′"], &["′′"]), GRAVE],
    tens: &["⏨", "'10'"],
    ending: Ending::Mark("*"),
    system: Some(&System {
        sure: &[
            &[Clue::Line("*algol")],
            &[Clue::Phrase("EOP"), Clue::String("''", ""), Clue::Phrase("PRINT (")],
            &[Clue::Phrase("EOP"), Clue::Phrase("NEWLINE )")],
        ],
        likely: &[Clue::Phrase("EOP")],
        framing: Framing {
            title: Title::Job("*algol"),
            data: Some(Data { after_line: Some("*execute"), control: &["*"], ..data("READ") }),
            ..Framing::NONE
        },
        forms: &[
            Form::Names { significant: usize::MAX, library: &[] },
            Form::OutsideProcedures(&["RNDM"]),
            Form::FormattedStatements,
            Form::StringVariables,
        ],
        refused: &[("WRITE ( 0", "a file on tape or disk")],
        ..system("BESM-6", &[Quoted])
    }),
    ..QUOTED
};

// GIER.

#[rustfmt::skip]
const GIER_WORDS: Table = &[
    ("message", Comment), ("shift", Special), ("case", Special), ("of", Special), ("core", Special),
    ("copy", Special), ("abs", Special), ("round", Special),
];

pub const GIER: Spelling = Spelling {
    name: "gier",
    keywords: &[ENGLISH, UNRESERVED, GIER_WORDS],
    quotes: &[GUILLEMETS],
    tens: &["@"],
    ending: Ending::Mark("t<"),
    system: Some(&System {
        sure: &[&[Clue::Line("algol<")], &[Clue::Line("algol,")]],
        likely: &[Clue::Ending],
        framing: Framing { title: Title::Job("algol"), ..Framing::NONE },
        refused: &[
            ("CODE _", "machine code"),
            ("SHIFT", "a word as a pattern of bits"),
            ("CASE", "a case statement or expression"),
            ("COPY _ <", "a text on the backing store"),
        ],
        ..system("GIER", &[Reference])
    }),
    ..REFERENCE
};

// RHA.

const RHA_OUTPUT: Clue = Clue::Phrase("TEXT/WRITE/RWRITE/CHOUT/SKIP (");
const STARRED: Quotes = Quotes { escapes: Escapes::Starred, ignored: "\n\t", ..DOUBLE };

#[rustfmt::skip]
const RHA_WORDS: Table = &[
    ("MASK", Special), ("DIFFER", Special), ("CASE", Special), ("REPEAT", Special),
    ("EQUIVALENT", Equivalent),
];

#[rustfmt::skip]
const RHA_KEYWORDS: Table = &[
    ("BEGIN", Begin), ("END", End), ("IF", If), ("THEN", Then), ("ELSE", Else), ("FOR", For),
    ("DO", Do), ("STEP", Step), ("UNTIL", Until), ("WHILE", While), ("GOTO", Goto),
    ("COMMENT", Comment), ("OWN", Own), ("BOOLEAN", BooleanType), ("INTEGER", IntegerType),
    ("BYTE", IntegerType), ("REAL", RealType), ("ARRAY", Array), ("SWITCH", Switch),
    ("PROCEDURE", Procedure), ("STRING", String), ("LABEL", Label), ("VALUE", Value),
    ("TRUE", True), ("FALSE", False), ("MOD", Mod), ("NOT", Not), ("AND", And), ("OR", Or),
    ("IMPLIES", Implies),
];

const RHA_SYSTEM: System = System {
    sure: &[
        &[Clue::Phrase("TEXT ( 0 , \""), Clue::String("\"", "*N")],
        &[Clue::LastWord("FINISH"), RHA_OUTPUT],
        &[Clue::LastWord("'FINISH'"), RHA_OUTPUT],
    ],
    likely: &[Clue::Ending, Clue::Phrase("TEXT ( 0 , \"")],
    refused: &[
        ("MASK/DIFFER", "an integer as a pattern of bits"),
        ("CASE", "a CASE statement"),
        ("REPEAT", "a REPEAT statement"),
        ("LIBRARY", "a library file"),
    ],
    ..system("RHA", &[Capitals])
};

pub const RHA: Spelling = Spelling {
    name: "rha",
    case: Case::Exact,
    keywords: &[RHA_KEYWORDS, RHA_WORDS, &[("LIBRARY", Special)]],
    symbols: &[&[("#", NotEqual), ("!", Special)]],
    quotes: &[STARRED],
    tens: &["@"],
    remark: None,
    aside: Some(('{', '}')),
    ending: Ending::Mark("FINISH"),
    system: Some(&RHA_SYSTEM),
    ..CAPITALS
};

pub const RHA_QUOTED: Spelling = Spelling {
    name: "rha-quoted",
    case: Case::Upper,
    keywords: &[RHA_KEYWORDS, RHA_WORDS, &[("LIBRARY", Special)], UNRESERVED],
    symbols: &[&[("#", NotEqual), ("%", Div), ("!", Special)]],
    quotes: &[STARRED],
    tens: &["@"],
    aside: RHA.aside,
    ending: Ending::Mark("'FINISH'"),
    system: Some(&System { resembles: &[Quoted], ..RHA_SYSTEM }),
    ..QUOTED
};

// Burroughs.

#[rustfmt::skip]
const BURROUGHS_WORDS: Table = &[
    ("go", Goto), ("alpha", RealType), ("imp", Implies), ("eqv", Equivalent), ("lss", Less),
    ("leq", NotGreater), ("eql", Equal), ("geq", NotLess), ("gtr", Greater), ("neq", NotEqual),
    ("times", Times), ("div", Div), ("mod", Mod), ("not", Not), ("and", And), ("or", Or),
    ("file", Declarator), ("format", Declarator), ("list", Declarator),
    ("define", Special), ("save", Special), ("stream", Special), ("fill", Special),
    ("case", Special), ("monitor", Special), ("dump", Special),
];

#[rustfmt::skip]
const BURROUGHS_SYMBOLS: Table = &[
    ("~", Becomes), ("_", Becomes), ("|", Times), ("*", Power), ("{", NotGreater), ("}", NotLess),
    ("!", NotEqual), ("#", Special), (".", Special), ("&", Special), ("**", Special),
    ("%", Special),
];

pub const BURROUGHS: Spelling = Spelling {
    name: "burroughs",
    joins: false,
    keywords: &[ENGLISH, BURROUGHS_WORDS],
    symbols: &[BURROUGHS_SYMBOLS],
    quotes: &[Quotes { escapes: Escapes::FirstCharacter, ignored: "\n\u{1a}", ..DOUBLE }],
    tens: &["@"],
    remark: None,
    aside: Some(('%', '\n')),
    comments_anywhere: true,
    character: None,
    ending: Ending::Mark("."),
    system: Some(&System {
        sure: &[&[Clue::Phrase("_ ~")], &[Clue::SequenceNumbers, Clue::Own("FILE/FORMAT/STREAM")]],
        likely: &[
            Clue::SequenceNumbers,
            Clue::Phrase("FILE/FORMAT _"),
            Clue::Phrase("BEGIN LABEL"),
            Clue::Phrase("; LABEL _"),
        ],
        framing: Framing {
            control: &['?', '$'],
            sequence_numbers: true,
            data: Some(Data { after_line: Some(""), control: &["?", " LABEL  "], ..data("READ") }),
            ..Framing::NONE
        },
        forms: &[
            Form::Definitions,
            Form::Ignored("SAVE"),
            Form::Headings("FORWARD"),
            Form::Records,
            Form::LabelDeclarations,
            Form::SwitchesOfLoops,
            Form::SpecifiedBounds,
            Form::InnerAssignments,
            Form::NestedConditionals,
        ],
        refused: &[
            ("STREAM", "a stream procedure"),
            (". [", "a bit field"),
            ("&", "a bit field"),
            ("FILL", "a FILL statement"),
            ("CASE", "a CASE statement or expression"),
            ("SWITCH FILE/FORMAT/LIST", "a switch of files, formats or lists"),
            ("BEGIN/THEN/ELSE/; DO", "a DO … UNTIL statement"),
            ("STEP 0 WHILE", "a STEP … WHILE element"),
            ("STEP - 0 WHILE", "a STEP … WHILE element"),
            ("STEP _ WHILE", "a STEP … WHILE element"),
            ("DOUBLE (", "double precision"),
            ("BOOLEAN/REAL (", "a word as both number and truth value"),
            ("MONITOR/DUMP", "a MONITOR or DUMP declaration"),
            ("REWIND/SPACE/RELEASE/SEARCH (", "a file on tape or disk"),
            ("_ DISK", "a file on tape or disk"),
            ("**", "the ALGOL of the B6700 and its successors"),
        ],
        doubt: Some(Doubt {
            has: "*",
            lacks: &["|", "~"],
            message: "on the Burroughs B5500 this `*` raises to a power, and `|` multiplies",
        }),
        ..system("Burroughs B5500", &[Capitals])
    }),
    ..CAPITALS
};

// Those that are nearly the everyday or the quoted spelling.

pub const JFF: Spelling = Spelling {
    name: "jff",
    keywords: &[ENGLISH, &[("proc", Procedure)]],
    system: Some(&System { likely: &[Clue::Phrase("PROC _")], ..system("jff-algol", &[Everyday]) }),
    ..EVERYDAY
};

pub const IBM: Spelling = Spelling {
    name: "ibm",
    case: Case::Upper,
    quotes: DIN.quotes,
    system: Some(&System {
        sure: &[&[Clue::Text("'BEGIN'"), Clue::String("'('", ""), Clue::Text("OUTINTEGER")]],
        same_symbols: true,
        ..system("IBM OS/360", &[Quoted, Din])
    }),
    ..QUOTED
};

pub const A60: Spelling = Spelling {
    name: "a60",
    system: Some(&System {
        sure: &[&[Clue::String("`", "\\n"), Clue::Without("'/'")]],
        same_symbols: true,
        ..system("NASE A60", &[Quoted])
    }),
    ..QUOTED
};
