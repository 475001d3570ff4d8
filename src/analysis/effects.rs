//! What each procedure, and so any piece of code, may read and write.
//!
//! A procedure's summary is in terms of the names that it sees. Its own variables drop out, and at
//! a call its formals give way to the actuals, so different activations are never confused.
//! A thunk or formal procedure is *opaque*: using it runs other code, whose reach is the union over
//! all its actuals.

use std::collections::{BTreeSet, HashMap};

use super::aliases::{Aliases, entries_by_signature, for_each_binding};
use crate::ir::*;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Footprint {
    pub reads: BTreeSet<Quantity>,
    pub writes: BTreeSet<Quantity>,
}

impl Footprint {
    fn extend(&mut self, other: &Footprint) {
        self.reads.extend(&other.reads);
        self.writes.extend(&other.writes);
    }

    fn len(&self) -> usize {
        self.reads.len() + self.writes.len()
    }

    fn uses(&self) -> impl Iterator<Item = (Quantity, Access)> + '_ {
        let reads = self.reads.iter().map(|&quantity| (quantity, Access::Read));
        reads.chain(self.writes.iter().map(|&quantity| (quantity, Access::Write)))
    }
}

pub struct Effects {
    pub aliases: Aliases,
    summaries: HashMap<ProcId, Footprint>,
    entries: HashMap<SignatureId, Vec<ProcId>>,
    /// The declared things that are touched when an opaque formal is read, or written.
    reach: HashMap<(VarId, Access), Footprint>,
}

fn opaque(program: &Program, quantity: Quantity) -> Option<VarId> {
    let Quantity::Scalar(var) = quantity else { return None };
    (program.vars[var].kind == VarKind::Name || program.vars[var].ty == Type::Procedure)
        .then_some(var)
}

impl Effects {
    pub fn of(program: &Program) -> Effects {
        let procs = program.reachable();
        let mut effects = Effects {
            aliases: Aliases::of(program),
            summaries: HashMap::new(),
            entries: entries_by_signature(program, &procs),
            reach: HashMap::new(),
        };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &proc in &procs {
                let summary = effects.summarize(program, proc);
                changed |= effects.summaries.get(&proc).map_or(0, Footprint::len) != summary.len();
                effects.summaries.insert(proc, summary);
            }
        }
        effects.find_reach(program, &procs);
        effects
    }

    fn summarize(&self, program: &Program, id: ProcId) -> Footprint {
        let proc = &program.procs[id];
        let mut summary = self.of_block(program, &proc.body);
        if proc.foreign.is_some() {
            summary.reads.extend(&proc.formals);
            summary.writes.extend(&proc.formals);
        }
        if let Some(library) =
            program.library.as_ref().filter(|_| program.prototypes.contains_key(&id))
        {
            summary.reads.extend(&library.exposed);
            summary.writes.extend(&library.exposed);
        }
        let is_name = |quantity| matches!(quantity, Quantity::Scalar(var) if program.vars[var].kind == VarKind::Name);
        let outlives = |&quantity: &Quantity| {
            program.owner(quantity) != id || program.is_alias(quantity) || is_name(quantity)
        };
        summary.reads.retain(outlives);
        summary.writes.retain(outlives);
        summary
    }

    fn find_reach(&mut self, program: &Program, procs: &[ProcId]) {
        let mut bindings = Vec::new();
        for_each_binding(program, procs, |callee, call| {
            for (&formal, actual) in program.procs[callee].formals.iter().zip(&call.actuals) {
                let Some(var) = opaque(program, formal) else { continue };
                for access in [Access::Read, Access::Write] {
                    let footprint = self.collect(program, |collector| match actual {
                        Actual::Name(place) => collector.place(place, access),
                        other => collector.walk_actual(other),
                    });
                    bindings.push(((var, access), footprint));
                }
            }
        });
        bindings.reverse();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (key, footprint) in &bindings {
                let mut resolved = Footprint::default();
                for (quantity, access) in footprint.uses() {
                    resolved.extend(&self.resolve(program, quantity, access));
                }
                let known = self.reach.entry(*key).or_default();
                let before = known.len();
                known.extend(&resolved);
                changed |= known.len() != before;
            }
        }
    }

    /// The declared things that one use of a name may touch.
    fn resolve(&self, program: &Program, quantity: Quantity, access: Access) -> Footprint {
        match (opaque(program, quantity), access) {
            (Some(var), _) => self.reach.get(&(var, access)).cloned().unwrap_or_default(),
            (None, Access::Write) => Footprint {
                writes: self.aliases.targets(quantity).collect(),
                ..Footprint::default()
            },
            (None, _) => Footprint {
                reads: self.aliases.targets(quantity).collect(),
                ..Footprint::default()
            },
        }
    }

    fn collect(&self, program: &Program, visit: impl FnOnce(&mut Collector<'_>)) -> Footprint {
        let mut collector = Collector { program, effects: self, footprint: Footprint::default() };
        visit(&mut collector);
        collector.footprint
    }

    pub fn of_block(&self, program: &Program, block: &[Stmt]) -> Footprint {
        self.collect(program, |collector| collector.block(block))
    }

    pub fn of_expr(&self, program: &Program, expr: &Expr) -> Footprint {
        self.collect(program, |collector| collector.expr(expr))
    }

    pub fn of_call(&self, program: &Program, call: &Call) -> Footprint {
        self.collect(program, |collector| collector.call(call))
    }

    /// What `block` touches other than by naming it: in the procedures and thunks that it runs.
    pub fn hidden_in(&self, program: &Program, block: &[Stmt]) -> Footprint {
        self.collect(program, |collector| {
            for_each_call(block, |call| collector.callee(call));
            Vars(|var, access| {
                if opaque(program, Quantity::Scalar(var)).is_some() {
                    collector.var(&var, access);
                }
            })
            .block(block);
            for_each_expr(block, |expr| collector.closure(expr));
        })
    }

    /// Whether the procedure may assign to this formal of its own.
    pub fn assigns(&self, program: &Program, formal: VarId) -> bool {
        self.summaries
            .get(&program.vars[formal].owner)
            .is_some_and(|s| s.writes.contains(&Quantity::Scalar(formal)))
    }

    /// Whether code with this footprint may change the value of `quantity`.
    pub fn may_write(&self, program: &Program, footprint: &Footprint, quantity: Quantity) -> bool {
        footprint.uses().any(|used| self.meets(program, used, quantity, false))
    }

    pub fn may_touch(&self, program: &Program, footprint: &Footprint, quantity: Quantity) -> bool {
        footprint.uses().any(|used| self.meets(program, used, quantity, true))
    }

    fn meets(
        &self,
        program: &Program,
        (used, access): (Quantity, Access),
        quantity: Quantity,
        or_read: bool,
    ) -> bool {
        let counts = or_read || access == Access::Write;
        if opaque(program, used).is_none() && (!counts || opaque(program, quantity).is_none()) {
            return counts && self.aliases.may_alias(used, quantity);
        }
        // An actual is bound before its own procedure, or an inner one, declares anything.
        let is_declared =
            |quantity| !program.is_alias(quantity) && opaque(program, quantity).is_none();
        let younger = |declared, formal| {
            is_declared(declared)
                && program.encloses(program.owner(formal), program.owner(declared))
        };
        if younger(used, quantity) || younger(quantity, used) {
            return false;
        }
        let touched = self.resolve(program, used, access);
        let sources = self.resolve(program, quantity, Access::Read).reads;
        counts && used == quantity
            || !touched.writes.is_disjoint(&sources)
            || or_read && !touched.reads.is_disjoint(&sources)
    }

    /// Whether `expr` has no effects, and has the same value throughout code with this footprint.
    pub fn is_invariant(&self, program: &Program, footprint: &Footprint, expr: &Expr) -> bool {
        !program.may_act(expr)
            && self
                .of_expr(program, expr)
                .reads
                .iter()
                .all(|&read| !self.may_write(program, footprint, read))
    }
}

