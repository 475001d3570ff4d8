//! For statements of every form, and loops made of labels.
//!
//! A loop ends because its counter and its limit are distinct and frozen, and its step keeps its
//! sign, except in rationed statements.

use super::scope::{Class, Places, Variable};
use super::{Feature, Generator};
use crate::tree::{Node, line_of};

/// No loop is started at a place that is reached more often than this.
const BUSIEST_PLACE: u64 = 300;

impl Generator {
    /// A variable that may control a loop here.
    pub fn counter(&mut self) -> Option<Variable> {
        if self.context.weight > BUSIEST_PLACE {
            return None;
        }
        self.writable(|v| v.class == Class::Index && v.rank == 0)
    }

    /// A limit that does not move with `counter`, and what must be frozen for both.
    fn limit(&mut self, counter: &Variable) -> (String, Places) {
        let limit = self
            .variable(|v| v.class == Class::Index && v.rank == 0 && v.places & counter.places == 0);
        match limit {
            Some(limit) if self.dice.percent(60) => (limit.name, limit.places | counter.places),
            _ if self.dice.percent(50) => {
                (self.repeated(6, counter.places, |g| g.expand("ix(N)", 1)), counter.places)
            }
            _ => (self.dice.between(2, 5).to_string(), counter.places),
        }
    }

    fn loop_body(&mut self, counter: &str, frozen: Places, depth: usize) -> Vec<Node> {
        self.repeated(6, frozen, |g| {
            let mut body = g.statements(depth);
            let (left, right) = (g.element_at(counter), g.element_at(counter));
            let update = line_of!("{left} := ({right} + {}) / 2", g.expand("R", 0));
            body.insert(if g.dice.percent(50) { 0 } else { body.len() }, update);
            body
        })
    }

    pub fn for_statement(&mut self, depth: usize) -> Option<Node> {
        let counter = self.counter()?;
        match self.dice.below(10) {
            0 => return Some(self.unusual_range(depth)),
            1 => return Some(self.variable_step(&counter, depth)),
            _ => {}
        }
        let name = &counter.name;
        let (limit, frozen) = self.limit(&counter);
        let elements = if self.dice.percent(25) { self.dice.between(2, 3) } else { 1 };
        // The list is evaluated between the rounds, so it must respect the loop too.
        let list: Vec<_> = self.repeated(6, frozen, |g| {
            (0..elements).map(|_| g.for_element(name, &limit, elements > 1)).collect()
        });
        let mut body = self.loop_body(name, frozen, depth);
        if self.tries(Feature::Mischief, 25) {
            body.push(self.rationed(|_| Some(line_of!("{name} := ix({name} + 2)"))));
        }
        if elements == 1 && list[0].contains(" step 1 ") && self.tries(Feature::Mischief, 40) {
            body.extend(self.haste(name, &limit));
        }
        Some(Node::Nest(format!("for {name} := {} do", list.join(", ")), body))
    }

    /// An assignment that can only bring the end of a rising loop nearer, and so needs no ration.
    fn haste(&mut self, counter: &str, limit: &str) -> Option<Node> {
        if self.dice.percent(50) {
            return Some(line_of!("{counter} := {counter} + 1"));
        }
        self.writable(|v| v.name == limit)?;
        Some(line_of!("{limit} := {limit} - 1"))
    }

    fn for_element(&mut self, counter: &str, limit: &str, in_list: bool) -> String {
        let first = self.dice.pick(&["0", "1", "K"]);
        let first = self.expand(first, 0);
        match self.dice.below(if in_list { 12 } else { 9 }) {
            0..=3 => format!("{first} step 1 until {limit}"),
            4 => format!("5 step {} until {limit}", self.dice.pick(&["-1", "-2"])),
            5 => format!("{first} step {} until {limit}", self.expand("(if B then 1 else 2)", 0)),
            6 => {
                format!("{first} step {} until {limit} + 0.5", self.dice.pick(&["1", "0.5", "1.4"]))
            }
            7 => format!("{limit} step -1 until 0"),
            8 => format!("{counter} + 1 while {counter} < {limit} & {}", self.expand("B", 0)),
            _ => self.expand("K", 1),
        }
    }

