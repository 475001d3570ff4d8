//! Loops, conditionals and assignments that are freer than the standard's.

use super::outline::Role;
use super::{Draft, Edits};
use crate::syntax::token::{Kind, Token};

/// The places of each `until` of a for clause that has no `step` before it.
pub fn untils_without_step(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut needs_step = None;
    (0..tokens.len()).filter(move |&at| {
        let lacks = tokens[at].kind == Kind::Until && needs_step == Some(true);
        needs_step = match tokens[at].kind {
            Kind::For => Some(true),
            Kind::Step | Kind::Until => needs_step.map(|_| tokens[at].kind == Kind::Until),
            Kind::Do | Kind::Semicolon => None,
            _ => needs_step,
        };
        lacks
    })
}

pub fn step_of_one(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    untils_without_step(draft.tokens).for_each(|until| edits.insert(until, "step 1"));
}

/// An `else` belongs to the nearest `if` that has none.
pub fn nested_conditionals(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    for start in (1..draft.tokens.len()).filter(|&at| draft.kind(at - 1) == Kind::Then) {
        let mut at = start;
        while draft.kind(at + 1) == Kind::Colon {
            at += 2;
        }
        if !matches!(draft.kind(at), Kind::If | Kind::For | Kind::While) {
            continue;
        }
        if !draft.outline.starts_statement[start] {
            edits.wrap(start..expression_end(draft, start), "(", ")");
            continue;
        }
        let end = draft.outline.statement_end(draft.tokens, start);
        if draft.kind(at) == Kind::If || draft.kind(end) == Kind::Else {
            edits.wrap(start..end, "begin", "end");
        }
    }
}

pub fn inner_assignments(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    // The places where a left part may stand in plain ALGOL.
    let mut is_plain = draft.outline.starts_statement.clone();
    for at in 0..draft.tokens.len() - 1 {
        is_plain[at + 1] |= matches!(draft.kind(at), Kind::For | Kind::Switch);
        let subscripted = draft.kind(at + 1) == Kind::LeftBracket;
        let sign = if subscripted { draft.outline.after(at + 1) } else { at + 1 };
        if draft.kind(at) != Kind::Name || draft.kind(sign) != Kind::Becomes {
            continue;
        }
        if is_plain[at] {
            is_plain[sign + 1] = at == 0 || draft.kind(at - 1) != Kind::For;
            continue;
        }
        let is_boolean = matches!(
            draft.role(at),
            Some(Role::Typed(Kind::BooleanType) | Role::Array(Kind::BooleanType))
        );
        let end =
            if is_boolean { expression_end(draft, sign + 1) } else { number_end(draft, sign + 1) };
        let call = match draft.role(at) {
            Some(Role::Typed(Kind::IntegerType) | Role::Array(Kind::IntegerType)) => {
                "assigninteger("
            }
            _ if is_boolean => "assignBoolean(",
            _ => "assignreal(",
        };
        edits.wrap(at..end, call, ")");
        edits.replace(sign, ",");
    }
}

fn ends_expression(kind: Kind) -> bool {
    use Kind::*;
    matches!(
        kind,
        Comma | Colon | Delimiter | RightParen | RightBracket | Then | Step | Until | While | Do
    )
}

fn expression_end(draft: &Draft<'_>, start: usize) -> usize {
    draft.outline.phrase_end(draft.tokens, start, ends_expression)
}

/// An arithmetic expression also ends at a relation or a logical operator.
fn number_end(draft: &Draft<'_>, start: usize) -> usize {
    draft.outline.phrase_end(draft.tokens, start, |kind| {
        let is_logical = matches!(kind, Kind::And | Kind::Or | Kind::Implies | Kind::Equivalent);
        ends_expression(kind) || kind.is_relation() || is_logical
    })
}

pub fn round_subscripts(draft: &Draft<'_>, edits: &mut Edits<'_>) {
    for open in (1..draft.tokens.len()).filter(|&at| draft.kind(at) == Kind::LeftParen) {
        let close = draft.outline.after(open) - 1;
        if matches!(draft.role(open - 1), Some(Role::Array(_)))
            && draft.kind(close) == Kind::RightParen
        {
            edits.replace(open, "[");
            edits.replace(close, "]");
        }
    }
}
