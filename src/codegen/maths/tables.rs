//! Tables of constants, from which each lane picks its own row.
//!
//! For a small table, vectors blend or permute registers, which is faster than gathering from
//! memory. Scalars load the row, since their selects would become branches that are hard to predict.

use std::array;

use inkwell::module::Linkage;
use inkwell::types::VectorType;
use inkwell::values::{BasicValueEnum, GlobalValue, IntValue};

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
    let indices = each_lane(index);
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

fn each_lane<'ctx>(index: Bits<'_, 'ctx>) -> Vec<IntValue<'ctx>> {
    let body = index.body;
    let BasicValueEnum::VectorValue(vector) = index.value else {
        return vec![index.value.into_int_value()];
    };
    let lane = |lane| built(body.builder.build_extract_element(vector, position(body, lane), ""));
    (0..body.lanes).map(|at| lane(at).into_int_value()).collect()
}

/// The row at `index` of a large table. Each lane loads its row whole, and shuffles sort the columns.
pub fn by_row<'a, 'ctx>(
    name: &str,
    rows: &[[f64; 4]],
    index: Bits<'a, 'ctx>,
) -> [Real<'a, 'ctx>; 4] {
    let (body, builder) = (index.body, &index.body.builder);
    let (table, row_type) =
        (constant(body, name, rows.as_flattened()), body.context.f64_type().vec_type(4));
    table.set_alignment(size_of_val(&rows[0]) as u32);
    let row = |index| {
        // SAFETY: the table is made of such rows, and the callers keep within it.
        let row = built(unsafe {
            builder.build_in_bounds_gep(row_type, table.as_pointer_value(), &[index], "")
        });
        built(builder.build_load(row_type, row, "")).into_vector_value()
    };
    let shuffle = |a, b, lanes: Vec<u32>| {
        let lanes: Vec<_> = lanes
            .iter()
            .map(|&lane| body.context.i32_type().const_int(lane.into(), false))
            .collect();
        built(builder.build_shuffle_vector(a, b, VectorType::const_vector(&lanes), ""))
    };
    let mut parts: Vec<_> = each_lane(index).into_iter().map(row).collect();
    while parts.len() > 2 {
        let length = 2 * parts[0].get_type().get_size();
        parts = parts.chunks(2).map(|two| shuffle(two[0], two[1], (0..length).collect())).collect();
    }
    [0, 1, 2, 3].map(|column| {
        let value = match parts[..] {
            [first, second] => {
                shuffle(first, second, (0..body.lanes).map(|lane| 4 * lane + column).collect())
                    .into()
            }
            _ => built(builder.build_extract_element(parts[0], position(body, column), "")),
        };
        Real { body, value }
    })
}

/// The constant `name`, which is added at first use.
fn constant<'ctx>(body: &Body<'_, 'ctx>, name: &str, entries: &[f64]) -> GlobalValue<'ctx> {
    body.module.get_global(name).unwrap_or_else(|| {
        let real = body.context.f64_type();
        let entries =
            real.const_array(&entries.iter().map(|&it| real.const_float(it)).collect::<Vec<_>>());
        let global = body.module.add_global(entries.get_type(), None, name);
        global.set_initializer(&entries);
        global.set_constant(true);
        global.set_linkage(Linkage::Private);
        global
    })
}

/// Loads a row for each lane from the constant `name`.
fn load<'a, 'ctx, const N: usize>(
    body: &'a Body<'a, 'ctx>,
    name: &str,
    rows: &[[f64; N]],
    indices: &[IntValue<'ctx>],
) -> [Real<'a, 'ctx>; N] {
    let (builder, real) = (&body.builder, body.context.f64_type());
    // By columns, since an address can scale an index by the size of a real, but not of a row.
    let entries: Vec<_> =
        (0..N).flat_map(|column| rows.iter().map(move |row| row[column])).collect();
    let global = constant(body, name, &entries);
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
