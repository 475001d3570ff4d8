//! Where a debugger finds each variable.
//!
//! A function also describes, as if they were its own, the variables around it, which it reaches by
//! its static chain. At `-O0` all variables are in frames, so it reaches even those it never uses.

use std::collections::HashSet;

use inkwell::attributes::AttributeLoc;
use inkwell::targets::TargetData;
use inkwell::values::BasicValue;

use super::{Dwarf, Scopes};
use crate::codegen::function::Function;
use crate::codegen::instructions::{Pointer, Value, built};
use crate::codegen::layout::Symbol;
use crate::codegen::raw::debug::Node;
use crate::codegen::unit::Unit;
use crate::ir::*;

/// Operations of DWARF's stack machine.
const DEREF: u64 = 0x06;
const DUP: u64 = 0x12;
const SWAP: u64 = 0x16;
const AND: u64 = 0x1a;
const PLUS: u64 = 0x23;

/// From the address of a thunk, to its environment masked by the third word of its table.
const THUNK_TO_VALUE: &[u64] = &[DUP, DEREF, PLUS, 16, DEREF, SWAP, PLUS, 8, DEREF, AND];

/// A value, and the operations that lead from it to an address.
type Path<'ctx> = (Value<'ctx>, Vec<u64>);

impl<'ctx> Unit<'_, 'ctx> {
    /// Whether the environment of a thunk for a variable or a constant is the address of its value,
    /// and each thunk's table ends with a mask that is zero for all others.
    pub fn shows_actuals(&self) -> bool {
        self.dwarf.is_some() && !self.optimizing()
    }

    /// The operations that lead from the slot of `quantity` to what its type describes.
    fn beyond_slot(&self, quantity: Quantity) -> Option<&'static [u64]> {
        let program = self.layout.program;
        let Quantity::Scalar(var) = quantity else { return Some(&[DEREF]) };
        match program.vars[var] {
            _ if program.origins.names[&quantity].is_stale => None,
            Var { kind: VarKind::Name, .. } => self.shows_actuals().then_some(THUNK_TO_VALUE),
            Var { kind: VarKind::Reference, .. } | Var { ty: Type::String, .. } => Some(&[DEREF]),
            _ => Some(&[]),
        }
    }

    /// Whether `quantity` is described once, for all functions.
    fn is_seen_everywhere(&self, quantity: Quantity) -> bool {
        self.layout.names.unique.contains(&quantity)
            && self.layout.fields.contains_key(&quantity)
            && self.beyond_slot(quantity).is_some()
    }

    pub fn describe_globals(&self) {
        let Some(dwarf) = &self.dwarf else { return };
        let program = self.layout.program;
        for &quantity in self.layout.names.unique.iter().filter(|&&it| self.is_seen_everywhere(it))
        {
            if let Some((ty, path)) = dwarf.type_of(quantity).zip(self.beyond_slot(quantity)) {
                let span = program.origins.names[&quantity].span;
                let heading = dwarf.heading(program.name(quantity), span, ty);
                dwarf.describer.global(heading, self.global(Symbol::Global(quantity)), path);
            }
        }
    }

    fn offset_in_frame(&self, owner: ProcId, field: u32) -> Option<u64> {
        let data = TargetData::create(&self.module.get_data_layout().as_str().to_string_lossy());
        data.offset_of_element(&self.frame_type(owner), field + 1)
    }
}

