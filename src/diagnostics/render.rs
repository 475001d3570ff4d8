//! Writes diagnostics for people and for programs.

use std::io;

use codespan_reporting::diagnostic::{self as codespan, Label};
use codespan_reporting::term::{self, termcolor::WriteColor};
use serde_json::json;

use super::{Diagnostic, Severity};
use crate::source::{Sources, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    /// With the source lines.
    #[default]
    Human,
    /// One line each: `file:line:column: error[E0010]: message`.
    Short,
    /// One JSON object a line.
    Json,
}

/// A longer line is not quoted: a program on one line would be printed whole for each message.
const MAX_QUOTED_BYTES: usize = 2000;

pub fn render(
    out: &mut dyn WriteColor,
    sources: &Sources,
    diagnostics: &[Diagnostic],
    format: Format,
) -> io::Result<()> {
    for diagnostic in diagnostics {
        let display_style = match format {
            Format::Human if is_quotable(sources, diagnostic) => term::DisplayStyle::Rich,
            Format::Human => term::DisplayStyle::Medium,
            Format::Short => term::DisplayStyle::Short,
            Format::Json => {
                writeln!(out, "{}", to_json(sources, diagnostic))?;
                continue;
            }
        };
        let config = term::Config { display_style, ..term::Config::default() };
        term::emit_to_write_style(&mut &mut *out, &config, sources, &to_codespan(diagnostic))
            .map_err(|error| match error {
                codespan_reporting::files::Error::Io(error) => error,
                other => io::Error::other(other),
            })?;
    }
    Ok(())
}

fn is_quotable(sources: &Sources, diagnostic: &Diagnostic) -> bool {
    let spans = diagnostic.related.iter().map(|(span, _)| *span).chain([diagnostic.span]);
    let mut ends = spans.flat_map(|span| [span, Span { start: span.end, ..span }]);
    ends.all(|end| sources.locate(end).text.len() <= MAX_QUOTED_BYTES)
}

fn to_codespan(diagnostic: &Diagnostic) -> codespan::Diagnostic<crate::source::FileId> {
    let range = |span: Span| span.start as usize..span.end as usize;
    let primary = Label::primary(diagnostic.span.file, range(diagnostic.span))
        .with_message(&diagnostic.label);
    let related = diagnostic
        .related
        .iter()
        .map(|(span, text)| Label::secondary(span.file, range(*span)).with_message(text));
    codespan::Diagnostic {
        severity: match diagnostic.severity {
            Severity::Note => codespan::Severity::Note,
            Severity::Warning => codespan::Severity::Warning,
            Severity::Error => codespan::Severity::Error,
        },
        code: Some(diagnostic.code.to_string()),
        message: diagnostic.message.clone(),
        labels: std::iter::once(primary).chain(related).collect(),
        notes: diagnostic.help.iter().map(|help| format!("help: {help}")).collect(),
    }
}

fn to_json(sources: &Sources, diagnostic: &Diagnostic) -> serde_json::Value {
    let place = |span: Span, label: &str| {
        let (start, end) = (sources.locate(span), sources.locate(Span { start: span.end, ..span }));
        json!({
            "file": start.file,
            "line": start.line,
            "column": start.column,
            "end_line": end.line,
            "end_column": end.column,
            "label": label,
        })
    };
    let related: Vec<_> =
        diagnostic.related.iter().map(|(span, text)| place(*span, text)).collect();
    json!({
        "severity": match diagnostic.severity {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        },
        "code": diagnostic.code.to_string(),
        "message": diagnostic.message,
        "place": place(diagnostic.span, &diagnostic.label),
        "related": related,
        "help": diagnostic.help,
    })
}
