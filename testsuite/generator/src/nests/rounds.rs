//! Loops whose rounds are not all alike, or are only partly independent.

use super::Generator;
use super::affine::{I, LOW, P};
use crate::tree::{Node, line_of};

impl Generator {
    /// Declares the variables of one round, which are mostly dead after the loop.
    fn with_temporaries(&mut self, nest: Node) -> Node {
        let mut block = vec![line_of!("real x, y; integer q, turns"), nest];
        if self.dice.percent(25) {
            block.push(line_of!("{}", self.dice.pick(&["big := x", "big := y", "at := q"])));
        }
        Node::block(block)
    }

    /// A loop whose rounds each iterate for as long as their own data say.
    pub fn iterations(&mut self) -> Node {
        let range = self.range();
        let nest = self.each(I, range, |g| {
            let mut body = vec![Node::Line(g.expand("x := arctan(T * 20); y := T"))];
            if g.dice.percent(15) {
                body.push(Node::Line(g.expand("E := x / 20")));
            }
            for _ in 0..g.dice.pick(&[1, 1, 2]) {
                let iteration = g.iteration(true);
                body.push(match g.dice.below(4) {
                    0 => Node::when(&g.expand("B"), vec![iteration]),
                    1 => Node::Branch("x > 0".into(), vec![iteration], vec![g.iteration(false)]),
                    _ => iteration,
                });
            }
            let results = [
                "E := arctan(y) / 20",
                "s := s + y",
                "total := total + q",
                "if y > big then begin big := y; at := q end",
                "Z := q; E := T",
                "if y > x then total := total + 1 else E := T",
            ];
            body.push(Node::Line(g.expand(g.dice.pick(&results))));
            body
        });
        self.with_temporaries(nest)
    }

    /// Each form ends within 40 steps, as it counts them in `q`, or in `turns` if it is inside another.
    fn iteration(&mut self, outer: bool) -> Node {
        let count = if outer { "q" } else { "turns" };
        let steps = [
            "y := y * 0.5 + x; x := x * x * 0.6",
            "x := x * 0.7; y := y + x * T",
            "x := x / (2 + abs(y))",
        ];
        let mut body = vec![Node::Line(self.expand(self.dice.pick(&steps)))];
        if outer && self.dice.percent(20) {
            body.push(self.iteration(false));
        }
        if self.dice.percent(15) {
            body.push(Node::Line(self.expand("if x < 0 then y := -y else E := y / 99")));
        }
        let (top, done) = (self.label(), self.label());
        let small = format!("abs(x) < {}", self.dice.pick(&["0.3", "0.01", "1#-5"]));
        let leave = line_of!("if {small} then goto {done}");
        let mut block = match self.dice.below(5) {
            0 => {
                let head = format!("for {count} := {count} + 1 while !({small}) & {count} < 40 do");
                vec![line_of!("{count} := 0"), Node::Nest(head, body)]
            }
            1 => {
                body.splice(0..0, [line_of!("{count} := 0"), Node::Label(top.clone()), leave]);
                body.push(line_of!("{count} := {count} + 1; if {count} < 40 then goto {top}"));
                body
            }
            2 => {
                body.splice(0..0, [line_of!("{count} := 0"), Node::Label(top.clone())]);
                body.push(line_of!(
                    "{count} := {count} + 1; if !({small}) & {count} < 40 then goto {top}"
                ));
                body
            }
            _ => {
                body.insert(self.dice.below(body.len() + 1), leave);
                let lists =
                    ["1 step 1 until 30", "9 step -1 until sign(Z)", "sign(Z) step 1 until 7"];
                let list = self.expand(self.dice.pick(&lists));
                vec![Node::Nest(format!("for {count} := {list} do"), body), line_of!("y := y / 2")]
            }
        };
        block.push(Node::Label(done));
        Node::block(block)
    }

