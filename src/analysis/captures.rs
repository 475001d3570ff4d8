//! What a procedure shares with its inner procedures and thunks. The rest can live in registers.

use std::collections::BTreeSet;

use crate::ir::*;

#[derive(Default)]
pub struct Captures {
    /// Mentioned by an inner procedure, or by a thunk.
    pub shared: BTreeSet<Quantity>,
    /// Passed as a pointer.
    pub addressed: BTreeSet<VarId>,
    /// Used other than as the written target of a jump in its own procedure.
    pub labels: BTreeSet<LabelId>,
    /// Whether some thunk converts between the arithmetic types when it is assigned.
    pub converting_thunks: bool,
}

impl Captures {
    pub fn of(program: &Program) -> Captures {
        let mut finder = Finder { program, proc: None, captures: Captures::default() };
        for proc in program.reachable() {
            finder.proc = Some(proc);
            finder.block(&program.procs[proc].body);
        }
        finder.captures
    }

    /// Whether only the statements of the variable's own procedure can read or write it.
    pub fn is_private(&self, program: &Program, var: VarId) -> bool {
        program.vars[var].kind.is_storage()
            && !self.shared.contains(&Quantity::Scalar(var))
            && !self.addressed.contains(&var)
    }
}

struct Finder<'a> {
    program: &'a Program,
    /// None inside a thunk.
    proc: Option<ProcId>,
    captures: Captures,
}

impl Finder<'_> {
    fn mention(&mut self, quantity: Quantity) {
        if Some(self.program.owner(quantity)) != self.proc {
            self.captures.shared.insert(quantity);
        }
    }

    fn jump_target(&mut self, target: &Expr) {
        match &target.kind {
            ExprKind::Label(label) if Some(self.program.labels[*label].owner) == self.proc => {}
            ExprKind::If(operands) => {
                self.expr(&operands[0]);
                operands[1..].iter().for_each(|arm| self.jump_target(arm));
            }
            ExprKind::Select(select) => {
                self.expr(&select.index);
                select.cases.iter().for_each(|case| self.jump_target(case));
            }
            _ => self.expr(target),
        }
    }
}

impl Visit for Finder<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Goto(target) => self.jump_target(target),
            Stmt::Label(_) => {}
            _ => self.walk_stmt(stmt),
        }
    }

    fn actual(&mut self, actual: &Actual) {
        let proc = self.proc;
        match actual {
            Actual::Name(place) if self.program.forwarded_thunk(place).is_none() => {
                self.captures.converting_thunks |= matches!(place, Place::Converted(..));
                self.proc = None;
            }
            Actual::Reference(var) => self.captures.addressed.extend([*var]),
            _ => {}
        }
        self.walk_actual(actual);
        self.proc = proc;
    }

    fn var(&mut self, var: &VarId, _: Access) {
        self.mention(Quantity::Scalar(*var));
    }

    fn array(&mut self, array: &ArrayId) {
        self.mention(Quantity::Array(*array));
    }

    fn label(&mut self, label: &LabelId) {
        self.captures.labels.insert(*label);
    }
}
