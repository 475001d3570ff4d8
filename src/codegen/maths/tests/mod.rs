//! Runs the generated functions on this machine, and compares them with references.

mod accuracy;
mod mpfr;

use std::sync::Once;

use fastrand::Rng;
use inkwell::attributes::AttributeLoc;
use inkwell::context::Context;
use inkwell::targets::{InitializationConfig, Target, TargetMachine};
use inkwell::values::BasicValue;
use inkwell::{AddressSpace, OptimizationLevel};

use super::body::{built, call};
use super::define;
use crate::ir::Intrinsic;

/// Compiles `function` for this machine, and applies it `lanes` at a time to a column of arguments
/// for each parameter. An integer is given as the real that has its bits.
fn evaluate(function: Intrinsic, lanes: u32, fma: bool, columns: &[Vec<f64>]) -> Vec<f64> {
    static TARGET: Once = Once::new();
    TARGET.call_once(|| Target::initialize_native(&InitializationConfig::default()).unwrap());

    let context = Context::create();
    let module = context.create_module("test");
    let callee = define(&module, function, lanes, fma);
    let pointer = context.ptr_type(AddressSpace::default());
    let signature = context.void_type().fn_type(&[pointer.into(); 2], false);
    let in_place = module.add_function("in_place", signature, None);
    let builder = context.create_builder();
    builder.position_at_end(context.append_basic_block(in_place, "entry"));
    let places: Vec<_> = in_place.get_param_iter().map(|it| it.into_pointer_value()).collect();
    let arguments: Vec<_> = (callee.get_param_iter().zip(&places))
        .map(|(parameter, &place)| built(builder.build_load(parameter.get_type(), place, "")))
        .collect();
    let store = built(builder.build_store(places[0], call(&builder, callee, &arguments)));
    for access in arguments.iter().filter_map(|it| it.as_instruction_value()).chain([store]) {
        access.set_alignment(8).unwrap();
    }
    built(builder.build_return(None));
    let features = TargetMachine::get_host_cpu_features().to_string();
    for defined in module.get_functions().filter(|function| function.count_basic_blocks() > 0) {
        defined.add_attribute(
            AttributeLoc::Function,
            context.create_string_attribute("target-features", &features),
        );
    }
    module.verify().unwrap();

    let engine = module.create_jit_execution_engine(OptimizationLevel::Default).unwrap();
    let [mut values, others] = [columns.first(), columns.last()].map(|column| {
        let mut column = column.unwrap().clone();
        column.resize(column.len().next_multiple_of(lanes as usize), 1.0);
        column
    });
    // SAFETY: `in_place` has this signature, and touches the `lanes` numbers of one chunk of each.
    unsafe {
        let in_place =
            engine.get_function::<unsafe extern "C" fn(*mut f64, *const f64)>("in_place").unwrap();
        for (chunk, other) in values.chunks_mut(lanes as usize).zip(others.chunks(lanes as usize)) {
            in_place.call(chunk.as_mut_ptr(), other.as_ptr());
        }
    }
    values.truncate(columns[0].len());
    values
}

/// Every width gives the scalar's bits, with the arguments in order and shuffled, for all kinds of
/// neighbours. Only the sign and payload of a NaN may differ.
fn check_widths(function: Intrinsic, columns: &[Vec<f64>]) {
    let mut order: Vec<_> = (0..columns[0].len()).collect();
    let mut shuffled = order.clone();
    Rng::with_seed(1538).shuffle(&mut shuffled);
    order.sort_by(|&a, &b| columns[0][a].total_cmp(&columns[0][b]));
    order.extend(shuffled);
    let columns: Vec<Vec<_>> =
        columns.iter().map(|it| order.iter().map(|&at| it[at]).collect()).collect();
    for (fma, widths) in [(true, &[2, 4, 8][..]), (false, &[2, 4])] {
        let scalar = evaluate(function, 1, fma, &columns);
        for &lanes in widths {
            let vector = evaluate(function, lanes, fma, &columns);
            let differs =
                |(a, b): (&f64, &f64)| a.to_bits() != b.to_bits() && !(a.is_nan() && b.is_nan());
            let culprit = scalar.iter().zip(&vector).position(differs).map(|at| columns[0][at]);
            assert_eq!(culprit, None, "{function:?} in {lanes} lanes; fma: {fma}");
        }
    }
}

