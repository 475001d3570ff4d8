//! Unroll-and-jam: several rounds of an outer loop share its inner loops.
//!
//! Each round's work is split around one inner loop into what comes *before*, the part of that
//! loop's range that is *common* to all the rounds, and what comes *after*. The parts before run in
//! order, then the common parts as one loop, to whose body the same is done, then the parts after.
//! So the inner range may be triangular, and other statements and loops may stand around it.

use std::collections::{BTreeMap, BTreeSet};

use super::Nests;
use super::shape::{elements, innermost_loops, work};
use crate::analysis::affine::{Affine, Modular};
use crate::analysis::dependences::{Context, Reference, Setting, rounds_apart};
use crate::analysis::lanes::{Spread, contenders, summands, walk};
use crate::analysis::liveness::Live;
use crate::ir::*;
use crate::opt::promote::Rename;
use crate::opt::simplify;

const FACTOR: u32 = 4;
/// A recurrence of so little work leaves the processor idle even four at a time.
const LIGHT_WORK: usize = 2;
/// The largest nest that is copied, and the most work in a loop whose latency still shows.
const SIZE_LIMIT: usize = 400;
const WORK_LIMIT: usize = 30;
/// The most loops that are shared. Each loop that is jammed multiplies the code inside it.
const DEEPEST: usize = 2;

/// What a part of one round touches.
struct Part {
    references: Vec<Reference>,
    read: BTreeSet<VarId>,
    assigned: BTreeSet<VarId>,
    may_fault: bool,
    may_jump: bool,
}

/// One round's work, split around an inner loop.
struct Split {
    before: Block,
    common: Block,
    after: Block,
}

/// The state of one attempt.
struct Jam {
    variant: BTreeSet<VarId>,
    /// Variables that may be updated in any order.
    commuting: BTreeSet<VarId>,
    context: Context,
}

impl Nests<'_, '_> {
    /// How many rounds of `outer` should share the innermost loop `inner`.
    fn jam_factor(&self, outer: &Counted, inner: &Counted) -> Option<u32> {
        let elements = elements(&inner.body);
        let shared = |element: &Element| {
            walk(element, outer.var) == Spread::Same && walk(element, inner.var) != Spread::Same
        };
        let work = work(&inner.body);
        let pays = match self.lanes {
            // A register tile: each vector that is loaded serves several accumulators.
            Some(lanes) => {
                let accumulates =
                    assigned_vars(&inner.body).intersection(&self.exposed(&inner.body)).count()
                        <= 1;
                let factor = self.vectors.registers / 2 / FACTOR;
                let reused = elements
                    .iter()
                    .any(|(e, writes)| !writes && shared(e) && walk(e, lanes).is_contiguous());
                return (accumulates && reused && work <= WORK_LIMIT).then_some(factor);
            }
            None => {
                self.is_recurrence(inner) || elements.iter().any(|(e, writes)| *writes && shared(e))
            }
        };
        let light = work <= LIGHT_WORK
            && size(&outer.body) <= SIZE_LIMIT / 4
            && elements.iter().all(|(_, writes)| !writes);
        (pays && work <= WORK_LIMIT && self.has_at_least(inner, 2 * FACTOR)).then_some(if light {
            2 * FACTOR
        } else {
            FACTOR
        })
    }

    /// The way down to an innermost loop that would gain, and the factor.
    fn jam_path(&self, outer: &Counted, block: &[Stmt]) -> Option<(Vec<usize>, u32)> {
        block.iter().enumerate().find_map(|(position, stmt)| {
            let inner = stmt.as_counted().filter(|inner| inner.direction().is_some())?;
            let (mut path, factor) = match innermost_loops(&inner.body).is_empty() {
                true => (Vec::new(), self.jam_factor(outer, inner)?),
                false => self.jam_path(outer, &inner.body)?,
            };
            path.insert(0, position);
            Some((path, factor))
        })
    }

