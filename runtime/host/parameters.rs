//! What a host passes, checked and put into the form that compiled code uses, and the way back.
//! The optimizer relies on two arrays or variables being the same or disjoint, so that is checked.

use std::array;
use std::collections::BTreeSet;
use std::ffi::{CStr, c_char};
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::with_state;
use crate::abi::{Descriptor, Dimension, Element, HostArray, MAX_RANK, Site, Text};
use crate::arrays::{algol_array_new, describe, dimensions, size_of_element};
use crate::fault::{Report, subject};

/// The memory of one parameter.
pub struct Claim {
    site: &'static Site,
    bytes: Range<usize>,
    element: Element,
    /// None for a variable.
    array: Option<*const Descriptor>,
}

impl Claim {
    fn shape(&self) -> Option<&[Dimension]> {
        // SAFETY: a descriptor lasts as long as the call that has the claim.
        self.array.map(|descriptor| unsafe { dimensions(descriptor) })
    }

    /// Records the claim, and gives the array by which the call already knows this memory, if any.
    fn stake(self) -> Option<*const Descriptor> {
        let site = self.site;
        if !self.bytes.start.is_multiple_of(size_of_element(self.element)) {
            refuse(site, "is not aligned");
        }
        let overlaps = |other: &&Claim| {
            self.bytes.start.max(other.bytes.start) < self.bytes.end.min(other.bytes.end)
        };
        let is_same = |other: &Claim| {
            (&other.bytes, other.element, other.shape())
                == (&self.bytes, self.element, self.shape())
        };
        let met = with_state(|state| {
            state
                .claims
                .iter()
                .find(overlaps)
                .map(|other| (is_same(other), other.site, other.array))
        });
        match met.flatten() {
            Some((true, _, array)) => {
                with_state(|state| state.repeats += 1);
                array
            }
            Some((false, other, _)) => refuse(
                site,
                &format!("overlaps {}, but is not the same", subject(Some(other), "parameter")),
            ),
            None => {
                let array = self.array;
                with_state(|state| state.claims.push(self));
                array
            }
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_repeats() -> i64 {
    with_state(|state| state.repeats).unwrap_or(0)
}

fn refuse(site: &Site, problem: &str) -> ! {
    Report::new(format!("{} {problem}", subject(Some(site), "parameter"))).raise(Some(site))
}

#[unsafe(no_mangle)]
extern "C" fn algol_take_pointer(site: &Site, pointer: *const u8) -> *const u8 {
    if pointer.is_null() { refuse(site, "is a null pointer") } else { pointer }
}

#[unsafe(no_mangle)]
extern "C" fn algol_take_variable(
    site: &'static Site,
    at: *const u8,
    element: Element,
) -> *const u8 {
    let start = algol_take_pointer(site, at).addr();
    Claim { site, bytes: start..start + size_of_element(element), element, array: None }.stake();
    at
}

#[unsafe(no_mangle)]
extern "C" fn algol_take_array(
    site: &'static Site,
    array: Option<&HostArray>,
    element: Element,
) -> *const Descriptor {
    let Some(&HostArray { data, rank, ref bounds }) = array else {
        refuse(site, "is a null pointer")
    };
    let Some(bounds) = bounds.get(..rank as usize).filter(|bounds| !bounds.is_empty()) else {
        refuse(site, &format!("has rank {rank}, which is not within 1:{MAX_RANK}"))
    };
    let mut shape = [Dimension { lower: 0, upper: 0, stride: 0 }; MAX_RANK];
    for (dimension, &[lower, upper]) in shape.iter_mut().zip(bounds) {
        *dimension = Dimension { lower, upper, stride: 0 };
    }
    let shape = &shape[..bounds.len()];
    let header = algol_array_new(size_of::<Descriptor>() + size_of_val(shape));
    if header.is_null() {
        refuse(site, "needs more memory than there is");
    }
    // SAFETY: the header has just that room.
    let (descriptor, size) = unsafe { describe(header, shape, element, data) };
    if size > 0 {
        algol_take_pointer(site, data);
    }
    let Some(end) = data.addr().checked_add(size).filter(|_| size <= isize::MAX as usize) else {
        refuse(site, "has bounds that no memory can hold")
    };
    let claim = Claim { site, bytes: data.addr()..end, element, array: Some(descriptor) };
    claim.stake().unwrap_or(descriptor)
}

/// The rest of the runtime takes strings to be constants, so each is kept, once, for good.
///
/// # Safety
/// `string` is a C string, or null.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_take_string(site: &Site, string: *const c_char) -> *const Text {
    static KNOWN: Mutex<BTreeSet<Box<[u64]>>> = Mutex::new(BTreeSet::new());
    // SAFETY: the caller's promise.
    let string = unsafe { CStr::from_ptr(algol_take_pointer(site, string.cast()).cast()) };
    let word = |bytes: &[u8]| array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
    let bytes = string.to_bytes_with_nul().chunks(8).map(|chunk| u64::from_ne_bytes(word(chunk)));
    let text: Box<[u64]> = [string.count_bytes() as u64].into_iter().chain(bytes).collect();
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let address = known.get(&text).unwrap_or(&text).as_ptr().cast();
    // This leaves an equal one in place.
    known.insert(text);
    address
}

/// Describes an array to a callback.
///
/// # Safety
/// `array` describes a live and dense array, and `shown` can be written.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_show_array(
    site: &Site,
    array: *const Descriptor,
    shown: *mut HostArray,
) {
    // SAFETY: the caller's promise.
    let (data, shape) = unsafe { ((*array).data, dimensions(array)) };
    if shape.len() > MAX_RANK {
        refuse(site, &format!("is given an array of more than {MAX_RANK} dimensions"));
    }
    let pair = |index| shape.get(index).map_or([0; 2], |it: &Dimension| [it.lower, it.upper]);
    // SAFETY: the caller's promise.
    unsafe {
        shown.write(HostArray { data, rank: shape.len() as i64, bounds: array::from_fn(pair) })
    };
}
