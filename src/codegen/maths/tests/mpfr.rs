//! The reference: GNU MPFR, whose results are correctly rounded at any precision.

use std::ffi::{c_int, c_long, c_void};
use std::mem::MaybeUninit;

const PRECISION: c_long = 128;
const NEAREST: c_int = 0;

#[repr(C)]
pub struct Number {
    precision: c_long,
    sign: c_int,
    exponent: c_long,
    limbs: *mut c_void,
}

pub type Unary = extern "C" fn(&mut Number, &Number, c_int) -> c_int;
pub type Binary = extern "C" fn(&mut Number, &Number, &Number, c_int) -> c_int;

macro_rules! functions {
    ($($unary:ident)+; $($binary:ident)+) => {
        // SAFETY: these are the library's prototypes, and every `Number` is initialized.
        #[link(name = "mpfr")]
        unsafe extern "C" {
            fn mpfr_init2(number: *mut Number, precision: c_long);
            fn mpfr_clear(number: &mut Number);
            safe fn mpfr_set_d(number: &mut Number, value: f64, rounding: c_int) -> c_int;
            safe fn mpfr_get_d(number: &Number, rounding: c_int) -> f64;
            safe fn mpfr_lgamma(result: &mut Number, sign: &mut c_int, x: &Number, rounding: c_int) -> c_int;
            $(pub safe fn $unary(result: &mut Number, x: &Number, rounding: c_int) -> c_int;)+
            $(pub safe fn $binary(result: &mut Number, x: &Number, y: &Number, rounding: c_int) -> c_int;)+
        }
    };
}

functions! {
    mpfr_exp mpfr_log mpfr_sin mpfr_cos mpfr_tan mpfr_asin mpfr_acos mpfr_atan mpfr_sinh mpfr_cosh
    mpfr_tanh mpfr_asinh mpfr_acosh mpfr_atanh mpfr_log2 mpfr_log10 mpfr_expm1 mpfr_log1p mpfr_cbrt
    mpfr_erf mpfr_erfc mpfr_gamma;
    mpfr_atan2 mpfr_hypot mpfr_sub mpfr_div
}

pub extern "C" fn log_abs_gamma(result: &mut Number, x: &Number, rounding: c_int) -> c_int {
    mpfr_lgamma(result, &mut 0, x, rounding)
}

impl Number {
    pub fn new(value: f64) -> Number {
        let mut number = MaybeUninit::uninit();
        // SAFETY: the call initializes it, and it holds no pointer to itself.
        let mut number = unsafe {
            mpfr_init2(number.as_mut_ptr(), PRECISION);
            number.assume_init()
        };
        mpfr_set_d(&mut number, value, NEAREST);
        number
    }

    pub fn unary(&self, function: Unary) -> Number {
        let mut result = Number::new(0.0);
        function(&mut result, self, NEAREST);
        result
    }

    pub fn binary(&self, function: Binary, other: f64) -> Number {
        let mut result = Number::new(0.0);
        function(&mut result, self, &Number::new(other), NEAREST);
        result
    }

    pub fn nearest(&self) -> f64 {
        mpfr_get_d(self, NEAREST)
    }

    /// How far `result` is from this, in units of the gap between the reals that enclose this.
    pub fn error_of(&self, result: f64) -> f64 {
        let nearest = self.nearest();
        // The debug form tells the zeros apart, and not the NaNs.
        if !nearest.is_finite() || nearest == 0.0 && result == 0.0 || result.is_nan() {
            return if format!("{result:?}") == format!("{nearest:?}") {
                0.0
            } else {
                f64::INFINITY
            };
        }
        let is_above = self.binary(mpfr_sub, nearest).nearest().is_sign_positive();
        let neighbour = if is_above { nearest.next_up() } else { nearest.next_down() };
        self.binary(mpfr_sub, result).binary(mpfr_div, neighbour - nearest).nearest().abs()
    }
}

impl Drop for Number {
    fn drop(&mut self) {
        // SAFETY: it is initialized, and is not used again.
        unsafe { mpfr_clear(self) }
    }
}