struct Collector<'a> {
    program: &'a Program,
    effects: &'a Effects,
    footprint: Footprint,
}

impl Collector<'_> {
    fn note(&mut self, quantity: Quantity, access: Access) {
        if access != Access::Write {
            self.footprint.reads.insert(quantity);
        }
        if access != Access::Read {
            self.footprint.writes.insert(quantity);
        }
    }

    /// What `proc` does to the names around it and, if they are given, through its actuals.
    fn run(&mut self, proc: ProcId, actuals: Option<&[Actual]>, outer_names: bool) {
        let formals = &self.program.procs[proc].formals;
        for (quantity, access) in
            self.effects.summaries.get(&proc).into_iter().flat_map(Footprint::uses)
        {
            if self.program.owner(quantity) != proc {
                if outer_names {
                    self.note(quantity, access);
                }
                continue;
            }
            let position = formals.iter().position(|&formal| formal == quantity);
            match actuals.zip(position).map(|(actuals, position)| &actuals[position]) {
                Some(Actual::Name(place)) => self.place(place, access),
                Some(Actual::Reference(var)) => self.var(var, access),
                Some(Actual::Array(array)) => self.note(Quantity::Array(*array), access),
                Some(Actual::Value(_)) | None => {}
            }
        }
    }

    fn callee(&mut self, call: &Call) {
        match &call.callee {
            Callee::Direct(proc) => self.run(*proc, Some(&call.actuals), true),
            Callee::Indirect(_, signature) => {
                for &entry in self.effects.entries.get(signature).into_iter().flatten() {
                    self.run(entry, Some(&call.actuals), false);
                }
            }
        }
    }

    /// To pass a procedure counts as calling it.
    fn closure(&mut self, expr: &Expr) {
        if let ExprKind::Closure(closure) = expr.kind {
            self.program.closures[closure]
                .entries
                .iter()
                .for_each(|&(_, entry)| self.run(entry, None, true));
        }
    }
}

impl Visit for Collector<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::StepUntil(step_until) => self.place(&step_until.variable.place, Access::Read),
            Stmt::Arrays(declarations, _) => {
                for declaration in declarations {
                    self.note(Quantity::Array(declaration.array), Access::Write);
                    if let Shape::CopyOf(source) = declaration.shape {
                        self.note(Quantity::Array(source), Access::Read);
                    }
                }
            }
            _ => {}
        }
        self.walk_stmt(stmt);
    }

    fn expr(&mut self, expr: &Expr) {
        self.closure(expr);
        self.walk_expr(expr);
    }

    fn place(&mut self, place: &Place, access: Access) {
        if let Place::Element(element) = place {
            self.note(Quantity::Array(element.array), access);
        }
        self.walk_place(place, access);
    }

    fn call(&mut self, call: &Call) {
        self.callee(call);
        self.walk_call(call);
    }

    fn actual(&mut self, actual: &Actual) {
        if let Actual::Value(expr) = actual {
            self.expr(expr);
        }
    }

    fn var(&mut self, var: &VarId, access: Access) {
        self.note(Quantity::Scalar(*var), access);
    }
}
