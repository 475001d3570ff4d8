//! The evidence that a file was written for some system.
//!
//! A *phrase* is symbols in a row, written with blanks between them and in capitals. `A/B` is either
//! word. `_` is any name, `0` any number and `"` any string. A word matches a name only if the file
//! does not declare that.

use std::cell::OnceCell;
use std::ops::Range;

use super::framing;
use crate::source::Span;
use crate::syntax::forms::Outline;
use crate::syntax::lexer::is_blank;
use crate::syntax::token::{Kind, Place, Token};
use crate::syntax::{Reading, Representation, excerpt, spanned};

pub enum Clue {
    Phrase(&'static str),
    /// A phrase of one of the system's own keywords or signs.
    Own(&'static str),
    /// A line before the program that starts so, in any case.
    Line(&'static str),
    /// These very characters.
    Text(&'static str),
    LastWord(&'static str),
    /// A string that opens with the first and holds the second.
    String(&'static str, &'static str),
    /// This sign as the ten of a number, where it cannot be an operator.
    Ten(&'static str),
    /// Keywords that are spelt as in this representation.
    Keywords(Representation),
    Title,
    SequenceNumbers,
    /// The system's mark for the end of the program.
    Ending,
    /// The system's sign for `comment`.
    Remark,
    UntilWithoutStep,
    /// The lack of a phrase, which the system would not have read.
    Without(&'static str),
}

/// A clue that was found.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub span: Span,
    pub what: String,
}

/// A text in which clues are looked for.
pub struct Sample<'a> {
    /// As it is in the file.
    source: &'a str,
    reading: &'a Reading,
    /// What the first keyword alone suggests.
    first_guess: Representation,
    outline: OnceCell<Outline>,
}

impl<'a> Sample<'a> {
    pub fn new(source: &'a str, reading: &'a Reading, first_guess: Representation) -> Self {
        Sample { source, reading, first_guess, outline: OnceCell::new() }
    }

    /// The evidence of the first of `sets` that is there in full.
    pub fn find_set(&self, sets: &[&[Clue]]) -> Option<Vec<Evidence>> {
        sets.iter().find_map(|set| set.iter().map(|clue| self.find(clue)).collect())
    }

    pub fn find(&self, clue: &Clue) -> Option<Evidence> {
        let (text, lexed) = (self.reading.text(self.source), &self.reading.lexed);
        let tokens = &lexed.tokens;
        let at = |range: Range<usize>| Span {
            start: range.start as u32,
            end: range.end as u32,
            ..tokens[0].span
        };
        let quoted = |span: Span| (span, format!("`{}`", excerpt(spanned(text, span).trim())));
        let before = &text[..tokens[0].span.start as usize];
        let (span, what) = match *clue {
            Clue::Phrase(phrase) => quoted(self.phrase(phrase)?),
            Clue::Own(words) => {
                let mut own = tokens.iter().filter(|it| it.kind.is_foreign());
                quoted(own.find(|it| words.split('/').any(|word| it.is(text, word)))?.span)
            }
            Clue::Line(start) => quoted(at(framing::line_starting(before, start)?)),
            Clue::Text(wanted) => quoted(at(text.find(wanted).map(|it| it..it + wanted.len())?)),
            Clue::LastWord(word) => {
                let all = text.trim_end_matches(is_blank);
                quoted(at(all.strip_suffix(word)?.len()..all.len()))
            }
            Clue::String(open, held) => {
                let strings = tokens.iter().filter(|it| it.kind == Kind::Text).map(|it| it.span);
                let mut opened = strings.filter(|&it| spanned(text, it).starts_with(open));
                let span = opened.find(|&it| spanned(text, it).contains(held))?;
                (span, format!("the string {}", excerpt(spanned(text, span))))
            }
            Clue::Ten(ten) => (ten_at(text, tokens, ten)?, format!("`{ten}` for ten")),
            Clue::Keywords(wanted) => {
                let what = format!("keywords as in `{}`", wanted.name());
                (self.first_guess == wanted).then_some((tokens[0].span, what))?
            }
            Clue::Title => {
                let end = before.trim_end_matches(is_blank).strip_suffix(';')?.len();
                (at(end..end + 1), "a title that ends in `;`".to_owned())
            }
            Clue::SequenceNumbers => {
                let first = framing::sequence_fields(self.source).next()?;
                (at(first), "text in columns 73 to 80".to_owned())
            }
            Clue::Ending => {
                let (start, end) = lexed.ending?;
                (at(start..end), format!("`{}` after the program", &text[start..end]))
            }
            Clue::Remark => {
                let sign = self.reading.representation.spelling().remark?;
                let marked = lexed.comments.iter().filter(|it| it.place == Place::Marked);
                let mut spans = marked.map(|it| it.text);
                let span = spans.find(|it| text[..it.start as usize].ends_with(sign))?;
                (span, format!("a comment after `{sign}`"))
            }
            Clue::Without(phrase) => {
                self.phrase(phrase).is_none().then(|| (tokens[0].span, format!("no `{phrase}`")))?
            }
            Clue::UntilWithoutStep => {
                let until = crate::syntax::forms::untils_without_step(tokens).next()?;
                (tokens[until].span, "`until` without `step`".to_owned())
            }
        };
        Some(Evidence { span, what })
    }

    /// The first place of `phrase`.
    pub fn phrase(&self, phrase: &str) -> Option<Span> {
        let (text, tokens) = (self.reading.text(self.source), &self.reading.lexed.tokens);
        let parts: Vec<_> = phrase.split(' ').collect();
        let is_declared = |token: &Token| {
            let outline = || self.outline.get_or_init(|| Outline::of(text, tokens));
            token.name(text).is_some_and(|name| outline().declares_in_any_case(&name))
        };
        let matches = |(token, part): (&Token, &&str)| match *part {
            "_" => token.kind == Kind::Name,
            "0" => matches!(token.kind, Kind::Integer | Kind::Number),
            "\"" => token.kind == Kind::Text,
            sign if sign.contains('/') && !sign.starts_with(char::is_alphabetic) => {
                token.is(text, sign)
            }
            words => words.split('/').any(|word| token.is(text, word)) && !is_declared(token),
        };
        let found = tokens.windows(parts.len()).find(|row| row.iter().zip(&parts).all(matches))?;
        Some(found[0].span.to(found[parts.len() - 1].span))
    }
}

/// Where `ten` is part of a number, or has been read as an operator that would have a number alone
/// for its operand.
fn ten_at(text: &str, tokens: &[Token], ten: &str) -> Option<Span> {
    use Kind::*;
    let is_number = |token: &Token| matches!(token.kind, Integer | Number);
    let found = tokens.windows(4).find(|row| {
        let [before, number, sign, next] = row else { return false };
        if !is_number(number) {
            return false;
        }
        let spelt = spanned(text, number.span);
        let exponent_follows = || is_number(next) || matches!(next.kind, Plus | Minus);
        spelt.contains(ten) && number.kind == Number
            || sign.span.start == number.span.end
                && sign.is(text, ten)
                && exponent_follows()
                && (matches!(before.kind, Becomes | LeftParen | Comma | If)
                    || stands_alone(&tokens[tokens.partition_point(|it| it.span < next.span)..]))
    });
    found.map(|row| row[1].span)
}

/// Whether the expression that `tokens` start comes to its end before any relation does.
fn stands_alone(tokens: &[Token]) -> bool {
    use Kind::*;
    let mut depth = 0;
    let decisive = tokens.iter().find(|token| {
        depth += i32::from(matches!(token.kind, LeftParen | LeftBracket));
        depth -= i32::from(matches!(token.kind, RightParen | RightBracket));
        let is_arithmetic = matches!(
            token.kind,
            Name | Integer
                | Number
                | Plus
                | Minus
                | Times
                | Divide
                | Div
                | Mod
                | Power
                | RightParen
                | RightBracket
        );
        depth < 0 || depth == 0 && !is_arithmetic
    });
    !decisive.is_some_and(|it| it.kind.is_relation())
}
