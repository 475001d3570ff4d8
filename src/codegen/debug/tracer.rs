//! Follows each instruction through LLVM, to its node in the [`Tree`] of provenance.
//!
//! LLVM carries only debugging locations, so a traced module has those, with the number of a node
//! in place of a line. They are for algolc alone, and change no instruction.

use std::collections::{HashMap, HashSet};
use std::sync::Mutex;

use cranelift_entity::EntityRef;
use inkwell::basic_block::BasicBlock;
use inkwell::context::Context;
use inkwell::module::Module;
use inkwell::types::AnyTypeEnum;
use inkwell::values::{
    CallSiteValue, InstructionOpcode as Opcode, InstructionValue, MetadataValue,
};

use super::LANGUAGE;
use crate::codegen::function::Function;
use crate::codegen::raw::debug::{self as raw, Describer, Heading, Node};
use crate::codegen::raw::remarks;
use crate::ir::provenance::{NodeId, Role, Tree};
use crate::ir::*;

/// The name of the file that the locations claim to be in.
pub const TRACED_FILE: &str = "provenance";
/// Sets a loop's own location apart from those of instructions, which LLVM uses in want of it.
const LOOP_COLUMN: u32 = 1;

/// What LLVM has done with a loop that was left to it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Decision {
    /// With the number of lanes.
    Vectorized(u32),
    /// With LLVM's own words for why.
    NotVectorized(String),
    /// Nothing: algolc has kept the loop from LLVM's vectorizer.
    Withheld,
    /// Perhaps only a version of it, for short ranges.
    Unrolled,
    /// Some version of it is still a loop.
    Kept,
    /// Into a call of this function.
    Replaced(String),
}

pub struct Tracer<'a> {
    pub tree: Tree<'a>,
    decisions: Mutex<HashSet<(NodeId, Decision)>>,
}

/// The node that a line of a traced module, assembly or object stands for.
pub fn node_of_line(line: u64) -> Option<NodeId> {
    Some(NodeId::new(line.checked_sub(1)? as usize))
}

/// The node at `file:line:column`, if that is the location of a loop.
fn loop_at(place: &str) -> Option<NodeId> {
    let (line, column) = place.strip_prefix(TRACED_FILE)?.strip_prefix(':')?.split_once(':')?;
    node_of_line(line.parse().ok().filter(|_| column.parse() == Ok(LOOP_COLUMN))?)
}

fn location<'ctx>(context: &'ctx Context, node: NodeId, scope: Node<'ctx>) -> Node<'ctx> {
    raw::new_location(context, [node.as_u32() + 1, 0], scope, None)
}

impl<'a> Tracer<'a> {
    pub fn new(program: &'a Program) -> Self {
        remarks::enable();
        Tracer { tree: Tree::new(program), decisions: Mutex::default() }
    }

    /// Each with a node directly in its loop, from all the modules that have been optimized.
    pub fn decisions(&self) -> Vec<(NodeId, Decision)> {
        self.decisions.lock().expect("no panic while it is held").iter().cloned().collect()
    }

    fn decide(&self, of: NodeId, decision: Decision) {
        self.decisions.lock().expect("no panic while it is held").insert((of, decision));
    }

    pub fn describer<'ctx>(context: &'ctx Context, module: &Module<'ctx>) -> Describer<'ctx> {
        Describer::new(context, module, LANGUAGE, [TRACED_FILE, ""], true)
    }

    /// Runs LLVM's passes, and notes what they say of loops.
    pub fn listen(&self, context: &Context, passes: impl FnOnce()) {
        // A reason may point at an instruction, and then the next remark that points at a loop says which.
        let mut pending = None;
        for remark in remarks::during(context, passes) {
            let Some((place, words)) = remark.split_once(": ") else { continue };
            let is_summary = words == "loop not vectorized";
            let before = pending.take();
            let decided = if is_summary { before } else { decision(words) };
            match (loop_at(place), decided) {
                (Some(node), Some(decision)) => self.decide(node, decision),
                (None, Some(reason @ Decision::NotVectorized(_))) if !is_summary => {
                    pending = Some(reason)
                }
                _ => {}
            }
        }
    }

