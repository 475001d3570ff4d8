//! Changes to a row of tokens, which are collected first and made at once.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::source::{FileId, Span};
use crate::syntax::Representation;
use crate::syntax::lexer;
use crate::syntax::token::{Kind, Token, Value};

pub struct Edits<'a> {
    tokens: &'a [Token],
    /// What goes before each token: first what closes the constructs before it, then the rest.
    added: BTreeMap<usize, Vec<Token>>,
    removed: Vec<bool>,
}

impl<'a> Edits<'a> {
    pub fn new(tokens: &'a [Token]) -> Self {
        Edits { tokens, added: BTreeMap::new(), removed: vec![false; tokens.len()] }
    }

    /// `at`, or the place of `Eof`, after which nothing may stand.
    fn within(&self, at: usize) -> usize {
        at.min(self.tokens.len() - 1)
    }

    /// Puts `plain`, which is in the everyday spelling, just before the token `at`.
    pub fn insert(&mut self, at: usize, plain: &str) {
        let at = self.within(at);
        self.added.entry(at).or_default().extend(tokens_of(plain, self.tokens[at].span));
    }

    pub fn insert_string(&mut self, at: usize, bytes: &[u8]) {
        let at = self.within(at);
        let (span, value) = (self.tokens[at].span, Value::Text(bytes.into()));
        self.added.entry(at).or_default().push(Token { kind: Kind::Text, span, value });
    }

    /// Puts the tokens in `range`, which are of `text`, before the token `at` as well.
    pub fn insert_copy(&mut self, at: usize, text: &str, range: Range<usize>) {
        let span = self.tokens[at].span;
        let copies = self.tokens[range].iter().map(|token| token.clone().moved(text, span));
        self.added.entry(at).or_default().extend(copies);
    }

    /// Puts `plain` just after the token before `end`. So what is closed later is the inner.
    pub fn close(&mut self, end: usize, plain: &str) {
        let end = self.within(end);
        let span = self.tokens[end.saturating_sub(1)].span;
        self.added.entry(end).or_default().splice(..0, tokens_of(plain, span));
    }

    pub fn wrap(&mut self, range: Range<usize>, before: &str, after: &str) {
        self.insert(range.start, before);
        self.close(range.end, after);
    }

    pub fn remove(&mut self, range: Range<usize>) {
        let range = self.within(range.start)..self.within(range.end.max(range.start));
        self.removed[range].fill(true);
    }

    pub fn replace(&mut self, at: usize, plain: &str) {
        self.insert(at, plain);
        self.remove(at..at + 1);
    }

    /// The changed tokens, unless nothing has changed.
    pub fn apply(mut self) -> Option<Vec<Token>> {
        if self.added.is_empty() && !self.removed.contains(&true) {
            return None;
        }
        let mut result = Vec::with_capacity(self.tokens.len());
        for (at, token) in self.tokens.iter().enumerate() {
            result.extend(self.added.remove(&at).into_iter().flatten());
            result.extend((!self.removed[at]).then(|| token.clone()));
        }
        Some(result)
    }
}

/// The tokens of `plain`, all at `span`.
fn tokens_of(plain: &str, span: Span) -> impl Iterator<Item = Token> {
    // After an `end` the lexer would see a comment, so such a text holds nothing else.
    let mut tokens =
        lexer::lex(FileId::default(), plain, 0, Representation::Everyday.spelling()).tokens;
    tokens.pop();
    tokens.into_iter().map(move |token| token.moved(plain, span))
}
