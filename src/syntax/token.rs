//! The basic symbols of the language (2), free of their spelling.

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[rustfmt::skip]
pub enum Kind {
    Name, Integer, Number, Text,
    True, False,
    Plus, Minus, Times, Divide, Div, Mod, Power,
    Less, NotGreater, Equal, NotLess, Greater, NotEqual,
    Not, And, Or, Implies, Equivalent,
    Goto, If, Then, Else, For, Do, Step, Until, While, Comment,
    Comma, Colon, Semicolon, Becomes,
    LeftParen, RightParen, LeftBracket, RightBracket, Begin, End,
    /// `) letters: (`, which stands for a comma (4.7.7).
    Delimiter,
    Own, BooleanType, IntegerType, RealType, Array, Switch, Procedure, String, Label, Value,
    Code,
    /// Kidsgrove's directive, which is ignored like a comment.
    Library,
    /// The brackets around a body in KDF9 machine code.
    MachineCode, Algol,
    /// The mark that closes a compilation unit on cards.
    Eop,
    /// A word or sign that only one system has. No tree holds one: see `forms`.
    Special,
    /// Such a word that starts a declaration.
    Declarator,
    /// Text that the lexer has complained of.
    Invalid,
    Eof,
}

impl Kind {
    pub fn is_type(self) -> bool {
        matches!(self, Kind::BooleanType | Kind::IntegerType | Kind::RealType)
    }

    pub fn starts_declaration(self) -> bool {
        self.is_type() || matches!(self, Kind::Own | Kind::Array | Kind::Switch | Kind::Procedure)
    }

    pub fn starts_specification(self) -> bool {
        self != Kind::Own && self.starts_declaration() || matches!(self, Kind::String | Kind::Label)
    }

    pub fn is_relation(self) -> bool {
        use Kind::*;
        matches!(self, Less | NotGreater | Equal | NotLess | Greater | NotEqual)
    }

    /// Whether only some system's own forms have it.
    pub fn is_foreign(self) -> bool {
        matches!(self, Kind::Special | Kind::Declarator)
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(self, Name | Integer | Number | True | False | RightParen | RightBracket)
    }
}

/// What a number or string stands for. Names are too many to have an allocation each.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    None,
    /// A name or sign that is not the text at its place.
    Spelt(Box<str>),
    Integer(i64),
    /// With its digits, and `e` for ten.
    Real(Box<(f64, String)>),
    Text(Box<[u8]>),
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub value: Value,
}

impl Token {
    /// The identifier that this token of `text` spells, without its blanks.
    pub fn name(&self, text: &str) -> Option<String> {
        if let (Kind::Name, Value::Spelt(name)) = (self.kind, &self.value) {
            return Some(name.to_string());
        }
        let spelt = (self.kind == Kind::Name).then(|| super::spanned(text, self.span))?;
        let is_plain = spelt.bytes().all(|byte| byte.is_ascii_graphic());
        Some(if is_plain { spelt.to_owned() } else { spelt.replace(super::lexer::is_blank, "") })
    }

    /// This token of `text`, at another place.
    pub fn moved(self, text: &str, span: Span) -> Token {
        let spelt = || self.name(text).unwrap_or_else(|| self.spelt(text).to_owned());
        let value = (self.value == Value::None).then(|| Value::Spelt(spelt().into()));
        Token { kind: self.kind, span, value: value.unwrap_or(self.value) }
    }

    /// How this token of `text` is written.
    pub fn spelt<'a>(&'a self, text: &'a str) -> &'a str {
        match &self.value {
            Value::Spelt(spelt) => spelt,
            _ => super::spanned(text, self.span),
        }
    }

    /// Whether this token of `text` is the word or sign `wanted`, whatever its case and marking.
    pub fn is(&self, text: &str, wanted: &str) -> bool {
        if matches!(self.kind, Kind::Integer | Kind::Number | Kind::Text) {
            return false;
        }
        let spelt = self.spelt(text);
        let is_word = wanted.starts_with(char::is_alphabetic);
        let counts = |&c: &char| if is_word { c.is_alphanumeric() } else { !c.is_whitespace() };
        spelt.chars().filter(counts).map(|c| c.to_ascii_uppercase()).eq(wanted.chars())
    }
}

/// Text that means nothing to the program.
#[derive(Clone, Copy, Debug)]
pub struct Comment {
    /// Leaves out `comment` and `;`.
    pub text: Span,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// After `comment`.
    Marked,
    AfterEnd,
    /// What comes before the program.
    Title,
    /// What follows the end of the program.
    Tail,
}
