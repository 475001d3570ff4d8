//! Arrays that are assigned nearly all over and then read, in memory that held something else.

use super::{Generator, each, show};
use crate::tree::{Node, line_of};

impl Generator {
    /// A loop that seems to assign the elements from `from` to `to`.
    fn run_of_elements(&self, from: &str, to: &str) -> Node {
        let dice = &self.dice;
        let value = dice.pick(&["5", "5", "i", "b[i]"]);
        let set = |subscript: &str| line_of!("a[{subscript}] := {value}");
        let is_short = |ends: [i64; 2]| {
            let [low, high] = ends.map(|end| i128::from(self.m.wrapping_add(end)));
            high - low < 100
        };
        // No range that is drawn here reaches further than these.
        let stays_short = (-1..=3).all(|low| (-1..=1).all(|high| is_short([low, self.n + high])));
        match dice.below(12) {
            0..=2 if stays_short => {
                let value = line_of!("a[i - m] := 5");
                each("i", &format!("m + {from}"), &format!("m + {to}"), vec![value])
            }
            3 => each("i", from, to, vec![set("i + k - k")]),
            4 => each("i", from, to, vec![set("i + next - next")]),
            5 => each("i", from, to, vec![Node::when("i != 3", vec![set("i")])]),
            6 => each("i", from, to, vec![line_of!("a[i] := a[{}] + 1", dice.pick(&["i", "n"]))]),
            7 => Node::Nest(format!("for i := {from} step 2 until {to} do"), vec![set("i")]),
            8 => Node::Nest(format!("for i := {to} step -1 until {from} do"), vec![set("i")]),
            9 => each("i", &format!("{from} - 1"), &format!("{to} - 1"), vec![set("i + 1")]),
            _ => each("i", from, to, vec![set("i")]),
        }
    }

    pub fn partial_filling(&self) -> Vec<Node> {
        let dice = &self.dice;
        let ty = dice.pick(&["integer", "real"]);
        let (lower, upper) = (dice.pick(&[1, 1, 0]), dice.pick(&["n", "n", "n", "n + 1"]));
        let first = lower + dice.pick(&[0, 0, 0, 1, 2]);
        let last = dice.pick(&[upper, upper, upper, "n", "n - 1"]);
        let mut scope = vec![line_of!("{ty} array a[{lower}:{upper}]")];
        let singly = (lower..first.min(self.n)).filter(|_| dice.percent(85));
        scope.extend(singly.map(|at| line_of!("a[{at}] := 9")));
        scope.extend((dice.percent(10) && self.n > 0).then(|| line_of!("mix(a[n])")));
        scope.push(self.run_of_elements(&first.to_string(), last));
        scope.extend((dice.percent(40) && self.n > 0).then(|| line_of!("a[{upper}] := 8")));
        scope.push(show("a", &lower.to_string(), upper));

        let used = vec![
            line_of!("{ty} array used[-2:n + 9]"),
            each("i", "-2", "n + 9", vec![line_of!("used[i] := 77")]),
            show("used", "-2", "n + 9"),
        ];
        let body = vec![line_of!("integer i"), Node::block(used), Node::block(scope)];
        // `next` is 1 at one call alone, which moves one subscript up, or down.
        let odd = dice.pick(&[1, 1, 4]);
        let next = format!("calls := calls + 1; next := if calls = {odd} & n > 3 then 1 else 0");
        // A recursive call keeps `k` a thunk.
        let again = dice.percent(70).then(|| line_of!("if n < 0 then fill(n, m, k + 1)"));
        vec![
            line_of!("integer calls; {ty} array b[-2:n + 9]"),
            Node::Nest("integer procedure next;".into(), vec![Node::Line(next)]),
            Node::Nest(
                "procedure fill(n, m, k); value n, m; integer n, m, k;".into(),
                body.into_iter().chain(again).collect(),
            ),
            line_of!("calls := 0; fill(n, m, {})", dice.pick(&["next", "next", "n"])),
        ]
    }
}
