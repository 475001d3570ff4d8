//! The hardware representations, as tables. Nothing else knows how a symbol is spelt.

use super::token::Kind::{self, *};

/// A way of writing ALGOL's symbols in a file. `docs/representations.md` describes each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Representation {
    /// `begin`: MARST, jff-algol and NASE A60.
    #[default]
    Everyday,
    /// `BEGIN`, or any other mixture of cases.
    Capitals,
    /// `DEBUT`.
    French,
    /// `begin`, under a `#lang algol60` line.
    Racket,
    /// `'begin'`: NASE A60, jff-algol, IBM and ALCOR.
    Quoted,
    /// `'BEGIN'`, with `.,` for the semicolon.
    Din,
    /// `"BEGIN"`.
    Cdc,
    /// `b̲e̲g̲i̲n̲`: the reference language and the Electrologica X1.
    Reference,
    /// `_b_e_g_i_n`: the X1 and KDF9 Whetstone.
    Underscored,
    /// `!begin`: KDF9 Kidsgrove.
    Kidsgrove,
    /// `_begin`: ALGOL-GDR.
    Gdr,
    /// `%begin`.
    Percent,
    /// `BEGIN`, with `&` for ten. Never detected.
    Dec10,
    /// `"BEGIN"`, with reversed string quotes. Never detected.
    Elliott903,
}

impl Representation {
    /// In the order in which detection tries them.
    #[rustfmt::skip]
    pub const ALL: &[Representation] = &[
        Self::Everyday, Self::Capitals, Self::French, Self::Racket, Self::Quoted, Self::Din,
        Self::Cdc, Self::Reference, Self::Underscored, Self::Kidsgrove, Self::Gdr, Self::Percent,
        Self::Dec10, Self::Elliott903,
    ];

    /// The name that `--repr` takes.
    pub fn name(self) -> &'static str {
        self.spelling().name
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|known| known.name() == name)
    }

    pub(super) fn spelling(self) -> &'static Spelling {
        match self {
            Self::Everyday => &EVERYDAY,
            Self::Capitals => &CAPITALS,
            Self::French => &FRENCH,
            Self::Racket => &RACKET,
            Self::Quoted => &QUOTED,
            Self::Din => &DIN,
            Self::Cdc => &CDC,
            Self::Reference => &REFERENCE,
            Self::Underscored => &UNDERSCORED,
            Self::Kidsgrove => &KIDSGROVE,
            Self::Gdr => &GDR,
            Self::Percent => &PERCENT,
            Self::Dec10 => &DEC10,
            Self::Elliott903 => &ELLIOTT903,
        }
    }
}

/// How a keyword differs from a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marking {
    /// It does not: keywords are reserved.
    Bare,
    /// It stands between two of these.
    Quoted(char),
    /// It follows one of these.
    Prefixed(char),
    /// Each letter is followed by `UNDERLINE`.
    Underlined,
    /// Each letter follows `_`.
    Underscored,
}

pub const UNDERLINE: char = '\u{332}';

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    /// Keywords are exactly as in the table.
    Exact,
    /// They may be in any case, and are usually small.
    Lower,
    /// They may be in any case, and are usually capitals.
    Upper,
}

/// Where a symbol has several spellings, the first is the one that `fmt` writes.
pub type Table = &'static [(&'static str, Kind)];

/// A pair of string quotes, and what the text between them means.
pub struct Quotes {
    pub open: &'static str,
    pub close: &'static str,
    pub nest: bool,
    /// Whether a backslash starts one of C's escapes.
    pub escapes: bool,
    /// The characters that stand for a blank.
    pub blanks: &'static str,
    /// The characters that stand for nothing.
    pub ignored: &'static str,
    /// The letters of which an inner string may consist, and the characters that they stand for.
    pub layout: &'static [(char, u8)],
}

pub struct Spelling {
    pub name: &'static str,
    /// A line that must come before the program.
    pub header: Option<&'static str>,
    pub marking: Marking,
    /// A marking that may be mixed with the first.
    pub second_marking: Option<Marking>,
    pub case: Case,
    pub keywords: &'static [Table],
    /// An earlier table takes precedence over a later.
    pub symbols: &'static [Table],
    pub quotes: &'static [Quotes],
    /// Marks for the ten of an exponent part, beyond `TENS`. They count only before an exponent.
    pub tens: &'static [&'static str],
    /// What ends a comment, beside `;`.
    pub semicolon: Option<&'static str>,
    /// What may stand for `comment`.
    pub remark: Option<char>,
    /// What turns the next character into its code, where an operand is due.
    pub character: Option<char>,
    /// What ends the text, after the program.
    pub terminator: Option<char>,
}

