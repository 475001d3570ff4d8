//! Whether a program can be optimized in a sensible time. Our passes and LLVM's take the square or
//! the cube of each measure here, which is nothing at the sizes that people write.

use rustc_hash::FxHashSet;

use crate::ir::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// The depth of procedures.
    Procedures,
    /// The depth of loops and blocks with arrays.
    Regions,
    /// The depth of conditionals, and of expressions but for their chains of operators.
    Operands,
    /// The number of for statements and backward jumps.
    Loops,
}

impl Measure {
    pub fn limit(self) -> usize {
        match self {
            Measure::Procedures | Measure::Regions => 100,
            Measure::Operands | Measure::Loops => 1000,
        }
    }
}

/// A procedure that is beyond a limit, if there is one.
pub fn excess(program: &Program) -> Option<(ProcId, Measure)> {
    program.reachable().into_iter().find_map(|proc| {
        let mut gauge = Gauge::default();
        gauge.block(&program.procs[proc].body);
        let too_deep = program.ancestry(proc).nth(Measure::Procedures.limit() + 1).is_some();
        gauge.exceeded.or(too_deep.then_some(Measure::Procedures)).map(|measure| (proc, measure))
    })
}

#[derive(Default)]
struct Gauge {
    counts: [usize; 4],
    passed: FxHashSet<LabelId>,
    exceeded: Option<Measure>,
}

impl Gauge {
    fn count(&mut self, measure: Measure) {
        self.counts[measure as usize] += 1;
        if self.counts[measure as usize] > measure.limit() {
            self.exceeded.get_or_insert(measure);
        }
    }

    fn inside(&mut self, measure: Measure, walk: impl FnOnce(&mut Self)) {
        self.count(measure);
        walk(self);
        self.counts[measure as usize] -= 1;
    }
}

impl Visit for Gauge {
    fn stmt(&mut self, stmt: &Stmt) {
        // All the jumps back to one label make one loop.
        if stmt.is_loop() || stmt.goto_label().is_some_and(|label| self.passed.remove(&label)) {
            self.count(Measure::Loops);
        }
        match stmt {
            Stmt::Label(label) => _ = self.passed.insert(*label),
            Stmt::If(..) => self.inside(Measure::Operands, |it| it.walk_stmt(stmt)),
            _ if stmt.blocks().next().is_some() => {
                self.inside(Measure::Regions, |it| it.walk_stmt(stmt))
            }
            _ => self.walk_stmt(stmt),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match expr.kind {
            ExprKind::Binary(op, ..) if op != BinaryOp::Power => self.walk_expr(expr),
            _ => self.inside(Measure::Operands, |it| it.walk_expr(expr)),
        }
    }
}
