//! Statements other than loops and calls: assignments, conditions, jumps and blocks.

use super::scope::Class;
use super::{Feature, Generator};
use crate::tree::{Node, line_of};

impl Generator {
    /// A few statements, nested at most `depth` deep.
    pub fn statements(&mut self, depth: usize) -> Vec<Node> {
        (0..self.dice.between(1, 2)).flat_map(|_| self.statement(depth)).collect()
    }

    pub fn statement(&mut self, depth: usize) -> Vec<Node> {
        loop {
            let attempt = if depth > 0 && self.dice.percent(60) {
                self.structured(depth - 1)
            } else {
                self.basic().map(|node| vec![node])
            };
            if let Some(nodes) = attempt {
                return nodes;
            }
        }
    }

    fn structured(&mut self, depth: usize) -> Option<Vec<Node>> {
        let node = match self.dice.below(12) {
            0 => Node::when(&self.expand("B", 1), self.statements(depth)),
            1 => Node::Branch(self.expand("B", 1), self.statement(depth), self.statement(depth)),
            2..=5 if self.has(Feature::Loops) => self.for_statement(depth)?,
            6 | 7 if self.has(Feature::LabelLoops) => return self.label_loop(depth),
            8 if self.has(Feature::Jumps) => return Some(self.region(|g| g.statements(depth + 1))),
            9 if self.has(Feature::Switches) => self.switch_block(depth, Self::call_statement),
            10 | 11 if self.has(Feature::Blocks) => self.block(depth),
            _ => return None,
        };
        Some(vec![node])
    }

    fn basic(&mut self) -> Option<Node> {
        match self.dice.below(16) {
            0..=5 => self.assignment(),
            6..=9 => self.call_statement(),
            10 => Some(Node::Line(self.expand("hash := hash * 31 + N", 1))),
            11 if self.dice.percent(30) => Some(Node::Line(self.expand("outinteger(1, N)", 1))),
            11 => self.helper_call(),
            12 if self.has(Feature::Mischief) => Some(self.rationed(Self::mischief)),
            13 if self.has(Feature::Recursion) => self.recursive_call(),
            12 | 13 if self.has(Feature::Functions) => self.roots(),
            14 | 15 if self.has(Feature::Jumps) || self.has(Feature::Switches) => self.jump(),
            _ => None,
        }
    }

    pub fn any_class(&self) -> Class {
        use Class::{Boolean, Index, Integer, Real};
        self.dice.pick(&[Index, Index, Index, Integer, Integer, Real, Real, Real, Real, Boolean])
    }

    /// The other arithmetic type now and then, where `class` can be converted from and to it.
    pub fn convertible(&self, class: Class) -> Class {
        match class {
            Class::Integer if self.tries(Feature::Conversions, 35) => Class::Real,
            Class::Real if self.tries(Feature::Conversions, 35) => Class::Integer,
            _ => class,
        }
    }

    fn assignment(&mut self) -> Option<Node> {
        let class = self.any_class();
        let mut left = self.target(class)?;
        if self.dice.percent(10) {
            left = format!("{left} := {}", self.target(class)?);
        }
        Some(line_of!("{left} := {}", self.expression(self.convertible(class), 2)))
    }

    /// Square roots one after another, into variables that nothing else sees.
    fn roots(&mut self) -> Option<Node> {
        let target = self.target(Class::Real)?;
        let mut body = vec![line_of!("real root, other")];
        body.push(Node::Line(self.expand("root := R; other := R", 0)));
        for _ in 0..self.dice.between(2, 4) {
            let patterns: &[&str] = if self.reckless && self.dice.percent(40) {
                &["root := sqrt(other - 1)", "other := sqrt(X - root) + sqrt(-other)"]
            } else {
                &[
                    "root := sqrt(abs(other)) - X / 2",
                    "other := sqrt(sqrt(abs(root)) + abs(other))",
                    "root := -abs(root) - 1; root := sqrt(-root) / (1 + sqrt(abs(R)))",
                    "other := if root < 0 then sqrt(-root) else sqrt(root)",
                ]
            };
            body.push(Node::Line(self.expand(self.dice.pick(patterns), 0)));
        }
        body.push(line_of!("{target} := (root + other) / 2"));
        Some(Node::block(body))
    }

    fn helper_call(&mut self) -> Option<Node> {
        let target = self.target(self.convertible(Class::Real))?;
        Some(match self.dice.below(5) {
            0 => line_of!("swap({target}, {})", self.target(self.convertible(Class::Real))?),
            1 => line_of!("setif({}, {target}, {})", self.expand("B", 1), self.expand("R", 1)),
            // The actual that is not a variable matters only if the assignment is reached.
            2 if self.reckless => Node::Line(self.expand("setif(B, (X + 1), R)", 0)),
            2 => Node::Line(self.expand("setif(V > 50, (X + 1), R)", 0)),
            _ if self.has(Feature::Jensen) => {
                let counter = self.counter()?;
                let (name, limit) = (&counter.name, self.expand("K", 0));
                self.repeated(6, counter.places, |g| {
                    let (left, right) = (g.element_at(name), g.element_at(name));
                    let rest = g.expand("R", 1);
                    line_of!("each({name}, {limit}, {left}, ({right} + {rest}) / 2)")
                })
            }
            _ => return None,
        })
    }

