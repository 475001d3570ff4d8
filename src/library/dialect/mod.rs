//! The libraries of other systems.

mod detect;
mod habits;
mod offer;

pub use detect::Choice;
pub use offer::is_common;

use super::Prelude;
use crate::options::Standard;
use crate::syntax::Representation;
use offer::Offer;

macro_rules! dialects {
    ($($dialect:ident = $name:literal, $files:tt, $origins:pat,)*) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Dialect {
            #[default]
            Standard,
            $($dialect,)*
        }

        impl Dialect {
            /// With the names that `--dialect` takes. Of those that suit a file equally, the first
            /// is chosen.
            pub const ALL: [(&str, Dialect); 1 + [$($name),*].len()] =
                [("standard", Dialect::Standard), $(($name, Dialect::$dialect)),*];

            /// What it adds to the common environment.
            pub fn prelude(self) -> Prelude {
                match self {
                    Dialect::Standard => Prelude { name: "<standard>", text: "" },
                    $(Dialect::$dialect => joined!($name, $files),)*
                }
            }

            fn of_origin(origin: Representation) -> Option<Dialect> {
                use Representation::*;
                match Some(origin) {
                    $($origins => Some(Dialect::$dialect),)*
                    _ => None,
                }
            }
        }
    };
}

macro_rules! joined {
    ($name:literal, [$($shared:literal),*]) => {
        Prelude {
            name: concat!("<", $name, ">"),
            text: concat!(
                $(include_str!(concat!("../dialects/shared/", $shared, ".alg")),)*
                include_str!(concat!("../dialects/", $name, ".alg")),
            ),
        }
    };
}

// Each with the shared files that go before its prelude, and the representations that suggest it.
dialects! {
    Ifip = "ifip", [], None,
    Racket = "racket", [], Some(Racket),
    A60 = "a60", [], Some(A60),
    X1 = "x1", ["layouts"], Some(Reference | Underscored),
    Jff = "jff", [], Some(French | Jff),
    Ibm = "ibm", [], Some(Ibm),
    Kdf9 = "kdf9", ["layouts"], Some(Kidsgrove),
    Cdc = "cdc", [], Some(Cdc),
    Edinburgh = "edinburgh", ["layouts"], Some(Edinburgh | Icl1900),
    Dec10 = "dec10", ["layouts"], Some(Dec10),
    Elliott = "elliott", ["layouts"], Some(Elliott903 | Elliott803 | Elliott803Quoted | Elliott803Underlined),
    Besm6 = "besm6", ["layouts", "records"], Some(Besm6),
    Burroughs = "burroughs", ["layouts", "records"], Some(Burroughs),
    Gier = "gier", ["layouts"], Some(Gier),
    Rha = "rha", ["layouts"], Some(Rha | RhaQuoted),
}

/// What a system's library has and its prelude has not: the system, its names, and the feature.
#[rustfmt::skip]
const LACKING: &[(Dialect, &str, &[&str], &str)] = &[
    (Dialect::Elliott, "Elliott", &["SETORIGIN", "MOVEPEN", "DRAWLINE", "WAY", "CENCHARACTER"], "output to the plotter"),
    (Dialect::Kdf9, "KDF9", &["find", "interchange", "rewind", "skip", "readbinary", "writebinary"], "a file on magnetic tape"),
    (Dialect::Dec10, "DEC-10", &["input", "output", "openfile", "closefile", "release"], "a file or device of its own"),
    (Dialect::Rha, "RHA", &["input", "output", "findinput", "findoutput", "close"], "a file on disk"),
    (Dialect::Gier, "GIER", &["gier", "pack", "split"], "machine code"),
    (Dialect::Gier, "GIER", &["reserve", "where", "put", "get", "todrum", "fromdrum"], "data on the backing store"),
];

impl Dialect {
    pub fn name(self) -> &'static str {
        Dialect::ALL[self as usize].0
    }

    /// The dialect that a standard prescribes.
    pub fn of_standard(standard: Standard) -> Option<Dialect> {
        match standard {
            Standard::Extended => None,
            Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => Some(Dialect::Standard),
            Standard::Revised | Standard::IfipSubset => Some(Dialect::Ifip),
        }
    }

    fn all() -> impl DoubleEndedIterator<Item = Dialect> {
        Dialect::ALL.into_iter().map(|(_, dialect)| dialect)
    }

    /// The dialects that declare `name` themselves.
    pub fn offering(name: &str) -> impl Iterator<Item = Dialect> {
        Dialect::all().filter(move |&dialect| Offer::by(dialect).has(name))
    }

    /// The system and its feature, if `name` belongs to one that cannot be run.
    pub fn lacks(self, name: &str) -> Option<(&'static str, &'static str)> {
        let has = |names: &[&str]| names.iter().any(|it| it.eq_ignore_ascii_case(name));
        let found = LACKING.iter().find(|(dialect, _, names, _)| *dialect == self && has(names));
        found.map(|&(_, system, _, feature)| (system, feature))
    }
}
