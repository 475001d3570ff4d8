//! From tokens to the tree, by recursive descent. It knows no representation.

mod declarations;
mod errors;
mod expressions;
mod statements;

use super::ast::{Name, Unit};
use super::conformance::Extension;
use super::spelling::Spelling;
use super::token::{Kind, Token};
use crate::diagnostics::{Code, Diagnostic};

use crate::source::Span;

/// The greatest height of the tree. Each statement, bracket and operator around a place counts one.
pub const MAX_NESTING: usize = 10_000;

#[derive(Default)]
pub struct Tree {
    pub unit: Unit,
    pub errors: Vec<Diagnostic>,
    pub extensions: Vec<Extension>,
}

/// `spelling` serves only to word the messages.
pub fn parse(text: &str, tokens: &[Token], spelling: &'static Spelling) -> Tree {
    let mut parser = Parser {
        text,
        tokens,
        spelling,
        at: 0,
        item: 0,
        doubtful: None,
        failures: 0,
        depth: 0,
        peak: 0,
        tree: Tree::default(),
    };
    parser.unit();
    parser.tree
}

/// The construct was given up, and the reason has been reported.
struct Failed;

type Parse<T> = Result<T, Failed>;

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    spelling: &'static Spelling,
    at: usize,
    /// Where the statement or declaration being read starts.
    item: usize,
    /// Where a `;` was last taken to be missing.
    doubtful: Option<usize>,
    /// How often reading has gone wrong, whether or not that was worth a message.
    failures: usize,
    /// How many nodes lie above the one being read.
    depth: usize,
    /// The depth of the lowest node of the chain of operators being read.
    peak: usize,
    tree: Tree,
}

impl Parser<'_> {
    fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[(self.at + ahead).min(self.tokens.len() - 1)]
    }

    fn kind(&self) -> Kind {
        self.peek(0).kind
    }

    fn span(&self) -> Span {
        self.peek(0).span
    }

    /// From `start` to the end of the last token read.
    fn since(&self, start: Span) -> Span {
        let end = self.tokens[self.at.saturating_sub(1)].span.end;
        Span { end: end.max(start.start), ..start }
    }

    fn advance(&mut self) -> Span {
        let span = self.span();
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        span
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind() == kind;
        if found {
            self.advance();
        }
        found
    }

    /// Notes something that no standard allows.
    fn extension(&mut self, span: Span, what: &'static str, clause: &'static str) {
        self.tree.extensions.push(Extension::new(span, what, clause));
    }

    /// Notes something that only the Revised Report allows.
    fn revised_only(&mut self, span: Span, what: &'static str, clause: &'static str) {
        self.tree.extensions.push(Extension::new(span, what, clause).in_revised_report());
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        self.reach(self.depth + 1)?;
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn reach(&mut self, depth: usize) -> Parse<()> {
        self.peak = self.peak.max(depth);
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("the program is nested more than {MAX_NESTING} deep here");
        let error = Diagnostic::error(Code::Limit, self.span(), message)
            .help("each operator of a chain and each `else if` counts as a level");
        self.tree.errors.push(error);
        Err(Failed)
    }

    fn name(&mut self) -> Parse<Name> {
        let Some(text) = self.peek(0).name(self.text) else { return self.expected("a name") };
        Ok(Name { text, span: self.advance() })
    }

    /// One or more items with commas between them.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(Kind::Comma) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// A formal or actual parameter part, which may be empty.
    fn parameters<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let mut items = Vec::new();
        if self.eat(Kind::LeftParen) {
            items.push(item(self)?);
            while self.eat(Kind::Comma) || self.eat(Kind::Delimiter) {
                items.push(item(self)?);
            }
            if !self.eat(Kind::RightParen) {
                return self.expected("`,` or `)`");
            }
        }
        Ok(items)
    }
}
