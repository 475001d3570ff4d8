//! Where a program spends its time, from samples of its calls in progress.

mod addresses;

use std::collections::{BTreeMap, BTreeSet, HashMap};

pub use addresses::Addresses;

use crate::ir::provenance::{Node, NodeId, Role, Tree};
use crate::ir::{ProcId, SiteId};
use crate::source::{FileId, Sources, Span};

/// With fewer samples than this, the shares are rough.
const FEW_SAMPLES: usize = 100;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Stack {
    /// The innermost first. Functions that are not the user's have none.
    nodes: Vec<NodeId>,
    /// Whether the innermost function is one of those.
    in_library: bool,
}

#[derive(Default)]
pub struct Profile {
    stacks: HashMap<Stack, usize>,
    /// How often the program ran on each input.
    pub runs: usize,
    /// Of all the runs.
    pub seconds: f64,
}

/// Parts of the whole time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Share {
    /// In the thing itself, and in the library functions that it calls.
    pub own: f64,
    /// With the loops and procedures that run inside it.
    pub total: f64,
    /// Of `own`.
    pub in_library: f64,
    pub in_checked_fallback: f64,
    pub in_remainder: f64,
    pub in_thunks: f64,
}

/// A loop, or a function, which may be a copy of its procedure.
#[derive(Clone, Copy, Debug)]
pub enum Spot {
    Loop(SiteId),
    Function(ProcId),
}

pub type LineId = (FileId, u32);

/// The profile in the source's terms.
#[derive(Default)]
pub struct Shares {
    /// Every sample with a node is the `own` of one.
    pub spots: BTreeMap<Span, (Spot, Share)>,
    pub lines: BTreeMap<LineId, Share>,
    /// By their declarations, with their inlined copies.
    pub procedures: BTreeMap<Span, Share>,
    pub nodes: HashMap<NodeId, f64>,
    /// For each line that was in progress: how much of that time is each spot's own.
    pub leads_to: BTreeMap<LineId, BTreeMap<Span, f64>>,
    /// Starting and ending the process, and threads that wait for work.
    pub elsewhere: f64,
}

pub fn line_of(span: Span, sources: &Sources) -> LineId {
    (span.file, sources.locate(span).line)
}

/// Such as "12%" or "0.4%".
pub fn percent(share: f64) -> String {
    format!("{:.*}%", usize::from(share < 0.0995), 100.0 * share)
}

impl Profile {
    /// Adds the samples of a run, in the form that `runtime/sampler.rs` describes.
    pub fn add(&mut self, samples: &[u8], addresses: &Addresses) {
        let mut words = samples.as_chunks().0.iter().map(|&bytes| u64::from_ne_bytes(bytes));
        while let Some(count) = words.next() {
            let frames = words.by_ref().take(count as usize);
            let frames: Vec<_> = frames.map(|offset| addresses.node(offset)).collect();
            let in_library = frames.first().is_none_or(Option::is_none);
            let nodes = frames.into_iter().flatten().collect();
            *self.stacks.entry(Stack { nodes, in_library }).or_default() += 1;
        }
    }

    pub fn samples(&self) -> usize {
        self.stacks.values().sum()
    }

    pub fn is_rough(&self) -> bool {
        self.samples() < FEW_SAMPLES
    }

    /// What the shares rest on.
    pub fn summary(&self) -> String {
        let runs =
            if self.runs == 1 { "one run".to_owned() } else { format!("{} runs", self.runs) };
        let time = crate::compare::duration(self.seconds / self.runs as f64);
        let doubt = if self.is_rough() {
            "; that is too few to trust, so give the program more work"
        } else {
            ""
        };
        format!("{} samples from {runs} of {time}{doubt}", self.samples())
    }

    pub fn shares(&self, tree: &Tree<'_>, sources: &Sources) -> Shares {
        let (mut shares, samples) = (Shares::default(), self.samples() as f64);
        for (stack, &count) in &self.stacks {
            shares.add(stack, count as f64 / samples, tree, sources);
        }
        shares
    }
}

impl Shares {
    fn add(&mut self, stack: &Stack, weight: f64, tree: &Tree<'_>, sources: &Sources) {
        let path: Vec<_> =
            stack.nodes.iter().flat_map(|&it| tree.path(it)).map(|it| it.1).collect();
        let spot = |node: &Node| match (node.role, node.site) {
            (Role::Loop, Some(site)) => Some((tree.program.sites[site].span, Spot::Loop(site))),
            (Role::Procedure(proc), _) if node.within.is_none() => {
                Some((tree.program.procs[proc].span, Spot::Function(proc)))
            }
            _ => None,
        };
        let Some((at, (own_span, _))) =
            path.iter().enumerate().find_map(|(at, it)| Some((at, spot(it)?)))
        else {
            return self.elsewhere += weight;
        };
        let part = |is_so: bool| if is_so { weight } else { 0.0 };
        let function = || path[at..].iter().take_while(|node| node.within.is_some());
        let own = Share {
            own: weight,
            total: 0.0,
            in_library: part(stack.in_library),
            in_checked_fallback: part(
                function().any(|it| it.role == Role::Fallback { is_checked: true }),
            ),
            in_remainder: part(
                path[..at].iter().chain(function()).any(|it| it.role == Role::Remainder),
            ),
            in_thunks: part(path[..at].iter().any(|it| matches!(it.role, Role::Thunk(_)))),
        };
        let frames: Vec<_> = stack.nodes.iter().flat_map(|&node| tree.frames(node)).collect();
        // What is in progress several times, as in a recursion, counts once.
        for (span, spot) in path.iter().filter_map(spot).rev().collect::<BTreeMap<_, _>>() {
            self.spots.entry(span).or_insert((spot, Share::default())).1.total += weight;
        }
        for line in frames.iter().map(|it| line_of(it.span, sources)).collect::<BTreeSet<_>>() {
            self.lines.entry(line).or_default().total += weight;
            *self.leads_to.entry(line).or_default().entry(own_span).or_default() += weight;
        }
        for procedure in frames.iter().map(|frame| frame.declaration).collect::<BTreeSet<_>>() {
            self.procedures.entry(procedure).or_default().total += weight;
        }
        self.spots.entry(own_span).and_modify(|(_, share)| *share += own);
        *self.lines.entry(line_of(frames[0].span, sources)).or_default() += own;
        *self.procedures.entry(frames[0].declaration).or_default() += own;
        *self.nodes.entry(stack.nodes[0]).or_default() += weight;
    }
}

impl std::ops::AddAssign for Share {
    fn add_assign(&mut self, other: Share) {
        self.own += other.own;
        self.total += other.total;
        self.in_library += other.in_library;
        self.in_checked_fallback += other.in_checked_fallback;
        self.in_remainder += other.in_remainder;
        self.in_thunks += other.in_thunks;
    }
}
