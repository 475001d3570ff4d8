//! Local rewriting into the plain forms that the other passes look for.

use super::{Pass, locate_early, rewrite_each, spill};
use crate::abi::Fault;
use crate::analysis::affine::Modular;
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    block(pass.program, pass.proc, body);
}

pub fn block(program: &mut Program, proc: ProcId, body: &mut Block) {
    ExprsMut(|expr: &mut Expr| fold(program, expr)).block(body);
    Statements { program, proc }.block(body);
}

/// Simplifies an operation whose operands are simplified already.
pub fn fold(program: &Program, expr: &mut Expr) {
    let ty = expr.ty;
    let folded = match &mut expr.kind {
        ExprKind::Load(Place::Computed(value)) => Some(value.take()),
        ExprKind::Load(Place::Converted(_, inner, check)) => {
            let mut value = (**inner).clone().read(program.place_type(inner));
            fold(program, &mut value);
            Some(value.converted(ty, *check))
        }
        ExprKind::Unary(op, operand, _) => fold_unary(*op, operand),
        ExprKind::Binary(op, operands, check) => {
            let safe = match (*op, operands[1].as_integer()) {
                (BinaryOp::Divide | BinaryOp::Remainder, Some(divisor)) => divisor != 0,
                (BinaryOp::Power, Some(exponent)) => exponent > 0,
                _ => false,
            };
            *check = check.filter(|_| !safe);
            fold_binary(*op, operands)
        }
        ExprKind::If(operands) => {
            operands[0].as_boolean().map(|holds| operands[if holds { 1 } else { 2 }].take())
        }
        ExprKind::Select(select) => {
            let position = select
                .index
                .as_integer()
                .and_then(|index| usize::try_from(index.checked_sub(1)?).ok());
            position.and_then(|position| select.cases.get_mut(position)).map(Expr::take)
        }
        ExprKind::Call(call) => {
            if let Callee::Indirect(Expr { kind: ExprKind::Closure(closure), .. }, signature) =
                call.callee
                && let Some(entry) = program.closures[closure].entry(signature)
            {
                call.callee = Callee::Direct(entry);
            }
            None
        }
        _ => None,
    };
    if let Some(folded) = folded {
        *expr = folded.marked(expr.at);
    }
    let is_sum = matches!(
        expr.kind,
        ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..)
    );
    if is_sum
        && ty == Type::Integer
        && expr.fits(SUM_SIZE)
        && let Some(collected) = Modular::of(program, expr).map(|sum| sum.to_expr())
        && collected.size() < expr.size()
    {
        *expr = collected.marked(expr.at);
    }
}

/// Like terms are collected in sums up to this size, which keeps the work linear.
const SUM_SIZE: usize = 32;

fn fold_unary(op: UnaryOp, operand: &mut Expr) -> Option<Expr> {
    Some(match (op, &mut operand.kind) {
        (UnaryOp::Negate, ExprKind::Integer(value)) => Expr::integer(value.wrapping_neg()),
        (UnaryOp::Abs, ExprKind::Integer(value)) => Expr::integer(value.wrapping_abs()),
        (UnaryOp::ToReal, ExprKind::Integer(value)) => Expr::real(*value as f64),
        (UnaryOp::Not, ExprKind::Boolean(value)) => Expr::boolean(!*value),
        (UnaryOp::Not, ExprKind::Unary(UnaryOp::Not, inner, _)) => inner.take(),
        (UnaryOp::Not, ExprKind::Binary(op, operands, _)) if operands[0].ty == Type::Integer => {
            *op = op.negated()?;
            operand.take()
        }
        _ => return None,
    })
}

