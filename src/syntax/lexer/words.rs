//! Keywords, identifiers and letter strings.

use super::Lexer;
use crate::syntax::representation::{Marking, Table, UNRESERVED};
use crate::syntax::token::{Kind, Token, Value};

pub fn starts_name(c: char) -> bool {
    // Unicode counts KDF9's ten as a letter.
    c.is_alphabetic() && c != 'º'
}

pub fn continues_name(c: char) -> bool {
    starts_name(c) || c.is_ascii_digit() || c == '_'
}

impl Lexer<'_> {
    fn find(&self, table: Table, word: &str) -> Option<(&'static str, Kind)> {
        let any_case = self.spelling.any_case;
        let same = |known: &str| known == word || any_case && known.eq_ignore_ascii_case(word);
        table.iter().find(|entry| same(entry.0)).copied()
    }

    /// The keyword that starts at `at`, and its end.
    pub(super) fn keyword_at(&self, at: usize) -> Option<(Kind, usize)> {
        match self.spelling.marking {
            Marking::Bare => self.bare_keyword_at(at),
        }
    }

    fn bare_keyword_at(&self, at: usize) -> Option<(Kind, usize)> {
        let end = self.skip_while(at, continues_name);
        let word = &self.text[at..end];
        if word.len() < 2 {
            return None;
        }
        if let Some((_, kind)) = self.find(self.spelling.keywords, word) {
            return Some((kind, end));
        }
        if word.eq_ignore_ascii_case("go") {
            let next = self.skip_blanks(end);
            let end = self.skip_while(next, continues_name);
            let joined = [word, &self.text[next..end]].concat();
            return self.find(self.spelling.keywords, &joined).map(|(_, kind)| (kind, end));
        }
        let (word, kind) = self.find(UNRESERVED, word)?;
        let is_name =
            self.names.contains(&word) || kind == Kind::Code && !self.is_code_body(at, end);
        (!is_name).then_some((kind, end))
    }

    fn is_code_body(&self, at: usize, end: usize) -> bool {
        let next = self.skip_while(end, |c| super::is_blank(c) || c.is_ascii_digit());
        at == self.at
            && matches!(self.previous(), None | Some(Kind::Semicolon))
            && (matches!(self.char_at(next), None | Some(';')) || self.quotes_at(next).is_some())
    }

    /// An identifier, which goes on over blanks up to the next keyword or other symbol.
    pub(super) fn name(&mut self) {
        let mut name = String::new();
        let mut at = self.at;
        loop {
            let end = self.skip_while(at, continues_name);
            name.push_str(&self.text[at..end]);
            at = self.skip_blanks(end);
            if !self.char_at(at).is_some_and(continues_name) || self.keyword_at(at).is_some() {
                return self.push(Kind::Name, end, Value::Name(name));
            }
        }
    }

    /// The end of `letters: (`, if that follows the `)` that ends at `at`.
    pub(super) fn delimiter_end(&self, at: usize) -> Option<usize> {
        let start = self.skip_blanks(at);
        let end = self.skip_while(start, |c| starts_name(c) || super::is_blank(c));
        if start == end {
            return None;
        }
        let (Kind::Colon, colon) = self.symbol_at(end)? else { return None };
        let (Kind::LeftParen, after) = self.symbol_at(self.skip_blanks(colon))? else {
            return None;
        };
        // The bound pair `f(n) div m : (k)` looks the same.
        let is_bound = self.open_brackets > 0
            && matches!(
                self.keyword_at(start),
                Some((Kind::Div | Kind::Mod | Kind::Power | Kind::Else, _))
            );
        (!is_bound).then_some(after)
    }
}

/// The unreserved words that the program declares, alone or as part of a name, or calls.
pub fn used_as_names(text: &str, tokens: &[Token]) -> Vec<&'static str> {
    let mut names = Vec::new();
    let mut declaring = false;
    let mut brackets = 0;
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::LeftBracket => brackets += 1,
            Kind::RightBracket => brackets -= 1,
            Kind::Semicolon | Kind::Becomes | Kind::Begin | Kind::If => {
                declaring &= token.kind == Kind::If && brackets > 0;
                brackets *= i32::from(declaring);
            }
            kind if kind.starts_specification() => declaring = true,
            Kind::Name => {}
            _ => {
                let spelt = &text[token.span.start as usize..token.span.end as usize];
                let Some(&(word, kind)) =
                    UNRESERVED.iter().find(|w| w.0.eq_ignore_ascii_case(spelt))
                else {
                    continue;
                };
                let after_operand = index > 0 && tokens[index - 1].kind.ends_operand();
                let is_call = !matches!(kind, Kind::Not | Kind::Code)
                    && !after_operand
                    && tokens[index + 1].kind == Kind::LeftParen;
                let is_label = brackets <= 0 && precedes_colon(&tokens[index + 1..]);
                if (declaring && brackets <= 0 || is_call || is_label) && !names.contains(&word) {
                    names.push(word);
                }
            }
        }
    }
    names
}

fn precedes_colon(tokens: &[Token]) -> bool {
    let mut kinds = tokens.iter().map(|token| token.kind);
    kinds.find(|kind| !matches!(kind, Kind::Name | Kind::Integer)) == Some(Kind::Colon)
}
