//! `--annotate`: the source's lines, and what each block is part of, as comments.

use super::{Kind, Line, Listing, Syntax};
use crate::ir::provenance::{NodeId, Role, Tree};
use crate::ir::{Program, SiteId};
use crate::source::{Sources, Span};

/// A longer line is cut to the part around its statement.
const LONGEST_LINE: usize = 160;

/// The version of a loop that some code is in, as a reader wants it told.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Part {
    pub is_fault: bool,
    /// Whether it is checked.
    pub fallback: Option<bool>,
    /// The innermost loop that runs in vectors, with its lanes.
    pub vector: Option<(SiteId, u32)>,
    /// The innermost loop whose remainder this is.
    pub remainder: Option<SiteId>,
    pub innermost: Option<SiteId>,
}

impl Part {
    pub fn of(node: NodeId, tree: &Tree<'_>) -> Part {
        let mut part = Part::default();
        for (_, node) in tree.path(node) {
            match node.role {
                Role::Fault => return Part { is_fault: true, ..Part::default() },
                Role::Fallback { is_checked } => part.fallback = part.fallback.or(Some(is_checked)),
                Role::Vector(lanes) => {
                    part.vector = part.vector.or(node.site.map(|it| (it, lanes)))
                }
                Role::Remainder => part.remainder = part.remainder.or(node.site),
                Role::Loop => part.innermost = part.innermost.or(node.site),
                Role::Procedure(_) | Role::Thunk(_) | Role::Statement => {}
            }
        }
        part
    }

    /// Empty outside loops.
    pub fn describe(self, program: &Program, sources: &Sources) -> String {
        if self.is_fault {
            return "fault path".to_owned();
        }
        let title = |site: SiteId| {
            format!(
                "{} (line {})",
                program.loop_title(site),
                sources.locate(program.sites[site].span).line
            )
        };
        let vector = self.vector.map(|(site, _)| site);
        let plain = self.innermost.filter(|&it| Some(it) != vector && Some(it) != self.remainder);
        let fallback = |is_checked| if is_checked { "checked fallback" } else { "fallback" };
        let mut words = Vec::from_iter(plain.map(title));
        words.extend(
            self.vector.map(|(site, lanes)| format!("vector {}, {lanes} lanes", title(site))),
        );
        words.extend(self.remainder.map(|site| format!("remainder of the {}", title(site))));
        let words = words.join(", in the ");
        match self.fallback.map(fallback) {
            Some(fallback) if words.is_empty() => fallback.to_owned(),
            Some(fallback) => format!("{fallback}: {words}"),
            None => words,
        }
    }
}

/// Such as `p.alg:12: s := s + x`.
fn describe_line(span: Span, sources: &Sources) -> String {
    let place = sources.locate(span);
    if place.text.len() <= LONGEST_LINE {
        return format!("{}:{}: {}", place.file, place.line, place.text.trim());
    }
    let start = (place.column as usize - 1).saturating_sub(LONGEST_LINE / 4);
    let text: String = place.text.chars().skip(start).take(LONGEST_LINE).collect();
    format!("{}:{}: …{}…", place.file, place.line, text.trim())
}

impl Listing {
    pub fn annotated(self, tree: &Tree<'_>, sources: &Sources) -> Listing {
        self.commented(tree, sources, true)
    }

    /// Without the source's lines, and with a part told only where it changes.
    pub fn marked(self, tree: &Tree<'_>, sources: &Sources) -> Listing {
        self.commented(tree, sources, false)
    }

    fn commented(self, tree: &Tree<'_>, sources: &Sources, with_lines: bool) -> Listing {
        let mut comments: Vec<Vec<String>> = vec![Vec::new(); self.lines.len()];
        for function in &self.functions {
            let (mut told_part, mut told_line) = (Part::default(), None);
            for block in self.blocks(function) {
                let Some(part) = self.part_of(block.clone(), tree) else { continue };
                let mut instructions =
                    block.filter(|&at| self.lines[at].kind == Kind::Instruction).peekable();
                let first = *instructions.peek().expect("an instruction that has a part");
                if self.lines[first].text.trim() == "}" {
                    continue;
                }
                // A block may be reached from anywhere, but our own IR reads from top to bottom.
                if self.syntax != Syntax::Ir && with_lines {
                    (told_part, told_line) = (Part::default(), None);
                }
                if std::mem::replace(&mut told_part, part) != part && part != Part::default() {
                    comments[first].push(format!("── {} ──", part.describe(tree.program, sources)));
                }
                for at in instructions.filter(|_| with_lines) {
                    let Some(node) = self.lines[at].node else { continue };
                    let span = tree.frames(node)[0].span;
                    let line = Some((span.file, sources.locate(span).line));
                    if std::mem::replace(&mut told_line, line) != line {
                        comments[at].push(describe_line(span, sources));
                    }
                }
            }
        }
        let mut lines = Vec::new();
        for (line, comments) in self.lines.into_iter().zip(comments) {
            let indent = &line.text[..line.text.len() - line.text.trim_start().len()];
            for words in comments {
                let text = format!("{indent}{}", self.syntax.comment(&words).text);
                // Each line of our own IR is a block, and a comment must go the same way as its line.
                let kind = if self.syntax == Syntax::Ir { line.kind } else { Kind::Other };
                lines.push(Line { text, kind, node: line.node });
            }
            lines.push(line);
        }
        Listing::new(self.syntax, lines)
    }
}
