//! Puts the bodies of procedures in place of their calls.
//!
//! Name actuals are substituted, so Jensen's device becomes a plain loop, and a procedure parameter
//! becomes a direct call, which is inlined in its turn. A call inside an expression is first moved
//! into a statement of its own, after whatever is evaluated before it.

use std::collections::HashMap;

use super::budget::{Budget, repeated};
use super::copy::{Copier, Replacement, family, substituted};
use super::{locate_early, rewrite_each, simplify, spill};
use crate::ir::*;

/// The sizes up to which a procedure is inlined: anywhere, inside a loop, at its only call, and
/// where that removes thunks or indirect calls.
const TINY: usize = 40;
const IN_LOOP: usize = 300;
const ONLY_CALL: usize = 600;
const WITH_GAIN: usize = 1000;
/// A caller of this size takes in only tiny procedures and those with a gain.
const LARGE_CALLER: usize = 1500;
/// A procedure that is passed itself can be inlined without end.
const DEPTH_LIMIT: usize = 24;

/// Whether a copy of the callee for this actual would lose a thunk, an indirect call or jump, or
/// the doubt whether two arrays are one.
pub fn gains(program: &Program, call: &Call, actual: &Actual) -> bool {
    match actual {
        Actual::Name(place) => program.forwarded_thunk(place).is_none(),
        Actual::Value(value) => matches!(value.kind, ExprKind::Closure(_) | ExprKind::Label(_)),
        Actual::Array(array) if program.is_passed_twice(*array) => true,
        Actual::Array(_) => call.actuals.iter().filter(|other| *other == actual).count() > 1,
        Actual::Reference(_) => false,
    }
}

#[derive(Clone, Copy)]
struct Profile {
    size: usize,
    recursive: bool,
    calls_out: bool,
}

struct Inliner<'a> {
    program: &'a mut Program,
    budget: &'a mut Budget,
    calls: HashMap<ProcId, usize>,
    profiles: HashMap<ProcId, Profile>,
    caller: ProcId,
    caller_size: usize,
    in_loop: bool,
    depth: usize,
}

pub fn run(program: &mut Program, budget: &mut Budget) {
    let procs = program.reachable();
    let mut calls = HashMap::new();
    for callee in procs.iter().flat_map(|&proc| program.mentioned_procs(&program.procs[proc].body))
    {
        *calls.entry(callee).or_default() += 1;
    }
    let caller = program.main;
    let mut inliner = Inliner {
        program,
        budget,
        calls,
        profiles: HashMap::new(),
        caller,
        caller_size: 0,
        in_loop: false,
        depth: 0,
    };
    for proc in procs {
        let mut body = std::mem::take(&mut inliner.program.procs[proc].body);
        (inliner.caller, inliner.caller_size) = (proc, size(&body));
        inliner.block(&mut body);
        inliner.program.procs[proc].body = body;
        for changed in inliner.program.ancestry(proc) {
            inliner.profiles.remove(&changed);
        }
    }
}

