//! From tokens to the tree, by recursive descent. It knows no representation.

mod declarations;
mod expressions;
mod statements;

use super::ast::{Name, Unit};
use super::representation::everyday;
use super::token::{Kind, Token, Value};
use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::Span;

/// The greatest height of the tree. Each statement, bracket and operator around a place counts one.
pub const MAX_NESTING: usize = 10_000;

pub fn parse(text: &str, tokens: &[Token], standard: Standard) -> (Unit, Vec<Diagnostic>) {
    let mut parser =
        Parser { text, tokens, at: 0, standard, depth: 0, peak: 0, diagnostics: Vec::new() };
    let unit = parser.unit().unwrap_or_default();
    (unit, parser.diagnostics)
}

/// The construct was given up, and the reason has been reported.
struct Failed;

type Parse<T> = Result<T, Failed>;

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    at: usize,
    standard: Standard,
    /// How many nodes lie above the one being read.
    depth: usize,
    /// The depth of the lowest node of the chain of operators being read.
    peak: usize,
    diagnostics: Vec<Diagnostic>,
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

    fn expect(&mut self, kind: Kind) -> Parse<()> {
        if self.eat(kind) { Ok(()) } else { self.expected(&format!("`{}`", everyday(kind))) }
    }

    fn expected<T>(&mut self, what: &str) -> Parse<T> {
        let Span { start, end, .. } = self.span();
        let found = match self.kind() {
            Kind::Invalid => return Err(Failed),
            Kind::Eof => "the end of the file".to_owned(),
            Kind::Text => "a string".to_owned(),
            _ => format!("`{}`", &self.text[start as usize..end as usize]),
        };
        let message = format!("expected {what}, found {found}");
        self.fail(Diagnostic::error(Code::Unexpected, self.span(), message))
    }

    fn fail<T>(&mut self, diagnostic: Diagnostic) -> Parse<T> {
        self.diagnostics.push(diagnostic);
        Err(Failed)
    }

    /// Notes something that no standard allows.
    fn extension(&mut self, span: Span, what: &str, clause: &str) {
        let standard = match self.standard {
            Standard::Extended => return,
            Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => "ISO 1538",
            Standard::Revised => "the Revised Report",
            Standard::IfipSubset => "the IFIP subset",
        };
        let message = format!("{standard} does not allow {what} ({clause})");
        self.diagnostics.push(
            Diagnostic::error(Code::Extension, span, message).help("`--std=extended` accepts it"),
        );
    }

    /// Notes something that only the Revised Report allows.
    fn revised_only(&mut self, span: Span, what: &str, clause: &str) {
        if self.standard != Standard::Revised {
            self.extension(span, what, clause);
        }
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
        self.fail(Diagnostic::error(Code::Limit, self.span(), message))
    }

    fn name(&mut self) -> Parse<Name> {
        let Value::Name(text) = &self.peek(0).value else { return self.expected("a name") };
        Ok(Name { text: text.clone(), span: self.advance() })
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
            self.expect(Kind::RightParen)?;
        }
        Ok(items)
    }
}
