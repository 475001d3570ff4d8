//! Large frames in a library. It runs on its host's stack, whose end it must not step over, and the
//! size of a frame is known only when LLVM has inlined.

use inkwell::context::Context;
use inkwell::module::Module;
use inkwell::targets::TargetData;
use inkwell::values::{FunctionValue, InstructionValue};

use super::instructions::{built, result};

/// A frame up to this size fits into the margin that the runtime keeps at the end of the stack.
const MODEST_FRAME: u64 = 8 << 10;
/// A slot up to this size is a variable or a descriptor, and is always part of the frame proper.
const SMALL_SLOT: u64 = 128;

/// Makes each function with a large frame ask for the room before it takes that.
pub fn guard<'ctx>(context: &'ctx Context, module: &Module<'ctx>, layout: &TargetData) {
    let builder = context.create_builder();
    for entry in module.get_functions().filter_map(|function| function.get_first_basic_block()) {
        let large = |slot: InstructionValue<'ctx>| {
            let ty = slot.get_allocated_type().ok()?;
            let (size, alignment) = (layout.get_abi_size(&ty), slot.get_alignment().ok()?);
            (size > SMALL_SLOT).then_some((slot, ty, size, alignment))
        };
        let slots: Vec<_> = entry.get_instructions().filter_map(large).collect();
        let bytes = slots.iter().map(|&(.., size, alignment)| size + u64::from(alignment)).sum();
        let Some((first, ..)) = slots.first().filter(|_| bytes > MODEST_FRAME) else { continue };
        builder.position_before(first);
        let bytes = context.i64_type().const_int(bytes, false);
        let one = result(built(builder.build_call(asker(context, module), &[bytes.into()], "")));
        // A slot whose size depends on the answer is not taken on entry, but where it stands.
        for (slot, ty, _, alignment) in slots {
            builder.position_before(&slot);
            let name = slot.get_name().map(|name| name.to_string_lossy().into_owned());
            let late = built(builder.build_array_alloca(ty, one.into_int_value(), ""));
            let instruction = late.as_instruction().expect("a slot");
            instruction.set_alignment(alignment).expect("a slot");
            slot.replace_all_uses_with(&instruction);
            slot.erase_from_basic_block();
            late.set_name(&name.unwrap_or_default());
        }
    }
}

fn asker<'ctx>(context: &'ctx Context, module: &Module<'ctx>) -> FunctionValue<'ctx> {
    let (name, word) = ("algol_guard_frame", context.i64_type());
    let declare = || module.add_function(name, word.fn_type(&[word.into()], false), None);
    module.get_function(name).unwrap_or_else(declare)
}
