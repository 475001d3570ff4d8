//! The procedures that stand between the host and the library, written in the IR so that the
//! optimizer sees both sides of every call.

use super::uses::join;
use crate::abi::CType;
use crate::ir::*;
use crate::source::Span;

fn add_proc(program: &mut Program, name: String, span: Span, parent: ProcId, ty: Type) -> ProcId {
    let proc = program.procs.push(Proc::new(name, span, Some(parent)));
    program.procs[proc].result = (ty != Type::Void).then(|| program.new_local(proc, "result", ty));
    proc
}

fn add_scalar(program: &mut Program, owner: ProcId, name: &str, ty: Type, kind: VarKind) -> VarId {
    let var = program.vars.push(Var { name: name.to_owned(), ty, owner, kind });
    program.procs[owner].formals.push(Quantity::Scalar(var));
    var
}

fn add_array(program: &mut Program, owner: ProcId, name: &str, element: Type) -> ArrayId {
    let array =
        program.arrays.push(Array { name: name.to_owned(), element, owner, is_formal: true });
    program.procs[owner].formals.push(Quantity::Array(array));
    array
}

/// Makes a call of `callee` the whole body of `proc`.
fn forward(
    program: &mut Program,
    proc: ProcId,
    callee: ProcId,
    actuals: Vec<Actual>,
    site: SiteId,
) {
    let call = Call { callee: Callee::Direct(callee), actuals, site };
    let call = Expr::call(call, program.result_type(callee));
    program.procs[proc].body = vec![match program.procs[proc].result {
        Some(result) => Stmt::set(result, call.converted(program.vars[result].ty, Some(site))),
        None => Stmt::Eval(call),
    }];
}

fn make_foreign(program: &mut Program, proc: ProcId, symbol: &str, prototype: Prototype) {
    program.procs[proc].foreign = Some(symbol.to_owned());
    program.procs[proc].in_prelude = true;
    program.prototypes.insert(proc, prototype);
}

pub fn export(program: &mut Program, heading: Heading, symbol: String, roles: Vec<Role>) -> Export {
    let site = |it: &Formal| program.sites.push(Site { span: it.span, name: it.name.clone() });
    let parameters: Vec<_> = roles.into_iter().zip(heading.formals.iter().map(site)).collect();
    let wrapper = wrapper(program, &heading, &parameters, "export");
    let result = program.result_type(heading.proc);
    Export { heading, symbol, wrapper, apart: None, result, parameters }
}

/// A second wrapper, for calls whose arrays all differ, if knowing that may speed the procedure up.
pub fn apart(program: &mut Program, export: &Export) -> Option<ProcId> {
    let arrays = export.parameters.iter().filter_map(|(role, _)| match *role {
        Role::Array { element, written, .. } => Some((element, written)),
        _ => None,
    });
    let has_rival = |ty| arrays.clone().filter(|&(other, _)| other == ty).count() > 1;
    let matters = arrays.clone().any(|(ty, written)| written && has_rival(ty));
    matters.then(|| wrapper(program, &export.heading, &export.parameters, "apart"))
}

fn wrapper(
    program: &mut Program,
    heading: &Heading,
    parameters: &[(Role, SiteId)],
    suffix: &str,
) -> ProcId {
    let (result, name) = (program.result_type(heading.proc), format!("{}.{suffix}", heading.name));
    let wrapper = add_proc(program, name, heading.span, program.main, result);
    let mut actuals = Vec::new();
    for (position, &(ref role, site)) in parameters.iter().enumerate() {
        let name = &heading.formals[position].name;
        let inner = program.procs[heading.proc].formals[position];
        let mut scalar = |ty, kind| {
            let var = add_scalar(program, wrapper, name, ty, kind);
            match inner {
                Quantity::Scalar(inner) if program.vars[inner].kind == VarKind::Name => {
                    Actual::Name(Place::Var(var))
                }
                _ => Actual::Value(program.load(var)),
            }
        };
        actuals.push(match role {
            Role::Value(ty) => scalar(*ty, VarKind::Value),
            Role::Text => scalar(Type::String, VarKind::Value),
            Role::Variable { ty, .. } => scalar(*ty, VarKind::Reference),
            Role::Array { element, .. } => {
                Actual::Array(add_array(program, wrapper, name, *element))
            }
            Role::Callback(signature) => Actual::Value(closure(program, wrapper, signature, site)),
        });
    }
    let site = program.sites.push(Site { span: heading.span, name: heading.name.clone() });
    if let Some(block) = program.origins.blocks.keys().next() {
        program.origins.sites.insert(site, Position { block, inlined: None });
    }
    forward(program, wrapper, heading.proc, actuals, site);
    wrapper
}

