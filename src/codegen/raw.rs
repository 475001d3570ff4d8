//! The calls into LLVM for which inkwell has no safe form. All of this module's `unsafe` is here.

pub mod debug;
pub mod remarks;

use inkwell::builder::Builder;
use inkwell::context::Context;
use inkwell::llvm_sys::{core, debuginfo};
use inkwell::memory_buffer::MemoryBuffer;
use inkwell::types::{AsTypeRef, BasicTypeEnum};
use inkwell::values::{
    AsValueRef, BasicMetadataValueEnum, BasicValueEnum, IntValue, MetadataValue, PointerValue,
};

/// A node whose first operand is itself, as loop identifiers and alias scopes must be.
pub fn distinct<'ctx>(
    context: &'ctx Context,
    rest: &[BasicMetadataValueEnum<'ctx>],
) -> MetadataValue<'ctx> {
    // SAFETY: all the handles belong to `context`, and the temporary node is replaced exactly once,
    // which also frees it.
    unsafe {
        let temporary = debuginfo::LLVMTemporaryMDNode(context.raw(), std::ptr::null_mut(), 0);
        let mut operands = vec![temporary];
        operands
            .extend(rest.iter().map(|operand| core::LLVMValueAsMetadata(operand.as_value_ref())));
        let node = core::LLVMMDNodeInContext2(context.raw(), operands.as_mut_ptr(), operands.len());
        debuginfo::LLVMMetadataReplaceAllUsesWith(temporary, node);
        MetadataValue::new(core::LLVMMetadataAsValue(context.raw(), node))
    }
}

/// The address of element `index` (a number, or a vector of them) from `base`.
pub fn offset<'ctx>(
    builder: &Builder<'ctx>,
    element: BasicTypeEnum<'ctx>,
    base: PointerValue<'ctx>,
    index: BasicValueEnum<'ctx>,
    in_bounds: bool,
    name: &str,
) -> BasicValueEnum<'ctx> {
    let name = std::ffi::CString::new(name).unwrap_or_default();
    let build = if in_bounds { core::LLVMBuildInBoundsGEP2 } else { core::LLVMBuildGEP2 };
    let mut indices = [index.as_value_ref()];
    // SAFETY: one integer index suits any sized type, and the result is a pointer or a vector.
    unsafe {
        let (ty, base) = (element.as_type_ref(), base.as_value_ref());
        BasicValueEnum::new(build(
            builder.as_mut_ptr(),
            ty,
            base,
            indices.as_mut_ptr(),
            1,
            name.as_ptr(),
        ))
    }
}

/// A value that is `value` where that is defined, and else arbitrary but fixed.
pub fn freeze<'ctx>(builder: &Builder<'ctx>, value: BasicValueEnum<'ctx>) -> BasicValueEnum<'ctx> {
    // SAFETY: any first-class value can be frozen, and keeps its type.
    unsafe {
        BasicValueEnum::new(core::LLVMBuildFreeze(
            builder.as_mut_ptr(),
            value.as_value_ref(),
            c"".as_ptr(),
        ))
    }
}

/// A choice by a condition, or lane by lane by a vector of them.
pub fn select<'ctx>(
    builder: &Builder<'ctx>,
    operands: [BasicValueEnum<'ctx>; 3],
) -> BasicValueEnum<'ctx> {
    let [condition, then, otherwise] = operands.map(|operand| operand.as_value_ref());
    // SAFETY: the builder takes any three values; the module's verification checks their types.
    unsafe {
        BasicValueEnum::new(core::LLVMBuildSelect(
            builder.as_mut_ptr(),
            condition,
            then,
            otherwise,
            c"".as_ptr(),
        ))
    }
}

/// Lets LLVM fuse the real operation `value` with another and, if `reorder`, reassociate it.
pub fn relax(value: BasicValueEnum<'_>, reorder: bool) {
    use inkwell::llvm_sys::{
        LLVMFastMathAllowContract, LLVMFastMathAllowReassoc, LLVMFastMathNoSignedZeros,
    };
    let reordering = if reorder { LLVMFastMathAllowReassoc | LLVMFastMathNoSignedZeros } else { 0 };
    // SAFETY: the flags are set only on an instruction that LLVM says can have them.
    unsafe {
        let value = value.as_value_ref();
        if !core::LLVMIsAInstruction(value).is_null()
            && core::LLVMCanValueUseFastMathFlags(value) != 0
        {
            core::LLVMSetFastMathFlags(value, LLVMFastMathAllowContract | reordering);
        }
    }
}

/// The buffer's bytes, without the NUL that inkwell counts among them.
pub fn contents(buffer: &MemoryBuffer<'_>) -> Vec<u8> {
    // SAFETY: the buffer is alive, and LLVM gives the length of its contents.
    let length = unsafe { core::LLVMGetBufferSize(buffer.as_mut_ptr()) };
    buffer.as_slice()[..length].to_vec()
}

/// The value of a constant that fits in 64 bits.
pub fn constant(value: BasicValueEnum<'_>) -> Option<i64> {
    IntValue::try_from(value).ok()?.get_sign_extended_constant()
}
