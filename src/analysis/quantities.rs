//! Sets of variables and arrays. The head of a long chain of calls touches all that the rest does,
//! so such sets can be large, and their unions must be quick.

use cranelift_entity::EntityRef;
use roaring::RoaringBitmap;

use crate::ir::{ArrayId, Quantity, VarId};

/// Arrays are numbered from here, so that a set has the order of its members.
const FIRST_ARRAY: u32 = 1 << 31;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Quantities(RoaringBitmap);

fn number(quantity: Quantity) -> u32 {
    match quantity {
        Quantity::Scalar(var) => var.as_u32(),
        Quantity::Array(array) => FIRST_ARRAY + array.as_u32(),
    }
}

fn quantity(number: u32) -> Quantity {
    match number.checked_sub(FIRST_ARRAY) {
        None => Quantity::Scalar(VarId::new(number as usize)),
        Some(array) => Quantity::Array(ArrayId::new(array as usize)),
    }
}

impl Quantities {
    /// Says whether it is new.
    pub fn insert(&mut self, quantity: Quantity) -> bool {
        self.0.insert(number(quantity))
    }

    pub fn remove(&mut self, quantity: &Quantity) {
        self.0.remove(number(*quantity));
    }

    pub fn contains(&self, quantity: &Quantity) -> bool {
        self.0.contains(number(*quantity))
    }

    pub fn iter(&self) -> impl Iterator<Item = Quantity> + '_ {
        self.0.iter().map(quantity)
    }

    /// Adds all of `other`, and says whether any was new.
    pub fn unite(&mut self, other: &Quantities) -> bool {
        let grows = !other.0.is_subset(&self.0);
        if grows {
            self.0 |= &other.0;
        }
        grows
    }

    pub fn common(&self, other: &Quantities) -> Quantities {
        Quantities(&self.0 & &other.0)
    }

    pub fn is_disjoint(&self, other: &Quantities) -> bool {
        self.0.is_disjoint(&other.0)
    }

    /// Takes out the members that pass `test`, and gives them.
    pub fn extract(&mut self, test: impl Fn(Quantity) -> bool) -> Quantities {
        let taken: Quantities = self.iter().filter(|&member| test(member)).collect();
        self.0 -= &taken.0;
        taken
    }
}

impl Extend<Quantity> for Quantities {
    fn extend<I: IntoIterator<Item = Quantity>>(&mut self, members: I) {
        members.into_iter().for_each(|member| _ = self.insert(member));
    }
}

impl FromIterator<Quantity> for Quantities {
    fn from_iter<I: IntoIterator<Item = Quantity>>(members: I) -> Self {
        let mut set = Quantities::default();
        set.extend(members);
        set
    }
}
