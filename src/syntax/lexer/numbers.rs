//! Unsigned numbers (2.5). Reals are correctly rounded, and a number that does not fit is an error.

use super::{Lexer, strings};
use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::spelling::Escapes;
use crate::syntax::spelling::common::POINTS;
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
        if let Some(point) = self.point_at(self.skip_joining(end)) {
            number.push('.');
            end = self.digits(point, &mut number);
            if number == "." {
                fault = Some("a decimal point needs a digit after it");
            } else if end == point {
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

    /// The end of the decimal point at `at`.
    fn point_at(&self, at: usize) -> Option<usize> {
        let end = at + self.char_at(at).filter(|c| POINTS.contains(c))?.len_utf8();
        let before_digit = self.char_at(end).is_some_and(|c| c.is_ascii_digit());
        match self.symbol_at(at) {
            Some((Kind::Special, _)) if before_digit || at > self.at => Some(end),
            Some(_) => None,
            // A raised point with no digit after it is more likely a product.
            None => (before_digit || end == at + 1).then_some(end),
        }
    }

    /// Reads `&A`, which is 65, where an operand is due.
    fn character_code(&mut self) -> bool {
        let rest = self.spelling.character.and_then(|mark| self.text[self.at..].strip_prefix(mark));
        let Some(c) = rest.and_then(|rest| rest.chars().next()) else { return false };
        if self.previous().is_none_or(Kind::ends_operand) || c == '\n' {
            return false;
        }
        let start = self.at + 1;
        let starred = self.spelling.quotes[0].escapes == Escapes::Starred;
        let (code, end) = match strings::starred(&self.text[start..]).filter(|_| starred) {
            Some((byte, length)) => (byte.into(), start + length),
            None => (u32::from(c).into(), start + c.len_utf8()),
        };
        self.extension(end, "a character constant", "2.5.1");
        self.push(Kind::Integer, end, Value::Integer(code));
        true
    }

    /// Appends the digits from `at` on, and gives the end of the last.
    fn digits(&self, mut at: usize, number: &mut String) -> usize {
        loop {
            let goes_on = number.ends_with(|c: char| c.is_ascii_digit() || c == '.');
            let next = if goes_on { self.skip_joining(at) } else { self.skip_blanks(at) };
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
        if after_digits
            && self.spelling.joins
            && let Some(rest) = self.text[at..].strip_prefix(['e', 'E'])
        {
            let digits = rest.strip_prefix(['+', '-', '−']).unwrap_or(rest);
            return digits.starts_with(|c: char| c.is_ascii_digit()).then_some(at + 1);
        }
        let at = self.skip_blanks(at);
        let before_exponent = |&end: &usize| {
            let next = self.skip_blanks(end);
            self.char_at(next).is_some_and(|c| c.is_ascii_digit())
                || matches!(self.symbol_at(next), Some((Kind::Plus | Kind::Minus, _)))
        };
        // After an operand, a mark that is also an operator is that.
        let may_be_ten = |ten: &&&str| {
            after_digits
                || self.spelling.meaning(ten).is_none()
                || !self.previous().is_some_and(Kind::ends_operand)
        };
        let own = self.spelling.tens.iter().filter(may_be_ten);
        (own.filter_map(|ten| self.spaced(at, ten)).find(before_exponent))
            .or_else(|| self.index.tens.iter().find_map(|ten| self.spaced(at, ten)))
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
