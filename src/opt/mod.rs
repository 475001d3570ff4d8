//! Transformations of the IR. Each keeps the output, the faults and every bit of every result.

mod budget;
mod checks;
mod copy;
mod counted;
mod dead_code;
mod fill;
mod fractions;
mod graft;
mod induction;
mod inline;
mod names;
mod nests;
mod promote;
mod propagate;
mod provisional;
mod roots;
mod simplify;
mod specialize;
mod split;
mod storage;
mod structure;

pub use inline::gains;

use self::budget::Budget;
use crate::analysis::{captures::Captures, effects::Effects, jumps::Jumps, shapes::Shapes};
use crate::codegen::Target;
use crate::ir::*;
use crate::options::{Checks, OptLevel, Options};

/// Inlining uncovers calls to specialize, and the other way round. Real programs need no more.
const CLONING_ROUNDS: usize = 3;

pub fn optimize(program: &mut Program, options: &Options, target: &Target) {
    verified(program, "sema", |_| {});
    if options.level == OptLevel::O0 {
        return;
    }
    // The other passes take integers to wrap, and reading a variable to be harmless.
    if options.checks == Checks::All {
        return each_proc(program, "split", split::run);
    }
    verified(program, "names", names::run);
    if options.level == OptLevel::O1 {
        return each_proc(program, "split", split::run);
    }

    let mut budget = Budget::of(program);
    for _ in 0..CLONING_ROUNDS {
        each_proc(program, "simplify", simplify::run);
        budget.recount(program);
        verified(program, "inline", |program| inline::run(program, &mut budget));
        verified(program, "specialize", |program| specialize::run(program, &mut budget));
        // The calls that needed thunks are gone, so the others may do without.
        verified(program, "names", names::run);
        if budget.is_untouched() {
            break;
        }
    }

    each_proc(program, "structure", |pass, body| {
        tidy(pass, body);
        structure::run(pass, body);
    });
    each_proc(program, "split", split::run);
    // Loops are counted after promotion, which gives their variables registers.
    each_proc(program, "promote", promote::run);
    each_proc(program, "count", |pass, body| {
        counted::run(pass, body);
        tidy(pass, body);
        induction::run(pass, body);
        tidy(pass, body);
    });
    let borrows_checks = options.checks == Checks::None && options.level == OptLevel::O3;
    each_proc(program, "checks", |pass, body| {
        fill::run(pass, body);
        if borrows_checks {
            provisional::add(pass, body);
        }
        checks::run(pass, body);
        tidy(pass, body);
        fractions::run(pass, body);
    });
    if options.level == OptLevel::O3 {
        storage::with_best_order(program, |program| {
            each_proc(program, "nests", |pass, body| {
                nests::run(pass, body, target.vectors, options);
                roots::run(pass, body);
                dead_code::run(pass, body);
            })
        });
    }
    if borrows_checks {
        each_proc(program, "provisional", provisional::remove);
    }
    // A library leaves threads to its host, to whose thread a fault must return.
    if let Some(threshold) = options.parallel.filter(|_| program.library.is_none()) {
        each_proc(program, "threads", |pass, body| {
            nests::thread(pass, body, target.vectors, options, threshold)
        });
    }
}

fn tidy(pass: &mut Pass<'_>, body: &mut Block) {
    propagate::run(pass, body);
    simplify::run(pass, body);
    dead_code::run(pass, body);
}

/// Runs a transformation, and names it if it leaves the program invalid.
fn verified(program: &mut Program, name: &str, transform: impl FnOnce(&mut Program)) {
    transform(program);
    if let Err(problem) = verify(program) {
        panic!("invalid IR after `{name}` {problem}");
    }
}

/// What is known of the whole program. It stays true while a pass rewrites procedures one by one,
/// as such a pass adds only private variables, and no effect that a caller could see.
struct Facts {
    captures: Captures,
    effects: Effects,
    jumps: Jumps,
    shapes: Shapes,
}

/// The setting of a transformation of one procedure's body.
struct Pass<'a> {
    program: &'a mut Program,
    proc: ProcId,
    facts: &'a Facts,
}

impl Pass<'_> {
    fn is_private(&self, var: VarId) -> bool {
        self.facts.captures.is_private(self.program, var)
    }

    /// Whether `stmt` only gives a private variable a value that could be computed anywhere.
    fn is_movable(&self, stmt: &Stmt) -> bool {
        stmt.as_set()
            .is_some_and(|(var, value)| self.is_private(var) && self.program.is_speculable(value))
    }

    fn temporary(&mut self, name: impl Into<String>, ty: Type) -> VarId {
        self.program.new_local(self.proc, name, ty)
    }

    /// A new variable with the name and type of `var`.
    fn twin(&mut self, var: VarId) -> VarId {
        self.temporary(self.program.vars[var].name.clone(), self.program.vars[var].ty)
    }
}

fn each_proc(
    program: &mut Program,
    name: &str,
    mut transform: impl FnMut(&mut Pass<'_>, &mut Block),
) {
    let effects = Effects::of(program);
    let shapes = Shapes::of(program, &effects.aliases);
    let facts =
        Facts { captures: Captures::of(program), jumps: Jumps::of(program), effects, shapes };
    verified(program, name, |program| {
        for proc in program.reachable() {
            let mut body = std::mem::take(&mut program.procs[proc].body);
            transform(&mut Pass { program, proc, facts: &facts }, &mut body);
            program.procs[proc].body = body;
        }
    });
}

/// Replaces each statement of `block` by what `rewrite` appends.
fn rewrite_each(block: &mut Block, mut rewrite: impl FnMut(Stmt, &mut Block)) {
    for stmt in std::mem::take(block) {
        rewrite(stmt, block);
    }
}

/// Evaluates `expr` now, into a new variable of `proc`, and makes it read that variable.
fn spill(program: &mut Program, proc: ProcId, name: &str, expr: &mut Expr, out: &mut Block) {
    if !expr.is_constant() {
        let var = program.new_local(proc, name, expr.ty);
        out.push(Stmt::set(var, std::mem::replace(expr, program.load(var))));
    }
}

/// Finds the element now, with its check, so that it can be assigned later without.
fn locate_early(program: &mut Program, proc: ProcId, element: &mut Element, out: &mut Block) {
    element
        .subscripts
        .iter_mut()
        .for_each(|subscript| spill(program, proc, "subscript", subscript, out));
    if element.check.is_some() {
        out.push(Stmt::Eval(
            Place::Element(element.clone()).read(program.arrays[element.array].element),
        ));
        element.check = None;
    }
}
