//! Statements and blocks (4).

use super::{Failed, Parse, Parser};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::Span;
use crate::syntax::ast::{
    Block, Declaration, ForElement, Name, Statement, StatementKind, Variable,
};
use crate::syntax::token::{Kind, Value};

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Parse<Statement> {
        self.nested(|parser| {
            let labels = parser.labels();
            let start = parser.span();
            let kind = parser.unlabelled()?;
            Ok(Statement { labels, kind, span: parser.since(start) })
        })
    }

    /// How many tokens the labels ahead take.
    pub(super) fn labels_ahead(&self) -> usize {
        let is_label = |&at: &usize| {
            matches!(self.peek(at).kind, Kind::Name | Kind::Integer)
                && self.peek(at + 1).kind == Kind::Colon
        };
        2 * (0..).step_by(2).take_while(is_label).count()
    }

    fn labels(&mut self) -> Vec<Name> {
        let mut labels = Vec::new();
        for _ in 0..self.labels_ahead() / 2 {
            if let Value::Integer(number) = self.peek(0).value {
                self.revised_only(self.span(), "an integer as a label", "3.5.1");
                labels.push(Name { text: number.to_string(), span: self.advance() });
            } else {
                labels.extend(self.name());
            }
            self.advance();
        }
        labels
    }

    fn unlabelled(&mut self) -> Parse<StatementKind> {
        match self.kind() {
            Kind::Semicolon | Kind::End | Kind::Else | Kind::Eop | Kind::Eof => {
                Ok(StatementKind::Dummy)
            }
            Kind::Begin => self.block().map(StatementKind::Block),
            Kind::If => self.conditional(),
            Kind::For => self.for_statement(),
            Kind::While => {
                self.extension(self.span(), "a while statement", "4.1.1");
                self.advance();
                let condition = self.expression()?;
                self.expect(Kind::Do)?;
                Ok(StatementKind::While { condition, body: self.statement()?.into() })
            }
            Kind::Goto => {
                self.advance();
                self.expression().map(StatementKind::Goto)
            }
            Kind::Name if matches!(self.peek(1).kind, Kind::Becomes | Kind::LeftBracket) => {
                self.assignment()
            }
            Kind::Name => self.call(),
            _ => self.expected("a statement"),
        }
    }

    fn call(&mut self) -> Parse<StatementKind> {
        let name = self.name()?;
        let open = self.span();
        let actuals = self.actuals()?;
        match self.kind() {
            Kind::Equal => self.equals_for_becomes(),
            Kind::Becomes => self.fail(self.round_brackets(self.since(open), "subscripts")),
            _ => Ok(StatementKind::Call { name, actuals }),
        }
    }

    fn block(&mut self) -> Parse<Block> {
        let begin = self.advance();
        let mut block = Block { declarations: Vec::new(), statements: Vec::new() };
        let failures = self.failures;
        loop {
            // After an error, what looks misplaced may be the rest of a procedure's heading.
            let sound = self.failures == failures;
            if self.kind().starts_declaration() {
                if sound && let Some(first) = block.statements.first() {
                    self.late_declaration(first);
                }
                block.declarations.extend(self.item(Self::block_declaration));
            } else if !sound && matches!(self.kind(), Kind::Value | Kind::String | Kind::Label) {
                self.item(|_| Err::<(), _>(Failed));
            } else {
                let (statement, last) = self.item(Self::block_statement).unzip();
                block.statements.extend(statement);
                if last.unwrap_or_else(|| self.eat(Kind::End)) {
                    return Ok(block);
                }
            }
            if self.gave_up() {
                return Err(Failed);
            }
            if matches!(self.kind(), Kind::Eop | Kind::Eof) {
                return self.unclosed(begin);
            }
        }
    }

    fn block_declaration(&mut self) -> Parse<Declaration> {
        let declaration = self.declaration()?;
        if self.kind() == Kind::End {
            self.extension(self.span(), "`end` straight after a declaration", "4.1.1");
        } else {
            self.semicolon()?;
        }
        Ok(declaration)
    }

    /// A statement and the `;` or `end` after it; says whether that was `end`.
    fn block_statement(&mut self) -> Parse<(Statement, bool)> {
        if self.kind() == Kind::Else {
            return self.expected("a statement");
        }
        let statement = self.statement()?;
        let last = self.eat(Kind::End);
        if !last && !matches!(self.kind(), Kind::Eop | Kind::Eof) {
            self.semicolon()?;
        }
        Ok((statement, last))
    }

    fn unclosed<T>(&mut self, begin: Span) -> Parse<T> {
        if self.failures > 0 {
            return Err(Failed);
        }
        self.fail(Diagnostic::error(Code::Unbalanced, begin, "this `begin` has no `end`"))
    }

    fn late_declaration(&mut self, first: &Statement) {
        let error = |span, message| Diagnostic::error(Code::LateDeclaration, span, message);
        self.report(if matches!(first.kind, StatementKind::Dummy) && first.labels.is_empty() {
            error(first.span, "this extra `;` makes an empty statement among the declarations")
                .related(self.span(), "no declaration may follow a statement")
        } else {
            error(self.span(), "declarations must come before the first statement of a block")
                .related(Span { end: first.span.start, ..first.span }, "the statements start here")
        });
    }

    fn conditional(&mut self) -> Parse<StatementKind> {
        let condition = self.if_clause()?;
        if self.peek(self.labels_ahead()).kind == Kind::If {
            return self.then_if("`begin` and `end`");
        }
        let then = Box::new(self.statement()?);
        let repeats = match then.kind {
            StatementKind::For { .. } => Some("for"),
            StatementKind::While { .. } => Some("while"),
            _ => None,
        };
        if let Some(word) = repeats.filter(|_| self.kind() == Kind::Else) {
            let message = format!("`else` may not follow `then {word}`");
            return self.fail(
                Diagnostic::error(Code::ThenIf, self.span(), message)
                    .help(format!("put `begin` and `end` around the {word} statement")),
            );
        }
        let otherwise = if self.eat(Kind::Else) { Some(self.statement()?.into()) } else { None };
        Ok(StatementKind::If { condition, then, otherwise })
    }

    fn for_statement(&mut self) -> Parse<StatementKind> {
        self.advance();
        let variable = self.left_part()?;
        if !variable.subscripts.is_empty() {
            self.revised_only(variable.span, "a subscripted controlled variable", "4.6.1");
        }
        let elements = self.list(Self::for_element)?;
        self.expect(Kind::Do)?;
        Ok(StatementKind::For { variable, elements, body: self.statement()?.into() })
    }

    fn for_element(&mut self) -> Parse<ForElement> {
        let value = self.expression()?;
        Ok(if self.eat(Kind::Step) {
            let step = self.expression()?;
            self.expect(Kind::Until)?;
            ForElement::StepUntil { start: value, step, limit: self.expression()? }
        } else if self.eat(Kind::While) {
            ForElement::While { value, condition: self.expression()? }
        } else {
            ForElement::Single(value)
        })
    }

    fn assignment(&mut self) -> Parse<StatementKind> {
        let mut targets = vec![self.left_part()?];
        while self.left_part_ahead() {
            targets.push(self.left_part()?);
        }
        Ok(StatementKind::Assign { targets, value: self.expression()? })
    }

    fn left_part_ahead(&self) -> bool {
        let mut open = 0;
        self.kind() == Kind::Name
            && self.tokens[self.at + 1..]
                .iter()
                .find(|token| {
                    match token.kind {
                        Kind::LeftBracket => open += 1,
                        Kind::RightBracket if open > 0 => open -= 1,
                        kind => return open == 0 || kind == Kind::Semicolon,
                    }
                    false
                })
                .is_some_and(|token| token.kind == Kind::Becomes)
    }

    fn left_part(&mut self) -> Parse<Variable> {
        let name = self.name()?;
        let subscripts = self.subscripts()?;
        let span = self.since(name.span);
        self.expect(Kind::Becomes)?;
        Ok(Variable { name, subscripts, span })
    }
}
