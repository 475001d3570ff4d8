//! Affine expressions in the loop counters and the sizes. They can be both printed and evaluated.

use std::fmt;
use std::ops::{Add, Mul, Sub};

const NAMES: [&str; 8] = ["i", "j", "k", "n", "m", "p", "lo", "sh"];

/// A value for each variable.
pub type Point = [i64; NAMES.len()];

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Affine {
    coefficients: Point,
    constant: i64,
}

pub const I: Affine = Affine::variable(0);
pub const J: Affine = Affine::variable(1);
pub const K: Affine = Affine::variable(2);
pub const N: Affine = Affine::variable(3);
pub const M: Affine = Affine::variable(4);
pub const P: Affine = Affine::variable(5);
/// A lower bound.
pub const LOW: Affine = Affine::variable(6);
/// A small shift or stride, of either sign or zero.
pub const SHIFT: Affine = Affine::variable(7);

impl Affine {
    pub const fn constant(constant: i64) -> Self {
        Self { coefficients: [0; NAMES.len()], constant }
    }

    const fn variable(index: usize) -> Self {
        let mut variable = Self::constant(0);
        variable.coefficients[index] = 1;
        variable
    }

    pub fn at(self, point: &Point) -> i64 {
        self.constant + self.coefficients.iter().zip(point).map(|(c, x)| c * x).sum::<i64>()
    }

    /// `point`, changed so that this variable has `value`.
    pub fn assigned(self, point: &Point, value: i64) -> Point {
        std::array::from_fn(
            |index| if self.coefficients[index] == 0 { point[index] } else { value },
        )
    }
}

impl Add for Affine {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let coefficients = std::array::from_fn(|i| self.coefficients[i] + other.coefficients[i]);
        Self { coefficients, constant: self.constant + other.constant }
    }
}

impl Add<i64> for Affine {
    type Output = Self;
    fn add(self, offset: i64) -> Self {
        self + Self::constant(offset)
    }
}

impl Mul<i64> for Affine {
    type Output = Self;
    fn mul(self, factor: i64) -> Self {
        Self {
            coefficients: self.coefficients.map(|c| c * factor),
            constant: self.constant * factor,
        }
    }
}

impl<T: Mul<i64, Output = T>> Sub<T> for Affine
where
    Affine: Add<T, Output = Affine>,
{
    type Output = Self;
    fn sub(self, other: T) -> Self {
        self.add(other.mul(-1))
    }
}

impl fmt::Display for Affine {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let terms = self.coefficients.into_iter().zip(NAMES).chain([(self.constant, "")]);
        let mut terms: Vec<_> = terms.filter(|&(factor, _)| factor != 0).collect();
        terms.sort_by_key(|&(factor, _)| factor < 0);
        if terms.is_empty() {
            return write!(out, "0");
        }
        for (position, (factor, name)) in terms.into_iter().enumerate() {
            match (position, factor < 0) {
                (0, false) => {}
                (0, true) => write!(out, "-")?,
                (_, false) => write!(out, " + ")?,
                (_, true) => write!(out, " - ")?,
            }
            match (factor.abs(), name) {
                (size, "") => write!(out, "{size}")?,
                (1, name) => write!(out, "{name}")?,
                (size, name) => write!(out, "{size} * {name}")?,
            }
        }
        Ok(())
    }
}
