//! What surrounds a program on its tape or cards: titles, job control, sequence numbers and data.

use std::ops::Range;

use crate::source::FileId;
use crate::syntax::lexer::{Lexer, continues_name, is_blank};
use crate::syntax::spelling::{Marking, Spelling};
use crate::syntax::token::Kind;

/// Stands for each byte that is no part of the program. It is a blank, and nothing in a string.
pub const MASK: &str = "\u{1a}";

/// The columns of a card that hold text. A sequence number follows.
pub const TEXT_COLUMNS: usize = 72;
const CARD_COLUMNS: usize = 80;

pub struct Framing {
    pub title: Title,
    /// What a line starts with that is for the operating system or the compiler.
    pub control: &'static [char],
    /// The brackets around the name of something on a tape that is no character.
    pub marks: Option<(&'static str, &'static str)>,
    pub sequence_numbers: bool,
    pub data: Option<Data>,
}

pub enum Title {
    /// As in any file.
    Plain,
    /// It ends in `;`, and anything may come before it.
    Statement,
    /// It ends with the line that starts so.
    Job(&'static str),
}

/// The data that follow a program.
pub struct Data {
    /// A phrase without which the program reads nothing.
    pub read_by: &'static str,
    /// What the line before the first of them starts with; it may be empty.
    pub after_line: Option<&'static str>,
    /// What a line starts with that is no part of them. Nor are empty lines before the first such.
    pub control: &'static [&'static str],
    pub until: Option<&'static str>,
    /// The standard procedure that is given them.
    pub procedure: &'static str,
}

impl Data {
    pub fn is_control(&self, line: &str) -> bool {
        self.control.iter().any(|start| line.starts_with(start))
    }
}

impl Framing {
    pub const NONE: Framing = Framing {
        title: Title::Plain,
        control: &[],
        marks: None,
        sequence_numbers: false,
        data: None,
    };

    /// `source` with `MASK` over what is no part of the program, if there is any such.
    pub fn mask(&self, source: &str) -> Option<String> {
        let mut hidden = self.tape_marks(source);
        if !self.control.is_empty() {
            hidden.extend(lines(source).filter(|it| source[it.clone()].starts_with(self.control)));
        }
        let fields: Vec<_> =
            if self.sequence_numbers { sequence_fields(source).collect() } else { Vec::new() };
        hidden.extend(fields.iter().cloned());
        (!hidden.is_empty()).then(|| join_cards(masked(source, hidden), &fields))
    }

    fn tape_marks(&self, text: &str) -> Vec<Range<usize>> {
        let Some((open, close)) = self.marks else { return Vec::new() };
        let mut marks: Vec<Range<usize>> = Vec::new();
        let after = |start: usize, wanted: &str| Some(start + text[start..].find(wanted)?);
        while let Some(start) = after(marks.last().map_or(0, |last| last.end), open)
            && let Some(end) = after(start + open.len(), close)
        {
            marks.push(start..end + close.len());
        }
        marks
    }

    /// Where the program starts, if it has the system's own kind of title.
    pub fn start(&self, text: &str, spelling: &'static Spelling) -> Option<usize> {
        match self.title {
            Title::Plain => None,
            Title::Job(line) => line_starting(text, line).map(|line| line.end),
            Title::Statement => {
                let lexer = Lexer::new(FileId::default(), text, spelling);
                let starts_word = |&at: &usize| !text[..at].ends_with(continues_name);
                let begin = (text.char_indices().map(|(at, _)| at).filter(starts_word))
                    .find(|&at| matches!(lexer.keyword_at(at), Some((Kind::Begin, _))))?;
                let title = text[..begin].trim_matches(is_blank).strip_suffix(';')?;
                // It must not be what is left of a program that has lost its `begin`.
                let is_program = lexer.keyword_at(lexer.skip_blanks(0)).is_some()
                    || title.contains(":=")
                    || spelling.marking == Marking::Bare && title.contains(';');
                (!is_program).then_some(begin)
            }
        }
    }

    /// The data in `tail`, which is all that follows a program.
    pub fn data_in(&self, tail: &str) -> Option<String> {
        let data = self.data.as_ref()?;
        let start = match data.after_line {
            Some(line) => line_starting(tail, line)?.end + 1,
            None => 0,
        };
        let rest = tail.get(start..)?;
        let rest = data.until.and_then(|end| rest.split_once(end)).map_or(rest, |(kept, _)| kept);
        let rest = masked(rest, self.tape_marks(rest)).replace(MASK, "");
        let lines = || rest.split_inclusive('\n');
        let is_empty = |line: &&str| line.trim().is_empty();
        let is_headed = lines().find(|line| !is_empty(line)).is_some_and(|it| data.is_control(it));
        let lines = lines().skip_while(|line| is_headed && is_empty(line));
        let kept: String = lines.filter(|line| !data.is_control(line)).collect();
        kept.contains(|c| !is_blank(c)).then_some(kept)
    }
}

/// Each line, without its end.
fn lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    text.split('\n').scan(0, |start, line| {
        let range = *start..*start + line.len();
        *start = range.end + 1;
        Some(range)
    })
}

/// The first line that starts with `wanted`, in any case.
pub fn line_starting(text: &str, wanted: &str) -> Option<Range<usize>> {
    lines(text).find(|line| {
        let line = text[line.clone()].trim_start_matches(is_blank);
        line.get(..wanted.len()).is_some_and(|start| start.eq_ignore_ascii_case(wanted))
    })
}

/// What the lines have after their columns of text, if they are the images of numbered cards.
pub fn sequence_fields(text: &str) -> impl Iterator<Item = Range<usize>> {
    let field = |line: Range<usize>| {
        let (offset, _) = text[line.clone()].char_indices().nth(TEXT_COLUMNS)?;
        let field = line.start + offset..line.end;
        (!text[field.clone()].trim().is_empty()).then_some(field)
    };
    // Text that merely runs long seldom ends in a digit just at the edge of a card.
    let is_numbered = |line: &Range<usize>| {
        let mut edge = text[line.clone()].chars().skip(CARD_COLUMNS - 2).take(2);
        edge.clone().count() == 2 && edge.any(|c| c.is_ascii_digit())
    };
    let long = lines(text).filter_map(field).count();
    let numbered = lines(text).filter(is_numbered).count();
    let is_deck = 2 * numbered > long && 4 * numbered > lines(text).count();
    lines(text).filter_map(field).filter(move |_| is_deck)
}

fn masked(text: &str, hidden: Vec<Range<usize>>) -> String {
    let mut bytes = text.as_bytes().to_vec();
    hidden.into_iter().for_each(|range| bytes[range].fill(MASK.as_bytes()[0]));
    String::from_utf8(bytes).expect("whole characters are masked")
}

/// A word may go on from the last column of text to the next card. Its first part is moved there, past
/// the masked `fields`, so that all else keeps its place.
fn join_cards(text: String, fields: &[Range<usize>]) -> String {
    let mut bytes = text.into_bytes();
    let is_of_word = |byte: &u8| byte.is_ascii_alphanumeric() || b".@".contains(byte);
    for field in fields {
        let card = bytes[..field.start].rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        let length = card.iter().rev().take_while(|byte| is_of_word(byte)).count();
        // A `%` may have made a comment of the word.
        if bytes.get(field.end + 1).is_some_and(is_of_word) && !card.contains(&b'%') {
            bytes[field.start - length..=field.end].rotate_left(length);
        }
    }
    String::from_utf8(bytes).expect("only ASCII is moved")
}
