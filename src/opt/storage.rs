//! Lays out column by column the matrices that the program walks that way.
//!
//! Interchange and outer vectors cure many walks down columns, so the choice is made from what
//! the loop transformations leave, and kept only if they then do better. In the IR a transposed
//! array has its subscripts and bounds reversed; they are still evaluated, and told, in the
//! order of the source.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;

use crate::analysis::aliases::Aliases;
use crate::analysis::lanes::{Spread, walk};
use crate::ir::*;

/// The rounds that a loop is taken to have if they are not written out; and the iterations of any
/// other loop, unless they sweep over arrays.
const ROUNDS: f64 = 100.0;
const ITERATIONS: f64 = 5.0;
/// What an element costs in a walk along a row, with and without vectors, and down a column.
const IN_VECTOR: f64 = 0.3;
const IN_ROW: f64 = 1.0;
const IN_COLUMN: f64 = 2.0;
/// A matrix with so few elements stays in the first cache, however it is walked.
const SMALL: i64 = 256;
/// The share of the cost that may be left, for a change to be kept.
const WORTHWHILE: f64 = 0.8;
/// A further trial leaves out the arrays that gained too little.
const TRIALS: usize = 2;

/// Runs `transform`, on the program as it is or with some arrays transposed.
pub fn with_best_order(program: &mut Program, transform: impl Fn(&mut Program)) {
    let families = families(program);
    let walks_columns =
        |traffic: &Traffic| families.iter().any(|family| traffic.of(family)[1] > 0.0);
    let before = (!families.is_empty() && walks_columns(&Traffic::measure(program)))
        .then(|| program.clone());
    transform(program);
    let Some(before) = before else { return };
    let traffic = Traffic::measure(program);
    // Most walks along rows can be cured after the change, so they count for less.
    let mut chosen = families;
    chosen.retain(|family| {
        let [rows, columns] = traffic.of(family);
        columns * IN_COLUMN > rows * IN_ROW
    });
    for _ in 0..TRIALS {
        if chosen.is_empty() {
            return;
        }
        let mut trial = before.clone();
        transpose(&mut trial, &chosen.iter().flatten().copied().collect());
        transform(&mut trial);
        let (after, tried) = (Traffic::measure(&trial), chosen.len());
        chosen.retain(|family| after.cost_of(family) < WORTHWHILE * traffic.cost_of(family));
        if chosen.len() == tried {
            if after.cost.values().sum::<f64>() < traffic.cost.values().sum() {
                *program = trial;
            }
            return;
        }
    }
}

/// The sets of names that must lie alike, of those that may be transposed: they have two dimensions
/// wherever they are used, and no code but the program's sees them.
fn families(program: &Program) -> Vec<BTreeSet<ArrayId>> {
    if program.library.is_some() || program.lends_data() {
        return Vec::new();
    }
    let classes = Aliases::of(program).classes();
    let class = |array| match classes.get(&Quantity::Array(array)) {
        Some(&Quantity::Array(class)) => class,
        _ => array,
    };
    let (mut names, mut fixed, mut large) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
    for proc in program.reachable() {
        let Proc { formals, body, foreign, .. } = &program.procs[proc];
        for &formal in formals {
            if let Quantity::Array(array) = formal {
                names.insert(array);
                fixed.extend(foreign.is_some().then_some(array));
            }
        }
        Elements(|it: &Element, _| fixed.extend((it.subscripts.len() != 2).then_some(it.array)))
            .block(body);
        for_each_expr(body, |expr| {
            if let ExprKind::Bound(bound) = expr.kind {
                fixed.extend((bound.rank != 2).then_some(bound.array));
            }
        });
        for_each_stmt(body, &mut |stmt| {
            let Stmt::Arrays(declarations, _) = stmt else { return };
            for Declaration { array, shape, .. } in declarations {
                names.insert(*array);
                match shape {
                    Shape::Bounds(pairs) if pairs.len() == 2 => {
                        large.extend((!is_small(pairs)).then_some(*array))
                    }
                    Shape::CopyOf(source) => fixed.extend([*array, *source]),
                    _ => fixed.extend([*array]),
                }
            }
        });
    }
    let mut families: BTreeMap<ArrayId, BTreeSet<ArrayId>> = BTreeMap::new();
    names.into_iter().for_each(|array| families.entry(class(array)).or_default().extend([array]));
    families.into_values().filter(|it| it.is_disjoint(&fixed) && !it.is_disjoint(&large)).collect()
}

fn span(from: &Expr, to: &Expr) -> Option<i64> {
    to.as_integer()?.checked_sub(from.as_integer()?)?.checked_abs()?.checked_add(1)
}

fn is_small(pairs: &[[Expr; 2]]) -> bool {
    let count =
        pairs.iter().try_fold(1, |count: i64, [from, to]| count.checked_mul(span(from, to)?));
    count.is_some_and(|count| count <= SMALL)
}

