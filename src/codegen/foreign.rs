//! The bodies of procedures that are C functions: each converts its formals as its prototype says.
//!
//! Data that already has the C type is passed where it lies. Anything else is copied before the
//! call and, unless the parameter is `const`, back after it.

use inkwell::IntPredicate::{EQ, NE};
use inkwell::attributes::AttributeLoc;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicMetadataValueEnum, InstructionOpcode as Opcode};

use super::function::Function;
use super::instructions::{Pointer, Value, built, result};
use super::statements::Located;
use crate::abi::{CType, HostArray};
use crate::ir::*;
use crate::options::Checks;

/// A scalar whose address C may have been given a copy of.
struct Copied<'ctx> {
    located: Located<'ctx>,
    ty: Type,
    c: CType,
    copy: Pointer<'ctx>,
    /// Whether the copy was used, and has a variable to go back to.
    returns: Value<'ctx>,
}

/// An array whose elements C was given in a narrower type.
struct Loan<'ctx> {
    descriptor: Value<'ctx>,
    c: CType,
    copy: Value<'ctx>,
    constant: bool,
}

impl<'ctx> Function<'_, 'ctx> {
    pub fn call_out(&mut self, prototype: &Prototype) {
        let proc = &self.program.procs[self.proc];
        // A thunk may call a library procedure, which moves the current site.
        let site = self.site(prototype.site);
        let (mut copies, mut loans) = (Vec::new(), Vec::new());
        let mut arguments = vec![self.emit.null(); proc.formals.len()];
        // Arrays come last, since a thunk may jump away and leave their copies unreleased.
        let mut order: Vec<_> =
            proc.formals.iter().zip(&prototype.parameters).enumerate().collect();
        order.sort_by_key(|(_, (formal, _))| matches!(formal, Quantity::Array(_)));
        for (position, (&formal, &passing)) in order {
            if matches!(formal, Quantity::Array(_)) && self.checks_all() {
                let descriptor = self.binding(formal);
                self.settle_for_foreign(formal, descriptor);
            }
            arguments[position] = match (formal, passing) {
                (Quantity::Scalar(var), Passing::Value(c)) => {
                    let value = self.read_var(var);
                    self.narrow(value, c, site)
                }
                (Quantity::Scalar(var), Passing::Text) => {
                    let text = self.read_var(var).into_pointer_value();
                    self.emit.word(text, 1).into()
                }
                (Quantity::Scalar(var), Passing::Address { of, constant }) => {
                    let (address, copied) = self.scalar_address(var, of, site);
                    copies.extend((!constant).then_some(copied));
                    address
                }
                (Quantity::Array(array), Passing::Address { of, constant }) => {
                    self.array_address(array, of, constant, site, &mut loans)
                }
                (Quantity::Scalar(var), Passing::Code) => {
                    let address = self.read_var(var);
                    self.emit.cast(Opcode::IntToPtr, address, self.emit.ptr())
                }
                (Quantity::Array(_), Passing::Descriptor) => {
                    let words = (size_of::<HostArray>() / 8) as u32;
                    let shown =
                        self.emit.slot(self.emit.context.i64_type().array_type(words), "shown");
                    let (formal_site, array) =
                        (self.unit.site(prototype.site), self.binding(formal));
                    self.tell("algol_show_array", &[formal_site, array, shown.into()]);
                    shown.into()
                }
                _ => unreachable!("a prototype suits its heading"),
            };
        }

        self.tell("algol_before_foreign", &[]);
        let returned = self.call_c(prototype, &arguments);

        for loan in loans.iter().filter(|loan| !loan.constant) {
            let c = self.emit.int32(loan.c as u32);
            self.tell("algol_array_settle", &[loan.descriptor, c, loan.copy]);
        }
        if let Some(first) = loans.first() {
            self.tell("algol_array_free", &[first.copy]);
        }
        let check = (self.layout.options.checks != Checks::None).then_some(prototype.site);
        for Copied { located, ty, c, copy, returns } in copies {
            self.either(returns, "copy.back", |this, returns| {
                if returns {
                    let value = this.widen(this.emit.load(this.c_type(c), copy, ""), c, ty);
                    this.store(&located, value, ty, check);
                }
            });
        }
        if let Some(((var, c), returned)) = proc.result.zip(prototype.result).zip(returned) {
            self.write_var(var, self.widen(returned, c, self.program.vars[var].ty));
        }
    }

    fn call_c(&self, prototype: &Prototype, arguments: &[Value<'ctx>]) -> Option<Value<'ctx>> {
        let (e, unit) = (&self.emit, self.unit);
        let returned = prototype.result.map(|c| self.c_type(c));
        let symbol = self.program.procs[self.proc].foreign.as_deref().expect("a C function's name");
        // Headings may see one function in several ways, so the call brings its own type.
        let is_callback = prototype.parameters.first() == Some(&Passing::Code);
        let (code, arguments) = match arguments.split_first() {
            Some((code, rest)) if is_callback => (code.into_pointer_value(), rest),
            _ => (
                unit.runtime(symbol, returned, arguments).as_global_value().as_pointer_value(),
                arguments,
            ),
        };
        let types: Vec<_> = arguments.iter().map(|argument| argument.get_type()).collect();
        let values: Vec<BasicMetadataValueEnum<'ctx>> =
            arguments.iter().map(|&a| a.into()).collect();
        let ty = unit.function_type(returned, &types);
        if is_callback {
            // The host's traps are on from here, so no other arithmetic may move in between.
            unit.mark(e.function, &["noinline"]);
            self.tell("algol_before_callback", &[]);
        }
        let call = built(e.builder.build_indirect_call(ty, code, &values, ""));
        // LLVM's idea of a well-known function may differ in its last bits from the one linked.
        call.add_attribute(AttributeLoc::Function, unit.attribute("nobuiltin", 0));
        for (position, _) in (0..).zip(&types).filter(|(_, ty)| **ty == e.byte()) {
            call.add_attribute(AttributeLoc::Param(position), unit.attribute("zeroext", 0));
        }
        if is_callback {
            self.tell("algol_after_callback", &[unit.site(prototype.site)]);
        }
        call.try_as_basic_value().basic()
    }

    pub fn tell(&self, name: &str, arguments: &[Value<'ctx>]) {
        self.emit.call(self.unit.runtime(name, None, arguments), arguments);
    }

    fn c_type(&self, c: CType) -> BasicTypeEnum<'ctx> {
        match c {
            CType::Bool => self.emit.byte(),
            CType::Int32 | CType::Unsigned32 => self.emit.context.i32_type().into(),
            CType::Int64 => self.emit.i64(),
            CType::Float => self.emit.context.f32_type().into(),
            CType::Double => self.emit.f64(),
        }
    }

    /// `value` in the C type. An integer that does not fit is a fault.
    fn narrow(&self, value: Value<'ctx>, c: CType, site: Value<'ctx>) -> Value<'ctx> {
        let (e, ty) = (&self.emit, self.c_type(c));
        match c {
            CType::Int64 | CType::Double => value,
            CType::Float => e.cast(Opcode::FPTrunc, value, ty),
            _ if value.get_type() != e.i64() => e.cast(Opcode::ZExt, value, ty),
            _ => {
                let narrow = e.cast(Opcode::Trunc, value, ty);
                if self.layout.options.checks != Checks::None {
                    let fault = e.block("too.large");
                    let lost = e.compare(NE, self.widen(narrow, c, Type::Integer), value);
                    e.leave_if(lost, fault, "fits");
                    let arguments = [site, value, e.int32(c as u32)];
                    e.detour(fault, || self.raise_by("algol_fault_narrow", &arguments));
                }
                narrow
            }
        }
    }

    fn widen(&self, value: Value<'ctx>, c: CType, ty: Type) -> Value<'ctx> {
        let e = &self.emit;
        match c {
            _ if ty == Type::Boolean => e.compare(NE, value, value.get_type().const_zero()),
            CType::Int32 => e.cast(Opcode::SExt, value, e.i64()),
            CType::Unsigned32 => e.cast(Opcode::ZExt, value, e.i64()),
            CType::Float => e.cast(Opcode::FPExt, value, e.f64()),
            CType::Bool | CType::Int64 | CType::Double => value,
        }
    }

    fn scalar_address(
        &mut self,
        var: VarId,
        c: CType,
        site: Value<'ctx>,
    ) -> (Value<'ctx>, Copied<'ctx>) {
        let ty = self.program.vars[var].ty;
        let located = self.locate(&Place::Var(var), None);
        let e = &self.emit;
        let (address, is_variable, is_unconverted) = match located {
            Located::Memory(address, _) => (address.into(), e.truth(true), e.truth(true)),
            Located::Tagged(tagged) => {
                let tag = if ty.is_arithmetic() { self.untag(tagged).1 } else { e.int(0) };
                (tagged, e.compare(NE, tagged, e.null()), e.compare(EQ, tag, e.int(0)))
            }
            _ => unreachable!("a formal is in memory or is a thunk"),
        };
        if self.checks_all() {
            let untagged = if ty.is_arithmetic() { self.untag(address).0.into() } else { address };
            self.settle_for_foreign(Quantity::Scalar(var), untagged);
        }
        let in_place = e.and(e.and(is_variable, is_unconverted), e.truth(ty.in_c() == Some(c)));
        let copy = e.slot(self.c_type(c), &self.program.vars[var].name);
        self.either(in_place, "in.place", |this, in_place| {
            if !in_place {
                let value = this.read_var(var);
                this.emit.store(this.narrow(value, c, site), copy);
            }
        });
        let e = &self.emit;
        let returns = e.and(is_variable, e.not(in_place));
        (e.select(in_place, address, copy.into()), Copied { located, ty, c, copy, returns })
    }

    fn array_address(
        &mut self,
        array: ArrayId,
        c: CType,
        constant: bool,
        site: Value<'ctx>,
        loans: &mut Vec<Loan<'ctx>>,
    ) -> Value<'ctx> {
        let descriptor = self.binding(Quantity::Array(array));
        let e = &self.emit;
        if self.program.arrays[array].element.in_c() == Some(c) {
            return self.load_fixed(e.ptr(), descriptor.into_pointer_value(), "elements");
        }
        let arguments = [site, descriptor, e.int32(c as u32)];
        let lend = self.unit.runtime("algol_array_lend", Some(e.ptr()), &arguments);
        let mut copy = result(e.call(lend, &arguments));
        // An array that is passed twice must be one array to C too.
        for earlier in loans.iter().filter(|earlier| earlier.c == c) {
            copy = e.select(e.compare(EQ, earlier.descriptor, descriptor), earlier.copy, copy);
        }
        loans.push(Loan { descriptor, c, copy, constant });
        copy
    }
}
