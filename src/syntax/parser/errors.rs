//! Says what is wrong, naming ALGOL's own traps, and finds the place from which to go on.

use super::{Failed, Parse, Parser};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::Span;
use crate::syntax::token::{Kind, Token};
use crate::syntax::triage::{JOINED_LINES, MAX_ERRORS, line_break_in_name};
use crate::syntax::{excerpt, spanned};

impl Parser<'_> {
    pub(super) fn report(&mut self, error: Diagnostic) {
        // What starts on the line of the last error is probably the rest of the broken construct.
        let item = self.tokens[self.item].span.start;
        let follows = |last: &Diagnostic| !self.line_breaks(last.span.start, item);
        if !self.tree.errors.last().is_some_and(follows) {
            self.tree.errors.push(error);
        }
        self.failures += 1;
    }

    pub(super) fn fail<T>(&mut self, error: Diagnostic) -> Parse<T> {
        self.report(error);
        Err(Failed)
    }

    /// Whether the rest of the file is to be left unread.
    pub(super) fn gave_up(&self) -> bool {
        let errors = &self.tree.errors;
        self.failures > 10 * MAX_ERRORS
            || errors.last().is_some_and(|last| last.code == Code::Limit)
    }

    fn line_breaks(&self, from: u32, to: u32) -> bool {
        from < to && self.text[from as usize..to as usize].contains('\n')
    }

    fn previous(&self) -> &Token {
        &self.tokens[self.at.saturating_sub(1)]
    }

    fn starts_line(&self) -> bool {
        self.line_breaks(self.previous().span.end, self.span().start)
    }

    fn after_previous(&self) -> Span {
        Span { start: self.previous().span.end, ..self.previous().span }
    }

    /// A symbol as this file spells it, in backquotes.
    pub(super) fn quote(&self, kind: Kind) -> String {
        format!("`{}`", self.spelling.write(kind))
    }

    pub(super) fn expect(&mut self, kind: Kind) -> Parse<()> {
        if self.eat(kind) {
            return Ok(());
        }
        let span = self.span();
        let error = match (kind, self.kind()) {
            (Kind::Becomes, Kind::Equal) => return self.equals_for_becomes(),
            (Kind::Then, Kind::Becomes) => {
                Diagnostic::error(Code::EqualsForBecomes, span, "a condition cannot assign")
                    .help("compare with `=`")
            }
            (Kind::LeftBracket, Kind::LeftParen) => {
                self.round_brackets(span, "the bounds of an array")
            }
            _ => return self.expected(&self.quote(kind)),
        };
        self.fail(error)
    }

    pub(super) fn equals_for_becomes<T>(&mut self) -> Parse<T> {
        let help = format!("assign with {}", self.quote(Kind::Becomes));
        self.fail(
            Diagnostic::error(
                Code::EqualsForBecomes,
                self.span(),
                "`=` compares, and cannot assign",
            )
            .help(help),
        )
    }

    pub(super) fn round_brackets(&self, span: Span, what: &str) -> Diagnostic {
        let (left, right) = (self.quote(Kind::LeftBracket), self.quote(Kind::RightBracket));
        Diagnostic::error(Code::RoundBrackets, span, format!("{what} go in square brackets"))
            .help(format!("write {left} and {right}"))
    }

    pub(super) fn expected<T>(&mut self, what: &str) -> Parse<T> {
        let found = match self.kind() {
            Kind::Invalid => {
                self.failures += 1;
                return Err(Failed);
            }
            Kind::Eof => "the end of the file".to_owned(),
            Kind::Text => "a string".to_owned(),
            _ => format!("`{}`", excerpt(spanned(self.text, self.span()))),
        };
        if let Some(error) = self.joined_lines() {
            return self.fail(error);
        }
        // A statement that breaks off does so on its own line, not on that of the `end` below it.
        let breaks_off = matches!(self.kind(), Kind::End | Kind::Else)
            && self.item < self.at
            && self.starts_line();
        let span = if breaks_off { self.after_previous() } else { self.span() };
        let mut error =
            Diagnostic::error(Code::Unexpected, span, format!("expected {what}, found {found}"));
        error.help.extend(self.advice(what));
        self.fail(error)
    }

    fn advice(&self, wanted: &str) -> Option<String> {
        let (previous, found) = (self.previous(), spanned(self.text, self.span()));
        let touches = previous.span.end == self.span().start;
        let after_operator = super::expressions::is_operator(previous.kind);
        let advice = match (previous.kind, self.kind()) {
            (Kind::Integer | Kind::Number, Kind::Name)
                if touches && found.starts_with(['O', 'o']) =>
            {
                "this is the letter O; was the digit 0 meant?"
            }
            (Kind::Integer | Kind::Number, Kind::Name)
                if touches && found.starts_with(['l', 'I']) =>
            {
                "this is a letter; was the digit 1 meant?"
            }
            (Kind::Integer | Kind::Number | Kind::RightParen, Kind::Name | Kind::LeftParen)
                if touches =>
            {
                "a product needs its multiplication sign"
            }
            (_, Kind::Plus | Kind::Minus | Kind::Not) if after_operator => {
                "two operators may not meet: put the second and its operand in round brackets"
            }
            (Kind::Semicolon, Kind::Else) => {
                "the `;` before it ends the conditional statement: remove that"
            }
            (Kind::LeftParen, Kind::RightParen) => {
                "leave out the brackets if there are no parameters"
            }
            (_, Kind::Text) => "a string can only be an actual parameter",
            (_, Kind::Value) if wanted != "a name" => {
                "the value part comes straight after the formal parameters"
            }
            (_, kind)
                if wanted == "a name"
                    && kind != Kind::Integer
                    && found.chars().all(|c| c.is_ascii_alphabetic())
                    && kind != Kind::Eof =>
            {
                "where keywords are not marked, they cannot be names or words of a name"
            }
            _ => return None,
        };
        Some(advice.to_owned())
    }

    fn joined_lines(&self) -> Option<Diagnostic> {
        let mut read = self.tokens[self.item..self.at].iter().rev();
        let span = read.find_map(|token| line_break_in_name(self.text, token))?;
        Some(self.missing_semicolon(span).help(JOINED_LINES))
    }

    fn missing_semicolon(&self, span: Span) -> Diagnostic {
        Diagnostic::error(
            Code::MissingSemicolon,
            span,
            format!("a {} is missing here", self.quote(Kind::Semicolon)),
        )
    }

    /// Reads the `;` after a statement or declaration, or reports that it is missing.
    pub(super) fn semicolon(&mut self) -> Parse<()> {
        use Kind::*;
        let next = self.kind();
        let starts_item = next.starts_specification()
            || matches!(next, Name | Begin | If | For | While | Goto | Own | Value);
        if next != Semicolon && starts_item && self.starts_line() {
            let error = self.missing_semicolon(self.after_previous());
            self.report(error.related(self.span(), "this starts something new"));
            self.doubtful = Some(self.at);
            return Ok(());
        }
        self.expect(Semicolon)
    }

    /// Reads something that ends at a `;` or `end`. If it is broken, goes on after the `;` or at
    /// the `end`, reading the blocks on the way for their own errors.
    pub(super) fn item<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Option<T> {
        let outer = std::mem::replace(&mut self.item, self.at);
        let (start, errors) = (self.at, self.tree.errors.len());
        let result = read(self).ok();
        let is_another = |error: &Diagnostic| error.code == Code::MissingSemicolon;
        if result.is_none()
            && self.doubtful == Some(start)
            && !self.tree.errors.get(errors).is_some_and(is_another)
        {
            // The guess that a `;` was missing before this did not work out.
            self.tree.errors.truncate(errors);
        }
        while result.is_none() && !self.gave_up() && !self.eat(Kind::Semicolon) {
            match self.kind() {
                Kind::End | Kind::Eop | Kind::Eof => break,
                Kind::Begin => drop(self.statement()),
                _ => drop(self.advance()),
            }
        }
        self.item = outer;
        result
    }
}