    /// A loop whose rounds mostly share nothing but sums and greatest values.
    pub fn tallied(&mut self) -> Node {
        let range = self.range();
        let nest = self.each(I, range, |g| {
            let mut body = vec![Node::Line(g.expand("x := arctan(T * 20); y := T"))];
            for _ in 0..g.dice.between(1, 4) {
                body.push(match g.dice.below(8) {
                    0 => g.iteration(true),
                    1 | 4 => g.work_array(),
                    2 => Node::Nest("for q := 1 step 1 until p do".into(), vec![g.tally()]),
                    3 => {
                        let (top, test) = (g.label(), g.label());
                        Node::block(vec![
                            Node::Line(g.expand(&format!("q := 0; if B then goto {test}"))),
                            Node::Label(top.clone()),
                            g.tally(),
                            Node::Label(test),
                            line_of!("q := q + 1; if q < 3 then goto {top}"),
                        ])
                    }
                    _ => g.tally(),
                });
            }
            body
        });
        self.with_temporaries(nest)
    }

    /// Updates a sum or a greatest value, now and then in a way that ties the rounds together.
    fn tally(&mut self) -> Node {
        let pattern = self.dice.pick(&[
            "s := s + y * T",
            "s := x + s",
            "s := s - T + y - x",
            "if B then s := s - y else t := t + x",
            "if y > x then s := s + 0 * y",
            "if B then total := total + Z",
            "if y > big then big := y",
            "x := y * T; if big < x then big := x",
            "if 0 * y < big then big := 0 * y",
            "if 0 * y >= big then big := 0 * y",
            "if Y > at then at := Y",
            "y := y + s / 99",
            "s := y - s",
        ]);
        Node::Line(self.expand(pattern))
    }

    /// A block with an array of its own, of which it reads a part that it has not assigned.
    fn work_array(&mut self) -> Node {
        let last = self.expand(self.dice.pick(&["5", "p + 2", "600", "2 + abs(C)"]));
        let heading = line_of!("array work[0:{last}]; integer z");
        let recurrence = self.expand("work[z] := work[z] + work[z - 1] * x + T");
        let fill = line_of!("for z := 1 step 1 until {last} do {recurrence}");
        Node::block(vec![heading, fill, line_of!("y := y + arctan(work[2] - work[{last}])")])
    }

    /// A loop with a variable that is meant to hold the counter's last value, and often does.
    pub fn trailed(&mut self) -> Node {
        let range = self.range();
        let (first, _) = range.ends();
        let start = first - range.step + self.dice.pick(&[0, 0, 0, 1]);
        let nest = self.each(I, range, |g| {
            let trail = g.dice.pick(&["q := #", "q := #", "q := # + 0 * q", "if B then q := #"]);
            let mut body = vec![Node::Line(g.expand("total := total * 3 + q")), g.statement()];
            let trail = Node::Line(g.expand(&trail.replace('#', &I.to_string())));
            body.insert(g.dice.pick(&[0, 1, 2, 2]), trail);
            body
        });
        let between = self.dice.pick(&["x := 1", "x := 1", "if total > 3 then q := 0"]);
        self.with_temporaries(Node::block(vec![line_of!("q := {start}; {between}"), nest]))
    }

    /// A loop with a recurrence or a scatter, and arithmetic that could do without it.
    pub fn half_serial(&mut self) -> Node {
        let range = self.range();
        let nest = self.each(I, range, |g| {
            let draw = "seed := seed * 75 + 74; seed := seed - seed % 65537 * 65537";
            let pattern = match g.dice.below(6) {
                0 => {
                    format!("{draw}; x := seed / 65537; {draw}; s := s + cos(x) * ln(seed + 1) * T")
                }
                1 => format!("{draw}; y := sqrt(seed + T * 9 + 2); if y > 99 then E := 1 / y"),
                2 => "x := sin(T * 9); y := T / (2 + x); t := t * x + y; E := t / 9".to_owned(),
                3 => "X := X * 0.3 + E * 0.3; x := exp(-abs(X)); E := x * T".to_owned(),
                _ => {
                    let vector = g.peer("u");
                    [LOW, LOW + P].into_iter().for_each(|end| g.cover(vector, &[end]));
                    let bin = format!("{vector}[q]");
                    let scale = if g.reckless { "p + 1.3" } else { "p" };
                    let place = g.dice.pick(&[
                        "q := lo + entier(x)",
                        "q := entier(x); x := x - q; q := lo + q",
                        "q := entier(x + lo); x := x * 3; x := q - x",
                    ]);
                    format!(
                        "x := sqrt(abs(sin(T * 99))) * ({scale}); {place}; {bin} := {bin} + x / 999"
                    )
                }
            };
            vec![Node::Line(g.expand(&pattern))]
        });
        self.with_temporaries(nest)
    }
}
