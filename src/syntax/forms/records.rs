//! Input and output by formats in Fortran's manner. Files, formats and lists become procedures.
//!
//! ```text
//! FILE OUT LINE (1, 15)          integer procedure LINE; LINE := 1
//! FORMAT F(I3)                   procedure F; useformat("I3")
//! LIST L(x, y + 1)               procedure L; begin transfer(x); put(y + 1) end
//! WRITE(LINE[DBL], F, L, z)      begin writing(LINE, 2); F; L; put(z); endlist end
//! READ(CARD, F, z)[DONE]         begin reading(CARD, true); F; get(z); endlist; if ended then goto DONE end
//! ```

use std::ops::Range;

use super::outline::{Declaration, Role};
use super::{Draft, Edits, Rewritten};
use crate::syntax::token::{Kind, Value};

/// The letters that start a phrase of a format.
const PHRASES: &str = "AEFILRX";

/// What a list's items are for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Read,
    Write,
    Either,
}

pub fn rewrite(draft: &Draft<'_>, edits: &mut Edits<'_>) -> Rewritten {
    let mut records =
        Records { draft, edits, is_format: vec![false; draft.tokens.len()], files: 0 };
    let declarations = draft.outline.declarations.iter();
    for declaration in declarations.filter(|it| draft.kind(it.tokens.start) == Kind::Declarator) {
        records.declaration(declaration)?;
    }
    for at in draft.statements().filter(|&at| draft.role(at).is_none()) {
        if draft.kind(at + 1) == Kind::LeftParen && (draft.is(at, "READ") || draft.is(at, "WRITE"))
        {
            records.statement(at)?;
        } else if draft.kind(at + 1) == Kind::LeftParen
            && (draft.is(at, "CLOSE") || draft.is(at, "LOCK"))
        {
            records.edits.remove(at..draft.outline.after(at + 1));
        }
    }
    // Outside a format, a string is a number, or the words of a parameter delimiter.
    for at in (0..draft.tokens.len()).filter(|&at| draft.kind(at) == Kind::Text) {
        if records.is_format[at] {
            continue;
        }
        if at > 0 && draft.kind(at - 1) == Kind::RightParen && draft.kind(at + 1) == Kind::LeftParen
        {
            records.edits.insert(at, ",");
            records.edits.remove(at - 1..at + 2);
        } else {
            records.edits.wrap(at..at + 1, "alphaword(", ")");
        }
    }
    Ok(())
}

/// `'print'(format) list` and `'read'(format) list`.
pub fn formatted_statements(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    let is_head =
        |&at: &usize| draft.kind(at) == Kind::Special && draft.kind(at + 1) == Kind::LeftParen;
    for head in draft.statements().filter(is_head) {
        let list = draft.outline.after(head + 1)..draft.outline.statement_end(draft.tokens, head);
        let (start, call) = match draft.is(head, "READ") {
            true => ("begin reading; useformat", "; get("),
            false => ("begin writing; useformat", "; put("),
        };
        edits.replace(head, start);
        edits.close(list.end, "; endlist end");
        if !list.is_empty() {
            edits.wrap(list, call, ")");
        }
    }
}

struct Records<'a, 'e> {
    draft: &'a Draft<'a>,
    edits: &'a mut Edits<'e>,
    /// The tokens that are no longer there.
    is_format: Vec<bool>,
    files: usize,
}

impl Records<'_, '_> {
    fn discard(&mut self, range: Range<usize>) {
        self.is_format[range.clone()].fill(true);
        self.edits.remove(range);
    }

    fn declaration(&mut self, declaration: &Declaration) -> Rewritten {
        let (draft, Range { start, end }) = (self.draft, declaration.tokens.clone());
        let is_file = draft.is(start, "FILE");
        let heading = if is_file { "integer procedure" } else { "procedure" };
        let has_direction = (draft.is(start + 1, "IN") || draft.is(start + 1, "OUT"))
            && draft.kind(start + 2) == Kind::Name;
        let first = start + 1 + usize::from(has_direction);
        self.discard(start..first);
        if declaration.is_specification {
            self.edits.insert(start, heading);
            return Ok(());
        }
        for item in draft.items(first..end).into_iter().filter(|item| !item.is_empty()) {
            let (name, open) = (draft.name(item.start).unwrap_or_default(), item.start + 1);
            self.edits.insert(item.start, heading);
            if is_file {
                self.files += 1;
                self.edits.close(open, &format!("; {name} := {}", self.files));
                self.discard(open..item.end);
            } else if !matches!(draft.kind(open), Kind::LeftParen | Kind::LeftBracket)
                || item.len() < 3
            {
                return draft.refuse(item.start, "a format or list without round brackets");
            } else if draft.is(start, "FORMAT") {
                self.edits.insert(open, ";");
                self.format(open..item.end)?;
            } else {
                self.edits.replace(open, "; begin");
                self.list(open + 1..item.end - 1, Direction::Either, 0)?;
                self.edits.replace(item.end - 1, "end");
            }
            if item.end < end {
                self.edits.replace(item.end, ";");
            }
        }
        Ok(())
    }

