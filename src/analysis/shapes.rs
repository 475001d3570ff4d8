//! The ranks and bounds of arrays that are known before the program runs.

use std::collections::HashMap;

use super::aliases::Aliases;
use crate::ir::*;

/// For each dimension, the lower and upper bound where it is a constant.
pub type Known = Vec<[Option<i64>; 2]>;

pub struct Shapes(HashMap<ArrayId, Known>);

/// What two possibilities have in common; nothing if their ranks differ or one is unknown.
fn common(a: Option<Known>, b: Option<Known>) -> Option<Known> {
    let (a, b) = a.zip(b).filter(|(a, b)| a.len() == b.len())?;
    let agreed = |(a, b): (&[Option<i64>; 2], &[Option<i64>; 2])| {
        [0, 1].map(|side| a[side].filter(|_| a[side] == b[side]))
    };
    Some(a.iter().zip(&b).map(agreed).collect())
}

impl Shapes {
    pub fn of(program: &Program, aliases: &Aliases) -> Shapes {
        let procs = program.reachable();
        let mut declared: HashMap<ArrayId, Option<Known>> = HashMap::new();
        for &proc in &procs {
            for_each_stmt(&program.procs[proc].body, &mut |stmt| {
                let Stmt::Arrays(declarations, _) = stmt else { return };
                for Declaration { array, shape, .. } in declarations {
                    let Shape::Bounds(pairs) = shape else { continue };
                    let known = Some(
                        pairs.iter().map(|pair| pair.each_ref().map(Expr::as_integer)).collect(),
                    );
                    let earlier = declared.remove(array).unwrap_or_else(|| known.clone());
                    declared.insert(*array, common(earlier, known));
                }
            });
        }
        let known = |quantity| match quantity {
            Quantity::Array(array) => declared.get(&array).cloned().flatten(),
            Quantity::Scalar(_) => None,
        };
        let formals = procs.iter().flat_map(|&proc| program.procs[proc].formals.iter().copied());
        let arrays = formals.chain(declared.keys().map(|&array| Quantity::Array(array)));
        let shape = |quantity| match quantity {
            Quantity::Array(array) => {
                Some((array, aliases.targets(quantity).iter().map(known).reduce(common)??))
            }
            Quantity::Scalar(_) => None,
        };
        Shapes(arrays.filter_map(shape).collect())
    }

    /// What is known of `array`, if it is certain to have this rank and the compiler's own layout.
    pub fn get(&self, array: ArrayId, rank: usize) -> Option<&Known> {
        self.0.get(&array).filter(|known| known.len() == rank)
    }

    /// The bound itself where it is known, and else the expression that reads it.
    pub fn bound(&self, bound: Bound) -> Expr {
        let known =
            self.get(bound.array, bound.rank).and_then(|k| k[bound.dimension][bound.side as usize]);
        known.map_or(Expr::new(Type::Integer, ExprKind::Bound(bound)), Expr::integer)
    }
}