/// Gives `wrapper` formals for a C function and its context, and makes a procedure of them.
fn closure(program: &mut Program, wrapper: ProcId, wanted: &Signature, site: SiteId) -> Expr {
    let Site { span, name } = program.sites[site].clone();
    let [code, context] = [&*name, "context"].map(|name| {
        let var = add_scalar(program, wrapper, name, Type::Integer, VarKind::Value);
        Actual::Value(program.load(var))
    });
    let callback = callback(program, wanted, site);
    let mut entries = Vec::new();
    for (id, Signature { parameters, result }) in program.signatures.clone() {
        let result_fits = [Type::Void, wanted.result].contains(&result)
            || result.is_arithmetic() && wanted.result.is_arithmetic();
        if !result_fits
            || join(&parameters, &wanted.parameters).as_ref() != Some(&wanted.parameters)
        {
            continue;
        }
        let entry = add_proc(program, format!("{name}.entry"), span, wrapper, result);
        let mut actuals = vec![code.clone()];
        for pair in parameters.into_iter().zip(&wanted.parameters) {
            actuals.push(match pair {
                (Kind::Scalar(given), &Kind::Scalar(ty)) => {
                    let kind = if ty == Type::String { VarKind::Value } else { VarKind::Name };
                    let var = add_scalar(program, entry, "p", given, kind);
                    Actual::Value(program.load(var).converted(ty, None))
                }
                (Kind::Array(element), _) => Actual::Array(add_array(program, entry, "p", element)),
                _ => unreachable!("a callback takes only scalars and arrays"),
            });
        }
        actuals.push(context.clone());
        forward(program, entry, callback, actuals, site);
        entries.push((id, entry));
    }
    let closure = program.closures.push(Closure { name, parent: wrapper, entries });
    Expr::new(Type::Procedure, ExprKind::Closure(closure))
}

/// A procedure that calls its first parameter with all the others.
fn callback(program: &mut Program, signature: &Signature, site: SiteId) -> ProcId {
    let Site { span, name } = program.sites[site].clone();
    let proc = add_proc(program, format!("{name}.callback"), span, program.main, signature.result);
    add_scalar(program, proc, "code", Type::Integer, VarKind::Value);
    let mut parameters = vec![Passing::Code];
    for &kind in &signature.parameters {
        parameters.push(match kind {
            Kind::Scalar(ty) => {
                add_scalar(program, proc, "p", ty, VarKind::Value);
                ty.in_c().map_or(Passing::Text, Passing::Value)
            }
            Kind::Array(element) => {
                add_array(program, proc, "p", element);
                Passing::Descriptor
            }
            _ => unreachable!("a callback takes only scalars and arrays"),
        });
    }
    add_scalar(program, proc, "context", Type::Integer, VarKind::Value);
    parameters.push(Passing::Value(CType::Int64));
    let prototype = Prototype { parameters, result: signature.result.in_c(), site };
    make_foreign(program, proc, "callback", prototype);
    proc
}

/// Makes `program` a library, whose main part only prepares the data that outlives each call.
pub fn install(program: &mut Program, names: Vec<String>, exports: Vec<Export>) {
    let main = program.main;
    let mut outside = Vec::new();
    for ty in [Type::Integer, Type::Real, Type::Boolean] {
        let array =
            Array { name: "outside".to_owned(), element: ty, owner: main, is_formal: false };
        outside.push(Quantity::Array(program.arrays.push(array)));
        outside.push(Quantity::Scalar(program.new_local(main, "outside", ty)));
    }
    let all =
        program.vars.keys().map(Quantity::Scalar).chain(program.arrays.keys().map(Quantity::Array));
    let exposed = all.filter(|&quantity| program.owner(quantity) == main).collect();
    program.library = Some(Library { names, exports, outside, exposed });

    // To the optimizer, all the host's calls happen inside this one, which does nothing.
    let span = program.procs[main].span;
    let site = program.sites.push(Site { span, name: String::new() });
    let host = add_proc(program, "host".to_owned(), span, main, Type::Void);
    make_foreign(
        program,
        host,
        "algol_ready",
        Prototype { parameters: Vec::new(), result: None, site },
    );
    let call = Call { callee: Callee::Direct(host), actuals: Vec::new(), site };
    let body = match &mut program.procs[main].body[..] {
        [Stmt::Arrays(declarations, body)] => {
            // The runtime keeps an `own` array when its block is left.
            for Declaration { shape, .. } in declarations {
                if let Shape::Bounds(pairs) = shape {
                    *shape = Shape::Own(std::mem::take(pairs));
                }
            }
            body
        }
        _ => &mut program.procs[main].body,
    };
    body.push(Stmt::Eval(Expr::call(call, Type::Void)));
}
