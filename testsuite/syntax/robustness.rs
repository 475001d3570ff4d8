//! No text makes the lexers, the parser, the renderer or `fmt` panic.

use algolc::diagnostics::{self, Format};
use algolc::source::{Sources, decode};
use algolc::syntax::{self, Representation};
use codespan_reporting::term::termcolor::NoColor;
use fastrand::Rng;
use rayon::prelude::*;

use crate::{parse, parse_as, programs, shape};

const ODDMENTS: &str = "begin end else code comment go to procedure div library ' '' \" ` ‘ ’ “ '(' \
    \")\" _ _[ _] |< | { } 3c ! % & \\ \\x \\7 # . .. ., 1e e- º ⏨ \u{332} é 𝐛 ( ) [ ] : ; := ) a:( \
    'kdf9' 'eop' \n \0 99999999999999999999";

fn exercise(text: &str, random: &mut Rng) {
    let mut sources = Sources::default();
    sources.add("random.alg", text.to_owned());
    let forced = Representation::ALL[random.usize(..Representation::ALL.len())];
    for parsed in [parse(text), parse_as(text, forced)] {
        for format in [Format::Human, Format::Json] {
            let mut out = NoColor::new(std::io::sink());
            diagnostics::render(&mut out, &sources, &parsed.diagnostics, format).unwrap();
        }
        if !parsed.has_errors() {
            let same = syntax::format(text, &parsed, parsed.representation);
            let same = same.unwrap_or_else(|error| panic!("{error:?} in {text:?}"));
            assert_eq!(shape(&parse_as(&same, parsed.representation)), shape(&parsed), "{text:?}");
            drop(syntax::format(text, &parsed, forced));
        }
    }
}

/// `ALGOLC_TEST_ROUNDS` makes a longer campaign of these tests.
fn rounds(work: impl Fn(&mut Rng) -> String + Sync) {
    let count = std::env::var("ALGOLC_TEST_ROUNDS").map_or(500, |count| count.parse().unwrap());
    (0..count).into_par_iter().for_each(|seed: u64| {
        let mut random = Rng::with_seed(seed);
        exercise(&work(&mut random), &mut random);
    });
}

#[test]
fn random_bytes() {
    rounds(|random| decode(&Vec::from_iter((0..random.usize(..60)).map(|_| random.u8(..)))));
}

#[test]
fn damaged_programs_in_every_representation() {
    let programs = programs();
    let oddments: Vec<_> = ODDMENTS.split(' ').collect();
    rounds(|random| {
        let (_, text) = &programs[random.usize(..programs.len())];
        let to = Representation::ALL[random.usize(..Representation::ALL.len())];
        let mut text = syntax::format(text, &parse(text), to).unwrap_or_else(|_| text.clone());
        for _ in 0..random.usize(1..6) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let length = if random.u8(..8) == 0 { text.len() } else { random.usize(..6) };
            let end = text.floor_char_boundary(start + length);
            text.replace_range(start..end, oddments[random.usize(..oddments.len())]);
        }
        text
    });
}