    pub(super) fn jam(&mut self, counted: &Counted, live: &Live) -> Option<Block> {
        let direction = counted.direction().filter(|_| size(&counted.body) <= SIZE_LIMIT)?;
        let (path, factor) = self.jam_path(counted, &counted.body)?;
        // A loop that only repeats its work, as over time steps, has nothing to share.
        let moves = elements(&counted.body)
            .iter()
            .any(|(element, _)| walk(element, counted.var) != Spread::Same);
        let setting = self.setting(counted);
        if !moves
            || !self.has_at_least(counted, factor)
            || setting.linear(&counted.limit, &[]).is_none()
        {
            return None;
        }
        if path.len() > DEEPEST {
            self.remark(counted, Remark::Limited(Limit::DeepNest));
            return None;
        }
        let ahead = direction * i64::from(factor - 1);
        let mut main = counted.with_body(Vec::new());
        (main.step, main.limit) =
            (Expr::integer(direction * i64::from(factor)), counted.limit.clone().plus(-ahead));
        // Near the ends of the integers, the second loop does all the rounds.
        let margin = i64::MAX - i64::from(factor);
        let inside = |op, bound| Expr::binary(op, counted.limit.clone(), Expr::integer(bound));
        let safe = Expr::binary(
            BinaryOp::And,
            inside(BinaryOp::Less, margin),
            inside(BinaryOp::Greater, -margin),
        );
        let in_rest = setting.inside(counted);
        let guarded = self.assuming(&safe, true, &[counted.clone().into_stmt()]);
        let in_main = Setting { context: &guarded, ..setting }.inside(&main);
        let mut jam = Jam {
            variant: assigned_vars(&counted.body),
            commuting: commuting(&counted.body),
            context: in_main.clone(),
        };
        let locals = self.round_locals(&counted.body, live);
        let rounds = (0..factor).map(|round| {
            // The last round keeps the variables, and so leaves them as they would have been left.
            let own = locals.iter().filter(|_| round < factor - 1);
            let renamed: BTreeMap<VarId, VarId> =
                own.map(|&var| (var, self.pass.twin(var))).collect();
            jam.variant.extend(renamed.values());
            let mut body = counted.body.clone();
            Rename(&renamed).block(&mut body);
            substitution(
                counted.var,
                &self.pass.program.load(counted.var).plus(direction * i64::from(round)),
            )
            .block(&mut body);
            ExprsMut(|expr: &mut Expr| simplify::fold(self.pass.program, expr)).block(&mut body);
            body
        });
        let rounds: Vec<Block> = rounds.collect();
        main.body = self.merge(&mut jam, counted, &rounds, &path)?;
        self.remark(counted, Remark::Jammed(factor));

        let mut rest = Counted {
            start: self.pass.program.load(counted.var),
            schedule: Schedule::Cold,
            ..counted.clone()
        };
        self.descend_with(&mut rest, in_rest, live);
        self.descend_with(&mut main, in_main, live);
        let skipped = vec![Stmt::set(counted.var, counted.start.clone())];
        Some(vec![Stmt::If(safe, vec![main.into_stmt()], skipped), rest.into_stmt()])
    }

    /// The rounds as one, sharing the loops along `path`.
    fn merge(
        &mut self,
        jam: &mut Jam,
        outer: &Counted,
        rounds: &[Block],
        path: &[usize],
    ) -> Option<Block> {
        let Some((&position, deeper)) = path.split_first() else { return Some(rounds.concat()) };
        let loops: Vec<&Counted> =
            rounds.iter().map(|round| round[position].as_counted()).collect::<Option<_>>()?;
        let counter = self.pass.twin(loops[0].var);
        let setting = Setting {
            context: &jam.context,
            variant: jam.variant.clone(),
            ..self.setting(loops[0])
        };
        let mut shared = Counted { var: counter, ..loops[0].with_body(Vec::new()) };
        let direction = shared.direction()?;
        shared.start = extreme(&setting, loops.iter().map(|it| &it.start), direction)?;
        shared.limit = extreme(&setting, loops.iter().map(|it| &it.limit), -direction)?;
        let splits: Vec<Split> = rounds
            .iter()
            .map(|round| split(setting.program, round, position, &shared))
            .collect::<Option<_>>()?;

        let part = |loops: &[&Counted], block: &Block| {
            let assigned = assigned_vars(block).difference(&jam.commuting).copied().collect();
            Part {
                references: setting.references(loops, block),
                read: mentioned_vars(block),
                assigned,
                may_fault: has_checks(block),
                may_jump: any_stmt(block, |stmt| matches!(stmt, Stmt::Goto(_))),
            }
        };
        let parts: Vec<[Part; 3]> = splits
            .iter()
            .map(|it| [part(&[], &it.before), part(&[&shared], &it.common), part(&[], &it.after)])
            .collect();
        let independent = |a: &Part, b: &Part, relation: &[Affine]| {
            let stores = a.references.iter().any(|reference| reference.writes);
            // Ahead of a jump that would have skipped it, a part must leave no trace.
            let shows = if b.may_jump { a.may_fault || stores } else { a.may_fault && b.may_fault };
            !(shows || a.may_jump)
                && a.assigned.is_disjoint(&b.read)
                && b.assigned.is_disjoint(&a.read)
                && setting.conflict(&a.references, &b.references, relation).is_none()
        };
        for (round, [before, common, _]) in parts.iter().enumerate() {
            // Each of these now runs ahead of something that an earlier round used to do first.
            for [_, earlier_common, earlier_after] in &parts[..round] {
                let legal = independent(before, earlier_common, &[])
                    && independent(before, earlier_after, &[])
                    && independent(common, earlier_after, &[])
                    && independent(common, earlier_common, &rounds_apart(&shared, 1));
                legal.then_some(())?;
            }
        }

        let in_shared = setting.inside(&shared);
        let around = std::mem::replace(&mut jam.context, in_shared);
        let commons: Vec<Block> = splits.iter().map(|split| split.common.clone()).collect();
        let body = self.merge(jam, outer, &commons, deeper);
        jam.context = around;
        shared.body = body?;

        // What follows may have a loop to share as well, if it is alike in all the rounds.
        let afters: Vec<Block> = splits.iter().map(|split| split.after.clone()).collect();
        let alike = afters.iter().all(|after| after.len() == afters[0].len());
        let next = self.jam_path(outer, &afters[0]).filter(|_| alike);
        let after = next.and_then(|(path, _)| self.merge(jam, outer, &afters, &path));
        let before = splits.into_iter().flat_map(|split| split.before).collect();
        Some([before, vec![shared.into_stmt()], after.unwrap_or_else(|| afters.concat())].concat())
    }
}

