//! Vectorizes the part of an innermost loop that allows it, where the rest must run in order: the
//! functions of a random number, say, but not the generator.
//!
//! The loop is cut into strips, and each strip runs as two loops. The values that the second needs
//! from the first wait in short vectors on the stack.

use std::collections::BTreeSet;

use super::Nests;
use super::shape::{elements, work};
use crate::analysis::dependences::rounds_apart;
use crate::analysis::lanes::Lanes;
use crate::analysis::liveness::Live;
use crate::ir::*;

/// Short enough for the processor to start on one stage before the other is over.
const STRIP: i64 = 64;
/// The cycles of arithmetic that make up for passing one value on.
const PASSING_COST: usize = 3;
const LEAST_WORK: usize = 5;
/// The processor does this much beside a recurrence in any case.
const HIDDEN_WORK: usize = 20;
const STATEMENT_LIMIT: usize = 40;
/// Keeps the ends of a strip far from overflow.
const RANGE_LIMIT: i64 = 1 << 60;

type Stage = BTreeSet<usize>;

/// The two loops' bodies, and the vectors between them.
struct Stages {
    bodies: [Block; 2],
    passed: Vec<ArrayId>,
}

fn select(body: &[Stmt], stage: &Stage) -> Block {
    stage.iter().map(|&at| body[at].clone()).collect()
}

/// `stage`, and every statement that it draws in.
fn close(body: &[Stmt], mut stage: Stage, draws: impl Fn(&[Stmt], &[Stmt]) -> bool) -> Stage {
    loop {
        let so_far = select(body, &stage);
        let drawn = |at: &usize| !stage.contains(at) && draws(&so_far, &body[*at..=*at]);
        let drawn: Vec<usize> = (0..body.len()).filter(drawn).collect();
        if drawn.is_empty() {
            return stage;
        }
        stage.extend(drawn);
    }
}

/// Takes the checks off the standard functions of `body`, and counts in `doubts` the operands that
/// might have failed them. Any other check stays.
fn count_doubts(body: &mut Block, doubts: VarId) {
    use BinaryOp::{Greater, Less, NotLess};
    let tally = |sound: Expr| {
        let term = Expr::conditional(sound, Expr::integer(0), Expr::integer(1));
        Stmt::set(doubts, Expr::binary(BinaryOp::Add, Expr::var(doubts, Type::Integer), term))
    };
    crate::opt::rewrite_each(body, |mut stmt, out| {
        if let Stmt::Assign(_, value) = &mut stmt
            && !value.any(|e| matches!(e.kind, ExprKind::If(_)))
        {
            ExprsMut(|expr: &mut Expr| {
                let (relation, x, bound, check) = match &mut expr.kind {
                    ExprKind::Unary(UnaryOp::Sqrt, x, check @ Some(_)) => {
                        (NotLess, (**x).clone(), 0.0, check)
                    }
                    ExprKind::Unary(UnaryOp::Round | UnaryOp::Entier, x, check @ Some(_)) => {
                        (Less, Expr::unary(UnaryOp::Abs, (**x).clone(), None), 1e18, check)
                    }
                    ExprKind::Intrinsic(Intrinsic::Ln, x, check @ Some(_)) => {
                        (Greater, x[0].clone(), 0.0, check)
                    }
                    ExprKind::Intrinsic(Intrinsic::Exp, x, check @ Some(_)) => {
                        (Less, x[0].clone(), 709.0, check)
                    }
                    _ => return,
                };
                out.push(tally(Expr::binary(relation, x, Expr::real(bound))));
                *check = None;
            })
            .expr(value);
        }
        out.push(stmt);
    });
}

