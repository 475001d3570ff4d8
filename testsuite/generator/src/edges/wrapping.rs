//! Nests whose bounds and subscripts lie near the ends of the integers, and may wrap.
//!
//! A range is kept only if, with wrapping, it is short in every iteration of the loop around it.

use super::{Generator, each, show, show_matrix};
use crate::tree::{Node, line_of};

/// `m × far + i × outer + n × size + constant`, where `i` counts from zero.
#[derive(Clone, Copy)]
struct End {
    far: bool,
    outer: i64,
    size: i64,
    constant: i64,
}

impl Generator {
    fn end(&self, far: bool, shapes: &[(i64, i64)]) -> End {
        let (outer, size) = self.dice.pick(shapes);
        End { far, outer, size, constant: self.dice.pick(&[0, 0, 0, 0, 0, 1, -1, 2]) }
    }

    fn value(&self, end: End, i: i64) -> i128 {
        let near = end.outer * i + end.size * self.n + end.constant;
        (if end.far { self.m } else { 0 }).wrapping_add(near).into()
    }

    /// A for clause over a short range, and the counter's distance from its base as an expression.
    fn short_range(&self, counter: &str, outer: Option<&str>) -> (String, String) {
        let (lows, highs): (&[_], &[_]) = match outer {
            None => (&[(0, 0)], &[(0, 1)]),
            Some(_) => (&[(0, 0), (0, 0), (1, 0)], &[(0, 1), (1, 0), (1, 0), (1, 0), (-1, 1)]),
        };
        let text = |end: End| {
            let terms = [(end.size, "n"), (end.outer, outer.unwrap_or("")), (end.constant, "1")];
            let terms = terms.into_iter().flat_map(|(times, term)| {
                let sign = if times < 0 { '-' } else { '+' };
                (0..times.abs()).map(move |_| format!(" {sign} {term}"))
            });
            terms.fold(String::from(if end.far { "m" } else { "0" }), |sum, term| sum + &term)
        };
        loop {
            let far = self.dice.percent(if outer.is_some() { 90 } else { 20 });
            let (low, high) = (self.end(far, lows), self.end(far, highs));
            let is_short = |i| self.value(high, i) - self.value(low, i) < 100;
            if (-1..=self.n + 2).all(is_short) {
                let (low, high) = (text(low), text(high));
                let clause = match self.dice.percent(80) {
                    true => format!("for {counter} := {low} step 1 until {high} do"),
                    false => format!("for {counter} := {high} step -1 until {low} do"),
                };
                return (clause, if far { format!("({counter} - m)") } else { counter.into() });
            }
        }
    }

    /// A subscript near `index`, which may get there by wrapping.
    fn near(&self, index: &str) -> String {
        let shift = self.dice.pick(&["", "", "", " + 1", " - 1"]);
        // Unless `m` is small, `twice` is `m + m` with the wrap, which the compiler cannot know.
        let detour = self.dice.pick(&["", "", "", "", " + m + m - twice"]);
        format!("{index}{shift}{detour}")
    }

    pub fn wrapping_nest(&self) -> Vec<Node> {
        let dice = &self.dice;
        let (outer, i) = self.short_range("i", None);
        let (inner, j) = self.short_range("j", Some(&i));
        let [row, column] = [&i, &j].map(|index| move || self.near(index));
        let (before, statement, after) = match dice.below(10) {
            0 | 1 | 7 | 8 => ("s := 1", "s := s * 0.5 + 1".into(), format!("r[{i}] := s")),
            2 => ("s := 0", format!("s := s + a[{i}, {j}] * x[{j}]"), format!("r[{i}] := s")),
            3 => (
                "s := 0",
                format!("s := s + a[{j}, {i}] * r[{}]", column()),
                format!("r[{i}] := s"),
            ),
            4 => ("", format!("x[{}] := x[{}] * 0.5 + r[{i}]", column(), column()), String::new()),
            5 => {
                ("", format!("a[{i}, {j}] := a[{}, {}] * 0.5 + 1", row(), column()), String::new())
            }
            6 => {
                ("", format!("a[{j}, {i}] := a[{}, {}] * 0.5 + 1", column(), row()), String::new())
            }
            _ => (
                "",
                format!("far[{j} + base] := far[{} + base] / 3 + r[{i}]", column()),
                String::new(),
            ),
        };
        let mut body = vec![Node::Nest(inner, vec![Node::Line(statement)])];
        body.splice(0..0, (!before.is_empty()).then(|| line_of!("{before}")));
        body.extend((!after.is_empty()).then_some(Node::Line(after)));

        // This array's bounds are as near to `m` as they can be.
        let base = self.m.clamp(i64::MIN + 5, i64::MAX - self.n - 7).wrapping_sub(self.m);
        let start = vec![
            line_of!("x[e] := e / 7; r[e] := 1 / (e + 5.5); far[base + e] := e"),
            each("f", "-4", "n + 6", vec![line_of!("a[e, f] := e / 3 - f")]),
        ];
        let arrays = vec![
            line_of!("array x, r[-4:n + 6], a[-4:n + 6, -4:n + 6], far[base - 4:base + n + 6]"),
            each("e", "-4", "n + 6", start),
            Node::Nest(outer, body),
            show("x", "-4", "n + 6"),
            show("r", "-4", "n + 6"),
            show("far", "base - 4", "base + n + 6"),
            show_matrix("a", "-4", "n + 6"),
        ];
        let counters = dice.percent(30).then(|| line_of!("outinteger(1, i); outinteger(1, j)"));
        let block = [
            line_of!("integer i, j, base, twice; real s"),
            line_of!("i := j := 0; base := if n < 0 then 0 else m + ({base})"),
            line_of!("twice := if n < 0 then 0 else m + m"),
            Node::block(arrays),
        ];
        block.into_iter().chain(counters).collect()
    }
}
