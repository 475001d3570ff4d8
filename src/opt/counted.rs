//! Finds the loops whose range is fixed when they start.

use super::{Pass, rewrite_each, spill};
use crate::analysis::affine::Modular;
use crate::ir::*;

/// The largest step of a loop made of jumps, which keeps its arithmetic far from overflow.
const STEP_LIMIT: u64 = 1 << 16;

pub fn run(pass: &mut Pass<'_>, block: &mut Block) {
    rewrite_each(block, |mut stmt, out| {
        stmt.blocks_mut().for_each(|inner| run(pass, inner));
        let counted = match &stmt {
            Stmt::StepUntil(step_until) => from_step_until(pass, &stmt, step_until),
            Stmt::While(repeat) => from_while(pass, &stmt, repeat),
            _ => None,
        };
        out.extend(counted.unwrap_or_else(|| vec![stmt]));
    });
}

fn are_invariant(pass: &Pass<'_>, stmt: &Stmt, parts: &[&Expr]) -> bool {
    let effects = &pass.facts.effects;
    let footprint = effects.of_block(pass.program, std::slice::from_ref(stmt));
    parts.iter().all(|part| effects.is_invariant(pass.program, &footprint, part))
}

/// Whatever can fault or is read from an array is evaluated before the loop, in order.
fn emit(pass: &mut Pass<'_>, mut counted: Counted, out: &mut Block) {
    let parts =
        [("start", &mut counted.start), ("step", &mut counted.step), ("limit", &mut counted.limit)];
    for (name, part) in parts {
        if !pass.program.is_speculable(part) {
            spill(pass.program, pass.proc, name, part, out);
        }
    }
    out.push(Stmt::Counted(Box::new(counted)));
}

fn from_step_until(pass: &mut Pass<'_>, stmt: &Stmt, it: &StepUntil) -> Option<Block> {
    let Place::Var(var) = it.variable.place else { return None };
    let (program, effects) = (&*pass.program, &pass.facts.effects);
    if program.vars[var].kind == VarKind::Name
        || effects.may_write(program, &effects.of_block(program, &it.body), Quantity::Scalar(var))
        || !are_invariant(pass, stmt, &[&it.step, &it.limit])
    {
        return None;
    }
    let StepUntil { start, step, limit, body, site, .. } = it.clone();
    let mut out = Vec::new();
    emit(
        pass,
        Counted {
            var,
            start,
            step,
            limit,
            body,
            test: Test::Exact,
            schedule: Schedule::Sequential,
            site: Some(site),
        },
        &mut out,
    );
    Some(out)
}

/// What `stmt` adds to `var`, if it is such an assignment.
pub fn increment(program: &Program, stmt: &Stmt, var: VarId) -> Option<Modular> {
    let (_, value) =
        stmt.as_set().filter(|&(target, value)| target == var && value.ty == Type::Integer)?;
    let (coefficient, rest) = Modular::of(program, value)?.split(&program.load(var));
    (coefficient == 1).then_some(rest)
}

/// How often `block` assigns to `var`.
pub fn assignments(block: &[Stmt], var: VarId) -> usize {
    let mut count = 0;
    Vars(|other, access| count += usize::from(other == var && access != Access::Read)).block(block);
    count
}

/// A loop that steps a variable once each round, and compares it with a limit first or last.
fn from_while(pass: &mut Pass<'_>, stmt: &Stmt, it: &While) -> Option<Block> {
    let ExprKind::Binary(op, operands, _) = &it.condition.kind else { return None };
    let (rising, strict) = match op {
        BinaryOp::Less | BinaryOp::NotGreater => (true, *op == BinaryOp::Less),
        BinaryOp::Greater | BinaryOp::NotLess => (false, *op == BinaryOp::Greater),
        _ => return None,
    };
    let whole = [&it.head[..], &it.body[..]].concat();
    let (var, limit, step) =
        [(0, rising), (1, !rising)].into_iter().find_map(|(side, rising)| {
            let var = operands[side]
                .as_var()
                .filter(|&var| pass.is_private(var) && assignments(&whole, var) == 1)?;
            let step =
                whole.iter().find_map(|stmt| increment(pass.program, stmt, var))?.as_constant()?;
            (step != 0 && (step > 0) == rising && step.unsigned_abs() <= STEP_LIMIT).then_some((
                var,
                &operands[1 - side],
                step,
            ))
        })?;
    if !region_labels(&whole).is_empty() || !are_invariant(pass, stmt, &[limit]) {
        return None;
    }
    let only_steps = |block: &Block| block.len() == assignments(block, var);
    let (mut out, rounds, test) =
        if only_steps(&it.head) && it.head.iter().all(|stmt| stmt.as_set().is_some()) {
            (it.head.clone(), [&it.body[..], &it.head[..]].concat(), Test::Top { strict })
        } else if only_steps(&it.body)
            && it.body.iter().all(|stmt| stmt.as_set().is_some())
            && pass.program.is_speculable(limit)
        {
            (Vec::new(), it.head.clone(), Test::Bottom { strict, before_step: !it.body.is_empty() })
        } else {
            return None;
        };

    // The rounds are counted apart, so that the body may go on stepping its own variable.
    let counter = pass.twin(var);
    let mut body = vec![Stmt::set(var, pass.program.load(counter))];
    body.extend(rounds);
    let (start, limit) = (pass.program.load(var), limit.clone());
    emit(
        pass,
        Counted {
            var: counter,
            start,
            step: Expr::integer(step),
            limit,
            body,
            test,
            schedule: Schedule::Sequential,
            site: stmt.site(),
        },
        &mut out,
    );
    let overshoot = if matches!(test, Test::Bottom { before_step: true, .. }) { step } else { 0 };
    out.push(Stmt::set(
        var,
        Expr::binary(BinaryOp::Subtract, pass.program.load(counter), Expr::integer(overshoot)),
    ));
    Some(out)
}
