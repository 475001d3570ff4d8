//! How a nest walks through memory: the ground for judging what pays. Nothing here bears on what
//! is legal.

use super::Nests;
use crate::analysis::affine::{Modular, stride};
use crate::analysis::dependences::rounds_apart;
use crate::analysis::lanes::records;
use crate::ir::*;

/// Every subscripted variable of `block`, and whether it is assigned.
pub fn elements(block: &[Stmt]) -> Vec<(Element, bool)> {
    let mut elements = Vec::new();
    Elements(|element: &Element, access| elements.push((element.clone(), access != Access::Read)))
        .block(block);
    elements
}

pub fn innermost_loops(block: &[Stmt]) -> Vec<&Counted> {
    let mut loops = Vec::new();
    for_each_stmt(block, &mut |stmt| {
        loops.extend(stmt.as_counted().filter(|counted| !any_stmt(&counted.body, Stmt::is_loop)));
    });
    loops
}

/// Roughly how many cycles the arithmetic of `block` takes on scalars.
pub fn work(block: &[Stmt]) -> usize {
    use UnaryOp::*;
    let mut work = 0;
    for_each_expr(block, |expr| {
        work += match expr.kind {
            ExprKind::Intrinsic(intrinsic, ..) => intrinsic.description().work,
            ExprKind::Unary(Enclose, ..) => 0,
            ExprKind::Unary(Sqrt, ..) => 16,
            ExprKind::Binary(BinaryOp::Divide, ..) if expr.ty == Type::Real => 8,
            ExprKind::Unary(Round | Entier, ..) => 4,
            ExprKind::Unary(..) | ExprKind::Binary(..) if expr.ty == Type::Real => 1,
            _ => 0,
        };
    });
    work
}

impl Nests<'_, '_> {
    /// The most rounds that the loop can have, if that is known from its range or from an array that
    /// it walks.
    pub(super) fn most_rounds(&self, counted: &Counted) -> Option<i64> {
        let [start, limit] =
            [&counted.start, &counted.limit].map(|end| Modular::of(self.pass.program, end));
        let distance =
            start.zip(limit).and_then(|(start, limit)| limit.minus(&start)?.as_constant());
        let written = distance
            .zip(counted.step.as_integer())
            .and_then(|(distance, step)| distance.checked_div(step));
        let mut spans = Vec::from_iter(written);
        for (element, _) in elements(&counted.body) {
            let Some(known) = self.pass.facts.shapes.get(element.array, element.subscripts.len())
            else {
                continue;
            };
            let walked =
                element.subscripts.iter().map(|s| stride(s, counted.var).is_some_and(|by| by != 0));
            spans.extend(walked.zip(known).filter_map(|(walked, [lower, upper])| {
                (*upper)?.checked_sub((*lower)?).filter(|_| walked)
            }));
        }
        spans.into_iter().min().map(|span| span.saturating_add(1))
    }

    pub(super) fn has_at_least(&self, counted: &Counted, rounds: u32) -> bool {
        self.most_rounds(counted).is_none_or(|most| most >= rounds.into())
    }

    /// Whether each round of an innermost loop must wait for a real that an earlier one computes.
    pub(super) fn is_recurrence(&self, counted: &Counted) -> bool {
        let exposed = &self.exposed(&counted.body) - &records(&counted.body);
        let carried =
            |var: &VarId| exposed.contains(var) && self.pass.program.vars[*var].ty == Type::Real;
        assigned_vars(&counted.body).iter().any(carried) || {
            let setting = self.setting(counted);
            let (writes, reads): (Vec<_>, Vec<_>) =
                setting.references(&[counted], &counted.body).into_iter().partition(|r| r.writes);
            let next =
                [rounds_apart(counted, 1), crate::analysis::dependences::rounds_within(counted, 2)]
                    .concat();
            setting.conflict(&writes, &reads, &next).is_some()
        }
    }
}
