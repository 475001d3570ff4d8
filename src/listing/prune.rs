//! Cuts LLVM's printed module down to some functions and what those mention. It is still a module,
//! and its lines are those of the whole.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use super::{Kind, Line, Listing};

/// A string, which mentions nothing, or the name of a global, a type, an attribute group or metadata.
static MENTION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"[@%]?"[^"]*"|[@%][-0-9A-Za-z$._]+|[#!][0-9]+"#).expect("a valid pattern")
});

fn mentions(text: &str) -> impl Iterator<Item = &str> {
    let is_comment = text.trim_start().starts_with(';');
    let found = MENTION.find_iter(if is_comment { "" } else { text }).map(|it| it.as_str());
    found.filter(|name| !name.starts_with('"'))
}

/// The name that a line outside the functions' bodies introduces.
fn introduced(text: &str) -> Option<&str> {
    if text.starts_with("define ") || text.starts_with("declare ") {
        return mentions(text).find(|name| name.starts_with('@'));
    }
    let definition = text.strip_prefix("attributes ").unwrap_or(text);
    mentions(definition).next().filter(|name| definition.starts_with(name))
}

fn declaration(heading: &str) -> String {
    let heading = heading.trim_start_matches("define ").trim_end_matches(" {");
    let heading = heading.trim_start_matches("internal ").trim_start_matches("private ");
    format!("declare {}", heading.split(" !").next().unwrap_or(heading))
}

pub fn module(listing: &Listing, chosen: &[Range<usize>]) -> Vec<Line> {
    let mut lines: Vec<Option<Line>> = listing.lines.iter().cloned().map(Some).collect();
    for function in listing.functions.iter().filter(|it| !chosen.contains(it)) {
        lines[function.clone()].fill(None);
        lines[function.start] = Some(Line::other(declaration(&listing.lines[function.start].text)));
    }
    let (mut introductions, mut pending) = (HashMap::new(), Vec::new());
    for (at, line) in lines.iter().enumerate() {
        let Some(line) = line else { continue };
        match introduced(&line.text).filter(|_| line.kind == Kind::Other) {
            Some(name) => _ = introductions.insert(name, at),
            None if line.text.starts_with("; Function Attrs") => {}
            None => pending.push(at),
        }
    }
    let text = |at: usize| lines[at].as_ref().map_or("", |line| &line.text);
    let mut kept = BTreeSet::new();
    while let Some(at) = pending.pop() {
        if kept.insert(at) {
            pending.extend(mentions(text(at)).filter_map(|name| introductions.get(name)));
        }
    }
    let mut pruned: Vec<_> = kept.into_iter().filter_map(|at| lines[at].clone()).collect();
    pruned.dedup_by(|line, before| line.text.is_empty() && before.text.is_empty());
    pruned
}
