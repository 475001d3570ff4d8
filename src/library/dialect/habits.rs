//! Ways of using a name that point to one system, where several have the name itself.

use super::Dialect;
use crate::sema::census::{How, Use};
use crate::syntax::Representation::{self, *};
use crate::syntax::ast::{Expr, ExprKind};

pub struct Habit {
    pub dialect: Dialect,
    /// The representations in which it counts.
    origins: &'static [Representation],
    test: Test,
    pub weight: Weight,
    /// What is said after the name.
    pub what: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    /// It decides between dialects that have the file's names equally.
    Decides,
    /// The same, but the user is told.
    Inclines,
    /// The user is only told.
    Suggests,
}

enum Test {
    Named(&'static str),
    WithActuals(&'static str, usize),
    /// The name, with a value and two written integers.
    WithWidths(&'static str),
    /// The name, with a string that has layout codes in square brackets.
    WithCodes(&'static str),
    /// Nothing is read but from the first channel, and nothing written but to the second.
    Channels(i64, i64),
}

const HABITS: &[Habit] = &[
    Habit {
        dialect: Dialect::Dec10,
        origins: &[Everyday, Capitals],
        test: Test::WithCodes("write"),
        weight: Weight::Decides,
        what: "has layout codes in square brackets",
    },
    Habit {
        dialect: Dialect::Jff,
        origins: &[Everyday, Capitals, Quoted, Din, Gdr, Percent],
        test: Test::Named("space"),
        weight: Weight::Decides,
        what: "is in small letters, beside keywords that the X8 did not have",
    },
    Habit {
        dialect: Dialect::Edinburgh,
        origins: &[Reference],
        test: Test::Channels(98, 99),
        weight: Weight::Inclines,
        what: "uses channel 98 or 99",
    },
    Habit {
        dialect: Dialect::Edinburgh,
        origins: &[Reference],
        test: Test::WithActuals("PRINT", 3),
        weight: Weight::Inclines,
        what: WIDTHS,
    },
    Habit {
        dialect: Dialect::Edinburgh,
        origins: &[Quoted, Din],
        test: Test::WithWidths("PRINT"),
        weight: Weight::Inclines,
        what: WIDTHS,
    },
    Habit {
        dialect: Dialect::Dec10,
        origins: &[Capitals],
        test: Test::WithWidths("PRINT"),
        weight: Weight::Inclines,
        what: WIDTHS,
    },
    Habit {
        dialect: Dialect::Dec10,
        origins: &[Everyday, Capitals],
        test: Test::WithWidths("print"),
        weight: Weight::Suggests,
        what: WIDTHS,
    },
    Habit {
        dialect: Dialect::Dec10,
        origins: &[Capitals],
        test: Test::Named("NEWLINE"),
        weight: Weight::Suggests,
        what: "may take a count and not a channel",
    },
    Habit {
        dialect: Dialect::Ibm,
        origins: &[Quoted, Din],
        test: Test::Named("OUTINTEGER"),
        weight: Weight::Suggests,
        what: "is in capitals, beside keywords in apostrophes",
    },
];

const WIDTHS: &str = "seems to be given the widths of a layout";

/// The habits of a file with these `undeclared` names, each with the first use that shows it.
pub fn find<'u, 'a>(
    origin: Representation,
    undeclared: &[&'u Use<'a>],
) -> Vec<(&'static Habit, &'u Use<'a>)> {
    let counting = HABITS.iter().filter(|habit| habit.origins.contains(&origin));
    counting.filter_map(|habit| Some((habit, habit.test.find(undeclared)?))).collect()
}

impl Test {
    fn find<'u, 'a>(&self, undeclared: &[&'u Use<'a>]) -> Option<&'u Use<'a>> {
        let mut uses = undeclared.iter().copied();
        match *self {
            Test::Named(name) => uses.find(|it| it.name.text == name),
            Test::WithActuals(name, count) => uses.find(|it| it.name.text == name && actuals(it).len() == count),
            Test::WithWidths(name) => uses.find(|it| {
                let are_written = |widths: &[Expr]| widths.iter().all(|it| written(it).is_some());
                it.name.text == name
                    && matches!(actuals(it), [_, widths @ ..] if widths.len() == 2 && are_written(widths))
            }),
            Test::WithCodes(name) => uses.find(|it| {
                it.name.text.eq_ignore_ascii_case(name)
                    && matches!(actuals(it), [Expr { kind: ExprKind::String(text), .. }] if has_codes(text))
            }),
            Test::Channels(input, output) => {
                let channel = |it: &Use<'_>| {
                    let name = it.name.text.to_ascii_lowercase();
                    let own = if name.starts_with("in") { input } else { output };
                    let is_transfer = name.starts_with("in") || name.starts_with("out");
                    actuals(it).first().filter(|_| is_transfer).map(|it| written(it) == Some(own))
                };
                let first = uses.clone().find(|it| channel(it) == Some(true));
                first.filter(|_| uses.all(|it| channel(it) != Some(false)))
            }
        }
    }
}

fn actuals<'a>(mention: &Use<'a>) -> &'a [Expr] {
    if let How::Called(actuals) = mention.how { actuals } else { &[] }
}

fn written(expr: &Expr) -> Option<i64> {
    if let ExprKind::Integer(value) = expr.kind { Some(value) } else { None }
}

/// A string that ends lines by `\n` has no need of them.
fn has_codes(text: &[u8]) -> bool {
    let bracketed = text.split(|&byte| byte == b'[').skip(1);
    let mut insides =
        bracketed.filter_map(|rest| Some(&rest[..rest.iter().position(|&it| it == b']')?]));
    !text.contains(&b'\n')
        && insides.any(|inside| {
            inside.last().is_some_and(u8::is_ascii_alphabetic)
                && inside.iter().all(|byte| byte.is_ascii_digit() || b"BCNPST".contains(byte))
        })
}
