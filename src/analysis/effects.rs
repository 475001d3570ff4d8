//! What each procedure, and so any piece of code, may read and write.
//!
//! A procedure's summary is in terms of the names that it sees. Its own variables drop out, and at
//! a call its formals give way to the actuals, so different activations are never confused.
//! A thunk or formal procedure is *opaque*: using it runs other code, whose reach is the union over
//! all its actuals.

use std::borrow::Cow;
use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::aliases::{Aliases, entries_by_signature};
use super::quantities::Quantities;
use crate::ir::*;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Footprint {
    pub reads: Quantities,
    pub writes: Quantities,
}

impl Footprint {
    /// Adds all of `other`, and says whether any was new.
    fn unite(&mut self, other: &Footprint) -> bool {
        self.reads.unite(&other.reads) | self.writes.unite(&other.writes)
    }

    fn extract(&mut self, test: impl Fn(Quantity) -> bool) -> Footprint {
        Footprint { reads: self.reads.extract(&test), writes: self.writes.extract(&test) }
    }

    fn uses(&self) -> impl Iterator<Item = (Quantity, Access)> + '_ {
        let reads = self.reads.iter().map(|quantity| (quantity, Access::Read));
        reads.chain(self.writes.iter().map(|quantity| (quantity, Access::Write)))
    }

    fn access(&self, quantity: Quantity) -> Option<Access> {
        let read = self.reads.contains(&quantity).then_some(Access::Read);
        either(read, self.writes.contains(&quantity).then_some(Access::Write))
    }
}

fn either(a: Option<Access>, b: Option<Access>) -> Option<Access> {
    if a.zip(b).is_some_and(|(a, b)| a != b) { Some(Access::Pass) } else { a.or(b) }
}

#[derive(Default, PartialEq, Eq)]
struct Summary {
    /// What the procedure does to the names around it.
    outer: Footprint,
    /// What it does to its actuals, by way of its own formals.
    formals: Footprint,
}

/// What a call may run.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Code {
    Proc(ProcId),
    AnyEntry(SignatureId),
}

/// What an actual is handed to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Receiver {
    Formal(VarId),
    /// The formals in this position of all the entries that have the signature.
    Position(SignatureId, usize),
}

pub struct Effects {
    pub aliases: Aliases,
    summaries: FxHashMap<ProcId, Summary>,
    /// What any entry with a signature does to each of its actuals.
    entries: FxHashMap<SignatureId, Vec<Option<Access>>>,
    /// The declared things that are touched when an opaque formal is read, or written.
    reach: FxHashMap<(Receiver, Access), Footprint>,
    /// The formals that stand for something else.
    stand_ins: Quantities,
}

fn opaque(program: &Program, quantity: Quantity) -> Option<VarId> {
    let Quantity::Scalar(var) = quantity else { return None };
    (program.vars[var].kind == VarKind::Name || program.vars[var].ty == Type::Procedure)
        .then_some(var)
}

impl Effects {
    pub fn of(program: &Program) -> Effects {
        let procs = program.reachable();
        let formals = procs.iter().flat_map(|&proc| &program.procs[proc].formals).copied();
        let mut effects = Effects {
            aliases: Aliases::among(program, &procs),
            summaries: FxHashMap::default(),
            entries: FxHashMap::default(),
            reach: FxHashMap::default(),
            stand_ins: formals
                .filter(|&formal| program.is_alias(formal) || opaque(program, formal).is_some())
                .collect(),
        };
        let entries = entries_by_signature(program, &procs).into_iter();
        let entries: Vec<_> =
            entries.flat_map(|(id, all)| all.into_iter().map(move |entry| (id, entry))).collect();
        effects.find_summaries(program, &procs, &entries);
        effects.find_reach(program, &procs, &entries);
        effects
    }

    /// A procedure is looked at again only when there is news of something that it runs.
    fn find_summaries(
        &mut self,
        program: &Program,
        procs: &[ProcId],
        entries: &[(SignatureId, ProcId)],
    ) {
        let mut signatures: FxHashMap<ProcId, Vec<SignatureId>> = FxHashMap::default();
        entries.iter().for_each(|&(id, entry)| signatures.entry(entry).or_default().push(id));
        let mut callers: FxHashMap<Code, BTreeSet<usize>> = FxHashMap::default();
        let mut pending: BTreeSet<usize> = (0..procs.len()).collect();
        let mut next = 0;
        while let Some(&index) = pending.range(next..).next().or(pending.first()) {
            pending.remove(&index);
            next = index + 1;
            let proc = procs[index];
            let (summary, runs) = self.summarize(program, proc);
            runs.into_iter().for_each(|code| _ = callers.entry(code).or_default().insert(index));
            let mut announce = |code| pending.extend(callers.get(&code).into_iter().flatten());
            let known = self.summaries.entry(proc).or_default();
            if *known == summary {
                continue;
            }
            *known = summary;
            announce(Code::Proc(proc));
            let formals = &program.procs[proc].formals;
            for &id in signatures.get(&proc).into_iter().flatten() {
                let accesses = self.entries.entry(id).or_insert_with(|| vec![None; formals.len()]);
                for (access, &formal) in accesses.iter_mut().zip(formals) {
                    let wider = either(*access, known.formals.access(formal));
                    if std::mem::replace(access, wider) != wider {
                        announce(Code::AnyEntry(id));
                    }
                }
            }
        }
    }

