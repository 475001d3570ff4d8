//! The elementary functions of the standard environment, as LLVM IR of any vector width.
//!
//! Each algorithm is written once, over the values of [`lanes`], and uses only operations whose
//! results IEEE 754 fixes. No lane depends on another, so every width gives the same bits. The
//! error is below one unit in the last place; `docs/maths.md` has the measurements.
//!
//! The functions assume rounding to nearest. They never fault: outside its domain or range a
//! function gives the IEEE result, and the caller makes the checks.

mod arctan;
mod body;
mod calls;
mod exp;
mod lanes;
mod ln;
mod modulo;
mod rare;
mod sin_cos;
mod tables;
#[cfg(test)]
mod tests;

use inkwell::module::Module;
use inkwell::values::FunctionValue;

use body::Body;

use crate::ir::Intrinsic;

/// Returns `function` from `double` to `double` if `lanes` is 1, and else on `<lanes x double>`,
/// adding it to `module` at first use.
///
/// `fma` says whether the target has fused multiply-add. The last bit of a result may depend on
/// it, and it must be the same in all calls for one module. For rare arguments the code calls the
/// C library's `log`, `sin`, `cos` and `atan`, so the module must define nothing by those names.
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
    let result = match function {
        Intrinsic::Exp => exp::exp(x),
        Intrinsic::Ln => ln::ln(x),
        Intrinsic::Sin => sin_cos::sin(x),
        Intrinsic::Cos => sin_cos::cos(x),
        Intrinsic::Arctan => arctan::arctan(x),
        Intrinsic::RealMod => modulo::modulo(x, body.argument(1)),
        _ => unreachable!("`{}` is a few instructions where it is applied", function.name()),
    };
    body.finish(result)
}
