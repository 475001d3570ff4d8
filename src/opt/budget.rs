//! How much code the copying of procedures may make.
//!
//! A copy has its name actuals in place, once for each use of the formal, so copies of copies grow
//! exponentially. One limit keeps each call from that, and one keeps the whole program in proportion.

use super::copy::family;
use crate::ir::*;

/// The IR nodes that one copy may have from repeating its actuals.
const REPETITION_LIMIT: usize = 1000;

pub struct Budget {
    /// The nodes that the program may have.
    ceiling: usize,
    /// Those that it had when they were last counted, and those that were added since.
    counted: usize,
    spent: usize,
}

fn whole_size(program: &Program) -> usize {
    program.reachable().iter().map(|&proc| size(&program.procs[proc].body)).sum()
}

impl Budget {
    pub fn of(program: &Program) -> Budget {
        let counted = whole_size(program);
        Budget { ceiling: 20_000 + 4 * counted, counted, spent: 0 }
    }

    /// Gives back what has been folded away, or is no longer called.
    pub fn recount(&mut self, program: &Program) {
        (self.counted, self.spent) = (whole_size(program), 0);
    }

    /// Whether nothing has been copied since the last count.
    pub fn is_untouched(&self) -> bool {
        self.spent == 0
    }

    /// Whether a body of this size may be copied, with so many nodes from `repeated`.
    pub fn allows(&self, size: usize, repeated: usize) -> bool {
        repeated <= REPETITION_LIMIT && self.counted + self.spent + size + repeated < self.ceiling
    }

    pub fn spend(&mut self, nodes: usize) {
        self.spent += nodes + 1;
    }
}

/// The nodes that a copy of `callee` gets from having its name actuals more than once.
pub fn repeated(program: &Program, callee: ProcId, actuals: &[Actual]) -> usize {
    let extra = |(uses, place): (usize, &Place)| match uses {
        0 | 1 => 0,
        _ => Expansion::of(program, place).saturating_mul(uses - 1),
    };
    names_in(program, callee, actuals).into_iter().map(extra).fold(0, usize::saturating_add)
}

/// The name actuals that are more than a variable, each with the uses of its formal.
fn names_in<'a>(
    program: &Program,
    callee: ProcId,
    actuals: &'a [Actual],
) -> Vec<(usize, &'a Place)> {
    let mentions = std::cell::LazyCell::new(|| {
        let bodies = family(program, callee).into_iter().map(|it| &program.procs[it].body);
        bodies.map(|body| mention_counts(body)).collect::<Vec<_>>()
    });
    let pairs = program.procs[callee].formals.iter().zip(actuals);
    let named = pairs.filter_map(|pair| match pair {
        (_, Actual::Name(Place::Var(_))) => None,
        (Quantity::Scalar(formal), Actual::Name(place)) => {
            Some((mentions.iter().filter_map(|counts| counts.get(formal)).sum(), place))
        }
        _ => None,
    });
    named.collect()
}

/// Counts the nodes of an actual as it will be when the calls in it have been copied in their turn.
struct Expansion<'a> {
    program: &'a Program,
    nodes: usize,
}

impl Expansion<'_> {
    fn of(program: &Program, place: &Place) -> usize {
        let mut expansion = Expansion { program, nodes: 0 };
        expansion.place(place, Access::Read);
        expansion.nodes
    }
}

impl Visit for Expansion<'_> {
    fn expr(&mut self, expr: &Expr) {
        self.nodes = self.nodes.saturating_add(1);
        if self.nodes <= REPETITION_LIMIT {
            self.walk_expr(expr);
        }
    }

    fn call(&mut self, call: &Call) {
        let program = self.program;
        let Some(callee) = call.direct() else { return self.walk_call(call) };
        let names = names_in(program, callee, &call.actuals);
        let body = if names.is_empty() { 0 } else { size(&program.procs[callee].body) };
        let placed = names
            .into_iter()
            .map(|(uses, place)| Expansion::of(program, place).saturating_mul(uses.max(1)));
        self.nodes = placed.fold(self.nodes.saturating_add(body), usize::saturating_add);
        let values = call.actuals.iter().filter(|actual| matches!(actual, Actual::Value(_)));
        values.for_each(|actual| self.actual(actual));
    }
}
