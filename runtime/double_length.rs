//! Arithmetic on pairs of doubles, a head and a tail, by the error-free transformations of Dekker
//! and Knuth. It is here, and not in a prelude, so that no option of the compiler rearranges it.
//!
//! Each operation returns the head of its result, and `algol_long_tail` then gives the tail.

use std::cell::Cell;

thread_local!(static TAIL: Cell<f64> = const { Cell::new(0.0) });

type Pair = (f64, f64);

/// The rounded sum and its error. What is not finite has none.
fn exact_sum(a: f64, b: f64) -> Pair {
    let sum = a + b;
    let from_b = sum - a;
    (sum, if sum.is_finite() { (a - (sum - from_b)) + (b - from_b) } else { 0.0 })
}

fn add((a, aa): Pair, (b, bb): Pair) -> Pair {
    let (heads, tails) = (exact_sum(a, b), exact_sum(aa, bb));
    let (head, error) = exact_sum(heads.0, heads.1 + tails.0);
    exact_sum(head, error + tails.1)
}

fn multiply((a, aa): Pair, (b, bb): Pair) -> Pair {
    let head = a * b;
    exact_sum(head, if head.is_finite() { a.mul_add(b, -head) + (a * bb + aa * b) } else { 0.0 })
}

fn divide(a: Pair, b: Pair) -> Pair {
    let head = a.0 / b.0;
    let rest = add(a, multiply((-head, 0.0), b)).0 / b.0;
    exact_sum(head, if rest.is_finite() { rest } else { 0.0 })
}

fn deliver((head, tail): Pair) -> f64 {
    TAIL.set(tail);
    head
}

#[unsafe(no_mangle)]
extern "C" fn algol_long_add(a: f64, aa: f64, b: f64, bb: f64) -> f64 {
    deliver(add((a, aa), (b, bb)))
}

#[unsafe(no_mangle)]
extern "C" fn algol_long_multiply(a: f64, aa: f64, b: f64, bb: f64) -> f64 {
    deliver(multiply((a, aa), (b, bb)))
}

#[unsafe(no_mangle)]
extern "C" fn algol_long_divide(a: f64, aa: f64, b: f64, bb: f64) -> f64 {
    deliver(divide((a, aa), (b, bb)))
}

#[unsafe(no_mangle)]
extern "C" fn algol_long_tail() -> f64 {
    TAIL.get()
}