#[rustfmt::skip]
const ENGLISH: Table = &[
    ("begin", Begin), ("end", End), ("if", If), ("then", Then), ("else", Else), ("for", For),
    ("do", Do), ("step", Step), ("until", Until), ("while", While), ("goto", Goto),
    ("comment", Comment), ("own", Own), ("Boolean", BooleanType), ("boolean", BooleanType),
    ("integer", IntegerType), ("real", RealType), ("array", Array), ("switch", Switch),
    ("procedure", Procedure), ("string", String), ("label", Label), ("value", Value),
    ("true", True), ("false", False),
];

#[rustfmt::skip]
const FRENCH_WORDS: Table = &[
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
const ABBREVIATIONS: Table = &[
    ("power", Power), ("up", Power), ("lt", Less), ("le", NotGreater), ("lesseq", NotGreater),
    ("eq", Equal), ("ge", NotLess), ("greq", NotLess), ("gt", Greater), ("gr", Greater),
    ("ne", NotEqual), ("imp", Implies), ("eqv", Equivalent), ("eop", Eop), ("library", Library),
    ("kdf", MachineCode), ("kdf9", MachineCode), ("algol", Algol),
];

#[rustfmt::skip]
const ASCII: Table = &[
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
const MATHEMATICAL: Table = &[
    ("×", Times), ("÷", Div), ("↑", Power), ("≤", NotGreater), ("≥", NotLess), ("≠", NotEqual),
    ("¬", Not), ("∧", And), ("∨", Or), ("⊃", Implies), ("≡", Equivalent),
];

/// What typesetting and other character sets make of the symbols.
#[rustfmt::skip]
const LOOKALIKES: Table = &[
    ("−", Minus), ("–", Minus), ("‐", Minus), ("‑", Minus), ("∗", Times), ("≔", Becomes),
    ("⩽", NotGreater), ("⩾", NotLess), ("≦", NotGreater), ("≧", NotLess), ("¬=", NotEqual),
    ("±", NotEqual), ("−>", Implies), ("–>", Implies),
];

/// The symbols that every representation accepts, after its own.
pub const SYMBOLS: &[Table] = &[ASCII, SHORTHANDS, MATHEMATICAL, LOOKALIKES];

#[rustfmt::skip]
const CARDS: Table = &[
    ("(/", LeftBracket), ("/)", RightBracket), ("..", Colon), (".,", Semicolon), (".=", Becomes),
    ("..=", Becomes), ("'/'", Div), ("**", Power),
];

/// What a Flexowriter built by overprinting.
#[rustfmt::skip]
const OVERPRINTED: Table = &[
    ("_<", NotGreater), ("_>", NotLess), ("_:", Div), ("_=", Equivalent), ("_¬", Implies),
    ("<\u{332}", NotGreater), (">\u{332}", NotLess), (":\u{332}", Div), ("=\u{332}", Equivalent),
    ("¬\u{332}", Implies), ("|=", NotEqual), ("|∧", Power), ("|^", Power),
];

pub const TENS: &[&str] = &["#", "⏨", "₁₀", "@", "º"];

const fn plain(open: &'static str, close: &'static str) -> Quotes {
    Quotes { open, close, nest: true, escapes: false, blanks: "", ignored: "", layout: &[] }
}

const fn escaping(open: &'static str, close: &'static str) -> Quotes {
    Quotes { escapes: true, ..plain(open, close) }
}

/// On cards, a string goes on from one line to the next.
const fn punched(open: &'static str, close: &'static str) -> Quotes {
    Quotes { ignored: "\n", ..plain(open, close) }
}

const fn kdf9(open: &'static str, close: &'static str, blanks: &'static str) -> Quotes {
    let layout = &[('c', b'\n'), ('s', b' '), ('t', b'\t'), ('p', b'\x0c')];
    Quotes { blanks, ignored: " \t\n", layout, ..plain(open, close) }
}

const DOUBLE: Quotes = escaping("\"", "\"");
const TYPESET: Quotes = escaping("“", "”");
const CURLY: Quotes = Quotes { blanks: "␣⊔", ..plain("‘", "’") };
const BACK: Quotes = escaping("`", "'");
const BRACES: Quotes = kdf9("{", "}", "$_");

const EVERYDAY: Spelling = Spelling {
    name: "everyday",
    header: None,
    marking: Marking::Bare,
    second_marking: None,
    case: Case::Exact,
    keywords: &[ENGLISH],
    symbols: &[],
    quotes: &[DOUBLE, BACK, TYPESET, CURLY],
    tens: &[],
    semicolon: None,
    remark: Some('!'),
    character: Some('&'),
    terminator: None,
};

const CAPITALS: Spelling = Spelling {
    name: "capitals",
    case: Case::Upper,
    quotes: &[DOUBLE, BACK, TYPESET, CURLY, plain("£", "?")],
    ..EVERYDAY
};

const DEC10: Spelling = Spelling { name: "dec10", tens: &["&"], character: None, ..CAPITALS };

const FRENCH: Spelling = Spelling { name: "french", keywords: &[FRENCH_WORDS], ..EVERYDAY };

const RACKET: Spelling = Spelling {
    name: "racket",
    header: Some("#lang algol60"),
    quotes: &[Quotes { nest: false, ..plain("`", "'") }, DOUBLE, CURLY],
    ..EVERYDAY
};

const QUOTED: Spelling = Spelling {
    name: "quoted",
    marking: Marking::Quoted('\''),
    case: Case::Lower,
    keywords: &[ENGLISH, UNRESERVED, ABBREVIATIONS],
    symbols: &[ASCII, &[("'/'", Div)], CARDS],
    quotes: &[DOUBLE, punched("'('", "')'"), plain("''", "''"), BACK, TYPESET, CURLY, BRACES],
    tens: &["'10'", "'"],
    remark: None,
    terminator: Some('|'),
    ..EVERYDAY
};

const DIN: Spelling = Spelling {
    name: "din",
    case: Case::Upper,
    symbols: &[CARDS],
    quotes: &[punched("'('", "')'"), DOUBLE, BACK],
    semicolon: Some(".,"),
    ..QUOTED
};

const CDC: Spelling = Spelling {
    name: "cdc",
    marking: Marking::Quoted('"'),
    case: Case::Upper,
    symbols: &[
        &[("**", Power), ("^=", NotEqual), ("//", Div), ("^", Not), ("!", Or), (":", Colon)],
        &[("..", Colon)],
    ],
    quotes: &[punched("\"(\"", "\")\""), BACK],
    tens: &["\""],
    character: None,
    terminator: None,
    ..QUOTED
};

const ELLIOTT903: Spelling =
    Spelling { name: "elliott903", symbols: &[], quotes: &[plain("'", "`")], tens: &["?"], ..CDC };

const REFERENCE: Spelling = Spelling {
    name: "reference",
    marking: Marking::Underlined,
    symbols: &[MATHEMATICAL, OVERPRINTED],
    quotes: &[CURLY, plain("`", "'"), plain("|<", "|>"), DOUBLE, TYPESET],
    tens: &["⏨"],
    character: None,
    ..QUOTED
};

const UNDERSCORED: Spelling = Spelling {
    name: "underscored",
    marking: Marking::Underscored,
    quotes: &[plain("`", "'"), plain("|<", "|>"), kdf9("_[", "_]", "*"), CURLY, DOUBLE, TYPESET],
    ..REFERENCE
};

const KIDSGROVE: Spelling = Spelling {
    name: "kidsgrove",
    marking: Marking::Prefixed('!'),
    second_marking: Some(Marking::Quoted('\'')),
    symbols: &[],
    quotes: &[BRACES, DOUBLE, plain("`", "'"), CURLY],
    tens: &[],
    ..REFERENCE
};

const GDR: Spelling = Spelling {
    name: "gdr",
    marking: Marking::Prefixed('_'),
    second_marking: None,
    quotes: &[plain("`", "'"), CURLY, DOUBLE, TYPESET],
    ..KIDSGROVE
};

const PERCENT: Spelling = Spelling { name: "percent", marking: Marking::Prefixed('%'), ..GDR };

/// The first spelling of `kind` in `tables`.
pub fn spelt(tables: &[Table], kind: Kind) -> Option<&'static str> {
    tables.iter().copied().flatten().find(|entry| entry.1 == kind).map(|entry| entry.0)
}

impl Spelling {
    /// `kind` as a keyword, with its marking.
    fn keyword(&self, kind: Kind) -> Option<std::string::String> {
        let word = spelt(self.keywords, kind).or(spelt(&[UNRESERVED], kind))?;
        let word = if self.case == Case::Upper { word.to_uppercase() } else { word.to_owned() };
        Some(match self.marking {
            Marking::Bare => word,
            Marking::Quoted(quote) => format!("{quote}{word}{quote}"),
            Marking::Prefixed(prefix) => format!("{prefix}{word}"),
            Marking::Underlined => word.chars().flat_map(|c| [c, UNDERLINE]).collect(),
            Marking::Underscored => word.chars().flat_map(|c| ['_', c]).collect(),
        })
    }

    /// How a keyword or other symbol is best written; nothing, if this spelling lacks it.
    pub fn write(&self, kind: Kind) -> std::string::String {
        let shorthands = if self.marking == Marking::Bare { SHORTHANDS } else { &[] };
        let symbol = spelt(self.symbols, kind).or(spelt(&[ASCII, shorthands], kind));
        let symbol = symbol.filter(|symbol| !self.tens.contains(symbol));
        symbol.map(str::to_owned).or_else(|| self.keyword(kind)).unwrap_or_default()
    }
}
