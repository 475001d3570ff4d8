//! LLVM's debugging metadata. inkwell cannot give a variable a type that was parsed from text, nor
//! declare one without tripping an assertion of its own, nor read a location's chain of calls.
//!
//! Each function says which kinds of node it takes. They are not checked until the module is.

use std::marker::PhantomData;
use std::ptr::null_mut;

use inkwell::builder::Builder;
use inkwell::context::Context;
use inkwell::debug_info::{DWARFEmissionKind, DWARFSourceLanguage, DebugInfoBuilder};
use inkwell::llvm_sys::prelude::LLVMMetadataRef;
use inkwell::llvm_sys::{core, debuginfo::*};
use inkwell::module::Module;
use inkwell::values::{
    AsValueRef, BasicValueEnum, FunctionValue, InstructionValue, MetadataValue, PointerValue,
};

const TAG_SUBPROGRAM: u16 = 0x2e;

/// A node of metadata, which lives as long as its context.
#[derive(Clone, Copy)]
pub struct Node<'ctx>(LLVMMetadataRef, PhantomData<&'ctx Context>);

fn node<'ctx>(raw: LLVMMetadataRef) -> Node<'ctx> {
    Node(raw, PhantomData)
}

fn optional<'ctx>(raw: LLVMMetadataRef) -> Option<Node<'ctx>> {
    (!raw.is_null()).then(|| node(raw))
}

fn or_null(node: Option<Node<'_>>) -> LLVMMetadataRef {
    node.map_or(null_mut(), |node| node.0)
}

impl<'ctx> From<MetadataValue<'ctx>> for Node<'ctx> {
    fn from(value: MetadataValue<'ctx>) -> Self {
        // SAFETY: the value wraps metadata.
        node(unsafe { core::LLVMValueAsMetadata(value.as_value_ref()) })
    }
}

/// What the nodes of procedures and variables have in common.
pub struct Heading<'a, 'ctx> {
    pub name: &'a str,
    pub file: Node<'ctx>,
    pub line: u32,
    pub ty: Node<'ctx>,
}

/// Makes the nodes of one module. They are complete when it is dropped.
pub struct Describer<'ctx> {
    context: &'ctx Context,
    builder: DebugInfoBuilder<'ctx>,
    unit: Node<'ctx>,
    optimized: bool,
}

impl<'ctx> Describer<'ctx> {
    pub fn new(
        context: &'ctx Context,
        module: &Module<'ctx>,
        language: DWARFSourceLanguage,
        [file, folder]: [&str; 2],
        optimized: bool,
    ) -> Self {
        let producer = concat!("algolc ", env!("CARGO_PKG_VERSION"));
        let full = DWARFEmissionKind::Full;
        let (builder, unit) = module.create_debug_info_builder(
            true, language, file, folder, producer, optimized, "", 0, "", full, 0, false, false,
            "", "",
        );
        Describer { context, builder, unit: node(unit.as_mut_ptr()), optimized }
    }

