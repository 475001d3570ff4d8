//! The checks of `--checks=all` for what has no value.
//!
//! A watched variable or element starts as `abi::NO_NUMBER` or `abi::NO_TRUTH`, so the mark goes
//! wherever its address or a copy of its array does.

use inkwell::IntPredicate::{EQ, NE};
use inkwell::values::InstructionOpcode as Opcode;

use super::arrays::element_kind;
use super::function::Function;
use super::instructions::{Pointer, Value};
use crate::abi::{NO_NUMBER, NO_TRUTH};
use crate::ir::*;

impl<'ctx> Function<'_, 'ctx> {
    fn no_value(&self, ty: Type) -> Value<'ctx> {
        match ty {
            Type::Boolean => self.emit.context.i8_type().const_int(NO_TRUTH.into(), false).into(),
            _ => self.emit.int(NO_NUMBER as i64),
        }
    }

    fn lacks_value(&self, address: Pointer<'ctx>, ty: Type) -> Value<'ctx> {
        let mark = self.no_value(ty);
        self.emit.compare(EQ, self.emit.load(mark.get_type(), address, ""), mark)
    }

    fn kind(&self, ty: Type) -> Value<'ctx> {
        self.emit.int32(element_kind(ty))
    }

    pub fn unset_variable(&mut self, var: VarId) {
        let address = self.address(var);
        self.emit.store(self.no_value(self.program.vars[var].ty), address);
    }

    /// For an array that has just come to exist.
    pub fn unset_array(&self, array: ArrayId, descriptor: Value<'ctx>) {
        if self.program.watched.contains(&Quantity::Array(array)) {
            let element = self.kind(self.program.arrays[array].element);
            self.tell("algol_array_unset", &[descriptor, element]);
        }
    }

    /// Before a simple variable is read. A thunk has only the site of its call.
    pub fn require_variable(&mut self, var: VarId) {
        let watched = self.program.watched.contains(&Quantity::Scalar(var));
        let Some(site) = self.here.filter(|_| watched) else { return };
        let (address, Var { name, ty, .. }) = (self.address(var), &self.program.vars[var]);
        self.refer(self.lacks_value(address, *ty), site, "algol_judge_variable", || {
            vec![self.kind(*ty), self.unit.text(name)]
        });
    }

    /// Before an element is read.
    pub fn require_element(
        &self,
        element: &Element,
        subscripts: &[Value<'ctx>],
        address: Pointer<'ctx>,
    ) {
        let Some(site) = element.check.filter(|_| self.checks_all()) else { return };
        let (e, ty) = (&self.emit, self.program.arrays[element.array].element);
        self.refer(self.lacks_value(address, ty), site, "algol_judge_element", || {
            let count = e.int(subscripts.len() as i64);
            vec![self.kind(ty), count, e.spill(subscripts, "subscripts").into()]
        });
    }

    /// At the end of a function, whose last parameter is the site of its call, or null if that
    /// does not use the result.
    pub fn require_result(&mut self) {
        let Some(result) = self.layout.watched_result(self.proc) else { return };
        let Some(call) = self.emit.function.get_last_param() else { return };
        let (address, ty) = (self.address(result), self.program.vars[result].ty);
        let used = self.emit.compare(NE, call, self.emit.null());
        self.either(
            self.emit.and(used, self.lacks_value(address, ty)),
            "no.result",
            |this, lacks| {
                if lacks {
                    this.tell("algol_judge_result", &[call, this.kind(ty)]);
                }
            },
        );
    }

    /// Before `value` is assigned: tells the runtime if it happens to look like the mark.
    pub fn admit_value(&mut self, value: Value<'ctx>, ty: Type) {
        if self.checks_all() && ty.is_arithmetic() {
            let bits = self.emit.cast(Opcode::BitCast, value, self.emit.i64());
            self.either(self.emit.compare(EQ, bits, self.no_value(ty)), "like.mark", |this, is| {
                if is {
                    this.tell("algol_admit_mark", &[]);
                }
            });
        }
    }

    /// Before foreign code is given a variable, at an address that may be null, or an array. It
    /// may read or assign any of it, so what has no value becomes zero.
    pub fn settle_for_foreign(&self, quantity: Quantity, address: Value<'ctx>) {
        let (settle, ty) = match quantity {
            Quantity::Scalar(var) => ("algol_variable_zero_unset", self.program.vars[var].ty),
            Quantity::Array(array) => {
                ("algol_array_zero_unset", self.program.arrays[array].element)
            }
        };
        self.tell(settle, &[address, self.kind(ty)]);
    }
}
