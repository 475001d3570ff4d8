//! Arrays that a C function takes with 32-bit elements. It gets a copy, which afterwards goes back.
//! The arrays of a program that makes such calls are dense.

use super::arena::algol_array_new;
use super::copy::convert;
use super::{bounds, dimensions, extent};
use crate::abi::{CType, Descriptor, Site};
use crate::fault::{self, Report};

/// # Safety
/// `array` describes a live array.
unsafe fn length(array: *const Descriptor) -> usize {
    // SAFETY: the caller's promise.
    unsafe { dimensions(array) }.iter().map(extent).fold(1, usize::wrapping_mul)
}

#[unsafe(no_mangle)]
extern "C" fn algol_fault_narrow(site: Option<&Site>, value: i64, to: CType) -> ! {
    let ty = if to == CType::Unsigned32 { "unsigned" } else { "int" };
    Report::new(format!("the integer {value} does not fit in the C function's `{ty}`")).raise(site)
}

/// The copy is freed as an array is.
///
/// # Safety
/// `array` describes a dense array: of reals if `to` is `Float`, and else of integers.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_array_lend(
    site: Option<&Site>,
    array: *const Descriptor,
    to: CType,
) -> *mut u8 {
    let range = if to == CType::Unsigned32 { 0..1 << 32 } else { -1 << 31..1 << 31 };
    let narrow =
        |i: i64| if range.contains(&i) { i as u32 } else { algol_fault_narrow(site, i, to) };
    // SAFETY: the caller's promise; the copy is new, and has as many elements.
    unsafe {
        let (data, length) = ((*array).data, length(array));
        let copy = algol_array_new(4 * length);
        match to {
            _ if copy.is_null() => fault::out_of_memory(site, &bounds(dimensions(array))),
            CType::Float => convert(data, copy, length, |x: f64| x as f32),
            _ => convert(data, copy, length, narrow),
        }
        copy
    }
}

/// # Safety
/// `copy` is what [`algol_array_lend`] made of `array` with this type.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_array_settle(array: *const Descriptor, from: CType, copy: *const u8) {
    // SAFETY: the caller's promise.
    unsafe {
        let (data, length) = ((*array).data, length(array));
        match from {
            CType::Float => convert::<f32, _>(copy, data, length, f64::from),
            CType::Unsigned32 => convert::<u32, _>(copy, data, length, i64::from),
            _ => convert::<i32, _>(copy, data, length, i64::from),
        }
    }
}
