//! Programs of loop nests over arrays, aimed at the removal of checks and at loop transformations.
//!
//! They terminate because no statement assigns to a size, or to the counter of an enclosing loop.

mod affine;
mod frame;
mod neighbours;
mod random;
mod rounds;
mod shapes;
mod space;

use std::collections::BTreeMap;

use crate::dice::Dice;
use crate::tree::{Node, Program, line_of, mentions};
use affine::{Affine, LOW, M, N, P, Point, SHIFT};
use space::{Hull, Range};

/// Arrays that can take each other's place.
struct Group {
    names: &'static [&'static str],
    keyword: &'static str,
    rank: usize,
}

const ARRAYS: [Group; 6] = [
    Group { names: &["a", "b", "c"], keyword: "real", rank: 2 },
    Group { names: &["u", "v", "w"], keyword: "real", rank: 1 },
    Group { names: &["d"], keyword: "real", rank: 3 },
    Group { names: &["list"], keyword: "real", rank: 1 },
    Group { names: &["iu", "iv"], keyword: "integer", rank: 1 },
    Group { names: &["ix"], keyword: "integer", rank: 1 },
];

struct Generator {
    dice: Dice,
    /// The values of everything but the counters.
    sizes: Point,
    /// Where loops usually start.
    base: Affine,
    /// The greatest depth that the sizes allow.
    deepest: usize,
    /// Whether the sizes allow an array of rank 3.
    small: bool,
    /// The chance in percent that a loop or an element departs from what was asked for.
    perturbation: usize,
    /// The chance in percent that a random subscript is more than a counter.
    irregularity: usize,
    /// Whether some loops have labels, `while` or a step that the compiler cannot see.
    odd_loops: bool,
    /// Whether terms use the standard functions.
    functions: bool,
    /// Whether operations that are likely to fault are wanted now.
    reckless: bool,
    /// The enclosing loops, outermost first.
    loops: Vec<(Affine, Range)>,
    /// Some rounds of the enclosing loops, their extremes among them.
    points: Vec<Point>,
    hulls: BTreeMap<&'static str, Hull>,
    /// The arrays that the current section uses.
    recent: Vec<&'static str>,
    /// How far the current section may advance the running index.
    running: i64,
    labels: usize,
}

/// A size at which something changes for some vector width or tile, or any other up to `largest`.
fn size(dice: &Dice, largest: i64) -> i64 {
    match dice.below(20) {
        0 => dice.between(0, 2),
        1..=3 => dice.between(3, 9),
        4..=8 => (dice.pick(&[8, 16, 24, 32, 48, 64]) + dice.between(-1, 2)).min(largest),
        _ => dice.between(largest / 4, largest),
    }
}

impl Generator {
    fn new(dice: Dice) -> Self {
        let largest = dice.pick(&[34, 34, 70, 70, 70, 70, 70, 70, 130, 300]);
        let mut sizes = Point::default();
        for variable in [N, M, P] {
            sizes = variable.assigned(&sizes, size(&dice, largest));
        }
        sizes = LOW.assigned(&sizes, dice.between(-5, 3));
        sizes = SHIFT.assigned(&sizes, dice.pick(&[-9, -2, -1, -1, 0, 0, 1, 1, 2, 4]));
        Self {
            sizes,
            base: dice.pick(&[Affine::constant(1), Affine::constant(1), Affine::constant(0), LOW]),
            deepest: if largest > 130 { 2 } else { 3 },
            small: largest < 40,
            perturbation: dice.pick(&[0, 4, 10, 20]),
            irregularity: dice.pick(&[0, 15, 30, 60]),
            odd_loops: dice.percent(15),
            functions: dice.percent(30),
            reckless: false,
            loops: Vec::new(),
            points: vec![sizes],
            hulls: BTreeMap::new(),
            recent: Vec::new(),
            running: 0,
            labels: 0,
            dice,
        }
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("l{}", self.labels)
    }

