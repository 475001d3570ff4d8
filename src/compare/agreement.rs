//! Whether two outputs hold the same numbers, however those are laid out and spelt.

use std::fmt;
use std::sync::LazyLock;

use regex::{Captures, Regex};

/// `outreal` prints twelve digits, and other compilers fuse multiplications with additions, so the
/// last bits differ; a wrong subscript changes far more.
const USUAL: f64 = 1e-9;

/// A word, so that the digits in it are passed over, or a number. Fortran leaves the letter out of
/// an exponent of three digits.
static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(
        r"(?x)
        (?<special> [+-]? (?i-u: nan | inf(?:inity)? ) (?-u:\b) )
      | (?<word> [A-Za-z_] [A-Za-z0-9_]* )
      | (?<long> [+-]? [0-9]? \. [0-9]+ ) (?<bare> [+-] [1-3][0-9][0-9] ) (?: [[:space:],;)] | $ )
      | (?<digits> [+-]? (?: [0-9]+ \.? [0-9]* | \. [0-9]+ ) )
        (?: (?: [eEdDqQ\#@&'⏨] | ₁₀ ) (?<exponent> [+-]? [0-9]+ ) )?",
    )
    .expect("a valid pattern")
});

#[derive(Clone, Copy, Debug, Default)]
pub struct Tolerance {
    /// If not given it is 10⁻⁹, and two integers must be equal.
    pub relative: Option<f64>,
    pub absolute: f64,
}

/// A number or a word of an output.
#[derive(Clone, Debug)]
pub struct Token {
    pub text: String,
    pub value: Option<f64>,
    /// Counted from 1.
    pub line: usize,
    /// What stands before and after it on its line.
    pub context: [String; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Agreement {
    /// With none, the words agree.
    pub numbers: usize,
}

/// The first place where two outputs differ.
#[derive(Clone, Debug)]
pub struct Difference {
    /// Counted from 1, among the numbers or, where there are none, the words.
    pub position: usize,
    /// Ours and theirs; none where the output has ended.
    pub tokens: [Option<Token>; 2],
}

pub type Outcome = Result<Agreement, Box<Difference>>;

#[derive(Clone, Copy)]
struct Found<'a> {
    start: usize,
    text: &'a str,
    value: Option<f64>,
}

fn tokens(output: &str) -> impl Iterator<Item = Found<'_>> {
    TOKEN.captures_iter(output).map(|found: Captures<'_>| {
        let whole = found.get(0).expect("the match itself");
        let text = whole.as_str();
        let value = match (found.name("long").zip(found.name("bare")))
            .or(found.name("digits").zip(found.name("exponent")))
        {
            Some((digits, exponent)) => {
                format!("{}e{}", digits.as_str(), exponent.as_str()).parse().ok()
            }
            None => text.parse().ok().filter(|_| found.name("word").is_none()),
        };
        let end = found.name("bare").map_or(whole.end(), |exponent| exponent.end());
        Found { start: whole.start(), text: &output[whole.start()..end], value }
    })
}

pub fn numbers(output: &str) -> impl Iterator<Item = f64> {
    tokens(output).filter_map(|found| found.value)
}

/// Compares the numbers. The words around them count only if neither output has a number.
pub fn outputs(ours: &str, theirs: &str, tolerance: Tolerance) -> Outcome {
    let by_words = numbers(ours).chain(numbers(theirs)).next().is_none();
    let mut streams =
        [ours, theirs].map(|output| tokens(output).filter(|it| by_words || it.value.is_some()));
    let mut agreement = Agreement { numbers: 0 };
    for position in 1.. {
        match streams.each_mut().map(Iterator::next) {
            [None, None] => break,
            [Some(a), Some(b)] if tolerance.admits(a, b) => {
                agreement.numbers += usize::from(!by_words)
            }
            [a, b] => {
                let tokens = [a.map(|it| it.located(ours)), b.map(|it| it.located(theirs))];
                return Err(Box::new(Difference { position, tokens }));
            }
        }
    }
    Ok(agreement)
}

fn relative_difference(a: f64, b: f64) -> f64 {
    if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) }
}

impl Tolerance {
    pub fn relative(self) -> f64 {
        self.relative.unwrap_or(USUAL)
    }

