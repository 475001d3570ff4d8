//! How tokens and comments are written in the target representation. Wherever there is doubt, the
//! lexer itself is asked what a spelling would mean.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use crate::source::FileId;
use crate::syntax::lexer::{self, Lexed, Lexer, is_blank};
use crate::syntax::spelling::common::TENS;
use crate::syntax::spelling::{Ending, Escapes, Marking, Quotes, Spelling};
use crate::syntax::systems::framing::MASK;
use crate::syntax::token::{Kind, Token, Value};
use crate::syntax::{Parsed, Representation};

pub struct Speller<'a> {
    text: &'a str,
    pub spelling: &'static Spelling,
    pub converts: bool,
    /// Knows the target's keywords.
    words: Lexer<'static>,
    /// New names for those that the target cannot write.
    renamed: HashMap<String, String>,
}

impl<'a> Speller<'a> {
    pub fn new(text: &'a str, parsed: &Parsed, tokens: &[Token], to: Representation) -> Self {
        let spelling = to.spelling();
        let words = Lexer::new(FileId::default(), "", spelling);
        let converts = to != parsed.representation;
        let mut speller = Speller { text, spelling, converts, words, renamed: HashMap::new() };
        speller.rename(tokens);
        speller
    }

    fn rename(&mut self, tokens: &[Token]) {
        let names: Vec<_> = tokens.iter().filter_map(|token| token.name(self.text)).collect();
        let mut taken: HashSet<_> = names.iter().cloned().collect();
        let kinds: HashSet<Kind> = tokens.iter().map(|token| token.kind).collect();
        // The function `mod` may stand beside the operator.
        let is_mod =
            |token: &Token| token.name(self.text).is_some_and(|it| it.eq_ignore_ascii_case("mod"));
        let only_calls_mod = (1..tokens.len())
            .filter(|&at| is_mod(&tokens[at]))
            .all(|at| lexer::is_call(tokens, at));
        for name in names {
            let stem = match self.spelling.marking {
                Marking::Bare => {
                    let is_needed = |kind| {
                        kinds.contains(&kind)
                            && !(kind == Kind::Mod && only_calls_mod)
                            && self.spelling.write(kind).eq_ignore_ascii_case(&name)
                    };
                    let word = self.words.find(name.as_bytes());
                    word.is_some_and(|(_, kind, reserved)| reserved || is_needed(kind))
                        .then(|| format!("{name}1"))
                }
                Marking::Underscored | Marking::Prefixed('_') => {
                    name.contains('_').then(|| name.replace('_', ""))
                }
                _ => None,
            };
            if let Some(mut new) = stem.filter(|_| !self.renamed.contains_key(&name)) {
                while !taken.insert(new.clone()) {
                    new.push('1');
                }
                self.renamed.insert(name, new);
            }
        }
    }

    /// Whether the token `new` of `output` means what `old` did.
    pub fn means_the_same(&self, old: &Token, new: &Token, output: &str) -> bool {
        let name = old.name(self.text).map(|name| self.renamed.get(&name).cloned().unwrap_or(name));
        let same_value = match (&old.value, &new.value) {
            (Value::Real(old), Value::Real(new)) => old.0 == new.0,
            (Value::Spelt(_), Value::None) => true,
            (old, new) => old == new,
        };
        old.kind == new.kind && same_value && name == new.name(output)
    }

    fn lex(&self, text: &str) -> Lexed {
        lexer::lex(FileId::default(), text, 0, self.spelling)
    }

    pub fn token(&self, token: &Token) -> Option<String> {
        let source = token.spelt(self.text);
        // As in `(/F6.2/)`.
        let may_be_format =
            matches!(token.kind, Kind::Number | Kind::LeftBracket | Kind::RightBracket);
        Some(match &token.value {
            _ if token.kind == Kind::Name => self.name(&token.name(self.text)?, source),
            _ if may_be_format && !self.converts && !self.spelling.joins => {
                source.replace(is_blank, "")
            }
            Value::Integer(value) => value.to_string(),
            Value::Real(real) => self.real(&real.1),
            Value::Text(_) if !self.converts && self.spelling.joins => source.to_owned(),
            Value::Text(bytes) => self.string(bytes)?,
            _ if token.kind == Kind::Delimiter => {
                let words: Vec<_> = source
                    .split(|c: char| !c.is_alphabetic())
                    .filter(|word| !word.is_empty())
                    .collect();
                format!(") {}{} (", words.join(" "), self.spelling.write(Kind::Colon))
            }
            _ if token.kind.is_foreign() => source.to_owned(),
            Value::None | Value::Spelt(_) => self.spelling.write(token.kind),
        })
    }

