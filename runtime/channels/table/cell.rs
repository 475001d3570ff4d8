//! The number in a cell, which may have a decimal comma and groups of thousands.

use crate::number::{Flaw, Number};

/// Reals above this are not all the integers that they may have been.
const EXACT_INTEGERS: f64 = (1u64 << 53) as f64;

/// What a number shows of its table's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    None,
    Certain(char),
    /// As in `1,234`: it has been read as the decimal mark, and may group thousands.
    Doubtful(char),
}

/// What a table holds.
pub trait Entry: Number + Copy {
    /// Reads the commonest spellings quickly.
    fn plain(text: &str) -> Option<Self>;

    /// Reads a number that has no comma and no groups.
    fn spelt(text: &str) -> Result<Self, Flaw>;
}

impl Entry for f64 {
    #[inline]
    fn plain(text: &str) -> Option<f64> {
        text.parse().ok().filter(|value: &f64| value.is_finite())
    }

    fn spelt(text: &str) -> Result<f64, Flaw> {
        f64::parse(text)
    }
}

impl Entry for i64 {
    #[inline]
    fn plain(text: &str) -> Option<i64> {
        text.parse().ok()
    }

    /// Programs that know only reals write `3.0` and `3e+00`.
    fn spelt(text: &str) -> Result<i64, Flaw> {
        i64::parse(text).or_else(|flaw| match f64::parse(text)? {
            real if real.fract() != 0.0 => Err(flaw),
            real if real.abs() >= EXACT_INTEGERS => Err(Flaw::TooLarge),
            real => Ok(real as i64),
        })
    }
}

#[inline]
pub fn read<N: Entry>(text: &str) -> Result<(N, Mark), Flaw> {
    match N::plain(text) {
        Some(value) => Ok((value, mark_of(text, '.'))),
        None => read_slowly(text),
    }
}

/// Of a number whose only mark, if it has one, is `mark`.
#[inline]
fn mark_of(text: &str, mark: char) -> Mark {
    let Some(at) = text.bytes().position(|byte| char::from(byte) == mark) else {
        return Mark::None;
    };
    let is_grouped =
        text.len() == at + 4 && are_groups(text.trim_start_matches(['-', '+', '−']), mark);
    if is_grouped { Mark::Doubtful(mark) } else { Mark::Certain(mark) }
}

/// Whether `text` is digits in groups of three, with `mark` between them.
pub fn are_groups(text: &str, mark: char) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(mark).is_some_and(|(first, later)| {
        ((1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
            && later.split(mark).all(|group| group.len() == 3 && is_digits(group))
    })
}

fn is_grouping(c: char) -> bool {
    matches!(c, ',' | '.' | '\'' | '’' | ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}')
}

fn read_slowly<N: Entry>(text: &str) -> Result<(N, Mark), Flaw> {
    // These would pass for ALGOL's ten.
    if text.contains('"') {
        return Err(Flaw::Malformed);
    }
    let is_part = |c: char| c.is_ascii_digit() || is_grouping(c);
    let (sign, unsigned) = text.split_at(text.find(is_part).unwrap_or(0));
    let (significand, exponent) =
        unsigned.split_at(unsigned.find(|c| !is_part(c)).unwrap_or(unsigned.len()));
    let last = significand.rfind(['.', ',']);
    let decimal = last.filter(|&at| !significand[..at].contains(&significand[at..=at]));
    let (whole, fraction) = significand.split_at(decimal.unwrap_or(significand.len()));
    let (point, grouping) = (fraction.chars().next(), whole.chars().find(|&c| is_grouping(c)));
    if grouping.is_some_and(|mark| !are_groups(whole, mark))
        || [sign, fraction, exponent].iter().any(|it| it.contains('\''))
    {
        return Err(Flaw::Malformed);
    }
    let mark = match (point, grouping) {
        (Some(point), None) => mark_of(text, point),
        (Some(point), Some(_)) => Mark::Certain(point),
        (None, Some(',')) => Mark::Certain('.'),
        (None, Some('.')) => Mark::Certain(','),
        (None, _) => Mark::None,
    };
    let plain = [sign, &whole.replace(is_grouping, ""), &fraction.replace(',', "."), exponent];
    Ok((N::spelt(&plain.concat())?, mark))
}
