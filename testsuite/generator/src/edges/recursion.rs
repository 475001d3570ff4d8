//! Recursions that hand their arrays on in another order, mostly in a tail call.

use super::{Generator, each, show};
use crate::tree::{Node, line_of};

const FORMALS: [&str; 3] = ["a", "b", "c"];
const ACTUALS: [&str; 3] = ["u", "v", "w"];

impl Generator {
    /// Work on single elements and on whole vectors, which LLVM may carry from call to call.
    fn updates(&self, arrays: &[&str]) -> Vec<Node> {
        let dice = &self.dice;
        let usually =
            |usual: usize| if dice.percent(85) { arrays[usual] } else { dice.pick(arrays) };
        let [at, from] = [(); 2].map(|()| dice.pick(&[1, 1, 1, 1, 2]));
        let [x, y, z] = [0, 1, 1].map(usually);
        let shift = dice.pick(&["", "", " + 1"]);
        let mut updates = vec![
            line_of!("{x}[{at}] := {x}[{at}] * {}", dice.between(2, 4)),
            dice.pick(&[
                line_of!("s := s * 2 + {y}[{from}]"),
                line_of!("{y}[{at}] := {y}[{from}] - k"),
            ]),
            each("i", "1", "n", vec![line_of!("{z}[i] := {}[i{shift}] + {z}[i]", usually(0))]),
        ];
        if dice.percent(25) {
            dice.shuffle(&mut updates);
        }
        updates
    }

    /// A call of `callee` with the arrays in some order.
    fn handing_on(&self, callee: &str, arrays: &[&str], more: &str) -> Node {
        let mut order = arrays.to_vec();
        match self.dice.below(8) {
            0 => self.dice.shuffle(&mut order),
            1 => order[0] = self.dice.pick(arrays),
            _ => order.rotate_left(1),
        }
        line_of!("{callee}({}, k - 1{more})", order.join(", "))
    }

    pub fn permuting_recursion(&self) -> Vec<Node> {
        let dice = &self.dice;
        let (count, ty) = (dice.pick(&[2, 2, 3]), dice.pick(&["integer", "integer", "real"]));
        let (formals, list) = (&FORMALS[..count], FORMALS[..count].join(", "));
        let heading = |name: &str, more: &str| {
            format!("procedure {name}({list}, k{more}); value k; {ty} array {list}; integer k;")
        };
        let work = || [vec![line_of!("integer i")], self.updates(formals)].concat();
        let recursive = |heading: String, mut body: Vec<Node>, call: Node| {
            body.push(call);
            body.extend(dice.percent(10).then(|| line_of!("s := s + a[1]")));
            Node::Nest(heading, vec![Node::when("k > 0", body)])
        };

        let mut block = vec![line_of!("{ty} s"), line_of!("{ty} array u, v, w[1:{}]", self.n + 2)];
        let mut more = "";
        match dice.below(6) {
            0 => block.extend([("sweep", "other"), ("other", "sweep")].map(|(name, callee)| {
                recursive(heading(name, ""), work(), self.handing_on(callee, formals, ""))
            })),
            1 => {
                block.push(Node::Nest(heading("work", ""), work()));
                let (body, call) =
                    (line_of!("work({list}, k)"), self.handing_on("sweep", formals, ""));
                block.push(recursive(heading("sweep", ""), vec![body], call));
            }
            2 => {
                more = ", sweep";
                let heading = heading("sweep", ", p") + " procedure p;";
                block.push(recursive(heading, work(), self.handing_on("p", formals, ", p")));
            }
            _ => {
                let call = self.handing_on("sweep", formals, "");
                block.push(recursive(heading("sweep", ""), work(), call));
            }
        }
        block.push(line_of!("s := 0; u[1] := 1; u[2] := 2; v[1] := 3; v[2] := 5; w[1] := -7"));
        block.push(line_of!("sweep({}, n{more})", ACTUALS[..count].join(", ")));
        block.extend(ACTUALS.map(|array| show(array, "1", "n + 2")));
        block.push(line_of!("mix(s)"));
        block
    }
}
