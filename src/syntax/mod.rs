//! From text to tree. Any text gives a tree and diagnostics; the tree is whole only if there are no
//! errors, and is never higher than [`MAX_NESTING`].

pub mod ast;
mod balance;
mod conformance;
mod detect;
mod format;
mod forms;
mod lexer;
mod parser;
mod reading;
mod recognize;
mod representation;
mod spelling;
mod systems;
mod token;
mod triage;

pub use format::format;
pub use parser::MAX_NESTING;
pub use representation::Representation;
pub use systems::clues::Evidence;
pub use token::Kind as TokenKind;

use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::{FileId, MAX_SOURCE_BYTES, Span};
use reading::Reading;
use token::{Kind, Token};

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
    /// What shows the system, where the first keyword does not.
    pub evidence: Vec<Evidence>,
    pub diagnostics: Vec<Diagnostic>,
    reading: Reading,
    /// The tokens as plain ALGOL, where they are not that already.
    plain: Option<Vec<Token>>,
}

impl Parsed {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn tokens(&self) -> impl Iterator<Item = (TokenKind, Span)> {
        self.reading.lexed.tokens.iter().map(|token| (token.kind, token.span))
    }

    /// Whether `fmt` has converted the file, and recorded its origin.
    pub fn is_converted(&self) -> bool {
        self.reading.noted_origin.is_some()
    }

    /// The first `begin`, or else the first word of a declaration.
    pub fn first_keyword(&self) -> Option<Span> {
        let mut tokens = self.reading.lexed.tokens.iter();
        tokens.find(|it| it.kind == Kind::Begin || it.kind.starts_declaration()).map(|it| it.span)
    }

    /// The first error that another representation might not have.
    fn syntax_error(&self) -> Option<usize> {
        let is_syntax = |it: &Diagnostic| !matches!(it.code, Code::Extension | Code::Limit);
        self.diagnostics.iter().position(|it| it.is_error() && is_syntax(it))
    }

    /// Where the tokens are.
    pub fn symbols(&self) -> impl Iterator<Item = Span> {
        self.reading
            .lexed
            .tokens
            .iter()
            .map(|token| token.span)
            .filter(|span| span.start < span.end)
    }
}

/// The words of the comment in which `fmt` records a program's origin.
const ORIGIN_NOTE: &str = "converted by algolc from";

/// Those of the comment in which it records a representation that would not be detected.
const SPELLING_NOTE: &str = "spelt by algolc as";

/// Parses one file. At the limit of nesting this takes some tens of megabytes of stack.
pub fn parse(file: FileId, text: &str, options: &ParseOptions) -> Parsed {
    if text.len() > MAX_SOURCE_BYTES {
        let message = format!("this file is larger than {} MiB", MAX_SOURCE_BYTES >> 20);
        let error = Diagnostic::error(Code::Limit, Span { file, start: 0, end: 0 }, message);
        return Parsed { diagnostics: vec![error], ..Parsed::default() };
    }
    let given = options.representation;
    let candidates = if given.is_some() { given.as_slice() } else { Representation::BY_KEYWORD };
    let detected = detect::detect(text, candidates).map(|(representation, _)| representation);
    let representation = detected.or(given).unwrap_or_default();
    let first = Reading::new(file, text, representation);
    let evidence = first.evidence(text, representation).all();
    let mut parsed = first.parse(text, evidence, options.standard);
    if given.is_none() {
        parsed = recognize::spelling(text, parsed, options.standard);
        explain_guess(file, text, detected.is_some(), &mut parsed);
    }
    recognize::origin(text, &mut parsed);
    parsed
}

/// The representation that `comment` names, if it is the `note`.
fn noted(note: &str, comment: &str) -> Option<Representation> {
    Representation::from_name(comment.trim().strip_prefix(note)?.trim())
}

/// Adds to the first error what was detected, if a wrong guess could be its cause.
fn explain_guess(file: FileId, text: &str, detected: bool, parsed: &mut Parsed) {
    let Some(error) = parsed.syntax_error() else { return };
    let error = &mut parsed.diagnostics[error];
    if error.code == Code::Unsupported {
        return;
    }
    let fits = |&&other: &&Representation| {
        other != parsed.representation
            && detect::detect(text, &[other]).is_some_and(|(_, start)| {
                // Another spelling could pass the whole program off as a title.
                parsed.reading.lexed.tokens[0].span.start as usize >= start
                    && !Reading::new(file, text, other)
                        .parse(text, Vec::new(), Standard::Extended)
                        .has_errors()
            })
    };
    let read_as =
        format!("the file was read in the `{}` representation", parsed.representation.name());
    if let Some(other) = Representation::BY_KEYWORD.iter().find(fits) {
        error
            .help
            .push(format!("{read_as}; with `--repr={}` it has no syntax errors", other.name()));
    } else if !detected
        || !parsed.evidence.is_empty()
        || matches!(error.code, Code::StrayCharacter | Code::UnknownKeyword)
    {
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
