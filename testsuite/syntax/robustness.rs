//! The properties of `testsuite/properties`, on seeded damage to the test programs.

use algolc::source::decode;
use algolc::syntax::{self, Representation};
use fastrand::Rng;
use rayon::prelude::*;

use crate::{parse, program, programs, text};

const ODDMENTS: &str = "begin end else code comment go to procedure div library ' '' \" ` ‘ ’ “ '(' \
    \")\" _ _[ _] |< | { } 3c ! % & \\ \\x \\7 # . .. ., 1e e- º ⏨ \u{332} é 𝐛 ( ) [ ] : ; := ) a:( \
    'kdf9' 'eop' \n \0 99999999999999999999";

/// `ALGOLC_TEST_ROUNDS` makes a longer campaign of these tests.
fn seeds() -> u64 {
    std::env::var("ALGOLC_TEST_ROUNDS").map_or(500, |count| count.parse().unwrap())
}

fn rounds(work: impl Fn(&mut Rng) -> String + Sync) {
    (0..seeds()).into_par_iter().for_each(|seed: u64| {
        let mut random = Rng::with_seed(seed);
        text::is_read_and_reprinted(&work(&mut random), random.usize(..));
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

/// Puts a word in place of another of the same program. That mostly keeps the syntax right, and
/// confuses names, kinds and types.
fn confuse(text: &str, random: &mut Rng) -> String {
    let ranges =
        parse(text).symbols().map(|it| it.start as usize..it.end as usize).collect::<Vec<_>>();
    let is_word =
        |it: &&std::ops::Range<usize>| text[it.start..].starts_with(char::is_alphanumeric);
    let words: Vec<_> = ranges.iter().filter(is_word).collect();
    let mut confused = text.to_owned();
    if let [Some(&old), Some(&new)] = [random.choice(&words), random.choice(&words)] {
        confused.replace_range(old.clone(), &text[new.clone()]);
    }
    if parse(&confused).has_errors() { text.to_owned() } else { confused }
}

#[test]
fn confused_programs_are_refused_or_compiled() {
    let programs = programs();
    let pool = rayon::ThreadPoolBuilder::new().stack_size(256 << 20).build().unwrap();
    let is_compiled = |&seed: &u64| {
        let random = &mut Rng::with_seed(seed);
        let original = programs[random.usize(..programs.len())].1.clone();
        let text = (0..4).fold(original, |text, _| confuse(&text, random));
        program::is_refused_or_compiled(&text, random.usize(..))
    };
    let compiled = pool.install(|| (0..seeds()).into_par_iter().filter(is_compiled).count() as u64);
    assert!(compiled > seeds() / 10 && compiled < seeds() * 9 / 10, "{compiled} were compiled");
}
