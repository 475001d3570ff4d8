//! The cold path that hands rare arguments to the C library, one lane at a time.
//!
//! Whether a lane is rare depends on its own arguments alone, and every width calls the same scalar
//! function for it, so the widths agree here too.

use inkwell::IntPredicate;
use inkwell::builder::Builder;
use inkwell::module::Module;
use inkwell::types::{BasicMetadataTypeEnum, BasicType, IntType};
use inkwell::values::{BasicValueEnum, FunctionValue};

use super::body::{add_pure_function, built, call, intrinsic};
use super::lanes::{Mask, Real};

/// A function of the C library.
#[derive(Clone, Copy)]
pub enum Library {
    Double(&'static str),
    /// One on `long double`. Many of those on `double` err by more than a unit in the last place.
    Extended(&'static str),
    /// Likewise, with a further result that is not wanted.
    ExtendedWithSign(&'static str),
}

impl Library {
    fn name(self) -> &'static str {
        let (Library::Double(name) | Library::Extended(name) | Library::ExtendedWithSign(name)) =
            self;
        name
    }

    fn apply<'ctx>(
        self,
        module: &Module<'ctx>,
        builder: &Builder<'ctx>,
        arguments: &[BasicValueEnum<'ctx>],
    ) -> BasicValueEnum<'ctx> {
        let context = module.get_context();
        if let Library::Double(name) = self {
            // As an intrinsic it counts as pure: nothing reads the `errno` that it sets.
            let function = intrinsic(module, &format!("llvm.{name}"), context.f64_type().into());
            return call(builder, function, arguments);
        }
        let long =
            if cfg!(target_arch = "x86_64") { context.x86_f80_type() } else { context.f128_type() };
        let lengthen = |x: &BasicValueEnum<'ctx>| {
            built(builder.build_float_ext(x.into_float_value(), long, "")).into()
        };
        let mut arguments: Vec<BasicValueEnum> = arguments.iter().map(lengthen).collect();
        if let Library::ExtendedWithSign(_) = self {
            arguments.push(built(builder.build_alloca(context.i32_type(), "sign")).into());
        }
        let types: Vec<BasicMetadataTypeEnum> =
            arguments.iter().map(|it| it.get_type().into()).collect();
        let function = (module.get_function(self.name()))
            .unwrap_or_else(|| module.add_function(self.name(), long.fn_type(&types, false), None));
        let value = call(builder, function, &arguments).into_float_value();
        built(builder.build_float_trunc(value, context.f64_type(), "")).into()
    }
}

/// `usual`, but in the `rare` lanes what the C library makes of `arguments`.
pub fn or_library<'a, 'ctx>(
    usual: Real<'a, 'ctx>,
    rare: Mask<'a, 'ctx>,
    library: Library,
    arguments: &[Real<'a, 'ctx>],
) -> Real<'a, 'ctx> {
    let body = usual.body;
    body.unless(rare, usual, || {
        let pending = body.packed(rare);
        let mender = mender(library, usual, arguments.len(), pending.get_type());
        let mut given: Vec<_> = arguments.iter().map(|argument| argument.value).collect();
        given[0] = rare.select(arguments[0], usual).value;
        given.push(pending.into());
        Real { body, value: call(&body.builder, mender, &given) }
    })
}

/// The function that takes `count` values like `x` and a bit for each lane, not all of them zero.
/// It gives the first value, with the library's result in the lanes whose bit is set.
fn mender<'ctx>(
    library: Library,
    x: Real<'_, 'ctx>,
    count: usize,
    bits: IntType<'ctx>,
) -> FunctionValue<'ctx> {
    let (module, context, real) = (x.body.module, x.body.context, x.value.get_type());
    let mut types = vec![real.into(); count];
    types.push(bits.into());
    let own_name = format!("{}.rare.x{}", library.name(), x.body.lanes);
    let (function, builder) =
        add_pure_function(module, &own_name, real.fn_type(&types, false), &["cold", "noinline"]);
    let parameters = function.get_params();
    if x.body.lanes == 1 {
        built(builder.build_return(Some(&library.apply(module, &builder, &parameters[..count]))));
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
    let of_lane = |all: &BasicValueEnum<'ctx>| {
        built(builder.build_extract_element(all.into_vector_value(), lane, ""))
    };
    let arguments: Vec<_> = parameters[..count].iter().map(of_lane).collect();
    let result = library.apply(module, &builder, &arguments);
    let values = built(builder.build_insert_element(values, result, lane, ""));
    let below = built(builder.build_int_sub(pending, bits.const_int(1, false), ""));
    let pending = built(builder.build_and(pending, below, ""));
    values_phi.add_incoming(&[(&parameters[0], entry), (&values, next)]);
    pending_phi.add_incoming(&[(&parameters[count], entry), (&pending, next)]);
    let more =
        built(builder.build_int_compare(IntPredicate::NE, pending, bits.const_zero(), "more"));
    built(builder.build_conditional_branch(more, next, done));

    builder.position_at_end(done);
    built(builder.build_return(Some(&values)));
    function
}
