//! Loop nests with no plan: random ranges, subscripts and statements.

use super::Generator;
use super::affine::{Affine, LOW, M, N, P, SHIFT};
use super::space::{Range, down, up};
use crate::tree::{Node, line_of};

impl Generator {
    /// A nest `depth` deep, sometimes with statements or further loops beside the inner one.
    pub fn random_nest(&mut self, depth: usize, range: Range) -> Node {
        let counter = self.free_counter().expect("nests are at most three deep");
        self.each(counter, range, |g| {
            if depth == 1 {
                return (0..g.dice.pick(&[1, 1, 2, 2, 3])).map(|_| g.statement()).collect();
            }
            let range = g.range();
            let mut body = vec![g.random_nest(depth - 1, range)];
            match g.dice.below(8) {
                0 => body.push(g.random_nest(depth - 1, range)),
                1 => body.push(g.statement()),
                2 => body.insert(0, g.statement()),
                3 => {
                    body.insert(0, line_of!("s := {}", g.element()));
                    body.push(line_of!("{} := s / 8", g.element()));
                }
                _ => {}
            }
            body
        })
    }

    pub fn range(&mut self) -> Range {
        let (mut low, mut high) = (self.base, self.dice.pick(&[N, N, M, P]));
        if !self.loops.is_empty() && self.dice.percent(30) {
            let outer = self.counter();
            match self.dice.below(5) {
                0 | 1 => low = outer + self.dice.between(0, 1),
                2 | 3 => high = outer - self.dice.between(0, 1),
                _ => (low, high) = (outer - 2, outer + self.dice.between(0, 3)),
            }
        }
        if self.dice.percent(15) { down(low, high) } else { up(low, high) }
    }

    fn subscript(&self, counter: Affine) -> Affine {
        if !self.dice.percent(self.irregularity) {
            return counter;
        }
        match self.dice.below(12) {
            0..=3 => counter + self.dice.pick(&[-1, 1]),
            4 => counter + self.dice.pick(&[-33, -16, -8, -4, -2, 2, 3, 7, 8, 17]),
            5 => counter + SHIFT,
            6 => counter + self.dice.pick(&[N, M, LOW]),
            7 => N + 1 - counter,
            8 => counter * 2 - self.dice.between(0, 1),
            9 => counter + self.counter() * self.dice.pick(&[-1, 1]),
            10 => self.base,
            _ => N,
        }
    }

    /// An element of a real array.
    pub fn element(&mut self) -> String {
        let mut counters: Vec<_> = self.loops.iter().map(|&(counter, _)| counter).collect();
        if self.dice.percent(30) {
            self.dice.shuffle(&mut counters);
        }
        if counters.len() == 3 && self.small && self.dice.percent(25) {
            let subscripts: Vec<_> =
                counters.iter().map(|&counter| self.subscript(counter)).collect();
            return self.at("d", &subscripts);
        }
        if self.dice.percent(if counters.len() < 2 { 85 } else { 25 }) {
            return self.vector_element();
        }
        if counters.len() == 3 {
            counters.remove(self.dice.below(3));
        }
        counters.resize(2, self.dice.pick(&[self.counter(), self.base]));
        let subscripts = [self.subscript(counters[0]), self.subscript(counters[1])];
        self.at(self.dice.pick(&["a", "a", "b", "c"]), &subscripts)
    }

    fn vector_element(&mut self) -> String {
        let (vector, counter) = (self.dice.pick(&["u", "u", "v", "w"]), self.counter());
        if !self.dice.percent(self.irregularity / 2) {
            return self.at(vector, &[self.subscript(counter)]);
        }
        let sizes = self.sizes;
        match self.dice.below(4) {
            0 => {
                self.cover(vector, &[counter * SHIFT.at(&sizes)]);
                format!("{vector}[sh * {counter}]")
            }
            1 => {
                let row = self.counter();
                self.cover(vector, &[row * M.at(&sizes) + counter]);
                format!("{vector}[{row} * m + {counter}]")
            }
            _ => self.indirect(vector, counter),
        }
    }

    /// Replaces each capital of `pattern`: `E` by an element, `T` by a term, `Z` by an integer element,
    /// `C` by a counter and `B` by a condition. `X` is one element and `Y` one integer element throughout.
    pub fn expand(&mut self, pattern: &str) -> String {
        let (mut same_real, mut same_integer) = (None, None);
        let mut text = String::new();
        for symbol in pattern.chars() {
            let piece = match symbol {
                'E' => self.element(),
                'X' => same_real.get_or_insert_with(|| self.element()).clone(),
                'Z' => self.integer_element(),
                'Y' => same_integer.get_or_insert_with(|| self.integer_element()).clone(),
                'C' => self.counter().to_string(),
                'T' => self.term(),
                'B' => self.expand(self.dice.pick(&[
                    "E > 0",
                    "E > 0",
                    "E < E",
                    "abs(E) > 0.05",
                    "Z > 3",
                    "C != C",
                    "C % 2 * 2 = C",
                    "sh > 0",
                    "(E > 0) & (C > 2)",
                ])),
                _ => symbol.to_string(),
            };
            text.push_str(&piece);
        }
        text
    }

    fn integer_element(&mut self) -> String {
        self.at(self.peer("iu"), &[self.subscript(self.counter())])
    }

