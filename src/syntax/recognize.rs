//! Tells a system from those that have the same keywords.
//!
//! A file that reads without a syntax error is taken for another system's only on sure clues. One
//! that has errors is tried as each system that it has any clue of.

use super::systems::System;
use super::systems::clues::{Evidence, Sample};
use super::{Parsed, Reading, Representation};
use crate::diagnostics::Code;
use crate::options::Standard;

/// Each representation that could pass for `guess`, with its system.
fn resembling(guess: Representation) -> impl Iterator<Item = (Representation, &'static System)> {
    let systems = Representation::ALL.iter().filter_map(|&it| Some((it, it.spelling().system?)));
    systems.filter(move |(_, system)| system.resembles.contains(&guess))
}

/// The best reading of a file. `first` is the file as its first keyword suggests.
pub fn spelling(source: &str, first: Parsed, standard: Standard) -> Parsed {
    if first.diagnostics.iter().any(|it| it.code == Code::Limit) {
        return first;
    }
    let (guess, file) = (first.representation, first.reading.lexed.tokens[0].span.file);
    if let Some((noted, span)) = first.reading.noted_spelling {
        let evidence = vec![Evidence { span, what: "the note that `fmt` left".to_owned() }];
        return Reading::new(file, source, noted).parse(source, evidence, standard);
    }
    let sample = Sample::new(source, &first.reading, guess);
    let (mut best, mut best_merit) = (None, merit(&first, false));
    for (other, system) in resembling(guess).filter(|(_, system)| !system.same_symbols) {
        let sure = sample.find_set(system.sure).filter(|_| !first.is_converted());
        if sure.is_none() && first.syntax_error().is_none() {
            continue;
        }
        let reading = Reading::new(file, source, other);
        let mut findings = reading.evidence(source, guess);
        findings.sure = findings.sure.or(sure);
        let (is_sure, evidence) = (findings.sure.is_some(), findings.all());
        if evidence.is_empty() {
            continue;
        }
        let parsed = reading.parse(source, evidence, standard);
        if merit(&parsed, is_sure) > best_merit {
            (best_merit, best) = (merit(&parsed, is_sure), Some(parsed));
        }
    }
    best.unwrap_or(first)
}

/// Gives a file the origin of a system that reads it alike, and has another library.
pub fn origin(source: &str, parsed: &mut Parsed) {
    let sample = Sample::new(source, &parsed.reading, parsed.representation);
    let mut alike = resembling(parsed.representation).filter(|(_, system)| system.same_symbols);
    let found = alike.find_map(|(other, system)| Some((other, sample.find_set(system.sure)?)));
    if let Some(found) = found.filter(|_| !parsed.is_converted()) {
        (parsed.origin, parsed.evidence) = found;
    }
}

/// A reading without errors is best. Then come one that is sure, one with several clues that is only
/// refused a feature, and that whose first error is last.
fn merit(parsed: &Parsed, is_sure: bool) -> (bool, bool, bool, Option<u32>) {
    let error = parsed.syntax_error().map(|at| &parsed.diagnostics[at]);
    let is_refused = error.is_some_and(|it| it.code == Code::Unsupported);
    let is_likely = is_refused && (is_sure || parsed.evidence.len() > 1);
    (error.is_none(), is_sure, is_likely, error.map(|it| it.span.start))
}
