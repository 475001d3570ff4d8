//! The cold path that hands rare arguments to the C library, one lane at a time.
//!
//! Whether a lane is rare depends on its own argument alone, and every width calls the same scalar
//! function for it, so the widths agree here too.

use inkwell::IntPredicate;
use inkwell::types::{BasicType, IntType};
use inkwell::values::FunctionValue;

use super::body::{add_pure_function, built, call, intrinsic};
use super::lanes::{Mask, Real};

/// `usual`, but in the `rare` lanes the C library's function `name` of `x`.
pub fn or_library<'a, 'ctx>(
    usual: Real<'a, 'ctx>,
    rare: Mask<'a, 'ctx>,
    name: &str,
    x: Real<'a, 'ctx>,
) -> Real<'a, 'ctx> {
    let body = x.body;
    body.unless(rare, usual, || {
        let pending = body.packed(rare);
        let mender = mender(name, x, pending.get_type());
        let value = call(&body.builder, mender, &[rare.select(x, usual).value, pending.into()]);
        Real { body, value }
    })
}

/// The function that takes values like `x` and a bit for each lane, not all of them zero, and
/// applies the C library's `name` to the lanes whose bit is set.
fn mender<'ctx>(name: &str, x: Real<'_, 'ctx>, bits: IntType<'ctx>) -> FunctionValue<'ctx> {
    let (module, context, real) = (x.body.module, x.body.context, x.value.get_type());
    let signature = real.fn_type(&[real.into(), bits.into()], false);
    let own_name = format!("{name}.rare.x{}", x.body.lanes);
    let (function, builder) =
        add_pure_function(module, &own_name, signature, &["cold", "noinline"]);
    // As an intrinsic, the library function counts as pure: nothing reads the `errno` that it sets.
    let library = intrinsic(module, &format!("llvm.{name}"), context.f64_type().into());
    let parameters = function.get_params();
    if x.body.lanes == 1 {
        built(builder.build_return(Some(&call(&builder, library, &parameters[..1]))));
        return function;
    }

    let entry = builder.get_insert_block().expect("the builder is at the entry");
    let [next, done] = ["next", "done"].map(|name| context.append_basic_block(function, name));
    built(builder.build_unconditional_branch(next));

    builder.position_at_end(next);
    let values_phi = built(builder.build_phi(real, "values"));
    let pending_phi = built(builder.build_phi(bits, "pending"));
    let values = values_phi.as_basic_value().into_vector_value();
    let pending = pending_phi.as_basic_value().into_int_value();
    let lowest_set = intrinsic(module, "llvm.cttz", bits.into());
    let never_zero = context.bool_type().const_all_ones();
    let lane = call(&builder, lowest_set, &[pending.into(), never_zero.into()]).into_int_value();
    let result = call(&builder, library, &[built(builder.build_extract_element(values, lane, ""))]);
    let values = built(builder.build_insert_element(values, result, lane, ""));
    let below = built(builder.build_int_sub(pending, bits.const_int(1, false), ""));
    let pending = built(builder.build_and(pending, below, ""));
    values_phi.add_incoming(&[(&parameters[0], entry), (&values, next)]);
    pending_phi.add_incoming(&[(&parameters[1], entry), (&pending, next)]);
    let more =
        built(builder.build_int_compare(IntPredicate::NE, pending, bits.const_zero(), "more"));
    built(builder.build_conditional_branch(more, next, done));

    builder.position_at_end(done);
    built(builder.build_return(Some(&values)));
    function
}