    /// Keeps the blanks in a name, unless they would set a keyword free.
    fn name(&self, name: &str, source: &str) -> String {
        if let Some(new) = self.renamed.get(name) {
            return new.clone();
        }
        let words: Vec<_> = source.split(is_blank).filter(|word| !word.is_empty()).collect();
        let is_keyword = |word: &&str| {
            word.eq_ignore_ascii_case("go") || self.words.find(word.as_bytes()).is_some()
        };
        if self.spelling.marking == Marking::Bare && words.iter().any(is_keyword)
            || !self.spelling.joins
        {
            name.to_owned()
        } else {
            words.join(" ")
        }
    }

    fn real(&self, digits: &str) -> String {
        let (mantissa, exponent) = digits.split_once('e').unzip();
        let mantissa = mantissa.unwrap_or(digits);
        let zero = |needed: bool| if needed { "0" } else { "" };
        let ten =
            if exponent.is_some() { self.spelling.tens.first().unwrap_or(&TENS[0]) } else { "" };
        let (before, after) = (zero(mantissa.starts_with('.')), zero(mantissa.ends_with('.')));
        [before, mantissa, after, ten, exponent.unwrap_or_default()].concat()
    }

    /// The string in the first quotes that can hold it, on one line if any can do that.
    fn string(&self, bytes: &[u8]) -> Option<String> {
        let holds = |spelt: &String| match &self.lex(spelt).tokens[..] {
            [Token { value: Value::Text(read), .. }, _] => **read == *bytes,
            _ => false,
        };
        let all = || self.spelling.quotes.iter().map(|quotes| quoted(bytes, quotes)).filter(holds);
        all().find(|spelt| !spelt.contains(char::is_control)).or_else(|| all().next())
    }

    /// `text`, without what would end a comment early.
    pub fn comment(&self, text: &str) -> String {
        let text = text.replace(';', ",").replace(MASK, "");
        match self.spelling.semicolon {
            Some(semicolon) => {
                text.replace(semicolon, &[&semicolon[..1], &semicolon[1..]].join(" "))
            }
            None => text,
        }
    }

    /// Likewise for the text after an `end`, where a raised point disarms a keyword.
    pub fn end_comment(&self, text: &str) -> String {
        let mut text = self.comment(text);
        if let Ending::Mark(mark) = self.spelling.ending {
            text = text.replace(mark, "/");
        }
        let lexer = Lexer::new(FileId::default(), &text, self.spelling);
        let mut safe = String::new();
        for (at, c) in text.char_indices() {
            safe.push(c);
            let within_word = self.spelling.marking == Marking::Bare
                && text[..at].ends_with(lexer::continues_name);
            if !within_word
                && matches!(lexer.keyword_at(at), Some((Kind::End | Kind::Else | Kind::Eop, _)))
            {
                safe.push('·');
            }
        }
        safe
    }
}

fn quoted(bytes: &[u8], quotes: &Quotes) -> String {
    let (open, close) = (quotes.open[0], quotes.close[0]);
    let has_backslash = matches!(quotes.escapes, Escapes::C | Escapes::COrDoubled);
    let mut text = open.to_owned();
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            let layout = quotes.layout.codes.iter().find(|entry| entry.1.starts_with(c));
            // Writing to a string cannot fail.
            let _ = match (c, layout) {
                (' ', Some(_)) => write!(text, "{}", quotes.blanks.get(..1).unwrap_or(" ")),
                (_, Some((code, _))) => write!(text, "{open}{code}{close}"),
                ('\n', _) if quotes.escapes == Escapes::Starred => write!(text, "*N"),
                ('*' | '^' | '"', _) if quotes.escapes == Escapes::Starred => write!(text, "*{c}"),
                _ if !has_backslash => write!(text, "{c}"),
                ('\n' | '\t' | '\r' | '\\' | '"', _) => write!(text, "{}", c.escape_default()),
                _ if c.is_ascii_control() => write!(text, "\\x{:02x}", u32::from(c)),
                _ => write!(text, "{c}"),
            };
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    text + close
}
