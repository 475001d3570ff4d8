//! Passes name parameters as values and pointers, where the analysis allows it.

use crate::analysis::{effects::Effects, names::Bindings};
use crate::ir::*;

pub fn run(program: &mut Program) {
    let bindings = Bindings::of(program, &Effects::of(program));
    for (&formal, binding) in &bindings.0 {
        program.vars[formal].kind = binding.kind;
    }
    for proc in program.reachable() {
        let mut body = std::mem::take(&mut program.procs[proc].body);
        Rebind { program, bindings: &bindings }.block(&mut body);
        program.procs[proc].body = body;
    }
}

/// Gives each actual the form that its formal now has.
struct Rebind<'a> {
    program: &'a mut Program,
    bindings: &'a Bindings,
}

impl VisitMut for Rebind<'_> {
    fn call(&mut self, call: &mut Call) {
        self.walk_call(call);
        let Some(callee) = call.direct() else { return };
        for (formal, actual) in self.program.procs[callee].formals.iter().zip(&mut call.actuals) {
            let (Quantity::Scalar(formal), Actual::Name(place)) = (formal, &*actual) else {
                continue;
            };
            let Var { kind, ty, .. } = self.program.vars[*formal];
            let cause = self.bindings.0.get(formal).and_then(|binding| binding.cause);
            let reason = cause.map(|(site, reason)| {
                if site == call.site || reason == NameReason::Assigned {
                    reason
                } else {
                    NameReason::OtherCall
                }
            });
            self.program.remarks.push((call.site, Remark::Passed(*formal, kind, reason)));
            *actual = match (kind, place) {
                (VarKind::Name, _) => continue,
                (VarKind::Reference, Place::Var(var)) => Actual::Reference(*var),
                _ => {
                    // Its marks say that it runs in a thunk.
                    let mut value = place.clone().read(ty);
                    ExprsMut(|expr: &mut Expr| expr.at = Mark::default()).expr(&mut value);
                    Actual::Value(value)
                }
            };
        }
    }
}
