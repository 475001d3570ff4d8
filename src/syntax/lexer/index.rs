//! A spelling's tables, arranged for look-up. Detection tries every spelling on every file of a
//! library, so each is arranged only once.

use std::sync::LazyLock;

use crate::syntax::Representation;
use crate::syntax::spelling::common::{QUOTES, SYMBOLS, TENS, UNRESERVED};
use crate::syntax::spelling::{Marking, Quotes, Spelling};
use crate::syntax::token::Kind;

pub struct Index {
    /// The symbols by their first byte, longest first.
    pub symbols: Vec<Vec<(&'static str, Kind)>>,
    /// The words by their first byte, as a small letter, and whether each is reserved.
    pub words: Vec<Vec<(&'static str, Kind, bool)>>,
    /// The spelling's own, and then those that it leaves free.
    pub quotes: Vec<&'static Quotes>,
    /// The marks that always mean ten.
    pub tens: Vec<&'static str>,
}

static INDEXES: LazyLock<Vec<(&str, Index)>> = LazyLock::new(|| {
    Representation::ALL.iter().map(|it| (it.name(), Index::new(it.spelling()))).collect()
});

impl Index {
    pub fn of(spelling: &Spelling) -> &'static Index {
        let known = INDEXES.iter().find(|(name, _)| *name == spelling.name);
        &known.expect("every spelling is a representation's").1
    }

    fn new(spelling: &'static Spelling) -> Index {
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
        let is_free = |quotes: &&Quotes| {
            let open = quotes.open[0];
            let marks_keywords = [Some(spelling.marking), spelling.second_marking]
                .contains(&open.chars().next().map(|c| Marking::Quoted(spelling.plain(c))));
            let is_taken = spelling.quotes.iter().any(|own| {
                own.open.iter().any(|it| open.starts_with(it)) || own.close.contains(&open)
            });
            !marks_keywords && !is_taken && spelling.meaning(open).is_none()
        };
        let quotes = spelling.quotes.iter().chain(QUOTES.iter().filter(is_free)).collect();
        let tens = TENS.iter().copied().filter(|ten| spelling.meaning(ten).is_none()).collect();
        Index { symbols, words, quotes, tens }
    }
}