    pub fn file(&self, name: &str, folder: &str) -> Node<'ctx> {
        node(self.builder.create_file(name, folder).as_mut_ptr())
    }

    /// A scope, which is `function` or else exists only inlined.
    pub fn subprogram(
        &self,
        Heading { name, file, line, ty }: Heading<'_, 'ctx>,
        function: Option<FunctionValue<'ctx>>,
    ) -> Node<'ctx> {
        // SAFETY: the nodes are of this context, and each string comes with its length.
        unsafe {
            let subprogram = LLVMDIBuilderCreateFunction(
                self.builder.as_mut_ptr(),
                file.0,
                name.as_ptr().cast(),
                name.len(),
                c"".as_ptr(),
                0,
                file.0,
                line,
                ty.0,
                0,
                1,
                line,
                LLVMDIFlagPrototyped,
                self.optimized.into(),
            );
            function.into_iter().for_each(|it| LLVMSetSubprogram(it.as_value_ref(), subprogram));
            node(subprogram)
        }
    }

    /// A scope within `parent`.
    pub fn block(&self, parent: Node<'ctx>, file: Node<'ctx>, line: u32) -> Node<'ctx> {
        // SAFETY: the nodes are of this context.
        node(unsafe {
            LLVMDIBuilderCreateLexicalBlock(self.builder.as_mut_ptr(), parent.0, file.0, line, 0)
        })
    }

    /// The type of a subprogram about which nothing is said.
    pub fn any_function(&self, file: Node<'ctx>) -> Node<'ctx> {
        // SAFETY: the node is of this context, and the list of types is empty.
        node(unsafe {
            LLVMDIBuilderCreateSubroutineType(self.builder.as_mut_ptr(), file.0, null_mut(), 0, 0)
        })
    }

    /// A variable of `scope`, or the formal with this number, counted from 1.
    pub fn variable(
        &self,
        Heading { name, file, line, ty }: Heading<'_, 'ctx>,
        scope: Node<'ctx>,
        formal: Option<u32>,
    ) -> Node<'ctx> {
        let (builder, text, length) = (self.builder.as_mut_ptr(), name.as_ptr().cast(), name.len());
        // SAFETY: the nodes are of this context, and the name comes with its length.
        node(unsafe {
            match formal {
                Some(number) => LLVMDIBuilderCreateParameterVariable(
                    builder, scope.0, text, length, number, file.0, line, ty.0, 1, 0,
                ),
                None => LLVMDIBuilderCreateAutoVariable(
                    builder, scope.0, text, length, file.0, line, ty.0, 1, 0, 0,
                ),
            }
        })
    }

    fn expression(&self, operations: &[u64]) -> LLVMMetadataRef {
        let operations = operations.iter().map(|&operation| operation as i64).collect();
        self.builder.create_expression(operations).as_mut_ptr()
    }

    /// Says that `operations` lead from `base` to the address of `variable`. A base that is no
    /// stack slot is followed through the registers, from the instruction `before` onwards.
    pub fn locate(
        &self,
        variable: Node<'ctx>,
        base: BasicValueEnum<'ctx>,
        operations: &[u64],
        location: Node<'ctx>,
        before: InstructionValue<'ctx>,
    ) {
        const DEREF: u64 = 0x06;
        let (builder, base, before) =
            (self.builder.as_mut_ptr(), base.as_value_ref(), before.as_value_ref());
        // SAFETY: the nodes and values are of this context, and `before` is in a block.
        unsafe {
            if core::LLVMIsAAllocaInst(base).is_null() {
                let path = self.expression(&[operations, &[DEREF]].concat());
                LLVMDIBuilderInsertDbgValueRecordBefore(
                    builder, base, variable.0, path, location.0, before,
                );
            } else {
                let path = self.expression(operations);
                LLVMDIBuilderInsertDeclareRecordBefore(
                    builder, base, variable.0, path, location.0, before,
                );
            }
        }
    }

    /// A variable that is seen everywhere, to whose address `operations` lead from `global`.
    pub fn global(
        &self,
        Heading { name, file, line, ty }: Heading<'_, 'ctx>,
        global: PointerValue<'ctx>,
        operations: &[u64],
    ) {
        // SAFETY: the nodes are of this context, and the pointer is one of its global variables.
        unsafe {
            assert!(!core::LLVMIsAGlobalVariable(global.as_value_ref()).is_null());
            let variable = LLVMDIBuilderCreateGlobalVariableExpression(
                self.builder.as_mut_ptr(),
                self.unit.0,
                name.as_ptr().cast(),
                name.len(),
                c"".as_ptr(),
                0,
                file.0,
                line,
                ty.0,
                0,
                self.expression(operations),
                null_mut(),
                0,
            );
            let kind = self.context.get_kind_id("dbg");
            core::LLVMGlobalSetMetadata(global.as_value_ref(), kind, variable);
        }
    }
}