fn fold_binary(op: BinaryOp, [left, right]: &mut [Expr; 2]) -> Option<Expr> {
    let neutral = match op {
        BinaryOp::And => Some(true),
        BinaryOp::Or => Some(false),
        _ => None,
    };
    if neutral.is_some() && left.as_boolean() == neutral {
        return Some(right.take());
    } else if neutral.is_some() && right.as_boolean() == neutral {
        return Some(left.take());
    }
    let (a, b) = (left.as_integer()?, right.as_integer()?);
    Some(match op {
        BinaryOp::Add => Expr::integer(a.wrapping_add(b)),
        BinaryOp::Subtract => Expr::integer(a.wrapping_sub(b)),
        BinaryOp::Multiply => Expr::integer(a.wrapping_mul(b)),
        BinaryOp::Divide => Expr::integer(a.checked_div(b)?),
        BinaryOp::Remainder => Expr::integer(a.checked_rem(b)?),
        BinaryOp::Min => Expr::integer(a.min(b)),
        BinaryOp::Max => Expr::integer(a.max(b)),
        BinaryOp::Less => Expr::boolean(a < b),
        BinaryOp::NotGreater => Expr::boolean(a <= b),
        BinaryOp::Equal => Expr::boolean(a == b),
        BinaryOp::NotLess => Expr::boolean(a >= b),
        BinaryOp::Greater => Expr::boolean(a > b),
        BinaryOp::NotEqual => Expr::boolean(a != b),
        BinaryOp::Power | BinaryOp::And | BinaryOp::Or => return None,
    })
}

struct Statements<'a> {
    program: &'a mut Program,
    proc: ProcId,
}

impl Statements<'_> {
    fn block(&mut self, block: &mut Block) {
        rewrite_each(block, |stmt, out| {
            let ended = out
                .last()
                .is_some_and(|last| last.goto_label().is_some() || matches!(last, Stmt::Fault(..)));
            if !ended || !region_labels(std::slice::from_ref(&stmt)).is_empty() {
                self.stmt(stmt, out);
            }
        });
    }

    fn stmt(&mut self, mut stmt: Stmt, out: &mut Block) {
        stmt.blocks_mut().for_each(|inner| self.block(inner));
        match stmt {
            Stmt::Assign(target, value) => self.assign(target, value, out),
            Stmt::AssignAll(targets, value)
                if targets.iter().all(|target| self.is_plain(&target.place)) =>
            {
                self.assign_all(targets, value, out);
            }
            Stmt::Eval(expr) if self.program.is_pure(&expr) => {}
            Stmt::Goto(Expr { kind: ExprKind::If(operands), at, .. }) => {
                let [condition, then, otherwise] = operands.map(|operand| operand.marked(at));
                self.stmt(
                    Stmt::If(condition, vec![Stmt::Goto(then)], vec![Stmt::Goto(otherwise)]),
                    out,
                );
            }
            Stmt::If(condition, then, otherwise) => match condition.as_boolean() {
                Some(true) if region_labels(&otherwise).is_empty() => out.extend(then),
                Some(false) if region_labels(&then).is_empty() => out.extend(otherwise),
                _ if then.is_empty() && otherwise.is_empty() => {
                    self.stmt(Stmt::Eval(condition), out)
                }
                _ if then.is_empty() => {
                    out.push(Stmt::If(negated(self.program, condition), otherwise, then))
                }
                _ => out.push(Stmt::If(condition, then, otherwise)),
            },
            stmt => out.push(stmt),
        }
    }

    fn assign(&mut self, Target { place, check, at }: Target, value: Expr, out: &mut Block) {
        match (place, check) {
            (Place::Converted(_, inner, _), _) => {
                let value = value.converted(self.program.place_type(&inner), check);
                self.assign(Target { place: *inner, check, at }, value, out);
            }
            (Place::Computed(_), Some(site)) => out.push(Stmt::Fault(Fault::NotAVariable, site)),
            (Place::Var(var), _) if self.program.vars[var].kind != VarKind::Name => {
                out.extend((value.as_var() != Some(var)).then(|| Stmt::set_at(at, var, value)));
            }
            (place, _) => out.push(Stmt::Assign(Target { place, check, at }, value)),
        }
    }

    fn is_plain(&self, place: &Place) -> bool {
        match place {
            Place::Var(var) => self.program.vars[*var].kind != VarKind::Name,
            other => matches!(other, Place::Element(_)),
        }
    }

    fn assign_all(&mut self, mut targets: Vec<Target>, mut value: Expr, out: &mut Block) {
        for target in &mut targets {
            if let Place::Element(element) = &mut target.place {
                locate_early(self.program, self.proc, element, out);
            }
        }
        spill(self.program, self.proc, "value", &mut value, out);
        targets.into_iter().for_each(|target| self.assign(target, value.clone(), out));
    }
}

pub fn negated(program: &Program, condition: Expr) -> Expr {
    let at = condition.at;
    let mut negation = condition.negation().marked(at);
    fold(program, &mut negation);
    negation
}
