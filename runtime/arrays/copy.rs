//! Arrays called by value (4.7.3.1): a dense copy with the same bounds, in the formal's type.

use std::{ptr, slice};

use super::arena::algol_array_new;
use super::{Block, bounds, common_rows, dimensions, size_of_element};
use crate::abi::{Descriptor, Element, NO_NUMBER, Site};
use crate::{fault, unassigned};

/// Freeing the descriptor frees the elements too.
///
/// # Safety
/// `source` describes a live array of `from`. Either both types are Boolean, or neither is.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_array_copy(
    site: Option<&Site>,
    source: *const Descriptor,
    from: Element,
    to: Element,
) -> *const Descriptor {
    let round = |x: f64| nearest_integer(x).unwrap_or_else(|| fault::integer_range(x).raise(site));
    let size = size_of_element(to);
    // What has no value has none in the copy either.
    let marked = unassigned::marks_elements(from);
    let to_real = |i: u64| if i == NO_NUMBER { i } else { (i as i64 as f64).to_bits() };
    let to_integer = |x: u64| if x == NO_NUMBER { x } else { round(f64::from_bits(x)) as u64 };
    // SAFETY: the caller's promise; the copy is new, and has the same bounds.
    unsafe {
        let shape = dimensions(source);
        let block = Block::new(shape, to);
        let memory = algol_array_new(block.size);
        if memory.is_null() {
            fault::out_of_memory(site, &bounds(shape));
        }
        let copy = block.describe(memory);
        common_rows(shape, dimensions(copy), &mut |in_source, in_copy, length| {
            let (old, new) =
                ((*source).data.add(in_source * size), (*copy).data.add(in_copy * size));
            match (from, to) {
                (Element::Integer, Element::Real) if marked => convert(old, new, length, to_real),
                (Element::Real, Element::Integer) if marked => {
                    convert(old, new, length, to_integer)
                }
                (Element::Integer, Element::Real) => convert(old, new, length, |i: i64| i as f64),
                (Element::Real, Element::Integer) => convert(old, new, length, round),
                _ => ptr::copy_nonoverlapping(old, new, length * size),
            }
        });
        copy
    }
}

/// # Safety
/// `from` and `to` are disjoint rows of `length` elements.
pub unsafe fn convert<A: Copy, B>(
    from: *const u8,
    to: *mut u8,
    length: usize,
    transfer: impl Fn(A) -> B,
) {
    // SAFETY: the caller's promise.
    let (from, to) = unsafe {
        (slice::from_raw_parts(from.cast(), length), slice::from_raw_parts_mut(to.cast(), length))
    };
    to.iter_mut().zip(from).for_each(|(to, &from)| *to = transfer(from));
}

/// Exactly floor(x + 1/2) (4.2.4). Adding the half in floating point would itself round.
fn nearest_integer(x: f64) -> Option<i64> {
    const LIMIT: f64 = -(i64::MIN as f64);
    (-LIMIT..LIMIT).contains(&x).then(|| {
        let whole = x as i64;
        let fraction = x - whole as f64;
        whole + i64::from(fraction >= 0.5) - i64::from(fraction < -0.5)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abi::Dimension;

    #[test]
    fn rounding_is_exact() {
        let odd = (1_i64 << 52) + 1;
        let reals = [
            0.5,
            -0.5,
            -1.5,
            -1.6,
            0.5_f64.next_down(),
            (-0.5_f64).next_down(),
            odd as f64,
            i64::MIN as f64,
        ];
        assert_eq!(reals.map(nearest_integer), [1, 0, -1, -2, 0, -1, odd, i64::MIN].map(Some));
        assert_eq!([i64::MAX as f64, -1e19, f64::NAN].map(nearest_integer), [None; 3]);
    }

    #[test]
    fn a_copy_drops_padding_and_converts() {
        #[repr(C)]
        struct Matrix(Descriptor, [Dimension; 2]);
        let mut data = [0.4, 1.5, f64::NAN, -2.5, 7.0, f64::NAN];
        let shape = [
            Dimension { lower: -1, upper: 0, stride: 3 },
            Dimension { lower: 5, upper: 6, stride: 1 },
        ];
        let source = Matrix(Descriptor { data: data.as_mut_ptr().cast(), rank: 2 }, shape);
        // SAFETY: `source` describes `data`, and the copy has four integers.
        unsafe {
            let copy =
                algol_array_copy(None, (&raw const source).cast(), Element::Real, Element::Integer);
            assert_eq!(bounds(dimensions(copy)), [[-1, 0], [5, 6]]);
            assert_eq!(dimensions(copy)[0].stride, 2);
            assert_eq!(*(*copy).data.cast::<[i64; 4]>(), [0, 2, -2, 7]);
        }
    }
}
