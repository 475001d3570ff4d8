//! What LLVM did with the loops that were left to it, and why.

use std::collections::BTreeSet;

use super::{Note, words};
use crate::codegen::{Decision, Tracer};
use crate::ir::provenance::Role;
use crate::source::Span;

/// Some of LLVM's words, and what they mean for the user's loop.
const MEANINGS: &[(&str, &str)] = &[
    ("control flow", "it has a branch or a check"),
    ("explicitly request", "it vectorizes only from `-O2` on"),
    ("early exit", "a check or a jump may leave it"),
    ("number of loop iterations", "its rounds cannot be counted beforehand"),
    ("reorder floating-point", "the terms of a sum would change their order"),
    ("identified as reduction", "a value passes from one round to the next"),
    ("unsafe dependent memory", "a round may use an element that another one changes"),
    ("reorder memory", "its arrays may overlap"),
    ("array bounds", "its subscripts are too irregular"),
    ("call", "it calls a procedure or a thunk"),
    ("not beneficial", "it expects no gain"),
];

/// `refused` are the loops for which algolc gives a reason of its own.
pub fn notes(tracer: &Tracer<'_>, refused: &BTreeSet<Span>) -> Vec<Note> {
    let (tree, program) = (&tracer.tree, tracer.tree.program);
    // LLVM does not know that the loops inside one of our vector loops have lanes already.
    let is_told = |of| {
        !tree.is_cold(of)
            && !tree.path(of).any(|it| matches!(it.1.role, Role::Vector(_) | Role::Remainder))
    };
    let decisions: Vec<_> = tracer.decisions().into_iter().filter(|&(of, _)| is_told(of)).collect();
    let kept: BTreeSet<_> =
        decisions.iter().filter(|it| it.1 == Decision::Kept).map(|it| it.0).collect();
    let note = |(of, decision): (_, Decision)| {
        let (of, site) = tree.loops(of).next()?;
        let by_llvm = decision != Decision::Withheld;
        let (outcome, what) = match decision {
            Decision::Vectorized(lanes) => {
                ("vectorized", format!("is vectorized by LLVM, {lanes} rounds at a time"))
            }
            Decision::Withheld if refused.contains(&program.sites[site].span) => return None,
            Decision::Withheld => (
                "scalar",
                "is not vectorized: it has a call, or updates an array under a condition"
                    .to_owned(),
            ),
            Decision::Kept => return None,
            Decision::Unrolled if kept.contains(&of) => return None,
            Decision::Unrolled => ("unrolled", "is unrolled completely by LLVM".to_owned()),
            Decision::Replaced(by) => {
                ("replaced", format!("has a store that LLVM turns into `{by}`"))
            }
            Decision::NotVectorized(reason) if refused.contains(&program.sites[site].span) => {
                ("scalar", format!("is left scalar by LLVM too: \"{reason}\""))
            }
            Decision::NotVectorized(reason) => {
                let reason = match MEANINGS
                    .iter()
                    .find(|(words, _)| reason.to_lowercase().contains(words))
                {
                    Some((_, meaning)) => format!("{meaning} (\"{reason}\")"),
                    None => format!("\"{reason}\""),
                };
                ("scalar", format!("is left scalar by LLVM: {reason}"))
            }
        };
        Some(Note { by_llvm, ..words::of_loop(program, site, outcome, &what) })
    };
    decisions.into_iter().filter_map(note).collect::<BTreeSet<_>>().into_iter().collect()
}
