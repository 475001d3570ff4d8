//! Names of which not every character counts.

use rustc_hash::FxHashMap;

use super::Draft;
use crate::syntax::token::{Token, Value};

/// Gives all spellings of one name the same: that of the `library`, or else its first, in capitals.
pub fn fold(draft: &Draft<'_>, significant: usize, library: &[&str]) -> Vec<Token> {
    let key = |name: &str| name.chars().take(significant).collect::<String>();
    let mut known: FxHashMap<_, _> = library.iter().map(|&it| (key(it), it.to_owned())).collect();
    let fold = |token: &Token| match token.name(draft.text).map(|name| name.to_uppercase()) {
        Some(name) => {
            let first = known.entry(key(&name)).or_insert(name);
            Token { value: Value::Spelt(first.as_str().into()), ..token.clone() }
        }
        None => token.clone(),
    };
    draft.tokens.iter().map(fold).collect()
}