    /// A real operand, no larger than the elements in it unless those are large.
    fn term(&mut self) -> String {
        let patterns: &[&str] = if self.reckless && self.dice.percent(50) {
            &[
                "(sqrt(n - C - 0.5) / 99)",
                "(ln(E + 0.095) / 99)",
                "(7 % (C - m + 1) / 99)",
                "(entier(E * 1#20) / 1#20)",
                "arctan(exp(C * 40))",
                "(7 % Z / 99)",
                "((n - C) ^ (-1) / 9)",
            ]
        } else if self.functions && self.dice.percent(40) {
            &[
                "sin(E)",
                "(cos(E) / 9)",
                "arctan(E * 9)",
                "(exp(-abs(E)) / 9)",
                "ln(1 + abs(E))",
                "(sqrt(abs(E)) / 9)",
                "(if X > 0 then ln(X) / 99 else 0.1)",
                "(if X >= 0 then sqrt(X) else X)",
                "(if Y != 0 then 9 % Y / 99 else 0)",
                "(sign(E) / 7)",
                "(entier(arctan(E) * 50) / 70)",
                "(arctan(E) ^ 2)",
            ]
        } else {
            &[
                "E",
                "E",
                "(E * E)",
                "(E * E)",
                "(0.3 * E)",
                "((E - E) / 2)",
                "(E / (1 + abs(E)))",
                "(t / 3)",
                "(C / 700)",
                "(if B then E else 0.01)",
            ]
        };
        self.expand(self.dice.pick(patterns))
    }

    /// One statement without a loop, unless that is hidden in a call.
    pub fn statement(&mut self) -> Node {
        let pattern = match self.dice.below(24) {
            0..=4 => "E := (T + T) / 2",
            6..=8 => "X := X + T / 64",
            9 => "X := X * 0.5 - T * 0.4",
            10 | 11 => self.dice.pick(&["s := s + T", "s := s - E * E", "s := s * 0.5 + T"]),
            12 | 13 => self.dice.pick(&[
                "t := T; E := t * 0.7",
                "E := t; t := T",
                "t := X; X := E; E := t",
                "if B then t := E",
                "E := t := T",
            ]),
            5 | 14 => self.dice.pick(&[
                "if abs(X) > big then begin big := abs(X); at := C end",
                "if X >= big then begin big := X; at := C end",
                "if X < big then big := X",
                "big := if X > big then X else big",
                "t := if big > X then big else X; big := t",
                "t := T; if t * 3 > big - 0.1 then begin big := -t; total := total + C end",
                "if B then at := C",
            ]),
            15 | 16 => self.dice.pick(&[
                "total := total + Z * C",
                "if B then total := total + 1",
                "Z := Z + C",
                "Y := Y * 3 - Z % 2",
                "Z := arctan(E) * 200",
                "if Y > total then total := Y",
            ]),
            17 => self.dice.pick(&["if B then E := T", "if B then X := T else X := -X"]),
            18 => return Node::when(&self.expand("B"), vec![self.statement()]),
            19 | 20 => return self.at_edge(),
            21 => return self.running_index(),
            22 => self.dice.pick(&[
                "if E > 0.098 then goto out",
                "if C + C > n + 3 then goto out",
                "if E > 1#305 & sh > 50 then u[C + 5000] := 0",
                "if C = m then outinteger(1, sign(entier(total / 3)))",
            ]),
            _ => return self.inner_sum(),
        };
        Node::Line(self.expand(pattern))
    }

    /// A statement whose subscripts would be out of range, were it not skipped at one end of a loop.
    fn at_edge(&mut self) -> Node {
        let Some((counter, range)) = self.dice.among(self.loops.iter()) else {
            return self.statement();
        };
        let (left, right, neighbour) = if self.dice.percent(50) {
            (counter + 1, range.high, counter + 1)
        } else {
            (range.low + 1, counter, counter - 1)
        };
        let (condition, statement) = self.guarded(left, right, |g| {
            line_of!("{} := {}", g.element(), g.at(g.peer("u"), &[neighbour]))
        });
        Node::when(&condition, vec![statement])
    }

    /// A statement that walks along a vector with an index of its own.
    fn running_index(&mut self) -> Node {
        let longest = |range: &Range| {
            let spans = self.points.iter().map(|point| range.high.at(point) - range.low.at(point));
            (spans.max().unwrap_or(-1) / range.step.abs() + 1).max(0)
        };
        let rounds: i64 = self.loops.iter().map(|(_, range)| longest(range)).product();
        if rounds > 6000 {
            return self.statement();
        }
        self.running += rounds;
        Node::Line(self.expand(self.dice.pick(&[
            "r := r + 1; list[r] := T",
            "r := r + 1; E := list[r]",
            "list[r] := list[r] + T; r := r + 1",
            "if B then begin r := r + 1; list[r] := E end",
        ])))
    }

    /// An inner loop through Jensen's device.
    fn inner_sum(&mut self) -> Node {
        let Some(counter) = self.free_counter().filter(|_| self.loops.len() < self.deepest) else {
            return self.statement();
        };
        let (target, Range { low, high, .. }) = (self.element(), self.range());
        let term = self.over(counter, up(low, high), Self::term);
        line_of!("{target} := sum({counter}, {low}, {high}, {term}) / 64")
    }
}
