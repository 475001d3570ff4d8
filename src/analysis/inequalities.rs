//! Systems of linear inequalities over the integers, by Fourier-Motzkin elimination.
//!
//! Every step can only add solutions, so "no solution" is always true, and the opposite is a guess.

use std::collections::BTreeMap;

use super::affine::Affine;
use crate::ir::Expr;

/// Further inequalities are dropped, as elimination can square their number.
const SIZE_LIMIT: usize = 96;

/// Sums that are all at least zero. Of those that differ by a constant, the strongest is kept.
#[derive(Clone, Debug, Default)]
pub struct System {
    rows: BTreeMap<BTreeMap<Expr, i64>, i64>,
    contradictory: bool,
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

impl System {
    /// Adds `row ≥ 0`. A row whose numbers grew too large is left out.
    pub fn require(&mut self, row: Option<Affine>) {
        let Some(Affine { mut terms, constant }) = row else { return };
        let divisor = terms.values().fold(0, |divisor, &coefficient| gcd(divisor, coefficient));
        if divisor == 0 {
            self.contradictory |= constant < 0;
            return;
        }
        terms.values_mut().for_each(|coefficient| *coefficient /= divisor);
        let constant = constant.div_euclid(divisor);
        let opposite =
            terms.iter().map(|(term, coefficient)| (term.clone(), -coefficient)).collect();
        self.contradictory |= self.rows.get(&opposite).is_some_and(|other| constant + other < 0);
        if self.rows.len() < SIZE_LIMIT || self.rows.contains_key(&terms) {
            self.rows
                .entry(terms)
                .and_modify(|known| *known = constant.min(*known))
                .or_insert(constant);
        }
    }

    pub fn require_at_most(&mut self, a: &Affine, b: &Affine) {
        self.require(b.minus(a));
    }

    pub fn require_equal(&mut self, a: &Affine, b: &Affine) {
        self.require_at_most(a, b);
        self.require_at_most(b, a);
    }

    pub fn rows(&self) -> impl Iterator<Item = Affine> + '_ {
        self.rows.iter().map(|(terms, &constant)| Affine { terms: terms.clone(), constant })
    }

    /// What the other terms must satisfy for there to be a value of `term`.
    pub fn without(&self, term: &Expr) -> System {
        let mut rest = System { contradictory: self.contradictory, ..System::default() };
        let (bounds, free): (Vec<_>, Vec<_>) =
            self.rows().partition(|row| row.coefficient(term) != 0);
        free.into_iter().for_each(|row| rest.require(Some(row)));
        let (lower, upper): (Vec<_>, Vec<_>) =
            bounds.into_iter().partition(|row| row.coefficient(term) > 0);
        for (low, high) in lower.iter().flat_map(|low| upper.iter().map(move |high| (low, high))) {
            rest.require(
                low.times(-high.coefficient(term))
                    .and_then(|row| row.plus(high, low.coefficient(term))),
            );
        }
        rest
    }

    /// Whether two of the rows already contradict each other.
    pub fn is_contradictory(&self) -> bool {
        self.contradictory
    }

    pub fn is_unsolvable(&self) -> bool {
        let mut system = self.clone();
        while !system.contradictory {
            let mut signs: BTreeMap<&Expr, [usize; 2]> = BTreeMap::new();
            for (term, &coefficient) in system.rows.keys().flatten() {
                signs.entry(term).or_default()[usize::from(coefficient > 0)] += 1;
            }
            let Some((&cheapest, _)) = signs.iter().min_by_key(|(_, [below, above])| below * above)
            else {
                return false;
            };
            system = system.without(cheapest);
        }
        true
    }

    /// Whether `row ≥ 0` in every solution.
    pub fn implies(&self, row: &Affine) -> bool {
        let mut counterexample = self.clone();
        counterexample.require(row.times(-1).map(|negated| negated.offset(-1)));
        counterexample.is_unsolvable()
    }
}
