//! Makes a failing program small.
//!
//! Parts are deleted, constructs are replaced by their bodies, and operands by simpler ones, for as
//! long as the program still fails. An edit may make the program invalid or endless; it is then the
//! caller's test that rejects it. Every edit shortens the program, so shrinking ends.

use std::time::Instant;

use crate::tree::{Node, Program};

/// The smallest program found before `deadline` of which `fails` holds.
pub fn shrink(
    mut program: Program,
    deadline: Instant,
    mut fails: impl FnMut(&Program) -> bool,
) -> Program {
    loop {
        let before = program.clone();
        for edit in [deletions, unwrappings, simplifications] {
            // Last things first, so that uses go before the declarations that they need.
            let mut untried = usize::MAX;
            let mut candidates = variants(&program.body, edit);
            while let Some(body) = candidates.pop() {
                if Instant::now() >= deadline {
                    return program;
                }
                untried = untried.min(candidates.len());
                let candidate = Program { body, input: program.input.clone(), ..program };
                if fails(&candidate) {
                    program = candidate;
                    candidates = variants(&program.body, edit);
                    candidates.truncate(untried);
                }
            }
        }
        if program == before {
            return program;
        }
    }
}

/// The sequences that may take a node's place.
type Edit = fn(&Node) -> Vec<Vec<Node>>;

/// Every result of one edit somewhere in `nodes`. Edits of a node come after those inside it.
fn variants(nodes: &[Node], edit: Edit) -> Vec<Vec<Node>> {
    let mut results = Vec::new();
    for (position, node) in nodes.iter().enumerate() {
        let inside: Vec<Node> = match node {
            Node::Line(_) | Node::Label(_) => Vec::new(),
            Node::Nest(head, body) => variants(body, edit)
                .into_iter()
                .map(|body| Node::Nest(head.clone(), body))
                .collect(),
            Node::Branch(condition, yes, no) => {
                let first = variants(yes, edit).into_iter().map(|yes| (yes, no.clone()));
                let second = variants(no, edit).into_iter().map(|no| (yes.clone(), no));
                first
                    .chain(second)
                    .map(|(yes, no)| Node::Branch(condition.clone(), yes, no))
                    .collect()
            }
        };
        for replacement in inside.into_iter().map(|node| vec![node]).chain(edit(node)) {
            results.push([&nodes[..position], &replacement, &nodes[position + 1..]].concat());
        }
    }
    results
}

fn deletions(_: &Node) -> Vec<Vec<Node>> {
    vec![Vec::new()]
}

fn unwrappings(node: &Node) -> Vec<Vec<Node>> {
    match node {
        Node::Nest(head, body) if !head.contains("procedure ") => vec![body.clone()],
        Node::Branch(_, yes, no) => vec![yes.clone(), no.clone()],
        _ => Vec::new(),
    }
}

fn simplifications(node: &Node) -> Vec<Vec<Node>> {
    let (Node::Line(text) | Node::Nest(text, _) | Node::Branch(text, ..)) = node else {
        return Vec::new();
    };
    if text.contains("procedure ") {
        return Vec::new();
    }
    let with_text = |text| match node {
        Node::Nest(_, body) => Node::Nest(text, body.clone()),
        Node::Branch(_, yes, no) => Node::Branch(text, yes.clone(), no.clone()),
        _ => Node::Line(text),
    };
    simpler_texts(text).into_iter().map(|text| vec![with_text(text)]).collect()
}

/// `text` with one bracketed operand replaced by a constant or by an operand directly inside it.
fn simpler_texts(text: &str) -> Vec<String> {
    let mut results = Vec::new();
    let mut open: Vec<(usize, Vec<&str>)> = Vec::new();
    for (position, symbol) in text.char_indices() {
        if matches!(symbol, '(' | '[') {
            let name = text[..position].trim_end_matches(|c: char| c.is_ascii_alphanumeric());
            open.push((name.len(), Vec::new()));
        } else if matches!(symbol, ')' | ']')
            && let Some((start, inner)) = open.pop()
        {
            let (before, operand, after) =
                (&text[..start], &text[start..=position], &text[position + 1..]);
            if let Some((_, siblings)) = open.last_mut() {
                siblings.push(operand);
            }
            let is_statement = before.is_empty() || before.ends_with("; ");
            for simpler in inner.into_iter().chain(["true", "1"]) {
                if simpler.len() < operand.len() && !is_statement {
                    results.push(format!("{before}{simpler}{after}"));
                }
            }
        }
    }
    results
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::tree::line_of;

    #[test]
    fn keeps_only_what_the_failure_needs() {
        let inner = vec![line_of!("x := (a[i] + sqrt((y - 2)))"), line_of!("y := 0")];
        let branch = Node::Branch("b".into(), vec![line_of!("z := 1")], inner);
        let body = vec![line_of!("real x"), Node::Nest("for i := 1, 2 do".into(), vec![branch])];
        let deadline = Instant::now() + Duration::from_secs(3600);
        let program = Program { body, input: String::new(), neutral: None };
        let small = shrink(program, deadline, |program| program.to_string().contains("sqrt"));
        assert_eq!(small.to_string(), "begin x := sqrt(1) end\n");
    }
}
