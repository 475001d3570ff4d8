//! LLVM's instructions on values that may be scalars or vectors. A scalar operand of a vector
//! operation is repeated in every lane.

use inkwell::basic_block::BasicBlock;
use inkwell::builder::{Builder, BuilderError};
use inkwell::context::Context;
use inkwell::intrinsics::Intrinsic;
use inkwell::module::Module;
use inkwell::types::{BasicType, BasicTypeEnum, VectorType};
use inkwell::values::{
    BasicMetadataValueEnum, BasicValue, BasicValueEnum, CallSiteValue, FunctionValue,
    InstructionOpcode as Opcode, InstructionValue, PointerValue,
};
use inkwell::{AddressSpace, FloatPredicate, IntPredicate};

use super::raw;

pub type Value<'ctx> = BasicValueEnum<'ctx>;
pub type Pointer<'ctx> = PointerValue<'ctx>;

/// The builder fails only where it has no position or gets the wrong types: our bug either way.
pub fn built<T>(result: Result<T, BuilderError>) -> T {
    result.expect("a well-formed instruction")
}

pub fn lanes_of(value: Value<'_>) -> u32 {
    match value {
        BasicValueEnum::VectorValue(vector) => vector.get_type().get_size(),
        _ => 1,
    }
}

pub fn widen(ty: BasicTypeEnum<'_>, lanes: u32) -> BasicTypeEnum<'_> {
    match ty {
        _ if lanes == 1 => ty,
        BasicTypeEnum::IntType(ty) => ty.vec_type(lanes).into(),
        BasicTypeEnum::FloatType(ty) => ty.vec_type(lanes).into(),
        BasicTypeEnum::PointerType(ty) => ty.vec_type(lanes).into(),
        _ => unreachable!("only scalars have lanes"),
    }
}

pub struct Emit<'ctx> {
    pub context: &'ctx Context,
    pub builder: Builder<'ctx>,
    pub function: FunctionValue<'ctx>,
}

impl<'ctx> Emit<'ctx> {
    /// Starts the first block of `function`.
    pub fn new(context: &'ctx Context, function: FunctionValue<'ctx>) -> Self {
        let emit = Emit { context, builder: context.create_builder(), function };
        emit.builder.position_at_end(emit.block("entry"));
        emit
    }

