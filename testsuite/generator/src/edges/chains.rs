//! Name parameters that pass through many procedures, or through one that is nested in its own actual.
//! Each level repeats its actual, so copying them all would take for ever.

use super::{Generator, each};
use crate::tree::{Node, line_of};

/// Past this many evaluations of the innermost actual, the call is compiled but not made.
const EVALUATIONS: f64 = 1e5;

impl Generator {
    pub fn chain_of_names(&self) -> Vec<Node> {
        let dice = &self.dice;
        let depth = dice.pick(&[dice.between(2, 7), dice.between(4, 12), dice.between(12, 24)]);
        let mut block = vec![line_of!("integer calls; real y; array a[0:n]")];
        let noisy = line_of!("calls := calls + 1; noisy := 1 / calls");
        block.push(Node::Nest("real procedure noisy;".into(), vec![noisy]));
        let actual = dice.pick(&["a[n]", "a[n]", "noisy", "y", "(y / 2)"]);
        let (call, evaluations) = match dice.percent(65) {
            true => self.passed_on(depth, actual, &mut block),
            false => self.nested(depth.min(10), actual, &mut block),
        };
        block.push(line_of!("calls := 0; y := 0.01; a[n] := 0.001"));
        let condition = if evaluations < EVALUATIONS { "n >= 0" } else { "n < 0" };
        block.push(Node::when(condition, vec![line_of!("mix({call})")]));
        block.push(line_of!("mix(calls); mix(y); mix(a[n])"));
        block
    }

    /// Declares the procedures, and gives the call and how often it evaluates `actual`.
    fn passed_on(&self, depth: i64, actual: &str, block: &mut Vec<Node>) -> (String, f64) {
        let dice = &self.dice;
        let last = dice.pick(&["p0 := x", "y := y / 2; a[n] := a[n] / 2; p0 := x"]);
        block.push(Node::Nest("real procedure p0(x); real x;".into(), vec![line_of!("{last}")]));
        let mut evaluations = 1.0;
        for level in 1..=depth {
            let (passed, uses) = dice.pick(&[
                ("x * x + x", 3.0),
                ("x * x + x", 3.0),
                ("x / 2 - x", 2.0),
                ("if x > y then x / 4 else y", 2.0),
                ("x", 1.0),
            ]);
            evaluations *= uses;
            let body = line_of!("p{level} := p{}({passed})", level - 1);
            block.push(Node::Nest(format!("real procedure p{level}(x); real x;"), vec![body]));
        }
        (format!("p{depth}({actual})"), evaluations)
    }

    fn nested(&self, depth: i64, actual: &str, block: &mut Vec<Node>) -> (String, f64) {
        let heading = "real procedure rule(x, k, term); value k; real x, term; integer k;";
        let body = vec![
            line_of!("integer i; real s"),
            line_of!("x := 0; s := term / 2; x := 1; s := s + term / 2"),
            each("i", "1", "k - 1", vec![line_of!("x := i / k; s := s + term")]),
            line_of!("rule := s / k"),
        ];
        block.push(Node::Nest(heading.into(), body));
        let variables: Vec<_> = (0..depth).map(|level| format!("x{level}")).collect();
        block.insert(0, line_of!("real {}", variables.join(", ")));
        let term = format!("{actual} + {}", variables.join(" / 2 + "));
        let call = variables.iter().fold(term, |inner, x| format!("rule({x}, 2, {inner})"));
        (call, 3f64.powi(depth as i32))
    }
}
