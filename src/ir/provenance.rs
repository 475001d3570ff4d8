//! What each piece of code is for: a tree that leads from a statement, through the loops and the
//! copies of loops around it, to its procedure.
//!
//! The printer and the code generator give each line and each instruction a node. Equal nodes are
//! one, so the listings and the profile of one program meet in its tree. It needs [`Origins`].

use std::collections::{BTreeMap, HashMap};
use std::sync::{Mutex, MutexGuard};

use cranelift_entity::{PrimaryMap, entity_impl};

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(u32);
entity_impl!(NodeId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    /// A function's own code. It lies within a call only where LLVM has inlined it.
    Procedure(ProcId),
    /// The same for a thunk that this procedure makes.
    Thunk(ProcId),
    Statement,
    Loop,
    /// The rounds of a loop that fill vectors of this many lanes.
    Vector(u32),
    /// The rounds that are left over from vectors or from jamming.
    Remainder,
    /// The copy of a nest that runs when the test before it fails.
    Fallback {
        is_checked: bool,
    },
    Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    pub role: Role,
    /// Always in the user's code.
    pub site: Option<SiteId>,
    pub within: Option<NodeId>,
}

/// A place in a procedure, which is the code's own or one from which that was inlined.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    pub span: Span,
    pub procedure: &'a str,
    /// Tells procedures of one name apart.
    pub declaration: Span,
    /// Whether this is an actual parameter, which the next frame uses and does not call.
    pub is_actual: bool,
}

/// It grows as it is asked, from any thread.
pub struct Tree<'a> {
    pub program: &'a Program,
    nodes: Mutex<(PrimaryMap<NodeId, Node>, HashMap<Node, NodeId>)>,
}

impl<'a> Tree<'a> {
    pub fn new(program: &'a Program) -> Self {
        Tree { program, nodes: Mutex::default() }
    }

