//! A listing as a pane: its text, the place of each line, and what is folded at first.

use std::ops::Range;

use serde_json::{Value, json};

use super::outline::Index;
use crate::listing::{Line, Listing, Syntax};

/// Cold code that takes this much of the time is shown after all.
const WARM: f64 = 0.01;
/// Fewer lines are not worth a fold.
const SHORTEST_FOLD: usize = 3;

const FAULTS: &str = "fault paths";
const FALLBACK: &str = "fallback";

pub fn pane(id: &str, title: &str, listing: &Listing, index: &mut Index<'_>) -> Value {
    let place = |line: &Line| line.node.map_or(-1, |node| index.place(node) as i64);
    let places: Vec<_> = listing.lines.iter().map(place).collect();
    let folds =
        if places.iter().any(|&place| place >= 0) { folds(listing, index) } else { Vec::new() };
    let fold = |(lines, title): (Range<usize>, &str)| json!({"start": lines.start, "end": lines.end, "title": title});
    let syntax = match listing.syntax {
        Syntax::Ir => "ir",
        Syntax::Llvm => "llvm",
        Syntax::Assembly => "asm",
    };
    json!({
        "id": id, "title": title, "syntax": syntax, "text": listing.to_string().trim_end(), "places": places,
        "folds": folds.into_iter().map(fold).collect::<Vec<_>>(),
    })
}

/// The cold blocks, and whatever lies outside the user's functions.
fn folds(listing: &Listing, index: &Index<'_>) -> Vec<(Range<usize>, &'static str)> {
    const REST: &str = "declarations, constants and library code";
    let mut folds: Vec<(Range<usize>, &str)> = Vec::new();
    let mut done = 0;
    for function in listing.functions.iter().filter(|it| listing.lines[it.start].node.is_some()) {
        folds.push((done..function.start, REST));
        done = function.end;
        let mut cold: Vec<(Range<usize>, &str)> = Vec::new();
        for block in listing.blocks(function) {
            let Some(part) = listing.part_of(block.clone(), index.tree) else { continue };
            let title = if part.is_fault { FAULTS } else { FALLBACK };
            // The function's last line stays in sight.
            let block = block.start..block.end.min(function.end - 1);
            match cold.last_mut() {
                _ if !part.is_fault && part.fallback.is_none() => {}
                Some((last, its_title)) if last.end == block.start => {
                    last.end = block.end;
                    *its_title = if title == FAULTS { its_title } else { FALLBACK };
                }
                _ => cold.push((block, title)),
            }
        }
        let is_warm = |lines: &Range<usize>| {
            listing.lines[lines.clone()]
                .iter()
                .filter_map(|line| line.node)
                .any(|it| index.share(it) >= WARM && index.tree.is_cold(it))
        };
        folds.extend(cold.into_iter().filter(|(lines, _)| !is_warm(lines)));
    }
    folds.push((done..listing.lines.len(), REST));
    folds.retain(|(lines, _)| lines.len() >= SHORTEST_FOLD);
    folds
}
