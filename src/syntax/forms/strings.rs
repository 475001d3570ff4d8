//! String variables. Each becomes an integer, by which the runtime knows its text.
//!
//! ```text
//! t := s[2:3] + ''a''     t := joined(slice(s, 2, 3), text("a"))
//! print(t, i)             printtext(t); print(i)
//! ```

use std::ops::Range;

use super::outline::Role;
use super::{Draft, Edits, Rewritten};
use crate::syntax::token::Kind;

/// The place of the first declaration of a string variable.
fn first_variable(draft: &Draft<'_>) -> Option<usize> {
    let declarations = draft.outline.declarations.iter().filter(|it| !it.is_specification);
    declarations.flat_map(|it| it.tokens.clone().take(2)).find(|&at| draft.kind(at) == Kind::String)
}

pub fn refuse(draft: &Draft<'_>) -> Rewritten {
    first_variable(draft).map_or(Ok(()), |at| draft.refuse(at, "a string variable"))
}

pub fn rewrite(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    if first_variable(draft).is_none() {
        return;
    }
    let mut is_declared = vec![false; draft.tokens.len()];
    for declaration in &draft.outline.declarations {
        is_declared[declaration.tokens.clone()].fill(true);
    }
    let is_library = |at: usize, name| draft.is(at, name) && draft.role(at).is_none();
    for at in draft.statements().filter(|&at| is_library(at, "PRINT")) {
        print(draft, at, edits);
    }
    let is_format = |at: usize| at >= 2 && draft.name(at - 2).as_deref() == Some("useformat");
    // The operands that an earlier one has been joined to.
    let mut is_joined = vec![false; draft.tokens.len()];
    for at in 0..draft.tokens.len() {
        if draft.kind(at) == Kind::String {
            edits.replace(at, "integer");
        } else if is_library(at, "LENGTH") {
            edits.replace(at, "textlength");
        } else if is_string(draft, at) && !is_declared[at] && !is_joined[at] && !is_format(at) {
            concatenation(draft, at, &mut is_joined, edits);
        }
    }
}

fn is_string(draft: &Draft<'_>, at: usize) -> bool {
    draft.kind(at) == Kind::Text
        || matches!(draft.role(at), Some(Role::Typed(Kind::String) | Role::Array(Kind::String)))
}

/// Prints each actual by itself, since a string can no longer be told from an integer.
fn print(draft: &Draft<'_>, head: usize, edits: &mut Edits<'_>) {
    let end = draft.outline.after(head + 1);
    if draft.kind(head + 1) != Kind::LeftParen || draft.kind(end - 1) != Kind::RightParen {
        return;
    }
    edits.remove(head..head + 2);
    edits.insert(head, "begin");
    edits.close(end, "end");
    for item in draft.items(head + 2..end - 1) {
        let then = item.clone().find(|&at| draft.kind(at) == Kind::Then);
        let first =
            then.filter(|_| draft.kind(item.start) == Kind::If).map_or(item.start, |it| it + 1);
        let compares =
            item.clone().any(|at| matches!(draft.kind(at), Kind::Equal | Kind::NotEqual));
        let is_text = is_string(draft, first) && (first > item.start || !compares);
        edits.insert(item.start, if is_text { "printtext(" } else { "PRINT(" });
        if item.end + 1 < end {
            edits.replace(item.end, ");");
        }
    }
}

fn concatenation(draft: &Draft<'_>, start: usize, is_joined: &mut [bool], edits: &mut Edits<'_>) {
    let mut operands = vec![operand(draft, start)];
    while let Some(end) = operands.last().map(|(all, _)| all.end)
        && draft.kind(end) == Kind::Plus
        && is_string(draft, end + 1)
    {
        is_joined[end + 1] = true;
        operands.push(operand(draft, end + 1));
    }
    edits.insert(start, &"joined(".repeat(operands.len() - 1));
    for (all, slice) in operands {
        if all.start > start {
            edits.replace(all.start - 1, ",");
            edits.close(all.end, ")");
        }
        if draft.kind(all.start) == Kind::Text {
            edits.wrap(all, "text(", ")");
        } else if let Some(open) = slice {
            let mut places =
                std::iter::successors(Some(open + 1), |&at| Some(draft.outline.after(at)));
            let colon = places.find(|&at| at >= all.end || draft.kind(at) == Kind::Colon);
            let colon = colon.filter(|&at| at < all.end);
            edits.insert(all.start, if colon.is_some() { "slice(" } else { "character(" });
            colon.into_iter().chain([open]).for_each(|at| edits.replace(at, ","));
            edits.replace(all.end - 1, ")");
        }
    }
}

/// The tokens of the operand at `start`, and the place of the `[` of its slice.
fn operand(draft: &Draft<'_>, start: usize) -> (Range<usize>, Option<usize>) {
    let mut end = start + 1;
    if draft.kind(end) == Kind::LeftParen
        || draft.role(start) == Some(Role::Array(Kind::String))
            && draft.kind(end) == Kind::LeftBracket
    {
        end = draft.outline.after(end);
    }
    let slice = (draft.kind(end) == Kind::LeftBracket).then_some(end);
    (start..slice.map_or(end, |open| draft.outline.after(open)), slice)
}
