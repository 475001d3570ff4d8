//! Ways round the faults of LLVM 22.1 that would give wrong results.

use std::sync::Once;

use inkwell::values::FunctionValue;

use super::instructions::{Emit, Value, built};
use super::raw;
use super::unit::Unit;

/// InstCombine folds a `select` into a masked load with the same mask, and puts that load where the
/// `select` was, even past a store (llvm-project issue 215453). It does not look through `freeze`.
pub fn pinned<'ctx>(emit: &Emit<'ctx>, masked_load: Value<'ctx>) -> Value<'ctx> {
    raw::freeze(&emit.builder, masked_load)
}

/// LLVM's vectorizer makes the loads that `pinned` guards against out of a loop's branches, and runs
/// InstCombine before we could step in. So it gets only the loops without branches.
pub fn configure_llvm() {
    static CONFIGURED: Once = Once::new();
    if !cfg!(feature = "llvm19") {
        CONFIGURED.call_once(|| raw::set_option(c"-enable-if-conversion=false"));
    }
}

/// What `function` calls in place of itself. Interprocedural constant propagation does not look
/// again at a call that has changed what is known of its own arguments, and so takes parameters for
/// constants (llvm-project issue 219503). The relay is inlined only after that pass.
pub fn relay<'ctx>(unit: &Unit<'_, 'ctx>, function: FunctionValue<'ctx>) -> FunctionValue<'ctx> {
    let name = format!("{}.self.call", function.get_name().to_string_lossy());
    let relay = unit.helper(&name, function.get_type(), |emit, arguments| {
        let returned = emit.call(function, &arguments).try_as_basic_value().basic();
        built(emit.builder.build_return(returned.as_ref().map(|value| value as _)));
    });
    unit.mark(relay, &["alwaysinline"]);
    relay
}
