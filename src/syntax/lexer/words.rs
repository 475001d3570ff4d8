//! Keywords, identifiers and letter strings.

use super::{Lexer, is_blank};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::spelling::common::UNRESERVED;
use crate::syntax::spelling::{Case, Marking, is_underline};
use crate::syntax::token::{Kind, Token, Value};

/// No keyword has more letters.
const LONGEST: usize = 12;

pub fn starts_name(c: char) -> bool {
    // Unicode counts KDF9's ten as a letter.
    c.is_alphabetic() && c != 'º'
}

pub fn continues_name(c: char) -> bool {
    starts_name(c) || c.is_ascii_digit() || c == '_'
}

impl Lexer<'_> {
    /// The table's spelling of `word`, its meaning, and whether it is reserved.
    pub fn find(&self, word: &[u8]) -> Option<(&'static str, Kind, bool)> {
        let any_case = self.spelling.case != Case::Exact;
        let same = |known: &[u8]| known == word || any_case && known.eq_ignore_ascii_case(word);
        let row = &self.index.words[usize::from(word.first()?.to_ascii_lowercase())];
        row.iter().find(|entry| same(entry.0.as_bytes())).copied()
    }

    /// The keyword that starts at `at`, and its end.
    pub fn keyword_at(&self, at: usize) -> Option<(Kind, usize)> {
        (self.marked_keyword_at(at, self.spelling.marking))
            .or_else(|| self.marked_keyword_at(at, self.spelling.second_marking?))
    }

    fn marked_keyword_at(&self, at: usize, marking: Marking) -> Option<(Kind, usize)> {
        match marking {
            Marking::Bare => self.bare_keyword_at(at),
            Marking::Prefixed(prefix) => {
                self.text[at..].starts_with(prefix).then_some(())?;
                self.word_at(at + 1, |c| c.is_ascii_alphabetic()).map(|(word, end)| (word.1, end))
            }
            Marking::Quoted(quote) => {
                let word_at = |at| {
                    let (start, close, end) = self.quoted_word_at(at, quote)?;
                    let letters = self.text[start..close].bytes().filter(u8::is_ascii_alphanumeric);
                    Some((letters.collect::<Vec<_>>(), end))
                };
                let (mut word, mut end) = word_at(at)?;
                if word.eq_ignore_ascii_case(b"go") {
                    let (second, after) = word_at(self.skip_blanks(end))?;
                    word.extend(second);
                    end = after;
                }
                Some((self.find(&word)?.1, end))
            }
            Marking::Underlined | Marking::Underscored => self.underlined_keyword_at(at),
        }
    }

    /// The known word that is made of all the `letter`s at `at`, or is `go to`.
    fn word_at(
        &self,
        at: usize,
        letter: impl Fn(char) -> bool,
    ) -> Option<((&'static str, Kind, bool), usize)> {
        let end = self.skip_while(at, &letter);
        let word = &self.text[at..end];
        if !word.eq_ignore_ascii_case("go") {
            return Some((self.find(word.as_bytes())?, end));
        }
        let mut next = self.skip_blanks(end);
        if let Marking::Prefixed(prefix) = self.spelling.marking {
            next += usize::from(self.text[next..].starts_with(prefix));
        }
        let after = self.skip_while(next, letter);
        match self.find([word, &self.text[next..after]].concat().as_bytes()) {
            Some(both) => Some((both, after)),
            None => Some((self.find(word.as_bytes())?, end)),
        }
    }

    fn bare_keyword_at(&self, at: usize) -> Option<(Kind, usize)> {
        let ((word, kind, reserved), end) = self.word_at(at, continues_name)?;
        let is_name = !reserved
            && (self.names.contains(&word) || kind == Kind::Code && !self.is_code_body(at, end));
        (!is_name).then_some((kind, end))
    }

    fn is_code_body(&self, at: usize, end: usize) -> bool {
        let next = self.skip_while(end, |c| is_blank(c) || c.is_ascii_digit());
        self.previous().is_none_or(|previous| previous == Kind::Semicolon && at == self.at)
            && (matches!(self.char_at(next), None | Some(';')) || self.opens_string(next))
    }

    /// Where the letters between two `quote`s start and end, and the end of the second quote.
    fn quoted_word_at(&self, at: usize, quote: char) -> Option<(usize, usize, usize)> {
        let after_quote = |at: usize| {
            self.char_at(at).filter(|&c| self.spelling.plain(c) == quote).map(|c| at + c.len_utf8())
        };
        let start = self.skip_blanks(after_quote(at)?);
        self.char_at(start).filter(char::is_ascii_alphabetic)?;
        let close = self.skip_while(start, |c| c.is_ascii_alphanumeric() || is_blank(c));
        Some((start, close, after_quote(close)?))
    }

    /// The underlined letter at `at`, and its end.
    fn underlined_at(&self, at: usize) -> Option<(u8, usize)> {
        let (letter, length) = match (self.spelling.marking, &self.text.as_bytes()[at..]) {
            (Marking::Underscored, &[b'_', letter, ..]) => (letter, 2),
            (Marking::Underlined, &[letter @ ..=127, ..]) => {
                (letter, 1 + self.char_at(at + 1).filter(|&c| is_underline(c))?.len_utf8())
            }
            _ => return None,
        };
        letter.is_ascii_alphabetic().then_some((letter, at + length))
    }

    /// Underlined keywords may touch, so this takes the longest.
    fn underlined_keyword_at(&self, mut at: usize) -> Option<(Kind, usize)> {
        let mut letters = [0; LONGEST];
        let mut found = None;
        for count in 0..LONGEST {
            let Some((letter, end)) = self.underlined_at(at) else { break };
            let end = self.skip_while(end, is_underline);
            letters[count] = letter;
            found = self.find(&letters[..=count]).map(|word| (word.1, end)).or(found);
            // An underlined blank may have been typed as `_`.
            let joins = |c| c == '_' && self.spelling.marking == Marking::Underlined;
            at = self.skip_while(end, |c| is_blank(c) || is_underline(c) || joins(c));
        }
        found
    }

    /// Whether the character at `at`, which could be part of a name, is marked as something else.
    pub(super) fn is_marked(&self, at: usize) -> bool {
        let is_underscore = self.text.as_bytes().get(at) == Some(&b'_');
        match self.spelling.marking {
            Marking::Underscored | Marking::Prefixed('_') => is_underscore,
            // `_>` is one symbol, unless a name may well end in `_`.
            _ if is_underscore => {
                let is_apart =
                    self.text[..at].ends_with(is_blank) || self.spelling.second_marking.is_some();
                is_apart && self.text[at + 1..].starts_with(['<', '>', '=', ':', '¬'])
            }
            Marking::Underlined => self.underlined_at(at).is_some(),
            _ => false,
        }
    }

    /// Reports a word that is marked as a keyword but is none.
    pub(super) fn unknown_keyword(&mut self) -> bool {
        let end = match self.spelling.marking {
            Marking::Bare => None,
            Marking::Quoted(quote) => self.quoted_word_at(self.at, quote).map(|word| word.2),
            Marking::Prefixed(prefix) => (self.text[self.at..].starts_with(prefix))
                .then(|| self.skip_while(self.at + 1, |c| c.is_ascii_alphabetic()))
                .filter(|&end| end > self.at + 1),
            Marking::Underlined | Marking::Underscored => {
                let next = |&at: &usize| self.underlined_at(at).map(|letter| letter.1);
                std::iter::successors(next(&self.at), next).last()
            }
        };
        let Some(end) = end else { return false };
        let message =
            format!("`{}` is not a keyword", crate::syntax::excerpt(&self.text[self.at..end]));
        self.invalid(
            Diagnostic::error(Code::UnknownKeyword, self.span(self.at, end), message),
            end,
        );
        true
    }

    /// The end of the letters and digits at `at`.
    pub(super) fn word_end(&self, mut at: usize) -> usize {
        while let Some(c) = self.char_at(at).filter(|&c| continues_name(c) && !self.is_marked(at)) {
            at += c.len_utf8();
        }
        at
    }

    /// An identifier, which goes on over blanks up to the next keyword or other symbol.
    pub(super) fn name(&mut self) {
        let mut end = self.word_end(self.at);
        loop {
            let next = self.skip_joining(end);
            let next_end = self.word_end(next);
            if next == next_end || self.keyword_at(next).is_some() {
                break;
            }
            end = next_end;
        }
        if self.text[self.at..end].bytes().any(|byte| byte == b'_') {
            self.extension(end, "`_` in an identifier", "2.4.1");
        }
        self.push(Kind::Name, end, Value::None);
    }

    /// Whether a name and then `(` or a semicolon follow `at`, as they do `procedure`.
    pub fn heading_follows(&self, mut at: usize) -> bool {
        loop {
            at = self.skip_blanks(at);
            if self.word_end(at) == at || matches!(self.keyword_at(at), Some((Kind::Begin, _))) {
                return matches!(self.symbol_at(at), Some((Kind::LeftParen | Kind::Semicolon, _)));
            }
            at = self.word_end(at);
        }
    }

    /// The end of `letters: (`, if that follows the `)` that ends at `at`.
    pub(super) fn delimiter_end(&self, at: usize) -> Option<usize> {
        let start = self.skip_blanks(at);
        let end = self.skip_while(start, |c| starts_name(c) || is_blank(c));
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
            _ if token.span.end - token.span.start < 2 => {}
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

/// Whether the word at `at`, which is neither first nor last, is called and not declared.
pub fn is_call(tokens: &[Token], at: usize) -> bool {
    let before = tokens[at - 1].kind;
    !before.ends_operand()
        && !before.starts_specification()
        && tokens[at + 1].kind == Kind::LeftParen
}

/// Makes a name of each `mod` that is called, in a program that has the operator `mod` too.
pub fn tell_calls_of_mod(text: &str, tokens: &mut [Token]) {
    if !tokens.windows(2).any(|pair| pair[0].kind.ends_operand() && pair[1].kind == Kind::Mod) {
        return;
    }
    for at in 1..tokens.len() - 1 {
        let Token { kind, span, .. } = tokens[at];
        if kind == Kind::Mod
            && is_call(tokens, at)
            && text[span.start as usize..span.end as usize].eq_ignore_ascii_case("mod")
        {
            tokens[at].kind = Kind::Name;
        }
    }
}

fn precedes_colon(tokens: &[Token]) -> bool {
    let mut kinds = tokens.iter().map(|token| token.kind);
    kinds.find(|kind| !matches!(kind, Kind::Name | Kind::Integer)) == Some(Kind::Colon)
}
