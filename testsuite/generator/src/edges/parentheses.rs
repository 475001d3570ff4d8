//! Real arithmetic with every operation in parentheses, which leaves `--math=fast` no freedom.

use super::{Generator, each, show};
use crate::tree::{Node, line_of};

impl Generator {
    fn enclosed(&self, depth: usize) -> String {
        let dice = &self.dice;
        if depth == 0 || dice.percent(15) {
            return dice.pick(&["a[i]", "b[i]", "a[i + 1]", "t", "0.1", "3"]).into();
        }
        let [x, y] = [(); 2].map(|()| self.enclosed(depth - 1));
        match dice.below(10) {
            0 => format!("(-{x})"),
            1 => format!("(if a[i] > 2 then {x} else {y})"),
            _ => format!("({x} {} {y})", dice.pick(&["+", "-", "*", "*"])),
        }
    }

    pub fn enclosed_arithmetic(&self) -> Vec<Node> {
        let dice = &self.dice;
        let term = || self.enclosed(dice.below(3));
        let statement = |_| match dice.below(4) {
            0 => line_of!("c[i] := {}", self.enclosed(3)),
            1 => line_of!("t := {}; c[i] := (t - {})", self.enclosed(2), term()),
            2 => line_of!("s := ((s + {}) - {})", term(), term()),
            _ => line_of!("s := (((s + {}) + {}) + 1)", term(), term()),
        };
        let start = line_of!("a[i] := ((i + n) / 7); b[i] := (-1000000 / (i + 0.3))");
        vec![
            line_of!("integer i; real s, t; array a, b, c[0:n + 41]"),
            each("i", "0", "n + 41", vec![start]),
            line_of!("s := 0; t := (n / 3)"),
            each("i", "0", "n + 40", (0..dice.between(1, 2)).map(statement).collect()),
            show("c", "0", "n + 41"),
            line_of!("mix(s)"),
        ]
    }
}
