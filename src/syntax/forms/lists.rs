//! Elliott's `PRINT` and `READ` statements.
//!
//! ```text
//! PRINT x, DIGITS(2), p    begin newlist; printitem(x); listdigits(2); p end
//! READ a[i], p             begin a[i] := readnumber; p end
//! ```

use super::outline::Role;
use super::{Draft, Edits};
use crate::syntax::token::Kind;

/// The library's procedures that may stand in a list.
pub struct ListWords {
    /// Those whose effect ends with the list.
    pub settings: &'static [&'static str],
    pub procedures: &'static [&'static str],
}

pub fn rewrite(draft: &Draft<'_>, words: &ListWords, edits: &mut Edits<'_>) {
    for head in draft.statements() {
        let is_keyword = draft.kind(head) == Kind::Special
            || draft.kind(head + 1) == Kind::LeftParen && draft.role(head).is_none();
        let prints = draft.is(head, "PRINT");
        if !is_keyword || !(prints || draft.is(head, "READ")) {
            continue;
        }
        let end = draft.outline.statement_end(draft.tokens, head);
        let bracketed = draft.kind(head + 1) == Kind::LeftParen
            && draft.kind(end - 1) == Kind::RightParen
            && draft.outline.after(head + 1) == end;
        let list = if bracketed { head + 2..end - 1 } else { head + 1..end };
        edits.replace(head, if prints { "begin newlist;" } else { "begin" });
        edits.remove(head..list.start);
        edits.remove(list.end..end);
        edits.close(end, "end");
        for item in draft.items(list.clone()) {
            let (name, role) = (draft.name(item.start).unwrap_or_default(), draft.role(item.start));
            let is_among = |words: &[&str]| role.is_none() && words.contains(&name.as_str());
            if is_among(words.settings) {
                edits.replace(item.start, &format!("list{}", name.to_lowercase()));
            } else if is_among(words.procedures) || role == Some(Role::ProperProcedure) {
                // It is a statement as it stands.
            } else if prints {
                edits.wrap(item.clone(), "printitem(", ")");
            } else {
                edits.close(item.end, ":= readnumber");
            }
            if item.end < list.end {
                edits.replace(item.end, ";");
            }
        }
    }
}
