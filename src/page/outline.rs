//! The procedures and loops of the source, and the places in them that lines of code point at.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde_json::{Value, json};

use super::source::Files;
use crate::explain::Note;
use crate::ir::provenance::{NodeId, Role, Tree};
use crate::ir::{PROGRAM, SiteId};
use crate::listing::Part;
use crate::profile::{Share, Shares};
use crate::source::{Sources, Span};

/// Numbers the nodes, loops and procedures in the order in which the panes meet them.
pub struct Index<'a> {
    pub tree: &'a Tree<'a>,
    sources: &'a Sources,
    files: &'a Files<'a>,
    shares: Option<&'a Shares>,
    numbers: HashMap<NodeId, usize>,
    places: Vec<Value>,
    /// Each with its number, and how many loops of its procedure are around it.
    loops: BTreeMap<Span, (usize, SiteId, usize)>,
    /// By the span of the declaration: the number and the name.
    procedures: BTreeMap<Span, (usize, &'a str)>,
    /// The procedures that have a function of their own.
    standalone: BTreeSet<Span>,
}

impl<'a> Index<'a> {
    pub fn new(
        tree: &'a Tree<'a>,
        sources: &'a Sources,
        files: &'a Files<'a>,
        shares: Option<&'a Shares>,
    ) -> Self {
        Index {
            tree,
            sources,
            files,
            shares,
            numbers: HashMap::new(),
            places: Vec::new(),
            loops: BTreeMap::new(),
            procedures: BTreeMap::new(),
            standalone: BTreeSet::new(),
        }
    }

    /// Of the time, what the node's own instructions take.
    pub fn share(&self, node: NodeId) -> f64 {
        self.shares.and_then(|shares| shares.nodes.get(&node)).copied().unwrap_or_default()
    }

    pub fn place(&mut self, node: NodeId) -> usize {
        if let Some(&known) = self.numbers.get(&node) {
            return known;
        }
        let (tree, part) = (self.tree, Part::of(node, self.tree));
        let frames = tree.frames(node);
        let procedures: Vec<_> =
            frames.iter().map(|it| self.procedure(it.declaration, it.procedure)).collect();
        if let Some((_, root)) = tree.path(node).last()
            && let Role::Procedure(_) = root.role
        {
            self.standalone.extend(frames.last().map(|frame| frame.declaration));
        }
        let sites: Vec<_> = tree.loops(node).map(|(_, site)| site).collect();
        let loops: Vec<_> = (0..sites.len()).map(|at| self.number_loop(&sites[at..])).collect();
        self.places.push(json!({
            "lines": frames.iter().filter_map(|it| self.files.line(it.span)).collect::<Vec<_>>(),
            "procedures": procedures,
            "loops": loops,
            "part": part.describe(tree.program, self.sources),
            "isCold": tree.is_cold(node),
            "isRemainder": part.remainder.is_some(),
            "isVector": part.vector.is_some(),
            "share": self.share(node),
        }));
        self.numbers.insert(node, self.places.len() - 1);
        self.places.len() - 1
    }

    fn procedure(&mut self, declaration: Span, name: &'a str) -> usize {
        let next = self.procedures.len();
        self.procedures.entry(declaration).or_insert((next, name)).0
    }

    /// The span of the declaration that `site` is in.
    fn home(&self, site: SiteId) -> Option<Span> {
        let origins = &self.tree.program.origins;
        Some(origins.declaration(origins.sites.get(&site)?.block))
    }

    /// The first of `nest`, whose others are around it.
    fn number_loop(&mut self, nest: &[SiteId]) -> usize {
        let span = |site: SiteId| self.tree.program.sites[site].span;
        let (site, next) = (nest[0], self.loops.len());
        let is_around =
            |&&outer: &&SiteId| self.home(outer) == self.home(site) && span(outer) < span(site);
        let depth =
            nest.iter().filter(is_around).map(|&it| span(it)).collect::<BTreeSet<_>>().len();
        let entry = self.loops.entry(span(site)).or_insert((next, site, depth));
        entry.2 = entry.2.max(depth);
        entry.0
    }

    pub fn json(self, notes: &[Note]) -> Value {
        let mut outcomes: BTreeMap<Span, BTreeSet<&str>> = BTreeMap::new();
        for note in notes.iter().filter(|note| note.topic == "loop") {
            outcomes.entry(note.span).or_default().insert(note.outcome);
        }
        let entry = |id: usize, title: &str, span: Span, tags: Value, share: Option<Share>| {
            let Share { own, total, .. } = share.unwrap_or_default();
            json!({"id": id, "title": title, "line": self.files.line(span), "tags": tags, "own": own, "total": total})
        };
        let mut loops: BTreeMap<Option<Span>, Vec<Value>> = BTreeMap::new();
        for (&span, &(id, site, depth)) in &self.loops {
            let share = self.shares.and_then(|shares| shares.spots.get(&span)).map(|it| it.1);
            let title = self.tree.program.loop_title(site);
            let mut entry =
                entry(id, &title, span, json!(outcomes.remove(&span).unwrap_or_default()), share);
            entry["depth"] = depth.into();
            loops.entry(self.home(site)).or_default().push(entry);
        }
        let procedure = |(&span, &(id, name)): (&Span, &(usize, &str))| {
            let is_inlined = !self.standalone.contains(&span) && name != PROGRAM;
            let share = self.shares.and_then(|shares| shares.procedures.get(&span)).copied();
            let mut entry =
                entry(id, name, span, json!(is_inlined.then_some("inlined").as_slice()), share);
            entry["loops"] = loops.remove(&Some(span)).unwrap_or_default().into();
            entry
        };
        let procedures: Vec<_> = self.procedures.iter().map(procedure).collect();
        json!({"procedures": procedures, "places": self.places})
    }
}
