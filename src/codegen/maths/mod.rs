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
mod exp;
mod lanes;
mod ln;
mod rare;
mod sin_cos;
mod tables;
#[cfg(test)]
mod tests;

use inkwell::module::Module;
use inkwell::values::FunctionValue;

use body::Body;

/// A standard function that is computed by generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Exp,
    Ln,
    Sin,
    Cos,
    Arctan,
}

impl Function {
    fn name(self) -> &'static str {
        match self {
            Function::Exp => "exp",
            Function::Ln => "ln",
            Function::Sin => "sin",
            Function::Cos => "cos",
            Function::Arctan => "arctan",
        }
    }
}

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
    function: Function,
    lanes: u32,
    fma: bool,
) -> FunctionValue<'ctx> {
    let name = format!("{}.x{lanes}", function.name());
    if let Some(defined) = module.get_function(&name) {
        return defined;
    }
    let body = Body::new(module, &name, lanes, fma);
    let x = body.argument();
    let result = match function {
        Function::Exp => exp::exp(x),
        Function::Ln => ln::ln(x),
        Function::Sin => sin_cos::sin(x),
        Function::Cos => sin_cos::cos(x),
        Function::Arctan => arctan::arctan(x),
    };
    body.finish(result)
}
