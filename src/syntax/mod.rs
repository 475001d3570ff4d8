//! From text to tree. Any text gives a tree and diagnostics; the tree is whole only if there are no
//! errors, and is never higher than [`MAX_NESTING`].

pub mod ast;
mod balance;
mod conformance;
mod detect;
mod format;
mod lexer;
mod parser;
mod representation;
mod token;
mod triage;

pub use format::format;
pub use parser::MAX_NESTING;
pub use representation::Representation;
pub use token::Kind as TokenKind;

use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::{FileId, MAX_SOURCE_BYTES, Span};
use lexer::Lexed;
use token::Place;

#[derive(Clone, Copy, Debug, Default)]
pub struct ParseOptions {
    pub standard: Standard,
    /// Detected, if not given.
    pub representation: Option<Representation>,
}

#[derive(Debug, Default)]
pub struct Parsed {
    pub unit: ast::Unit,
    pub representation: Representation,
    /// The representation that says which system the program is for, and so which library it
    /// expects: its own, unless `fmt` has converted it from another. A `#lang` line gives `Racket`.
    pub origin: Representation,
    pub diagnostics: Vec<Diagnostic>,
    lexed: Lexed,
}

impl Parsed {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn tokens(&self) -> impl Iterator<Item = (TokenKind, Span)> {
        self.lexed.tokens.iter().map(|token| (token.kind, token.span))
    }

    /// Where the tokens are.
    pub fn symbols(&self) -> impl Iterator<Item = Span> {
        self.lexed.tokens.iter().map(|token| token.span).filter(|span| span.start < span.end)
    }
}

/// The words of the comment in which `fmt` records a program's origin.
const ORIGIN_NOTE: &str = "converted by algolc from";

/// Parses one file. At the limit of nesting this takes some tens of megabytes of stack.
pub fn parse(file: FileId, text: &str, options: &ParseOptions) -> Parsed {
    if text.len() > MAX_SOURCE_BYTES {
        let message = format!("this file is larger than {} MiB", MAX_SOURCE_BYTES >> 20);
        let error = Diagnostic::error(Code::Limit, Span { file, start: 0, end: 0 }, message);
        return Parsed { diagnostics: vec![error], ..Parsed::default() };
    }
    let given = options.representation;
    let detected =
        detect::detect(text, if given.is_some() { given.as_slice() } else { Representation::ALL });
    let (representation, start) =
        detected.unwrap_or((given.unwrap_or_default(), script_line(text).len()));
    let mut parsed = parse_as(file, text, start, representation, options.standard);
    if given.is_none() {
        explain_guess(file, text, detected.is_some(), &mut parsed);
    }
    parsed
}

fn parse_as(
    file: FileId,
    text: &str,
    start: usize,
    representation: Representation,
    standard: Standard,
) -> Parsed {
    let lexed = lexer::lex(file, text, start, representation.spelling());
    let tree = parser::parse(text, &lexed.tokens, representation.spelling());
    let mut diagnostics = triage::triage(text, &lexed, tree.errors);
    let extensions = lexed.extensions.iter().chain(&tree.extensions);
    diagnostics.extend(extensions.filter_map(|extension| extension.refusal(standard)));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    let first = lexed.comments.iter().find(|comment| comment.place == Place::Marked);
    let origin = first
        .and_then(|comment| noted_origin(spanned(text, comment.text)))
        .unwrap_or(representation);
    Parsed { unit: tree.unit, representation, origin, diagnostics, lexed }
}

fn noted_origin(comment: &str) -> Option<Representation> {
    Representation::from_name(comment.trim().strip_prefix(ORIGIN_NOTE)?.trim())
}

/// Adds to the first error what was detected, if a wrong guess could be its cause.
fn explain_guess(file: FileId, text: &str, detected: bool, parsed: &mut Parsed) {
    let is_syntax_error =
        |it: &&mut Diagnostic| it.is_error() && !matches!(it.code, Code::Extension | Code::Limit);
    let Some(error) = parsed.diagnostics.iter_mut().find(is_syntax_error) else { return };
    let fits = |&&other: &&Representation| {
        other != parsed.representation
            && detect::detect(text, &[other]).is_some_and(|(_, start)| {
                // Another spelling could pass the whole program off as a title.
                parsed.lexed.tokens[0].span.start as usize >= start
                    && !parse_as(file, text, start, other, Standard::Extended).has_errors()
            })
    };
    let read_as =
        format!("the file was read in the `{}` representation", parsed.representation.name());
    if let Some(other) = Representation::ALL.iter().find(fits) {
        error
            .help
            .push(format!("{read_as}; with `--repr={}` it has no syntax errors", other.name()));
    } else if !detected || matches!(error.code, Code::StrayCharacter | Code::UnknownKeyword) {
        error.help.push(format!("{read_as}; `--repr` chooses another"));
    }
}

/// The `#!` line by which a file runs as a script, with its line end; or nothing.
fn script_line(text: &str) -> &str {
    text.split_inclusive('\n').next().filter(|line| line.starts_with("#!")).unwrap_or_default()
}

fn spanned(text: &str, span: Span) -> &str {
    &text[span.start as usize..span.end as usize]
}

/// As much of `text` as a message should quote.
fn excerpt(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    let mut shown: String = line.chars().take(40).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    shown
}
