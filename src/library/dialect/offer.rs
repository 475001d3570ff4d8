//! The names that preludes declare, read from the preludes themselves.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::{LazyLock, OnceLock};

use super::Dialect;
use crate::library::{COMMON, Prelude};
use crate::sema::census::{Census, How, Use};
use crate::sema::{EACH_PREFIX, PRIVATE_PREFIX, in_small_letters, is_builtin};
use crate::source::FileId;

/// Each name that some preludes offer, with the numbers of parameters that it takes.
pub struct Offer(HashMap<String, Vec<RangeInclusive<usize>>>);

static COMMON_OFFER: LazyLock<Offer> = LazyLock::new(|| Offer::of(&COMMON));
static OFFERS: [OnceLock<Offer>; Dialect::ALL.len()] = [const { OnceLock::new() }; _];

/// Whether every dialect has `name`, unless a standard excludes it.
pub fn is_common(name: &str) -> bool {
    COMMON_OFFER.counts(name).is_some()
        || is_builtin(&in_small_letters(name).unwrap_or(name.into()))
}

impl Offer {
    pub fn by(dialect: Dialect) -> &'static Offer {
        OFFERS[dialect as usize].get_or_init(|| Offer::of(&[dialect.prelude()]))
    }

    pub fn has(&self, name: &str) -> bool {
        self.counts(name).is_some()
    }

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

    pub fn suits(&self, mention: &Use<'_>) -> bool {
        let count = match mention.how {
            How::Called(actuals) => actuals.len(),
            // It may be called with any number.
            How::Passed => return self.has(&mention.name.text),
            How::Read | How::Assigned => 0,
        };
        self.counts(&mention.name.text).is_some_and(|all| all.iter().any(|it| it.contains(&count)))
    }
}
