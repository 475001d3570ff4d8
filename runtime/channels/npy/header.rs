//! The header of NumPy's format: a magic string, a version, a length, and a Python dictionary.

use crate::arrays::Order;
use crate::number::quoted;

const MAGIC: &[u8] = b"\x93NUMPY";
/// The magic string, the version and the longer form of the length.
pub const PREAMBLE: usize = 12;
const LONGEST: usize = 1 << 20;
/// The data starts at a multiple of this.
const ALIGNMENT: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Boolean,
    Signed,
    Unsigned,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dtype {
    pub kind: Kind,
    /// In bytes.
    pub size: usize,
    pub is_big_endian: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    pub dtype: Dtype,
    pub order: Order,
    pub shape: Vec<usize>,
}

/// Where the dictionary lies, from the first bytes of a file.
pub fn extent(start: &[u8]) -> Result<std::ops::Range<usize>, String> {
    let (from, length) = match start.strip_prefix(MAGIC) {
        Some(&[1, _, a, b, ..]) => (10, usize::from(u16::from_le_bytes([a, b]))),
        Some(&[2 | 3, _, a, b, c, d]) => (12, u32::from_le_bytes([a, b, c, d]) as usize),
        Some(&[major @ (0 | 4..), minor, ..]) => {
            return Err(format!("version {major}.{minor} of the npy format is unknown"));
        }
        _ if start.is_empty() => {
            return Err("the input ends where an npy array is expected".to_owned());
        }
        _ if start.starts_with(b"PK") => {
            return Err(
                "this is an npz archive, not an npy file; unzip it, or use `numpy.save`".to_owned()
            );
        }
        None if !MAGIC.starts_with(start) => return Err("this is not an npy file".to_owned()),
        _ => return Err(CUT.to_owned()),
    };
    if length > LONGEST { Err(DAMAGED.to_owned()) } else { Ok(from..from + length) }
}

pub const CUT: &str = "the npy file is cut short in its header";
const DAMAGED: &str = "the npy header is damaged";

impl Header {
    pub fn parse(dictionary: &[u8]) -> Result<Header, String> {
        let text = String::from_utf8_lossy(dictionary).replace('"', "'");
        let value = |key: &str| {
            Some(
                text.split_once(&format!("'{key}'"))?
                    .1
                    .trim_start()
                    .strip_prefix(':')?
                    .trim_start(),
            )
        };
        let descr = value("descr").ok_or(DAMAGED)?;
        if descr.starts_with('[') {
            return Err("the npy file holds records; save one field, or a plain array".to_owned());
        }
        let descr = descr.strip_prefix('\'').and_then(|it| it.split_once('\'')).ok_or(DAMAGED)?.0;
        let order = match value("fortran_order").ok_or(DAMAGED)? {
            text if text.starts_with("True") => Order::ColumnMajor,
            text if text.starts_with("False") => Order::RowMajor,
            _ => return Err(DAMAGED.to_owned()),
        };
        let tuple =
            value("shape").and_then(|it| it.strip_prefix('(')?.split_once(')')).ok_or(DAMAGED)?.0;
        // Python 2 wrote an `L` after a long integer.
        let extent = |text: &str| {
            text.trim()
                .trim_end_matches('L')
                .parse::<usize>()
                .ok()
                .filter(|&it| it <= isize::MAX as usize)
        };
        let shape: Option<_> = tuple.trim().split_terminator(',').map(extent).collect();
        Ok(Header { dtype: Dtype::parse(descr)?, order, shape: shape.ok_or(DAMAGED)? })
    }

    /// In version 1.0, as NumPy writes it.
    pub fn to_bytes(&self) -> Vec<u8> {
        let order = if self.order == Order::ColumnMajor { "True" } else { "False" };
        let mut dictionary = format!(
            "{{'descr': '{}', 'fortran_order': {order}, 'shape': {}, }}",
            self.dtype.spelling(),
            tuple(&self.shape)
        );
        let length =
            (MAGIC.len() + 4 + dictionary.len() + 1).next_multiple_of(ALIGNMENT) - MAGIC.len() - 4;
        dictionary = format!("{dictionary:0$}\n", length - 1);
        [MAGIC, &[1, 0], &(length as u16).to_le_bytes(), dictionary.as_bytes()].concat()
    }
}

/// As Python writes it.
pub fn tuple(shape: &[usize]) -> String {
    let extents: Vec<_> = shape.iter().map(usize::to_string).collect();
    format!("({}{})", extents.join(", "), if shape.len() == 1 { "," } else { "" })
}

impl Dtype {
    fn parse(descr: &str) -> Result<Dtype, String> {
        let (kind, size) = match *descr.trim_start_matches(['<', '>', '|', '=']).as_bytes() {
            [b'b', size @ b'1'] => (Kind::Boolean, size),
            [b'i', size @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Signed, size),
            [b'u', size @ (b'1' | b'2' | b'4' | b'8')] => (Kind::Unsigned, size),
            [b'f', size @ (b'2' | b'4' | b'8')] => (Kind::Float, size),
            [b'c', ..] => {
                return Err("the npy file holds complex numbers; save their two parts".to_owned());
            }
            _ => {
                let readable = "truth values, integers and reals of up to 64 bits can be read";
                return Err(format!(
                    "the npy file has the type `{}`, but only {readable}",
                    quoted(descr)
                ));
            }
        };
        Ok(Dtype { kind, size: usize::from(size - b'0'), is_big_endian: descr.starts_with('>') })
    }

    pub fn spelling(self) -> String {
        let order = match (self.size, self.is_big_endian) {
            (1, _) => '|',
            (_, true) => '>',
            (_, false) => '<',
        };
        format!("{order}{}{}", ['b', 'i', 'u', 'f'][self.kind as usize], self.size)
    }
}