fn transpose(program: &mut Program, arrays: &BTreeSet<ArrayId>) {
    struct Reverse<'a>(&'a BTreeSet<ArrayId>, Vec<(SiteId, Remark)>);
    impl VisitMut for Reverse<'_> {
        fn stmt(&mut self, stmt: &mut Stmt) {
            if let Stmt::Arrays(declarations, _) = stmt {
                for it in declarations.iter_mut().filter(|it| self.0.contains(&it.array)) {
                    if let Shape::Bounds(pairs) = &mut it.shape {
                        pairs.reverse();
                        self.1.push((it.site, Remark::Transposed(it.array)));
                    }
                }
            }
            self.walk_stmt(stmt);
        }

        fn expr(&mut self, expr: &mut Expr) {
            match &mut expr.kind {
                ExprKind::Bound(it) if self.0.contains(&it.array) => {
                    it.dimension = 1 - it.dimension
                }
                _ => self.walk_expr(expr),
            }
        }

        fn place(&mut self, place: &mut Place, access: Access) {
            self.walk_place(place, access);
            match place {
                Place::Element(it) if self.0.contains(&it.array) => it.subscripts.reverse(),
                _ => {}
            }
        }
    }
    let mut reverse = Reverse(arrays, Vec::new());
    program.reachable().into_iter().for_each(|proc| reverse.block(&mut program.procs[proc].body));
    program.remarks.extend(reverse.1);
    program.transposed.clone_from(arrays);
}

/// An estimate of how often the program walks each array in each way.
#[derive(Default)]
struct Traffic {
    /// Along rows, and down columns.
    steps: BTreeMap<ArrayId, [f64; 2]>,
    cost: BTreeMap<ArrayId, f64>,
    /// How often each procedure runs.
    runs: HashMap<ProcId, f64>,
}

/// The loop that moves through memory at some place.
#[derive(Clone, Copy)]
struct Mover {
    counter: VarId,
    is_vector: bool,
}

/// The stretches of `block` from a label to the last jump back to it.
fn cycles(block: &[Stmt]) -> Vec<Range<usize>> {
    let mut last = HashMap::new();
    let labels = block.iter().enumerate().filter_map(|(position, stmt)| match stmt {
        Stmt::Label(label) => Some((position, label)),
        _ => None,
    });
    if labels.clone().next().is_some() {
        for (position, stmt) in block.iter().enumerate() {
            Labels(|label| last.extend([(label, position)])).stmt(stmt);
        }
    }
    labels.map(|(start, label)| start + 1..last[label] + 1).collect()
}

fn iterations(body: &[Stmt]) -> f64 {
    if any_stmt(body, |stmt| stmt.as_counted().is_some()) { ROUNDS } else { ITERATIONS }
}

impl Traffic {
    fn measure(program: &Program) -> Traffic {
        let mut traffic = Traffic::default();
        for proc in program.reachable().into_iter().rev() {
            let runs = traffic.runs.get(&proc).copied().unwrap_or(1.0);
            traffic.block(program, &program.procs[proc].body, runs, None);
        }
        traffic
    }

    fn of(&self, family: &BTreeSet<ArrayId>) -> [f64; 2] {
        [0, 1].map(|way| family.iter().filter_map(|a| self.steps.get(a)).map(|s| s[way]).sum())
    }

    fn cost_of(&self, family: &BTreeSet<ArrayId>) -> f64 {
        family.iter().filter_map(|array| self.cost.get(array)).sum()
    }

    fn block(&mut self, program: &Program, block: &[Stmt], runs: f64, mover: Option<Mover>) {
        let cycles: Vec<_> =
            cycles(block).into_iter().map(|it| (iterations(&block[it.clone()]), it)).collect();
        for (position, stmt) in block.iter().enumerate() {
            let cycle = cycles.iter().find(|(_, cycle)| cycle.contains(&position));
            let runs = runs * cycle.map_or(1.0, |&(iterations, _)| iterations);
            let (runs, mover) = match stmt {
                Stmt::Counted(it) if it.schedule == Schedule::Cold => continue,
                Stmt::Counted(it) => {
                    let step =
                        it.step.as_integer().map_or(1.0, |step| (step as f64).abs().max(1.0));
                    let rounds =
                        span(&it.start, &it.limit).map_or(ROUNDS, |n| ROUNDS.min(n as f64));
                    let is_vector = matches!(it.schedule, Schedule::Vector { .. });
                    let own = Mover { counter: it.var, is_vector };
                    (runs * rounds / step, mover.filter(|outer| outer.is_vector).or(Some(own)))
                }
                _ if stmt.is_loop() => (runs * iterations(std::slice::from_ref(stmt)), mover),
                Stmt::If(..) | Stmt::Arrays(..) => (runs, mover),
                _ => {
                    self.count(program, std::slice::from_ref(stmt), runs, mover);
                    continue;
                }
            };
            if let Stmt::If(condition, ..) = stmt {
                self.count(program, &[Stmt::Eval(condition.clone())], runs, mover);
            }
            stmt.blocks().for_each(|inner| self.block(program, inner, runs, mover));
        }
    }

    fn count(&mut self, program: &Program, stmt: &[Stmt], runs: f64, mover: Option<Mover>) {
        for callee in program.mentioned_procs(stmt) {
            *self.runs.entry(callee).or_default() += runs;
        }
        let Some(Mover { counter, is_vector }) = mover else { return };
        Elements(|element: &Element, _| {
            let mut reversed = element.clone();
            reversed.subscripts.reverse();
            let (way, cost) = match walk(element, counter) {
                spread if spread.is_contiguous() => (0, if is_vector { IN_VECTOR } else { IN_ROW }),
                Spread::Scattered if walk(&reversed, counter).is_contiguous() => (1, IN_COLUMN),
                _ => return,
            };
            self.steps.entry(element.array).or_default()[way] += runs;
            *self.cost.entry(element.array).or_default() += runs * cost;
        })
        .block(stmt);
    }
}