    /// Gives every instruction a location that says all by its line: also where LLVM has inlined it,
    /// whether LLVM has vectorized its loop, and whether it leads to a fault.
    pub fn settle(&self, context: &Context, module: &Module<'_>) {
        let loop_kind = context.get_kind_id("llvm.loop");
        for function in module.get_functions() {
            let Some(scope) = raw::subprogram_of(function) else { continue };
            let mut last = node_of_line(raw::line_of_subprogram(scope).into()).expect("a root");
            let mut blocks = Vec::new();
            for block in function.get_basic_block_iter() {
                let nodes = self.nodes_of(block, last);
                last = *nodes.last().expect("a terminator");
                if block.get_terminator().is_some_and(|it| it.get_metadata(loop_kind).is_some()) {
                    self.tree
                        .loops(last)
                        .take(1)
                        .for_each(|(of, _)| self.decide(of, Decision::Kept));
                }
                blocks.push((block, nodes));
            }
            self.mark_vector_loops(&mut blocks);
            for (block, nodes) in blocks {
                let leads_to_fault = leads_to_fault(block);
                for (instruction, mut node) in block.get_instructions().zip(nodes) {
                    if leads_to_fault {
                        node = self.tree.inside(node, Role::Fault, None);
                    }
                    raw::relocate(instruction, location(context, node, scope));
                }
            }
        }
    }

    fn node_of(&self, instruction: InstructionValue<'_>) -> Option<NodeId> {
        let mut nodes = raw::locations(instruction).map(|it| node_of_line(raw::line_of(it).into()));
        let own = nodes.next()??;
        Some(nodes.flatten().fold(own, |node, call| self.tree.inlined(node, call)))
    }

    /// An instruction that has lost its location goes with the next that has one, which mostly uses it.
    fn nodes_of(&self, block: BasicBlock<'_>, before: NodeId) -> Vec<NodeId> {
        let mut nodes: Vec<_> = block.get_instructions().map(|it| self.node_of(it)).collect();
        let mut next = nodes.iter().flatten().next_back().copied().unwrap_or(before);
        for node in nodes.iter_mut().rev() {
            next = *node.get_or_insert(next);
        }
        nodes.into_iter().flatten().collect()
    }

    /// A loop's metadata can pass to the loop around it, so a vector loop of LLVM's is known by its
    /// instructions: it is the innermost that holds them all.
    fn mark_vector_loops(&self, blocks: &mut [(BasicBlock<'_>, Vec<NodeId>)]) {
        let tree = &self.tree;
        let mut vectorized = HashSet::new();
        let mut bodies = HashMap::new();
        for (block, nodes) in &*blocks {
            let name = block.get_name().to_string_lossy();
            let is_body =
                name.starts_with("vector.body") || name.starts_with("vec.epilog.vector.body");
            let lanes = block.get_instructions().filter_map(lanes_of).min();
            let Some(lanes) = lanes.filter(|_| is_body) else { continue };
            let holds_all = |&(of, _): &(NodeId, SiteId)| {
                nodes.iter().all(|&node| tree.loops(node).any(|(it, _)| it == of))
            };
            let Some((of, _)) = nodes.last().and_then(|&latch| tree.loops(latch).find(holds_all))
            else {
                continue;
            };
            vectorized.insert(of);
            if name.starts_with("vector.body") {
                bodies.insert(*block, (of, lanes));
                self.decide(of, Decision::Vectorized(lanes));
            }
        }
        for (block, nodes) in blocks.iter_mut().filter(|_| !vectorized.is_empty()) {
            let is_remainder = block.get_name().to_bytes().starts_with(b"vec.epilog.vector.body")
                || repeats(*block);
            for node in nodes {
                let of = tree.loops(*node).map(|(of, _)| of).find(|of| vectorized.contains(of));
                *node = match (bodies.get(block), of) {
                    (Some(&(of, lanes)), _) => tree.in_part(*node, of, Role::Vector(lanes)),
                    (None, Some(of)) if is_remainder => tree.in_part(*node, of, Role::Remainder),
                    _ => *node,
                };
            }
        }
    }
}

fn lanes_of(instruction: InstructionValue<'_>) -> Option<u32> {
    match instruction.get_type() {
        AnyTypeEnum::VectorType(vector) => Some(vector.get_size()),
        _ if instruction.get_opcode() == Opcode::Store => {
            let stored = instruction.get_operand(0)?.value()?;
            stored.is_vector_value().then(|| stored.into_vector_value().get_type().get_size())
        }
        _ => None,
    }
}

/// Whether the block is a whole loop.
fn repeats(block: BasicBlock<'_>) -> bool {
    let operands = block.get_terminator().into_iter().flat_map(|last| last.get_operands());
    operands.flatten().any(|operand| operand.block() == Some(block))
}

fn leads_to_fault(block: BasicBlock<'_>) -> bool {
    let reports = |last: InstructionValue<'_>| {
        let callee = CallSiteValue::try_from(last.get_previous_instruction()?).ok()?;
        let name = callee.get_called_fn_value()?.get_name().to_bytes().to_vec();
        Some(name.starts_with(b"algol_fault") || name.starts_with(b"fault."))
    };
    let ends = block.get_terminator().filter(|last| last.get_opcode() == Opcode::Unreachable);
    block.get_name().to_bytes().starts_with(b"lane.fail") || ends.and_then(reports) == Some(true)
}

fn decision(remark: &str) -> Option<Decision> {
    let first_line = remark.lines().next()?;
    if let Some(reason) = first_line.strip_prefix("loop not vectorized: ") {
        let reason = reason.split(". ").next()?.split("; ").next()?.trim_end_matches('.');
        match reason {
            "vectorization is explicitly disabled" => Some(Decision::Withheld),
            _ if reason.ends_with("already been vectorized") => None,
            _ => Some(Decision::NotVectorized(reason.to_owned())),
        }
    } else if first_line.starts_with("the cost-model indicates that vectorization is not") {
        Some(Decision::NotVectorized(first_line.to_owned()))
    } else if first_line.starts_with("completely unrolled loop") {
        Some(Decision::Unrolled)
    } else {
        let (_, callee) = first_line.split_once("into a call to llvm.")?;
        Some(Decision::Replaced(callee.split(['.', '(']).next()?.to_owned()))
    }
}

impl<'ctx> Function<'_, 'ctx> {
    /// Starts to trace the function, if the module is traced.
    pub(super) fn trace_as(&self, role: Role, site: Option<SiteId>) {
        let Some((tracer, describer)) = self.layout.tracer.zip(self.unit.describer.as_ref()) else {
            return;
        };
        let root = tracer.tree.root(role, site);
        let (name, file) = (self.program.source_name(self.proc), describer.file(TRACED_FILE, ""));
        let heading =
            Heading { name, file, line: root.as_u32() + 1, ty: describer.any_function(file) };
        describer.subprogram(heading, Some(self.emit.function));
        self.go_to(root);
    }

