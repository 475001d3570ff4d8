//! Small tables of constants, from which each lane picks its own row.
//!
//! Vectors blend or permute registers, which is faster than gathering from memory. Scalars load
//! the row, since their selects would become branches that are hard to predict.

use std::array;

use inkwell::module::Linkage;
use inkwell::types::VectorType;
use inkwell::values::{BasicValueEnum, IntValue};

use super::body::{Body, built};
use super::lanes::{Bits, Mask, Real};

/// The row whose index is the number of `steps` that hold. Each step must imply those before it.
pub fn by_steps<'a, 'ctx, const N: usize>(
    name: &str,
    rows: &[[f64; N]],
    steps: &[Mask<'a, 'ctx>],
) -> [Real<'a, 'ctx>; N] {
    assert_eq!(rows.len(), steps.len() + 1);
    let body = steps[0].body;
    if body.lanes > 1 {
        return array::from_fn(|column| {
            let later = steps.iter().zip(&rows[1..]);
            later.fold(body.real(rows[0][column]), |earlier, (step, row)| {
                step.select(row[column], earlier)
            })
        });
    }
    let index = body.context.i64_type();
    let row = steps.iter().fold(index.const_zero(), |sum, step| {
        let step = built(body.builder.build_int_z_extend(step.value.into_int_value(), index, ""));
        built(body.builder.build_int_add(sum, step, "row"))
    });
    load(body, name, rows, &[row])
}

/// The row at `index`, which must be below 8.
pub fn by_index<'a, 'ctx, const N: usize>(
    name: &str,
    rows: &[[f64; N]; 8],
    index: Bits<'a, 'ctx>,
) -> [Real<'a, 'ctx>; N] {
    let (body, builder) = (index.body, &index.body.builder);
    let indices: Vec<_> = match index.value {
        BasicValueEnum::VectorValue(vector) => (0..body.lanes)
            .map(|lane| {
                built(builder.build_extract_element(vector, position(body, lane), ""))
                    .into_int_value()
            })
            .collect(),
        scalar => vec![scalar.into_int_value()],
    };
    // Narrow vectors suggest a target whose registers cannot hold a column.
    if indices.len() < rows.len() {
        return load(body, name, rows, &indices);
    }
    // LLVM's IR has no permutation by a variable, but its back end makes one of this pattern.
    array::from_fn(|column| {
        let column = VectorType::const_vector(
            &rows.map(|row| body.context.f64_type().const_float(row[column])),
        );
        assemble(
            body,
            indices.iter().map(|&index| built(builder.build_extract_element(column, index, ""))),
        )
    })
}

/// Loads a row for each lane from the constant `name`, which is added at first use.
fn load<'a, 'ctx, const N: usize>(
    body: &'a Body<'a, 'ctx>,
    name: &str,
    rows: &[[f64; N]],
    indices: &[IntValue<'ctx>],
) -> [Real<'a, 'ctx>; N] {
    let (builder, real) = (&body.builder, body.context.f64_type());
    let global = body.module.get_global(name).unwrap_or_else(|| {
        // By columns, since an address can scale an index by the size of a real, but not of a row.
        let entries: Vec<_> = (0..N)
            .flat_map(|column| rows.iter().map(move |row| real.const_float(row[column])))
            .collect();
        let entries = real.const_array(&entries);
        let global = body.module.add_global(entries.get_type(), None, name);
        global.set_initializer(&entries);
        global.set_constant(true);
        global.set_linkage(Linkage::Private);
        global
    });
    let (table, column_type) = (global.as_pointer_value(), real.array_type(rows.len() as u32));
    array::from_fn(|column| {
        let entries = indices.iter().map(|&index| {
            let path = [position(body, column as u32), index];
            // SAFETY: the table has `N` columns of this type, and the callers keep within one.
            let entry =
                built(unsafe { builder.build_in_bounds_gep(column_type, table, &path, "") });
            built(builder.build_load(real, entry, ""))
        });
        assemble(body, entries)
    })
}

/// The value that has `entries` in its lanes.
fn assemble<'a, 'ctx>(
    body: &'a Body<'a, 'ctx>,
    entries: impl Iterator<Item = BasicValueEnum<'ctx>>,
) -> Real<'a, 'ctx> {
    let value =
        (0..).zip(entries).fold(body.real(0.0).value, |so_far, (lane, entry)| match so_far {
            BasicValueEnum::VectorValue(vector) => {
                built(body.builder.build_insert_element(vector, entry, position(body, lane), ""))
                    .into()
            }
            _ => entry,
        });
    Real { body, value }
}

fn position<'ctx>(body: &Body<'_, 'ctx>, position: u32) -> IntValue<'ctx> {
    body.context.i64_type().const_int(position.into(), false)
}
