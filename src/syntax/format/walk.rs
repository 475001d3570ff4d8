//! Lays out the tokens of a program that is known to be well formed: a statement or declaration a
//! line, and what a `begin`, `then`, `else` or `do` governs one level further in.

use super::frame::Frame;
use super::page::{Page, WIDTH};
use super::spell::Speller;
use crate::syntax::systems::framing::TEXT_COLUMNS;
use crate::syntax::token::{Comment, Kind, Place, Token};
use crate::syntax::{ORIGIN_NOTE, SPELLING_NOTE, noted, spanned};

/// `spelt` holds the text of each token.
pub fn print(
    text: &str,
    frame: &Frame<'_>,
    tokens: &[Token],
    speller: &Speller,
    spelt: Vec<String>,
) -> String {
    let comments = frame.comments;
    let is_on_cards = speller.spelling.system.is_some_and(|it| it.framing.sequence_numbers);
    let mut walk = Walk {
        text,
        tokens,
        spelt,
        comments,
        speller,
        at: 0,
        copied: 0,
        brackets: 0,
        page: Page::new(if is_on_cards { TEXT_COLUMNS } else { WIDTH }),
    };
    walk.opening(frame);
    while walk.kind() != Kind::Eof {
        match walk.kind() {
            Kind::Semicolon | Kind::Eop | Kind::End | Kind::Else => walk.separator(),
            _ => walk.item(0),
        }
    }
    walk.comments(0);
    walk.page.finish()
}

fn is_note(comment: &str) -> bool {
    noted(ORIGIN_NOTE, comment).or(noted(SPELLING_NOTE, comment)).is_some()
}

struct Walk<'a> {
    text: &'a str,
    tokens: &'a [Token],
    spelt: Vec<String>,
    /// Those that are still to be written.
    comments: &'a [Comment],
    speller: &'a Speller<'a>,
    at: usize,
    /// Where in `text` the last thing written ends.
    copied: usize,
    /// How many brackets are open.
    brackets: usize,
    page: Page,
}

