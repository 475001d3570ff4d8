//! From text to tree. Any text gives a tree and diagnostics; the tree is whole only if there are no
//! errors, and is never higher than [`MAX_NESTING`].

pub mod ast;
mod lexer;
mod parser;
mod representation;
mod token;

pub use parser::MAX_NESTING;
pub use representation::Representation;
pub use token::Comment;

use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::{FileId, MAX_SOURCE_BYTES, Span};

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
    pub diagnostics: Vec<Diagnostic>,
    pub comments: Vec<Comment>,
}

/// Parses one file. At the limit of nesting this takes some tens of megabytes of stack.
pub fn parse(file: FileId, text: &str, options: &ParseOptions) -> Parsed {
    if text.len() > MAX_SOURCE_BYTES {
        let message = format!("this file is larger than {} MiB", MAX_SOURCE_BYTES >> 20);
        let error = Diagnostic::error(Code::Limit, Span { file, start: 0, end: 0 }, message);
        return Parsed { diagnostics: vec![error], ..Parsed::default() };
    }
    let representation = options.representation.unwrap_or_default();
    let lexed = lexer::lex(file, text, representation.spelling());
    let (unit, mut diagnostics) = parser::parse(text, &lexed.tokens, options.standard);
    diagnostics.extend(lexed.diagnostics);
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    Parsed { unit, representation, diagnostics, comments: lexed.comments }
}
