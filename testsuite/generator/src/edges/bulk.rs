//! A procedure that is too large to be compiled in one piece. Its variables, jumps and arrays cross
//! the places where it may be cut.

use super::{Generator, each, show};
use crate::tree::{Node, line_of};

impl Generator {
    fn operand(&self) -> String {
        let dice = &self.dice;
        match dice.below(6) {
            0 => dice.pick(&["s", "t", "u", "x", "i"]).into(),
            1 => format!("t{}", dice.below(6)),
            _ => format!("{}[{}]", dice.pick(&["a", "b"]), dice.between(0, 9)),
        }
    }

    fn sum(&self, terms: i64) -> String {
        let terms: Vec<_> = (0..terms).map(|_| self.operand()).collect();
        format!("({}) / {}", terms.join(" + "), terms.len() + 1)
    }

    fn large_block(&self, length: i64, exit: &str, labels: &mut usize) -> Vec<Node> {
        let dice = &self.dice;
        let mut block = Vec::new();
        for _ in 0..length {
            let value = self.sum(dice.between(1, 3));
            block.push(match dice.below(40) {
                0 => each("j", "0", "n", vec![line_of!("a[j] := b[j + 1] / 2 + {value}")]),
                1 => line_of!("if {value} > {} then goto {exit}", dice.between(1, 40)),
                2 => {
                    *labels += 1;
                    let again = line_of!("j := j + 1; u := {value}; if j < 3 then goto l{labels}");
                    Node::block(vec![line_of!("j := 0"), Node::Label(format!("l{labels}")), again])
                }
                3 => line_of!("begin array c[0:n]; c[n] := {value}; t := c[n] + c[0] end"),
                4..=9 => line_of!("t{} := {value}", dice.below(6)),
                10..=13 => line_of!("{} := {value}", dice.pick(&["s", "t", "u", "x", "large"])),
                _ => line_of!("{}[{}] := {value}", dice.pick(&["a", "b"]), dice.between(0, 9)),
            });
        }
        block
    }

    pub fn large_procedure(&self) -> Vec<Node> {
        let (dice, labels) = (&self.dice, &mut 0);
        let mut repeated = self.large_block(dice.between(50, 90), "next", labels);
        let long = dice.percent(30).then(|| line_of!("s := {}", self.sum(250)));
        repeated.extend(long.into_iter().chain([Node::Label("next".into())]));
        let mut body = vec![
            line_of!("integer i, j; real s, t, u, t0, t1, t2, t3, t4, t5; array b[0:n + 9]"),
            line_of!("i := j := 0; large := s := t := u := t0 := t1 := t2 := t3 := t4 := t5 := n"),
        ];
        body.extend(self.large_block(dice.between(0, 30), "done", labels));
        body.extend([each("i", "1", "3", repeated), Node::Label("done".into())]);
        let shown = ["s", "t", "u", "i", "j", "t0", "t1"].into_iter().filter(|_| dice.percent(40));
        body.extend(shown.map(|var| line_of!("mix({var})")));
        body.push(show("b", "0", "n + 9"));
        vec![
            line_of!("real y; array v[0:n + 9]"),
            Node::Nest("real procedure large(a, x); array a; real x;".into(), body),
            each("e", "0", "n + 9", vec![line_of!("v[e] := e / 3")]),
            line_of!("y := 1; mix(large(v, {})); mix(y)", dice.pick(&["y", "v[2]"])),
            show("v", "0", "n + 9"),
        ]
    }
}
