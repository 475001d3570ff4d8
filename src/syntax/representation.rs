//! The hardware representations, by name.

use super::spelling::{Spelling, common};
use super::systems::tables;

macro_rules! representations {
    ($($(#[$attribute:meta])* $name:ident => $spelling:path,)*) => {
        /// A way of writing ALGOL in a file. `docs/representations.md` describes each.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Representation {
            $($(#[$attribute])* $name,)*
        }

        impl Representation {
            /// In the order in which detection tries them.
            pub const ALL: &[Representation] = &[$(Self::$name),*];

            pub(super) fn spelling(self) -> &'static Spelling {
                match self {
                    $(Self::$name => &$spelling,)*
                }
            }
        }
    };
}

representations! {
    /// `begin`: MARST, jff-algol and NASE A60.
    #[default]
    Everyday => common::EVERYDAY,
    /// `BEGIN`, or any other mixture of cases.
    Capitals => common::CAPITALS,
    /// `DEBUT`.
    French => common::FRENCH,
    /// `begin`, under a `#lang algol60` line.
    Racket => common::RACKET,
    /// `'begin'`: NASE A60, jff-algol, IBM and ALCOR.
    Quoted => common::QUOTED,
    /// `'BEGIN'`, with `.,` for the semicolon.
    Din => common::DIN,
    /// `"BEGIN"`.
    Cdc => common::CDC,
    /// `b̲e̲g̲i̲n̲`: the reference language and the Electrologica X1.
    Reference => common::REFERENCE,
    /// `_b_e_g_i_n`: the X1 and KDF9 Whetstone.
    Underscored => common::UNDERSCORED,
    /// `!begin`: KDF9 Kidsgrove.
    Kidsgrove => common::KIDSGROVE,
    /// `_begin`: ALGOL-GDR.
    Gdr => common::GDR,
    /// `%begin`.
    Percent => common::PERCENT,
    Dec10 => tables::DEC10,
    Elliott903 => tables::ELLIOTT903,
    Elliott803 => tables::ELLIOTT803,
    Elliott803Quoted => tables::ELLIOTT803_QUOTED,
    Elliott803Underlined => tables::ELLIOTT803_UNDERLINED,
    Edinburgh => tables::EDINBURGH,
    Icl1900 => tables::ICL1900,
    Besm6 => tables::BESM6,
    Gier => tables::GIER,
    Rha => tables::RHA,
    RhaQuoted => tables::RHA_QUOTED,
    Burroughs => tables::BURROUGHS,
    Jff => tables::JFF,
    Ibm => tables::IBM,
    A60 => tables::A60,
}

impl Representation {
    /// Those that the first keyword tells apart. The rest are known by their clues.
    pub(super) const BY_KEYWORD: &[Representation] = Self::ALL.split_at(Self::Dec10 as usize).0;

    /// The system that it is peculiar to, as messages call that.
    pub fn system(self) -> Option<&'static str> {
        self.spelling().system.map(|system| system.name)
    }

    /// The name that `--repr` takes.
    pub fn name(self) -> &'static str {
        self.spelling().name
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|known| known.name() == name)
    }
}
