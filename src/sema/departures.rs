//! Where a system's rules of type differ from the standard's. A dialect allows each by declaring a
//! procedure in its prelude, which also says what a value of the wrong type then means.

use super::calls::Operand;
use super::scope::{Entity, Origin, Routine};
use super::{Checker, Context, Lowered};
use crate::ir::{Expr, Place};
use crate::options::Standard;
use crate::source::Span;

#[derive(Clone, Copy)]
pub enum Departure {
    /// Takes the number, and gives the truth value.
    NumberAsCondition,
    /// Takes a real operand of `÷` or `mod`, and gives the integer.
    RealDividend,
    BooleanControlledVariable,
    /// The left parts of one assignment may be integer and real.
    MixedLeftParts,
}

impl Departure {
    fn procedure(self) -> &'static str {
        match self {
            Departure::NumberAsCondition => "rt_number_as_condition",
            Departure::RealDividend => "rt_real_as_dividend",
            Departure::BooleanControlledVariable => "rt_Boolean_controlled_variable",
            Departure::MixedLeftParts => "rt_mixed_left_parts",
        }
    }
}

impl Checker<'_> {
    /// The procedure by which the present file's dialect allows `departure`.
    pub(super) fn allowance(&mut self, departure: Departure) -> Option<Routine> {
        let scope = self.context.environment?;
        let prelude = Context { scope, origin: Origin::Prelude, ..self.context };
        match self.within(prelude, |this| this.find_local(departure.procedure()))? {
            (Entity::Procedure(routine), _) if self.options.standard == Standard::Extended => {
                Some(routine)
            }
            _ => None,
        }
    }

    /// What the dialect makes of a number `value`; else `value` itself.
    pub(super) fn depart(
        &mut self,
        departure: Departure,
        value: Expr,
        span: Span,
    ) -> Lowered<Expr> {
        match value.ty.is_arithmetic().then(|| self.allowance(departure)).flatten() {
            Some(routine) => {
                let operand = Operand::Scalar(Place::Computed(Box::new(value)));
                self.bind(routine, departure.procedure(), vec![(operand, span)], span, true)
            }
            None => Ok(value),
        }
    }
}
