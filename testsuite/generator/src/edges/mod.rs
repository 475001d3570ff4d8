//! Programs at the edges of what the optimizer assumes: that a name keeps its array, that integers
//! do not wrap, that a subscript has no effects, and that code stays small.
//!
//! A program is a few independent sections, each a block that leaves its results in `hash`.

mod bulk;
mod chains;
mod filling;
mod impure;
mod parentheses;
mod recursion;
mod wrapping;

use crate::dice::Dice;
use crate::digest;
use crate::tree::{Node, Program, line_of};

struct Generator {
    dice: Dice,
    /// The value of `n`, a small size.
    n: i64,
    /// The value of `m`, which is mostly near an end of the integers.
    m: i64,
}

impl Generator {
    fn new(dice: Dice) -> Generator {
        let n = dice.pick(&[dice.between(0, 4), dice.between(5, 20), dice.between(8, 40)]);
        let near = dice.between(0, n + 3);
        let m = dice.pick(&[
            i64::MAX - near,
            i64::MAX - near,
            i64::MAX - near,
            i64::MIN + near,
            i64::MIN + near,
            (1 << 40) - near,
            (1 << 62) + near,
            near,
        ]);
        Generator { dice, n, m }
    }
}

fn each(counter: &str, from: &str, to: &str, body: Vec<Node>) -> Node {
    Node::Nest(format!("for {counter} := {from} step 1 until {to} do"), body)
}

/// Takes the elements of a vector into the hash.
fn show(array: &str, from: &str, to: &str) -> Node {
    each("e", from, to, vec![line_of!("mix({array}[e])")])
}

/// The same for a matrix whose rows and columns have one range.
fn show_matrix(array: &str, from: &str, to: &str) -> Node {
    each("e", from, to, vec![each("f", from, to, vec![line_of!("mix({array}[e, f])")])])
}

pub fn generate(dice: Dice) -> Program {
    let generator = Generator::new(dice);
    let (kind, count) = (generator.dice.below(20), generator.dice.between(1, 3));
    let section = || match kind {
        0..=3 => generator.permuting_recursion(),
        4..=9 => generator.wrapping_nest(),
        10..=13 => generator.partial_filling(),
        14 => generator.impure_subscripts(),
        15 | 16 => generator.chain_of_names(),
        17 => generator.large_procedure(),
        _ => generator.enclosed_arithmetic(),
    };
    let neutral = match kind {
        4..=9 if generator.dice.percent(50) => Some("--checks=none"),
        18.. => Some("--math=fast"),
        _ => None,
    };

    let mut body = vec![line_of!("integer n, m, e, f")];
    body.extend(digest::declarations());
    // The smallest integer has no numeral.
    body.push(line_of!("ininteger(0, n); ininteger(0, m); ininteger(0, e); m := m + e"));
    for _ in 0..if kind == 17 { 1 } else { count } {
        body.extend([Node::block(section()), digest::print()]);
    }
    let Generator { n, m, .. } = generator;
    Program { body, input: format!("{n} {} {}\n", m / 2, m - m / 2), neutral }
}