    /// A statement that runs only while there is fuel, and so need not respect any loop.
    pub fn rationed(&mut self, inside: impl FnOnce(&mut Self) -> Option<Node>) -> Node {
        let outer = self.context;
        self.context.frozen = 0;
        self.context.weight = 1;
        let mut body = vec![line_of!("fuel := fuel - 1")];
        body.extend(inside(self));
        self.context = outer;
        Node::when("fuel > 0", body)
    }

    /// Changes a variable that may well control a loop.
    fn mischief(&mut self) -> Option<Node> {
        let variable = self.writable(|v| v.class == Class::Index && v.rank == 0)?;
        Some(line_of!("{} := {}", variable.name, self.expand("K", 1)))
    }

    /// What `inside` makes, followed by a label to which it may jump.
    pub fn region(&mut self, inside: impl FnOnce(&mut Self) -> Vec<Node>) -> Vec<Node> {
        let label = self.fresh("l");
        let mut body = self.scoped(|g| {
            g.scope.labels.push(label.clone());
            inside(g)
        });
        if crate::tree::mentions(&body, &label) {
            body.push(Node::Label(label));
        }
        body
    }

    /// A designational expression that leads forward.
    pub fn destination(&mut self) -> Option<String> {
        if self.dice.percent(50)
            && let Some(switch) = self.dice.among(self.scope.switches.iter())
        {
            let index = if self.reckless { "K" } else { "1 + ix(K) % 2" };
            return Some(format!("{switch}[{}]", self.expand(index, 0)));
        }
        let label = self.dice.among(self.scope.labels.iter())?;
        if self.dice.percent(20) {
            let other = self.dice.pick(&self.scope.labels);
            return Some(format!("(if {} then {label} else {other})", self.expand("V < 3", 0)));
        }
        Some(label)
    }

    fn jump(&mut self) -> Option<Node> {
        let destination = self.destination()?;
        Some(line_of!("if {} then goto {destination}", self.expand("B", 1)))
    }

    /// A block that declares a switch over two labels of its own and any other destination.
    pub fn switch_block(
        &mut self,
        depth: usize,
        opening: impl FnOnce(&mut Self) -> Option<Node>,
    ) -> Node {
        let (switch, first, second) = (self.fresh("s"), self.fresh("l"), self.fresh("l"));
        let mut body = self.scoped(|g| {
            g.scope.labels.extend([first.clone(), second.clone()]);
            let everything = g.scope.all_places();
            let third =
                g.repeated(20, everything, Self::destination).unwrap_or_else(|| first.clone());
            let mut body = vec![line_of!("switch {switch} := {second}, {first}, {third}")];
            g.scope.switches.push(switch);
            body.extend(opening(g));
            body.extend(g.jump());
            body
        });
        for label in [first, second] {
            body.extend(self.statement(depth));
            body.push(Node::Label(label));
        }
        Node::block(body)
    }

    fn block(&mut self, depth: usize) -> Node {
        Node::block(self.scoped(|g| {
            let (mut body, closing) = g.locals();
            if g.context.level < 2 && g.dice.percent(40) {
                body.extend(g.local_procedure());
            }
            body.extend(g.statements(depth));
            body.extend(closing);
            body
        }))
    }

    /// The declarations of a block, and closing statements that make its state observable.
    pub fn locals(&mut self) -> (Vec<Node>, Vec<Node>) {
        let (mut declarations, mut closing) = (Vec::new(), Vec::new());
        // Bounds cannot name what the same block declares (5.2.4.2).
        let bounds = if self.dice.percent(50) { "-4:9" } else { "-4 - ix(V):9 + ix(N)" };
        let bounds = self.expand(bounds, 0);
        for _ in 0..self.dice.between(1, 2) {
            let class = self.any_class();
            // An own index variable could be passed to its own procedure, unseen by its places.
            let own = class != Class::Index && self.tries(Feature::Own, 60);
            let kind = format!("{}{}", if own { "own " } else { "" }, class.keyword());
            let name = self.fresh("v");
            let rank = usize::from(class == Class::Real && self.dice.percent(50));
            self.scope.declare(&name, class, rank);
            if rank == 1 {
                declarations.push(line_of!("{kind} array {name}[{bounds}]"));
                let element = format!("{name}[{}]", self.expand("V", 0));
                closing.push(line_of!(
                    "{element} := {element} + 0.1; y := y / 2 + {name}[2] - {element}"
                ));
                continue;
            }
            declarations.push(line_of!("{kind} {name}"));
            closing.push(match class {
                Class::Boolean => line_of!("flag := {name} := {name} == flag"),
                Class::Real => line_of!("x := {name} := ({name} + x) / 2"),
                Class::Integer => line_of!("{name} := {name} + 1; hash := hash * 31 + {name}"),
                Class::Index => line_of!("hash := hash * 31 + {name}"),
            });
        }
        (declarations, closing)
    }
}
