//! The function under construction: its types, constants and control flow.
//!
//! A scalar is treated as one lane, so the algorithms never ask which width they are built for.

use inkwell::IntPredicate;
use inkwell::attributes::{Attribute, AttributeLoc};
use inkwell::builder::{Builder, BuilderError};
use inkwell::context::ContextRef;
use inkwell::intrinsics::Intrinsic;
use inkwell::module::{Linkage, Module};
use inkwell::types::{BasicType, BasicTypeEnum, FunctionType, VectorType};
use inkwell::values::{
    BasicMetadataValueEnum, BasicValue, BasicValueEnum, FunctionValue, IntValue,
};

use super::lanes::{Bits, Mask, Operand, Real};
use crate::codegen::instructions::widen;
use crate::ir::Type;

/// Unwraps what the builder returns. It fails only for want of a block, or on mismatched types.
pub fn built<T>(result: Result<T, BuilderError>) -> T {
    result.expect("the builder is in a block and the operands are well typed")
}

/// Adds an internal function whose only effect is its result, and returns a builder at its entry.
pub fn add_pure_function<'ctx>(
    module: &Module<'ctx>,
    name: &str,
    signature: FunctionType<'ctx>,
    attributes: &[&str],
) -> (FunctionValue<'ctx>, Builder<'ctx>) {
    let context = module.get_context();
    let function = module.add_function(name, signature, Some(Linkage::Internal));
    // With the value 0, `memory` is `memory(none)`.
    for attribute in ["nounwind", "willreturn", "memory"].iter().chain(attributes) {
        let kind = Attribute::get_named_enum_kind_id(attribute);
        function.add_attribute(AttributeLoc::Function, context.create_enum_attribute(kind, 0));
    }
    let builder = context.create_builder();
    builder.position_at_end(context.append_basic_block(function, "entry"));
    (function, builder)
}

/// Declares the intrinsic `name`, overloaded on one type.
pub fn intrinsic<'ctx>(
    module: &Module<'ctx>,
    name: &str,
    overload: BasicTypeEnum<'ctx>,
) -> FunctionValue<'ctx> {
    Intrinsic::find(name)
        .and_then(|found| found.get_declaration(module, &[overload]))
        .expect("LLVM has this intrinsic")
}

/// Calls a function that returns a value.
pub fn call<'ctx>(
    builder: &Builder<'ctx>,
    callee: FunctionValue<'ctx>,
    arguments: &[BasicValueEnum<'ctx>],
) -> BasicValueEnum<'ctx> {
    let arguments: Vec<BasicMetadataValueEnum> =
        arguments.iter().map(|&value| value.into()).collect();
    built(builder.build_call(callee, &arguments, "")).try_as_basic_value().unwrap_basic()
}

/// A function with `lanes` numbers in each parameter and as many reals as its result, being built.
pub struct Body<'a, 'ctx> {
    pub module: &'a Module<'ctx>,
    pub context: ContextRef<'ctx>,
    pub builder: Builder<'ctx>,
    pub lanes: u32,
    pub fma: bool,
    function: FunctionValue<'ctx>,
}

impl<'a, 'ctx> Body<'a, 'ctx> {
    pub fn new(
        module: &'a Module<'ctx>,
        name: &str,
        parameters: &[Type],
        lanes: u32,
        fma: bool,
    ) -> Self {
        let context = module.get_context();
        let [real, integer] =
            [context.f64_type().into(), context.i64_type().into()].map(|ty| widen(ty, lanes));
        let of_type = |&ty: &Type| if ty == Type::Real { real.into() } else { integer.into() };
        let signature = real.fn_type(&parameters.iter().map(of_type).collect::<Vec<_>>(), false);
        let (function, builder) = add_pure_function(module, name, signature, &["inlinehint"]);
        function.get_param_iter().zip(["x", "y"]).for_each(|(value, name)| value.set_name(name));
        Body { module, context, builder, lanes, fma, function }
    }

    fn parameter(&self, position: u32) -> BasicValueEnum<'ctx> {
        self.function.get_nth_param(position).expect("the function has this parameter")
    }

    pub fn argument(&'a self, position: u32) -> Real<'a, 'ctx> {
        Real { body: self, value: self.parameter(position) }
    }

    pub fn integer_argument(&'a self, position: u32) -> Bits<'a, 'ctx> {
        Bits { body: self, value: self.parameter(position) }
    }

    pub fn bits(&'a self, constant: u64) -> Bits<'a, 'ctx> {
        Bits { body: self, value: constant.lanes(self) }
    }

    pub fn finish(&self, result: Real<'_, 'ctx>) -> FunctionValue<'ctx> {
        built(self.builder.build_return(Some(&result.value)));
        self.function
    }

    /// The constant with `scalar` in every lane.
    pub fn splat(&self, scalar: impl BasicValue<'ctx> + Copy) -> BasicValueEnum<'ctx> {
        match self.lanes {
            1 => scalar.as_basic_value_enum(),
            lanes => VectorType::const_vector(&vec![scalar; lanes as usize]).into(),
        }
    }

    pub fn real(&'a self, constant: f64) -> Real<'a, 'ctx> {
        Real { body: self, value: self.splat(self.context.f64_type().const_float(constant)) }
    }

    /// `mask` as an integer with one bit for each lane.
    pub fn packed(&self, mask: Mask<'a, 'ctx>) -> IntValue<'ctx> {
        let lanes = self.lanes.try_into().expect("there is a lane");
        let packed = self.context.custom_width_int_type(lanes).expect("the lanes are few");
        built(self.builder.build_bit_cast(mask.value, packed, "")).into_int_value()
    }

    /// `usual`, unless a lane of `rare` is set: then what `mend` builds, off the common path.
    ///
    /// `mend` must give the value of `usual` in the lanes that are not rare.
    pub fn unless(
        &'a self,
        rare: Mask<'a, 'ctx>,
        usual: Real<'a, 'ctx>,
        mend: impl FnOnce() -> Real<'a, 'ctx>,
    ) -> Real<'a, 'ctx> {
        let builder = &self.builder;
        let current = || builder.get_insert_block().expect("the builder is in a block");
        let [mending, done] =
            ["rare", "done"].map(|name| self.context.append_basic_block(self.function, name));

        let rare = self.packed(rare);
        let any = built(builder.build_int_compare(
            IntPredicate::NE,
            rare,
            rare.get_type().const_zero(),
            "any",
        ));
        let expect = intrinsic(self.module, "llvm.expect", any.get_type().into());
        let any = call(builder, expect, &[any.into(), any.get_type().const_zero().into()]);
        built(builder.build_conditional_branch(any.into_int_value(), mending, done));
        let usual_end = current();

        builder.position_at_end(mending);
        let mended = mend();
        built(builder.build_unconditional_branch(done));
        let mended_end = current();

        builder.position_at_end(done);
        let result = built(builder.build_phi(usual.value.get_type(), "result"));
        result.add_incoming(&[(&usual.value, usual_end), (&mended.value, mended_end)]);
        Real { body: self, value: result.as_basic_value() }
    }
}
