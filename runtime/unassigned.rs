//! What has no value, under `--checks=all`: a variable or element that still holds a mark.
//!
//! Every 64 bits are some integer. So if a program ever assigns the mark itself, numbers are not
//! checked from then on, and no fault is false.

use std::ffi::c_char;
use std::slice;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::abi::{Descriptor, Element, NO_NUMBER, NO_TRUTH, Site};
use crate::arrays::{common_rows, dimensions, size_of_element};
use crate::fault::{self, Report};

/// Whether any array has started without values.
static WATCHING: AtomicBool = AtomicBool::new(false);
static MARK_IS_A_NUMBER: AtomicBool = AtomicBool::new(false);

fn is_trusted(element: Element) -> bool {
    element == Element::Boolean || !MARK_IS_A_NUMBER.load(Relaxed)
}

/// Whether an element of this type that holds the mark has no value.
pub fn marks_elements(element: Element) -> bool {
    WATCHING.load(Relaxed) && is_trusted(element)
}

/// # Safety
/// `address` is that of an `element`.
pub unsafe fn holds_mark(address: *const u8, element: Element) -> bool {
    // SAFETY: the caller's promise.
    unsafe {
        match element {
            Element::Boolean => *address == NO_TRUTH,
            _ => *address.cast::<u64>() == NO_NUMBER,
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn algol_admit_mark() {
    MARK_IS_A_NUMBER.store(true, Relaxed);
}

/// # Safety
/// `array` describes a live array of `element`.
unsafe fn for_each_element(array: *const Descriptor, element: Element, visit: impl Fn(*mut u8)) {
    // SAFETY: the caller's promise; the rows are the array's own.
    unsafe {
        let (shape, size) = (dimensions(array), size_of_element(element));
        common_rows(shape, shape, &mut |start, _, length| {
            (start..start + length).for_each(|index| visit((*array).data.add(index * size)))
        });
    }
}

/// # Safety
/// `array` describes a live array of `element`.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_array_unset(array: *const Descriptor, element: Element) {
    WATCHING.store(true, Relaxed);
    // SAFETY: the caller's promise.
    unsafe {
        for_each_element(array, element, |address| match element {
            Element::Boolean => address.write(NO_TRUTH),
            _ => address.cast::<u64>().write(NO_NUMBER),
        });
    }
}

/// # Safety
/// `address` is null, or that of a variable of `element` or of the other arithmetic type.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_variable_zero_unset(address: *mut u8, element: Element) {
    // SAFETY: the caller's promise.
    unsafe {
        if !address.is_null() && holds_mark(address, element) && is_trusted(element) {
            address.write_bytes(0, size_of_element(element));
        }
    }
}

/// # Safety
/// `array` describes a live array of `element`.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_array_zero_unset(array: *const Descriptor, element: Element) {
    // SAFETY: the caller's promise.
    unsafe { for_each_element(array, element, |it| algol_variable_zero_unset(it, element)) }
}

fn no_value(what: String) -> Report {
    Report::new(format!("{what} is read before it is assigned"))
}

#[unsafe(no_mangle)]
extern "C" fn algol_judge_variable(site: Option<&Site>, ty: Element, name: *const c_char) {
    if is_trusted(ty) {
        no_value(format!("the variable `{}`", fault::string(name))).raise(site)
    }
}

/// `array` is fit to stand in a sentence.
pub fn element_without_value(subscripts: &[i64], array: &str) -> Report {
    no_value(format!("the element {subscripts:?} of {array}"))
}

/// # Safety
/// `subscripts` holds `count` of them.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_judge_element(
    site: Option<&Site>,
    ty: Element,
    count: i64,
    subscripts: *const i64,
) {
    if marks_elements(ty) {
        // SAFETY: the caller's promise.
        let subscripts = unsafe { slice::from_raw_parts(subscripts, count as usize) };
        element_without_value(subscripts, &fault::subject(site, "array")).raise(site)
    }
}

#[unsafe(no_mangle)]
extern "C" fn algol_judge_result(site: Option<&Site>, ty: Element) {
    if is_trusted(ty) {
        Report::new(format!("{} has ended without a result", fault::subject(site, "function")))
            .label("its value is used here")
            .raise(site)
    }
}
