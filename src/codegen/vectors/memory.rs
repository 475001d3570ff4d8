//! Loading and storing the lanes of a subscripted variable.

use inkwell::attributes::AttributeLoc;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicValue, CallSiteValue};

use crate::analysis::lanes::Spread;
use crate::codegen::function::Function;
use crate::codegen::instructions::{Value, built, lanes_of, result, widen};
use crate::codegen::{raw, workarounds};
use crate::ir::*;

/// Where the lanes of a subscripted variable lie, and which of them may be touched.
struct Addresses<'ctx> {
    spread: Spread,
    address: Value<'ctx>,
    mask: Option<Value<'ctx>>,
}

/// The constant that `subscript` adds last, or zero.
fn constant_term(subscript: &Expr) -> i64 {
    let ExprKind::Binary(op, operands, _) = &subscript.kind else { return 0 };
    match (op, operands[1].as_integer()) {
        (BinaryOp::Add, Some(term)) => term,
        (BinaryOp::Subtract, Some(term)) => term.wrapping_neg(),
        _ => 0,
    }
}

impl<'ctx> Function<'_, 'ctx> {
    fn reversed(&self, lanes: Value<'ctx>) -> Value<'ctx> {
        self.emit.shuffle(lanes, lanes, (0..lanes_of(lanes)).rev())
    }

    /// The subscripts of a scattered element, of which at least one is a vector.
    fn lane_subscripts(&mut self, element: &Element) -> Vec<Value<'ctx>> {
        let mut subscripts = self.subscripts(element);
        if let Some(last) = subscripts.last_mut() {
            *last = self.emit.splat(*last, self.lanes());
        }
        subscripts
    }

    fn addresses(&mut self, element: &Element) -> Addresses<'ctx> {
        let spread = self.group().facts.spread_of(element);
        let mut mask = self.mask();
        let mut address = if spread == Spread::Scattered {
            let subscripts = self.lane_subscripts(element);
            let (addresses, invalid) = self.element_address(element, &subscripts);
            let valid = invalid.map_or(self.emit.truth(true), |invalid| self.emit.not(invalid));
            mask = Some(self.running(self.emit.splat(valid, self.lanes())));
            addresses
        } else {
            self.first_lane(|this| this.scalar_element(element)).into()
        };
        if spread == Spread::Descending {
            let ty = self.unit.memory_type(self.program.arrays[element.array].element);
            let back = self.emit.int(1 - i64::from(self.lanes()));
            address =
                raw::offset(&self.emit.builder, ty, address.into_pointer_value(), back, false, "");
            mask = mask.map(|mask| self.reversed(mask));
        }
        Addresses { spread, address, mask }
    }

    fn alignment(&self, array: ArrayId) -> u32 {
        if self.program.arrays[array].element == Type::Boolean { 1 } else { 8 }
    }

    fn masked_access(
        &self,
        name: &str,
        array: ArrayId,
        ty: BasicTypeEnum<'ctx>,
        arguments: [Value<'ctx>; 3],
        address: u32,
    ) -> CallSiteValue<'ctx> {
        let mut arguments = arguments.to_vec();
        // Before LLVM 22 the alignment is an argument, which follows the address.
        if cfg!(feature = "llvm19") {
            arguments.insert(address as usize + 1, self.emit.int32(self.alignment(array)));
        }
        let call = self.emit.intrinsic(
            &self.unit.module,
            name,
            &[ty, arguments[address as usize].get_type()],
            &arguments,
        );
        call.add_attribute(
            AttributeLoc::Param(address),
            self.unit.attribute("align", self.alignment(array).into()),
        );
        self.emit
            .here()
            .get_last_instruction()
            .into_iter()
            .for_each(|access| self.describe(access, Quantity::Array(array)));
        call
    }

    /// Loads lane by lane, which beats the gather instructions of many processors.
    fn gather(&self, array: ArrayId, addresses: &[Value<'ctx>]) -> Value<'ctx> {
        let e = &self.emit;
        let ty = self.unit.memory_type(self.program.arrays[array].element);
        (0..).zip(addresses).fold(widen(ty, self.lanes()).const_zero(), |lanes, (lane, address)| {
            let value = e.load(ty, address.into_pointer_value(), "");
            value
                .as_instruction_value()
                .into_iter()
                .for_each(|load| self.describe(load, Quantity::Array(array)));
            built(e.builder.build_insert_element(
                lanes.into_vector_value(),
                value,
                e.int(lane).into_int_value(),
                "",
            ))
            .into()
        })
    }

    /// A lane that is masked out reads a harmless constant.
    fn gather_some(
        &self,
        array: ArrayId,
        addresses: Value<'ctx>,
        mask: Value<'ctx>,
    ) -> Value<'ctx> {
        let e = &self.emit;
        let addresses = e.select(mask, addresses, self.unit.no_array(0));
        let lanes = (0..self.lanes()).map(|lane| e.lane(addresses, e.int(lane.into())));
        self.gather(array, &lanes.collect::<Vec<_>>())
    }

    /// Gathers when no lane is idle. The loads wait for no mask, and neighbours such as `a[k]` and
    /// `a[k + 1]` share the work of taking `k` out of its vector.
    fn gather_all(&mut self, element: &Element) -> Value<'ctx> {
        let subscripts = self.lane_subscripts(element);
        let (addresses, invalid) = self.element_address(element, &subscripts);
        // Ahead of the branch, where the next gather can use them again.
        let unchecked = Element { check: None, ..element.clone() };
        let each: Vec<_> = (0..self.lanes())
            .map(|lane| {
                let e = &self.emit;
                let of_lane = |(&lanes, subscript): (&Value<'ctx>, &Expr)| {
                    let shift = e.int(constant_term(subscript));
                    e.add(e.lane(e.sub(lanes, shift), e.int(lane.into())), shift)
                };
                let subscripts: Vec<_> =
                    subscripts.iter().zip(&element.subscripts).map(of_lane).collect();
                self.element_address(&unchecked, &subscripts).0
            })
            .collect();
        let end = self.emit.block("gathered");
        let mut ways = Vec::new();
        if let Some(invalid) = invalid {
            let (e, rare) = (&self.emit, self.emit.block("gather.valid"));
            e.leave_if(e.any(invalid), rare, "gather");
            ways.push(e.detour(rare, || {
                let lanes = self.gather_some(element.array, addresses, e.not(invalid));
                e.goto(end);
                (lanes, rare)
            }));
        }
        ways.push((self.gather(element.array, &each), self.emit.here()));
        self.emit.fall_into(end);
        self.emit.phi(&ways, &self.program.arrays[element.array].name)
    }

    pub fn load_lanes(&mut self, element: &Element) -> Value<'ctx> {
        let (array, ty) = (element.array, self.program.arrays[element.array].element);
        if self.group().facts.spread_of(element) == Spread::Scattered && !self.has_idle_lanes() {
            let lanes = self.gather_all(element);
            return self.loaded_form(lanes, ty);
        }
        let Addresses { spread, address, mask } = self.addresses(element);
        if spread == Spread::Same {
            return self.read(address.into_pointer_value(), ty, Quantity::Array(array));
        }
        let wide = widen(self.unit.memory_type(ty), self.lanes());
        let lanes = match mask {
            Some(mask) if spread == Spread::Scattered => self.gather_some(array, address, mask),
            Some(mask) => {
                let arguments = [address, mask, wide.const_zero()];
                let load = self.masked_access("llvm.masked.load", array, wide, arguments, 0);
                workarounds::pinned(&self.emit, result(load))
            }
            None => self.emit.load(wide, address.into_pointer_value(), ""),
        };
        if let Some(load) = lanes.as_instruction_value().filter(|_| mask.is_none()) {
            load.set_alignment(self.alignment(array)).expect("a load");
            self.describe(load, Quantity::Array(array));
        }
        lanes.set_name(&self.program.arrays[array].name);
        self.loaded_form(
            if spread == Spread::Descending { self.reversed(lanes) } else { lanes },
            ty,
        )
    }

    pub(super) fn store_lanes(&mut self, element: &Element, value: &Expr) {
        let Addresses { spread, address, mask } = self.addresses(element);
        assert!(spread != Spread::Same, "the rounds of a vector loop store to different elements");
        let lanes = self.expr(value);
        let lanes = self.stored_form(self.emit.splat(lanes, self.lanes()), value.ty);
        let lanes = if spread == Spread::Descending { self.reversed(lanes) } else { lanes };
        match mask {
            Some(mask) => {
                let name = if spread == Spread::Scattered {
                    "llvm.masked.scatter"
                } else {
                    "llvm.masked.store"
                };
                self.masked_access(
                    name,
                    element.array,
                    lanes.get_type(),
                    [lanes, address, mask],
                    1,
                );
            }
            None => {
                let store = self.emit.store(lanes, address.into_pointer_value());
                store.set_alignment(self.alignment(element.array)).expect("a store");
                self.describe(store, Quantity::Array(element.array));
            }
        }
    }
}