    /// The node of the code that is being emitted, if that is traced.
    fn node(&self) -> Option<(&Tree<'_>, NodeId)> {
        let tree = &self.layout.tracer?.tree;
        Some((tree, node_of_line(raw::line_of(raw::location(&self.emit.builder)?).into())?))
    }

    fn go_to(&self, node: NodeId) {
        let scope = raw::subprogram_of(self.emit.function).expect("a function that is traced");
        raw::set_location(&self.emit.builder, Some(location(self.unit.context, node, scope)));
    }

    /// The code that follows has this role, within what is being emitted.
    pub(super) fn enter(&self, role: Role, site: Option<SiteId>) {
        self.node().into_iter().for_each(|(tree, node)| self.go_to(tree.inside(node, role, site)));
    }

    /// Emits code that has this role.
    pub fn as_part<T>(&mut self, role: Role, emit: impl FnOnce(&mut Self) -> T) -> T {
        let Some((_, around)) = self.node() else { return emit(self) };
        self.enter(role, None);
        let result = emit(self);
        self.go_to(around);
        result
    }

    /// Emits each statement of `block` as its node.
    pub fn each_statement(&mut self, block: &[Stmt], emit: impl Fn(&mut Self, &Stmt)) {
        let Some((tree, around)) = self.node() else {
            return block.iter().for_each(|stmt| emit(self, stmt));
        };
        for (stmt, node) in block.iter().zip(tree.of_block(block, around)) {
            self.go_to(node);
            emit(self, stmt);
        }
        self.go_to(around);
    }

    /// Emits `otherwise`, the second branch of the conditional `stmt`.
    pub fn second_branch(&mut self, stmt: &Stmt, otherwise: &[Stmt]) {
        let Some((tree, around)) = self.node() else { return self.statements(otherwise) };
        self.go_to(tree.otherwise(stmt, around));
        self.statements(otherwise);
        self.go_to(around);
    }

    /// For a loop's metadata, by which LLVM's remarks name it.
    pub fn loop_location(&self) -> Option<MetadataValue<'ctx>> {
        let (context, place) = (self.unit.context, [self.node()?.1.as_u32() + 1, LOOP_COLUMN]);
        let scope = raw::subprogram_of(self.emit.function)?;
        Some(raw::as_value(context, raw::new_location(context, place, scope, None)))
    }
}