    fn admits(self, a: Found<'_>, b: Found<'_>) -> bool {
        let Some((x, y)) = a.value.zip(b.value) else { return same_word(a.text, b.text) };
        if (x - y).abs() <= self.absolute && self.absolute > 0.0 {
            return true;
        }
        match (self.relative, a.text.parse::<i128>(), b.text.parse::<i128>()) {
            (None | Some(0.0), Ok(m), Ok(n)) => m == n,
            _ => x.is_nan() && y.is_nan() || relative_difference(x, y) <= self.relative(),
        }
    }
}

/// Fortran writes truth values as `T` and `F`.
fn same_word(a: &str, b: &str) -> bool {
    let plain = |word: &str| match &*word.to_ascii_lowercase() {
        "true" => "t".to_owned(),
        "false" => "f".to_owned(),
        other => other.to_owned(),
    };
    plain(a) == plain(b)
}

impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a relative {:e}", self.relative())?;
        if self.absolute > 0.0 {
            write!(f, " or an absolute {:e}", self.absolute)?;
        }
        Ok(())
    }
}

impl Found<'_> {
    fn located(self, output: &str) -> Token {
        /// Characters on either side.
        const CONTEXT: usize = 30;
        let (before, after) = (&output[..self.start], &output[self.start + self.text.len()..]);
        let shown = |characters: &mut dyn Iterator<Item = char>| -> Vec<char> {
            let line = characters.take_while(|&it| it != '\n').take(CONTEXT);
            line.map(|it| if it.is_control() { ' ' } else { it }).collect()
        };
        Token {
            text: self.text.to_owned(),
            value: self.value,
            line: 1 + before.matches('\n').count(),
            context: [
                shown(&mut before.chars().rev()).into_iter().rev().collect(),
                shown(&mut after.chars()).into_iter().collect(),
            ],
        }
    }
}

impl Difference {
    /// The absolute and the relative difference, of two finite numbers.
    pub fn size(&self) -> Option<[f64; 2]> {
        let [a, b] = self.tokens.each_ref().map(|token| token.as_ref()?.value);
        let (a, b) = a.zip(b).filter(|(a, b)| a.is_finite() && b.is_finite())?;
        Some([(a - b).abs(), relative_difference(a, b)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn position(ours: &str, theirs: &str, tolerance: Tolerance) -> Option<usize> {
        outputs(ours, theirs, tolerance).err().map(|difference| difference.position)
    }

    #[test]
    fn every_spelling_of_a_number_is_read() {
        let text = "x1=1.5D+00,(-.5e1 2.) +3₁₀-1 4#2 0.1+101 -0.25-100\n1.0-2.0 L2 information 7th -Infinity";
        let expected =
            [1.5, -5.0, 2.0, 0.3, 400.0, 1e100, -0.25e-100, 1.0, -2.0, 7.0, f64::NEG_INFINITY];
        assert_eq!(numbers(text).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn layout_and_words_do_not_count() {
        for (ours, theirs) in [
            (
                "0.333333333333 12 1e-07 0 ",
                "  .33333333333333331  12.\n 9.9999999999999995E-008 -0.",
            ),
            ("sum = 1.5 nan inf", "Total: 1.5D+00 NaN +Infinity"),
            ("true done", " T\n DONE\n"),
        ] {
            assert_eq!(position(ours, theirs, Tolerance::default()), None, "{ours}");
        }
    }

    #[test]
    fn the_first_difference_is_found() {
        for (ours, theirs, expected) in [
            ("1 1.00000001 3", "1 1 4", 2),
            ("1e-20", "2e-20", 1),
            ("1", "1 2", 2),
            ("1 2", "1 *****", 2),
            ("1", "nan", 1),
            ("1", "inf", 1),
            ("inf", "-inf", 1),
            ("9007199254740993", "9007199254740992", 1),
            ("it converged", "it diverged", 2),
        ] {
            assert_eq!(position(ours, theirs, Tolerance::default()), Some(expected), "{ours}");
        }
    }

    #[test]
    fn a_tolerance_is_relative_or_absolute() {
        let relative = Tolerance { relative: Some(0.02), absolute: 0.0 };
        assert_eq!(position("100 1e-15", "101 0", relative), Some(2));
        let absolute = Tolerance { relative: None, absolute: 1e-12 };
        assert_eq!(position("1e-15 100", "0 101", absolute), Some(2));
    }
}