/// Of bounds that differ by constants, the one that lies furthest in `direction`.
fn extreme<'e>(
    setting: &Setting<'_>,
    bounds: impl Iterator<Item = &'e Expr>,
    direction: i64,
) -> Option<Expr> {
    let bounds: Vec<&Expr> = bounds.collect();
    let first = setting.invariant(bounds[0])?;
    let lead = |bound| Some(setting.invariant(bound)?.minus(&first)?.as_constant()? * direction);
    let leads: Vec<i64> = bounds.iter().copied().map(lead).collect::<Option<_>>()?;
    bounds.into_iter().zip(leads).max_by_key(|&(_, lead)| lead).map(|(bound, _)| bound.clone())
}

fn split(program: &Program, round: &[Stmt], position: usize, shared: &Counted) -> Option<Split> {
    let own = round[position].as_counted()?;
    let direction = own.direction()?;
    let (nearer, further) =
        if direction > 0 { (BinaryOp::Min, BinaryOp::Max) } else { (BinaryOp::Max, BinaryOp::Min) };
    let piece = |start, limit| {
        Counted { start, limit, schedule: Schedule::Cold, ..own.clone() }.into_stmt()
    };
    let differs = |a: &Expr, b: &Expr| !Modular::same(program, a, b);

    let mut before = round[..position].to_vec();
    if differs(&own.start, &shared.start) {
        before.push(piece(
            own.start.clone(),
            Expr::binary(nearer, shared.start.clone().plus(-direction), own.limit.clone()),
        ));
    }
    let mut common = own.body.clone();
    substitution(own.var, &Expr::var(shared.var, Type::Integer)).block(&mut common);
    let mut after = Vec::new();
    if differs(&own.limit, &shared.limit) {
        after.push(piece(
            Expr::binary(further, shared.limit.clone().plus(direction), shared.start.clone()),
            own.limit.clone(),
        ));
    }
    after.push(Stmt::set(
        own.var,
        Expr::conditional(own.entry_test(), own.limit.clone().plus(direction), own.start.clone()),
    ));
    after.extend_from_slice(&round[position + 1..]);
    Some(Split { before, common, after })
}

/// The variables whose only use is an integer sum, or a greatest or least magnitude.
fn commuting(body: &[Stmt]) -> BTreeSet<VarId> {
    let mentions = mention_counts(body);
    let mut found = BTreeSet::new();
    for_each_stmt(body, &mut |stmt| {
        let var = match stmt {
            Stmt::If(Expr { kind: ExprKind::Binary(op, operands, _), .. }, then, otherwise)
                if otherwise.is_empty() =>
            {
                match &then[..] {
                    [update] if matches!(op, BinaryOp::Less | BinaryOp::Greater) => {
                        // Equal reals can differ in the sign of zero, but not magnitudes.
                        let unambiguous = |value: &Expr| {
                            value.ty == Type::Integer
                                || matches!(value.kind, ExprKind::Unary(UnaryOp::Abs, ..))
                        };
                        let compared = |var, value: &Expr| {
                            operands.contains(value)
                                && operands.iter().any(|e| e.as_var() == Some(var))
                        };
                        update
                            .as_set()
                            .filter(|&(var, value)| unambiguous(value) && compared(var, value))
                    }
                    _ => None,
                }
            }
            _ => stmt.as_set().filter(|&(var, value)| {
                value.ty == Type::Integer && summands(var, value).is_some()
                    || contenders(var, value).is_some()
            }),
        };
        found.extend(var.map(|(var, _)| var).filter(|var| mentions[var] == 2));
    });
    found
}
