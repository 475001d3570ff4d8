//! Checks what every stage may assume of a program:
//!
//! - operands, conditions, subscripts, left parts and actuals have the types that their uses need;
//! - each variable, label and procedure that is mentioned belongs to the static chain;
//! - each array is used inside its declaration, and each label is defined once;
//! - no jump enters a region;
//! - the body of a counted loop does not assign its variable.

use std::collections::HashSet;

use super::*;

/// Says what is wrong with the first procedure that breaks a rule.
pub fn verify(program: &Program) -> Result<(), String> {
    for proc in program.reachable() {
        let mut verifier = Verifier {
            program,
            proc,
            arrays: Vec::new(),
            labels: Vec::new(),
            defined: HashSet::new(),
            counters: Vec::new(),
            broken: None,
        };
        verifier.region(&program.procs[proc].body);
        if let Some(rule) = verifier.broken {
            return Err(format!("in `{}`: {rule}", program.procs[proc].name));
        }
    }
    Ok(())
}

struct Verifier<'a> {
    program: &'a Program,
    proc: ProcId,
    arrays: Vec<ArrayId>,
    labels: Vec<LabelId>,
    defined: HashSet<LabelId>,
    counters: Vec<VarId>,
    broken: Option<String>,
}

impl Verifier<'_> {
    fn require(&mut self, holds: bool, rule: &str, name: &str) {
        if !holds && self.broken.is_none() {
            self.broken = Some(format!("{rule} {name}"));
        }
    }

    fn typed(&mut self, expr: &Expr, ty: Type) {
        if expr.ty != ty {
            self.require(false, &format!("expected type {ty} of"), &format!("{expr:?}"));
        }
    }

    fn visible(&mut self, owner: ProcId, name: &str) {
        self.require(self.program.encloses(owner, self.proc), "not on the static chain:", name);
    }

    fn region(&mut self, block: &[Stmt]) {
        let outer = self.labels.len();
        self.labels.extend(region_labels(block));
        self.block(block);
        self.labels.truncate(outer);
    }

    fn binds(&self, formal: Quantity, actual: &Actual) -> bool {
        let program = self.program;
        match (formal, actual) {
            (Quantity::Array(formal), Actual::Array(actual)) => {
                program.arrays[formal].element == program.arrays[*actual].element
            }
            (Quantity::Scalar(formal), actual) => {
                let Var { ty, kind, .. } = program.vars[formal];
                match (kind, actual) {
                    (VarKind::Value | VarKind::Reference, Actual::Value(expr)) => expr.ty == ty,
                    (VarKind::Reference, Actual::Reference(var)) => {
                        program.vars[*var].ty == ty && program.vars[*var].kind != VarKind::Name
                    }
                    (VarKind::Name, Actual::Name(place)) => program.place_type(place) == ty,
                    _ => false,
                }
            }
            _ => false,
        }
    }
}

impl Visit for Verifier<'_> {
    fn stmt(&mut self, stmt: &Stmt) {
        let program = self.program;
        match stmt {
            Stmt::Assign(target, value) => self.typed(value, program.place_type(&target.place)),
            Stmt::AssignAll(targets, value) => {
                targets.iter().for_each(|t| self.typed(value, program.place_type(&t.place)));
            }
            Stmt::Goto(target) => self.typed(target, Type::Label),
            Stmt::If(condition, ..) => self.typed(condition, Type::Boolean),
            Stmt::Label(label) => {
                let Label { name, owner, .. } = &program.labels[*label];
                let fresh = self.defined.insert(*label);
                self.require(fresh && *owner == self.proc, "misplaced label", name);
            }
            Stmt::While(repeat) => {
                self.region(&repeat.head);
                self.typed(&repeat.condition, Type::Boolean);
                self.expr(&repeat.condition);
                return self.region(&repeat.body);
            }
            Stmt::StepUntil(it) => {
                self.place(&it.variable.place, Access::Write);
                for part in [&it.start, &it.step, &it.limit] {
                    self.typed(part, Type::Integer);
                    self.expr(part);
                }
                return self.region(&it.body);
            }
            Stmt::Counted(it) => {
                self.var(&it.var, Access::Write);
                for part in [&it.start, &it.step, &it.limit] {
                    self.typed(part, Type::Integer);
                    self.expr(part);
                }
                self.counters.push(it.var);
                self.region(&it.body);
                self.counters.pop();
                return;
            }
            Stmt::Arrays(declarations, body) => {
                let outer = self.arrays.len();
                self.arrays.extend(declarations.iter().map(|declaration| declaration.array));
                self.walk_stmt(&Stmt::Arrays(declarations.clone(), Vec::new()));
                self.region(body);
                return self.arrays.truncate(outer);
            }
            Stmt::Eval(_) | Stmt::Fault(..) => {}
        }
        self.walk_stmt(stmt);
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Load(place) => self.typed(expr, self.program.place_type(place)),
            ExprKind::Binary(op, operands, _) if *op != BinaryOp::Power => {
                self.typed(&operands[1], operands[0].ty);
            }
            ExprKind::Intrinsic(intrinsic, operands, _) => {
                let types = operands.iter().map(|operand| &operand.ty);
                let fits = types.eq(intrinsic.description().parameters);
                self.require(fits, "operands do not fit", intrinsic.name());
            }
            ExprKind::If(operands) => {
                self.typed(&operands[0], Type::Boolean);
                operands[1..].iter().for_each(|value| self.typed(value, expr.ty));
            }
            ExprKind::Closure(closure) => {
                let closure = &self.program.closures[*closure];
                self.visible(closure.parent, &closure.name);
            }
            ExprKind::Call(call) => match call.callee {
                Callee::Direct(proc) => self.typed(expr, self.program.result_type(proc)),
                Callee::Indirect(_, id) => self.typed(expr, self.program.signatures[id].result),
            },
            _ => {}
        }
        self.walk_expr(expr);
    }

    fn place(&mut self, place: &Place, access: Access) {
        if let Place::Element(element) = place {
            element.subscripts.iter().for_each(|subscript| self.typed(subscript, Type::Integer));
        }
        self.walk_place(place, access);
    }

    fn call(&mut self, call: &Call) {
        if let Some(callee) = call.direct() {
            let callee = &self.program.procs[callee];
            self.visible(callee.parent.unwrap_or(self.program.main), &callee.name);
            let fits = callee.formals.len() == call.actuals.len()
                && callee.formals.iter().zip(&call.actuals).all(|(f, a)| self.binds(*f, a));
            self.require(fits, "actuals do not fit the formals of", &callee.name);
        }
        self.walk_call(call);
    }

    fn var(&mut self, var: &VarId, access: Access) {
        let Var { name, owner, .. } = &self.program.vars[*var];
        self.visible(*owner, name);
        let counting = access == Access::Write && self.counters.contains(var);
        self.require(!counting, "assignment to the counter", name);
    }

    fn array(&mut self, array: &ArrayId) {
        let Array { name, owner, is_formal, .. } = &self.program.arrays[*array];
        self.visible(*owner, name);
        let live = *is_formal || *owner != self.proc || self.arrays.contains(array);
        self.require(live, "use outside the declaration of", name);
    }

    fn label(&mut self, label: &LabelId) {
        let Label { name, owner, .. } = &self.program.labels[*label];
        self.visible(*owner, name);
        let reachable = *owner != self.proc || self.labels.contains(label);
        self.require(reachable, "jump into the region of", name);
    }
}
