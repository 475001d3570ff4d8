//! The functions of the environment that are operations of the IR. Each depends on its operands
//! alone, and works on vectors too.

use super::Type;

const ONE_REAL: &[Type] = &[Type::Real];
const TWO_REALS: &[Type] = &[Type::Real; 2];
const THREE_REALS: &[Type] = &[Type::Real; 3];
const TWO_INTEGERS: &[Type] = &[Type::Integer; 2];

/// Whether an intrinsic has operands for which it is a fault.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Domain {
    Total,
    Partial,
}

pub struct Description {
    /// What programs call it.
    pub name: &'static str,
    pub parameters: &'static [Type],
    pub result: Type,
    pub domain: Domain,
    /// Roughly the cycles that it takes on scalars, or none if it is integer arithmetic.
    pub work: usize,
}

macro_rules! intrinsics {
    ($($variant:ident $name:literal $parameters:ident -> $result:ident, $domain:ident, $work:literal;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Intrinsic {
            $($variant,)+
        }

        impl Intrinsic {
            pub const ALL: &[Intrinsic] = &[$(Intrinsic::$variant,)+];

            pub fn description(self) -> Description {
                match self {
                    $(Intrinsic::$variant => Description {
                        name: $name,
                        parameters: $parameters,
                        result: Type::$result,
                        domain: Domain::$domain,
                        work: $work,
                    },)+
                }
            }
        }
    };
}

intrinsics! {
    Sin "sin" ONE_REAL -> Real, Total, 40;
    Cos "cos" ONE_REAL -> Real, Total, 40;
    Arctan "arctan" ONE_REAL -> Real, Total, 40;
    Ln "ln" ONE_REAL -> Real, Partial, 40;
    Exp "exp" ONE_REAL -> Real, Partial, 40;
    Tan "tan" ONE_REAL -> Real, Total, 40;
    Arcsin "arcsin" ONE_REAL -> Real, Partial, 40;
    Arccos "arccos" ONE_REAL -> Real, Partial, 40;
    Arctan2 "arctan2" TWO_REALS -> Real, Total, 40;
    Sinh "sinh" ONE_REAL -> Real, Partial, 40;
    Cosh "cosh" ONE_REAL -> Real, Partial, 40;
    Tanh "tanh" ONE_REAL -> Real, Total, 40;
    Arsinh "arsinh" ONE_REAL -> Real, Total, 40;
    Arcosh "arcosh" ONE_REAL -> Real, Partial, 40;
    Artanh "artanh" ONE_REAL -> Real, Partial, 40;
    Log10 "log10" ONE_REAL -> Real, Partial, 40;
    Log2 "log2" ONE_REAL -> Real, Partial, 40;
    Expm1 "expm1" ONE_REAL -> Real, Partial, 40;
    Log1p "log1p" ONE_REAL -> Real, Partial, 40;
    Cbrt "cbrt" ONE_REAL -> Real, Total, 40;
    Hypot "hypot" TWO_REALS -> Real, Total, 24;
    Erf "erf" ONE_REAL -> Real, Total, 40;
    Erfc "erfc" ONE_REAL -> Real, Total, 100;
    Gamma "gamma" ONE_REAL -> Real, Partial, 100;
    Lngamma "lngamma" ONE_REAL -> Real, Partial, 100;
    UniformAt "uniformat" TWO_INTEGERS -> Real, Total, 40;
    NormalAt "normalat" TWO_INTEGERS -> Real, Total, 100;
    Fma "fma" THREE_REALS -> Real, Total, 1;
    IsNan "isnan" ONE_REAL -> Boolean, Total, 1;
    IsFinite "isfinite" ONE_REAL -> Boolean, Total, 1;
    IntegerMod "mod" TWO_INTEGERS -> Integer, Partial, 0;
    RealMod "mod" TWO_REALS -> Real, Partial, 16;
    BitAnd "bitand" TWO_INTEGERS -> Integer, Total, 0;
    BitOr "bitor" TWO_INTEGERS -> Integer, Total, 0;
    BitXor "bitxor" TWO_INTEGERS -> Integer, Total, 0;
    ShiftLeft "shiftleft" TWO_INTEGERS -> Integer, Total, 0;
    ShiftRight "shiftright" TWO_INTEGERS -> Integer, Total, 0;
}

impl Intrinsic {
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// Whether the Report has it (3.2.4).
    pub fn is_standard(self) -> bool {
        use Intrinsic::*;
        matches!(self, Sin | Cos | Arctan | Ln | Exp)
    }

    /// Whether it takes longer than a branch around it.
    pub fn is_slow(self) -> bool {
        self.description().work > 1 || self == Intrinsic::IntegerMod
    }
}
