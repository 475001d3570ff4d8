//! Loops side by side that might be fused, or overlap.

use super::Generator;
use super::affine::{I, J, K, M, N};
use super::space::up;
use crate::tree::{Node, line_of};

impl Generator {
    /// Vector operations and sums over one range, with assignments between them.
    pub fn neighbours(&mut self) -> Vec<Node> {
        let range = self.range();
        let mut nodes = Vec::new();
        for _ in 0..self.dice.between(2, 4) {
            if self.dice.percent(50) {
                let between =
                    ["s := 0", "big := s", "t := 0.02", "t := s / 99", "at := i", "k := 3"];
                nodes.push(line_of!("{}", self.dice.pick(&between)));
            }
            let counter = self.dice.pick(&[I, I, K]);
            nodes.push(self.each(counter, range, |g| {
                let [x, y] = [(); 2].map(|()| g.at(g.peer("u"), &[counter]));
                vec![match g.dice.below(8) {
                    0 | 1 => line_of!("{x} := {x} * 0.5 + t * {y}"),
                    2 => line_of!("t := {x} / 3; {y} := t - {y} / 2"),
                    3 => line_of!("s := s + {x} * {y}"),
                    4 => line_of!("big := big * 0.5 + {x}"),
                    5 => { let length = g.at("iu", &[counter]); Node::block(vec![
                        line_of!("t := 0"),
                        Node::Nest(
                            format!("for j := 1 step 1 until (if {length} > 20 then 20 else {length}) do"),
                            vec![line_of!("t := t + {y} / j")],
                        ),
                        line_of!("{x} := t / 9"),
                    ])}
                    _ => Node::Line(g.expand("E := (T + T) / 2")),
                }]
            }));
        }
        nodes
    }

    /// Stencils of which each may use what the one before has made.
    pub fn sweeps(&mut self) -> Vec<Node> {
        let count = self.dice.between(2, 3);
        let sweep = |_| {
            let row = self.dice.pick(&[I, I, K]);
            let rows =
                up(self.base + self.dice.pick(&[0, 0, 1]), self.dice.pick(&[N, N, N - 1, M]));
            self.each(row, rows, |g| {
                vec![g.each(J, up(g.base, M), |g| {
                    let (target, source) =
                        g.dice.pick(&[("a", "b"), ("b", "a"), ("c", "a"), ("b", "c")]);
                    let [x, y] = [(); 2].map(|()| {
                        g.at(source, &[row + g.dice.between(-2, 2), J + g.dice.between(-1, 1)])
                    });
                    vec![line_of!("{} := ({x} + {y}) * 0.45", g.at(target, &[row, J]))]
                })]
            })
        };
        (0..count).map(sweep).collect()
    }
}
