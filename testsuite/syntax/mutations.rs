//! Measures how well one mistake gives one message in the right place.
//!
//! In each valid program a token is deleted, inserted, or swapped with the next. Of the mutants that are
//! refused, this counts those whose first error is on a line of the change (from the token before it
//! to the token after it), and those with only one error. `--nocapture` shows the figures.

use std::ops::{Range, RangeInclusive};

use algolc::diagnostics::Diagnostic;
use algolc::options::Options;
use algolc::source::{FileId, Sources};
use algolc::syntax::{self, ParseOptions};
use algolc::{library, sema};
use fastrand::Rng;
use rayon::prelude::*;

use crate::{errors, line_of, parse, programs};

const MUTANTS_EACH: usize = 12;

/// What `algolc check` says.
fn check(text: &str) -> Vec<Diagnostic> {
    let mut sources = Sources::default();
    let parsed = syntax::parse(sources.add("", text.to_owned()), text, &ParseOptions::default());
    if parsed.has_errors() {
        return parsed.diagnostics;
    }
    let options = Options::default();
    let common: Vec<_> = library::common(options.standard)
        .iter()
        .map(|prelude| prelude.load(&mut sources))
        .collect();
    let files = &[sema::File { unit: parsed.unit, dialect: 0 }];
    let dialects = &[Default::default()];
    sema::check(sema::Input { files, libraries: &[], common: &common, dialects }, &options).1
}

/// The mutant, and the lines of its change.
fn mutate(
    text: &str,
    tokens: &[Range<usize>],
    random: &mut Rng,
) -> (String, RangeInclusive<usize>) {
    let at = random.usize(..tokens.len() - 1);
    let spelt = |index: usize| &text[tokens[index].clone()];
    let (last, new) = match random.u8(..3) {
        0 => (at, " ".to_owned()),
        1 => (at, format!(" {} {}", spelt(random.usize(..tokens.len())), spelt(at))),
        _ => {
            let gap = &text[tokens[at].end..tokens[at + 1].start];
            (at + 1, format!(" {} {gap} {} ", spelt(at + 1), spelt(at)))
        }
    };
    let (head, tail) = (&text[..tokens[at].start], &text[tokens[last].end..]);
    let after = tokens.get(last + 1).map_or(0, |next| next.start - tokens[last].end);
    let mutant = [head, &new, tail].concat();
    let line = |offset: usize| line_of(&mutant, offset as u32);
    let lines = line(tokens[at.saturating_sub(1)].end.min(head.len()))
        ..=line(head.len() + new.len() + after);
    (mutant, lines)
}

#[test]
fn one_mistake_gives_one_message_on_its_line() {
    let verdicts: Vec<(bool, bool)> = (programs().par_iter().enumerate())
        .filter(|(_, (_, text))| errors(&check(text)).is_empty())
        .flat_map_iter(|(seed, (_, text))| {
            let tokens: Vec<_> =
                parse(text).symbols().map(|span| span.start as usize..span.end as usize).collect();
            let mut random = Rng::with_seed(seed as u64);
            (0..MUTANTS_EACH).filter_map(move |_| {
                let (mutant, lines) = mutate(text, &tokens, &mut random);
                let diagnostics = check(&mutant);
                let errors = errors(&diagnostics);
                let first = errors.first()?.span;
                let placed = first.file == FileId::default()
                    && lines.contains(&line_of(&mutant, first.start));
                Some((placed, errors.len() == 1))
            })
        })
        .collect();
    let share = |test: fn(&&(bool, bool)) -> bool| {
        100.0 * verdicts.iter().filter(test).count() as f64 / verdicts.len() as f64
    };
    let (placed, alone) = (share(|verdict| verdict.0), share(|verdict| verdict.1));
    println!(
        "{} mutants refused: {placed:.1}% on the right line, {alone:.1}% with one message",
        verdicts.len()
    );
    assert!(verdicts.len() > 500 && placed >= 90.0 && alone >= 80.0);
}