    /// Also gives the code on whose summaries the answer rests.
    fn summarize(&self, program: &Program, id: ProcId) -> (Summary, Vec<Code>) {
        let proc = &program.procs[id];
        let mut collector = Collector::new(program, self);
        collector.block(&proc.body);
        if proc.foreign.is_some() {
            proc.formals.iter().for_each(|&formal| collector.note(formal, Access::Pass));
        }
        if let Some(library) =
            program.library.as_ref().filter(|_| program.prototypes.contains_key(&id))
        {
            library.exposed.iter().for_each(|&exposed| collector.note(exposed, Access::Pass));
        }
        let is_name = |quantity| matches!(quantity, Quantity::Scalar(var) if program.vars[var].kind == VarKind::Name);
        let mut outer = collector.footprint;
        let mut own = outer.extract(|quantity| program.owner(quantity) == id);
        let formals = own.extract(|quantity| program.is_alias(quantity) || is_name(quantity));
        (Summary { outer, formals }, collector.runs)
    }

    fn find_reach(
        &mut self,
        program: &Program,
        procs: &[ProcId],
        entries: &[(SignatureId, ProcId)],
    ) {
        // Each pair says that the second reaches all that the first does.
        let mut flows = Vec::new();
        let mut positions = BTreeSet::new();
        for &(id, entry) in entries {
            for (position, &formal) in program.procs[entry].formals.iter().enumerate() {
                let Some(var) = opaque(program, formal) else { continue };
                positions.insert((id, position));
                flows.extend([Access::Read, Access::Write].map(|access| {
                    ((Receiver::Position(id, position), access), (Receiver::Formal(var), access))
                }));
            }
        }
        let mut reach: FxHashMap<_, Footprint> = FxHashMap::default();
        let mut bind = |receiver, actual: &Actual, access| {
            let mut footprint = self.collect(program, |collector| match actual {
                Actual::Name(place) => collector.place(place, access),
                other => collector.walk_actual(other),
            });
            let known = reach.entry((receiver, access)).or_default();
            let indirect = |it| program.is_alias(it) || opaque(program, it).is_some();
            for (quantity, how) in footprint.extract(indirect).uses() {
                match opaque(program, quantity) {
                    Some(var) => flows.push(((Receiver::Formal(var), how), (receiver, access))),
                    None => _ = known.unite(&self.resolve(program, quantity, how)),
                }
            }
            known.unite(&footprint);
        };
        // Callers come last in `procs`, and facts flow from them.
        for &proc in procs.iter().rev() {
            for_each_call(&program.procs[proc].body, |call| {
                for (position, actual) in call.actuals.iter().enumerate() {
                    let receiver = match call.callee {
                        Callee::Direct(callee) => {
                            let formal = program.procs[callee].formals[position];
                            opaque(program, formal).map(Receiver::Formal)
                        }
                        Callee::Indirect(_, id) => positions
                            .contains(&(id, position))
                            .then_some(Receiver::Position(id, position)),
                    };
                    if let Some(receiver) = receiver {
                        bind(receiver, actual, Access::Read);
                        bind(receiver, actual, Access::Write);
                    }
                }
            });
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (from, to) in flows.iter().filter(|(from, to)| from != to) {
                let mut known = reach.remove(to).unwrap_or_default();
                changed |= reach.get(from).is_some_and(|more| known.unite(more));
                reach.insert(*to, known);
            }
        }
        self.reach = reach;
    }