impl Inliner<'_> {
    fn profile(&mut self, proc: ProcId) -> Profile {
        let program = &*self.program;
        *self.profiles.entry(proc).or_insert_with(|| {
            let bodies: Vec<_> = family(program, proc)
                .into_iter()
                .map(|member| &program.procs[member].body)
                .collect();
            let mentioned: Vec<_> =
                bodies.iter().flat_map(|body| program.mentioned_procs(body)).collect();
            Profile {
                size: bodies.iter().map(|body| size(body)).sum(),
                recursive: mentioned.contains(&proc),
                calls_out: !mentioned.is_empty(),
            }
        })
    }

    fn wants(&mut self, call: &Call) -> bool {
        let Some(callee) = call.direct() else { return false };
        let Proc { ref name, ref foreign, in_prelude, .. } = self.program.procs[callee];
        if foreign.is_some()
            || self.program.not_inlined.contains(name)
            || self.program.encloses(callee, self.caller)
            || self.depth >= DEPTH_LIMIT
        {
            return false;
        }
        let Profile { size, recursive, calls_out } = self.profile(callee);
        let gain = call.actuals.iter().any(|actual| gains(self.program, call, actual));
        let limit = if in_prelude && calls_out {
            // Input and output gain nothing, but a variable that is read into should stay private.
            let shares =
                gain || call.actuals.iter().any(|actual| matches!(actual, Actual::Reference(_)));
            if shares { TINY } else { 0 }
        } else if gain {
            WITH_GAIN
        } else if self.caller_size >= LARGE_CALLER {
            TINY
        } else if self.calls.get(&callee).is_none_or(|&count| count == 1) {
            ONLY_CALL
        } else if self.in_loop {
            IN_LOOP
        } else {
            TINY
        };
        if recursive || size > limit {
            return false;
        }
        let affordable = self.budget.allows(size, repeated(self.program, callee, &call.actuals));
        if !affordable && gain {
            self.program.remarks.push((call.site, Remark::Limited(Limit::LargeCopy(callee))));
        }
        affordable
    }

    /// Whether `expr` holds a call to inline that is not inside a thunk or a switch list.
    fn holds_wanted(&mut self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Call(call) if self.wants(call) => true,
            ExprKind::Call(call) => {
                call.direct().is_some()
                    && call.actuals.iter().any(
                        |actual| matches!(actual, Actual::Value(value) if self.holds_wanted(value)),
                    )
            }
            ExprKind::Load(Place::Element(element)) => {
                element.subscripts.iter().any(|e| self.holds_wanted(e))
            }
            ExprKind::Unary(_, operand, _) => self.holds_wanted(operand),
            ExprKind::Binary(_, operands, _) => operands.iter().any(|e| self.holds_wanted(e)),
            ExprKind::Intrinsic(_, operands, _) => operands.iter().any(|e| self.holds_wanted(e)),
            ExprKind::If(operands) => operands.iter().any(|e| self.holds_wanted(e)),
            _ => false,
        }
    }

    fn block(&mut self, block: &mut Block) {
        rewrite_each(block, |stmt, out| self.stmt(stmt, out));
    }

    fn stmt(&mut self, mut stmt: Stmt, out: &mut Block) {
        let outer = self.in_loop;
        self.in_loop |= stmt.is_loop();
        stmt.blocks_mut().for_each(|inner| self.block(inner));
        if let Stmt::While(repeat) = &mut stmt {
            self.extract(&mut repeat.condition, &mut repeat.head);
        }
        self.in_loop = outer;
        match &mut stmt {
            Stmt::Assign(Target { place: Place::Element(element), .. }, value) => {
                self.extract_all(element.subscripts.iter_mut().collect(), out);
                if self.holds_wanted(value) {
                    locate_early(self.program, self.caller, element, out);
                    self.extract(value, out);
                }
            }
            Stmt::Assign(Target { place: Place::Var(var), .. }, value)
                if self.program.vars[*var].kind != VarKind::Name =>
            {
                self.extract(value, out);
            }
            Stmt::StepUntil(it) if matches!(it.variable.place, Place::Var(var) if self.program.vars[var].kind != VarKind::Name) =>
            {
                self.extract(&mut it.start, out);
            }
            Stmt::Eval(expr) | Stmt::Goto(expr) | Stmt::If(expr, ..) => self.extract(expr, out),
            _ => {}
        }
        out.push(stmt);
    }

    /// Moves the calls to inline out of operands that are evaluated from left to right.
    fn extract_all(&mut self, mut operands: Vec<&mut Expr>, out: &mut Block) {
        let Some(last) = operands.iter().rposition(|operand| self.holds_wanted(operand)) else {
            return;
        };
        for (position, operand) in operands[..=last].iter_mut().enumerate() {
            self.extract(operand, out);
            if position < last && operand.ty != Type::Procedure {
                spill(self.program, self.caller, "operand", operand, out);
            }
        }
    }

    /// Afterwards `expr` is to be evaluated straight after the statements that `out` has gained.
    fn extract(&mut self, expr: &mut Expr, out: &mut Block) {
        let ty = expr.ty;
        match &mut expr.kind {
            ExprKind::Call(call) if call.direct().is_some() => {
                let values = call.actuals.iter_mut().filter_map(|actual| match actual {
                    Actual::Value(value) => Some(value),
                    _ => None,
                });
                self.extract_all(values.collect(), out);
                if let Some(callee) = call.direct().filter(|_| self.wants(call)) {
                    let actuals = std::mem::take(&mut call.actuals);
                    *expr = self.splice(callee, actuals, call.site, out).marked(expr.at);
                }
            }
            ExprKind::Load(Place::Element(element)) => {
                self.extract_all(element.subscripts.iter_mut().collect(), out)
            }
            ExprKind::Unary(_, operand, _) => self.extract(operand, out),
            ExprKind::Binary(_, operands, _) => {
                self.extract_all(operands.iter_mut().collect(), out)
            }
            ExprKind::Intrinsic(_, operands, _) => {
                self.extract_all(operands.iter_mut().collect(), out)
            }
            ExprKind::If(operands) => {
                let [condition, then, otherwise] = &mut **operands;
                self.extract(condition, out);
                if self.holds_wanted(then) || self.holds_wanted(otherwise) {
                    let choice = self.program.new_local(self.caller, "choice", ty);
                    let [then, otherwise] = [then, otherwise].map(|arm| {
                        let mut branch = Vec::new();
                        self.stmt(Stmt::set(choice, arm.take()), &mut branch);
                        branch
                    });
                    out.push(Stmt::If(condition.take(), then, otherwise));
                    *expr = self.program.load(choice).marked(expr.at);
                }
            }
            _ => {}
        }
    }

    /// Appends the body of `callee`, and gives its result.
    fn splice(
        &mut self,
        callee: ProcId,
        actuals: Vec<Actual>,
        site: SiteId,
        out: &mut Block,
    ) -> Expr {
        let inner_procs = self.profile(callee).size - size(&self.program.procs[callee].body);
        self.program.remarks.push((site, Remark::Inlined(callee)));
        let Proc { ref formals, result, in_prelude, .. } = self.program.procs[callee];
        let (mut replaced, mut values) = (HashMap::new(), Vec::new());
        for (&formal, actual) in formals.iter().zip(actuals) {
            self.program.remarks.extend(substituted(site, formal, &actual));
            match (formal, actual) {
                // Numbers and truth values are variables that the body may assign.
                (Quantity::Scalar(var), Actual::Value(value))
                    if Expr::zero(value.ty).is_some()
                        || !value.is_constant() && value.ty != Type::Procedure =>
                {
                    values.push((var, value));
                }
                (_, actual) => replaced.extend([(formal, Replacement::of(actual))]),
            }
        }
        let leaves_prelude = in_prelude && !self.program.procs[self.caller].in_prelude;
        let original = leaves_prelude.then(|| {
            let original = self.program.procs[callee].body.clone();
            Relocate(site).block(&mut self.program.procs[callee].body);
            original
        });
        let mut copier = Copier::new(self.program, callee, self.caller, replaced).in_place_of(site);
        let at = Mark::from(Some(site));
        out.extend(
            values
                .into_iter()
                .map(|(formal, value)| Stmt::set_at(at, copier.copy_of(formal), value)),
        );
        let (mut body, result) = (copier.body(callee), result.map(|result| copier.copy_of(result)));
        if let Some(original) = original {
            self.program.procs[callee].body = original;
        }

        let cost = size(&body) + inner_procs;
        self.budget.spend(cost);
        self.caller_size += cost;

        // A result that is assigned last needs no variable.
        let mut value = result.map_or(Expr::boolean(true), |result| self.program.load(result));
        simplify::block(self.program, self.caller, &mut body);
        if let Some(Stmt::Assign(target, last)) = body.last_mut()
            && result.is_some_and(|result| *target == Target::var(result))
        {
            value = last.take().marked(target.at);
            body.pop();
        }
        self.depth += 1;
        self.block(&mut body);
        out.append(&mut body);
        self.extract(&mut value, out);
        self.depth -= 1;
        value
    }
}