    /// Replaces the phrases in `range`, with the brackets around them, by a call.
    fn format(&mut self, range: Range<usize>) -> Rewritten {
        let draft = self.draft;
        let mut phrases = String::new();
        for (at, token) in draft.tokens.iter().enumerate().take(range.end).skip(range.start) {
            let spelt = token.spelt(draft.text);
            match &token.value {
                Value::Text(text) => {
                    let text = String::from_utf8_lossy(text).replace('\'', "''");
                    phrases += &format!("'{text}',");
                }
                Value::Integer(number) => phrases += &number.to_string(),
                // `(/` is not `[` here.
                _ if at == range.start || at + 1 == range.end => {
                    phrases.extend(spelt.chars().filter(|&c| c == '/'));
                }
                _ => {
                    let is_known = |c: char| PHRASES.contains(c) || "0123456789.,/() ".contains(c);
                    if let Some(c) = spelt.chars().find(|&c| !is_known(c)) {
                        return draft.refuse(at, format!("`{c}` in a format"));
                    }
                    phrases += spelt;
                }
            }
        }
        self.edits.insert(range.start, "useformat(");
        self.edits.insert_string(range.start, phrases.as_bytes());
        self.edits.insert(range.start, ")");
        self.discard(range);
        Ok(())
    }

    fn statement(&mut self, head: usize) -> Rewritten {
        let (draft, outline) = (self.draft, &self.draft.outline);
        let (close, end) = (outline.after(head + 1) - 1, outline.statement_end(draft.tokens, head));
        let Some(file) = draft.items(head + 2..close).into_iter().next() else { return Ok(()) };
        let reads = draft.is(head, "READ");
        let has_label = draft.kind(close + 1) == Kind::LeftBracket;
        self.edits.replace(head, if reads { "begin reading" } else { "begin writing" });
        self.edits.close(end, "end");

        let control = file.start + 1..file.end;
        let spacing = [("NO", "0"), ("DBL", "2"), ("PAGE", "-1")];
        let manner = match spacing.iter().find(|(word, _)| draft.is(control.start + 1, word)) {
            _ if reads && control.is_empty() => {
                if has_label {
                    "true"
                } else {
                    "false"
                }
            }
            _ if control.is_empty() => "1",
            Some((_, lines)) if !reads => lines,
            None if !reads && draft.kind(control.start + 1) == Kind::Integer => "-1",
            _ => return draft.refuse(head, "a file on tape or disk"),
        };
        self.discard(control);
        self.edits.close(file.end, &format!(", {manner})"));

        if file.end < close {
            let first = file.end + 1;
            self.edits.replace(file.end, ";");
            let after = match draft.kind(first) {
                Kind::Less => {
                    let last = (first..close).find(|&at| draft.kind(at) == Kind::Greater);
                    let after = last.map_or(close, |last| last + 1);
                    self.format(first..after)?;
                    after
                }
                Kind::Divide => {
                    self.edits.replace(first, "freefield");
                    first + 1
                }
                _ if draft.role(first) == Some(Role::Format) => first + 1,
                _ => return draft.refuse(head, "a record without a format"),
            };
            if after < close {
                self.edits.replace(after, ";");
                self.list(
                    after + 1..close,
                    if reads { Direction::Read } else { Direction::Write },
                    0,
                )?;
            }
        }
        self.edits.replace(close, "; endlist");
        if has_label {
            // The label after a colon is for a fault of parity, which does not happen.
            let last = outline.after(close + 1) - 1;
            let colon = (close..last).find(|&at| draft.kind(at) == Kind::Colon).unwrap_or(last);
            if colon > close + 2 {
                self.edits.insert(close + 1, "; if ended then goto");
            }
            self.edits.remove(close + 1..close + 2);
            self.edits.remove(colon..last + 1);
        }
        Ok(())
    }

    /// Makes statements of the items in `range`.
    fn list(&mut self, range: Range<usize>, direction: Direction, depth: usize) -> Rewritten {
        let draft = self.draft;
        if depth > crate::syntax::MAX_NESTING {
            return draft.refuse(range.start, "a list that is nested so deep");
        }
        let mut at = range.start;
        while at < range.end {
            // A for clause may hold commas of its own.
            while at < range.end && draft.kind(at) == Kind::For {
                at = (at..range.end)
                    .find(|&it| draft.kind(it) == Kind::Do)
                    .map_or(range.end, |it| it + 1);
            }
            let mut end = at;
            while end < range.end && draft.kind(end) != Kind::Comma {
                end = draft.outline.after(end);
            }
            let is_variable = draft.kind(at) == Kind::Name
                && (end == at + 1
                    || draft.kind(at + 1) == Kind::LeftBracket
                        && draft.outline.after(at + 1) == end);
            if draft.kind(at) == Kind::LeftBracket && end > at + 1 {
                self.edits.replace(at, "begin");
                self.list(at + 1..end - 1, direction, depth + 1)?;
                self.edits.replace(end - 1, "end");
            } else if draft.role(at) != Some(Role::List) {
                let call = match direction {
                    Direction::Read => "get(",
                    Direction::Either if is_variable => "transfer(",
                    _ => "put(",
                };
                self.edits.wrap(at..end, call, ")");
            }
            if end < range.end {
                self.edits.replace(end, ";");
            }
            at = end + 1;
        }
        Ok(())
    }
}