impl Walk<'_> {
    fn kind(&self) -> Kind {
        self.tokens[self.at].kind
    }

    /// The header, the note that keeps the program's library the same, and the title.
    fn opening(&mut self, frame: &Frame<'_>) {
        if let Some(header) = self.speller.spelling.header {
            self.page.prose(header);
            self.page.new_line(0);
        }
        for (words, named) in [(ORIGIN_NOTE, frame.origin), (SPELLING_NOTE, frame.spelling)] {
            if let Some(named) = named {
                self.marked_comment(&format!("{words} {}", named.name()));
                self.page.new_line(0);
            }
        }
        if let Some((title, end)) = &frame.title {
            if !title.is_empty() {
                self.marked_comment(title);
            }
            self.copied = *end;
        }
    }

    fn marked_comment(&mut self, text: &str) {
        let write = |kind| self.speller.spelling.write(kind);
        let text = self.speller.comment(text);
        let text = text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n').trim_end();
        self.page.prose(&format!("{} {text}{}", write(Kind::Comment), write(Kind::Semicolon)));
    }

    /// How many line breaks the source has between what was last written and `start`.
    fn breaks_before(&self, start: u32) -> usize {
        self.text.get(self.copied..start as usize).map_or(0, |gap| gap.matches('\n').count())
    }

    /// Writes the comments that come before the next token.
    fn comments(&mut self, level: usize) {
        let next = &self.tokens[self.at];
        // A comment that another system allowed here waits for a place where all do.
        let previous = self.at.checked_sub(1).map(|at| self.tokens[at].kind);
        if !matches!(
            previous,
            None | Some(Kind::Semicolon | Kind::Begin | Kind::Colon | Kind::End | Kind::Eop)
        ) {
            return;
        }
        while let Some((comment, rest)) = self.comments.split_first()
            && (comment.text.start < next.span.start || next.kind == Kind::Eof)
        {
            self.comments = rest;
            let text = spanned(self.text, comment.text);
            let after_end = self.at > 0 && self.tokens[self.at - 1].kind == Kind::End;
            if after_end {
                let text = self.speller.end_comment(text);
                self.page.prose(text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n'));
            } else if comment.place != Place::Marked || !is_note(text) {
                let breaks = self.breaks_before(comment.text.start);
                if breaks > 0 || self.at == 0 {
                    self.page.new_line(level);
                }
                if breaks > 1 {
                    self.page.gap();
                }
                self.marked_comment(text);
            }
            self.copied = if after_end {
                comment.text.start as usize + text.trim_end().len()
            } else {
                comment.text.end as usize
            };
        }
    }

    /// Starts a line for the next token, keeping an empty line above it.
    fn line(&mut self, level: usize) {
        self.comments(level);
        self.page.new_line(level);
        let separates = self.at == 0 || self.tokens[self.at - 1].kind != Kind::End;
        if separates && self.breaks_before(self.tokens[self.at].span.start) > 1 {
            self.page.gap();
        }
    }

    fn token(&mut self) {
        use Kind::*;
        let kind_at =
            |back: usize| self.at.checked_sub(back).map_or(Eof, |at| self.tokens[at].kind);
        let (kind, previous) = (self.kind(), kind_at(1));
        let after_prefix = match previous {
            Plus | Minus => !kind_at(2).ends_operand(),
            Not => self.speller.spelling.write(Not).chars().count() == 1,
            _ => false,
        };
        let is_format = matches!((previous, kind), (Name | Integer, Name | Number))
            && self.copied == self.tokens[self.at].span.start as usize
            && !self.speller.converts;
        let touches = after_prefix
            || is_format
            || matches!(kind, Comma | Semicolon | Colon | RightParen | RightBracket | Delimiter)
            || matches!(previous, LeftParen | LeftBracket | Delimiter | Colon)
            || matches!(kind, LeftParen | LeftBracket) && previous == Name;
        let cost = match (previous, kind) {
            _ if touches => None,
            (Comma, _) | (_, Else) => Some(0),
            (Then | Becomes, _) | (_, Step | Until | While | Equivalent | Implies | Or | And) => {
                Some(1)
            }
            (_, Plus | Minus) => Some(2),
            (
                _,
                Times | Divide | Div | Less | NotGreater | Equal | NotLess | Greater | NotEqual,
            ) => Some(3),
            _ => None,
        };
        let text = std::mem::take(&mut self.spelt[self.at]);
        self.page.symbol(text, !touches, cost.map(|cost| cost + 4 * self.brackets));
        match kind {
            LeftParen | LeftBracket => self.brackets += 1,
            RightParen | RightBracket => self.brackets = self.brackets.saturating_sub(1),
            _ => {}
        }
        self.copied = self.tokens[self.at].span.end as usize;
        self.at = (self.at + 1).min(self.tokens.len() - 1);
    }

    /// Writes tokens up to the end of the statement, or up to and with a `then` or `do` of its own.
    fn phrase(&mut self) {
        let mut conditionals = 0;
        loop {
            let kind = self.kind();
            match kind {
                Kind::Semicolon | Kind::End | Kind::Eop | Kind::Eof => return,
                Kind::Else if conditionals == 0 => return,
                Kind::Else => conditionals -= 1,
                Kind::If => conditionals += 1,
                _ => {}
            }
            self.token();
            if self.brackets == 0 && (kind == Kind::Do || kind == Kind::Then && conditionals == 0) {
                return;
            }
        }
    }

    /// A `;`, or the mark that closes a unit.
    fn separator(&mut self) {
        self.comments(0);
        if self.kind() == Kind::Eop {
            self.page.new_line(0);
        }
        self.token();
    }

    fn item(&mut self, level: usize) {
        if self.kind() != Kind::Code && !self.kind().starts_declaration() {
            return self.statement(level, level);
        }
        let is_procedure =
            self.tokens[self.at..].iter().take(2).any(|token| token.kind == Kind::Procedure);
        self.line(level);
        self.phrase();
        if is_procedure {
            self.token();
            while matches!(self.kind(), Kind::Value | Kind::Declarator)
                || self.kind().starts_specification()
            {
                self.line(level + 1);
                self.phrase();
                self.token();
            }
            self.comments(level + 1);
            self.statement(level + 1, level);
        }
    }

    /// A block goes at `block_level`, and any other statement at `level`.
    fn statement(&mut self, level: usize, block_level: usize) {
        self.comments(level);
        while self.tokens.get(self.at + 1).is_some_and(|next| next.kind == Kind::Colon) {
            self.line(level.saturating_sub(1));
            self.token();
            self.token();
            self.comments(level);
        }
        match self.kind() {
            Kind::Semicolon | Kind::End | Kind::Else | Kind::Eop | Kind::Eof => {}
            Kind::Begin => self.block(block_level),
            kind => {
                self.line(level);
                match kind {
                    Kind::If => self.conditional(level),
                    Kind::For | Kind::While => self.governed(level),
                    _ => self.phrase(),
                }
            }
        }
    }

    /// An if or for clause, and its statement.
    fn governed(&mut self, level: usize) {
        self.token();
        self.phrase();
        self.statement(level + 1, level);
    }

    fn conditional(&mut self, level: usize) {
        self.governed(level);
        while self.kind() == Kind::Else {
            self.line(level);
            self.token();
            if self.kind() != Kind::If {
                return self.statement(level + 1, level);
            }
            self.governed(level);
        }
    }

    fn block(&mut self, level: usize) {
        self.line(level);
        loop {
            // The `begin`, or a `;`.
            self.token();
            self.item(level + 1);
            if self.kind() != Kind::Semicolon {
                break;
            }
        }
        self.line(level);
        self.token();
        self.comments(level);
    }
}
