//! Gives the ways of keeping a greatest or least value one form: `if x > m then m := x`.

use crate::analysis::liveness::Live;
use crate::ir::*;

/// `m := if c then x else m` as a conditional statement, if `c` asks about `m`.
fn conditional(record: VarId, value: &Expr) -> Option<Stmt> {
    let ExprKind::If(operands) = &value.kind else { return None };
    let (condition, new) = match &**operands {
        [condition, new, old] if old.as_var() == Some(record) => (condition.clone(), new),
        [condition, old, new] if old.as_var() == Some(record) => {
            (condition.clone().negation(), new)
        }
        _ => return None,
    };
    let asks = condition.mentions(|var| var == record);
    asks.then(|| Stmt::If(condition, vec![Stmt::set(record, new.clone())], Vec::new()))
}

/// `body` is that of a plain loop, and `live` what is live at the end of a round.
pub fn normalize(body: &mut Block, live: &Live) {
    for at in (0..body.len()).rev() {
        let Some((var, value)) = body[at].as_set() else { continue };
        // An inlined function leaves its result in a variable of its own.
        let copied = body.get(at + 1).and_then(Stmt::as_set).filter(|(_, from)| {
            from.as_var() == Some(var)
                && !live.contains(&var)
                && !mentioned_vars(&body[at + 2..]).contains(&var)
        });
        let (record, last) = copied.map_or((var, at), |(record, _)| (record, at + 1));
        if let Some(stmt) = conditional(record, value) {
            body.splice(at..=last, [stmt]);
        }
    }
}
