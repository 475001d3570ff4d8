//! The comment conventions (2.3), and the trap that lies in them.

use super::{Lexer, is_blank};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::token::{Comment, Kind, Place};

impl Lexer<'_> {
    pub(super) fn comment_may_follow(&self) -> bool {
        matches!(self.previous(), None | Some(Kind::Semicolon | Kind::Begin | Kind::Eop))
    }

    pub(super) fn skip_comment(&mut self, start: usize, end: usize, place: Place) {
        if place == Place::Marked || self.skip_blanks(start) < end {
            self.out.comments.push(Comment { text: self.span(start, end), place });
        }
        self.at = end;
    }

    /// The place of what closes the aside that opens at `at`.
    pub(super) fn aside_end(&self, at: usize) -> Option<usize> {
        let (open, close) = self.spelling.aside?;
        (self.char_at(at)? == open).then(|| self.skip_while(at, |c| c != close))
    }

    /// The end of the semicolon at `at`.
    fn semicolon_at(&self, at: usize) -> Option<usize> {
        let rest = &self.text.as_bytes()[at..];
        let mut spellings = std::iter::once(";").chain(self.spelling.semicolon);
        spellings.find(|spelt| rest.starts_with(spelt.as_bytes())).map(|spelt| at + spelt.len())
    }

    /// Skips the comment whose keyword ends at `start`.
    pub(super) fn comment(&mut self, start: usize) {
        let keyword = self.span(self.at, start);
        let complaint = |message| Diagnostic::error(Code::BadComment, keyword, message);
        let close = (start..self.text.len()).find_map(|at| Some((at, self.semicolon_at(at)?)));
        let Some((end, after)) = close else {
            return self.invalid(complaint("this comment has no `;` to end it"), self.text.len());
        };
        if self.previous() == Some(Kind::Colon) && self.open_brackets == 0 {
            self.extension(start, "a comment after a label", "2.3");
        } else if !self.comment_may_follow() && self.spelling.comments_anywhere {
            self.extension(start, "a comment within a statement", "2.3");
        } else if !self.comment_may_follow() {
            let error = complaint("a comment may only follow `;` or `begin`");
            // Its semicolon then ends the statement that lacks one.
            return self.invalid(error, end);
        }
        self.skip_comment(start, end, Place::Marked);
        self.at = after;
    }

    /// Skips the text after an `end`, and warns if it looks like a statement or declaration.
    pub(super) fn end_comment(&mut self) {
        let start = self.at;
        let mut at = start;
        // Where the first line after the `end` starts, and whether it is an admitted comment.
        let (mut next_line, mut admitted) = (None, false);
        let (mut active, mut structural) = (false, false);
        while let Some(c) = self.char_at(at) {
            let keyword = self.keyword_at(at);
            if self.semicolon_at(at).is_some() || self.ending_at(at).is_some() {
                break;
            }
            if let Some(end) = self.aside_end(at) {
                at = end;
                continue;
            }
            match keyword.or_else(|| self.symbol_at(at)).map(|found| found.0) {
                Some(Kind::End | Kind::Else | Kind::Eop) => break,
                Some(Kind::Comment) => admitted = true,
                _ if admitted => {}
                Some(Kind::Becomes) => active = true,
                Some(Kind::Begin) => structural = true,
                _ if next_line.is_none() => {}
                Some(Kind::LeftParen | Kind::Goto | Kind::Then) => active = true,
                Some(kind) if kind.starts_declaration() => structural |= next_line == Some(at),
                _ => {}
            }
            if c == '\n' && next_line.is_none() {
                next_line = Some(self.skip_blanks(at));
            }
            at = keyword.map_or_else(|| self.word_end(at).max(at + c.len_utf8()), |found| found.1);
        }
        let after_program = self.open_blocks == 0 && self.semicolon_at(at).is_none();
        if (active || structural) && !after_program {
            self.swallowed(start, at, next_line, structural);
        }
        self.skip_comment(start, at, Place::AfterEnd);
    }

    fn swallowed(&mut self, start: usize, end: usize, next_line: Option<usize>, structural: bool) {
        let Some(span) = self.out.tokens.last().map(|token| token.span) else { return };
        let end = self.text[..end].trim_end_matches(is_blank).len();
        let start = next_line.filter(|&at| at < end).unwrap_or_else(|| self.skip_blanks(start));
        self.out.diagnostics.push(
            Diagnostic::warning(
                Code::SwallowedStatement,
                span,
                "a `;` seems to be missing after this `end`",
            )
            .related(self.span(start, end), "so this is read as a comment")
            .help("all text from `end` to the next `;`, `end` or `else` is ignored"),
        );
        if structural {
            self.out.swallowed.push(span);
        }
    }
}
