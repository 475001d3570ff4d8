//! Arrays in NumPy's format. A file may hold several, one after another.

mod header;
mod values;

use std::slice;

use self::header::Header;
use self::values::Stored;
use super::{BUFFER_SIZE, Failure, Reader, Result, with};
use crate::arrays::{Array, Order};
use crate::fault::Report;

/// A signal is heeded between pieces of this many bytes.
const PIECE: usize = 4 << 20;

impl Reader<'_> {
    fn refusal(&self, problem: impl std::fmt::Display) -> Failure {
        Report::new(format!("{}: {problem}", self.name())).into()
    }

    /// The next array's header and its length, which stay unread.
    pub(super) fn npy_header(&mut self) -> Result<(Header, usize)> {
        let extent =
            header::extent(self.peek_bytes(header::PREAMBLE)?).map_err(|it| self.refusal(it))?;
        let dictionary =
            self.peek_bytes(extent.end)?.get(extent.clone()).ok_or(header::CUT.to_owned());
        Ok((dictionary.and_then(Header::parse).map_err(|it| self.refusal(it))?, extent.end))
    }

    /// Fills `bytes` with the data that follows the first `done` of `all` bytes.
    fn npy_data(&mut self, bytes: &mut [u8], done: &mut usize, all: usize) -> Result<()> {
        let count = self.read_bytes(bytes)?;
        *done += count;
        if count < bytes.len() {
            return Err(self.refusal(format!(
                "the npy file is cut short: it has {done} of the array's {all} bytes"
            )));
        }
        Ok(())
    }

    /// The `count` elements that follow a header, in the file's order.
    pub(super) fn npy_elements<T: Stored>(
        &mut self,
        header: &Header,
        count: usize,
    ) -> Result<Vec<T>> {
        let (dtype, all) = (header.dtype, count.saturating_mul(header.dtype.size));
        let (mut elements, mut buffer, mut done) = (Vec::new(), vec![0; BUFFER_SIZE], 0);
        while done < all {
            let piece = &mut buffer[..(all - done).min(BUFFER_SIZE)];
            self.npy_data(piece, &mut done, all)?;
            for bytes in piece.chunks_exact(dtype.size) {
                let element = T::from_value(dtype.decode(bytes));
                elements.push(element.map_err(|it| {
                    self.refusal(format!("element {} of the npy file is {it}", elements.len()))
                })?);
            }
        }
        Ok(elements)
    }

    fn npy_array<T: Stored>(&mut self, array: Array) -> Result<()> {
        let (header, length) = self.npy_header()?;
        if header.shape != array.extents() && !(header.shape.is_empty() && array.size() == 1) {
            let message = format!(
                "{}: the npy array has the shape {}, which does not fit an array with the bounds {}",
                self.name(),
                header::tuple(&header.shape),
                array.bound_pairs()
            );
            return Err(Report::new(message).help("`npyrank(channel)` and `npyshape(channel, dimension)` give the shape beforehand").into());
        }
        self.read_bytes(&mut vec![0; length])?;
        if header.dtype != T::DTYPE || header.order != Order::RowMajor || !T::TAKES_ANY_BYTES {
            array.assign(&self.npy_elements::<T>(&header, array.size())?, header.order);
            return Ok(());
        }
        let mut done = 0;
        array.stretches::<T>().try_for_each(|stretch| {
            // SAFETY: the bytes are the stretch's own, and any that are read make values.
            let bytes = unsafe {
                slice::from_raw_parts_mut(stretch.as_mut_ptr().cast(), size_of_val(stretch))
            };
            self.npy_data(bytes, &mut done, array.size() * size_of::<T>())
        })
    }
}

fn read<T: Stored>(channel: i64, array: Array) {
    with(|channels| channels.reader(channel)?.npy_array::<T>(array));
    array.note_assigned(T::ELEMENT);
}

fn write<T: Stored>(channel: i64, array: Array) {
    array.require_values(T::ELEMENT);
    let header = Header { dtype: T::DTYPE, order: Order::RowMajor, shape: array.extents() };
    crate::environment::write(channel, &header.to_bytes());
    for stretch in array.stretches::<T>() {
        // SAFETY: the bytes are the stretch's own, and these types have no padding.
        let bytes = unsafe { slice::from_raw_parts(stretch.as_ptr().cast(), size_of_val(stretch)) };
        bytes
            .chunks(PIECE)
            .for_each(|piece| with(|channels| channels.output(channel)?.write_bulk(piece)));
    }
}

macro_rules! for_each_type {
    ($($type:ty: $read:ident $write:ident,)+) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $read(channel: i64, array: Array) {
            read::<$type>(channel, array);
        }

        #[unsafe(no_mangle)]
        extern "C" fn $write(channel: i64, array: Array) {
            write::<$type>(channel, array);
        }
    )+};
}

for_each_type! {
    f64: algol_read_real_npy algol_write_real_npy,
    i64: algol_read_integer_npy algol_write_integer_npy,
    bool: algol_read_boolean_npy algol_write_boolean_npy,
}

#[unsafe(no_mangle)]
extern "C" fn algol_npy_rank(channel: i64) -> i64 {
    with(|channels| channels.reader(channel)?.npy_header()).0.shape.len() as i64
}

/// Dimensions are counted from 1.
#[unsafe(no_mangle)]
extern "C" fn algol_npy_extent(channel: i64, dimension: i64) -> i64 {
    with(|channels| {
        let mut reader = channels.reader(channel)?;
        let shape = reader.npy_header()?.0.shape;
        let extent = shape.get(dimension.wrapping_sub(1) as usize).ok_or_else(|| {
            reader.refusal(format!(
                "there is no dimension {dimension} in the shape {}",
                header::tuple(&shape)
            ))
        })?;
        Ok(*extent as i64)
    })
}
