//! Subscript checks that a program without checks has for a while.
//!
//! Rounds of a nest may run ahead of a jump out of it only if their elements exist. With checks, an
//! element that has lost its own is proven to. So such nests get checks, until they are rearranged.

use super::Pass;
use crate::ir::*;
use crate::source::Span;

pub fn add(pass: &mut Pass<'_>, block: &mut Block) {
    for stmt in block {
        if stmt.as_counted().is_some_and(|counted| is_nest_with_exit(&counted.body)) {
            let site = Site { span: Span::default(), name: String::new() };
            SetChecks(Some(pass.program.sites.push(site))).stmt(stmt);
        } else {
            stmt.blocks_mut().for_each(|inner| add(pass, inner));
        }
    }
}

pub fn remove(_: &mut Pass<'_>, block: &mut Block) {
    SetChecks(None).block(block);
}

fn is_nest_with_exit(body: &[Stmt]) -> bool {
    let inside = defined_labels(body);
    let leaves = |stmt: &Stmt| {
        matches!(stmt, Stmt::Goto(_)) && stmt.goto_label().is_none_or(|to| !inside.contains(&to))
    };
    any_stmt(body, Stmt::is_loop) && any_stmt(body, leaves)
}

struct SetChecks(Check);

impl VisitMut for SetChecks {
    fn place(&mut self, place: &mut Place, access: Access) {
        self.walk_place(place, access);
        if let Place::Element(element) = place {
            element.check = self.0;
        }
    }
}
