//! Runs the generated functions on this machine, and compares them with exact arithmetic.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, LN_2, SQRT_2};
use std::sync::Once;

use astro_float::{BigFloat, Consts, RoundingMode};
use fastrand::Rng;
use inkwell::attributes::AttributeLoc;
use inkwell::context::Context;
use inkwell::targets::{InitializationConfig, Target, TargetMachine};
use inkwell::values::BasicValue;
use inkwell::{AddressSpace, OptimizationLevel};

use super::body::{built, call};
use super::define;
use crate::ir::Intrinsic as Function;

const INFINITY: f64 = f64::INFINITY;
/// The least positive real, which is subnormal.
const TINY: f64 = f64::from_bits(1);
const SPECIAL: [f64; 6] = [0.0, -0.0, INFINITY, -INFINITY, f64::NAN, -f64::NAN];

/// Compiles `function` for this machine, and applies it to `arguments`, `lanes` at a time.
fn evaluate(function: Function, lanes: u32, fma: bool, arguments: &[f64]) -> Vec<f64> {
    static TARGET: Once = Once::new();
    TARGET.call_once(|| Target::initialize_native(&InitializationConfig::default()).unwrap());

    let context = Context::create();
    let module = context.create_module("test");
    let callee = define(&module, function, lanes, fma);
    let signature =
        context.void_type().fn_type(&[context.ptr_type(AddressSpace::default()).into()], false);
    let in_place = module.add_function("in_place", signature, None);
    let builder = context.create_builder();
    builder.position_at_end(context.append_basic_block(in_place, "entry"));
    let place = in_place.get_first_param().unwrap().into_pointer_value();
    let x = built(builder.build_load(callee.get_type().get_return_type().unwrap(), place, "x"));
    let store = built(builder.build_store(place, call(&builder, callee, &[x])));
    for access in [x.as_instruction_value().unwrap(), store] {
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
    let mut values = arguments.to_vec();
    values.resize(arguments.len().next_multiple_of(lanes as usize), 1.0);
    // SAFETY: `in_place` has this signature, and touches the `lanes` reals of one chunk.
    unsafe {
        let in_place = engine.get_function::<unsafe extern "C" fn(*mut f64)>("in_place").unwrap();
        values.chunks_exact_mut(lanes as usize).for_each(|chunk| in_place.call(chunk.as_mut_ptr()));
    }
    values.truncate(arguments.len());
    values
}

/// Arguments with finite results: the places where the algorithm changes course or cancels most,
/// their neighbours, and `count` random ones from each of several ranges.
fn arguments(function: Function, count: usize) -> Vec<f64> {
    let (edges, ranges): (&[f64], &[(f64, f64)]) = match function {
        Function::Exp => (
            &[LN_2 / 16.0, LN_2, 650.0, 709.78, -650.0, -745.1],
            &[(-1.0, 1.0), (-708.0, 708.0), (-746.0, -708.0), (708.0, 709.78)],
        ),
        Function::Ln => (
            &[1.0, 2.0, SQRT_2, FRAC_1_SQRT_2],
            &[(0.5, 2.0), (0.999, 1.001), (0.0, 1e3), (0.0, 1e-308)],
        ),
        Function::Sin | Function::Cos => (
            // The multiples of π/2 are among the closest that a real comes to one.
            &[
                FRAC_PI_4,
                FRAC_PI_2,
                2.0 * FRAC_PI_2,
                45.553093477052,
                91.106186954104,
                321307.9594422229,
                642615.9188844458,
                8388608.0,
                14461176.67027838,
            ],
            &[(-1.0, 1.0), (-10.0, 10.0), (-8e6, 8e6), (8e6, 1e9)],
        ),
        Function::Arctan => (
            &[0.25, 0.5, 0.72, 1.0, 1.39, 2.0, 4.0],
            &[(-0.3, 0.3), (-1.5, 1.5), (-5.0, 5.0), (-1e3, 1e3)],
        ),
        _ => unreachable!(),
    };
    let mut rng = Rng::with_seed(60);
    let mut all = vec![TINY, f64::MIN_POSITIVE, f64::MAX];
    all.extend(edges.iter().flat_map(|&edge| [edge.next_down(), edge, edge.next_up()]));
    for _ in 0..count {
        all.extend(ranges.iter().map(|(from, to)| from + (to - from) * rng.f64()));
        all.push(f64::from_bits(rng.u64(..)));
    }
    all.retain(|&x| match function {
        Function::Exp => (-746.0..709.782).contains(&x),
        Function::Ln => x.is_finite() && x > 0.0,
        _ => x.is_finite(),
    });
    all
}

const PRECISION: usize = 128;
const NEAREST: RoundingMode = RoundingMode::ToEven;

/// `x`, exactly. Small numbers are scaled first, as `BigFloat` misreads subnormal ones.
fn big(x: f64) -> BigFloat {
    let scale = if x.abs() < 1.0 { 2f64.powi(100) } else { 1.0 };
    BigFloat::from_f64(x * scale, PRECISION).div(
        &BigFloat::from_f64(scale, PRECISION),
        PRECISION,
        NEAREST,
    )
}

fn exact(function: Function, x: f64, constants: &mut Consts) -> BigFloat {
    let method = match function {
        Function::Exp => BigFloat::exp,
        Function::Ln => BigFloat::ln,
        Function::Sin => BigFloat::sin,
        Function::Cos => BigFloat::cos,
        Function::Arctan => BigFloat::atan,
        _ => unreachable!(),
    };
    method(&big(x), PRECISION, NEAREST, constants)
}

/// Whether `result` is off by less than `bound` times the gap to its neighbour on the side of `exact`.
fn is_within(bound: f64, result: f64, exact: &BigFloat) -> bool {
    let error = exact.sub(&big(result), PRECISION, NEAREST);
    let gap =
        if error.is_positive() { result.next_up() - result } else { result - result.next_down() };
    result.is_finite() && error.abs() < big(gap).mul(&big(bound), PRECISION, NEAREST)
}

fn check_accuracy(function: Function) {
    let arguments = arguments(function, 200);
    let mut constants = Consts::new().unwrap();
    let exact: Vec<_> = arguments.iter().map(|&x| exact(function, x, &mut constants)).collect();
    for (fma, bound) in [(true, 0.65), (false, 0.85)] {
        for ((x, result), exact) in
            arguments.iter().zip(evaluate(function, 1, fma, &arguments)).zip(&exact)
        {
            let bound = if result.is_subnormal() { 0.85 } else { bound };
            assert!(
                is_within(bound, result, exact),
                "{function:?}({x:e}) = {result:e}, not {exact}; fma: {fma}"
            );
        }
    }
}

fn check_widths(function: Function) {
    // Once in order and once shuffled among the special values, for all kinds of neighbours.
    let ordered = arguments(function, 4000);
    let mut mixed = [ordered.clone(), SPECIAL.repeat(50), [-1.0, 1e3, -1e3].repeat(50)].concat();
    Rng::with_seed(1538).shuffle(&mut mixed);
    let mut arguments = ordered;
    arguments.sort_by(f64::total_cmp);
    arguments.extend(mixed);
    for fma in [true, false] {
        let scalar = evaluate(function, 1, fma, &arguments);
        for lanes in [2, 4, 8, 16, 32] {
            for ((x, result), scalar) in
                arguments.iter().zip(evaluate(function, lanes, fma, &arguments)).zip(&scalar)
            {
                assert_eq!(
                    result.to_bits(),
                    scalar.to_bits(),
                    "{function:?}({x:e}) in {lanes} lanes; fma: {fma}"
                );
            }
        }
    }
}

fn check_values(function: Function, cases: &[(f64, f64)]) {
    let (arguments, expected): (Vec<_>, Vec<_>) =
        cases.iter().copied().chain([(f64::NAN, f64::NAN)]).unzip();
    for fma in [true, false] {
        // The debug form tells the zeros apart, and not the NaNs.
        assert_eq!(
            format!("{:?}", evaluate(function, 1, fma, &arguments)),
            format!("{expected:?}"),
            "fma: {fma}"
        );
    }
}

fn check(function: Function, cases: &[(f64, f64)]) {
    check_values(function, cases);
    check_accuracy(function);
    check_widths(function);
}

#[test]
fn exp() {
    let last_finite = 709.782712893384_f64;
    let last_positive = -745.1332191019411_f64;
    check(
        Function::Exp,
        &[
            (0.0, 1.0),
            (-0.0, 1.0),
            (1.0, std::f64::consts::E),
            (last_finite, 1.7976931348622732e308),
            (last_finite.next_up(), INFINITY),
            (1e4, INFINITY),
            (f64::MAX, INFINITY),
            (INFINITY, INFINITY),
            (last_positive, TINY),
            (last_positive.next_down(), 0.0),
            (-1e4, 0.0),
            (f64::MIN, 0.0),
            (-INFINITY, 0.0),
        ],
    );
}

#[test]
fn ln() {
    let undefined = [-TINY, -1.0, -INFINITY].map(|x| (x, f64::NAN));
    let defined = [
        (1.0, 0.0),
        (2.0, LN_2),
        (std::f64::consts::E, 1.0),
        (0.0, -INFINITY),
        (-0.0, -INFINITY),
        (INFINITY, INFINITY),
    ];
    check(Function::Ln, &[&defined[..], &undefined].concat());
}

#[test]
fn sin() {
    check(
        Function::Sin,
        &[
            (0.0, 0.0),
            (-0.0, -0.0),
            (-TINY, -TINY),
            (FRAC_PI_2, 1.0),
            (INFINITY, f64::NAN),
            (-INFINITY, f64::NAN),
        ],
    );
}

#[test]
fn cos() {
    check(
        Function::Cos,
        &[
            (0.0, 1.0),
            (-0.0, 1.0),
            (2.0 * FRAC_PI_2, -1.0),
            (INFINITY, f64::NAN),
            (-INFINITY, f64::NAN),
        ],
    );
}

#[test]
fn arctan() {
    check(
        Function::Arctan,
        &[
            (0.0, 0.0),
            (-0.0, -0.0),
            (-TINY, -TINY),
            (1.0, FRAC_PI_4),
            (INFINITY, FRAC_PI_2),
            (-INFINITY, -FRAC_PI_2),
        ],
    );
}

#[test]
fn a_function_is_defined_once_and_pure() {
    let context = Context::create();
    let module = context.create_module("test");
    let first = define(&module, Function::Exp, 8, true);
    assert_eq!(define(&module, Function::Exp, 8, true), first);
    let text = module.print_to_string().to_string();
    assert!(text.contains("define internal <8 x double> @exp.x8(<8 x double> %x) #0"), "{text}");
    assert!(text.contains("#0 = { inlinehint nounwind willreturn memory(none) }"), "{text}");
}
