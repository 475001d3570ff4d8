//! Finds where the program in a file starts, and from its first keyword how it is written.

use super::Representation;
use super::lexer::{Lexer, continues_name, is_blank};
use super::spelling::Spelling;
use super::token::Kind;
use crate::source::FileId;

/// How far into a file the first keyword is looked for.
const MAX_TITLE_BYTES: usize = 16 << 10;

/// The best of the `candidates` that find the earliest keyword, and where the program then starts.
/// What comes before that is a title.
pub fn detect(text: &str, candidates: &[Representation]) -> Option<(Representation, usize)> {
    let head = &text[..text.floor_char_boundary(MAX_TITLE_BYTES)];
    let candidates: Vec<_> = candidates
        .iter()
        .map(|&candidate| (candidate, Lexer::new(FileId::default(), head, candidate.spelling())))
        .collect();

    let starts_word =
        |&at: &usize| !head[..at].ends_with(continues_name) && !head[at..].starts_with(is_blank);
    let starts_line = |&at: &usize| {
        let before = head[..at].trim_end_matches(|c| is_blank(c) && c != '\n');
        before.is_empty() || before.ends_with(['\n', ':', '|'])
    };
    let first = super::script_line(text).len();
    let words =
        || head.char_indices().map(|(at, _)| at).filter(|&at| at >= first).filter(starts_word);
    let search = |at: usize, test: fn(&Lexer, usize) -> bool| {
        let found = candidates.iter().filter(|(_, lexer)| test(lexer, at));
        // Of equals, `min_by_key` takes the first.
        let best = found.min_by_key(|(candidate, _)| -evidence(candidate.spelling(), text, at))?;
        Some((best.0, first + program_start(&text[first..], at - first)))
    };
    // A title may mention keywords, so those at the start of a line go first.
    (words().filter(starts_line).find_map(|at| search(at, opens_file)))
        .or_else(|| words().find_map(|at| search(at, begins)))
}

fn begins(lexer: &Lexer, at: usize) -> bool {
    matches!(lexer.keyword_at(at), Some((Kind::Begin, _)))
}

fn opens_file(lexer: &Lexer, at: usize) -> bool {
    match lexer.keyword_at(at) {
        Some((Kind::Begin | Kind::Comment | Kind::Code, _)) => true,
        Some((Kind::Procedure, end)) => lexer.heading_follows(end),
        Some((kind, end)) if kind.is_type() => {
            matches!(lexer.keyword_at(lexer.skip_blanks(end)), Some((Kind::Procedure, _)))
        }
        _ => false,
    }
}

/// Tells apart spellings that have the same keywords: 1 for, -1 against, 0 if nothing is known.
fn evidence(spelling: &Spelling, text: &str, keyword: usize) -> i32 {
    let header = spelling.header.map(|header| text[..keyword].contains(header));
    let semicolon =
        spelling.semicolon.map(|own| text.matches(own).count() > text.matches(';').count());
    let mixture = spelling.second_marking.map(|_| text.contains(&spelling.write(Kind::Begin)));
    header.or(semicolon).or(mixture).map_or(0, |found| if found { 1 } else { -1 })
}

/// Goes back from the first keyword over the program's labels, and over all if the rest is no title.
fn program_start(text: &str, keyword: usize) -> usize {
    let mut start = keyword;
    loop {
        let before = text[..start].trim_end_matches(is_blank);
        let Some(label) = before.strip_suffix(':').or(before.strip_suffix("..")) else { break };
        let rest = label.trim_end_matches(|c| continues_name(c) || is_blank(c) && c != '\n');
        if rest.len() == label.len() || !(rest.is_empty() || rest.ends_with(['\n', ':', '.'])) {
            break;
        }
        start = rest.len();
    }
    // Never drop what looks like the remains of a program that has lost its `begin`.
    let title = text[..start].trim_end_matches(is_blank);
    let is_title = title.ends_with('|') || !(title.contains(';') || title.contains(":="));
    if is_title { start } else { 0 }
}