    pub fn i64(&self) -> BasicTypeEnum<'ctx> {
        self.context.i64_type().into()
    }

    pub fn f64(&self) -> BasicTypeEnum<'ctx> {
        self.context.f64_type().into()
    }

    pub fn byte(&self) -> BasicTypeEnum<'ctx> {
        self.context.i8_type().into()
    }

    pub fn ptr(&self) -> BasicTypeEnum<'ctx> {
        self.context.ptr_type(AddressSpace::default()).into()
    }

    pub fn int(&self, value: i64) -> Value<'ctx> {
        self.context.i64_type().const_int(value as u64, false).into()
    }

    pub fn int32(&self, value: u32) -> Value<'ctx> {
        self.context.i32_type().const_int(value.into(), false).into()
    }

    pub fn real(&self, value: f64) -> Value<'ctx> {
        self.context.f64_type().const_float(value).into()
    }

    pub fn truth(&self, value: bool) -> Value<'ctx> {
        self.context.bool_type().const_int(value.into(), false).into()
    }

    pub fn null(&self) -> Value<'ctx> {
        self.ptr().const_zero()
    }

    pub fn block(&self, name: &str) -> BasicBlock<'ctx> {
        self.context.append_basic_block(self.function, name)
    }

    pub fn here(&self) -> BasicBlock<'ctx> {
        self.builder.get_insert_block().expect("a position")
    }

    /// Goes on in `block`, which is placed next so that the IR reads from top to bottom.
    pub fn resume(&self, block: BasicBlock<'ctx>) {
        block.move_after(self.here()).expect("blocks of one function");
        self.builder.position_at_end(block);
    }

    /// Emits something at the end of another block, before its terminator if it has one.
    pub fn detour<T>(&self, block: BasicBlock<'ctx>, emit: impl FnOnce() -> T) -> T {
        let (here, location) = (self.here(), raw::debug::location(&self.builder));
        match block.get_terminator() {
            Some(terminator) => self.builder.position_before(&terminator),
            None => self.builder.position_at_end(block),
        }
        let result = emit();
        self.builder.position_at_end(here);
        raw::debug::set_location(&self.builder, location);
        result
    }

    pub fn goto(&self, block: BasicBlock<'ctx>) -> InstructionValue<'ctx> {
        built(self.builder.build_unconditional_branch(block))
    }

    pub fn fall_into(&self, block: BasicBlock<'ctx>) {
        self.goto(block);
        self.resume(block);
    }

    pub fn branch(
        &self,
        test: Value<'ctx>,
        yes: BasicBlock<'ctx>,
        no: BasicBlock<'ctx>,
    ) -> InstructionValue<'ctx> {
        built(self.builder.build_conditional_branch(test.into_int_value(), yes, no))
    }

    /// Leaves for `rare` if `test` holds, which it seldom does, and else goes on in a new block.
    pub fn leave_if(&self, test: Value<'ctx>, rare: BasicBlock<'ctx>, name: &str) {
        let onward = self.block(name);
        let branch = self.branch(test, rare, onward);
        let label = self.context.metadata_string("branch_weights");
        let weights = [label.into(), self.int32(1).into(), self.int32(1 << 20).into()];
        self.annotate(branch, "prof", self.context.metadata_node(&weights));
        self.resume(onward);
    }

    pub fn annotate(
        &self,
        on: InstructionValue<'ctx>,
        kind: &str,
        node: inkwell::values::MetadataValue<'ctx>,
    ) {
        on.set_metadata(node, self.context.get_kind_id(kind)).expect("a metadata node");
    }

    pub fn unreachable(&self) {
        built(self.builder.build_unreachable());
    }

    pub fn phi(&self, incoming: &[(Value<'ctx>, BasicBlock<'ctx>)], name: &str) -> Value<'ctx> {
        let phi = built(self.builder.build_phi(incoming[0].0.get_type(), name));
        incoming.iter().for_each(|(value, block)| phi.add_incoming(&[(value, *block)]));
        phi.as_basic_value()
    }

    /// A stack slot, made in the first block so that LLVM can turn it into a register.
    pub fn slot(&self, ty: impl BasicType<'ctx>, name: &str) -> Pointer<'ctx> {
        let entry = self.function.get_first_basic_block().expect("an entry block");
        self.detour(entry, || built(self.builder.build_alloca(ty, name)))
    }

    pub fn load(&self, ty: BasicTypeEnum<'ctx>, from: Pointer<'ctx>, name: &str) -> Value<'ctx> {
        built(self.builder.build_load(ty, from, name))
    }

    pub fn store(&self, value: Value<'ctx>, to: Pointer<'ctx>) -> InstructionValue<'ctx> {
        built(self.builder.build_store(to, value))
    }

    /// The address of 64-bit word `index` from `base`.
    pub fn word(&self, base: Pointer<'ctx>, index: usize) -> Pointer<'ctx> {
        raw::offset(&self.builder, self.i64(), base, self.int(index as i64), true, "")
            .into_pointer_value()
    }

    /// A stack slot that holds these 64-bit values.
    pub fn spill(&self, values: &[Value<'ctx>], name: &str) -> Pointer<'ctx> {
        let slot = self.slot(self.context.i64_type().array_type(values.len() as u32), name);
        for (index, &value) in values.iter().enumerate() {
            self.store(value, self.word(slot, index));
        }
        slot
    }

    pub fn pair(&self, first: Value<'ctx>, second: Value<'ctx>) -> Value<'ctx> {
        let ty = self.context.struct_type(&[first.get_type(), second.get_type()], false);
        let half = built(self.builder.build_insert_value(ty.get_poison(), first, 0, ""));
        built(self.builder.build_insert_value(half, second, 1, "")).as_basic_value_enum()
    }

    pub fn part(&self, pair: Value<'ctx>, index: u32, name: &str) -> Value<'ctx> {
        built(self.builder.build_extract_value(pair.into_struct_value(), index, name))
    }

    pub fn splat(&self, value: Value<'ctx>, lanes: u32) -> Value<'ctx> {
        if lanes_of(value) >= lanes {
            return value;
        }
        let empty = widen(value.get_type(), lanes).into_vector_type().get_poison();
        let first = built(self.builder.build_insert_element(
            empty,
            value,
            self.int(0).into_int_value(),
            "",
        ));
        self.shuffle(first.into(), first.into(), std::iter::repeat_n(0, lanes as usize))
    }

    /// The given lanes of `a` followed by `b`.
    pub fn shuffle(
        &self,
        a: Value<'ctx>,
        b: Value<'ctx>,
        lanes: impl Iterator<Item = u32>,
    ) -> Value<'ctx> {
        let mask =
            VectorType::const_vector(&lanes.map(|lane| self.int32(lane)).collect::<Vec<_>>());
        built(self.builder.build_shuffle_vector(
            a.into_vector_value(),
            b.into_vector_value(),
            mask,
            "",
        ))
        .into()
    }

    pub fn lane(&self, value: Value<'ctx>, lane: Value<'ctx>) -> Value<'ctx> {
        match value {
            BasicValueEnum::VectorValue(vector) => {
                built(self.builder.build_extract_element(vector, lane.into_int_value(), ""))
            }
            scalar => scalar,
        }
    }

    /// The vector 0, `step`, 2 × `step`, …
    pub fn ramp(&self, step: i64, lanes: u32) -> Value<'ctx> {
        let values: Vec<_> =
            (0..lanes).map(|lane| self.int(step.wrapping_mul(lane.into()))).collect();
        VectorType::const_vector(&values).into()
    }

    /// A vector of truth values as the bits of an integer.
    pub fn bits(&self, mask: Value<'ctx>) -> Value<'ctx> {
        let width = std::num::NonZeroU32::new(lanes_of(mask)).expect("at least one lane");
        let ty = self.context.custom_width_int_type(width).expect("a modest width");
        built(self.builder.build_bit_cast(mask, ty, ""))
    }

    pub fn any(&self, mask: Value<'ctx>) -> Value<'ctx> {
        let bits = self.bits(mask);
        self.compare(IntPredicate::NE, bits, bits.get_type().const_zero())
    }

    pub fn alike<const N: usize>(&self, values: [Value<'ctx>; N]) -> [Value<'ctx>; N] {
        let lanes = values.into_iter().map(lanes_of).max().unwrap_or(1);
        values.map(|value| self.splat(value, lanes))
    }

    pub fn op(&self, opcode: Opcode, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        let [a, b] = self.alike([a, b]);
        built(self.builder.build_binop(opcode, a, b, ""))
    }

    /// An integer operation that is known not to overflow.
    pub fn exact(&self, opcode: Opcode, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        let result = self.op(opcode, a, b);
        if let Some(instruction) = result.as_instruction_value() {
            instruction.set_no_signed_wrap_flag(true).expect("integer arithmetic");
        }
        result
    }

    pub fn add(&self, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        self.op(Opcode::Add, a, b)
    }

    pub fn sub(&self, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        self.op(Opcode::Sub, a, b)
    }

    pub fn and(&self, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        self.op(Opcode::And, a, b)
    }

    pub fn or(&self, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        self.op(Opcode::Or, a, b)
    }

    pub fn not(&self, a: Value<'ctx>) -> Value<'ctx> {
        self.op(Opcode::Xor, a, self.truth(true))
    }

    pub fn negate_real(&self, a: Value<'ctx>) -> Value<'ctx> {
        match a {
            BasicValueEnum::VectorValue(a) => built(self.builder.build_float_neg(a, "")).into(),
            _ => built(self.builder.build_float_neg(a.into_float_value(), "")).into(),
        }
    }

    /// Converts to the scalar type `ty`, lane by lane.
    pub fn cast(&self, opcode: Opcode, value: Value<'ctx>, ty: BasicTypeEnum<'ctx>) -> Value<'ctx> {
        built(self.builder.build_cast(opcode, value, widen(ty, lanes_of(value)), ""))
    }

    pub fn compare(&self, predicate: IntPredicate, a: Value<'ctx>, b: Value<'ctx>) -> Value<'ctx> {
        match self.alike([a, b]) {
            [BasicValueEnum::VectorValue(a), b] => {
                built(self.builder.build_int_compare(predicate, a, b.into_vector_value(), ""))
                    .into()
            }
            [BasicValueEnum::PointerValue(a), b] => {
                built(self.builder.build_int_compare(predicate, a, b.into_pointer_value(), ""))
                    .into()
            }
            [a, b] => built(self.builder.build_int_compare(
                predicate,
                a.into_int_value(),
                b.into_int_value(),
                "",
            ))
            .into(),
        }
    }

    pub fn compare_reals(
        &self,
        predicate: FloatPredicate,
        a: Value<'ctx>,
        b: Value<'ctx>,
    ) -> Value<'ctx> {
        match self.alike([a, b]) {
            [BasicValueEnum::VectorValue(a), b] => {
                built(self.builder.build_float_compare(predicate, a, b.into_vector_value(), ""))
                    .into()
            }
            [a, b] => {
                let (a, b) = (a.into_float_value(), b.into_float_value());
                built(self.builder.build_float_compare(predicate, a, b, "")).into()
            }
        }
    }

    pub fn select(
        &self,
        test: Value<'ctx>,
        then: Value<'ctx>,
        otherwise: Value<'ctx>,
    ) -> Value<'ctx> {
        raw::select(&self.builder, self.alike([test, then, otherwise]))
    }

    pub fn call(
        &self,
        function: FunctionValue<'ctx>,
        arguments: &[Value<'ctx>],
    ) -> CallSiteValue<'ctx> {
        let arguments: Vec<BasicMetadataValueEnum<'ctx>> =
            arguments.iter().map(|&a| a.into()).collect();
        let call = built(self.builder.build_call(function, &arguments, ""));
        call.set_call_convention(function.get_call_conventions());
        call
    }

    /// Calls one of LLVM's intrinsics, in its form for the given types.
    pub fn intrinsic(
        &self,
        module: &Module<'ctx>,
        name: &str,
        types: &[BasicTypeEnum<'ctx>],
        arguments: &[Value<'ctx>],
    ) -> CallSiteValue<'ctx> {
        let declaration =
            Intrinsic::find(name).and_then(|found| found.get_declaration(module, types));
        self.call(declaration.expect("one of LLVM's intrinsics"), arguments)
    }
}

pub fn result(call: CallSiteValue<'_>) -> Value<'_> {
    call.try_as_basic_value().expect_basic("a function with a result")
}
