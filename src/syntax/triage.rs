//! Makes one mistake give one message: keeps the complaints of the lexer and the parser that are
//! not mere effects of another.

use super::lexer::Lexed;
use super::token::{Kind, Token, Value};
use super::{balance, spanned};
use crate::diagnostics::{Code, Diagnostic, Severity};
use crate::source::Span;

/// More syntax errors than this in one file help nobody.
pub const MAX_ERRORS: usize = 50;

pub const JOINED_LINES: &str =
    "blanks and line breaks mean nothing, so this name goes on in the next line";

/// Merges the parser's `errors` with the lexer's complaints, in the order of the text.
pub fn triage(text: &str, lexed: &Lexed, errors: Vec<Diagnostic>) -> Vec<Diagnostic> {
    if let Some(refusal) = &lexed.machine_code {
        return vec![refusal.clone()];
    }
    let mut all = lexed.diagnostics.clone();
    all.extend(errors);
    all.sort_by_key(|diagnostic| diagnostic.span.start);
    let Some(first) = all.iter().find(|diagnostic| diagnostic.is_error()) else {
        all.extend(
            lexed.tokens.iter().filter_map(|token| joined_statements(text, token)).take(MAX_ERRORS),
        );
        return all;
    };
    let (first, first_code) = (first.span, first.code);

    // Once text has been taken for the wrong kind of thing, or blocks are paired wrongly, nothing
    // that the parser says of the rest can be trusted.
    if let Some(&end) = lexed.swallowed.iter().rfind(|end| end.start < first.start) {
        all.retain(|diagnostic| {
            diagnostic.span.start < end.start
                || diagnostic.code == Code::SwallowedStatement && diagnostic.span == end
        });
        if let Some(warning) = all.last_mut() {
            warning.severity = Severity::Error;
        }
    } else if let Some(error) = runaway_string(text, lexed, first) {
        all.retain(|diagnostic| diagnostic.span.start < error.span.start);
        all.push(error);
    } else if first_code != Code::Limit
        && let Some(error) = balance::check(text, &lexed.tokens)
    {
        let line_end = line_end(text, error.span);
        all.retain(|diagnostic| {
            diagnostic.span.start <= line_end && diagnostic.code != Code::Unbalanced
        });
        // A misspelt keyword or a broken string may have hidden the partner.
        let hidden = lexed.tokens.iter().any(|token| token.kind == Kind::Invalid);
        if hidden {
            all.extend(
                lexed
                    .diagnostics
                    .iter()
                    .find(|it| it.is_error() && it.span.start > line_end)
                    .cloned(),
            );
        }
        all.retain(|it| it.span.start < error.span.start || it.code != Code::LateDeclaration);
        if !all.iter().any(Diagnostic::is_error) {
            all.push(error);
        }
    }

    let (mut quiet_until, mut count) = (None, 0);
    all.retain(|diagnostic| {
        let keep = count < MAX_ERRORS && Some(diagnostic.span.start) > quiet_until;
        if keep && diagnostic.is_error() {
            quiet_until = Some(line_end(text, diagnostic.span));
            count += 1;
        }
        keep
    });
    all
}

fn line_end(text: &str, span: Span) -> u32 {
    let rest = &text[span.start as usize..];
    span.start + rest.find('\n').unwrap_or(rest.len()) as u32
}

/// Blames a string that takes in a line break and a `;`, if the first error comes right after it.
fn runaway_string(text: &str, lexed: &Lexed, error: Span) -> Option<Diagnostic> {
    let before = lexed.tokens.partition_point(|token| token.span.start < error.start);
    let string = &lexed.tokens[before.checked_sub(1)?];
    let Value::Text(bytes) = &string.value else { return None };
    let end = line_end(text, string.span);
    (end < string.span.end && bytes.contains(&b';')).then(|| {
        Diagnostic::error(
            Code::BadString,
            Span { end, ..string.span },
            "this string seems to lack its closing quote",
        )
        .related(error, "it is read as ending just before this")
    })
}

/// Where a name that spans lines leaves its first. A missing `;` makes such names.
pub fn line_break_in_name(text: &str, token: &Token) -> Option<Span> {
    let spelt = (token.kind == Kind::Name).then(|| spanned(text, token.span))?;
    let first = &spelt[..spelt.bytes().position(|byte| byte == b'\n')?];
    let end = token.span.start + first.trim_end().len() as u32;
    Some(Span { start: end, end, ..token.span })
}

/// Warns of a name that goes on in a line which is not indented as a continuation.
fn joined_statements(text: &str, token: &Token) -> Option<Diagnostic> {
    let span = line_break_in_name(text, token)?;
    let indent = |at: u32| {
        let line = text[..at as usize].rsplit('\n').next()?;
        line.find(|c: char| !c.is_whitespace())
    };
    (indent(token.span.end) <= indent(span.start)).then(|| {
        Diagnostic::warning(Code::MissingSemicolon, span, "a `;` seems to be missing here")
            .help(JOINED_LINES)
    })
}
