//! Ways round the faults of LLVM 22.1 that would give wrong results. Each stands in the IR itself,
//! and so still holds when another tool compiles that.

use std::collections::BTreeSet;

use inkwell::attributes::AttributeLoc;
use inkwell::values::FunctionValue;

use super::function::Function;
use super::instructions::{Emit, Value, built};
use super::raw;
use super::unit::Unit;
use crate::ir::*;

/// The value of LLVM's `memory` attribute for reading and writing only what no pointer reaches.
const INACCESSIBLE_MEMORY: u64 = 0b1100;

/// InstCombine folds a `select` into a masked load with the same mask, and puts that load where the
/// `select` was, even past a store (llvm-project issue 215453). It does not look through `freeze`.
pub fn pinned<'ctx>(emit: &Emit<'ctx>, masked_load: Value<'ctx>) -> Value<'ctx> {
    raw::freeze(&emit.builder, masked_load)
}

/// The elements that a piece of code uses.
#[derive(Default)]
struct Uses {
    /// Whether the walk is under a condition.
    conditional: bool,
    /// Each with its access, and whether it is under a condition.
    elements: BTreeSet<(Element, bool, bool)>,
}

impl Uses {
    fn under_condition(&mut self, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.conditional, true);
        walk(self);
        self.conditional = outer;
    }
}

impl Visit for Uses {
    fn stmt(&mut self, stmt: &Stmt) {
        let Stmt::If(condition, ..) = stmt else {
            // An inner loop may be empty, and may be unrolled.
            return match stmt.is_loop() {
                true => self.under_condition(|this| this.walk_stmt(stmt)),
                false => self.walk_stmt(stmt),
            };
        };
        self.expr(condition);
        self.under_condition(|this| stmt.blocks().for_each(|branch| this.block(branch)));
    }

    fn expr(&mut self, expr: &Expr) {
        let ExprKind::If(operands) = &expr.kind else { return self.walk_expr(expr) };
        self.expr(&operands[0]);
        self.under_condition(|this| operands[1..].iter().for_each(|arm| this.expr(arm)));
    }

    fn place(&mut self, place: &Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place {
            let element = Element { check: None, ..element.clone() };
            self.elements.insert((element, access != Access::Read, self.conditional));
        }
    }
}

/// LLVM's vectorizer makes the loads that `pinned` guards against out of a loop's branches, and runs
/// InstCombine before we could step in. So it must not get a loop that loads and stores one array
/// and does either under a condition, nor one that might become so by inlining.
impl Function<'_, '_> {
    pub fn misleads_vectorizer(&self, body: &[&[Stmt]]) -> bool {
        let (mut uses, mut is_opaque) = (Uses::default(), false);
        for &block in body {
            uses.conditional = !defined_labels(block).is_empty();
            uses.block(block);
            for_each_call(block, |_| is_opaque = true);
            Vars(|var, _| is_opaque |= self.program.vars[var].kind == VarKind::Name).block(block);
        }
        let class = |element: &Element| self.class(Quantity::Array(element.array));
        let classes = |stored: bool| -> BTreeSet<Quantity> {
            uses.elements.iter().filter(|it| it.1 == stored).map(|it| class(&it.0)).collect()
        };
        let updated = &classes(true) & &classes(false);
        let is_masked = |(element, stored, conditional): &(Element, bool, bool)| {
            *conditional
                && updated.contains(&class(element))
                && (*stored || !uses.elements.contains(&(element.clone(), false, false)))
        };
        is_opaque || uses.elements.iter().any(is_masked)
    }

    /// Keeps the vectorizer from any loop through here, also one that LLVM makes of jumps or of a
    /// recursion. It is no instruction.
    pub fn bar_vectorizer(&self) {
        let (context, e) = (self.unit.context, &self.emit);
        let ty = self.unit.function_type(None, &[]);
        let nothing =
            context.create_inline_asm(ty, String::new(), String::new(), true, false, None, false);
        let call = built(e.builder.build_indirect_call(ty, nothing, &[], ""));
        for (name, value) in [("memory", INACCESSIBLE_MEMORY), ("willreturn", 0), ("nounwind", 0)] {
            call.add_attribute(AttributeLoc::Function, self.unit.attribute(name, value));
        }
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
