//! Notes as text: under their source lines, one to a line, or as JSON.

use serde_json::{Value, json};

use super::{Group, Note};
use crate::diagnostics::Format;
use crate::source::Sources;

pub fn render(notes: &[Note], sources: &Sources, format: Format) -> String {
    let lines: Vec<String> = match format {
        Format::Short => notes.iter().map(|note| short(note, sources)).collect(),
        Format::Json => notes.iter().map(|note| object(note, sources).to_string()).collect(),
        Format::Human => under_lines(notes, sources),
    };
    lines.into_iter().map(|line| line + "\n").collect()
}

/// `summary` says what the profile rests on.
pub fn render_groups(groups: &[Group], summary: &str, sources: &Sources, format: Format) -> String {
    let group = |Group { share, notes }: &Group| {
        let with_shares = |note| {
            let mut object = object(note, sources);
            (object["share"], object["total_share"]) = (share.own.into(), share.total.into());
            format!("{object}\n")
        };
        match format {
            Format::Json => notes.iter().map(with_shares).collect(),
            Format::Short => render(notes, sources, format),
            Format::Human => render(notes, sources, format) + "\n",
        }
    };
    let text: String = groups.iter().map(group).collect();
    if format == Format::Human { format!("{text}The profile has {summary}.\n") } else { text }
}

fn short(note: &Note, sources: &Sources) -> String {
    let place = sources.locate(note.span);
    format!("{}:{}:{}: {}", place.file, place.line, place.column, note.message)
}

fn object(note: &Note, sources: &Sources) -> Value {
    let Note { topic, outcome, message, help, .. } = note;
    let place = sources.locate(note.span);
    json!({
        "file": place.file, "line": place.line, "column": place.column,
        "topic": topic, "outcome": outcome, "message": message, "help": help,
        "by": if note.by_llvm { "llvm" } else { "algolc" },
    })
}

fn under_lines(notes: &[Note], sources: &Sources) -> Vec<String> {
    let mut lines = Vec::new();
    let mut shown = None;
    for Note { span, message, help, .. } in notes {
        let place = sources.locate(*span);
        if shown.is_none_or(|(file, _)| file != span.file) {
            lines.push(format!("      ┌─ {}", place.file));
        }
        if shown.replace((span.file, place.line)) != Some((span.file, place.line)) {
            lines.push(format!("      │\n{:5} │ {}", place.line, place.text.replace('\t', " ")));
        }
        let margin = format!("      │ {}", " ".repeat(place.column as usize - 1));
        lines.push(format!("{margin}└ {message}"));
        lines.extend(help.iter().map(|help| format!("{margin}  help: {help}")));
    }
    lines
}
