//! `--only`: the functions of some procedures, or else the places where they were inlined.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Kind, Line, Listing, Syntax, prune};
use crate::ir::Remark;
use crate::ir::provenance::{Role, Tree};
use crate::source::Sources;

impl Listing {
    /// `names` are those of procedures of the source.
    pub fn only(&self, names: &[String], tree: &Tree<'_>, sources: &Sources) -> Listing {
        let (mut lines, mut chosen) = (Vec::new(), Vec::new());
        for name in names {
            let own = self.functions.iter().filter(|it| self.owner(it, tree) == Some(name));
            let own: Vec<_> = own.cloned().collect();
            let calls = self.inlined_calls(name, tree, sources);
            let mut say = |words: &str| lines.push(self.syntax.comment(words));
            calls.iter().for_each(|call| say(&format!("`{name}` is inlined {call}")));
            match (own.is_empty(), calls.is_empty()) {
                (true, true) => {
                    say(&format!("`{name}` has no code: nothing that can run calls it"))
                }
                (true, false) => {
                    say(&format!(
                        "It has no function of its own; `--no-inline {name}` would keep it apart."
                    ));
                    lines.extend(self.functions.iter().flat_map(|it| self.excerpt(it, name, tree)));
                }
                (false, _) => chosen.extend(own),
            }
        }
        chosen.sort_by_key(|function| function.start);
        chosen.dedup();
        match self.syntax {
            _ if chosen.is_empty() => {}
            Syntax::Llvm => lines.extend(prune::module(self, &chosen)),
            Syntax::Ir => lines.extend(chosen.into_iter().flat_map(|it| self.lines[it].to_vec())),
            Syntax::Assembly => {
                lines.extend(chosen.iter().flat_map(|it| self.with_directives(it).to_vec()))
            }
        }
        Listing::new(self.syntax, lines)
    }

    /// The procedure of the source that a function is a copy, a part or a thunk of.
    fn owner<'a>(&self, function: &Range<usize>, tree: &Tree<'a>) -> Option<&'a str> {
        match tree.path(self.lines[function.start].node?).last()?.1.role {
            Role::Procedure(proc) | Role::Thunk(proc) => Some(tree.program.source_name(proc)),
            _ => None,
        }
    }

    /// Each as words such as "into `solve` at p.alg:12".
    fn inlined_calls(&self, name: &str, tree: &Tree<'_>, sources: &Sources) -> Vec<String> {
        let (program, mut calls) = (tree.program, BTreeSet::new());
        // Of a call that algolc has inlined, no instruction need be left.
        for &(site, remark) in &program.remarks {
            if matches!(remark, Remark::Inlined(proc) if program.procs[proc].name == name)
                && let Some(position) = program.origins.sites.get(&site)
            {
                calls.insert((program.sites[site].span, program.origins.name_of(position.block)));
            }
        }
        for node in BTreeSet::from_iter(self.lines.iter().filter_map(|line| line.node)) {
            for pair in tree.frames(node).windows(2) {
                if pair[0].procedure == name && !pair[0].is_actual {
                    calls.insert((pair[1].span, pair[1].procedure));
                }
            }
        }
        let words = |(span, caller)| {
            let place = sources.locate(span);
            format!("into `{caller}` at {}:{}", place.file, place.line)
        };
        let mut calls: Vec<_> = calls.into_iter().map(words).collect();
        calls.dedup();
        calls
    }

    /// The lines of `function` that were inlined from `name`, under their labels. They make no whole
    /// function, so for LLVM they become comments.
    fn excerpt(&self, function: &Range<usize>, name: &str, tree: &Tree<'_>) -> Vec<Line> {
        let is_wanted = |&at: &usize| {
            let frames = self.lines[at].node.map(|node| tree.frames(node)).unwrap_or_default();
            frames.iter().any(|frame| frame.procedure == name)
        };
        let mut kept = BTreeSet::new();
        for block in self.blocks(function) {
            let wanted: Vec<_> = block.clone().filter(is_wanted).collect();
            let has_label = !wanted.is_empty() && self.lines[block.start].kind == Kind::Label;
            kept.extend(wanted.into_iter().chain(has_label.then_some(block.start)));
        }
        if kept.is_empty() {
            return Vec::new();
        }
        let shown = |at: usize| match self.syntax {
            Syntax::Llvm => self.syntax.comment(&self.lines[at].text),
            _ => Line::other(self.lines[at].text.clone()),
        };
        let (mut lines, mut next) =
            (vec![Line::other(String::new()), shown(function.start)], function.start + 1);
        for at in kept {
            if self.lines[next..at].iter().any(|line| line.kind == Kind::Instruction) {
                lines.push(self.syntax.comment("⋮"));
            }
            lines.push(shown(at));
            next = at + 1;
        }
        lines
    }

    /// A function's assembly, with the constants and directives around it.
    fn with_directives(&self, function: &Range<usize>) -> &[Line] {
        let past = |end: usize| {
            let closes = self.lines.get(end).is_some_and(|it| it.text.trim() == ".cfi_endproc");
            end + usize::from(closes)
        };
        let before = self.functions.iter().map(|it| it.end).filter(|&end| end <= function.start);
        &self.lines[before.max().map_or(0, past)..past(function.end)]
    }
}
