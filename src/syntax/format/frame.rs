//! What `fmt` writes around a program: its first line, the note of its origin, its title and its data.

use crate::syntax::spelling::Ending;
use crate::syntax::systems::framing::{MASK, Title};
use crate::syntax::token::{Comment, Place};
use crate::syntax::{Parsed, Representation, script_line, spanned};

#[derive(Default)]
pub struct Frame<'a> {
    /// What is copied as it is, before and after the program.
    pub before: &'a str,
    pub after: &'a str,
    /// The origin to record, which keeps the program's library the same.
    pub origin: Option<Representation>,
    /// The representation to record, since nothing else would show it.
    pub spelling: Option<Representation>,
    /// The title, where it is to become a comment, and its end.
    pub title: Option<(String, usize)>,
    /// Those that are still to be written.
    pub comments: &'a [Comment],
}

impl<'a> Frame<'a> {
    pub fn of(source: &'a str, parsed: &'a Parsed, to: Representation) -> Self {
        let (reading, system) = (&parsed.reading, parsed.representation.spelling().system);
        let converts = to != parsed.representation;
        // Without the note, a file would be searched for a system's clues and forms again.
        let is_plain = to.spelling().system.is_some() && (converts || parsed.is_converted());
        let mut frame = Frame {
            before: script_line(source),
            origin: (parsed.origin != to || is_plain).then_some(parsed.origin),
            comments: &reading.lexed.comments,
            ..Frame::default()
        };
        let has_own_title = system.is_some_and(|it| !matches!(it.framing.title, Title::Plain));
        if let Some((title, rest)) = frame.comments.split_first()
            && title.place == Place::Title
        {
            let end = title.text.end as usize;
            if frame.origin.is_none() && has_own_title {
                frame.before = source[..end].trim_end();
            } else {
                let header = parsed.representation.spelling().header.unwrap_or_default();
                let words = &spanned(reading.text(source), title.text)[frame.before.len()..];
                let words = words.replacen(header, "", 1).replace(MASK, "");
                frame.title = Some((words.trim().trim_end_matches(['|', ';']).to_owned(), end));
            }
            frame.comments = rest;
        }
        if let Some((mark, _)) = reading.lexed.ending {
            let has_data = reading.data(source).is_some();
            let keeps_tail = !converts && (has_data || to.spelling().ending != Ending::Mark("|"));
            if keeps_tail {
                frame.after = &source[mark..];
            }
            if let Some((tail, rest)) = frame.comments.split_last()
                && tail.place == Place::Tail
                && (keeps_tail || has_data)
            {
                frame.comments = rest;
            }
        }
        frame
    }

    pub fn around(&self, body: &str) -> String {
        let break_before = !self.before.is_empty() && !self.before.ends_with('\n');
        let touches = self.after.starts_with(['.', ';', '\n']);
        let body = if touches { body.trim_end() } else { body };
        [self.before, if break_before { "\n" } else { "" }, body, self.after].concat()
    }
}
