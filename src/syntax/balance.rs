//! Finds the `begin` or `end` that has no partner. Counting only shows that there is one, and the
//! parser notices far too late, so this goes by the indentation.

use super::token::{Kind, Token};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::Span;

/// How many suspects are weighed against each other.
const MAX_SUSPECTS: usize = 32;

/// Where a token stands.
#[derive(Clone, Copy)]
struct Position {
    /// The token that starts its line, labels aside.
    first: usize,
    /// The column of that token.
    indent: usize,
}

/// A change that would restore the balance. Each holds the index of a token.
#[derive(Clone, Copy, PartialEq)]
enum Repair {
    /// Put an `end` for `begin` before the token `before`.
    AddEnd {
        begin: usize,
        before: usize,
    },
    /// Put a `begin` for `end` on the line that `line` starts.
    AddBegin {
        line: usize,
        end: usize,
    },
    Remove(usize),
}

struct Layout<'a> {
    tokens: &'a [Token],
    positions: Vec<Position>,
}

pub fn check(text: &str, tokens: &[Token]) -> Option<Diagnostic> {
    let count = |kind| tokens.iter().filter(|token| token.kind == kind).count();
    let (begins, ends) = (count(Kind::Begin), count(Kind::End));
    if begins == ends {
        return None;
    }
    let layout = Layout { tokens, positions: positions(text, tokens) };
    let suspects = if begins > ends { layout.unclosed() } else { layout.unopened() };
    let best =
        suspects.into_iter().take(MAX_SUSPECTS).min_by_key(|&repair| layout.misfits(repair))?;
    Some(layout.describe(best))
}

fn positions(text: &str, tokens: &[Token]) -> Vec<Position> {
    let mut positions: Vec<Position> = Vec::with_capacity(tokens.len());
    let (mut line_start, mut previous_start) = (0, 0);
    for (index, token) in tokens.iter().enumerate() {
        let start = token.span.start as usize;
        let line_break = text[previous_start..start].rfind('\n');
        line_start = line_break.map_or(line_start, |at| previous_start + at + 1);
        previous_start = start;
        let after_label = index >= 2
            && tokens[index - 1].kind == Kind::Colon
            && positions[index - 1].first == index - 2;
        positions.push(match positions.last() {
            Some(&last) if line_break.is_none() && !after_label => last,
            _ => {
                let advance =
                    |column: usize, c| if c == '\t' { column / 8 * 8 + 8 } else { column + 1 };
                Position {
                    first: index,
                    indent: text[line_start..start].chars().take(256).fold(0, advance),
                }
            }
        });
    }
    positions
}

impl Layout<'_> {
    fn indent(&self, index: usize) -> usize {
        self.positions[index].indent
    }

    /// Whether the token starts a line whose indentation says something.
    fn starts_line(&self, index: usize) -> bool {
        let is_label = self.tokens.get(index + 1).is_some_and(|next| next.kind == Kind::Colon);
        self.positions[index].first == index && !is_label && self.tokens[index].kind != Kind::Eof
    }

    /// The suspects when there are too many `begin`s.
    fn unclosed(&self) -> Vec<Repair> {
        let mut suspects = Vec::new();
        // Each `begin`, and whether its first line is indented.
        let mut open: Vec<(usize, Option<bool>)> = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            if self.starts_line(index)
                && let Some((begin, indented)) = open.last_mut()
            {
                let (begin, here, there) = (*begin, self.indent(index), self.indent(*begin));
                let indented = *indented.get_or_insert(here > there);
                if here < there || here == there && indented && token.kind != Kind::End {
                    open.pop();
                    let add = Repair::AddEnd { begin, before: index };
                    suspects.push(if indented { add } else { Repair::Remove(begin) });
                }
            }
            match token.kind {
                Kind::Begin => open.push((index, None)),
                Kind::End => drop(open.pop()),
                _ => {}
            }
        }
        let before = self.tokens.len() - 1;
        suspects.extend(open.last().map(|&(begin, _)| Repair::AddEnd { begin, before }));
        suspects
    }

    /// The suspects when there are too many `end`s.
    fn unopened(&self) -> Vec<Repair> {
        let mut suspects = Vec::new();
        let mut open = Vec::new();
        let mut pairs = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            if token.kind == Kind::Begin {
                open.push(index);
            } else if token.kind == Kind::End && suspects.len() < MAX_SUSPECTS {
                match open.last() {
                    Some(&begin) if self.indent(begin) >= self.indent(index) => {
                        pairs.push((begin, index));
                        open.pop();
                    }
                    _ => suspects.push(self.partnerless(index, &pairs)),
                }
            }
        }
        suspects
    }

    /// Why `end` is indented further than the `begin` that it would close.
    fn partnerless(&self, end: usize, pairs: &[(usize, usize)]) -> Repair {
        let mut lines = (0..end).rev().filter(|&index| self.starts_line(index)).peekable();
        let has_body = lines.peek().is_some_and(|&line| self.indent(line) > self.indent(end));
        if !self.starts_line(end) || !has_body {
            return Repair::Remove(end);
        }
        let line = lines.find(|&line| self.indent(line) <= self.indent(end)).unwrap_or(0);
        match pairs.iter().rfind(|pair| self.positions[pair.0].first == line) {
            Some(&(_, early)) => Repair::Remove(early),
            None => Repair::AddBegin { line, end },
        }
    }

    /// How many `end`s are not under their `begin` after `repair`.
    fn misfits(&self, repair: Repair) -> usize {
        let mut open = Vec::new();
        let mut misfits = 0;
        for (index, token) in self.tokens.iter().enumerate() {
            match repair {
                Repair::Remove(removed) if removed == index => continue,
                Repair::AddEnd { before, .. } if before == index => drop(open.pop()),
                Repair::AddBegin { line, .. } if line == index => open.push(index),
                _ => {}
            }
            if token.kind == Kind::Begin {
                open.push(index);
            } else if token.kind == Kind::End {
                let fits =
                    |begin| !self.starts_line(index) || self.indent(begin) == self.indent(index);
                misfits += usize::from(!open.pop().is_some_and(fits));
            }
        }
        misfits
    }

    fn describe(&self, repair: Repair) -> Diagnostic {
        let span = |index: usize| self.tokens[index].span;
        let after = |index: usize| Span { start: span(index).end, ..span(index) };
        let error = |span, message| Diagnostic::error(Code::Unbalanced, span, message);
        match repair {
            Repair::AddEnd { begin, before } => error(after(before - 1), "an `end` is missing")
                .label("by the indentation, it belongs here")
                .related(span(begin), "this `begin` is never closed"),
            Repair::AddBegin { line, end } => {
                let last = (line..end).rfind(|&index| self.positions[index].first == line);
                error(after(last.unwrap_or(line)), "a `begin` is missing")
                    .label("by the indentation, it belongs about here")
                    .related(span(end), "this `end` closes nothing")
            }
            Repair::Remove(index) if self.tokens[index].kind == Kind::Begin => {
                error(span(index), "this `begin` has no `end`")
            }
            Repair::Remove(index) => error(span(index), "this `end` has no `begin`"),
        }
    }
}
