//! Reads LLVM's printed IR and assembly as far as their lines' kinds and locations.

use std::collections::HashMap;

use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::{Kind, Line, Listing, Syntax};
use crate::codegen::node_of_line;

pub fn lines(syntax: Syntax, text: &str) -> Vec<Line> {
    let (mut is_inside, mut is_announced) = (false, false);
    let line = |text: &str| {
        let words = text.trim_start();
        let is_indented = words.len() < text.len();
        let kind = match syntax {
            Syntax::Llvm if text.starts_with("define ") => Kind::Heading,
            // The cases of a switch, and debugging records, stand further in.
            Syntax::Llvm if text.starts_with("   ") || words.starts_with([']', '}', ';']) => {
                Kind::Other
            }
            Syntax::Assembly if is_announced && !is_indented => Kind::Heading,
            Syntax::Assembly
                if words.starts_with(['#', '/']) || is_indented && words.starts_with('.') =>
            {
                is_announced |= words.starts_with(".type") && words.ends_with("function");
                Kind::Other
            }
            _ if !is_inside || words.is_empty() => Kind::Other,
            _ if is_indented => Kind::Instruction,
            _ => Kind::Label,
        };
        let line = Line { text: text.to_owned(), kind, node: None };
        is_announced &= kind != Kind::Heading;
        is_inside = kind == Kind::Heading || is_inside && !ends_function(syntax, &line);
        line
    };
    text.lines().map(line).collect()
}

pub fn ends_function(syntax: Syntax, line: &Line) -> bool {
    match syntax {
        Syntax::Ir => line.text.is_empty(),
        Syntax::Llvm => line.text == "}",
        Syntax::Assembly => line.text.trim_start().starts_with(".size"),
    }
}

pub fn is_jump(instruction: &str) -> bool {
    let operation = operation(instruction);
    let families = ["j", "ret", "b.", "cbz", "cbnz", "tbz", "tbnz"];
    operation == "b" || families.iter().any(|family| operation.starts_with(family))
}

fn operation(instruction: &str) -> &str {
    let is_named = instruction.trim_start().starts_with('%');
    instruction.split_whitespace().nth(if is_named { 2 } else { 0 }).unwrap_or_default()
}

/// The symbol that a heading defines.
fn symbol(heading: &str) -> &str {
    heading.split_once('@').map_or(heading, |(_, rest)| rest.split('(').next().unwrap_or(rest))
}

/// The number that follows the last `key`.
fn number_after(text: &str, key: &str) -> Option<u64> {
    text.rsplit_once(key)?.1.split(|it: char| !it.is_ascii_digit()).next()?.parse().ok()
}

impl Line {
    /// The file's number and the line of a `.loc` directive.
    pub fn location(&self) -> Option<[u64; 2]> {
        let mut words = self.text.split_whitespace();
        words.next().filter(|&directive| directive == ".loc")?;
        Some([words.next()?.parse().ok()?, words.next()?.parse().ok()?])
    }
}

impl Listing {
    /// Of a traced listing.
    pub(super) fn read_nodes(&mut self) {
        if self.syntax == Syntax::Llvm {
            let location = |line: &Line| {
                let (number, node) = line.text.strip_prefix('!')?.split_once(' ')?;
                Some((number.parse().ok()?, node_of_line(number_after(node, "line: ")?)?))
            };
            let nodes: HashMap<u64, _> = self.lines.iter().filter_map(location).collect();
            for line in self.lines.iter_mut().filter(|line| line.kind != Kind::Other) {
                line.node =
                    number_after(&line.text, "!dbg !").and_then(|it| nodes.get(&it).copied());
            }
            return;
        }
        for function in self.functions.clone() {
            let mut node = None;
            for line in &mut self.lines[function.clone()] {
                node = line.location().map_or(node, |[_, line]| node_of_line(line));
                line.node = node;
            }
            let first = self.lines[function.clone()].iter().find_map(|line| line.node);
            self.lines[function.start].node = first;
        }
    }

    /// The instructions are the same but for what `-g` adds, and for any slip of LLVM's.
    pub(super) fn adopt_nodes(&mut self, twin: &Listing) {
        let twins: HashMap<_, _> =
            twin.functions.iter().map(|it| (symbol(&twin.lines[it.start].text), it)).collect();
        for function in self.functions.clone() {
            let Some(&other) = twins.get(symbol(&self.lines[function.start].text)) else {
                continue;
            };
            self.lines[function.start].node = twin.lines[other.start].node;
            let (ours, our_operations) = self.instructions(function.clone());
            let (theirs, their_operations) = twin.instructions(other.clone());
            for step in capture_diff_slices(Algorithm::Myers, &our_operations, &their_operations) {
                if let DiffOp::Equal { .. } | DiffOp::Replace { .. } = step {
                    for (at, from) in step.old_range().zip(step.new_range()) {
                        self.lines[ours[at]].node = twin.lines[theirs[from]].node;
                    }
                }
            }
            self.blocks(&function).into_iter().for_each(|block| self.fill_gaps(block));
        }
    }

    /// Where each stands, and its operation.
    fn instructions(&self, lines: std::ops::Range<usize>) -> (Vec<usize>, Vec<&str>) {
        let places = lines.filter(|&at| self.lines[at].kind == Kind::Instruction);
        places.map(|at| (at, operation(&self.lines[at].text))).unzip()
    }

    /// A line without a node goes with the next of its block that has one, or else the last.
    fn fill_gaps(&mut self, block: std::ops::Range<usize>) {
        let lines = &mut self.lines[block];
        let mut next = lines.iter().rev().find_map(|line| line.node);
        for line in lines.iter_mut().rev() {
            next = line.node.or(next);
            line.node = next;
        }
    }
}
