//! The table from which a fault tells the calls in progress; `abi::CALLS_SECTION` has its form.
//!
//! It is made after LLVM's passes, from the location of each call that is left, so it shows what
//! either inliner has removed. It costs no instruction, but for those that keep a frame pointer.

use inkwell::GlobalVisibility;
use inkwell::attributes::{Attribute, AttributeLoc};
use inkwell::context::Context;
use inkwell::module::{Linkage, Module};
use inkwell::values::{CallSiteValue, FunctionValue, InstructionValue};

use super::{ACTUAL, PART};
use crate::abi::{CALLS_SECTION, CODE_SECTION, Step};
use crate::codegen::instructions::built;
use crate::codegen::raw::debug::{self as raw, Line};
use crate::ir::PROGRAM;

/// The functions that only ALGOL code and the runtime call.
fn inner_functions<'ctx>(module: &Module<'ctx>) -> impl Iterator<Item = FunctionValue<'ctx>> {
    module.get_functions().filter(|function| {
        let is_public = function.get_linkage() == Linkage::External
            && function.as_global_value().get_visibility() == GlobalVisibility::Default;
        function.count_basic_blocks() > 0 && !is_public
    })
}

fn calls(function: FunctionValue<'_>) -> Vec<(InstructionValue<'_>, CallSiteValue<'_>)> {
    let instructions = function.get_basic_block_iter().flat_map(|block| block.get_instructions());
    let calls = instructions.filter_map(|it| Some((it, CallSiteValue::try_from(it).ok()?)));
    let is_real = |call: &CallSiteValue<'_>| {
        call.get_called_fn_value().is_none_or(|callee| callee.get_intrinsic_id() == 0)
    };
    calls.filter(|(_, call)| is_real(call)).collect()
}

/// Keeps LLVM from merging calls of different lines, and from turning calls into jumps.
pub fn keep_calls(context: &Context, module: &Module<'_>) {
    let flag =
        |name, value| context.create_enum_attribute(Attribute::get_named_enum_kind_id(name), value);
    for function in module.get_functions().filter(|function| function.count_basic_blocks() > 0) {
        for (key, value) in [("frame-pointer", "non-leaf"), ("disable-tail-calls", "true")] {
            function
                .add_attribute(AttributeLoc::Function, context.create_string_attribute(key, value));
        }
        for (_, call) in calls(function) {
            call.add_attribute(AttributeLoc::Function, flag("nomerge", 0));
        }
    }
}

/// Puts a record after every call.
pub fn list_calls<'ctx>(context: &'ctx Context, module: &Module<'ctx>) {
    let (builder, ty) = (context.create_builder(), context.void_type().fn_type(&[], false));
    for function in inner_functions(module) {
        function.set_section(Some(CODE_SECTION));
        for (call, _) in calls(function) {
            let steps = raw::lines(context, call).into_iter().filter_map(step);
            let text: String = steps.flatten().map(escaped).collect();
            let record = format!(
                "1:\n.pushsection {CALLS_SECTION},\"aR\"\n.long 1b - .\n.asciz \"{text}\"\n.popsection"
            );
            let code =
                context.create_inline_asm(ty, record, String::new(), true, false, None, false);
            builder.position_before(&call.get_next_instruction().expect("a terminator"));
            // The record ends in another section, so the line table would lose a line begun here.
            raw::set_location(&builder, None);
            built(builder.build_indirect_call(ty, code, &[], ""));
        }
    }
}

fn escaped(byte: u8) -> String {
    if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("\\{byte:03o}") }
}

/// None for a passage.
fn step(Line { subprogram, file, number }: Line) -> Option<Vec<u8>> {
    let (name, suffix) = subprogram.split_at(subprogram.find('.').unwrap_or(subprogram.len()));
    let (kind, lead) = match suffix {
        "" => (Step::Call, "in"),
        ACTUAL => (Step::Call, "in an actual parameter in"),
        PART => (Step::Part, "in"),
        _ => return None,
    };
    let name = if name == PROGRAM { "the program".to_owned() } else { format!("`{name}`") };
    let line = if number == 0 { String::new() } else { format!(":{number}") };
    Some([&[kind as u8], format!("{lead} {name} at {file}{line}\0").as_bytes()].concat())
}
