//! Unsigned numbers (2.5). Reals are correctly rounded, and a number that does not fit is an error.

use super::Lexer;
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::representation::TENS;
use crate::syntax::token::{Kind, Value};

impl Lexer<'_> {
    /// Reads a number, if one starts here.
    pub(super) fn number(&mut self) -> bool {
        if self.character_code() {
            return true;
        }
        // The number as Rust spells it.
        let mut number = String::new();
        let mut end = self.digits(self.at, &mut number);
        let mut fault = None;
        let point = self.skip_blanks(end);
        if self.char_at(point) == Some('.') && self.symbol_at(point).is_none() {
            number.push('.');
            end = self.digits(point + 1, &mut number);
            if number == "." {
                fault = Some("a decimal point needs a digit after it");
            } else if end == point + 1 {
                self.extension(end, "a decimal point with no digit after it", "2.5.1");
            }
        }
        if let Some(ten) = self.ten_at(end, !number.is_empty()) {
            number.push_str(if number.is_empty() { "1e" } else { "e" });
            let mut start = ten;
            if let Some((sign @ (Kind::Plus | Kind::Minus), after)) =
                self.symbol_at(self.skip_blanks(ten))
            {
                number.push(if sign == Kind::Plus { '+' } else { '-' });
                start = after;
            }
            end = self.digits(start, &mut number);
            if end == start {
                fault = fault.or(Some("the exponent of a number must be written in digits"));
            }
        }
        if number.is_empty() {
            return false;
        }
        match fault.map_or_else(|| value(&number), Err) {
            Ok((kind, value)) => self.push(kind, end, value),
            Err(fault) => {
                self.invalid(
                    Diagnostic::error(Code::BadNumber, self.span(self.at, end), fault),
                    end,
                );
            }
        }
        true
    }

    /// Reads `&A`, which is 65, where an operand is due.
    fn character_code(&mut self) -> bool {
        let rest = self.spelling.character.and_then(|mark| self.text[self.at..].strip_prefix(mark));
        let Some(c) = rest.and_then(|rest| rest.chars().next()) else { return false };
        if self.previous().is_none_or(Kind::ends_operand) || c == '\n' {
            return false;
        }
        let end = self.at + 1 + c.len_utf8();
        self.extension(end, "a character constant", "2.5.1");
        self.push(Kind::Integer, end, Value::Integer(u32::from(c).into()));
        true
    }

    /// Appends the digits from `at` on, and gives the end of the last.
    fn digits(&self, mut at: usize, number: &mut String) -> usize {
        loop {
            let next = self.skip_blanks(at);
            let end = self.skip_while(next, |c| c.is_ascii_digit());
            if end == next {
                return at;
            }
            number.push_str(&self.text[next..end]);
            at = end;
        }
    }

    /// The end of the mark for ten that follows `at`.
    fn ten_at(&self, at: usize, after_digits: bool) -> Option<usize> {
        if after_digits && let Some(rest) = self.text[at..].strip_prefix(['e', 'E']) {
            let digits = rest.strip_prefix(['+', '-', '−']).unwrap_or(rest);
            return digits.starts_with(|c: char| c.is_ascii_digit()).then_some(at + 1);
        }
        let at = self.skip_blanks(at);
        let before_exponent = |&end: &usize| {
            let next = self.skip_blanks(end);
            self.char_at(next).is_some_and(|c| c.is_ascii_digit())
                || matches!(self.symbol_at(next), Some((Kind::Plus | Kind::Minus, _)))
        };
        let mut own = self.spelling.tens.iter().filter_map(|ten| self.spaced(at, ten));
        own.find(before_exponent).or_else(|| TENS.iter().find_map(|ten| self.spaced(at, ten)))
    }
}

fn value(number: &str) -> Result<(Kind, Value), &'static str> {
    if number.bytes().all(|byte| byte.is_ascii_digit()) {
        let integer = number.parse().map_err(|_| "this integer does not fit in 64 bits")?;
        return Ok((Kind::Integer, Value::Integer(integer)));
    }
    let real = number.parse().ok().filter(|real: &f64| real.is_finite());
    let real = real.ok_or("this number is too large for a real")?;
    Ok((Kind::Number, Value::Real(Box::new((real, number.to_owned())))))
}
