//! Statements, but for loops and jumps.

use inkwell::IntPredicate::EQ;
use inkwell::values::BasicValue;

use super::calls::OTHER_TYPE;
use super::faults::Report;
use super::function::Function;
use super::instructions::{Pointer, Value};
use crate::abi::Fault;
use crate::ir::*;

/// A left part that has been found, and waits for its value.
pub enum Located<'ctx> {
    Memory(Pointer<'ctx>, Quantity),
    /// What a thunk gave.
    Tagged(Value<'ctx>),
    Converted(Box<Located<'ctx>>),
    /// The actual is no variable.
    Nowhere,
}

fn other_type(ty: Type) -> Type {
    if ty == Type::Real { Type::Integer } else { Type::Real }
}

/// Whether `block` is a copy that seldom runs, and so should not compete for registers.
fn is_fallback(block: &[Stmt]) -> bool {
    let mut loops = block.iter().filter_map(Stmt::as_counted).peekable();
    loops.peek().is_some() && loops.all(|it| it.schedule == Schedule::Cold)
}

/// The outcome of a condition to arrange the code for. Where threads start, there is so much work
/// that the way to them need not be quick.
fn favoured(program: &Program, then: &[Stmt], otherwise: &[Stmt]) -> Option<bool> {
    if program.starts_threads(then) {
        return Some(false);
    }
    (is_fallback(otherwise) && !is_fallback(then)).then_some(true)
}

impl<'ctx> Function<'_, 'ctx> {
    pub fn statements(&mut self, block: &[Stmt]) {
        self.each_statement(block, Self::statement);
    }

    fn statement(&mut self, stmt: &Stmt) {
        self.move_to(stmt.site());
        match stmt {
            _ if let Some((var, Expr { kind: ExprKind::Unassigned, .. })) = stmt.as_set() => {
                self.unset_variable(var)
            }
            Stmt::Assign(target, value) if self.group.is_some() => {
                self.assign_lanes(&target.place, value)
            }
            Stmt::Assign(target, value) => self.assign(std::slice::from_ref(target), value),
            Stmt::AssignAll(targets, value) => self.assign(targets, value),
            Stmt::Eval(Expr { kind: ExprKind::Call(call), ty, .. }) => {
                self.call(call, *ty, false);
            }
            Stmt::Eval(expr) => {
                self.expr(expr);
            }
            Stmt::Goto(target) => self.goto(target),
            Stmt::Label(label) => self.label(*label),
            Stmt::If(condition, ..) if self.keeps_record(stmt) => self.record(stmt, condition),
            Stmt::If(condition, then, otherwise) => {
                let condition = self.expr(condition);
                if condition.is_vector_value() {
                    return self.masked_branches(condition, then, otherwise);
                }
                let condition = match favoured(self.program, then, otherwise) {
                    Some(way) => self.apply("llvm.expect", &[condition, self.emit.truth(way)]),
                    None => condition,
                };
                self.either(condition, "if", |this, taken| match taken {
                    true => this.statements(then),
                    false => this.second_branch(stmt, otherwise),
                });
            }
            Stmt::While(repeat) if self.group.is_some() => self.repeat_lanes(repeat),
            Stmt::While(repeat) => self.repeat(repeat),
            Stmt::StepUntil(step_until) => self.step_until(step_until),
            Stmt::Counted(counted) => self.counted(counted),
            Stmt::Arrays(declarations, body) => self.arrays(declarations, body),
            Stmt::Fault(fault, site) => {
                self.raise(*site, Report::Plain(*fault), &[]);
                self.emit.resume(self.emit.block("unreached"));
            }
        }
    }

    /// Emits `arm` once for each outcome of `condition`; gives the results, each with its block.
    pub fn either<T>(
        &mut self,
        condition: Value<'ctx>,
        name: &str,
        mut arm: impl FnMut(&mut Self, bool) -> T,
    ) -> [(T, inkwell::basic_block::BasicBlock<'ctx>); 2] {
        let [then, otherwise, end] =
            ["then", "else", "end"].map(|part| self.emit.block(&format!("{name}.{part}")));
        self.emit.branch(condition, then, otherwise);
        let results = [(then, true), (otherwise, false)].map(|(block, taken)| {
            self.emit.resume(block);
            let result = arm(self, taken);
            self.emit.goto(end);
            (result, self.emit.here())
        });
        self.emit.resume(end);
        results
    }

    fn assign(&mut self, targets: &[Target], value: &Expr) {
        let located: Vec<_> =
            targets.iter().map(|target| self.locate(&target.place, target.check)).collect();
        let (ty, value) = (value.ty, self.expr(value));
        self.name_after(value, &targets[0].place);
        for (located, target) in located.iter().zip(targets) {
            self.store(located, value, ty, target.check);
        }
    }

    /// Gives a value that has no name yet that of the place where it is about to be stored.
    pub fn name_after(&self, value: Value<'ctx>, place: &Place) {
        if value.as_instruction_value().is_none() || !value.get_name().is_empty() {
            return;
        }
        match place {
            Place::Var(var) => value.set_name(&self.program.vars[*var].name),
            Place::Element(it) => {
                value.set_name(&format!("{}.new", self.program.arrays[it.array].name))
            }
            Place::Converted(..) | Place::Computed(_) => {}
        }
    }

    pub fn locate(&mut self, place: &Place, check: Check) -> Located<'ctx> {
        match place {
            Place::Var(var) if self.program.vars[*var].kind == VarKind::Name => {
                let tagged = self.locate_actual(*var);
                self.check(
                    check,
                    |this| this.emit.compare(EQ, tagged, this.emit.null()),
                    Fault::NotAVariable,
                    &[],
                );
                Located::Tagged(tagged)
            }
            Place::Var(var) => Located::Memory(self.address(*var), Quantity::Scalar(*var)),
            Place::Element(element) => {
                Located::Memory(self.scalar_element(element), Quantity::Array(element.array))
            }
            Place::Converted(_, inner, _) => {
                Located::Converted(Box::new(self.locate(inner, check)))
            }
            Place::Computed(_) => {
                self.check(check, |this| this.emit.truth(true), Fault::NotAVariable, &[]);
                Located::Nowhere
            }
        }
    }

    pub fn store(&mut self, located: &Located<'ctx>, value: Value<'ctx>, ty: Type, check: Check) {
        self.admit_value(value, ty);
        match located {
            Located::Memory(address, quantity) => self.write(*address, value, ty, Some(*quantity)),
            Located::Nowhere => {}
            Located::Converted(inner) => {
                let value = self.transfer(value, ty, check);
                self.store(inner, value, other_type(ty), check);
            }
            Located::Tagged(tagged)
                if ty.is_arithmetic() && self.layout.captures.converting_thunks =>
            {
                let (address, tag) = self.untag(*tagged);
                let is = |this: &Self, wanted| this.emit.compare(EQ, tag, this.emit.int(wanted));
                self.either(is(self, 0), "same.type", |this, same| {
                    if same {
                        return this.write(address, value, ty, None);
                    }
                    let other = this.transfer(value, ty, check);
                    this.either(is(this, OTHER_TYPE), "other.type", |this, once| {
                        let value =
                            if once { other } else { this.transfer(other, other_type(ty), check) };
                        this.write(address, value, ty, None);
                    });
                });
            }
            Located::Tagged(address) => self.write(address.into_pointer_value(), value, ty, None),
        }
    }

    /// `value`, of type `from`, in the other arithmetic type.
    pub fn transfer(&mut self, value: Value<'ctx>, from: Type, check: Check) -> Value<'ctx> {
        match from {
            Type::Real => self.unary(UnaryOp::Round, from, value, check),
            _ => self.unary(UnaryOp::ToReal, from, value, None),
        }
    }
}
