//! Notes as text: under their source lines, one to a line, or as JSON.

use super::Note;
use crate::diagnostics::Format;
use crate::source::Sources;

pub fn render(notes: &[Note], sources: &Sources, format: Format) -> String {
    let mut lines = Vec::new();
    let mut shown = None;
    for Note { span, topic, outcome, message, help } in notes {
        let place = sources.locate(*span);
        match format {
            Format::Short => {
                lines.push(format!("{}:{}:{}: {message}", place.file, place.line, place.column))
            }
            Format::Json => {
                let object = serde_json::json!({
                    "file": place.file, "line": place.line, "column": place.column,
                    "topic": topic, "outcome": outcome, "message": message, "help": help,
                });
                lines.push(object.to_string());
            }
            Format::Human => {
                if shown.is_none_or(|(file, _)| file != span.file) {
                    lines.push(format!("      ┌─ {}", place.file));
                }
                if shown.replace((span.file, place.line)) != Some((span.file, place.line)) {
                    lines.push(format!(
                        "      │\n{:5} │ {}",
                        place.line,
                        place.text.replace('\t', " ")
                    ));
                }
                let margin = format!("      │ {}", " ".repeat(place.column as usize - 1));
                lines.push(format!("{margin}└ {message}"));
                lines.extend(help.iter().map(|help| format!("{margin}  help: {help}")));
            }
        }
    }
    lines.into_iter().map(|line| line + "\n").collect()
}