impl<'ctx> Function<'_, 'ctx> {
    /// Comes after the function's code, which has made the slots that it needs.
    pub fn describe_variables(&self) {
        let Some((dwarf, scopes)) = self.unit.dwarf.as_ref().zip(self.source_scopes.as_ref())
        else {
            return;
        };
        let scopes = &mut *scopes.borrow_mut();
        let (program, names) = (self.program, &self.layout.names);
        if !self.is_thunk {
            let local = names.by_owner.get(&self.proc).into_iter().flatten();
            let own = names.own.get(&scopes.start).filter(|_| !self.unit.optimizing());
            let local = local.filter(|&&quantity| !self.unit.is_seen_everywhere(quantity));
            for &quantity in local.chain(own.into_iter().flatten()) {
                let Named { span, position, .. } = program.origins.names[&quantity];
                let place = [
                    dwarf.scope(scopes, position, span.file),
                    dwarf.location(scopes, span, position),
                ];
                self.describe_variable(dwarf, quantity, place, true);
            }
        }
        self.describe_outer_variables(dwarf, scopes);
    }

    fn describe_outer_variables(&self, dwarf: &Dwarf<'_, 'ctx>, scopes: &Scopes<'ctx>) {
        let program = self.program;
        let mut hidden = HashSet::new();
        for block in program.origins.outward(scopes.start) {
            let declared = self.layout.names.by_block.get(&block).into_iter().flatten().copied();
            let visible: Vec<_> =
                declared.filter(|&it| program.encloses(program.owner(it), self.proc)).collect();
            for &quantity in &visible {
                let name = program.name(quantity);
                let is_outer = self.is_thunk || program.owner(quantity) != self.proc;
                if hidden.insert(name) && is_outer && !self.unit.is_seen_everywhere(quantity) {
                    // Of several inlined copies, it is not known which is meant.
                    let certain = program.origins.names[&quantity].position.inlined.is_none()
                        && !self.unit.optimizing()
                        || visible.iter().filter(|&&it| program.name(it) == name).count() == 1;
                    let place = [scopes.root, dwarf.nowhere(scopes)];
                    self.describe_variable(dwarf, quantity, place, certain);
                }
            }
        }
    }

    fn describe_variable(
        &self,
        dwarf: &Dwarf<'_, 'ctx>,
        quantity: Quantity,
        [scope, location]: [Node<'ctx>; 2],
        is_findable: bool,
    ) {
        let Some(ty) = dwarf.type_of(quantity) else { return };
        let span = self.program.origins.names[&quantity].span;
        let formals = self.program.procs[self.proc].formals.iter().filter(|_| !self.is_thunk);
        let formal = formals.zip(1..).find(|(formal, _)| **formal == quantity).map(|it| it.1);
        let path = is_findable.then(|| self.path(quantity, formal)).flatten();
        // gdb looks for an array's bounds before it sees that the array is nowhere.
        let ty = if path.is_some() { ty } else { dwarf.unknown_type() };
        // LLVM cannot say that an array lies by columns, so the name says it.
        let is_transposed =
            matches!(quantity, Quantity::Array(array) if self.program.transposed.contains(&array));
        let suffix = if is_transposed { "_transposed" } else { "" };
        let name = format!("{}{suffix}", self.program.name(quantity));
        let heading = dwarf.heading(&name, span, ty);
        let variable = dwarf.describer.variable(heading, scope, formal);
        if let Some(((base, path), start)) = path.zip(self.prologue.get_terminator()) {
            dwarf.describer.locate(variable, base, &path, location, start);
        }
    }

    /// `formal` is its number, if it is one of this function's.
    fn path(&self, quantity: Quantity, formal: Option<u32>) -> Option<Path<'ctx>> {
        let beyond = self.unit.beyond_slot(quantity)?;
        // A pointer that is passed in outlasts a frame that LLVM takes apart.
        if let Some(number) = formal.filter(|_| self.unit.optimizing())
            && self.program.is_alias(quantity)
        {
            let position = number - 1 + u32::from(self.layout.takes_link(self.proc));
            return Some((self.emit.function.get_nth_param(position)?, Vec::new()));
        }
        self.path_to_slot(quantity).map(|(base, path)| (base, [&path, beyond].concat()))
    }

    fn path_to_slot(&self, quantity: Quantity) -> Option<Path<'ctx>> {
        let owner = self.program.owner(quantity);
        let Some(&field) = self.layout.fields.get(&quantity) else {
            return self.slots.get(&quantity).map(|&slot| (slot.into(), Vec::new()));
        };
        if owner == self.program.main {
            let global = self.unit.global(Symbol::Global(quantity));
            return (!self.unit.optimizing()).then(|| self.kept(global));
        }
        let hops = self.program.ancestry(self.proc).position(|proc| proc == owner)?;
        let link = || self.emit.function.get_first_param().map(Value::into_pointer_value);
        let ((base, mut path), hops) = match hops {
            _ if self.is_thunk => (self.kept(link()?), hops),
            1.. if self.unit.optimizing() => (self.kept(link()?), hops - 1),
            _ => ((self.frames[&self.proc].into(), Vec::new()), hops),
        };
        path.extend(std::iter::repeat_n(DEREF, hops));
        path.extend([PLUS, self.unit.offset_in_frame(owner, field)?]);
        Some((base, path))
    }

    /// Without LLVM's passes, only a stack slot is followed through the whole function.
    fn kept(&self, pointer: Pointer<'ctx>) -> Path<'ctx> {
        if self.unit.optimizing() {
            return (pointer.into(), Vec::new());
        }
        let slot = self.emit.slot(self.emit.ptr(), "kept");
        self.emit.detour(self.prologue, || self.emit.store(pointer.into(), slot));
        (slot.into(), vec![DEREF])
    }

    /// With `-g`, makes LLVM keep a descriptor whole, though the code itself may never read it.
    pub fn keep_descriptor(&self, descriptor: Pointer<'ctx>) {
        /// `memory(argmem: read, inaccessiblemem: readwrite)`
        const READS_ARGUMENT: u64 = 0b1101;
        if self.source_scopes.is_some() && self.unit.optimizing() {
            let (context, reads) =
                (self.emit.context, self.unit.attribute("memory", READS_ARGUMENT));
            let ty = context.void_type().fn_type(&[self.emit.ptr().into()], false);
            let nothing =
                context.create_inline_asm(ty, String::new(), "r".into(), true, false, None, false);
            let call = self.emit.builder.build_indirect_call(ty, nothing, &[descriptor.into()], "");
            built(call).add_attribute(AttributeLoc::Function, reads);
        }
    }

    /// The address at which a debugger may read the value of `actual`, if it has one.
    pub fn shown_actual(&mut self, actual: &Place) -> Option<Pointer<'ctx>> {
        match actual {
            _ if !self.unit.shows_actuals() => None,
            Place::Var(var) if self.program.vars[*var].kind.is_storage() => {
                Some(self.address(*var))
            }
            Place::Computed(value) if value.is_constant() && Expr::zero(value.ty).is_some() => {
                let constant = self.expr(value);
                let stored = self.stored_form(constant, value.ty).as_basic_value_enum();
                Some(self.unit.constant("actual", stored))
            }
            _ => None,
        }
    }
}
