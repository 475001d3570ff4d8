//! Numbers as decimal digits, rounded as printers' formats do it: a tie goes away from zero.

/// More digits than any format can tell from a double's exact value when it rounds.
const DIGITS: usize = 40;

/// The number ±0.d₁d₂… × 10^exponent.
pub struct Decimal {
    pub negative: bool,
    /// In ASCII. The first is not zero, so zero has none.
    digits: Vec<u8>,
    exponent: i64,
}

impl Decimal {
    pub fn of_integer(value: i64) -> Self {
        let digits = value.unsigned_abs().to_string().trim_start_matches('0').as_bytes().to_vec();
        Decimal { negative: value < 0, exponent: digits.len() as i64, digits }
    }

    /// None for an infinity or a NaN.
    pub fn of_real(value: f64) -> Option<Self> {
        if value == 0.0 {
            return Some(Decimal::of_integer(0));
        }
        let text = format!("{:.*e}", DIGITS - 1, value.abs());
        let (mantissa, exponent) = text.split_once('e')?;
        let digits = mantissa.bytes().filter(u8::is_ascii_digit).collect();
        Some(Decimal { negative: value < 0.0, digits, exponent: exponent.parse::<i64>().ok()? + 1 })
    }

    /// The first `count` digits, rounded; one more if that carries.
    fn leading(&self, count: i64) -> Vec<u8> {
        let Ok(count) = usize::try_from(count) else { return Vec::new() };
        let mut digits = self.digits.clone();
        digits.resize(count, b'0');
        if self.digits.get(count).is_some_and(|&next| next >= b'5') {
            let nines = digits.iter().rev().take_while(|&&digit| digit == b'9').count();
            digits[count - nines..].fill(b'0');
            match (count - nines).checked_sub(1) {
                Some(last) => digits[last] += 1,
                None => digits.insert(0, b'1'),
            }
        }
        digits
    }

    /// The digits with so many places before and after the point; more before it if they are needed.
    pub fn fixed(&self, whole: usize, fraction: usize) -> Vec<u8> {
        let digits = self.leading(self.exponent + fraction as i64);
        let mut padded = vec![b'0'; (whole + fraction).saturating_sub(digits.len())];
        padded.extend(digits);
        padded
    }

    /// So many significant digits before and after the point, and the exponent that goes with them.
    pub fn floating(&self, whole: usize, fraction: usize) -> (Vec<u8>, i64) {
        let mut digits = self.leading((whole + fraction) as i64);
        let carry = digits.drain(whole + fraction..).count() as i64;
        (digits, if self.digits.is_empty() { 0 } else { self.exponent + carry - whole as i64 })
    }
}
