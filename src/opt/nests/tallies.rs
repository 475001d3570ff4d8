//! Separates the sums and greatest values of a loop from the rest of its work, so that its rounds
//! no longer depend on one another. Each round leaves its *contributions* in variables of its own,
//! and they are taken into the tallies later, in the order of the rounds.

use std::collections::BTreeMap;

use super::Nests;
use crate::analysis::lanes::{contenders, never_wins, summands};
use crate::ir::*;
use crate::opt::promote::Rename;
use crate::opt::rewrite_each;
use crate::options::Math;

/// The two parts of a round.
#[derive(Default)]
pub struct Separated {
    /// Assigns every contribution, and no tally.
    pub work: Block,
    pub contributions: Vec<VarId>,
    /// Takes the contributions into the tallies.
    pub tallying: Block,
    /// The sums that stay in the work, as a round has too many terms to set aside.
    pub ordered: Vec<VarId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Sum,
    /// A value takes the tally's place if it stands in this strict relation to it. So the first of
    /// equal values stays, and a NaN neither wins nor loses.
    Record(BinaryOp),
    /// By `Min` or `Max`.
    Extreme(BinaryOp),
}

/// What the statements of a round do to one variable.
struct Updates {
    /// None if they are of several kinds.
    kind: Option<Kind>,
    count: usize,
    in_loop: bool,
}

/// The variable that `stmt` updates, and how. An update mentions its variable twice.
fn update(stmt: &Stmt) -> Option<(VarId, Kind)> {
    use BinaryOp::{Greater, Less};
    let Stmt::If(condition, then, otherwise) = stmt else {
        let (var, value) = stmt.as_set()?;
        let extreme = || contenders(var, value).map(|(op, _)| Kind::Extreme(op));
        return Some((var, summands(var, value).map(|_| Kind::Sum).or_else(extreme)?));
    };
    let (ExprKind::Binary(op @ (Less | Greater), operands, _), [set], []) =
        (&condition.kind, &then[..], &otherwise[..])
    else {
        return None;
    };
    let ((var, value), [left, right]) = (set.as_set()?, &**operands);
    if left == value && right.as_var() == Some(var) {
        Some((var, Kind::Record(*op)))
    } else if right == value && left.as_var() == Some(var) {
        Some((var, Kind::Record(if *op == Less { Greater } else { Less })))
    } else {
        None
    }
}

fn find_updates(block: &[Stmt], in_loop: bool, found: &mut BTreeMap<VarId, Updates>) {
    let jumps = |stmt: &Stmt| matches!(stmt, Stmt::Goto(_));
    for (at, stmt) in block.iter().enumerate() {
        // A later jump may come back.
        let in_loop = in_loop || any_stmt(&block[at..], jumps);
        let Some((var, kind)) = update(stmt) else {
            stmt.blocks().for_each(|inner| find_updates(inner, in_loop || stmt.is_loop(), found));
            continue;
        };
        let updates = found.entry(var).or_insert(Updates { kind: Some(kind), count: 0, in_loop });
        updates.kind = updates.kind.filter(|&so_far| so_far == kind);
        updates.count += 1;
        updates.in_loop |= in_loop;
    }
}

/// What changes no bit of a sum, not even the sign of a zero.
fn neutral(op: BinaryOp, ty: Type) -> Expr {
    match ty {
        Type::Real => Expr::real(if op == BinaryOp::Add { -0.0 } else { 0.0 }),
        _ => Expr::integer(0),
    }
}

impl Nests<'_, '_> {
    /// The loop must only compute. A variable that it also uses in another way is no tally.
    pub(super) fn separate_tallies(&mut self, counted: &Counted) -> Separated {
        let mentions = mention_counts(&[counted.clone().into_stmt()]);
        let mut found = BTreeMap::new();
        find_updates(&counted.body, false, &mut found);
        found.retain(|var, updates| mentions[var] == 2 * updates.count);

        let mut parts = Separated { work: counted.body.clone(), ..Separated::default() };
        for (var, Updates { kind, in_loop, .. }) in found {
            let any_order =
                self.pass.program.vars[var].ty == Type::Integer || self.options.math == Math::Fast;
            match kind {
                Some(Kind::Sum) if !any_order && in_loop => parts.ordered.push(var),
                Some(Kind::Sum) if !any_order => self.contribute_terms(var, &mut parts),
                Some(kind) => self.contribute_once(var, kind, &mut parts),
                None => {}
            }
        }
        parts
    }

    /// The round keeps a tally of its own.
    fn contribute_once(&mut self, var: VarId, kind: Kind, parts: &mut Separated) {
        let own = self.pass.twin(var);
        let [tally, contribution] = [var, own].map(|var| self.pass.program.load(var));
        let (initial, tallying) = match kind {
            Kind::Sum => (
                neutral(BinaryOp::Add, tally.ty),
                Stmt::set(var, Expr::binary(BinaryOp::Add, tally, contribution)),
            ),
            Kind::Extreme(op) => {
                (never_wins(op, tally.ty), Stmt::set(var, Expr::binary(op, tally, contribution)))
            }
            Kind::Record(op) => {
                let wins = Expr::binary(op, contribution.clone(), tally.clone());
                (tally, Stmt::If(wins, vec![Stmt::set(var, contribution)], Vec::new()))
            }
        };
        Rename(&BTreeMap::from([(var, own)])).block(&mut parts.work);
        parts.work.insert(0, Stmt::set(own, initial));
        parts.contributions.push(own);
        parts.tallying.push(tallying);
    }

    /// Each term of an ordered sum is a contribution. One that the round skips is neutral.
    fn contribute_terms(&mut self, sum: VarId, parts: &mut Separated) {
        let mut terms = Vec::new();
        self.set_terms_aside(sum, &mut parts.work, &mut terms);
        for (op, own) in terms {
            let [tally, term] = [sum, own].map(|var| self.pass.program.load(var));
            parts.work.insert(0, Stmt::set(own, neutral(op, term.ty)));
            parts.contributions.push(own);
            parts.tallying.push(Stmt::set(sum, Expr::binary(op, tally, term)));
        }
    }

    fn set_terms_aside(
        &mut self,
        sum: VarId,
        block: &mut Block,
        terms: &mut Vec<(BinaryOp, VarId)>,
    ) {
        rewrite_each(block, |mut stmt, out| {
            let addition = stmt.as_set().filter(|&(var, _)| var == sum);
            let Some(added) = addition.and_then(|(_, value)| summands(sum, value)) else {
                stmt.blocks_mut().for_each(|inner| self.set_terms_aside(sum, inner, terms));
                return out.push(stmt);
            };
            for (op, term) in added {
                let own = self.pass.twin(sum);
                out.push(Stmt::set_at(stmt.site().into(), own, term.clone()));
                terms.push((op, own));
            }
        });
    }
}
