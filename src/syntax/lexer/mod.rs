//! From text to tokens, for any table of spellings. The tokens end in `Eof`; comments are kept
//! apart, and text that is no symbol is reported and becomes `Invalid`.

mod comments;
mod ending;
mod index;
mod numbers;
mod strings;
mod words;

pub use words::is_call;

pub use words::continues_name;

use self::index::Index;
use super::conformance::Extension;
use super::spelling::Spelling;
use super::token::{Comment, Kind, Place, Token, Value};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::{FileId, Span};

/// After this many, the text is taken to be no program at all.
const MAX_INVALID_TOKENS: usize = 1000;

#[derive(Debug, Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub diagnostics: Vec<Diagnostic>,
    pub extensions: Vec<Extension>,
    /// The places of those warnings about an end comment that would explain errors after it.
    pub swallowed: Vec<Span>,
    /// The refusal of the first body in machine code, beside which nothing else matters.
    pub machine_code: Option<Diagnostic>,
    /// Where the mark starts that ends the program, and where the text after it does.
    pub ending: Option<(usize, usize)>,
}

/// Reads `text` from `start` on; what comes before is a title.
pub fn lex(file: FileId, text: &str, start: usize, spelling: &'static Spelling) -> Lexed {
    let mut lexed = Lexer::new(file, text, spelling).run(start);
    words::tell_calls_of_mod(text, &mut lexed.tokens);
    let names = words::used_as_names(text, &lexed.tokens);
    if names.is_empty() {
        lexed
    } else {
        Lexer { names, ..Lexer::new(file, text, spelling) }.run(start)
    }
}

pub struct Lexer<'a> {
    file: FileId,
    text: &'a str,
    at: usize,
    spelling: &'static Spelling,
    index: &'static Index,
    /// The unreserved words that this program uses as names.
    names: Vec<&'static str>,
    open_brackets: usize,
    open_blocks: usize,
    /// Whether a procedure has been declared outside all blocks.
    declares_outside: bool,
    invalid_tokens: usize,
    /// Whether the text has no plain apostrophe, so that a curly one may close a string in its place.
    typeset: bool,
    out: Lexed,
}

/// Whether `c` is layout, which means nothing outside strings (2.3).
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}' | '\u{ad}' | '\u{1a}')
}

impl<'a> Lexer<'a> {
    pub fn new(file: FileId, text: &'a str, spelling: &'static Spelling) -> Self {
        Lexer {
            file,
            text,
            at: 0,
            spelling,
            index: Index::of(spelling),
            names: Vec::new(),
            open_brackets: 0,
            open_blocks: 0,
            declares_outside: false,
            invalid_tokens: 0,
            typeset: !text.contains('\''),
            out: Lexed::default(),
        }
    }

    fn run(mut self, start: usize) -> Lexed {
        self.skip_comment(0, start, Place::Title);
        while self.invalid_tokens < MAX_INVALID_TOKENS {
            self.at = self.skip_blanks(self.at);
            let Some(c) = self.char_at(self.at) else { break };
            if !self.end_text() {
                self.token(c);
            }
        }
        if self.at < self.text.len() {
            self.push(Kind::Invalid, self.text.len(), Value::None);
        }
        self.at = self.out.tokens.last().map_or(0, |token| token.span.end as usize);
        self.push(Kind::Eof, self.at, Value::None);
        self.out
    }

    fn token(&mut self, c: char) {
        let next = self.at + c.len_utf8();
        // No representation starts anything but a symbol with these, and they are half of all tokens.
        if matches!(c, ',' | ';' | ':' | '(' | ')' | '[' | ']' | '+' | '-' | '*' | '/' | '=') {
            self.symbol();
        } else if let Some((kind, end)) = self.keyword_at(self.at) {
            self.keyword(kind, end);
        } else if words::starts_name(c) && !self.is_marked(self.at) {
            self.name();
        } else if Some(c) == self.spelling.remark && self.comment_may_follow() {
            self.comment(next);
        } else if let Some(end) = self.aside_end(self.at) {
            self.skip_comment(next, end, Place::Marked);
            self.at += self.char_at(end).map_or(0, char::len_utf8);
        } else if !(self.number() || self.string() || self.unknown_keyword() || self.symbol()) {
            self.stray(c);
        }
    }

