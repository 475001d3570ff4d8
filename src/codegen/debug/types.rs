//! The types of DWARF. They are parsed from text, since LLVM's C interface cannot make an array
//! whose bounds are read at run time.

use std::mem::offset_of;

use inkwell::memory_buffer::MemoryBuffer;

use super::Dwarf;
use crate::abi::{Descriptor, Dimension, Text};
use crate::codegen::raw::debug::Node;
use crate::ir::*;

fn basic(name: &str, bits: u32, encoding: &str) -> String {
    format!("!DIBasicType(name: \"{name}\", size: {bits}, encoding: DW_ATE_{encoding})")
}

fn scalar(ty: Type) -> Option<String> {
    match ty {
        Type::Integer => Some(basic("integer", 64, "signed")),
        Type::Real => Some(basic("real", 64, "float")),
        Type::Boolean => Some(basic("Boolean", 8, "boolean")),
        _ => None,
    }
}

/// The operations that give an address within the object that is being looked at.
fn within(offset: usize) -> String {
    format!("DW_OP_push_object_address, DW_OP_plus_uconst, {offset}")
}

fn word(offset: usize) -> String {
    format!("{}, DW_OP_deref", within(offset))
}

/// `data` and the bounds are operations.
fn array(element: &str, data: &str, bounds: &[[String; 2]]) -> String {
    let range = |[lower, upper]: &[String; 2]| {
        format!(
            "!DISubrange(lowerBound: !DIExpression({lower}), upperBound: !DIExpression({upper}))"
        )
    };
    let ranges = bounds.iter().map(range).collect::<Vec<_>>().join(", ");
    format!(
        "!DICompositeType(tag: DW_TAG_array_type, baseType: {element}, \
         dataLocation: !DIExpression({data}), elements: !{{{ranges}}})"
    )
}

/// The bounds in an `abi::Descriptor`. Printing an array that has a stride overruns a buffer in
/// gdb 13, so a row's padding is counted among its elements.
fn bounds(rank: usize) -> Vec<[String; 2]> {
    let field = |dimension, offset| {
        word(size_of::<Descriptor>() + dimension * size_of::<Dimension>() + offset)
    };
    let pair = |dimension: usize| {
        let lower = field(dimension, offset_of!(Dimension, lower));
        let upper = if dimension > 0 && dimension + 1 == rank {
            let row = field(dimension - 1, offset_of!(Dimension, stride));
            format!("{lower}, {row}, DW_OP_plus, DW_OP_constu, 1, DW_OP_minus")
        } else {
            field(dimension, offset_of!(Dimension, upper))
        };
        [lower, upper]
    };
    (0..rank).map(pair).collect()
}

impl<'ctx> Dwarf<'_, 'ctx> {
    fn parse(&self, text: String) -> Node<'ctx> {
        *self.types.borrow_mut().entry(text).or_insert_with_key(|text| {
            let text = format!("!type = !{{!0}}\n!0 = {text}\n");
            let buffer = MemoryBuffer::create_from_memory_range_copy(text.as_bytes(), "type");
            let module = self.context.create_module_from_ir(buffer).expect("a well-formed type");
            module.get_global_metadata("type")[0].into()
        })
    }

    pub(super) fn procedure_type(&self, result: Type) -> Node<'ctx> {
        let result = scalar(result).unwrap_or("null".to_owned());
        self.parse(format!("!DISubroutineType(types: !{{{result}}})"))
    }

    pub(super) fn unknown_type(&self) -> Node<'ctx> {
        self.parse(basic("unknown", 64, "unsigned"))
    }

    /// An array is found at its descriptor, and a string at its `abi::Text`. Labels and procedures
    /// have no type, nor has an array whose rank is not known.
    pub(super) fn type_of(&self, quantity: Quantity) -> Option<Node<'ctx>> {
        let program = self.layout.program;
        Some(self.parse(match quantity {
            Quantity::Array(id) => {
                let bounds = bounds(*self.layout.names.ranks.get(&id)?);
                array(
                    &scalar(program.arrays[id].element)?,
                    &word(offset_of!(Descriptor, data)),
                    &bounds,
                )
            }
            Quantity::Scalar(var) if program.vars[var].ty == Type::String => {
                let bounds = ["DW_OP_constu, 1".to_owned(), word(offset_of!(Text, length))];
                array(
                    &basic("character", 8, "unsigned_char"),
                    &within(size_of::<Text>()),
                    &[bounds],
                )
            }
            Quantity::Scalar(var) => scalar(program.vars[var].ty)?,
        }))
    }
}