    /// One nest, or two that might be fused.
    fn nests(&mut self) -> Vec<Node> {
        match self.dice.below(22) {
            0..=5 => return vec![self.shape()],
            6..=8 => return self.neighbours(),
            9 | 10 => return self.sweeps(),
            11 | 12 => return vec![self.iterations()],
            13..=15 => return vec![self.half_serial()],
            16 if self.dice.percent(70) => return vec![self.trailed()],
            17 | 18 => return vec![self.tallied()],
            _ => {}
        }
        let (depth, range) = (self.dice.pick(&[1, 1, 2, 2, 2, 3]).min(self.deepest), self.range());
        let count = if depth < 3 && self.dice.percent(30) { 2 } else { 1 };
        (0..count).map(|_| self.random_nest(depth, range)).collect()
    }

    /// A block with nests in it, either in line or in a procedure.
    fn section(&mut self) -> Node {
        self.recent.clear();
        let mut body = self.nests();
        if mentions(&body, "out") {
            body.push(Node::Label("out".into()));
        }
        if mentions(&body, "list") {
            body.insert(0, line_of!("r := 0"));
            let reached = (0, std::mem::take(&mut self.running));
            self.widen("list", vec![reached]);
        }
        // What is not declared here is global, and is read after the loops.
        let locals =
            ["integer i, j, k, r, sweep", "integer i, j, k, r; real s, t", "integer sweep"];
        body.insert(0, Node::Line(self.dice.pick(&locals).into()));
        if self.dice.percent(35) { self.in_procedure(body) } else { Node::block(body) }
    }

    /// Makes `body` a procedure with some of its arrays as formals, and calls it, perhaps with aliases.
    fn in_procedure(&mut self, body: Vec<Node>) -> Node {
        let mut formals = self.recent.clone();
        formals.sort_unstable();
        formals.dedup();
        formals.retain(|_| self.dice.percent(80));
        let mut heading =
            format!("procedure kernel({});", [&formals[..], &["n", "t"]].concat().join(", "));
        heading.push_str(self.dice.pick(&[" value n;", " value n, t;", ""]));
        heading.push_str(" integer n; real t;");
        for group in &ARRAYS {
            for name in group.names.iter().filter(|name| formals.contains(name)) {
                heading.push_str(&format!(" {} array {name};", group.keyword));
            }
        }
        let mut block = vec![Node::Nest(heading, body)];
        for _ in 0..self.dice.between(1, 2) {
            let mut actuals = Vec::new();
            for &formal in &formals {
                let actual = if self.dice.percent(40) { self.peer(formal) } else { formal };
                if let Some(hull) = self.hulls.get(formal).cloned() {
                    self.widen(actual, hull);
                }
                actuals.push(actual);
            }
            actuals.extend(["n", self.dice.pick(&["t", "t", "s"])]);
            block.push(line_of!("kernel({})", actuals.join(", ")));
        }
        Node::block(block)
    }

    /// Takes the first or last row off an array that the last section uses, so that it faults there.
    fn trim_an_array(&mut self) {
        let Some(array) = self.dice.among(self.recent.iter()) else { return };
        let Some(hull) = self.hulls.get_mut(array) else { return };
        let dimension = self.dice.below(hull.len());
        if self.dice.percent(75) {
            hull[dimension].1 -= 1;
        } else {
            hull[dimension].0 += 1;
        }
    }
}

pub fn generate(dice: Dice) -> Program {
    let mut generator = Generator::new(dice);
    let count = generator.dice.between(1, 2);
    let mut code = Vec::new();
    for section in 1..=count {
        generator.reckless = section == count && generator.dice.percent(15);
        code.extend([generator.section(), line_of!("walk")]);
    }
    if generator.dice.percent(if generator.reckless { 30 } else { 9 }) {
        for _ in 0..generator.dice.between(1, 2) {
            generator.trim_an_array();
        }
    }
    generator.frame(code)
}
