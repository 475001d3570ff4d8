//! `own` arrays whose bounds are computed at each entry to their block. When the bounds change, the
//! elements that the old and the new bounds share keep their values, and the others start at zero.

use std::alloc::{self, Layout};
use std::{ptr, slice};

use super::{ALIGNMENT, Block, bounds, common_rows, dimensions, size_of_element};
use crate::abi::{Descriptor, Dimension, Element, Site};
use crate::fault::{self, Report};
use crate::{host, memory, stack};

struct OwnArray {
    descriptor: *const Descriptor,
    layout: Layout,
    /// How many activations of the block hold the descriptor.
    activations: usize,
}

impl OwnArray {
    fn new(bounds: &[[i64; 2]], element: Element) -> Option<OwnArray> {
        let shape: Vec<_> =
            bounds.iter().map(|&[lower, upper]| Dimension { lower, upper, stride: 0 }).collect();
        let block = Block::new(&shape, element);
        let layout = Layout::from_size_align(block.size, ALIGNMENT)
            .ok()
            .filter(|_| block.size <= memory::for_arrays())?;
        // SAFETY: a block is never empty, and the memory has its size.
        unsafe {
            let memory = alloc::alloc_zeroed(layout);
            (!memory.is_null()).then(|| OwnArray {
                descriptor: block.describe(memory),
                layout,
                activations: 0,
            })
        }
    }

    fn shape(&self) -> &[Dimension] {
        // SAFETY: the descriptor lives as long as `self`.
        unsafe { dimensions(self.descriptor) }
    }

    fn has_bounds(&self, bounds: &[[i64; 2]]) -> bool {
        self.shape()
            .iter()
            .zip(bounds)
            .all(|(dimension, &pair)| [dimension.lower, dimension.upper] == pair)
    }

    fn inherit(&mut self, old: &OwnArray, size: usize) {
        // SAFETY: the rows are within both arrays, whose elements have `size` bytes.
        common_rows(old.shape(), self.shape(), &mut |in_old, in_new, length| unsafe {
            let (from, to) = ((*old.descriptor).data, (*self.descriptor).data);
            ptr::copy_nonoverlapping(from.add(in_old * size), to.add(in_new * size), length * size);
        });
    }
}

impl Drop for OwnArray {
    fn drop(&mut self) {
        // SAFETY: allocated in `new` with this layout.
        unsafe { alloc::dealloc(self.descriptor.cast_mut().cast(), self.layout) };
    }
}

/// The descriptor is valid until the matching [`algol_own_leave`].
///
/// # Safety
/// `pairs` holds `rank` bound pairs. A `state` starts as null, and always comes with the same rank
/// and element type.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_own_enter(
    site: Option<&Site>,
    state: &mut Option<Box<OwnArray>>,
    element: Element,
    rank: i64,
    pairs: *const [i64; 2],
) -> *const Descriptor {
    // SAFETY: the caller's promise.
    let wanted = unsafe { slice::from_raw_parts(pairs, rank as usize) };
    let array = match state {
        Some(array) if array.has_bounds(wanted) => array,
        Some(array) if array.activations > 0 => {
            let old = fault::bound_pairs(bounds(array.shape()).into_iter());
            let new = fault::bound_pairs(wanted.iter().copied());
            Report::new(format!(
                "the bounds of {} change from {old} to {new}",
                fault::subject(site, "own array")
            ))
            .label("an earlier activation of this block is still using the array")
            .raise(site)
        }
        _ => {
            stack::ensure_room();
            let mut new = OwnArray::new(wanted, element)
                .unwrap_or_else(|| fault::out_of_memory(site, wanted));
            if let Some(old) = state {
                new.inherit(old, size_of_element(element));
            }
            state.insert(Box::new(new))
        }
    };
    array.activations += 1;
    host::enter_own(&raw mut array.activations);
    array.descriptor
}

#[unsafe(no_mangle)]
extern "C" fn algol_own_leave(state: &mut Option<Box<OwnArray>>) {
    if let Some(array) = state {
        array.activations -= 1;
        host::leave_own();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shared_elements_survive_a_change_of_bounds() {
        let mut state = None;
        let mut exchange = |bounds: [[i64; 2]; 2], new: [i64; 6]| {
            // SAFETY: each of the shapes below has six elements.
            let old = unsafe {
                let array = algol_own_enter(None, &mut state, Element::Integer, 2, bounds.as_ptr());
                (*array).data.cast::<[i64; 6]>().replace(new)
            };
            algol_own_leave(&mut state);
            old
        };
        assert_eq!(exchange([[1, 2], [1, 3]], [11, 12, 13, 21, 22, 23]), [0; 6]);
        assert_eq!(exchange([[0, 2], [3, 4]], [1; 6]), [0, 0, 13, 0, 23, 0]);
        assert_eq!(exchange([[0, 2], [3, 4]], [2; 6]), [1; 6]);
        assert_eq!(exchange([[7, 9], [3, 4]], [3; 6]), [0; 6]);
    }
}
