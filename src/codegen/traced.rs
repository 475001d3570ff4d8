//! Compiling so that each instruction can be followed to its node of provenance.

use inkwell::AddressSpace;
use inkwell::context::Context;
use rayon::prelude::*;

use super::debug::Tracer;
use super::layout::Layout;
use super::{Format, Target, compile, finish, objects_of, partition, translate};
use crate::options::{OptLevel, Options};
use crate::source::Sources;

pub struct Traced<'a> {
    plain: Layout<'a>,
    traced: Layout<'a>,
}

impl<'a> Traced<'a> {
    pub fn new(
        tracer: &'a Tracer<'a>,
        sources: &'a Sources,
        options: &'a Options,
        target: &'a Target,
    ) -> Self {
        let layout = || Layout::of(tracer.tree.program, sources, options, target);
        Traced { plain: layout(), traced: Layout { tracer: Some(tracer), ..layout() } }
    }

    /// The whole program in each of `formats`: as it is emitted, and traced. Assembly must come last.
    pub fn texts(&self, formats: &[Format]) -> Vec<[String; 2]> {
        let (plain, traced) =
            rayon::join(|| texts(&self.plain, formats), || texts(&self.traced, formats));
        plain.into_iter().zip(traced).map(Into::into).collect()
    }

    /// Those of the executable, with line tables.
    pub fn objects(&self) -> Vec<Vec<u8>> {
        objects_of(&self.traced)
    }

    /// Goes as far with the executable as it takes for the tracer to have LLVM's decisions.
    pub fn optimize(&self) {
        let layout = &self.traced;
        let partitions = partition(layout.program, &layout.procs);
        partitions.par_iter().for_each(|procs| {
            let machine = layout.target.machine(layout.options.level);
            translate(&Context::create(), layout, &machine, procs, partitions.len() == 1, true);
        });
    }
}

fn texts(layout: &Layout<'_>, formats: &[Format]) -> Vec<String> {
    let context = Context::create();
    let machine = layout.target.machine(layout.options.level);
    let mut optimized = None;
    let mut text = |format| match format {
        Format::LlvmIrRaw => compile(layout, &layout.procs, true, format),
        _ => {
            let optimize = || translate(&context, layout, &machine, &layout.procs, true, true);
            finish(optimized.get_or_insert_with(optimize), &machine, format)
        }
    };
    formats.iter().map(|&format| String::from_utf8_lossy(&text(format)).into_owned()).collect()
}

/// An object that has `function` called before `main`.
pub fn constructor(function: &str, target: &Target) -> Vec<u8> {
    let (context, machine) = (Context::create(), target.machine(OptLevel::O0));
    let module = context.create_module("constructor");
    module.set_triple(&machine.get_triple());
    let function = module.add_function(function, context.void_type().fn_type(&[], false), None);
    let entry =
        module.add_global(context.ptr_type(AddressSpace::default()), None, "algol.constructor");
    entry.set_initializer(&function.as_global_value());
    entry.set_section(Some(".init_array"));
    finish(&module, &machine, Format::Object)
}
