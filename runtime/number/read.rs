//! Numbers as data files spell them: ALGOL's forms (2.5.1), C's and Fortran's. Reals are correctly rounded.

use std::num::IntErrorKind;

use crate::fault::Report;

/// How much of a bad number a fault quotes.
const QUOTED: usize = 40;

/// Whether `c` stands between numbers. A byte-order mark does, where files were joined, and so does
/// the control-Z with which old editors end a file.
pub fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '\u{feff}' | '\u{1a}')
}

/// Whether `c` is ALGOL's own symbol for the base of an exponent, in some system's spelling.
pub fn is_ten(c: char) -> bool {
    matches!(c, '#' | '⏨' | '"' | '\'' | 'º' | '@')
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Malformed,
    TooLarge,
}

impl Flaw {
    pub fn describe<N: Number>(self, text: &str) -> String {
        let is = if self == Flaw::Malformed { "is not" } else { "is too large for" };
        format!("`{}` {is} {}", quoted(text), N::NAME)
    }
}

pub trait Number: Sized {
    /// With its article.
    const NAME: &str;
    const HAS_FRACTIONS: bool;

    fn parse(text: &str) -> Result<Self, Flaw>;
}

impl Number for i64 {
    const NAME: &str = "an integer";
    const HAS_FRACTIONS: bool = false;

    fn parse(text: &str) -> Result<i64, Flaw> {
        text.parse().or_else(|_| respell(text).parse::<i64>()).map_err(|error| match error.kind() {
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => Flaw::TooLarge,
            _ => Flaw::Malformed,
        })
    }
}

impl Number for f64 {
    const NAME: &str = "a real number";
    const HAS_FRACTIONS: bool = true;

    fn parse(text: &str) -> Result<f64, Flaw> {
        let value: f64 =
            text.parse().or_else(|_| respell(text).parse()).map_err(|_| Flaw::Malformed)?;
        // `inf` itself is read, since `outreal` writes it.
        let overflowed = value.is_infinite() && text.contains(|c: char| c.is_ascii_digit());
        if overflowed { Err(Flaw::TooLarge) } else { Ok(value) }
    }
}

/// `text` in the spelling that Rust reads.
fn respell(text: &str) -> String {
    let mut plain = String::with_capacity(text.len() + 1);
    for c in text.replace("₁₀", "⏨").chars() {
        match c {
            // The last is the en dash of Windows-1252, read as Latin-1.
            '−' | '‐'..='—' | '\u{96}' => plain.push('-'),
            'd' | 'D' => plain.push('e'),
            // An exponent part alone is a number.
            _ if is_ten(c) => {
                plain.push_str(if matches!(&*plain, "" | "+" | "-") { "1e" } else { "e" })
            }
            _ => plain.push(c),
        }
    }
    plain
}

/// The fault for `text`, found at `place` where an `N` should be.
pub fn not_a_number<N: Number>(place: &str, text: &str, flaw: Flaw) -> Report {
    let report = Report::new(format!("{place}: {}", flaw.describe::<N>(text)));
    if text.contains('\0') {
        report.help("the data may be binary, or UTF-16 without a byte-order mark")
    } else {
        report
    }
}

/// As much of `text` as a message shows.
pub fn quoted(text: &str) -> String {
    let shown = text.chars().take(QUOTED).map(printable);
    shown.chain(text.chars().nth(QUOTED).map(|_| "…".to_owned())).collect()
}

fn printable(c: char) -> String {
    if c.is_control() { c.escape_debug().to_string() } else { c.to_string() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_real_is_read() {
        for text in [
            "1500",
            "+1500.",
            "1.5e3",
            "1.5E+03",
            "1.5D3",
            "1.5d+3",
            "1.5#3",
            "1.5⏨3",
            "1.5₁₀3",
            "1.5\"+003",
            ".15e4",
        ] {
            assert_eq!(f64::parse(text), Ok(1500.0), "{text}");
        }
        assert_eq!(
            ["#2", "-⏨−2", "–.5", "-inf"].map(f64::parse),
            [100.0, -0.01, -0.5, f64::NEG_INFINITY].map(Ok)
        );
        assert_eq!(f64::parse("9007199254740993.0000000001#0"), Ok(9007199254740994.0));
    }

    #[test]
    fn flaws_are_told_apart() {
        for text in ["", "-", ".", "e3", "d3", "1e", "1#", "1.2.3", "1O", "0x10", "--1"] {
            assert_eq!(f64::parse(text), Err(Flaw::Malformed), "{text}");
        }
        assert_eq!(f64::parse("1e999"), Err(Flaw::TooLarge));
        assert_eq!(
            ["−9223372036854775808", "9223372036854775808", "1.0"].map(i64::parse),
            [Ok(i64::MIN), Err(Flaw::TooLarge), Err(Flaw::Malformed)]
        );
    }
}
