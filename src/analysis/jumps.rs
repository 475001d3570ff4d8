//! Which procedures can end by a jump. Only their callers need to test for one.

use std::collections::HashSet;

use super::aliases::entries_by_signature;
use crate::ir::*;

#[derive(Default)]
pub struct Jumps {
    procs: HashSet<ProcId>,
    /// Whether any thunk or entry can. They share one calling convention.
    pub indirect: bool,
}

/// Whether every label that `target` can denote is written out and belongs to `proc`.
pub fn is_local_target(program: &Program, proc: ProcId, target: &Expr) -> bool {
    let local = |target| is_local_target(program, proc, target);
    match &target.kind {
        ExprKind::Label(label) => program.labels[*label].owner == proc,
        ExprKind::If(operands) => operands[1..].iter().all(local),
        ExprKind::Select(select) => select.cases.iter().all(local),
        _ => false,
    }
}

impl Jumps {
    pub fn of(program: &Program) -> Jumps {
        let procs = program.reachable();
        let entries: Vec<ProcId> =
            entries_by_signature(program, &procs).into_values().flatten().collect();
        let mut jumps = Jumps::default();
        for &proc in &procs {
            let leaves =
                |stmt: &Stmt| matches!(stmt, Stmt::Goto(to) if !is_local_target(program, proc, to));
            if any_stmt(&program.procs[proc].body, leaves) {
                jumps.procs.insert(proc);
            }
        }
        let mut known = (0, false);
        while known != (jumps.procs.len(), jumps.indirect) {
            known = (jumps.procs.len(), jumps.indirect);
            for &proc in &procs {
                let mut finder =
                    Finder { program, jumps: &jumps, in_thunk: false, found: [false; 2] };
                finder.block(&program.procs[proc].body);
                // A C function's body, which is not written out, uses each formal.
                for formal in program.procs[proc]
                    .formals
                    .iter()
                    .filter(|_| program.prototypes.contains_key(&proc))
                {
                    if let Quantity::Scalar(var) = formal {
                        finder.var(var, Access::Read);
                    }
                }
                let [in_body, in_thunk] = finder.found;
                jumps.procs.extend(in_body.then_some(proc));
                jumps.indirect |= in_thunk;
            }
            jumps.indirect |= entries.iter().any(|entry| jumps.procs.contains(entry));
            if jumps.indirect {
                jumps.procs.extend(&entries);
            }
        }
        jumps
    }

    pub fn can_jump(&self, proc: ProcId) -> bool {
        self.procs.contains(&proc)
    }
}

struct Finder<'a> {
    program: &'a Program,
    jumps: &'a Jumps,
    in_thunk: bool,
    /// Whether something that can jump is run by the body, and by a thunk.
    found: [bool; 2],
}

impl Visit for Finder<'_> {
    fn call(&mut self, call: &Call) {
        let can = call.direct().map_or(self.jumps.indirect, |proc| self.jumps.can_jump(proc));
        self.found[usize::from(self.in_thunk)] |= can;
        self.walk_call(call);
    }

    fn actual(&mut self, actual: &Actual) {
        let outer = self.in_thunk;
        self.in_thunk |= matches!(actual, Actual::Name(_));
        self.walk_actual(actual);
        self.in_thunk = outer;
    }

    fn var(&mut self, var: &VarId, _: Access) {
        let forced = self.program.vars[*var].kind == VarKind::Name;
        self.found[usize::from(self.in_thunk)] |= forced && self.jumps.indirect;
    }
}
