//! A generated program as a tree of statements and declarations, and its text.
//!
//! Expressions are text. Every compound operand stands in parentheses, which is all the structure
//! that the shrinker needs of them.

use std::fmt;

/// A construct that fits this many characters is written on one line.
const LINE_WIDTH: usize = 110;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Node {
    /// A basic statement, or a declaration other than a generated procedure's.
    Line(String),
    /// The label of whatever follows.
    Label(String),
    /// A for clause, an if clause, a procedure heading or nothing, and the block that it governs.
    Nest(String, Vec<Node>),
    /// A condition and its two alternatives.
    Branch(String, Vec<Node>, Vec<Node>),
}

/// A [`Node::Line`] from the arguments of `format!`.
macro_rules! line_of {
    ($($argument:tt)*) => { $crate::tree::Node::Line(format!($($argument)*)) };
}
pub(crate) use line_of;

impl Node {
    pub fn block(body: Vec<Node>) -> Node {
        Node::Nest(String::new(), body)
    }

    pub fn when(condition: &str, body: Vec<Node>) -> Node {
        Node::Nest(format!("if {condition} then"), body)
    }

    fn text(&self) -> String {
        match self {
            Node::Line(text) => text.clone(),
            Node::Label(name) => format!("{name}:"),
            Node::Nest(head, body) if head.is_empty() => bracketed(body),
            Node::Nest(head, body) => match body.as_slice() {
                [only] if only.stands_alone() => {
                    let body = only.text();
                    if fits(&body, head.len()) {
                        format!("{head} {body}")
                    } else {
                        format!("{head}\n{}", indented(&body))
                    }
                }
                _ => format!("{head} {}", bracketed(body)),
            },
            Node::Branch(condition, yes, no) => {
                format!("if {condition} then {} else {}", bracketed(yes), bracketed(no))
            }
        }
    }

    /// Whether this may follow `then` or `do` without `begin` and `end` (4.5.1).
    fn stands_alone(&self) -> bool {
        match self {
            Node::Line(text) => !text.starts_with("if ") && !text.contains(';'),
            Node::Nest(head, _) => head.starts_with("for "),
            Node::Label(_) | Node::Branch(..) => false,
        }
    }
}

fn fits(text: &str, taken: usize) -> bool {
    !text.contains('\n') && taken + text.len() <= LINE_WIDTH
}

fn indented(text: &str) -> String {
    format!("  {}", text.replace('\n', "\n  "))
}

fn bracketed(body: &[Node]) -> String {
    let mut text = String::new();
    for (position, node) in body.iter().enumerate() {
        let next = node.text();
        if position > 0 {
            if !matches!(body[position - 1], Node::Label(_)) {
                text.push(';');
            }
            let taken = text.len() - text.rfind('\n').unwrap_or(0);
            text.push(if fits(&next, taken) { ' ' } else { '\n' });
        }
        text.push_str(&next);
    }
    if fits(&text, LINE_WIDTH / 3) {
        format!("begin {text} end")
    } else {
        format!("begin\n{}\nend", indented(&text))
    }
}

/// Whether the identifier `name` occurs anywhere in `nodes`.
pub(crate) fn mentions(nodes: &[Node], name: &str) -> bool {
    bracketed(nodes).split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == name)
}

/// The declarations of those `helpers` that `body` names. A helper may name earlier ones.
pub(crate) fn helpers_for(body: &[Node], helpers: &[(&str, &str)]) -> Vec<Node> {
    let mut needed = Vec::new();
    for (name, declaration) in helpers.iter().rev() {
        if mentions(body, name) || mentions(&needed, name) {
            needed.insert(0, line_of!("{declaration}"));
        }
    }
    needed
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The outermost block.
    pub body: Vec<Node>,
    /// What the program reads from standard input.
    pub input: String,
    /// A flag that changes the meaning of other programs, but not of this one unless it faults.
    pub neutral: Option<&'static str>,
}

impl fmt::Display for Program {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{}", bracketed(&self.body))
    }
}
