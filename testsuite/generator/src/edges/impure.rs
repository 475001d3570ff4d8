//! Subscripts with effects, in matrices that are otherwise walked down their columns.

use super::{Generator, each, show_matrix};
use crate::tree::{Node, line_of};

impl Generator {
    fn impure_element(&self) -> String {
        let subscript =
            || self.dice.pick(&["next", "next", "k", "at", "1 + k - k + at", "at + 0 * k"]);
        format!("a[{}, {}]", subscript(), subscript())
    }

    pub fn impure_subscripts(&self) -> Vec<Node> {
        let dice = &self.dice;
        let element = || self.impure_element();
        let statement = |_| match dice.below(5) {
            0 => line_of!("{} := {} + 1", element(), element()),
            1 => line_of!("{} := {} := next", element(), element()),
            2 => each("i", "1", "3", vec![line_of!("s := s / 2 + {}", element())]),
            _ => line_of!("s := s / 2 + {} - {}", element(), element()),
        };
        let mut uses = vec![line_of!("integer i")];
        uses.extend((0..dice.between(1, 4)).map(statement));
        uses.extend(dice.percent(70).then(|| line_of!("if n < 0 then use(k + 1)")));

        // The exit keeps this walk from being interchanged, so the matrix is stored by columns.
        let down = vec![
            line_of!("a[i, j] := a[i - 1, j] / 2 + i - j / 8"),
            line_of!("if a[i, j] > 1000 then goto done"),
        ];
        let sweep = each("j", "-9", "n + 20", vec![each("i", "-8", "n + 20", down)]);
        let next = line_of!("at := at + 1 - at % 8 * 7; next := at");
        vec![
            line_of!("integer at, i, j; real s; array a[-9:n + 20, -9:n + 20]"),
            Node::Nest("integer procedure next;".into(), vec![next]),
            Node::Nest("procedure use(k); integer k;".into(), uses),
            each("e", "1", "2", vec![sweep]),
            Node::Label("done".into()),
            line_of!("at := 0; s := 0; use(next); mix(s); mix(at)"),
            show_matrix("a", "0", "9"),
        ]
    }
}
