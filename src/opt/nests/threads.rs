//! Chooses the loops whose rounds run on threads. The loop itself stays, for when there is too
//! little work.

use super::Nests;
use super::estimate::{estimate, is_known_before};
use super::outline::value_in_round;
use super::tallies::Separated;
use crate::abi::THREAD_ARRAY_BYTES;
use crate::analysis::dependences::{Setting, rounds_apart};
use crate::analysis::liveness::Live;
use crate::ir::*;

/// Keeps the count of rounds far from overflow.
const RANGE_LIMIT: i64 = 1 << 60;
/// One thread takes in the contributions, so a round needs this share of the threshold for each.
const CONTRIBUTION_SHARE: f64 = 1.0 / 2000.0;
/// With fewer rounds than this, a loop leaves the threads to those inside it.
const AMPLE_ROUNDS: i64 = 16;
/// What the runtime may add to an array, in elements.
const ARRAY_OVERHEAD: f64 = 1024.0;
/// The elements that a round may declare. A quarter of a thread's memory is left for padded rows.
const OWN_ELEMENTS: f64 = (THREAD_ARRAY_BYTES / 4 * 3 / size_of::<f64>()) as f64;

/// The sizes, in elements, of the arrays that a round declares, if they are known beforehand.
fn own_sizes(setting: &Setting<'_>, body: &[Stmt]) -> Option<Vec<Expr>> {
    let [add, subtract, multiply] = [BinaryOp::Add, BinaryOp::Subtract, BinaryOp::Multiply]
        .map(|op| move |a, b| Expr::binary(op, a, b));
    let declared = declared_arrays(body);
    let known = |bound: &Expr| is_known_before(setting, &declared, bound);
    let extent = |pair: &[Expr; 2]| {
        let [lower, upper] = pair.iter().all(known).then(|| pair.clone())?;
        let distance = subtract(upper, lower).converted(Type::Real, None);
        Some(add(Expr::unary(UnaryOp::Abs, distance, None), Expr::real(1.0)))
    };
    let size = |shape: &Shape| {
        let Shape::Bounds(pairs) = shape else { return None };
        let extents: Vec<Expr> = pairs.iter().map(extent).collect::<Option<_>>()?;
        Some(add(extents.into_iter().reduce(multiply)?, Expr::real(ARRAY_OVERHEAD)))
    };
    declarations(body).iter().map(|declaration| size(&declaration.shape)).collect()
}

/// How a loop can be spread.
struct Plan {
    parts: Separated,
    /// What must hold as it starts.
    tests: Vec<Expr>,
    /// Whether it may fail them with much work to do, which its inner loops can then share out.
    has_second_chance: bool,
}

impl Nests<'_, '_> {
    pub(super) fn spread(&mut self, counted: Counted, live: &Live, threshold: u64) -> Block {
        if counted.schedule == Schedule::Cold {
            return vec![counted.into_stmt()];
        }
        let plan = self.plan(&counted, live, threshold as f64);
        let mut serial = counted.clone();
        let told = self.pass.program.remarks.len();
        if counted.schedule == Schedule::Sequential
            && plan.as_ref().ok().is_none_or(|plan| plan.has_second_chance)
        {
            let context = self.setting(&counted).inside(&counted);
            self.descend_with(&mut serial, context, live);
        }
        let Plan { parts, mut tests, .. } = match plan {
            Ok(plan) => plan,
            Err(obstacle) => {
                self.remark(&counted, Remark::NotThreaded(obstacle));
                return vec![serial.into_stmt()];
            }
        };
        // The inner loops run on the threads with this one, whatever stops them on their own.
        self.pass.program.remarks.truncate(told);
        self.remark(&counted, Remark::Threaded);

        // If anything that the rounds assign is read afterwards, the last round runs here.
        let keeps_last = assigned_vars(&parts.work).iter().any(|var| live.contains(var));
        let distance =
            Expr::binary(BinaryOp::Subtract, counted.limit.clone(), counted.start.clone());
        let count = Expr::binary(BinaryOp::Divide, distance, counted.step.clone())
            .plus(i64::from(!keeps_last));
        let program = &*self.pass.program;
        if any_stmt(&serial.body, |stmt| program.starts_threads(std::slice::from_ref(stmt))) {
            tests.push(Expr::binary(BinaryOp::NotLess, count.clone(), Expr::integer(AMPLE_ROUNDS)));
        }
        let worthwhile =
            tests.into_iter().fold(counted.entry_test(), |a, b| Expr::binary(BinaryOp::And, a, b));

        let mut threaded = match parts.contributions.is_empty() {
            true => self.outline(&counted, count.clone()),
            false => self.outline_in_strips(&counted, parts, count.clone()),
        };
        threaded.push(Stmt::set(counted.var, value_in_round(&counted, count)));
        if !keeps_last {
            return vec![Stmt::If(worthwhile, threaded, vec![serial.into_stmt()])];
        }
        serial.start = self.pass.program.load(counted.var);
        vec![
            Stmt::If(worthwhile, threaded, vec![Stmt::set(counted.var, counted.start)]),
            serial.into_stmt(),
        ]
    }