    /// A loop whose step is a variable of either sign, which the body may change.
    fn variable_step(&mut self, counter: &Variable, depth: usize) -> Node {
        let (name, step) = (&counter.name, self.fresh("st"));
        let (limit, frozen) = self.limit(counter);
        let value = self.dice.pick(&["if B then 2 else -1", "sign(N - 3)", "ix(K) % 2 - 1"]);
        let (value, first) = (self.expand(value, 0), self.expand("K", 0));
        let mut body = self.loop_body(name, frozen, depth);
        if self.dice.percent(50) {
            body.push(self.rationed(|_| Some(line_of!("{step} := -{step}"))));
        }
        let head = format!("for {name} := {first} step {step} until {limit} do");
        Node::block(vec![
            line_of!("integer {step}"),
            line_of!("{step} := {value}"),
            Node::when(&format!("{step} != 0"), vec![Node::Nest(head, body)]),
        ])
    }

    /// A loop over reals, or near the ends of the integers, with a counter of its own.
    fn unusual_range(&mut self, depth: usize) -> Node {
        let (name, size) = (self.fresh("c"), self.fresh("n"));
        let (kind, range) = self.dice.pick(&[
            ("real", "0 step 0.1 until @ / 10"),
            ("real", "@ step -0.7 until 0.2"),
            ("real", "1 step 1 until @"),
            ("integer", "maxint - @ step 1 until maxint - 1"),
            ("integer", "maxint - 9 step 2 until maxint - 2 - @"),
            ("integer", "@ - maxint step -1 until -maxint"),
            ("integer", "0 step maxint % 8 until maxint % 8 * @"),
            ("integer", "maxint - @ step 1 until maxint"),
        ]);
        let observe = if kind == "real" {
            line_of!("mix({name})")
        } else {
            line_of!("hash := hash * 31 + {name}")
        };
        let mut body = self.repeated(6, 0, |g| g.statement(depth));
        body.push(observe.clone());
        let done = self.fresh("l");
        if range.ends_with("until maxint") {
            // The counter wraps instead of passing this limit.
            body.push(line_of!("if {name} < 0 then goto {done}"));
        }
        Node::block(vec![
            line_of!("{kind} {name}"),
            line_of!("integer {size}"),
            line_of!("{size} := {}", self.expand("ix(K)", 0)),
            Node::Nest(format!("for {name} := {} do", range.replace('@', &size)), body),
            Node::Label(done),
            observe,
        ])
    }

    pub fn label_loop(&mut self, depth: usize) -> Option<Vec<Node>> {
        let counter = self.counter()?;
        let name = &counter.name;
        let (limit, frozen) = self.limit(&counter);
        let (top, middle, done) = (self.fresh("l"), self.fresh("l"), self.fresh("l"));
        let (first, advance, within, beyond) =
            if self.dice.percent(70) { (0, "+", "<=", ">") } else { (5, "-", ">=", "<") };
        let mut nodes = vec![line_of!("{name} := {first}")];
        let entered_midway = self.dice.percent(30);
        if entered_midway {
            nodes.push(line_of!("if {} then goto {middle}", self.expand("B", 0)));
        }
        nodes.push(Node::Label(top.clone()));
        let tested_first = self.dice.percent(50);
        if tested_first {
            nodes.push(line_of!("if {name} {beyond} {limit} then goto {done}"));
        }
        nodes.extend(self.scoped(|g| {
            g.scope.labels.extend([middle.clone(), done.clone()]);
            g.loop_body(name, frozen, depth)
        }));
        if crate::tree::mentions(&nodes, &middle) {
            nodes.push(Node::Label(middle));
        }
        nodes.push(line_of!("{name} := {name} {advance} 1"));
        nodes.push(if tested_first {
            line_of!("goto {top}")
        } else {
            line_of!("if {name} {within} {limit} then goto {top}")
        });
        nodes.push(Node::Label(done));
        Some(nodes)
    }
}
