//! Arrays of any rank, for the preludes: their bounds, and their elements numbered from 0 with the
//! last subscript running fastest.

use std::slice;

use super::{bounds, dimensions, extent};
use crate::abi::{Descriptor, Dimension, Element, NO_NUMBER};
use crate::fault::{Report, bound_pairs};
use crate::unassigned;

/// An array parameter. Only compiled code makes them, and each outlives the call that it is given to.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Array(*const Descriptor);

/// Which subscript runs fastest: the last, or the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    RowMajor,
    ColumnMajor,
}

impl Array {
    pub fn extents(&self) -> Vec<usize> {
        self.shape().iter().map(extent).collect()
    }

    pub fn size(&self) -> usize {
        self.shape().iter().map(extent).fold(1, usize::saturating_mul)
    }

    pub fn bound_pairs(&self) -> String {
        bound_pairs(bounds(self.shape()).into_iter())
    }

    /// All the elements in order, in stretches that are as long as the padding of rows allows.
    /// `T` is the type of the elements, and no stretch may be kept while the program runs on.
    pub fn stretches<'a, T: 'a>(self) -> impl Iterator<Item = &'a mut [T]> {
        let mut length = 1_usize;
        for dimension in self.shape().iter().rev() {
            if dimension.stride as usize != length {
                break;
            }
            length = length.saturating_mul(extent(dimension));
        }
        // SAFETY: so many elements follow one another, and no two stretches overlap.
        let stretch =
            move |start| unsafe { slice::from_raw_parts_mut(self.element(start as i64), length) };
        (0..self.size()).step_by(length.max(1)).map(stretch)
    }

    /// Gives every element its value from `values`, of which there are as many.
    pub fn assign<T: Copy>(self, mut values: &[T], order: Order) {
        let extents = self.extents();
        let Some((&length, outer)) = extents.split_last().filter(|_| order == Order::ColumnMajor)
        else {
            let mut take = |count| values.split_off(..count).expect("a value for each element");
            return self
                .stretches::<T>()
                .for_each(|stretch| stretch.copy_from_slice(take(stretch.len())));
        };
        let rows = self.stretches::<T>().flat_map(|stretch| stretch.chunks_mut(length));
        for (mut number, row) in rows.enumerate() {
            // The row's subscripts, counted with the first running fastest.
            let first = outer.iter().rev().fold(0, |first, &extent| {
                let step = number % extent;
                number /= extent;
                first * extent + step
            });
            let sources = values[first..].iter().step_by(values.len() / length);
            row.iter_mut().zip(sources).for_each(|(element, &value)| *element = value);
        }
    }

    /// The first element that holds the mark of having no value, under `--checks=all`.
    fn first_marked(self, ty: Element) -> Option<usize> {
        // SAFETY: the address is that of an element.
        let is_marked = |address: *const u8| unsafe { unassigned::holds_mark(address, ty) };
        match ty {
            _ if !unassigned::marks_elements(ty) => None,
            Element::Boolean => self.stretches::<u8>().flatten().position(|it| is_marked(it)),
            _ => {
                self.stretches::<u64>().flatten().position(|it| is_marked((&raw const *it).cast()))
            }
        }
    }

    /// Comes before all the elements are read.
    pub fn require_values(self, ty: Element) {
        if let Some(index) = self.first_marked(ty) {
            unassigned::element_without_value(&self.subscripts(index as i64), "the array")
                .raise_at_call()
        }
    }

    /// Comes after all the elements are assigned, perhaps the very bits of the mark.
    pub fn note_assigned(self, ty: Element) {
        if self.first_marked(ty).is_some() {
            unassigned::algol_admit_mark();
        }
    }

    fn shape(&self) -> &[Dimension] {
        // SAFETY: see the type.
        unsafe { dimensions(self.0) }
    }

    /// Counted from 1.
    pub(super) fn dimension(&self, number: i64) -> &Dimension {
        self.shape().get(number.wrapping_sub(1) as usize).unwrap_or_else(|| {
            let rank = self.shape().len();
            Report::new(format!("there is no dimension {number} in an array that has {rank}"))
                .raise_at_call()
        })
    }

    /// How far each subscript of an element is from its lower bound, the last first.
    fn steps(&self, index: i64) -> impl Iterator<Item = (i64, &Dimension)> {
        self.shape().iter().rev().scan(index, |rest, dimension| {
            let step = *rest % extent(dimension) as i64;
            *rest /= extent(dimension) as i64;
            Some((step, dimension))
        })
    }

    /// `T` is the type of the elements, as the prelude's heading ensures.
    fn element<T>(&self, index: i64) -> *mut T {
        assert!((0..algol_array_size(*self)).contains(&index), "preludes keep within the size");
        let offset: i64 = self.steps(index).map(|(step, dimension)| step * dimension.stride).sum();
        // SAFETY: the subscripts are within their bounds.
        unsafe { (*self.0).data.cast::<T>().offset(offset as isize) }
    }

    fn subscripts(&self, index: i64) -> Vec<i64> {
        let mut subscripts: Vec<_> =
            self.steps(index).map(|(step, dimension)| dimension.lower + step).collect();
        subscripts.reverse();
        subscripts
    }

    fn get<T>(self, index: i64, ty: Element) -> T {
        let address = self.element::<T>(index);
        // SAFETY: the address is that of an element.
        unsafe {
            if unassigned::marks_elements(ty) && unassigned::holds_mark(address.cast(), ty) {
                unassigned::element_without_value(&self.subscripts(index), "the array")
                    .raise_at_call()
            }
            address.read()
        }
    }

    fn set<T>(self, index: i64, value: T) {
        // SAFETY: the address is that of an element.
        unsafe { self.element::<T>(index).write(value) }
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_size(array: Array) -> i64 {
    array.size() as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_lower(array: Array, dimension: i64) -> i64 {
    array.dimension(dimension).lower
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_upper(array: Array, dimension: i64) -> i64 {
    array.dimension(dimension).upper
}

/// Writes the subscripts of an element, with commas between them.
#[unsafe(no_mangle)]
extern "C" fn algol_write_subscripts(channel: i64, array: Array, index: i64) {
    let subscripts: Vec<_> = array.subscripts(index).iter().map(i64::to_string).collect();
    crate::environment::write(channel, subscripts.join(",").as_bytes());
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_integer(array: Array, index: i64) -> i64 {
    array.get(index, Element::Integer)
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_real(array: Array, index: i64) -> f64 {
    array.get(index, Element::Real)
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_boolean(array: Array, index: i64) -> bool {
    array.get(index, Element::Boolean)
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_set_integer(array: Array, index: i64, value: i64) {
    if value as u64 == NO_NUMBER {
        unassigned::algol_admit_mark();
    }
    array.set(index, value);
}

#[unsafe(no_mangle)]
extern "C" fn algol_array_set_real(array: Array, index: i64, value: f64) {
    array.set(index, value);
}
