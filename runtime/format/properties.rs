//! What holds of any format.

use super::item::{self, Value};
use super::picture::{self, Cell};
use super::{List, layout};

/// A format or a layout is refused, or else it writes any value or says why not. A number keeps its
/// minus sign. `bits` gives the values. Returns whether `format` is one.
pub fn format_is_refused_or_written(format: &[u8], bits: u64) -> bool {
    let (real, bytes) = (f64::from_bits(bits), bits.to_le_bytes());
    let values = [Value::Real(real), Value::Integer(bits as i64), Value::Text(&bytes)];
    let mut out = Vec::new();
    if let Some(cells) = layout::parse(format) {
        item::write(&cells, Value::Real(real), &[], &mut out).expect("a layout takes a number");
    }
    let cells = match picture::parse(format) {
        Ok(cells) => cells,
        Err(flaw) => {
            assert!(flaw.to_string().len() < 300, "{flaw}");
            return false;
        }
    };
    assert!(cells.last().is_none_or(|cell| *cell == Cell::End));
    let standard = picture::parse(b"+D.13D\"+3D").expect("a valid format").into();
    let mut list = List::new(1, standard);
    list.use_format(cells.into());
    for value in values.into_iter().cycle().take(9) {
        out.clear();
        let is_negative = match value {
            Value::Real(real) => real <= -1.0,
            Value::Integer(integer) => integer < 0,
            Value::Text(_) => false,
        };
        if list.put(value, &mut out).is_ok() && is_negative {
            assert!(out.contains(&b'-'), "{}", String::from_utf8_lossy(format));
        }
        if bits.is_multiple_of(3) {
            list.end_array(bits.is_multiple_of(2), &mut out);
        }
    }
    list.finish(&mut out);
    true
}
