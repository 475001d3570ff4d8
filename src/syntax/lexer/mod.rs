//! From text to tokens, for any table of spellings. The tokens end in `Eof`; comments are kept
//! apart, and text that is no symbol is reported and becomes `Invalid`.

mod comments;
mod numbers;
mod strings;
mod words;

use super::representation::{SYMBOLS, Spelling};
use super::token::{Comment, Kind, Token, Value};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::{FileId, Span};

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn lex(file: FileId, text: &str, spelling: &'static Spelling) -> Lexed {
    let lexed = Lexer::new(file, text, spelling, Vec::new()).run();
    let names = words::used_as_names(text, &lexed.tokens);
    if names.is_empty() { lexed } else { Lexer::new(file, text, spelling, names).run() }
}

struct Lexer<'a> {
    file: FileId,
    text: &'a str,
    at: usize,
    spelling: &'static Spelling,
    /// The symbols by their first byte, longest first.
    symbols: Vec<Vec<(&'static str, Kind)>>,
    /// The unreserved words that this program uses as names.
    names: Vec<&'static str>,
    open_brackets: usize,
    out: Lexed,
}

/// Whether `c` is layout, which means nothing outside strings (2.3).
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}' | '\u{ad}' | '\u{1a}')
}

impl<'a> Lexer<'a> {
    fn new(
        file: FileId,
        text: &'a str,
        spelling: &'static Spelling,
        names: Vec<&'static str>,
    ) -> Self {
        let mut symbols = vec![Vec::new(); 256];
        for &symbol in spelling.symbols.iter().chain(SYMBOLS) {
            symbols[usize::from(symbol.0.as_bytes()[0])].push(symbol);
        }
        for row in &mut symbols {
            row.sort_by_key(|symbol| std::cmp::Reverse(symbol.0.len()));
        }
        Lexer {
            file,
            text,
            at: 0,
            spelling,
            symbols,
            names,
            open_brackets: 0,
            out: Lexed::default(),
        }
    }

    fn run(mut self) -> Lexed {
        loop {
            self.at = self.skip_blanks(self.at);
            let Some(c) = self.char_at(self.at) else { break };
            self.token(c);
        }
        let end = self.out.tokens.last().map_or(0, |token| token.span.end as usize);
        self.out.tokens.push(Token {
            kind: Kind::Eof,
            span: self.span(end, end),
            value: Value::None,
        });
        self.out
    }

    fn token(&mut self, c: char) {
        if let Some((kind, end)) = self.keyword_at(self.at) {
            match kind {
                Kind::Comment => self.comment(end),
                Kind::End => {
                    self.push(kind, end, Value::None);
                    self.end_comment();
                }
                _ => self.push(kind, end, Value::None),
            }
        } else if words::starts_name(c) {
            self.name();
        } else if !(self.number() || self.string() || self.symbol()) {
            self.stray(c);
        }
    }

    fn symbol_at(&self, at: usize) -> Option<(Kind, usize)> {
        let row = &self.symbols[usize::from(*self.text.as_bytes().get(at)?)];
        row.iter().find_map(|&(pattern, kind)| Some((kind, self.spaced(at, pattern)?)))
    }

    fn symbol(&mut self) -> bool {
        let Some((mut kind, mut end)) = self.symbol_at(self.at) else { return false };
        match kind {
            Kind::LeftBracket => self.open_brackets += 1,
            Kind::RightBracket => self.open_brackets = self.open_brackets.saturating_sub(1),
            Kind::Semicolon => self.open_brackets = 0,
            Kind::RightParen => {
                if let Some(after) = self.delimiter_end(end) {
                    (kind, end) = (Kind::Delimiter, after);
                }
            }
            _ => {}
        }
        self.push(kind, end, Value::None);
        true
    }

    fn stray(&mut self, c: char) {
        let end = self.at + c.len_utf8();
        let message = format!("`{}` is not a symbol of ALGOL", c.escape_debug());
        self.invalid(
            Diagnostic::error(Code::StrayCharacter, self.span(self.at, end), message),
            end,
        );
    }

    /// Reports the text up to `end`, unless it only continues text that has been reported.
    fn invalid(&mut self, diagnostic: Diagnostic, end: usize) {
        if self.previous() != Some(Kind::Invalid) {
            self.out.diagnostics.push(diagnostic);
        }
        self.push(Kind::Invalid, end, Value::None);
    }

    fn push(&mut self, kind: Kind, end: usize, value: Value) {
        self.out.tokens.push(Token { kind, span: self.span(self.at, end), value });
        self.at = end;
    }

    fn previous(&self) -> Option<Kind> {
        self.out.tokens.last().map(|token| token.kind)
    }

    fn span(&self, start: usize, end: usize) -> Span {
        Span { file: self.file, start: start as u32, end: end as u32 }
    }

    fn char_at(&self, at: usize) -> Option<char> {
        self.text[at..].chars().next()
    }

    fn skip_while(&self, at: usize, test: impl Fn(char) -> bool) -> usize {
        self.text[at..].find(|c| !test(c)).map_or(self.text.len(), |length| at + length)
    }

    fn skip_blanks(&self, at: usize) -> usize {
        self.skip_while(at, is_blank)
    }

    /// The end of `pattern`, if it stands at `at` with or without blanks inside.
    fn spaced(&self, mut at: usize, pattern: &str) -> Option<usize> {
        for (index, c) in pattern.char_indices() {
            if index > 0 {
                at = self.skip_blanks(at);
            }
            if self.char_at(at) != Some(c) {
                return None;
            }
            at += c.len_utf8();
        }
        Some(at)
    }
}
