//! `explain --profile`: the notes that bear on the time, under the loops that take it.

use super::Note;
use crate::ir::Program;
use crate::profile::{Share, Shares, Spot, line_of, percent};
use crate::source::{Sources, Span};

/// What has less of the time is cold.
const HOT: f64 = 0.01;
/// A part of a loop's own time that deserves a word.
const NOTABLE: f64 = 0.25;

/// A loop or procedure, with its notes in the order of the text. The first tells its time.
pub struct Group {
    pub share: Share,
    pub notes: Vec<Note>,
}

/// A note on the time of each hot loop or procedure, and on where in it that goes.
pub fn notes_on_time(program: &Program, shares: &Shares) -> Vec<Note> {
    let hot = shares.spots.iter().filter(|(_, (_, share))| share.own >= HOT);
    hot.flat_map(|(&span, &(spot, share))| time(program, span, spot, share)).collect()
}

fn time(program: &Program, span: Span, spot: Spot, share: Share) -> Vec<Note> {
    let (subject, apart) = match spot {
        Spot::Loop(site) => (format!("the {}", program.loop_title(site)), ""),
        Spot::Function(proc) => (format!("`{}`", program.source_name(proc)), " outside its loops"),
    };
    let mut message = format!("{subject} takes {} of the time{apart}", percent(share.own));
    if share.total - share.own >= HOT {
        message += &format!(", and {} with all that runs inside it", percent(share.total));
    }
    let parts = [
        (
            share.in_checked_fallback,
            "fallback",
            "its checked fallback, which is not optimized",
            "the test before the nest failed, as some subscript might have been out of bounds: \
          let the loops run over just the elements that exist",
        ),
        (
            share.in_library,
            "library",
            "the run-time library or foreign code",
            "input, output, making or clearing arrays, and waiting for threads all count as that",
        ),
        (
            share.in_thunks,
            "thunks",
            "thunks",
            "put the parameters that need one evaluation in the value part",
        ),
        (
            share.in_remainder,
            "remainder",
            "remainders, which run one round at a time or with idle lanes",
            "its ranges are short: let the innermost loop be the longest",
        ),
    ];
    let notable =
        parts.into_iter().filter(|&(part, ..)| part >= HOT && part >= NOTABLE * share.own);
    let part = |(part, outcome, place, help): (f64, _, &str, &str)| {
        let message = format!("{} of that is spent in {place}", percent(part / share.own));
        Note { help: Some(help.to_owned()), ..Note::new(span, "time", outcome, message) }
    };
    [Note::new(span, "time", "hot", message)].into_iter().chain(notable.map(part)).collect()
}

/// The hottest first. A note that is not on a loop goes to the loop that its line leads to most.
pub fn groups(notes: &[Note], program: &Program, shares: &Shares, sources: &Sources) -> Vec<Group> {
    let home = |note: &Note| match note.within {
        Some(of) => Some(of),
        None if note.topic == "loop" => Some(note.span),
        None => {
            let spots = shares.leads_to.get(&line_of(note.span, sources))?;
            let (&hottest, &share) = spots.iter().max_by(|a, b| a.1.total_cmp(b.1))?;
            (share >= HOT).then_some(hottest)
        }
    };
    let homes: Vec<_> = notes.iter().map(home).collect();
    let mut groups = Vec::new();
    for (&span, &(spot, share)) in shares.spots.iter().filter(|(_, (_, share))| share.total >= HOT)
    {
        let own = notes.iter().zip(&homes).filter(|(_, home)| **home == Some(span));
        let mut own: Vec<_> = own.map(|(note, _)| note.clone()).collect();
        own.sort_by_key(|note| note.span != span);
        if share.own >= HOT || !own.is_empty() {
            groups.push(Group { share, notes: [time(program, span, spot, share), own].concat() });
        }
    }
    groups.sort_by(|a, b| b.share.own.total_cmp(&a.share.own));
    groups
}
