//! The hardware representations, as tables. Nothing else knows how a symbol is spelt.

use super::token::Kind::{self, *};

/// A way of writing ALGOL's symbols in a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Representation {
    /// Bare lower-case keywords.
    #[default]
    Everyday,
}

impl Representation {
    pub const ALL: &[Representation] = &[Self::Everyday];

    /// The name that `--repr` takes.
    pub fn name(self) -> &'static str {
        self.spelling().name
    }

    pub(super) fn spelling(self) -> &'static Spelling {
        match self {
            Self::Everyday => &EVERYDAY,
        }
    }
}

/// How a keyword differs from a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marking {
    /// It does not: keywords are reserved.
    Bare,
}

pub type Table = &'static [(&'static str, Kind)];

/// A pair of string quotes, and what the text between them means.
pub struct Quotes {
    pub open: &'static str,
    pub close: &'static str,
    /// Whether a backslash starts one of C's escapes.
    pub escapes: bool,
}

pub struct Spelling {
    pub name: &'static str,
    pub marking: Marking,
    /// Whether keywords may be in any case.
    pub any_case: bool,
    pub keywords: Table,
    /// Symbols beyond `SYMBOLS`, over which they take precedence.
    pub symbols: Table,
    pub quotes: &'static [Quotes],
    /// Marks for the ten of an exponent part, beyond `TENS`.
    pub tens: &'static [&'static str],
}

#[rustfmt::skip]
pub const KEYWORDS: Table = &[
    ("begin", Begin), ("end", End), ("if", If), ("then", Then), ("else", Else), ("for", For),
    ("do", Do), ("step", Step), ("until", Until), ("while", While), ("goto", Goto),
    ("comment", Comment), ("own", Own), ("Boolean", BooleanType), ("boolean", BooleanType),
    ("integer", IntegerType), ("real", RealType), ("array", Array), ("switch", Switch),
    ("procedure", Procedure), ("string", String), ("label", Label), ("value", Value),
    ("true", True), ("false", False),
];

/// Bare words that are symbols only in a program that does not use them as names.
#[rustfmt::skip]
pub const UNRESERVED: Table = &[
    ("div", Div), ("mod", Mod), ("pow", Power), ("not", Not), ("and", And), ("or", Or),
    ("impl", Implies), ("implies", Implies), ("equiv", Equivalent), ("less", Less),
    ("notgreater", NotGreater), ("equal", Equal), ("notless", NotLess), ("greater", Greater),
    ("notequal", NotEqual), ("code", Code),
];

/// The symbols of every representation. The first for each is its everyday spelling.
#[rustfmt::skip]
pub const SYMBOLS: Table = &[
    ("+", Plus), ("-", Minus), ("*", Times), ("/", Divide), ("%", Div), ("^", Power),
    ("<", Less), ("<=", NotGreater), ("=", Equal), (">=", NotLess), (">", Greater),
    ("!=", NotEqual), ("!", Not), ("&", And), ("|", Or), ("->", Implies), ("==", Equivalent),
    (",", Comma), (":", Colon), (";", Semicolon), (":=", Becomes),
    ("(", LeftParen), (")", RightParen), ("[", LeftBracket), ("]", RightBracket),
    ("×", Times), ("÷", Div), ("↑", Power), ("≤", NotGreater), ("≥", NotLess), ("≠", NotEqual),
    ("¬", Not), ("∧", And), ("∨", Or), ("⊃", Implies), ("≡", Equivalent),
    ("**", Power), ("^=", NotEqual), ("¬=", NotEqual), ("±", NotEqual), ("=>", Implies),
    // What typesetting makes of them.
    ("−", Minus), ("–", Minus), ("‐", Minus), ("‑", Minus), ("∗", Times), ("≔", Becomes),
    ("⩽", NotGreater), ("⩾", NotLess), ("≦", NotGreater), ("≧", NotLess),
];

pub const TENS: &[&str] = &["#", "⏨", "₁₀", "@", "º"];

const EVERYDAY: Spelling = Spelling {
    name: "everyday",
    marking: Marking::Bare,
    any_case: false,
    keywords: KEYWORDS,
    symbols: &[],
    quotes: &[
        Quotes { open: "\"", close: "\"", escapes: true },
        Quotes { open: "`", close: "'", escapes: true },
        Quotes { open: "‘", close: "’", escapes: false },
    ],
    tens: &[],
};

/// The everyday spelling of a keyword or symbol.
pub fn everyday(kind: Kind) -> &'static str {
    let mut all = SYMBOLS.iter().chain(KEYWORDS).chain(UNRESERVED);
    all.find(|entry| entry.1 == kind).map_or("", |entry| entry.0)
}