    fn nodes(&self) -> MutexGuard<'_, (PrimaryMap<NodeId, Node>, HashMap<Node, NodeId>)> {
        self.nodes.lock().expect("no panic while it is held")
    }

    pub fn add(&self, node: Node) -> NodeId {
        let (nodes, known) = &mut *self.nodes();
        *known.entry(node).or_insert_with(|| nodes.push(node))
    }

    pub fn get(&self, id: NodeId) -> Node {
        self.nodes().0[id]
    }

    /// `id` and the nodes around it.
    pub fn path(&self, id: NodeId) -> impl Iterator<Item = (NodeId, Node)> + '_ {
        let entry = |id| (id, self.get(id));
        std::iter::successors(Some(entry(id)), move |(_, node)| node.within.map(entry))
    }

    pub fn root(&self, role: Role, site: Option<SiteId>) -> NodeId {
        self.add(Node { role, site: site.filter(|&site| self.is_known(site)), within: None })
    }

    fn is_known(&self, site: SiteId) -> bool {
        self.program.origins.sites.contains_key(&site)
    }

    /// A node beside the statement `around`, or inside anything else. Its site is by default the same.
    pub fn inside(&self, around: NodeId, role: Role, site: Option<SiteId>) -> NodeId {
        let outer = self.get(around);
        let within = if outer.role == Role::Statement { outer.within } else { Some(around) };
        self.add(Node { role, site: site.filter(|&it| self.is_known(it)).or(outer.site), within })
    }

    /// `id`, of a function that has been inlined at `call`.
    pub fn inlined(&self, id: NodeId, call: NodeId) -> NodeId {
        let path: Vec<_> = self.path(id).collect();
        let graft = |within, &(_, node)| self.add(Node { within: Some(within), ..node });
        path.iter().rev().fold(call, graft)
    }

    /// `id`, within a part of the loop `of` that has this role.
    pub fn in_part(&self, id: NodeId, of: NodeId, role: Role) -> NodeId {
        let inner: Vec<_> = self.path(id).take_while(|&(it, _)| it != of).collect();
        if inner.last().is_some_and(|(_, node)| node.within.is_none()) {
            return id;
        }
        let graft = |within, &(_, node)| self.add(Node { within: Some(within), ..node });
        inner.iter().rev().fold(self.inside(of, role, None), graft)
    }

    /// A node for each statement of `block`.
    pub fn of_block(&self, block: &[Stmt], around: NodeId) -> Vec<NodeId> {
        let sites = self.sites(block, self.get(around).site);
        let mut jumps = jumps_back(block).into_iter().peekable();
        // The loops of jumps that are open, each with its last statement.
        let mut open: Vec<(NodeId, usize)> = Vec::new();
        let mut nodes = Vec::new();
        for (at, (stmt, site)) in block.iter().zip(sites).enumerate() {
            open.retain(|&(_, end)| end >= at);
            let mut around = open.last().map_or(around, |&(node, _)| node);
            while let Some(((_, label), end)) = jumps.next_if(|&((start, _), _)| start == at) {
                let site = self.program.labels[label].site;
                if self.is_known(site) {
                    around = self.inside(around, Role::Loop, Some(site));
                    open.push((around, end));
                }
            }
            nodes.push(match stmt.is_loop() && stmt.site().is_some_and(|it| self.is_known(it)) {
                true => self.of_loop(stmt, around),
                false => self.inside(around, Role::Statement, site),
            });
        }
        nodes
    }

    /// A statement that the compiler has added goes with the next that has a site, which it prepares
    /// for; or with the call, if an inlined body starts there.
    fn sites(&self, block: &[Stmt], mut before: Option<SiteId>) -> Vec<Option<SiteId>> {
        let origins = &self.program.origins;
        let copy = |site: SiteId| origins.sites.get(&site).and_then(|position| position.inlined);
        let (mut sites, mut added) = (Vec::new(), 0);
        for stmt in block {
            let Some(site) = self.first_site(stmt) else {
                added += 1;
                continue;
            };
            let is_open = |&call: &SiteId| {
                before.into_iter().flat_map(|it| origins.calls(it)).any(|it| copy(it) == copy(call))
            };
            let call = origins.calls(site).find(is_open).unwrap_or(origins.outermost(site));
            sites.extend(std::iter::repeat_n(Some(call), std::mem::take(&mut added)));
            sites.push(Some(site));
            before = Some(site);
        }
        sites.resize(block.len(), before);
        sites
    }

    fn first_site(&self, stmt: &Stmt) -> Option<SiteId> {
        let own = match stmt {
            Stmt::Arrays(declarations, _) => declarations.first().map(|it| it.site),
            Stmt::Assign(_, value) => stmt.site().or(value.at.site()),
            _ => stmt.site(),
        };
        let inner = || stmt.blocks().flatten().find_map(|inner| self.first_site(inner));
        own.filter(|&site| self.is_known(site)).or_else(inner)
    }

    fn of_loop(&self, stmt: &Stmt, around: NodeId) -> NodeId {
        let node = self.inside(around, Role::Loop, stmt.site());
        let is_cold = stmt.as_counted().is_some_and(|it| it.schedule == Schedule::Cold);
        // All of a fallback is cold, and so is the scalar stage of a loop that is cut into strips.
        let explains = |(_, outer): (NodeId, Node)| match outer.role {
            Role::Fallback { .. } => true,
            role => role == Role::Loop && outer.site == stmt.site(),
        };
        if is_cold && !self.path(around).any(explains) {
            return self.inside(node, Role::Remainder, None);
        }
        node
    }

    /// What the second branch of the conditional `stmt`, whose node is `node`, lies within.
    pub fn otherwise(&self, stmt: &Stmt, node: NodeId) -> NodeId {
        match stmt.fallback() {
            Some(copy) => self.inside(node, Role::Fallback { is_checked: has_checks(copy) }, None),
            None => node,
        }
    }

    /// Where the code stands, and then each place from which it was inlined.
    pub fn frames(&self, id: NodeId) -> Vec<Frame<'a>> {
        let mut frames = Vec::new();
        let mut leaf = Some(self.get(id));
        for (_, node) in self.path(id) {
            let (Role::Procedure(proc) | Role::Thunk(proc)) = node.role else { continue };
            let start = frames.len();
            frames
                .extend(leaf.and_then(|leaf| leaf.site).into_iter().flat_map(|it| self.calls(it)));
            if frames.len() == start {
                let (span, procedure) =
                    (self.program.procs[proc].span, self.program.source_name(proc));
                let origins = &self.program.origins;
                let declaration =
                    origins.procs.get(&proc).map_or(span, |it| origins.declaration(it.1));
                frames.push(Frame { span, procedure, declaration, is_actual: false });
            }
            frames.last_mut().expect("just added").is_actual = node.role == Role::Thunk(proc);
            leaf = node.within.map(|call| self.get(call));
        }
        frames
    }

    fn calls(&self, site: SiteId) -> impl Iterator<Item = Frame<'a>> + use<'a> {
        let (program, origins) = (self.program, &self.program.origins);
        let copy = move |site| Some(origins.inlined[origins.sites.get(&site)?.inlined?]);
        origins.calls(site).filter_map(move |site| {
            let block = origins.sites.get(&site)?.block;
            Some(Frame {
                span: program.sites[site].span,
                procedure: origins.name_of(block),
                declaration: origins.declaration(block),
                is_actual: copy(site).is_some_and(|it| it.activity == Activity::Actual),
            })
        })
    }

    /// The loops around the code, the innermost first.
    pub fn loops(&self, id: NodeId) -> impl Iterator<Item = (NodeId, SiteId)> + '_ {
        let loops = self.path(id).filter(|(_, node)| node.role == Role::Loop);
        loops.filter_map(|(id, node)| Some((id, node.site?)))
    }

    /// Whether the code runs only if a check fails or might fail.
    pub fn is_cold(&self, id: NodeId) -> bool {
        self.path(id).any(|(_, node)| matches!(node.role, Role::Fault | Role::Fallback { .. }))
    }
}

/// The labels to which a later statement of `block` jumps back, each after the place of the statement
/// that holds it, and with the place of the last such jump.
pub fn jumps_back(block: &[Stmt]) -> BTreeMap<(usize, LabelId), usize> {
    let (mut starts, mut ends) = (HashMap::new(), BTreeMap::new());
    for (at, stmt) in block.iter().enumerate() {
        if !starts.is_empty() {
            Labels(|label| ends.extend(starts.get(&label).map(|&start| ((start, label), at))))
                .stmt(stmt);
        }
        starts
            .extend(region_labels(std::slice::from_ref(stmt)).into_iter().map(|label| (label, at)));
    }
    ends
}
