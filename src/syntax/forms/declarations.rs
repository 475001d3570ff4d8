//! Declarations that plain ALGOL does without, or has in another place.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::outline::{Declaration, declares};
use super::{Draft, Edits, Rewritten};
use crate::syntax::token::Kind;

pub fn ignore(draft: &Draft<'_>, word: &str, edits: &mut Edits<'_>) {
    for at in 0..draft.tokens.len() {
        if declares(draft.kind(at + 1)) && draft.is(at, word) {
            edits.remove(at..at + 1);
        }
    }
}

pub fn headings(draft: &Draft<'_>, word: &str, edits: &mut Edits<'_>) {
    let (outline, tokens) = (&draft.outline, draft.tokens);
    for at in draft.statements().filter(|&at| draft.is(at, word)) {
        if declares(draft.kind(at + 1)) {
            edits.remove(at..outline.statement_end(tokens, at) + 1);
        }
    }
    for declaration in outline.declarations.iter().filter(|it| !it.is_specification) {
        if tokens[declaration.tokens.clone()].iter().any(|it| it.kind == Kind::Procedure) {
            let whole = outline.procedure_extent(tokens, declaration.tokens.start);
            if draft.is(whole.end - 1, word)
                && draft.role(whole.end - 1).is_none()
                && outline.starts_statement[whole.end - 1]
            {
                edits.remove(whole.start..whole.end + 1);
            }
        }
    }
}

pub fn labels(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    remove(draft, |it| draft.kind(it.tokens.start) == Kind::Label, edits);
}

/// A block that loses all its declarations gets an idle one, so that its labels stay its own.
pub fn remove(draft: &Draft<'_>, is_idle: impl Fn(&Declaration) -> bool, edits: &mut Edits<'_>) {
    let mut keeps_some: BTreeMap<usize, (bool, usize)> = BTreeMap::new();
    for declaration in draft.outline.declarations.iter().filter(|it| !it.is_specification) {
        let (idle, end) = (is_idle(declaration), declaration.tokens.end);
        if idle {
            let after = end + usize::from(draft.kind(end) == Kind::Semicolon);
            edits.remove(declaration.tokens.start..after);
        }
        if let Some(begin) = declaration.block {
            keeps_some.entry(begin).or_insert((false, declaration.tokens.start)).0 |= !idle;
        }
    }
    for (_, first) in keeps_some.into_values().filter(|(keeps, _)| !keeps) {
        edits.insert(first, "procedure block; ; block;");
    }
}

pub fn late(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    let (outline, tokens) = (&draft.outline, draft.tokens);
    // For each block, where the next declaration is due if no statement comes first.
    let mut due: FxHashMap<usize, usize> = FxHashMap::default();
    for declaration in outline.declarations.iter().filter(|it| !it.is_specification) {
        let (Some(begin), start) = (declaration.block, declaration.tokens.start) else { continue };
        let is_procedure =
            tokens[declaration.tokens.clone()].iter().any(|it| it.kind == Kind::Procedure);
        let end = if is_procedure {
            outline.procedure_extent(tokens, start).end
        } else {
            declaration.tokens.end
        };
        let between = due.insert(begin, end + 1).unwrap_or(begin + 1).min(start)..start;
        if tokens[between.clone()].iter().all(|it| it.kind == Kind::Semicolon) {
            edits.remove(between);
        } else {
            edits.wrap(start..outline.after(begin) - 1, "begin", "end");
        }
    }
}

/// Those in ALGOL may come from another file.
pub fn outside(draft: &Draft<'_>, known: &[&str], edits: &mut Edits<'_>) -> Rewritten {
    for at in 0..draft.tokens.len() {
        if matches!(draft.kind(at), Kind::Code | Kind::Algol) && draft.kind(at + 1) == Kind::Colon {
            let end = draft.outline.statement_end(draft.tokens, at);
            let is_missing =
                |&it: &usize| draft.name(it).is_some_and(|name| !known.contains(&&*name));
            if let Some(name) = (at..end).find(is_missing).filter(|_| draft.kind(at) == Kind::Code)
            {
                return draft.refuse(name, "a procedure in machine code or Fortran");
            }
            edits.remove(at..end + 1);
        }
    }
    Ok(())
}
