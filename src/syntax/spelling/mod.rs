//! How a representation spells ALGOL's symbols, as tables. Nothing else knows how a symbol is spelt.

pub mod common;

use self::common::{ASCII, SHORTHANDS, UNRESERVED};
use super::systems::System;
use super::token::Kind;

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

/// Whether `c` is one of the combining characters with which people underline.
pub fn is_underline(c: char) -> bool {
    matches!(c, UNDERLINE | '\u{35f}' | '\u{331}' | '\u{333}')
}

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
    /// Any of the first may be paired with any of the second.
    pub open: &'static [&'static str],
    pub close: &'static [&'static str],
    pub nest: bool,
    pub escapes: Escapes,
    /// The characters that stand for a blank.
    pub blanks: &'static str,
    /// The characters that stand for nothing.
    pub ignored: &'static str,
    pub layout: Layout,
}

/// How a string holds what cannot be typed in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Escapes {
    None,
    /// A backslash starts one of C's.
    C,
    /// The same, and two closing quotes stand for one.
    COrDoubled,
    /// `*N` is a new line, `*"` a quote and `^G` a control character.
    Starred,
    /// The first character stands for itself, even if it is a quote.
    FirstCharacter,
}

/// The inner strings that stand for layout, such as `2c3s`.
pub struct Layout {
    /// The letters, each with the text that it stands for.
    pub codes: &'static [(char, &'static str)],
    /// Whether a letter's count comes after it.
    pub count_follows: bool,
    /// The letter whose number is no count, but the code of a character.
    pub numbered: Option<char>,
}

/// Where the program ends, if other text may follow it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    WithText,
    /// At this, outside all blocks.
    Mark(&'static str),
    /// At the first `;` or line end after its last `end`.
    LastEnd,
}

pub struct Spelling {
    pub name: &'static str,
    /// A line that must come before the program.
    pub header: Option<&'static str>,
    pub marking: Marking,
    /// A marking that may be mixed with the first.
    pub second_marking: Option<Marking>,
    pub case: Case,
    /// Whether names and numbers go on over blanks.
    pub joins: bool,
    pub keywords: &'static [Table],
    /// An earlier table takes precedence over a later.
    pub symbols: &'static [Table],
    pub quotes: &'static [Quotes],
    /// Marks for the ten of an exponent part, beyond those of `TENS` that are not among `symbols`.
    /// They count only before an exponent.
    pub tens: &'static [&'static str],
    /// What ends a comment, beside `;`.
    pub semicolon: Option<&'static str>,
    /// What may stand for `comment`.
    pub remark: Option<char>,
    /// What opens and closes a comment that may stand anywhere.
    pub aside: Option<(char, char)>,
    /// Whether `comment` may stand between any two symbols.
    pub comments_anywhere: bool,
    /// What turns the next character into its code, where an operand is due.
    pub character: Option<char>,
    pub ending: Ending,
    /// What there is to know beyond the symbols.
    pub system: Option<&'static System>,
}

/// The first spelling of `kind` in `tables`.
pub fn spelt(tables: &[Table], kind: Kind) -> Option<&'static str> {
    tables.iter().copied().flatten().find(|entry| entry.1 == kind).map(|entry| entry.0)
}

impl Spelling {
    /// `kind` as a keyword, with its marking.
    fn keyword(&self, kind: Kind) -> Option<String> {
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

    /// Undoes what typesetting does to the quote that marks keywords.
    pub fn plain(&self, c: char) -> char {
        match (c, self.marking) {
            ('‘' | '’' | '′', Marking::Quoted('\'')) => '\'',
            ('“' | '”' | '″', Marking::Quoted('"')) => '"',
            _ => c,
        }
    }

    /// What `symbol` is in this spelling's own tables.
    pub fn meaning(&self, symbol: &str) -> Option<Kind> {
        self.symbols.iter().copied().flatten().find(|entry| entry.0 == symbol).map(|entry| entry.1)
    }

    /// How a keyword or other symbol is best written; nothing, if this spelling lacks it.
    pub fn write(&self, kind: Kind) -> String {
        let shorthands = if self.marking == Marking::Bare { SHORTHANDS } else { &[] };
        let is_free = |symbol: &&str| {
            !self.tens.contains(symbol) && self.meaning(symbol).is_none_or(|own| own == kind)
        };
        let symbol = spelt(self.symbols, kind).or(spelt(&[ASCII, shorthands], kind));
        let symbol = symbol.filter(is_free);
        symbol.map(str::to_owned).or_else(|| self.keyword(kind)).unwrap_or_default()
    }
}
