//! Which dialect a file was written for, and how sure that is.
//!
//! The evidence is the names that a file uses and nothing declares, then its habits with them, and
//! then its representation. Its file name never counts.

use super::Dialect;
use super::habits::{self, Weight};
use super::offer::{Offer, is_common};
use crate::sema::census::{How, Use};
use crate::source::Span;
use crate::syntax::{Evidence, Representation};

/// The representations that many systems share, or that are only inferred from a program's strings.
const INCONCLUSIVE: [Representation; 3] =
    [Representation::Reference, Representation::Ibm, Representation::A60];

/// Whether names alone may choose `dialect` for a file of this `origin`.
fn is_candidate(dialect: Dialect, origin: Representation) -> bool {
    match dialect {
        // Their statements are rewritten, so their names mean little in another spelling.
        Dialect::Elliott | Dialect::Besm6 | Dialect::Burroughs => {
            Dialect::of_origin(origin) == Some(dialect)
        }
        // It shares many names with the DEC-10, whose keywords are bare.
        Dialect::Edinburgh => !matches!(
            origin,
            Representation::Everyday | Representation::Capitals | Representation::Dec10
        ),
        _ => true,
    }
}

#[derive(Default)]
pub struct Choice {
    /// None if nothing tells.
    pub dialect: Option<Dialect>,
    pub evidence: Vec<Evidence>,
    /// Whether the representation suggests it.
    pub is_native: bool,
    pub rival: Option<Rival>,
}

/// Another dialect that the file may be for, and that would change its output.
pub struct Rival {
    pub dialect: Dialect,
    /// A name that the two treat differently, and what is doubtful about it.
    pub span: Span,
    pub what: String,
}

impl Choice {
    /// For a file that is held to a standard, which `prescribes` a dialect. No standard numbers the
    /// channels, so a system's are kept if the file needs nothing else of it.
    pub fn under_standard(
        prescribes: Dialect,
        origin: Representation,
        undeclared: &[&Use<'_>],
    ) -> Choice {
        let is_standard = |it: &&Use<'_>| {
            it.name.text.eq_ignore_ascii_case("inreal")
                || !Offer::by(Dialect::Edinburgh).has(&it.name.text)
        };
        let is_underlined = matches!(origin, Representation::Reference | Representation::Edinburgh);
        let detected = is_underlined.then(|| Choice::detect(Representation::Reference, undeclared));
        (detected.filter(|it| {
            it.dialect == Some(Dialect::Edinburgh) && undeclared.iter().all(is_standard)
        }))
        .unwrap_or(Choice { dialect: Some(prescribes), ..Choice::default() })
    }

    /// For a file with these `undeclared` names.
    pub fn detect(origin: Representation, undeclared: &[&Use<'_>]) -> Choice {
        let native = Dialect::of_origin(origin);
        // A variable whose declaration was forgotten must not bring in a library.
        let is_evidence = |it: &&&Use<'_>| {
            let is_variable = matches!(it.how, How::Assigned) || !it.subscripts.is_empty();
            !is_variable
                && it.name.text.len() > 1
                && (!is_common(&it.name.text) || is_native_spelling(it))
        };
        let missing: Vec<_> = undeclared.iter().filter(is_evidence).collect();
        let habits = habits::find(origin, undeclared);
        let known =
            |dialect| missing.iter().filter(move |it| Offer::by(dialect).has(&it.name.text));
        let names = |dialect| {
            (
                known(dialect).count(),
                known(dialect).filter(|it| Offer::by(dialect).suits(it)).count(),
            )
        };
        let habit_of = |dialect| {
            habits.iter().find(|(it, _)| it.dialect == dialect && it.weight != Weight::Suggests)
        };
        let best = |with_habits: bool| {
            let merit = |it| (names(it), with_habits && habit_of(it).is_some(), Some(it) == native);
            // Of equals, `max_by_key` takes the last.
            let candidates = Dialect::all().filter(|&it| is_candidate(it, origin));
            let best = candidates.rev().max_by_key(|&it| merit(it));
            best.filter(|&best| merit(best) != Default::default())
        };

        let (dialect, without_habits) = (best(true), best(false));
        let chosen = dialect.unwrap_or_default();
        let said = |it: &Use<'_>, what| format!("`{}` {what}", it.name.text);
        let mut evidence: Vec<Evidence> = Vec::new();
        let uses = known(chosen).map(|&&it| (it, "is in its library"));
        for (mention, what) in uses.chain(habit_of(chosen).map(|&(habit, it)| (it, habit.what))) {
            let what = said(mention, what);
            if evidence.iter().all(|known| known.what != what) {
                evidence.push(Evidence { span: mention.name.span, what });
            }
        }

        let rival = |dialect, it: &Use<'_>, what| Rival {
            dialect,
            span: it.name.span,
            what: said(it, what),
        };
        let inclined = habit_of(chosen)
            .filter(|(habit, _)| habit.weight == Weight::Inclines && dialect != without_habits)
            .map(|(habit, it)| rival(without_habits.unwrap_or_default(), it, habit.what));
        let suggested = || {
            let is_rival = |other| other != chosen && names(other) >= names(chosen);
            let (habit, it) = habits.iter().find(|(habit, _)| is_rival(habit.dialect))?;
            habit_of(chosen).is_none().then(|| rival(habit.dialect, it, habit.what))
        };
        let redefined = || {
            let is_guess = evidence.is_empty() && INCONCLUSIVE.contains(&origin);
            let mut uses = undeclared.iter().filter(|_| is_guess);
            let mention = uses.find(|it| Offer::by(chosen).has(&it.name.text))?;
            Some(rival(Dialect::Standard, mention, "differs from the standard one"))
        };
        let rival = inclined.or_else(suggested).or_else(redefined);
        Choice { dialect, evidence, is_native: dialect.is_some() && dialect == native, rival }
    }
}

/// Whether a dialect's own name is meant, although the common environment has it in small letters.
fn is_native_spelling(mention: &Use<'_>) -> bool {
    match &*mention.name.text {
        "PI" => true,
        "SETRANDOM" => !matches!(mention.how, How::Called([_, _])),
        _ => false,
    }
}
