//! Loop nests in the shapes of numerical algorithms.
//!
//! They are written here in their usual form. [`Generator::each`] and [`Generator::at`] perturb them,
//! which makes a transformation that suits the usual form wrong for some.

use super::Generator;
use super::affine::{Affine, I, J, K, M, N, P};
use super::space::{Range, down, up};
use crate::tree::{Node, line_of};

/// A matrix and its subscripts.
type Factor = (&'static str, [Affine; 2]);

impl Generator {
    pub fn shape(&mut self) -> Node {
        match self.dice.below(if self.deepest == 3 { 14 } else { 8 }) {
            0 | 1 => self.stencil(),
            2 | 3 => self.matrix_times_vector(),
            4 | 5 => self.back_substitution(),
            6 | 7 => self.column_rotations(),
            8 | 9 => self.product_in_place(),
            10 | 11 => self.product_with_accumulator(),
            12 => self.elimination(),
            _ => self.cholesky(),
        }
    }

    /// A perfect nest of `loops` around what `inside` makes.
    fn perfect(
        &mut self,
        loops: &[(Affine, Range)],
        inside: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        match loops {
            [] => inside(self),
            [(counter, range), rest @ ..] => {
                self.each(*counter, *range, |g| vec![g.perfect(rest, inside)])
            }
        }
    }

    fn in_any_order(
        &mut self,
        loops: &mut [(Affine, Range)],
        inside: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        self.dice.shuffle(loops);
        self.perfect(loops, inside)
    }

    /// A matrix element, transposed now and then.
    fn factor(&self, array: &'static str, row: Affine, column: Affine) -> Factor {
        (array, if self.dice.percent(20) { [column, row] } else { [row, column] })
    }

    fn product(&mut self, [left, right]: [Factor; 2]) -> String {
        format!("{} * {}", self.at(left.0, &left.1), self.at(right.0, &right.1))
    }

    /// Adds to `s`, or subtracts from it, the sum of `term` as `k` runs from `low` to `high`.
    fn accumulate(&mut self, range: Range, term: impl FnOnce(&mut Self) -> String) -> Node {
        let sign = self.dice.pick(&["+", "-"]);
        if self.dice.percent(25) {
            let term = self.over(K, range, term);
            return line_of!("s := s {sign} sum(k, {}, {}, {term})", range.low, range.high);
        }
        self.each(K, range, |g| vec![line_of!("s := s {sign} {}", term(g))])
    }

    fn product_in_place(&mut self) -> Node {
        let mut loops = [(I, up(self.base, N)), (J, up(self.base, M)), (K, up(self.base, P))];
        self.in_any_order(&mut loops, |g| {
            let target = g.at("c", &[I, J]);
            let source = if g.perturbs() { g.at("c", &[I, J]) } else { target.clone() };
            let product = g.product([g.factor("a", I, K), g.factor("b", K, J)]);
            line_of!("{target} := {source} {} {product}", g.dice.pick(&["+", "-", "+ 0.5 *"]))
        })
    }

    fn product_with_accumulator(&mut self) -> Node {
        let (outer, inner) = self.dice.pick(&[(I, J), (J, I)]);
        let base = self.base;
        let columns = self.dice.pick(&[up(base, M), up(base, M), up(base, outer), up(outer, N)]);
        let terms = self.dice.pick(&[up(base, P), up(base, P), up(base, inner), up(outer, N)]);
        self.perfect(&[(outer, up(base, N)), (inner, columns)], |g| {
            if g.dice.percent(20) {
                g.over(K, terms, |g| {
                    g.cover("a", &[I, K]);
                    g.cover("b", &[K, J]);
                });
                return line_of!(
                    "{} := dot({}, {}, i, j, a, b)",
                    g.at("c", &[I, J]),
                    terms.low,
                    terms.high
                );
            }
            let start = if g.dice.percent(60) { "0".into() } else { g.at("c", &[I, J]) };
            let sum =
                g.accumulate(terms, |g| g.product([g.factor("a", I, K), g.factor("b", K, J)]));
            Node::block(vec![
                line_of!("s := {start}"),
                sum,
                line_of!("{} := s", g.at("c", &[I, J])),
            ])
        })
    }

    fn matrix_times_vector(&mut self) -> Node {
        let (rows, columns) = (up(self.base, N), up(self.base, M));
        let term = |g: &mut Self| {
            let (matrix, subscripts) = g.factor("a", I, K);
            let entry = if g.dice.percent(20) { g.indirect("v", K) } else { g.at("v", &[K]) };
            format!("{} * {entry}", g.at(matrix, &subscripts))
        };
        if self.dice.percent(50) {
            return self.in_any_order(&mut [(I, rows), (K, columns)], |g| {
                let target = g.at("u", &[I]);
                line_of!("{target} := {target} + {}", term(g))
            });
        }
        self.each(I, rows, |g| {
            vec![
                line_of!("s := 0"),
                g.accumulate(columns, term),
                line_of!("{} := s", g.at("u", &[I])),
            ]
        })
    }

    /// Walks down columns that no interchange can turn.
    fn column_rotations(&mut self) -> Node {
        let base = self.base;
        self.each(J, up(base, M), |g| {
            let factor = line_of!("t := {} / 9", g.at("a", &[base, J]));
            let rotation = g.each(I, up(base, N), |g| {
                let (x, y) = (g.at("a", &[I, J]), g.at(g.dice.pick(&["a", "b"]), &[I, J + 1]));
                vec![line_of!("s := {x}; {x} := s * 0.6 + t * {y}; {y} := {y} * 0.6 - t * s")]
            });
            vec![factor, rotation]
        })
    }

    fn back_substitution(&mut self) -> Node {
        let base = self.base;
        let (rows, known) =
            self.dice.pick(&[(down(base, N), up(I + 1, N)), (up(base, N), up(base, I - 1))]);
        self.each(I, rows, |g| {
            vec![
                line_of!("s := {}", g.at("v", &[I])),
                g.accumulate(known, |g| format!("{} * {}", g.at("a", &[I, K]), g.at("u", &[K]))),
                line_of!("{} := s / {}", g.at("u", &[I]), g.pivot(I)),
            ]
        })
    }

    /// A diagonal element. It is never perturbed, for the others are too small to divide by.
    fn pivot(&mut self, index: Affine) -> String {
        self.cover("a", &[index, index]);
        format!("a[{index}, {index}]")
    }

    fn elimination(&mut self) -> Node {
        let rest = up(K + 1, N);
        let update = |g: &mut Self, multiplier: &str| {
            let target = g.at("a", &[I, J]);
            line_of!("{target} := {target} - {multiplier} * {}", g.at("a", &[K, J]))
        };
        self.each(K, up(self.base, N - 1), |g| {
            let mut body = Vec::new();
            if g.dice.percent(30) {
                body.push(line_of!("big := 0"));
                body.push(g.each(I, up(K, N), |g| {
                    let entry = g.at("a", &[I, K]);
                    vec![line_of!(
                        "if abs({entry}) > big then begin big := abs({entry}); at := i end"
                    )]
                }));
            }
            let separate = g.dice.percent(40);
            body.push(g.each(I, rest, |g| {
                let entry = g.at("a", &[I, K]);
                let mut row = vec![line_of!("t := {entry} := {entry} / {}", g.pivot(K))];
                if !separate && g.dice.percent(30) {
                    g.over(J, rest, |g| [I, K].map(|row| g.cover("a", &[row, J])));
                    row.push(line_of!(
                        "addrow(k + 1, n, i, k, a, a, -{})",
                        g.dice.pick(&["t", &entry])
                    ));
                } else if !separate {
                    row.push(g.each(J, rest, |g| vec![update(g, g.dice.pick(&["t", &entry]))]));
                }
                row
            }));
            if separate {
                body.push(g.in_any_order(&mut [(I, rest), (J, rest)], |g| {
                    let multiplier = g.at("a", &[I, K]);
                    update(g, &multiplier)
                }));
            }
            body
        })
    }

    fn cholesky(&mut self) -> Node {
        let base = self.base;
        let by_rows = [(I, up(base, N)), (J, up(base, I))];
        let by_columns = [(J, up(base, N)), (I, up(J, N))];
        self.perfect(&self.dice.pick(&[by_rows, by_columns]), |g| {
            let start = line_of!("s := {}", g.at("a", &[I, J]));
            let sum = g.accumulate(up(base, J - 1), |g| g.product([("a", [I, K]), ("a", [J, K])]));
            let root = if g.reckless { "sqrt(s - 2.05)" } else { "sqrt(abs(s))" };
            let (pivot, entry) = (g.pivot(J), g.at("a", &[I, J]));
            let finish = line_of!("if i = j then {pivot} := {root} else {entry} := s / {pivot}");
            Node::block(vec![start, sum, finish])
        })
    }

    fn stencil(&mut self) -> Node {
        let source = self.dice.pick(&["a", "a", "b"]);
        let mut loops = [(I, up(self.base + 1, N - 1)), (J, up(self.base + 1, M - 1))];
        let mut sweeps = vec![self.in_any_order(&mut loops, |g| {
            let neighbours: Vec<_> = (0..g.dice.between(1, 4))
                .map(|_| g.at(source, &[I + g.dice.between(-1, 1), J + g.dice.between(-1, 1)]))
                .collect();
            line_of!("{} := ({}) * 0.26", g.at("a", &[I, J]), neighbours.join(" + "))
        })];
        if source == "b" {
            sweeps.push(
                self.perfect(&loops, |g| {
                    line_of!("{} := {}", g.at("b", &[I, J]), g.at("a", &[I, J]))
                }),
            );
        }
        if self.deepest == 3 && self.dice.percent(50) {
            return Node::Nest("for sweep := 1 step 1 until 3 do".into(), sweeps);
        }
        Node::block(sweeps)
    }
}
