//! The libraries of other systems, and which of them a file was written for.
//!
//! The evidence is the names that a file uses and nothing declares, matched against the preludes
//! themselves, and then the file's representation. Its file name never counts.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::{COMMON, Prelude, prelude};
use crate::options::Standard;
use crate::sema::census::{Census, How, Use};
use crate::sema::{EACH_PREFIX, PRIVATE_PREFIX, in_small_letters, is_builtin};
use crate::source::FileId;
use crate::syntax::Representation;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Standard,
    Ifip,
    Racket,
    A60,
    X1,
    Jff,
    Ibm,
    Kdf9,
    Cdc,
}

/// Each name that some preludes offer, with the numbers of parameters that it takes.
struct Offer(HashMap<String, Vec<RangeInclusive<usize>>>);

static COMMON_OFFER: LazyLock<Offer> = LazyLock::new(|| Offer::of(&COMMON));
static OFFERS: LazyLock<[Offer; 9]> =
    LazyLock::new(|| Dialect::ALL.map(|(_, dialect)| Offer::of(&[dialect.prelude()])));

impl Dialect {
    /// With the names that `--dialect` takes. Of those that suit a file equally, the first is chosen.
    pub const ALL: [(&str, Dialect); 9] = [
        ("standard", Dialect::Standard),
        ("ifip", Dialect::Ifip),
        ("racket", Dialect::Racket),
        ("a60", Dialect::A60),
        ("x1", Dialect::X1),
        ("jff", Dialect::Jff),
        ("ibm", Dialect::Ibm),
        ("kdf9", Dialect::Kdf9),
        ("cdc", Dialect::Cdc),
    ];

    pub fn name(self) -> &'static str {
        Dialect::ALL[self as usize].0
    }

    /// What it adds to the common environment.
    pub fn prelude(self) -> Prelude {
        match self {
            Dialect::Standard => Prelude { name: "<standard>", text: "" },
            Dialect::Ifip => prelude!("dialects/", "ifip"),
            Dialect::Racket => prelude!("dialects/", "racket"),
            Dialect::A60 => prelude!("dialects/", "a60"),
            Dialect::X1 => prelude!("dialects/", "x1"),
            Dialect::Jff => prelude!("dialects/", "jff"),
            Dialect::Ibm => prelude!("dialects/", "ibm"),
            Dialect::Kdf9 => prelude!("dialects/", "kdf9"),
            Dialect::Cdc => prelude!("dialects/", "cdc"),
        }
    }

    /// The dialect that a standard prescribes.
    pub fn of_standard(standard: Standard) -> Option<Dialect> {
        match standard {
            Standard::Extended => None,
            Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => Some(Dialect::Standard),
            Standard::Revised | Standard::IfipSubset => Some(Dialect::Ifip),
        }
    }

    fn of_origin(origin: Representation) -> Option<Dialect> {
        match origin {
            Representation::Racket => Some(Dialect::Racket),
            Representation::French => Some(Dialect::Jff),
            Representation::Cdc => Some(Dialect::Cdc),
            Representation::Reference | Representation::Underscored => Some(Dialect::X1),
            Representation::Kidsgrove => Some(Dialect::Kdf9),
            _ => None,
        }
    }

    /// The dialect of a file with these `undeclared` names, if anything tells.
    pub fn detect(origin: Representation, undeclared: &[&Use<'_>]) -> Option<Dialect> {
        let native = Dialect::of_origin(origin);
        // A variable whose declaration was forgotten must not bring in a library.
        let is_evidence = |it: &&&Use<'_>| {
            let is_variable = matches!(it.how, How::Assigned) || !it.subscripts.is_empty();
            !is_variable
                && it.name.text.len() > 1
                && (!is_common(&it.name.text) || is_native_spelling(it))
        };
        let missing: Vec<_> = undeclared.iter().filter(is_evidence).collect();
        if missing.is_empty() {
            return native;
        }
        let merit = |dialect: Dialect| {
            let offer = &OFFERS[dialect as usize];
            let known = missing.iter().filter(|it| offer.counts(&it.name.text).is_some());
            let suited = known.clone().filter(|it| offer.suits(it)).count();
            (known.count(), suited, Some(dialect) == native)
        };
        // Of equals, `max_by_key` takes the last.
        let best = Dialect::ALL.into_iter().rev().map(|(_, it)| it).max_by_key(|&it| merit(it));
        best.filter(|&best| merit(best).0 > 0).or(native)
    }

    /// The dialects that declare `name` themselves.
    pub fn offering(name: &str) -> impl Iterator<Item = Dialect> {
        let all = Dialect::ALL.into_iter().map(|(_, dialect)| dialect);
        all.filter(move |&dialect| OFFERS[dialect as usize].counts(name).is_some())
    }
}

/// Whether a dialect's own name is meant, although the common environment has it in small letters.
fn is_native_spelling(mention: &Use<'_>) -> bool {
    match &*mention.name.text {
        "PI" => true,
        "SETRANDOM" => !matches!(mention.how, How::Called([_, _])),
        _ => false,
    }
}

/// Whether every dialect has `name`, unless a standard excludes it.
pub fn is_common(name: &str) -> bool {
    COMMON_OFFER.counts(name).is_some()
        || is_builtin(&in_small_letters(name).unwrap_or(name.into()))
}

impl Offer {
    fn of(preludes: &[Prelude]) -> Offer {
        let mut offer: HashMap<_, Vec<_>> = HashMap::new();
        for prelude in preludes {
            let unit = prelude.parse(FileId::default());
            let census = Census::of(&unit);
            let procedures: Vec<_> = census.procedures(|block| block == 0).collect();
            for procedure in
                procedures.iter().filter(|it| !it.name.text.starts_with(PRIVATE_PREFIX))
            {
                let (name, least) = (&procedure.name.text, procedure.formals.len());
                let takes_more = procedures
                    .iter()
                    .any(|it| it.name.text.strip_prefix(EACH_PREFIX) == Some(name));
                let most = if takes_more { usize::MAX } else { least };
                offer.entry(name.clone()).or_default().push(least..=most);
            }
        }
        Offer(offer)
    }

    fn counts(&self, name: &str) -> Option<&Vec<RangeInclusive<usize>>> {
        self.0.get(name).or_else(|| self.0.get(&in_small_letters(name)?))
    }

    fn suits(&self, mention: &Use<'_>) -> bool {
        let count = if let How::Called(actuals) = mention.how { actuals.len() } else { 0 };
        self.counts(&mention.name.text).is_some_and(|all| all.iter().any(|it| it.contains(&count)))
    }
}
