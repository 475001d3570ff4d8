//! The elementary functions and random numbers of the environment, as LLVM IR of any vector width.
//!
//! Each algorithm is written once, over the values of [`lanes`], and uses only operations whose
//! results IEEE 754 fixes. No lane depends on another, so every width gives the same bits. The
//! error is below one unit in the last place, or two for the gamma functions; `docs/maths.md` has the
//! measurements.
//!
//! The functions assume rounding to nearest. They never fault: outside its domain or range a
//! function gives the IEEE result, and the caller makes the checks.

mod arcsin;
mod arctan;
mod body;
mod calls;
mod erf;
mod exp;
mod gamma;
mod hyperbolic;
mod lanes;
mod ln;
mod logarithms;
mod modulo;
mod pair;
mod random;
mod rare;
mod roots;
mod sin_cos;
mod tables;
#[cfg(test)]
mod tests;

use inkwell::module::Module;
use inkwell::values::FunctionValue;

use body::Body;

use crate::ir::Intrinsic;

/// Returns `function` on scalars if `lanes` is 1, and else on vectors of that power of two,
/// adding it to `module` at first use.
///
/// `fma` says whether the target has fused multiply-add. The last bit of a result may depend on
/// it, and it must be the same in all calls for one module. For rare arguments the code calls the
/// C library, so the module must define nothing by the names of its functions.
///
/// The width of the target's registers is the fastest. In particular, `exp` of 8 lanes or more
/// looks up its table slowly without AVX-512.
pub fn define<'ctx>(
    module: &Module<'ctx>,
    function: Intrinsic,
    lanes: u32,
    fma: bool,
) -> FunctionValue<'ctx> {
    let name = format!("{}.x{lanes}", function.name());
    if let Some(defined) = module.get_function(&name) {
        return defined;
    }
    let body = Body::new(module, &name, function.description().parameters, lanes, fma);
    let x = body.argument(0);
    let integers = || [0, 1].map(|position| body.integer_argument(position));
    let result = match function {
        Intrinsic::Exp => exp::exp(x),
        Intrinsic::Ln => ln::ln(x),
        Intrinsic::Sin => sin_cos::sin(x),
        Intrinsic::Cos => sin_cos::cos(x),
        Intrinsic::Tan => sin_cos::tan(x),
        Intrinsic::Arcsin => arcsin::arcsin(x),
        Intrinsic::Arccos => arcsin::arccos(x),
        Intrinsic::Arctan => arctan::arctan(x),
        Intrinsic::Expm1 => hyperbolic::expm1(x),
        Intrinsic::Sinh => hyperbolic::sinh(x),
        Intrinsic::Cosh => hyperbolic::cosh(x),
        Intrinsic::Tanh => hyperbolic::tanh(x),
        Intrinsic::Log2 => logarithms::log2(x),
        Intrinsic::Log10 => logarithms::log10(x),
        Intrinsic::Log1p => logarithms::log1p(x),
        Intrinsic::Arsinh => logarithms::arsinh(x),
        Intrinsic::Arcosh => logarithms::arcosh(x),
        Intrinsic::Artanh => logarithms::artanh(x),
        Intrinsic::Cbrt => roots::cbrt(x),
        Intrinsic::Erf => erf::erf(x),
        Intrinsic::Erfc => erf::erfc(x),
        Intrinsic::Gamma => gamma::gamma(x),
        Intrinsic::Lngamma => gamma::lngamma(x),
        Intrinsic::Arctan2 => arctan::arctan2(x, body.argument(1)),
        Intrinsic::Hypot => roots::hypot(x, body.argument(1)),
        Intrinsic::UniformAt => random::uniform(integers()),
        Intrinsic::NormalAt => random::normal(integers()),
        Intrinsic::RealMod => modulo::modulo(x, body.argument(1)),
        _ => unreachable!("`{}` is a few instructions where it is applied", function.name()),
    };
    body.finish(result)
}