    fn plan(&mut self, counted: &Counted, live: &Live, threshold: f64) -> Result<Plan, Obstacle> {
        use BinaryOp::{Add, Greater, Less, NotLess};
        let parts = self.independent_parts(counted, live)?;
        let setting = self.setting(counted);
        let sizes = own_sizes(&setting, &counted.body).ok_or(Obstacle::OwnArray)?;
        let estimate = estimate(&setting, counted);
        let has_second_chance = !sizes.is_empty() || !parts.contributions.is_empty();

        let mut tests = Vec::new();
        for end in [&counted.start, &counted.limit] {
            tests.push(Expr::binary(Greater, end.clone(), Expr::integer(-RANGE_LIMIT)));
            tests.push(Expr::binary(Less, end.clone(), Expr::integer(RANGE_LIMIT)));
        }
        let size = sizes.into_iter().reduce(|a, b| Expr::binary(Add, a, b));
        tests.extend(size.map(|size| Expr::binary(Less, size, Expr::real(OWN_ELEMENTS))));
        let least = threshold * parts.contributions.len() as f64 * CONTRIBUTION_SHARE;
        match estimate.each.as_real() {
            Some(each) if each < least => return Err(Obstacle::Light),
            None if least > 0.0 => {
                tests.push(Expr::binary(NotLess, estimate.each.clone(), Expr::real(least)))
            }
            _ => {}
        }
        tests.push(Expr::binary(NotLess, estimate.total(), Expr::real(threshold)));
        Ok(Plan { parts, tests, has_second_chance })
    }

    /// Whether a round only computes, by whatever ways it takes within itself.
    fn keeps_to_itself(&self, counted: &Counted) -> Result<(), Obstacle> {
        let labels = defined_labels(&counted.body);
        let simple = |target: &Target| matches!(target.place, Place::Var(_) | Place::Element(_));
        let harmless = |stmt: &Stmt| match stmt {
            Stmt::Assign(target, _) => simple(target),
            Stmt::AssignAll(targets, _) => targets.iter().all(simple),
            Stmt::StepUntil(it) => simple(&it.variable),
            Stmt::Goto(_) => stmt.goto_label().is_some_and(|label| labels.contains(&label)),
            Stmt::Label(label) => !self.pass.facts.captures.labels.contains(label),
            Stmt::Eval(_)
            | Stmt::If(..)
            | Stmt::While(_)
            | Stmt::Counted(_)
            | Stmt::Arrays(..)
            | Stmt::Fault(..) => true,
        };
        self.plain_but_for(counted, harmless).map_err(|obstacle| match obstacle {
            Obstacle::Jump => Obstacle::Exit,
            Obstacle::Irregular => Obstacle::Uncounted,
            _ => obstacle,
        })
    }

    /// The parts of a round, if its work is independent of every other round's.
    fn independent_parts(&mut self, counted: &Counted, live: &Live) -> Result<Separated, Obstacle> {
        self.keeps_to_itself(counted)?;
        let (setting, own) = (self.setting(counted), declared_arrays(&counted.body));
        if counted.test != Test::Exact
            || !self.pass.program.is_speculable(&counted.start)
            || setting.linear(&counted.limit, &[]).is_none()
        {
            return Err(Obstacle::Uncounted);
        }
        if !self.has_at_least(counted, 2) {
            return Err(Obstacle::Short);
        }
        let mut references = setting.references(&[counted], &counted.body);
        references.retain(|reference| !own.contains(&reference.array));
        if let Some(array) = setting.conflict(&references, &references, &rounds_apart(counted, 1)) {
            return Err(Obstacle::Dependence(array));
        }
        let parts = self.separate_tallies(counted);
        match (&assigned_vars(&parts.work) - &self.round_locals(&parts.work, live)).first() {
            Some(&sum) if parts.ordered.contains(&sum) => Err(Obstacle::OrderedSum(sum)),
            Some(&var) => Err(Obstacle::Carried(var)),
            None => Ok(parts),
        }
    }
}