pub fn new_location<'ctx>(
    context: &'ctx Context,
    [line, column]: [u32; 2],
    scope: Node<'ctx>,
    call: Option<Node<'ctx>>,
) -> Node<'ctx> {
    // SAFETY: the nodes are of this context.
    node(unsafe {
        LLVMDIBuilderCreateDebugLocation(context.raw(), line, column, scope.0, or_null(call))
    })
}

pub fn as_value<'ctx>(context: &'ctx Context, node: Node<'ctx>) -> MetadataValue<'ctx> {
    // SAFETY: the node is of this context.
    unsafe { MetadataValue::new(core::LLVMMetadataAsValue(context.raw(), node.0)) }
}

pub fn subprogram_of(function: FunctionValue<'_>) -> Option<Node<'_>> {
    // SAFETY: the function is alive.
    optional(unsafe { LLVMGetSubprogram(function.as_value_ref()) })
}

pub fn line_of_subprogram(subprogram: Node<'_>) -> u32 {
    // SAFETY: the node is a subprogram.
    unsafe { LLVMDISubprogramGetLine(subprogram.0) }
}

pub fn line_of(location: Node<'_>) -> u32 {
    // SAFETY: the node is a location.
    unsafe { LLVMDILocationGetLine(location.0) }
}

/// Where `instruction` stands, and then each call from which that was inlined.
pub fn locations(instruction: InstructionValue<'_>) -> impl Iterator<Item = Node<'_>> {
    // SAFETY: the instruction is alive, and each node of the chain is a location.
    let first = optional(unsafe { LLVMInstructionGetDebugLoc(instruction.as_value_ref()) });
    std::iter::successors(first, |it| optional(unsafe { LLVMDILocationGetInlinedAt(it.0) }))
}

pub fn relocate<'ctx>(instruction: InstructionValue<'ctx>, location: Node<'ctx>) {
    // SAFETY: the node is a location of the instruction's context.
    unsafe { LLVMInstructionSetDebugLoc(instruction.as_value_ref(), location.0) }
}

/// The location that `builder` gives to instructions.
pub fn location<'ctx>(builder: &Builder<'ctx>) -> Option<Node<'ctx>> {
    // SAFETY: the builder is alive.
    optional(unsafe { core::LLVMGetCurrentDebugLocation2(builder.as_mut_ptr()) })
}

pub fn set_location<'ctx>(builder: &Builder<'ctx>, location: Option<Node<'ctx>>) {
    // SAFETY: the node is of the builder's context.
    unsafe { core::LLVMSetCurrentDebugLocation2(builder.as_mut_ptr(), or_null(location)) }
}

/// A line of a subprogram.
pub struct Line {
    pub subprogram: String,
    pub file: String,
    pub number: u32,
}

/// Those of the [`locations`] of `instruction`.
pub fn lines(context: &Context, instruction: InstructionValue<'_>) -> Vec<Line> {
    // SAFETY: the module is verified, so each location has a scope with a file, and the scopes lead
    // to a subprogram. A scope's second operand is its parent, and a subprogram's third is its name.
    unsafe {
        let operand = |of: LLVMMetadataRef, index: usize| {
            let of = core::LLVMMetadataAsValue(context.raw(), of);
            let mut operands = vec![null_mut(); core::LLVMGetMDNodeNumOperands(of) as usize];
            core::LLVMGetMDNodeOperands(of, operands.as_mut_ptr());
            operands[index]
        };
        let text = |of, index| {
            let mut length = 0;
            let start = core::LLVMGetMDString(operand(of, index), &mut length);
            String::from_utf8_lossy(std::slice::from_raw_parts(start.cast(), length as usize))
                .into_owned()
        };
        let line = |location: Node<'_>| {
            let mut scope = LLVMDILocationGetScope(location.0);
            let file = text(LLVMDIScopeGetFile(scope), 0);
            while LLVMGetDINodeTag(scope) != TAG_SUBPROGRAM {
                scope = core::LLVMValueAsMetadata(operand(scope, 1));
            }
            Line { subprogram: text(scope, 2), file, number: LLVMDILocationGetLine(location.0) }
        };
        locations(instruction).map(line).collect()
    }
}