impl Nests<'_, '_> {
    pub(super) fn stage(&mut self, counted: &Counted, live: &Live) -> Option<Block> {
        let body = &counted.body[..];
        let fixed = |end: &Expr| {
            self.pass.program.is_speculable(end)
                && !end.mentions(|var| self.setting(counted).variant.contains(&var))
        };
        if !(2..=STATEMENT_LIMIT).contains(&body.len())
            || work(body) < LEAST_WORK
            || counted.direction() != Some(1)
            || !self.has_at_least(counted, STRIP as u32 / 2)
            || !fixed(&counted.start)
            || !fixed(&counted.limit)
        {
            return None;
        }
        let reductions = Lanes::of(counted).reductions();
        let carried = &(&assigned_vars(body) - &self.round_locals(body, live)) - &reductions;
        let setting = self.setting(counted);
        let all = setting.references(&[counted], body);
        let is_serial = |at: &usize| {
            let stmt = &body[*at..=*at];
            let mut stores = setting.references(&[counted], stmt);
            stores.retain(|reference| reference.writes);
            !assigned_vars(stmt).is_disjoint(&carried)
                || setting.conflict(&stores, &all, &rounds_apart(counted, 1)).is_some()
        };
        let serial: Stage = (0..body.len()).filter(is_serial).collect();
        let feeds = |a: &[Stmt], b: &[Stmt]| !assigned_vars(a).is_disjoint(&mentioned_vars(b));
        let leading = close(body, serial.clone(), |stage, other| feeds(other, stage));
        let trailing = close(body, serial, |stage, other| {
            feeds(stage, other) || !assigned_vars(stage).is_disjoint(&assigned_vars(other))
        });
        let rest = |stage: &Stage| &(0..body.len()).collect::<Stage>() - stage;
        let least = if carried.is_empty() { LEAST_WORK } else { HIDDEN_WORK };
        [([leading.clone(), rest(&leading)], 1), ([rest(&trailing), trailing], 0)]
            .into_iter()
            .filter(|(parts, wide)| work(&select(body, &parts[*wide])) >= least)
            .find_map(|(parts, wide)| self.staged(counted, parts.each_ref(), wide, live))
    }

    /// Whether the first stage may run ahead of the second.
    fn may_lead(&self, counted: &Counted, [first, second]: [&Stage; 2]) -> bool {
        let setting = self.setting(counted);
        let references = |at: usize| setting.references(&[counted], &counted.body[at..=at]);
        let [early, late] = [first, second].map(|stage| select(&counted.body, stage));
        assigned_vars(&late).is_disjoint(&mentioned_vars(&early))
            && first.iter().all(|&a| {
                second.iter().all(|&b| {
                    let ahead = rounds_apart(counted, i64::from(a < b));
                    setting.conflict(&references(b), &references(a), &ahead).is_none()
                })
            })
    }

    /// Separates the stages. `lane` is a round's place in its strip.
    fn separate(&mut self, body: &[Stmt], first: &Stage, lane: &Expr) -> Option<Stages> {
        let owned = assigned_vars(&select(body, first));
        let mut stages = Stages { bodies: Default::default(), passed: Vec::new() };
        // The second stage's copies of the variables that have not changed since they were passed.
        let mut copies = std::collections::BTreeMap::new();
        for (at, stmt) in body.chunks(1).enumerate() {
            let [early, late] = &mut stages.bodies;
            if first.contains(&at) {
                copies.retain(|var, _| !assigned_vars(stmt).contains(var));
                early.extend_from_slice(stmt);
                continue;
            }
            for var in &mentioned_vars(stmt) & &owned {
                if copies.contains_key(&var) {
                    continue;
                }
                let ty = self.pass.program.vars[var].ty;
                ty.is_arithmetic().then_some(())?;
                let array = self.strip_vector(var);
                let place =
                    Place::Element(Element { array, subscripts: vec![lane.clone()], check: None });
                let copy = self.pass.twin(var);
                late.push(Stmt::set(copy, place.clone().read(ty)));
                early.push(Stmt::Assign(Target::new(place), Expr::var(var, ty)));
                copies.insert(var, copy);
                stages.passed.push(array);
            }
            let mut stmt = stmt.to_vec();
            crate::opt::promote::Rename(&copies).block(&mut stmt);
            late.extend(stmt);
        }
        Some(stages)
    }

