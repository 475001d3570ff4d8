//! Programs that stress procedures, name parameters, jumps and the for statement.
//!
//! They terminate by construction. Jumps go forward, except in loops made of labels. While a loop's
//! body is generated, the variables that control it are *frozen*, and nothing that may assign to them
//! is chosen. The exception is a *rationed* statement: it uses up a unit of the variable `fuel`, so
//! it runs only a few times, and may do anything.

mod expressions;
mod helpers;
mod loops;
mod procedures;
mod scope;
mod statements;

use crate::dice::Dice;
use crate::digest;
use crate::tree::{Node, Program, helpers_for, line_of};
use scope::{Class, Context, Formal, Procedure, Scope};

/// What a program may use. Each has a random subset, so that rare combinations get their turn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Feature {
    Blocks,
    Conversions,
    Functions,
    Jensen,
    Jumps,
    LabelLoops,
    Loops,
    Mischief,
    Own,
    ProcedureParameters,
    Recursion,
    Switches,
}

struct Generator {
    dice: Dice,
    /// A bit for each [`Feature`].
    features: u32,
    scope: Scope,
    context: Context,
    /// How many identifiers have been made up.
    names: usize,
    /// Whether operations that are likely to fault are wanted now.
    reckless: bool,
}

impl Generator {
    fn has(&self, feature: Feature) -> bool {
        self.features >> feature as u32 & 1 == 1
    }

    /// Whether to use `feature` at this opportunity.
    fn tries(&self, feature: Feature, chance: usize) -> bool {
        self.has(feature) && self.dice.percent(chance)
    }

    fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    /// A call of `callee`, in a block with a switch if it needs one.
    fn visit(&mut self, callee: &Procedure) -> Option<Node> {
        let call = |g: &mut Self| g.call_of(callee, None, 1).map(Node::Line);
        if callee.formals.contains(&Formal::Switch) {
            Some(self.switch_block(0, call))
        } else {
            call(self)
        }
    }

    /// The statements of the main program, with the state shown after each group.
    fn sections(&mut self) -> Vec<Node> {
        let count = self.dice.pick(&[2, 2, 3]);
        let mut body = Vec::new();
        for section in 1..=count {
            self.reckless = section == count && self.dice.percent(30);
            body.push(line_of!("fuel := {}", self.dice.between(2, 6)));
            // Every procedure is called from some section.
            let all = self.scope.procedures.iter().rev().cloned();
            let share: Vec<_> = all.skip(section - 1).step_by(count).collect();
            body.extend(self.region(|g| {
                let mut body: Vec<_> = share.iter().filter_map(|callee| g.visit(callee)).collect();
                body.extend(g.statements(2));
                body
            }));
            body.push(line_of!("show"));
        }
        body
    }
}

pub fn generate(dice: Dice) -> Program {
    let drawn = (0..=Feature::Switches as u32)
        .filter(|&bit| dice.percent(if bit == Feature::Loops as u32 { 90 } else { 55 }));
    let features = drawn.map(|bit| 1 << bit).sum();
    let mut generator = Generator {
        dice,
        features,
        scope: Scope::default(),
        context: Context::default(),
        names: 0,
        reckless: false,
    };
    let scope = &mut generator.scope;
    for (names, class, rank) in [
        ("i j k", Class::Index, 0),
        ("g h", Class::Integer, 0),
        ("x y", Class::Real, 0),
        ("flag", Class::Boolean, 0),
        ("ia", Class::Index, 1),
        ("ga", Class::Integer, 1),
        ("a b", Class::Real, 1),
        ("m", Class::Real, 2),
    ] {
        for name in names.split(' ') {
            scope.declare(name, class, rank);
        }
    }

    let mut code = generator.procedures();
    code.push(line_of!("fill"));
    let dice = &generator.dice;
    let mut input = String::new();
    for (name, high) in [("i", 5), ("j", 5), ("k", 5), ("g", 40), ("h", 9)] {
        let value = dice.between(0, high);
        if dice.percent(60) {
            input.push_str(&format!("{value} "));
            code.push(line_of!("ininteger(0, {name})"));
        } else {
            code.push(line_of!("{name} := {value}"));
        }
    }
    code.push(line_of!("x := g / 7; y := 0.3 - h"));
    code.extend(generator.sections());

    let mut body = vec![
        line_of!("integer i, j, k, g, h, fuel"),
        line_of!("real x, y"),
        line_of!("Boolean flag"),
        line_of!("integer array ia, ga[-4:9]"),
        line_of!("real array a[-4:9], b[-5:10], m[-4:9, -4:9]"),
    ];
    body.extend(digest::declarations());
    body.extend(helpers_for(&code, helpers::HELPERS));
    body.push(helpers::show());
    body.extend(code);
    Program { body, input, neutral: None }
}
