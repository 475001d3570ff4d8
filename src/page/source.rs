//! The user's files, as one run of lines that are numbered from 0.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::ir::Program;
use crate::profile::{LineId, Shares, line_of};
use crate::source::{FileId, Sources, Span};
use crate::syntax::{self, ParseOptions, TokenKind};

pub struct Files<'a> {
    sources: &'a Sources,
    /// The number of each one's first line.
    starts: BTreeMap<FileId, usize>,
}

impl<'a> Files<'a> {
    pub fn of(program: &Program, sources: &'a Sources) -> Self {
        let procs = program.procs.values().filter(|proc| !proc.in_prelude).map(|proc| proc.span);
        let sites = program.origins.sites.keys().map(|&site| program.sites[site].span);
        let files: BTreeSet<_> = procs.chain(sites).map(|span| span.file).collect();
        let mut next = 0;
        let start = |file| {
            let lines = 1 + sources.text(file).matches('\n').count();
            next += lines;
            (file, next - lines)
        };
        Files { sources, starts: files.into_iter().map(start).collect() }
    }

    pub fn title(&self) -> &'a str {
        self.starts.keys().next().map_or("", |&file| self.sources.name(file))
    }

    /// None in a prelude.
    pub fn line(&self, span: Span) -> Option<usize> {
        self.number(line_of(span, self.sources))
    }

    fn number(&self, (file, line): LineId) -> Option<usize> {
        Some(self.starts.get(&file)? + line as usize - 1)
    }

    pub fn json(&self, parsing: &ParseOptions) -> Value {
        let file = |&file: &FileId| {
            let text = self.sources.text(file);
            json!({"name": self.sources.name(file), "text": text, "styles": styles(file, text, parsing)})
        };
        self.starts.keys().map(file).collect()
    }

    pub fn shares(&self, shares: &Shares) -> Value {
        let lines = shares.lines.iter();
        lines
            .map(|(&line, it)| json!({"line": self.number(line), "own": it.own, "total": it.total}))
            .collect()
    }
}

/// A letter for each of the text's UTF-16 units. Only the lexer knows every representation.
fn styles(file: FileId, text: &str, parsing: &ParseOptions) -> String {
    let (mut styles, mut done) = (String::new(), 0);
    let mut paint = |end: usize, style: char| {
        let piece = text.get(done..end).unwrap_or_default();
        styles.extend(piece.encode_utf16().map(|_| style));
        done += piece.len();
    };
    for (kind, span) in syntax::parse(file, text, parsing).tokens() {
        let spelt = &text[span.start as usize..span.end as usize];
        let style = match kind {
            TokenKind::Name => '-',
            TokenKind::Integer | TokenKind::Number => 'n',
            TokenKind::Text => 's',
            TokenKind::Delimiter => 'c',
            _ if spelt.contains(char::is_alphabetic) => 'k',
            _ => '-',
        };
        paint(span.start as usize, 'c');
        paint(span.end as usize, style);
    }
    paint(text.len(), 'c');
    styles
}
