//! The comment conventions (2.3).

use super::{Lexer, words};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::token::{Comment, Kind};

impl Lexer<'_> {
    /// Skips the comment whose keyword ends at `start`.
    pub(super) fn comment(&mut self, start: usize) {
        let keyword = self.span(self.at, start);
        let Some(length) = self.text[start..].find(';') else {
            let error =
                Diagnostic::error(Code::BadComment, keyword, "this comment has no `;` to end it");
            return self.invalid(error, self.text.len());
        };
        if !matches!(self.previous(), None | Some(Kind::Semicolon | Kind::Begin)) {
            self.out.diagnostics.push(Diagnostic::error(
                Code::BadComment,
                keyword,
                "a comment may only follow `;` or `begin`",
            ));
        }
        self.out
            .comments
            .push(Comment { text: self.span(start, start + length), after_end: false });
        self.at = start + length + 1;
    }

    /// Skips the text after an `end`.
    pub(super) fn end_comment(&mut self) {
        let start = self.at;
        while let Some(c) = self.char_at(self.at) {
            if c == ';' || matches!(self.keyword_at(self.at), Some((Kind::End | Kind::Else, _))) {
                break;
            }
            self.at = self.skip_while(self.at, words::continues_name).max(self.at + c.len_utf8());
        }
        if self.skip_blanks(start) < self.at {
            self.out.comments.push(Comment { text: self.span(start, self.at), after_end: true });
        }
    }
}
