//! Formats in Fortran's manner, and the walk through one that a list of values makes.

use std::iter::Peekable;
use std::str::Chars;

/// No count or width comes near this, and a record stays small.
const MAX_NUMBER: usize = 10_000;

/// A phrase that takes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// One of `AEFILR`.
    pub letter: char,
    pub width: usize,
    pub decimals: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phrase {
    Field(Field),
    /// Blanks too. Reading passes over as many columns.
    Text(String),
    NewRecord,
}

#[derive(Debug)]
enum Step {
    Phrase(Phrase),
    Open(usize),
    Close,
}

#[derive(Debug, Default)]
pub struct Format {
    steps: Vec<Step>,
    /// Where it starts again: at its last outermost bracket.
    again: usize,
    at: usize,
    /// For each open bracket, the step after it and how often it is still to be gone through.
    open: Vec<(usize, usize)>,
}

impl Format {
    /// Texts stand between apostrophes. Blanks may be `3X` or `X3`.
    pub fn parse(text: &str) -> Option<Format> {
        let mut format = Format::default();
        let (mut chars, mut depth) = (text.chars().peekable(), 0);
        while chars.peek().is_some() {
            let count = number(&mut chars)?;
            let phrase = match chars.next()?.to_ascii_uppercase() {
                ',' | ' ' if count.is_none() => continue,
                '(' => {
                    format.again = if depth == 0 { format.steps.len() } else { format.again };
                    depth += 1;
                    format.steps.push(Step::Open(count.unwrap_or(1)));
                    continue;
                }
                ')' if depth > 0 => {
                    depth -= 1;
                    format.steps.push(Step::Close);
                    continue;
                }
                '/' => Phrase::NewRecord,
                '\'' => Phrase::Text(quoted(&mut chars)?),
                'X' => Phrase::Text(" ".repeat(number(&mut chars)?.unwrap_or(1))),
                letter @ ('A' | 'E' | 'F' | 'I' | 'L' | 'R') => {
                    let width = number(&mut chars)??;
                    let decimals =
                        if chars.next_if_eq(&'.').is_some() { number(&mut chars)?? } else { 0 };
                    Phrase::Field(Field { letter, width, decimals })
                }
                _ => return None,
            };
            format.steps.extend([
                Step::Open(count.unwrap_or(1)),
                Step::Phrase(phrase),
                Step::Close,
            ]);
        }
        let is_void = |step: &Step| matches!(step, Step::Open(0));
        (depth == 0 && !format.steps.iter().any(is_void)).then_some(format)
    }

    /// The next phrase, unless the format is at its end.
    pub fn next(&mut self) -> Option<Phrase> {
        loop {
            let step = self.steps.get(self.at)?;
            self.at += 1;
            match step {
                Step::Phrase(phrase) => return Some(phrase.clone()),
                Step::Open(count) => self.open.push((self.at, *count)),
                Step::Close => {
                    if let Some((start, left @ 2..)) = self.open.pop() {
                        self.open.push((start, left - 1));
                        self.at = start;
                    }
                }
            }
        }
    }

    /// Goes back for more values, if that leads to any field.
    pub fn start_again(&mut self) -> bool {
        self.at = self.again;
        self.steps[self.again..].iter().any(|step| matches!(step, Step::Phrase(Phrase::Field(_))))
    }
}

/// The number that may come next, unless it is too large.
fn number(chars: &mut Peekable<Chars<'_>>) -> Option<Option<usize>> {
    let digits: String = std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect();
    if digits.is_empty() {
        return Some(None);
    }
    digits.parse().ok().filter(|&number| number <= MAX_NUMBER).map(Some)
}

fn quoted(chars: &mut Peekable<Chars<'_>>) -> Option<String> {
    let mut text = String::new();
    loop {
        match chars.next()? {
            '\'' if chars.next_if_eq(&'\'').is_none() => return Some(text),
            c => text.push(c),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn walk(format: &mut Format) -> String {
        let sign = |phrase| match phrase {
            Phrase::Field(field) => field.letter.to_string(),
            Phrase::Text(text) => text,
            Phrase::NewRecord => "/".to_owned(),
        };
        std::iter::from_fn(|| format.next()).map(sign).collect()
    }

    #[test]
    fn a_format_starts_again_at_its_last_outer_bracket() {
        let mut format = Format::parse("'it''s',2X,I3/2(F6.1,2(X1,A2)),E9.2").unwrap();
        assert_eq!(walk(&mut format), "it's  I/F A AF A AE");
        assert!(format.start_again());
        assert_eq!(walk(&mut format), "F A AF A AE");
        assert!(!Format::parse("I3,('x')").unwrap().start_again());
    }

    #[test]
    fn faulty_formats_are_refused() {
        for text in ["I", "F6.", "(I3", "I3)", "'x", "Q3", "0I3", "3", "99999999999999999999I1"] {
            assert!(Format::parse(text).is_none(), "{text}");
        }
    }
}
