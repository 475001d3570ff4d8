//! The elements of an npy file as those of an ALGOL array.

use super::header::{Dtype, Kind};
use crate::abi::Element;
use crate::number::Exact;

/// An element of a file.
#[derive(Clone, Copy)]
pub enum Value {
    Whole(i128),
    Real(f64),
}

impl Dtype {
    /// `bytes` has this type's size.
    #[inline]
    pub fn decode(self, bytes: &[u8]) -> Value {
        let gather = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.is_big_endian {
            bytes.iter().fold(0, gather)
        } else {
            bytes.iter().rfold(0, gather)
        };
        let spare = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (Kind::Boolean, _) => Value::Whole((bits != 0).into()),
            (Kind::Unsigned, _) => Value::Whole(bits.into()),
            (Kind::Signed, _) => Value::Whole(((bits << spare) as i64 >> spare).into()),
            (Kind::Float, 2) => Value::Real(half(bits)),
            (Kind::Float, 4) => Value::Real(f32::from_bits(bits as u32).into()),
            (Kind::Float, _) => Value::Real(f64::from_bits(bits)),
        }
    }
}

/// IEEE 754's binary16.
fn half(bits: u64) -> f64 {
    let (exponent, fraction) = ((bits >> 10 & 31) as i32, (bits & 1023) as f64);
    let magnitude = match exponent {
        0 => fraction * 2f64.powi(-24),
        31 if fraction == 0.0 => f64::INFINITY,
        31 => f64::NAN,
        _ => (1024.0 + fraction) * 2f64.powi(exponent - 25),
    };
    if bits >> 15 == 1 { -magnitude } else { magnitude }
}

/// The type of an array's elements.
pub trait Stored: Copy {
    const ELEMENT: Element;
    const DTYPE: Dtype;
    /// Whether any bytes are a value.
    const TAKES_ANY_BYTES: bool = true;

    /// Says what is wrong with the value, if it does not fit.
    fn from_value(value: Value) -> Result<Self, String>;
}

impl Stored for f64 {
    const ELEMENT: Element = Element::Real;
    const DTYPE: Dtype = Dtype { kind: Kind::Float, size: 8, is_big_endian: false };

    #[inline]
    fn from_value(value: Value) -> Result<f64, String> {
        Ok(match value {
            Value::Whole(whole) => i64::try_from(whole).map_or(whole as u64 as f64, |it| it as f64),
            Value::Real(real) => real,
        })
    }
}

impl Stored for i64 {
    const ELEMENT: Element = Element::Integer;
    const DTYPE: Dtype = Dtype { kind: Kind::Signed, size: 8, is_big_endian: false };

    #[inline]
    fn from_value(value: Value) -> Result<i64, String> {
        let too_large = |text: String| format!("{text}, which is too large for an integer");
        match value {
            Value::Whole(whole) => whole.try_into().map_err(|_| too_large(whole.to_string())),
            Value::Real(real) if real.fract() != 0.0 => {
                Err(format!("{}, which is not an integer", Exact(real)))
            }
            Value::Real(real) => {
                (real as i128).try_into().map_err(|_| too_large(Exact(real).to_string()))
            }
        }
    }
}

impl Stored for bool {
    const ELEMENT: Element = Element::Boolean;
    const DTYPE: Dtype = Dtype { kind: Kind::Boolean, size: 1, is_big_endian: false };
    const TAKES_ANY_BYTES: bool = false;

    fn from_value(value: Value) -> Result<bool, String> {
        match f64::from_value(value)? {
            0.0 => Ok(false),
            1.0 => Ok(true),
            other => Err(format!("{}, which is neither 0 nor 1", Exact(other))),
        }
    }
}
