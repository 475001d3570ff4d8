//! The end of a program that other text follows: data, notes or the rest of a job.

use super::{Lexer, continues_name};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::spelling::Ending;
use crate::syntax::token::{Kind, Place};

impl Lexer<'_> {
    /// The end of the mark at `at`, if the program ends there.
    pub(super) fn ending_at(&self, at: usize) -> Option<usize> {
        let previous = self.previous().filter(|_| self.open_blocks == 0)?;
        let rest = &self.text[at..];
        match self.spelling.ending {
            Ending::Mark(mark) if matches!(previous, Kind::End | Kind::Semicolon | Kind::Eop) => {
                let after = rest.strip_prefix(mark)?;
                let goes_on = mark.ends_with(continues_name) && after.starts_with(continues_name);
                (!goes_on).then_some(at + mark.len())
            }
            Ending::LastEnd if previous == Kind::End && !self.declares_outside => {
                rest.starts_with([';', '\n']).then_some(at + 1)
            }
            _ => None,
        }
    }

    /// Passes over the rest of the text, if the program ends here.
    pub(super) fn end_text(&mut self) -> bool {
        let Some(rest) = self.ending_at(self.at) else { return false };
        self.out.ending = Some((self.at, rest));
        if self.spelling.ending == Ending::LastEnd {
            self.warn_of_more_program(rest);
        }
        let mark = &self.text[self.at..rest];
        let notes = self.text[rest..].trim_start_matches(|c| mark == "|" && c == '|');
        self.skip_comment(self.text.len() - notes.len(), self.text.len(), Place::Tail);
        true
    }

    /// Where no mark ends a program, one `end` too many would cut it short unseen.
    fn warn_of_more_program(&mut self, rest: usize) {
        let starts_word = |&at: &usize| !self.text[..at].ends_with(continues_name);
        let places = self.text[rest..].char_indices().map(|(offset, _)| rest + offset);
        let end = places.filter(starts_word).find_map(|at| match self.keyword_at(at)? {
            (Kind::End, end) => Some(self.span(at, end)),
            _ => None,
        });
        let (Some(end), Some(last)) = (end, self.out.tokens.last()) else { return };
        let warning = Diagnostic::warning(Code::Unbalanced, last.span, "the program ends here");
        self.out.diagnostics.push(warning.related(end, "so this is read as data"));
    }
}
