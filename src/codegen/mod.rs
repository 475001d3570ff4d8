//! From the IR to machine code: the only part of the compiler that knows LLVM.

mod access;
mod arithmetic;
mod arrays;
mod assembly;
mod calls;
mod conversions;
mod debug;
mod exports;
mod expressions;
mod faults;
mod foreign;
mod frames;
mod function;
mod instructions;
mod jumps;
mod layout;
mod loops;
pub mod maths;

mod overflow;
mod raw;
mod reading;
mod statements;
mod target;
mod traced;
mod unassigned;
mod unit;
mod vectors;
mod workarounds;

use inkwell::context::Context;
use inkwell::module::Module;
use inkwell::passes::PassBuilderOptions;
use inkwell::targets::{FileType, TargetMachine};
use rayon::prelude::*;

pub use debug::{Decision, TRACED_FILE, Tracer, node_of_line};
pub use reading::object_of;
pub use target::{Target, Vectors};
pub use traced::{Traced, constructor};

use crate::ir::{ProcId, Program, size};
use crate::options::{OptLevel, Options};
use crate::source::Sources;
use layout::Layout;
use unit::Unit;

/// A partition is closed once it has this many IR nodes. The number of threads plays no part, so
/// it cannot change the output.
const PARTITION_SIZE: usize = 1500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Object,
    Assembly,
    LlvmIr,
    /// Before LLVM's passes.
    LlvmIrRaw,
    Bitcode,
}

/// The program as object files, compiled side by side.
pub fn objects(
    program: &Program,
    sources: &Sources,
    options: &Options,
    target: &Target,
) -> Vec<Vec<u8>> {
    objects_of(&Layout::of(program, sources, options, target))
}

fn objects_of(layout: &Layout<'_>) -> Vec<Vec<u8>> {
    let partitions = partition(layout.program, &layout.procs);
    let whole = partitions.len() == 1;
    partitions.par_iter().map(|procs| compile(layout, procs, whole, Format::Object)).collect()
}

/// The whole program as one module.
pub fn single(
    program: &Program,
    sources: &Sources,
    options: &Options,
    target: &Target,
    format: Format,
) -> Vec<u8> {
    let layout = Layout::of(program, sources, options, target);
    compile(&layout, &layout.procs, true, format)
}

/// Runs of `procs`, in which callees stand next to their first caller. Small procedures have been
/// inlined by now, so a boundary costs no more than a call of a large one.
fn partition<'a>(program: &Program, procs: &'a [ProcId]) -> Vec<&'a [ProcId]> {
    let mut filled = 0;
    let closes = |&proc: &ProcId| {
        filled += size(&program.procs[proc].body);
        let full = filled >= PARTITION_SIZE;
        filled *= usize::from(!full);
        full
    };
    let ends: Vec<usize> =
        procs.iter().map(closes).zip(1..).filter_map(|(full, end)| full.then_some(end)).collect();
    let starts = std::iter::once(0).chain(ends.iter().copied());
    let ranges = starts.zip(ends.iter().copied().chain([procs.len()]));
    ranges.map(|(start, end)| &procs[start..end]).filter(|run| !run.is_empty()).collect()
}

fn translate<'ctx>(
    context: &'ctx Context,
    layout: &Layout<'_>,
    machine: &TargetMachine,
    procs: &[ProcId],
    whole: bool,
    optimized: bool,
) -> Module<'ctx> {
    let level = layout.options.level;
    let module = Unit::new(context, layout, machine, procs, whole).build();
    if let Err(problem) = module.verify() {
        panic!("invalid LLVM IR: {}", problem.to_string_lossy());
    }
    let debugging = layout.options.debug.is_some();
    if debugging {
        debug::keep_calls(context, &module);
    }
    let run = || run_passes(&module, machine, if optimized { level } else { OptLevel::O0 });
    match layout.tracer {
        Some(tracer) => tracer.listen(context, run),
        None => run(),
    }
    if layout.program.library.is_some() {
        frames::guard(context, &module, &machine.get_target_data());
    }
    if let Some(tracer) = layout.tracer {
        tracer.settle(context, &module);
    } else if debugging && optimized {
        debug::list_calls(context, &module);
    }
    module
}

fn run_passes(module: &Module<'_>, machine: &TargetMachine, level: OptLevel) {
    if level != OptLevel::O0 {
        let passes = PassBuilderOptions::create();
        passes.set_loop_vectorization(level >= OptLevel::O2);
        passes.set_loop_slp_vectorization(level >= OptLevel::O2);
        module
            .run_passes(&format!("default<{level:?}>"), machine, passes)
            .expect("a standard pipeline");
    }
}

fn compile(layout: &Layout<'_>, procs: &[ProcId], whole: bool, format: Format) -> Vec<u8> {
    let context = Context::create();
    let machine = layout.target.machine(layout.options.level);
    let module = translate(&context, layout, &machine, procs, whole, format != Format::LlvmIrRaw);
    finish(&module, &machine, format)
}

fn finish(module: &Module<'_>, machine: &TargetMachine, format: Format) -> Vec<u8> {
    let machine_code = |kind| {
        let buffer =
            machine.write_to_memory_buffer(module, kind).expect("a target that emits code");
        raw::contents(&buffer)
    };
    match format {
        Format::Object => machine_code(FileType::Object),
        Format::Assembly => assembly::portable(&machine_code(FileType::Assembly)),
        Format::LlvmIr | Format::LlvmIrRaw => module.print_to_string().to_bytes().to_vec(),
        Format::Bitcode => raw::contents(&module.write_bitcode_to_memory()),
    }
}
