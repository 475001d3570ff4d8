//! Removes assignments to private variables that are not read afterwards.

use super::Pass;
use crate::analysis::liveness::{Live, Liveness};
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    backwards(pass, body, &mut |pass, stmt, _, live| match stmt.as_set() {
        Some((var, value)) if pass.is_private(var) && !live.contains(&var) => {
            Some(Vec::from_iter((!pass.program.is_pure(value)).then(|| Stmt::Eval(value.clone()))))
        }
        _ => None,
    });
}

/// What may take the place of a statement, given the variables that are live after it.
pub type Rewrite<'r> = dyn FnMut(&mut Pass<'_>, &Stmt, &Liveness, &Live) -> Option<Block> + 'r;

/// Offers each statement to `rewrite`, from the last to the first; and, where it declines, the
/// statements inside.
pub fn backwards(pass: &mut Pass<'_>, body: &mut Block, rewrite: &mut Rewrite<'_>) {
    let at_end = Live::from_iter(pass.program.procs[pass.proc].result);
    let liveness = Liveness::of(body, &at_end, &pass.facts.captures.labels);
    backwards_from(pass, body, &liveness, at_end, rewrite);
}

pub fn backwards_from(
    pass: &mut Pass<'_>,
    block: &mut Block,
    liveness: &Liveness,
    mut live: Live,
    rewrite: &mut Rewrite<'_>,
) {
    for mut stmt in std::mem::take(block).into_iter().rev() {
        let replacement = rewrite(pass, &stmt, liveness, &live).unwrap_or_else(|| {
            if stmt.blocks().next().is_some() {
                let inside = liveness.inside(&stmt, &live);
                stmt.blocks_mut().for_each(|inner| {
                    backwards_from(pass, inner, liveness, inside.clone(), rewrite)
                });
            }
            vec![stmt]
        });
        live = liveness.before(&replacement, live);
        block.extend(replacement.into_iter().rev());
    }
    block.reverse();
}