#[test]
fn values_that_are_reals_come_out_exactly() {
    let exact = |function, cases: Vec<(f64, f64)>| {
        let (arguments, values): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
        for fma in [true, false] {
            assert_eq!(
                evaluate(function, 1, fma, std::slice::from_ref(&arguments)),
                values,
                "{function:?}"
            );
        }
    };
    let factorial = |n: u32| (1..n).map(f64::from).product();
    exact(Intrinsic::Gamma, (1..=23).map(|n| (n.into(), factorial(n))).collect());
    exact(Intrinsic::Log2, (-1000..1000).map(|n| (2f64.powi(n), n.into())).collect());
    exact(
        Intrinsic::Log10,
        (-300..300).map(|n| (format!("1e{n}").parse().unwrap(), n.into())).collect(),
    );
    exact(Intrinsic::Cbrt, (-999..999).map(f64::from).map(|x| (x * x * x, x)).collect());
}

#[test]
fn modulo_is_the_remainder_with_the_divisors_sign() {
    let mut rng = Rng::with_seed(60);
    let mut real = |_| match rng.u8(..4) {
        0 => f64::from_bits(rng.u64(..)),
        1 => f64::from(rng.i8(..)) / 10.0,
        _ => (rng.f64() - 0.5) * 2f64.powi(rng.i32(-30..30)),
    };
    let columns: [Vec<f64>; 2] = [(); 2].map(|()| (0..20_000).map(&mut real).collect());
    for fma in [true, false] {
        for (at, result) in evaluate(Intrinsic::RealMod, 1, fma, &columns).into_iter().enumerate() {
            let (a, b) = (columns[0][at], columns[1][at]);
            let expected = (a * b.signum()).rem_euclid(b).copysign(b);
            assert_eq!(format!("{result:?}"), format!("{expected:?}"), "mod({a:e}, {b:e})");
        }
    }
    check_widths(Intrinsic::RealMod, &columns);
}

/// Philox4x32-10 as its paper gives it.
fn philox(mut words: [u32; 4], mut key: [u32; 2]) -> [u32; 4] {
    for _ in 0..10 {
        let (first, second) =
            (u64::from(words[0]) * 0xd251_1f53, u64::from(words[2]) * 0xcd9e_8d57);
        let upper = |product: u64| (product >> 32) as u32;
        words = [
            upper(second) ^ words[1] ^ key[0],
            second as u32,
            upper(first) ^ words[3] ^ key[1],
            first as u32,
        ];
        key = [key[0].wrapping_add(0x9e37_79b9), key[1].wrapping_add(0xbb67_ae85)];
    }
    words
}

#[test]
fn random_numbers_are_those_of_philox() {
    // The known answers of its authors' library, Random123.
    assert_eq!(philox([0; 4], [0; 2]), [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8]);
    assert_eq!(philox([!0; 4], [!0; 2]), [0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd]);
    assert_eq!(
        philox([0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344], [0xa4093822, 0x299f31d0]),
        [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1]
    );

    let mut rng = Rng::with_seed(60);
    let columns: [Vec<f64>; 2] =
        [(); 2].map(|()| (0..1000).map(|at| f64::from_bits(rng.u64(..) >> (at % 64))).collect());
    let draw = |at: usize, stream| {
        let [key, index] =
            [0, 1].map(|it| columns[it][at].to_bits()).map(|it| [it as u32, (it >> 32) as u32]);
        let words = philox([index[0], index[1], stream, 0], key).map(u64::from);
        [0, 2].map(|at| (((words[at + 1] << 32 | words[at]) >> 12) as f64 + 0.5) * f64::EPSILON)
    };
    let [uniform, normal] = [Intrinsic::UniformAt, Intrinsic::NormalAt].map(|function| {
        check_widths(function, &columns);
        evaluate(function, 1, true, &columns)
    });
    for at in 0..1000 {
        assert_eq!(uniform[at], draw(at, 0)[0]);
        let [u, v] = draw(at, 1);
        let expected = (-2.0 * u.ln()).sqrt() * (std::f64::consts::TAU * v).sin();
        assert!((normal[at] - expected).abs() < 1e-14, "{} for {expected}", normal[at]);
    }
}

#[test]
fn a_function_is_defined_once_and_pure() {
    let context = Context::create();
    let module = context.create_module("test");
    let first = define(&module, Intrinsic::Exp, 8, true);
    assert_eq!(define(&module, Intrinsic::Exp, 8, true), first);
    let text = module.print_to_string().to_string();
    assert!(text.contains("define internal <8 x double> @exp.x8(<8 x double> %x) #0"), "{text}");
    assert!(text.contains("#0 = { inlinehint nounwind willreturn memory(none) }"), "{text}");
}
