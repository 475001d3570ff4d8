//! The words for each check that compiled code makes.

use std::slice;

use super::{Report, subject};
use crate::abi::{Fault, Site};
use crate::memory;
use crate::number::{Exact, Real};

#[unsafe(no_mangle)]
extern "C" fn algol_fault(site: Option<&Site>, kind: Fault, a: u64, b: u64) -> ! {
    let (i, j) = (a as i64, b as i64);
    let (x, y) = (Real(f64::from_bits(a)), Real(f64::from_bits(b)));
    let applied = || {
        format!(
            "`{}` of {}",
            String::from_utf8_lossy(&b.to_le_bytes()).trim_end_matches('\0'),
            Exact(x.0)
        )
    };
    let undefined = |reason| Report::new(format!("{}, which is {reason}", applied()));
    let report = match kind {
        Fault::DivisionByZero => Report::new(format!("integer division by zero: {i} ÷ 0")),
        Fault::IntegerRange => integer_range(x.0),
        Fault::SqrtNegative => Report::new(format!("`sqrt` of the negative number {x}")),
        Fault::LnNotPositive => Report::new(format!("`ln` of {x}, which is not positive")),
        Fault::ExpOverflow => Report::new(format!("`exp` of {x} is too large for a real")),
        Fault::PowerOfIntegers if i != 0 => {
            undefined_power(i, j).help("an integer has no negative powers; make the base a real")
        }
        Fault::PowerOfIntegers => undefined_power(i, j).help(POWERS_OF_ZERO),
        Fault::PowerToInteger => undefined_power(x, j).help(POWERS_OF_ZERO),
        Fault::PowerOfReals if x.0 < 0.0 => {
            undefined_power(x, y).help("a negative number needs an exponent of type integer")
        }
        Fault::PowerOfReals => undefined_power(x, y).help(POWERS_OF_ZERO),
        Fault::SwitchIndex => Report::new(format!("{} has no entry {i}", subject(site, "switch")))
            .label(format!("the index must be within 1:{j}")),
        Fault::NotAVariable => Report::new(format!(
            "{} is assigned, but its actual is not a variable",
            subject(site, "parameter")
        )),
        Fault::ProcedureMismatch => Report::new(format!(
            "the procedure passed as {} does not fit this call",
            subject(site, "parameter")
        ))
        .label("the parameters differ in number, kind or type"),
        Fault::ActualMismatch => Report::new(format!(
            "the actual of {} cannot be used in this way",
            subject(site, "parameter")
        )),
        Fault::ModuloZero => Report::new("division by zero in `mod`"),
        Fault::NotPositive => undefined("not positive"),
        Fault::NotAboveMinusOne => undefined("not above -1"),
        Fault::BelowOne => undefined("below 1"),
        Fault::BeyondOne => undefined("not between -1 and 1"),
        Fault::NotWithinOne => undefined("not strictly between -1 and 1"),
        Fault::Pole => undefined("zero or a negative integer"),
        Fault::TooLarge => Report::new(format!("{} is too large for a real", applied())),
    };
    report.raise(site)
}

const POWERS_OF_ZERO: &str = "zero has only positive powers";

fn undefined_power(base: impl ToString, exponent: impl ToString) -> Report {
    let [base, exponent] = [base.to_string(), exponent.to_string()]
        .map(|n| if n.starts_with('-') { format!("({n})") } else { n });
    Report::new(format!("{base} ↑ {exponent} is undefined"))
}

pub fn integer_range(value: f64) -> Report {
    Report::new(format!("the real {} does not fit in an integer", Real(value)))
}

/// # Safety
/// `values` holds `count` triples of a subscript and its two bounds.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_fault_subscript(
    site: Option<&Site>,
    count: i64,
    values: *const [i64; 3],
    rank: i64,
) -> ! {
    // SAFETY: the caller's promise.
    let values = unsafe { slice::from_raw_parts(values, count as usize) };
    let array = subject(site, "array");
    if rank != count {
        let counted = |n, noun| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let (dimensions, subscripts) = (counted(rank, "dimension"), counted(count, "subscript"));
        Report::new(format!("{array} has {dimensions}, but is used with {subscripts}")).raise(site);
    }
    let subscripts =
        values.iter().map(|[value, ..]| value.to_string()).collect::<Vec<_>>().join(", ");
    let bounds = bound_pairs(values.iter().map(|&[_, lower, upper]| [lower, upper]));
    let culprit = values.iter().find(|[value, lower, upper]| value < lower || value > upper);
    Report::new(format!(
        "subscript out of bounds: [{subscripts}] is outside {array}, whose bounds are {bounds}"
    ))
    .label(culprit.map_or(String::new(), |[value, lower, upper]| {
        format!("{value} is not within {lower}:{upper}")
    }))
    .raise(site)
}

/// # Safety
/// `bounds` holds `rank` pairs.
#[unsafe(no_mangle)]
unsafe extern "C" fn algol_fault_memory(
    site: Option<&Site>,
    rank: i64,
    bounds: *const [i64; 2],
) -> ! {
    // SAFETY: the caller's promise.
    out_of_memory(site, unsafe { slice::from_raw_parts(bounds, rank as usize) })
}

pub fn out_of_memory(site: Option<&Site>, bounds: &[[i64; 2]]) -> ! {
    let elements: f64 = bounds
        .iter()
        .map(|&[lower, upper]| (i128::from(upper) - i128::from(lower) + 1) as f64)
        .product();
    let (array, bounds) = (subject(site, "array"), bound_pairs(bounds.iter().copied()));
    Report::new(format!("not enough memory for {array} with the bounds {bounds}"))
        .label(format!("{} elements", Real(elements)))
        .help(format!(
            "all arrays together can have at most {}",
            memory::describe_size(memory::for_arrays())
        ))
        .raise(site)
}

/// Bounds as a declaration writes them.
pub fn bound_pairs(bounds: impl Iterator<Item = [i64; 2]>) -> String {
    format!(
        "[{}]",
        bounds.map(|[lower, upper]| format!("{lower}:{upper}")).collect::<Vec<_>>().join(", ")
    )
}
