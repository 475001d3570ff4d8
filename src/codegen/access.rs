//! Reading and writing variables, with what LLVM is told about their overlap.
//!
//! Facts that hold everywhere are types to LLVM's TBAA: each class of names that can be aliases is
//! a type of its own. Facts that hold within one call, that two formals are distinct, are scopes.
//!
//! A scope is renewed when LLVM inlines or unrolls, but not when it turns a recursion into a loop
//! (llvm-project issue 223170). Where that loop may rebind a name, only what holds of all calls is said.

use std::collections::{BTreeSet, HashMap};

use inkwell::intrinsics::Intrinsic;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicValue, InstructionOpcode as Opcode, InstructionValue, MetadataValue};

use super::function::Function;
use super::instructions::{Pointer, Value, built};
use super::raw;
use crate::ir::*;

/// For an array: the list of its own scope, and that of the scopes which it never touches.
pub type Scopes<'ctx> = HashMap<ArrayId, [MetadataValue<'ctx>; 2]>;

impl<'ctx> Function<'_, 'ctx> {
    fn tag(&self, access: InstructionValue<'ctx>, name: &str) {
        if !self.unit.optimizing() {
            return;
        }
        let context = self.unit.context;
        let root = context.metadata_node(&[context.metadata_string("ALGOL").into()]);
        let zero = self.emit.int(0).into();
        let ty = context.metadata_node(&[context.metadata_string(name).into(), root.into(), zero]);
        self.emit.annotate(access, "tbaa", context.metadata_node(&[ty.into(), ty.into(), zero]));
    }

    pub fn class(&self, quantity: Quantity) -> Quantity {
        self.layout.classes.get(&quantity).copied().unwrap_or(quantity)
    }

    /// Says that `access` touches `quantity` and nothing else.
    pub fn describe(&self, access: InstructionValue<'ctx>, quantity: Quantity) {
        let class = self.class(quantity);
        self.tag(access, &format!("{} {class:?}", self.program.name(class)));
        if let Quantity::Array(array) = quantity
            && let Some(&[own, others]) = self.scopes.get(&array)
        {
            self.emit.annotate(access, "alias.scope", own);
            self.emit.annotate(access, "noalias", others);
        }
    }

    /// Loads a link, a binding or part of a descriptor, which no assignment can change.
    pub fn load_fixed(
        &self,
        ty: BasicTypeEnum<'ctx>,
        from: Pointer<'ctx>,
        name: &str,
    ) -> Value<'ctx> {
        let value = self.emit.load(ty, from, name);
        value.as_instruction_value().into_iter().for_each(|load| self.tag(load, "binding"));
        value
    }

    /// Gives a scope to each array of `body` that is distinct from another of its class.
    pub fn declare_scopes(&mut self, body: &[Stmt]) {
        if !self.unit.optimizing() {
            return;
        }
        let mut arrays = BTreeSet::new();
        Elements(|element: &Element, _| arrays.extend([element.array])).block(body);
        arrays.retain(|&array| self.layout.classes.contains_key(&Quantity::Array(array)));
        let aliases = &self.layout.aliases;
        let targets = |array| aliases.targets(Quantity::Array(array));
        let is_rebound = self.layout.recursion.rebound.contains(&self.proc);
        let distinct = |a: ArrayId, b: ArrayId| {
            self.class(Quantity::Array(a)) == self.class(Quantity::Array(b))
                && (self.program.arrays[a].is_formal || self.program.arrays[b].is_formal)
                && !aliases.arrays_may_alias(a, b)
                && (!is_rebound || targets(a).is_disjoint(&targets(b)))
        };
        let context = self.unit.context;
        let named = |name: &str| context.metadata_string(name).into();
        let domain = raw::distinct(context, &[named(&self.program.procs[self.proc].name)]);
        let scopes: Vec<(ArrayId, MetadataValue<'ctx>)> = arrays
            .iter()
            .filter(|&&a| arrays.iter().any(|&b| distinct(a, b)))
            .map(|&a| {
                (a, raw::distinct(context, &[domain.into(), named(&self.program.arrays[a].name)]))
            })
            .collect();
        let mut lists = Scopes::new();
        for &(array, scope) in &scopes {
            let others: Vec<_> = scopes
                .iter()
                .filter(|(b, _)| distinct(array, *b))
                .map(|(_, s)| (*s).into())
                .collect();
            let own = context.metadata_node(&[scope.into()]);
            lists.insert(array, [own, context.metadata_node(&others)]);
            // This keeps the facts to one call if LLVM inlines the procedure into a loop.
            let declare = Intrinsic::find("llvm.experimental.noalias.scope.decl")
                .and_then(|intrinsic| intrinsic.get_declaration(&self.unit.module, &[]))
                .expect("one of LLVM's intrinsics");
            built(self.emit.builder.build_call(declare, &[own.into()], ""));
        }
        self.scopes = lists;
    }

    pub fn stored_form(&self, value: Value<'ctx>, ty: Type) -> Value<'ctx> {
        if ty == Type::Boolean {
            self.emit.cast(Opcode::ZExt, value, self.emit.byte())
        } else {
            value
        }
    }

    pub fn loaded_form(&self, value: Value<'ctx>, ty: Type) -> Value<'ctx> {
        if ty == Type::Boolean {
            self.emit.cast(Opcode::Trunc, value, self.unit.value_type(ty))
        } else {
            value
        }
    }

    pub fn read(&self, address: Pointer<'ctx>, ty: Type, of: Quantity) -> Value<'ctx> {
        let value = self.emit.load(self.unit.memory_type(ty), address, self.program.name(of));
        if let Some(load) = value.as_instruction_value().filter(|_| self.is_in_memory(of)) {
            self.describe(load, of);
        }
        self.loaded_form(value, ty)
    }

    /// `of` is none where the address came from a thunk.
    pub fn write(
        &self,
        address: Pointer<'ctx>,
        value: Value<'ctx>,
        ty: Type,
        of: Option<Quantity>,
    ) {
        let store = self.emit.store(self.stored_form(value, ty), address);
        of.filter(|&of| self.is_in_memory(of)).into_iter().for_each(|of| self.describe(store, of));
    }

    fn is_in_memory(&self, quantity: Quantity) -> bool {
        !matches!(quantity, Quantity::Scalar(var) if self.layout.captures.is_private(self.program, var))
    }

    /// The address of a variable that is not a thunk.
    pub fn address(&mut self, var: VarId) -> Pointer<'ctx> {
        match self.program.vars[var].kind {
            VarKind::Reference => self.binding(Quantity::Scalar(var)).into_pointer_value(),
            _ => self.slot(Quantity::Scalar(var)),
        }
    }

    pub fn read_var(&mut self, var: VarId) -> Value<'ctx> {
        if self.program.vars[var].kind == VarKind::Name {
            return self.force(var);
        }
        if let Some(lanes) = self.read_lanes(var) {
            return lanes;
        }
        let address = self.address(var);
        self.read(address, self.program.vars[var].ty, Quantity::Scalar(var))
    }

    pub fn write_var(&mut self, var: VarId, value: Value<'ctx>) {
        let address = self.address(var);
        self.write(address, value, self.program.vars[var].ty, Some(Quantity::Scalar(var)));
    }
}