    fn keyword(&mut self, kind: Kind, end: usize) {
        match kind {
            Kind::Comment => self.comment(end),
            Kind::Library => {
                self.extension(end, "a library directive", "2.3");
                self.comment(self.at);
            }
            Kind::MachineCode => self.machine_code(end),
            Kind::Begin => {
                self.open_blocks += 1;
                self.push(kind, end, Value::None);
            }
            Kind::End => {
                self.open_blocks = self.open_blocks.saturating_sub(1);
                self.push(kind, end, Value::None);
                self.end_comment();
                self.end_text();
            }
            _ => {
                self.declares_outside |= kind == Kind::Procedure && self.open_blocks == 0;
                self.push(kind, end, Value::None)
            }
        }
    }

    fn machine_code(&mut self, start: usize) {
        let span = self.span(self.at, start);
        let error =
            Diagnostic::error(Code::UnknownKeyword, span, "KDF9 machine code cannot be compiled")
                .help("write this procedure in ALGOL, or give it a `code` body");
        let close = self.text[start..].char_indices().find_map(|(offset, _)| {
            self.keyword_at(start + offset).filter(|found| found.0 == Kind::Algol)
        });
        let end = close.map_or(start, |found| found.1);
        self.out.machine_code.get_or_insert_with(|| error.clone());
        self.invalid(error, end);
    }

    fn symbol_at(&self, at: usize) -> Option<(Kind, usize)> {
        let first = self.spelling.plain(self.char_at(at)?).encode_utf8(&mut [0; 4]).as_bytes()[0];
        let row = &self.index.symbols[usize::from(first)];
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
        let span = self.span(self.at, end);
        if c == '_' && self.char_at(end).is_none_or(is_blank) {
            self.extension(end, "a lone `_`", "2.3");
            self.out.diagnostics.push(Diagnostic::warning(
                Code::StrayCharacter,
                span,
                "this `_` is ignored",
            ));
            self.at = end;
            return;
        }
        let message = match c {
            '!'..='~' => format!("`{c}` is not a symbol of ALGOL"),
            _ => {
                format!("`{}` (U+{:04X}) is not a symbol of ALGOL", c.escape_debug(), u32::from(c))
            }
        };
        self.invalid(Diagnostic::error(Code::StrayCharacter, span, message), end);
    }

    /// Notes that the text up to `end` is outside every standard.
    fn extension(&mut self, end: usize, what: &'static str, clause: &'static str) {
        self.out.extensions.push(Extension::new(self.span(self.at, end), what, clause));
    }

    /// Reports the text up to `end`, unless it only continues text that has been reported.
    fn invalid(&mut self, diagnostic: Diagnostic, end: usize) {
        if self.previous() != Some(Kind::Invalid) {
            self.out.diagnostics.push(diagnostic);
        }
        self.invalid_tokens += 1;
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
        match *self.text.as_bytes().get(at)? {
            byte if byte.is_ascii() => Some(byte.into()),
            _ => self.text[at..].chars().next(),
        }
    }

    fn skip_while(&self, mut at: usize, test: impl Fn(char) -> bool) -> usize {
        while let Some(c) = self.char_at(at).filter(|&c| test(c)) {
            at += c.len_utf8();
        }
        at
    }

    pub fn skip_blanks(&self, at: usize) -> usize {
        self.skip_while(at, is_blank)
    }

    /// Skips the blanks that may stand inside a name or number.
    fn skip_joining(&self, at: usize) -> usize {
        if self.spelling.joins { self.skip_blanks(at) } else { at }
    }

    /// The end of `pattern`, if it stands at `at` with or without blanks inside.
    fn spaced(&self, mut at: usize, pattern: &str) -> Option<usize> {
        for (index, c) in pattern.char_indices() {
            if index > 0 {
                at = self.skip_blanks(at);
            }
            at += self.char_at(at).filter(|&found| self.spelling.plain(found) == c)?.len_utf8();
        }
        Some(at)
    }
}
