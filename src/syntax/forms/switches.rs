//! Switches that list labels in the body of a loop. The standard makes that body a block, so they are
//! out of sight; in the older systems they were not.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::outline::Declaration;
use super::{Draft, Edits, declarations};
use crate::syntax::token::Kind;

/// The places of each name.
fn places(draft: &Draft<'_>) -> FxHashMap<String, Vec<usize>> {
    let mut places: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for at in 0..draft.tokens.len() {
        draft.name(at).into_iter().for_each(|name| places.entry(name).or_default().push(at));
    }
    places
}

/// The name that `declaration` gives to a switch.
fn switch_name(draft: &Draft<'_>, declaration: &Declaration) -> Option<String> {
    let start = declaration.tokens.start;
    draft
        .name(start + 1)
        .filter(|_| draft.kind(start) == Kind::Switch && !declaration.is_specification)
}

pub fn remove_unused(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    let places = places(draft);
    let is_declared_at = |&at: &usize| at > 0 && draft.kind(at - 1) == Kind::Switch;
    let is_unused = |it: &Declaration| {
        switch_name(draft, it).is_some_and(|name| places[&name].iter().all(is_declared_at))
    };
    declarations::remove(draft, is_unused, edits);
}

pub fn move_into_loops(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    let places = places(draft);
    let mut moved = Vec::new();
    for declaration in &draft.outline.declarations {
        if let Some(body) = loop_of(draft, declaration, &places) {
            edits.wrap(body.clone(), "begin", "end");
            edits.insert_copy(body.start, draft.text, declaration.tokens.clone());
            edits.insert(body.start, ";");
            moved.push(declaration.tokens.start);
        }
    }
    declarations::remove(draft, |it| moved.contains(&it.tokens.start), edits);
}

/// The innermost body that holds every use of a switch and one of its labels, if there is such.
fn loop_of(
    draft: &Draft<'_>,
    declaration: &Declaration,
    places: &FxHashMap<String, Vec<usize>>,
) -> Option<Range<usize>> {
    let (name, begin) = (switch_name(draft, declaration)?, declaration.block?);
    let block = begin..draft.outline.after(begin);
    let within = |name: &String| -> Vec<usize> {
        let is_inside = |at: &usize| block.contains(at) && !declaration.tokens.contains(at);
        places[name].iter().copied().filter(is_inside).collect()
    };
    let mut labels = Vec::new();
    for at in declaration.tokens.clone().skip(3).filter(|&at| draft.kind(at) != Kind::Comma) {
        let mut defining = within(&draft.name(at)?);
        defining
            .retain(|&it| draft.outline.starts_statement[it] && draft.kind(it + 1) == Kind::Colon);
        // With two labels of one name, the move could change which is meant.
        if defining.len() > 1 {
            return None;
        }
        labels.extend(defining);
    }
    let uses = within(&name);
    let (&first, &last) = uses.first().zip(uses.last())?;
    let starts = (begin + 1..=first).rev().filter(|&at| draft.kind(at - 1) == Kind::Do);
    let mut bodies = starts.map(|start| start..draft.outline.statement_end(draft.tokens, start));
    bodies.find(|body| body.contains(&last) && labels.iter().any(|label| body.contains(label)))
}
