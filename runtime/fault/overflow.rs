//! The faults that `--checks=all` adds to arithmetic. Compiled code refers what looks suspect.

use std::fmt::Display;

use super::{Report, subject};
use crate::abi::{Operation, Site};
use crate::number::Real;

fn written(operation: Operation, a: impl Display, b: impl Display, divide: char) -> String {
    let bracketed = |n: String| if n.starts_with('-') { format!("({n})") } else { n };
    let (a, b) = (a.to_string(), bracketed(b.to_string()));
    match operation {
        Operation::Add | Operation::Step => format!("{a} + {b}"),
        Operation::Subtract => format!("{a} - {b}"),
        Operation::Multiply => format!("{a} × {b}"),
        Operation::Divide => format!("{a} {divide} {b}"),
        Operation::Power => format!("{} ↑ {b}", bracketed(a)),
        Operation::Negate => format!("-{b}"),
        Operation::Abs => format!("iabs({a})"),
        Operation::Function => format!("the function's value at {a}"),
    }
}

/// A negative exponent gives a real, which is small.
fn power_fits(base: i64, exponent: i64) -> bool {
    exponent < 0
        || base.unsigned_abs() <= 1
        || u32::try_from(exponent).is_ok_and(|exponent| base.checked_pow(exponent).is_some())
}

#[unsafe(no_mangle)]
extern "C" fn algol_judge_integers(site: Option<&Site>, operation: Operation, a: i64, b: i64) {
    if operation == Operation::Power && power_fits(a, b) {
        return;
    }
    let report = Report::new(format!("integer overflow: {}", written(operation, a, b, '÷')));
    match operation {
        Operation::Step => report.label(format!("in the step of {}", subject(site, "variable"))),
        _ => report,
    }
    .raise(site)
}

/// `result` is not finite. An infinity that came in from outside may be carried on.
#[unsafe(no_mangle)]
extern "C" fn algol_judge_reals(
    site: Option<&Site>,
    operation: Operation,
    a: f64,
    b: f64,
    result: f64,
) {
    let text = || written(operation, Real(a), Real(b), '/');
    let message = if operation == Operation::Divide && b == 0.0 {
        format!("real division by zero: {}", text())
    } else if result.is_nan() {
        format!("{} is not a number", text())
    } else if a.is_finite() && b.is_finite() {
        format!("real overflow: {}", text())
    } else {
        return;
    };
    Report::new(message).raise(site)
}
