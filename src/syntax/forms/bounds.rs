//! Burroughs' arrays, whose lower bounds are given again where they are specified. The machine would
//! number the elements anew from those, so the body starts with a test that they are the actual's own.
//!
//! ```text
//! PROCEDURE P(A); ARRAY A[1]; S     procedure P(A); array A; begin checkbound(A, 1, 1); S end
//! ```

use std::ops::Range;

use super::outline::declares;
use super::{Draft, Edits, Rewritten};
use crate::syntax::token::Kind;

pub fn rewrite(draft: &Draft<'_>, edits: &mut Edits<'_>) -> Rewritten {
    let outline = &draft.outline;
    let mut is_specified = vec![false; draft.tokens.len()];
    for declaration in outline.declarations.iter().filter(|it| it.is_specification) {
        is_specified[declaration.tokens.clone()].fill(true);
        let (mut names, mut at) = (Vec::new(), declaration.tokens.start);
        while at < declaration.tokens.end {
            names.extend(draft.name(at));
            if draft.kind(at) == Kind::LeftBracket {
                edits.remove(at..outline.after(at));
                let bounds = draft.items(at + 1..outline.after(at) - 1);
                check(draft, &std::mem::take(&mut names), &bounds, declaration.tokens.end, edits);
            }
            at = outline.after(at);
        }
    }
    let is_row =
        |&at: &usize| draft.kind(at) == Kind::Power && draft.kind(at + 1) == Kind::RightBracket;
    for star in (1..draft.tokens.len()).filter(is_row).filter(|&at| !is_specified[at]) {
        if draft.kind(star - 1) != Kind::LeftBracket {
            return draft.refuse(star, "a row of an array");
        }
        edits.remove(star - 1..star + 2);
    }
    Ok(())
}

/// `end` is that of the specification.
fn check(
    draft: &Draft<'_>,
    names: &[String],
    bounds: &[Range<usize>],
    mut end: usize,
    edits: &mut Edits<'_>,
) {
    while draft.kind(end) == Kind::Semicolon && declares(draft.kind(end + 1)) {
        end = draft.outline.statement_end(draft.tokens, end + 1);
    }
    if draft.kind(end) != Kind::Semicolon {
        return;
    }
    let body = end + 1..draft.outline.statement_end(draft.tokens, end + 1);
    let is_given = |(_, bound): &(usize, &Range<usize>)| draft.kind(bound.start) != Kind::Power;
    if body.is_empty() || !(1..).zip(bounds).any(|it| is_given(&it)) {
        return;
    }
    edits.wrap(body.clone(), "begin", "end");
    for name in names {
        for (dimension, bound) in (1..).zip(bounds).filter(is_given) {
            edits.insert(body.start, &format!("checkbound({name}, {dimension},"));
            edits.insert_copy(body.start, draft.text, bound.clone());
            edits.insert(body.start, ");");
        }
    }
}
