//! Storage for arrays: those of blocks, the copies of value arrays, and dynamic `own` arrays.

mod arena;
mod copy;
mod elements;
mod loans;
mod own;
mod slices;

pub use arena::{algol_array_free, algol_array_new, release, reserve_for_rounds, trim};
pub use elements::{Array, Order};

use std::slice;

use crate::abi::{Descriptor, Dimension, Element};

/// Every array starts on a cache line.
const ALIGNMENT: usize = 64;

pub fn size_of_element(element: Element) -> usize {
    if element == Element::Boolean { 1 } else { 8 }
}

fn extent(dimension: &Dimension) -> usize {
    if dimension.upper < dimension.lower {
        0
    } else {
        (dimension.upper.abs_diff(dimension.lower) as usize).saturating_add(1)
    }
}

fn bounds(dimensions: &[Dimension]) -> Vec<[i64; 2]> {
    dimensions.iter().map(|dimension| [dimension.lower, dimension.upper]).collect()
}

/// # Safety
/// `descriptor` is followed by its dimensions, and lives for `'a`.
pub unsafe fn dimensions<'a>(descriptor: *const Descriptor) -> &'a [Dimension] {
    // SAFETY: the caller's promise.
    unsafe { slice::from_raw_parts(descriptor.add(1).cast(), (*descriptor).rank as usize) }
}

/// The layout of a descriptor and its dense, row-major elements in one block of memory.
struct Block<'a> {
    shape: &'a [Dimension],
    header: usize,
    /// `usize::MAX` if it overflows.
    size: usize,
}

impl<'a> Block<'a> {
    /// The strides of `shape` are ignored.
    fn new(shape: &'a [Dimension], element: Element) -> Self {
        let header = (size_of::<Descriptor>() + size_of_val(shape)).next_multiple_of(ALIGNMENT);
        let data = shape.iter().map(extent).fold(size_of_element(element), usize::saturating_mul);
        Block { shape, header, size: header.saturating_add(data) }
    }

    /// Writes the descriptor at the start of `memory`.
    ///
    /// # Safety
    /// `memory` is aligned, and has `self.size` bytes.
    unsafe fn describe(&self, memory: *mut u8) -> *const Descriptor {
        // SAFETY: the caller's promise.
        unsafe { self.describe_at(memory, memory.add(self.header)) }
    }

    /// # Safety
    /// `memory` is aligned, and has room for the descriptor.
    unsafe fn describe_at(&self, memory: *mut u8, data: *mut u8) -> *const Descriptor {
        let descriptor = memory.cast::<Descriptor>();
        let mut stride = 1_i64;
        // SAFETY: the header has room for the descriptor and its dimensions.
        unsafe {
            descriptor.write(Descriptor { data, rank: self.shape.len() as i64 });
            for (index, dimension) in self.shape.iter().enumerate().rev() {
                descriptor
                    .add(1)
                    .cast::<Dimension>()
                    .add(index)
                    .write(Dimension { stride, ..*dimension });
                // Only an empty array's strides can overflow, and they are never used.
                stride = stride.wrapping_mul(extent(dimension) as i64);
            }
        }
        descriptor
    }
}

/// Writes at `header` the descriptor of the dense array at `data`. Gives it and the size of the
/// elements, which is at least `isize::MAX` if it overflows.
///
/// # Safety
/// `header` is aligned, and has room for a descriptor of this rank.
pub unsafe fn describe(
    header: *mut u8,
    shape: &[Dimension],
    element: Element,
    data: *mut u8,
) -> (*const Descriptor, usize) {
    let block = Block::new(shape, element);
    // SAFETY: the caller's promise.
    (unsafe { block.describe_at(header, data) }, block.size - block.header)
}

/// Calls `visit(offset in a, offset in b, length)`, all in elements, for each stretch of a row whose
/// subscripts both shapes have. The shapes have the same rank.
pub fn common_rows(a: &[Dimension], b: &[Dimension], visit: &mut impl FnMut(usize, usize, usize)) {
    if a.iter().zip(b).all(|(a, b)| a.lower.max(b.lower) <= a.upper.min(b.upper)) {
        rows_from(a, b, (0, 0), visit);
    }
}

fn rows_from(
    a: &[Dimension],
    b: &[Dimension],
    start: (usize, usize),
    visit: &mut impl FnMut(usize, usize, usize),
) {
    let (lower, upper) = (a[0].lower.max(b[0].lower), a[0].upper.min(b[0].upper));
    let offset = |dimension: &Dimension, subscript: i64| {
        ((subscript - dimension.lower) * dimension.stride) as usize
    };
    let offsets =
        |subscript| (start.0 + offset(&a[0], subscript), start.1 + offset(&b[0], subscript));
    if a.len() == 1 {
        let (in_a, in_b) = offsets(lower);
        visit(in_a, in_b, (upper - lower) as usize + 1);
    } else {
        (lower..=upper)
            .for_each(|subscript| rows_from(&a[1..], &b[1..], offsets(subscript), visit));
    }
}
