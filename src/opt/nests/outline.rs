//! Makes a copy of an independent loop an inner procedure, which the runtime's threads call for
//! ranges of its rounds. The variables, arrays and labels of a round become that procedure's own.
//!
//! A loop with `tallies` runs in strips. The threads leave the contributions of a strip in vectors,
//! from which the caller takes them in order.

use std::collections::BTreeMap;

use cranelift_entity::EntityRef;

use super::Nests;
use super::tallies::Separated;
use crate::ir::*;
use crate::opt::copy::adopt;
use crate::opt::promote::Rename;
use crate::source::Span;

/// The rounds in a strip.
const STRIP: i64 = 4096;

impl Nests<'_, '_> {
    fn site_of(&mut self, counted: &Counted) -> SiteId {
        counted.site.unwrap_or_else(|| {
            self.pass.program.sites.push(Site { span: Span::default(), name: String::new() })
        })
    }

    /// Like `outline`, for a loop with tallies.
    pub(super) fn outline_in_strips(
        &mut self,
        counted: &Counted,
        parts: Separated,
        count: Expr,
    ) -> Block {
        let [subtract, divide, multiply] =
            [BinaryOp::Subtract, BinaryOp::Divide, BinaryOp::Multiply]
                .map(|op| move |a, b| Expr::binary(op, a, b));
        let [done, first, length, place] = ["done", "first", "length", "place"]
            .map(|name| self.pass.temporary(name, Type::Integer));
        let load = |var| Expr::var(var, Type::Integer);
        let ahead = subtract(load(counted.var), load(first));
        let place_of_round = match counted.direction() {
            Some(direction) => multiply(ahead, Expr::integer(direction)),
            None => divide(ahead, counted.step.clone()),
        };

        let site = self.site_of(counted);
        let (mut work, mut tallying, mut vectors) = (parts.work, Vec::new(), Vec::new());
        for var in parts.contributions {
            let (array, value) = (self.strip_vector(var), self.pass.program.load(var));
            let at = |at| Place::Element(Element { array, subscripts: vec![at], check: None });
            tallying.push(Stmt::set(var, at(load(place)).read(value.ty)));
            work.push(Stmt::Assign(Target::new(at(place_of_round.clone())), value));
            let shape = Shape::Bounds(vec![[0, STRIP - 1].map(Expr::integer)]);
            vectors.push(Declaration { array, shape, site });
        }
        tallying.extend(parts.tallying);

        let from_zero = |var, step, end: Expr, body| {
            let (start, step, limit) = (Expr::integer(0), Expr::integer(step), end.plus(-1));
            let (test, schedule) = (Test::Exact, Schedule::Cold);
            Counted { var, start, step, limit, body, test, schedule, site: None }.into_stmt()
        };
        let left = subtract(count.clone(), load(done));
        let mut strip = vec![
            Stmt::set(first, value_in_round(counted, load(done))),
            Stmt::set(length, Expr::binary(BinaryOp::Min, left, Expr::integer(STRIP))),
        ];
        let rounds = Counted { start: load(first), ..counted.with_body(work) };
        strip.extend(self.outline(&rounds, load(length)));
        strip.push(from_zero(place, 1, load(length), tallying));
        vec![Stmt::Arrays(vectors, vec![from_zero(done, STRIP, count, strip)])]
    }

    /// The statements that run the first `count` rounds on the threads.
    pub(super) fn outline(&mut self, counted: &Counted, count: Expr) -> Block {
        let parent = self.pass.proc;
        let name = format!("{}.threads", self.pass.program.vars[counted.var].name);
        let site = self.site_of(counted);
        let span = self.pass.program.sites[site].span;
        let rounds = self.pass.program.procs.push(Proc::new(&name, span, Some(parent)));
        self.pass.program.origins.add_part(rounds, parent);
        let [first, end] =
            ["first", "end"].map(|name| self.value_formal(rounds, name, Type::Integer));

        let mut copy = counted.clone();
        (copy.start, copy.limit) =
            (value_in_round(counted, first), value_in_round(counted, end.plus(-1)));
        let mut body = vec![copy.into_stmt()];
        let inherited = self.exposed(&body);
        // The procedure works on copies, so that the originals stay private too.
        let (mut out, mut entry, mut copies) = (Vec::new(), Vec::new(), BTreeMap::new());
        for var in mentioned_vars(&body) {
            let Var { name, ty, owner, .. } = self.pass.program.vars[var].clone();
            if owner == rounds {
                continue;
            }
            copies.insert(var, self.pass.program.new_local(rounds, name, ty));
            if inherited.contains(&var) {
                let shared = self.pass.twin(var);
                out.push(Stmt::set(shared, self.pass.program.load(var)));
                entry.push(Stmt::set(copies[&var], self.pass.program.load(shared)));
            }
        }
        Rename(&copies).block(&mut body);
        let arrays = declared_arrays(&body);
        adopt(self.pass.program, rounds, &arrays, &mut body);
        self.pass.program.procs[rounds].body = [entry, body].concat();

        let program = &mut *self.pass.program;
        let signature =
            program.signatures.push(Signature { parameters: Vec::new(), result: Type::Void });
        let closure =
            program.closures.push(Closure { name, parent, entries: vec![(signature, rounds)] });
        let heading = Proc {
            foreign: Some(PARALLEL.to_owned()),
            ..Proc::new("parallel", span, Some(program.main))
        };
        let pool = program.procs.push(heading);
        let grain = if let Schedule::Vector { lanes, .. } = counted.schedule { lanes } else { 1 };
        let actuals = [
            ("rounds", Expr::new(Type::Procedure, ExprKind::Closure(closure))),
            ("entry", Expr::integer(signature.index() as i64)),
            ("count", count),
            ("grain", Expr::integer(grain.into())),
        ];
        let actuals = actuals.map(|(name, value)| {
            self.value_formal(pool, name, value.ty);
            Actual::Value(value)
        });
        out.push(Stmt::Eval(Expr::call(
            Call { callee: Callee::Direct(pool), actuals: actuals.into(), site },
            Type::Void,
        )));
        out
    }

    fn value_formal(&mut self, owner: ProcId, name: &str, ty: Type) -> Expr {
        let program = &mut *self.pass.program;
        let var = program.vars.push(Var { name: name.to_owned(), ty, owner, kind: VarKind::Value });
        program.procs[owner].formals.push(Quantity::Scalar(var));
        program.load(var)
    }
}

/// The counter's value in a round, counted from zero.
pub fn value_in_round(counted: &Counted, round: Expr) -> Expr {
    Expr::binary(
        BinaryOp::Add,
        counted.start.clone(),
        Expr::binary(BinaryOp::Multiply, round, counted.step.clone()),
    )
}
