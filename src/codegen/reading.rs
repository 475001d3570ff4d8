//! LLVM IR as an input: what `--emit` has written, perhaps changed by hand or by LLVM's tools.

use inkwell::context::Context;
use inkwell::memory_buffer::MemoryBuffer;
use inkwell::targets::FileType;

use super::{Target, raw, run_passes};
use crate::options::OptLevel;

/// The object file of text or bitcode, or what LLVM finds wrong with that.
pub fn object_of(
    name: &str,
    contents: &[u8],
    level: OptLevel,
    target: &Target,
) -> Result<Vec<u8>, String> {
    let (context, machine) = (Context::create(), target.machine(level));
    let buffer = MemoryBuffer::create_from_memory_range_copy(contents, name);
    let module = context.create_module_from_ir(buffer).map_err(|flaw| flaw.to_string())?;
    module.verify().map_err(|flaw| flaw.to_string())?;
    module.set_triple(&machine.get_triple());
    module.set_data_layout(&machine.get_target_data().get_data_layout());
    run_passes(&module, &machine, level);
    let object = machine.write_to_memory_buffer(&module, FileType::Object);
    object.map(|buffer| raw::contents(&buffer)).map_err(|flaw| flaw.to_string())
}
