//! Removes assignments to private variables that are not read afterwards.

use super::Pass;
use crate::analysis::liveness::{Live, Liveness};
use crate::ir::*;

pub fn run(pass: &mut Pass<'_>, body: &mut Block) {
    backwards(pass, body, &mut |pass, stmt, _, live| match stmt.as_set() {
        Some((var, value)) if pass.is_private(var) && !live.contains(&var) => {
            if stmt.site().is_some() {
                pass.program.origins.make_stale(Quantity::Scalar(var));
            }
            Some(Vec::from_iter(
                (!pass.program.is_pure(value))
                    .then(|| Stmt::Eval(value.clone().marked(stmt.site().into()))),
            ))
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

/// Gives what is live before `block`.
fn backwards_from(
    pass: &mut Pass<'_>,
    block: &mut Block,
    liveness: &Liveness,
    mut live: Live,
    rewrite: &mut Rewrite<'_>,
) -> Live {
    for mut stmt in std::mem::take(block).into_iter().rev() {
        if let Some(replacement) = rewrite(pass, &stmt, liveness, &live) {
            live = liveness.before(&replacement, live);
            block.extend(replacement.into_iter().rev());
            continue;
        }
        // A chain of `else if` can be long, so it is not walked again from each of its links.
        if let Stmt::If(condition, then, otherwise) = &mut stmt {
            let [then, otherwise] = [then, otherwise]
                .map(|branch| backwards_from(pass, branch, liveness, live.clone(), rewrite));
            live = liveness.before_choice(condition, then, otherwise);
        } else {
            if stmt.blocks().next().is_some() {
                let inside = liveness.inside(&stmt, &live);
                for inner in stmt.blocks_mut() {
                    backwards_from(pass, inner, liveness, inside.clone(), rewrite);
                }
            }
            live = liveness.before(std::slice::from_ref(&stmt), live);
        }
        block.push(stmt);
    }
    block.reverse();
    live
}
