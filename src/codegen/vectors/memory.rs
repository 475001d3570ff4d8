//! Loading and storing the lanes of a subscripted variable.

use inkwell::attributes::AttributeLoc;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicValue, CallSiteValue};

use crate::analysis::lanes::Spread;
use crate::codegen::function::Function;
use crate::codegen::instructions::{Value, built, lanes_of, result, widen};
use crate::codegen::raw;
use crate::ir::*;

/// Where the lanes of a subscripted variable lie, and which of them may be touched.
struct Addresses<'ctx> {
    spread: Spread,
    address: Value<'ctx>,
    mask: Option<Value<'ctx>>,
}

impl<'ctx> Function<'_, 'ctx> {
    fn reversed(&self, lanes: Value<'ctx>) -> Value<'ctx> {
        self.emit.shuffle(lanes, lanes, (0..lanes_of(lanes)).rev())
    }

    fn addresses(&mut self, element: &Element) -> Addresses<'ctx> {
        let spread = self.group().facts.spread_of(element);
        let mut mask = self.mask();
        let mut address = if spread == Spread::Scattered {
            let mut subscripts = self.subscripts(element);
            subscripts
                .last_mut()
                .into_iter()
                .for_each(|last| *last = self.emit.splat(*last, self.lanes()));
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

    /// Loads lane by lane, which beats the gather instructions of many processors. A lane that is
    /// masked out reads a harmless constant.
    fn gather(&self, array: ArrayId, addresses: Value<'ctx>, mask: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        let ty = self.unit.memory_type(self.program.arrays[array].element);
        let addresses = e.select(mask, addresses, self.unit.no_array(0));
        (0..self.lanes()).fold(widen(ty, self.lanes()).const_zero(), |lanes, lane| {
            let lane = e.int(lane.into());
            let value = e.load(ty, e.lane(addresses, lane).into_pointer_value(), "");
            value
                .as_instruction_value()
                .into_iter()
                .for_each(|load| self.describe(load, Quantity::Array(array)));
            built(e.builder.build_insert_element(
                lanes.into_vector_value(),
                value,
                lane.into_int_value(),
                "",
            ))
            .into()
        })
    }

    pub fn load_lanes(&mut self, element: &Element) -> Value<'ctx> {
        let (array, ty) = (element.array, self.program.arrays[element.array].element);
        let Addresses { spread, address, mask } = self.addresses(element);
        if spread == Spread::Same {
            return self.read(address.into_pointer_value(), ty, Quantity::Array(array));
        }
        let wide = widen(self.unit.memory_type(ty), self.lanes());
        let lanes = match mask {
            Some(mask) if spread == Spread::Scattered => self.gather(array, address, mask),
            Some(mask) => {
                let arguments = [address, mask, wide.const_zero()];
                result(self.masked_access("llvm.masked.load", array, wide, arguments, 0))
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