    /// The loop in strips, with the stage number `wide` vectorized.
    fn staged(
        &mut self,
        counted: &Counted,
        parts: [&Stage; 2],
        wide: usize,
        live: &Live,
    ) -> Option<Block> {
        let site = counted.site?;
        let gain = work(&select(&counted.body, parts[wide]));
        if parts[1 - wide].is_empty() || !self.may_lead(counted, parts) {
            return None;
        }
        let strip = self.pass.twin(counted.var);
        let [counter, first] = [counted.var, strip].map(|var| self.pass.program.load(var));
        let lane = Expr::binary(BinaryOp::Subtract, counter.clone(), first.clone());
        let Stages { bodies: [mut early, late], passed } =
            self.separate(&counted.body, parts[0], &lane)?;
        if gain < PASSING_COST * passed.len() {
            return None;
        }
        // If both stages can fault, only the original loop can tell which does so first.
        let mut doubts = None;
        if has_checks(&early) && has_checks(&late) {
            let original = select(&counted.body, parts[0]);
            let repeatable = elements(&original).iter().all(|(_, writes)| !writes)
                && assigned_vars(&original) == self.round_locals(&original, live);
            let count = *doubts.insert(self.pass.temporary("doubts", Type::Integer));
            count_doubts(&mut early, count);
            (repeatable && !has_checks(&early)).then_some(())?;
        }
        let last =
            Expr::binary(BinaryOp::Min, first.clone().plus(STRIP - 1), counted.limit.clone());
        let in_strip =
            |body| Counted { start: first.clone(), limit: last.clone(), ..counted.with_body(body) };
        let mut loops = [early, late].map(in_strip);
        let mut live_after = self.live_in_rounds(counted, live);
        live_after.extend(doubts);
        let mut context = self.context.clone();
        context.intervals.enter(&Counted { var: strip, ..counted.with_body(Vec::new()) });
        let width =
            self.within(context, |this| this.innermost_width(&loops[wide], &live_after)).ok()??;
        loops[wide].schedule = Schedule::Vector { lanes: width, fewest: 1 };
        loops[1 - wide].schedule = Schedule::Cold;
        self.remark(counted, Remark::Staged(width));

        let cold = |it: Counted| Counted { schedule: Schedule::Cold, ..it }.into_stmt();
        let [early, late] = loops.map(Counted::into_stmt);
        let body = match doubts {
            None => vec![early, late],
            Some(doubts) => {
                let sound =
                    Expr::binary(BinaryOp::Equal, self.pass.program.load(doubts), Expr::integer(0));
                let again = vec![cold(in_strip(counted.body.clone()))];
                vec![Stmt::set(doubts, Expr::integer(0)), early, Stmt::If(sound, vec![late], again)]
            }
        };
        let strips = Counted { var: strip, step: Expr::integer(STRIP), ..counted.with_body(body) };
        let shape = Shape::Bounds(vec![[0, STRIP - 1].map(Expr::integer)]);
        let vectors =
            passed.into_iter().map(|array| Declaration { array, shape: shape.clone(), site });
        let within = |op, end: &Expr, bound| Expr::binary(op, end.clone(), Expr::integer(bound));
        let long = Expr::binary(
            BinaryOp::Less,
            counted.start.clone().plus(STRIP / 4),
            counted.limit.clone(),
        );
        let worthwhile = [
            within(BinaryOp::Less, &counted.start, RANGE_LIMIT),
            within(BinaryOp::Less, &counted.limit, RANGE_LIMIT),
        ];
        Some(vec![Stmt::If(
            worthwhile.into_iter().fold(long, |a, b| Expr::binary(BinaryOp::And, a, b)),
            vec![Stmt::Arrays(vectors.collect(), vec![cold(strips)])],
            vec![cold(counted.clone())],
        )])
    }
}