/// Makes a prelude's code report its faults at the user's call, as it does when it is called.
struct Relocate(SiteId);

impl Relocate {
    fn check(&self, check: &mut Check) {
        *check = check.and(Some(self.0));
    }
}

impl VisitMut for Relocate {
    fn stmt(&mut self, stmt: &mut Stmt) {
        match stmt {
            Stmt::Assign(target, _) => self.check(&mut target.check),
            Stmt::AssignAll(targets, _) => {
                targets.iter_mut().for_each(|target| self.check(&mut target.check))
            }
            Stmt::StepUntil(step_until) => self.check(&mut step_until.variable.check),
            Stmt::Arrays(declarations, _) => {
                declarations.iter_mut().for_each(|declaration| declaration.site = self.0)
            }
            Stmt::Fault(_, site) => *site = self.0,
            _ => {}
        }
        self.walk_stmt(stmt);
    }

    fn expr(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Unary(.., check)
            | ExprKind::Binary(.., check)
            | ExprKind::Intrinsic(.., check) => self.check(check),
            ExprKind::Select(select) => self.check(&mut select.check),
            ExprKind::Call(call) => call.site = self.0,
            _ => {}
        }
        self.walk_expr(expr);
    }

    fn place(&mut self, place: &mut Place, access: Access) {
        if let Place::Element(Element { check, .. }) | Place::Converted(.., check) = place {
            self.check(check);
        }
        self.walk_place(place, access);
    }
}
