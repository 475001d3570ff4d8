//! A spelling's tables, arranged for look-up. Detection tries every spelling on every file of a
//! library, so each is arranged only once.

use std::sync::LazyLock;

use crate::syntax::representation::{Representation, SYMBOLS, Spelling, UNRESERVED};
use crate::syntax::token::Kind;

pub struct Index {
    /// The symbols by their first byte, longest first.
    pub symbols: Vec<Vec<(&'static str, Kind)>>,
    /// The words by their first byte, as a small letter, and whether each is reserved.
    pub words: Vec<Vec<(&'static str, Kind, bool)>>,
}

static INDEXES: LazyLock<Vec<(&str, Index)>> = LazyLock::new(|| {
    Representation::ALL.iter().map(|it| (it.name(), Index::new(it.spelling()))).collect()
});

impl Index {
    pub fn of(spelling: &Spelling) -> &'static Index {
        let known = INDEXES.iter().find(|(name, _)| *name == spelling.name);
        &known.expect("every spelling is a representation's").1
    }

    fn new(spelling: &Spelling) -> Index {
        let mut symbols = vec![Vec::new(); 256];
        for &symbol in spelling.symbols.iter().chain(SYMBOLS).copied().flatten() {
            symbols[usize::from(symbol.0.as_bytes()[0])].push(symbol);
        }
        for row in &mut symbols {
            row.sort_by_key(|symbol| std::cmp::Reverse(symbol.0.len()));
        }
        let reserved = spelling.keywords.iter().copied().flatten().map(|word| (word, true));
        let mut words = vec![Vec::new(); 256];
        for (&(word, kind), reserved) in reserved.chain(UNRESERVED.iter().map(|word| (word, false)))
        {
            words[usize::from(word.as_bytes()[0].to_ascii_lowercase())]
                .push((word, kind, reserved));
        }
        Index { symbols, words }
    }
}
