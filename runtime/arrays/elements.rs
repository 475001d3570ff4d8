//! Arrays of any rank, for the preludes: their bounds, and their elements numbered from 0 with the
//! last subscript running fastest.

use super::{dimensions, extent};
use crate::abi::{Descriptor, Dimension, Element, NO_NUMBER};
use crate::fault::Report;
use crate::unassigned;

/// An array parameter. Only compiled code makes them, and each outlives the call that it is given to.
#[repr(transparent)]
#[derive(Clone, Copy)]
struct Array(*const Descriptor);

impl Array {
    fn shape(&self) -> &[Dimension] {
        // SAFETY: see the type.
        unsafe { dimensions(self.0) }
    }

    /// Counted from 1.
    fn dimension(&self, number: i64) -> &Dimension {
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
    array.shape().iter().map(extent).fold(1, usize::saturating_mul) as i64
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