    /// The declared things that one use of a name may touch.
    fn resolve(&self, program: &Program, quantity: Quantity, access: Access) -> Cow<'_, Footprint> {
        if let Some(var) = opaque(program, quantity) {
            let reach = self.reach.get(&(Receiver::Formal(var), access));
            return reach.map(Cow::Borrowed).unwrap_or_default();
        }
        let targets = self.aliases.targets(quantity).into_owned();
        Cow::Owned(match access {
            Access::Write => Footprint { writes: targets, ..Footprint::default() },
            _ => Footprint { reads: targets, ..Footprint::default() },
        })
    }

    fn collect(&self, program: &Program, visit: impl FnOnce(&mut Collector<'_>)) -> Footprint {
        let mut collector = Collector::new(program, self);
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
            .is_some_and(|s| s.formals.writes.contains(&Quantity::Scalar(formal)))
    }

    /// Whether code with this footprint may change the value of `quantity`.
    pub fn may_write(&self, program: &Program, footprint: &Footprint, quantity: Quantity) -> bool {
        self.any_meets(program, footprint, quantity, false)
    }

    pub fn may_touch(&self, program: &Program, footprint: &Footprint, quantity: Quantity) -> bool {
        self.any_meets(program, footprint, quantity, true)
    }

    fn any_meets(
        &self,
        program: &Program,
        footprint: &Footprint,
        quantity: Quantity,
        or_read: bool,
    ) -> bool {
        let sources = &self.resolve(program, quantity, Access::Read).reads;
        // Any other name is a declared thing with which `quantity` has nothing to do.
        let suspects = |names: &Quantities| {
            let mut suspects = names.common(&self.stand_ins);
            suspects.unite(&names.common(sources));
            suspects.extend(names.contains(&quantity).then_some(quantity));
            suspects
        };
        Footprint { reads: suspects(&footprint.reads), writes: suspects(&footprint.writes) }
            .uses()
            .any(|used| self.meets(program, used, quantity, sources, or_read))
    }

    fn meets(
        &self,
        program: &Program,
        (used, access): (Quantity, Access),
        quantity: Quantity,
        sources: &Quantities,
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
        counts && used == quantity
            || !touched.writes.is_disjoint(sources)
            || or_read && !touched.reads.is_disjoint(sources)
    }

    /// Whether `expr` has no effects, and has the same value throughout code with this footprint.
    pub fn is_invariant(&self, program: &Program, footprint: &Footprint, expr: &Expr) -> bool {
        !program.may_act(expr)
            && self
                .of_expr(program, expr)
                .reads
                .iter()
                .all(|read| !self.may_write(program, footprint, read))
    }
}

struct Collector<'a> {
    program: &'a Program,
    effects: &'a Effects,
    footprint: Footprint,
    runs: Vec<Code>,
}

impl<'a> Collector<'a> {
    fn new(program: &'a Program, effects: &'a Effects) -> Self {
        Collector { program, effects, footprint: Footprint::default(), runs: Vec::new() }
    }

    fn note(&mut self, quantity: Quantity, access: Access) {
        if access != Access::Write {
            self.footprint.reads.insert(quantity);
        }
        if access != Access::Read {
            self.footprint.writes.insert(quantity);
        }
    }

    /// Notes what `proc` does to the names around it, and gives what it does to its formals.
    fn run(&mut self, proc: ProcId) -> Option<&'a Footprint> {
        self.runs.push(Code::Proc(proc));
        let summary = self.effects.summaries.get(&proc)?;
        self.footprint.unite(&summary.outer);
        Some(&summary.formals)
    }

    /// What a callee does through `actuals`, given what it does to each formal.
    fn through(&mut self, actuals: &[Actual], accesses: impl Iterator<Item = Option<Access>>) {
        for pair in actuals.iter().zip(accesses) {
            match pair {
                (Actual::Name(place), Some(access)) => self.place(place, access),
                (Actual::Reference(var), Some(access)) => self.var(var, access),
                (Actual::Array(array), Some(access)) => self.note(Quantity::Array(*array), access),
                (Actual::Value(_), _) | (_, None) => {}
            }
        }
    }

    fn callee(&mut self, call: &Call) {
        match call.callee {
            Callee::Direct(proc) => {
                let Some(used) = self.run(proc) else { return };
                let formals = self.program.procs[proc].formals.iter();
                self.through(&call.actuals, formals.map(|&formal| used.access(formal)));
            }
            Callee::Indirect(_, signature) => {
                self.runs.push(Code::AnyEntry(signature));
                let accesses = self.effects.entries.get(&signature).into_iter().flatten();
                self.through(&call.actuals, accesses.copied());
            }
        }
    }

    /// To pass a procedure counts as calling it.
    fn closure(&mut self, expr: &Expr) {
        if let ExprKind::Closure(closure) = expr.kind {
            self.program.closures[closure]
                .entries
                .iter()
                .for_each(|&(_, entry)| _ = self.run(entry));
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
