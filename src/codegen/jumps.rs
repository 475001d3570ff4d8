//! Labels and jumps.
//!
//! A jump to a label of another function is returned to the caller, as the label's value. Each
//! region that it passes on the way out takes it if the label is its own, and otherwise frees its
//! arrays and passes it on.

use std::collections::{BTreeMap, BTreeSet};

use inkwell::IntPredicate::{EQ, NE};
use inkwell::basic_block::BasicBlock;
use inkwell::values::InstructionOpcode as Opcode;

use super::arrays::Release;
use super::function::Function;
use super::instructions::{Pointer, Value, built};
use super::layout::Symbol;
use super::raw;
use crate::ir::*;

pub struct Region<'ctx> {
    labels: Vec<LabelId>,
    releases: Vec<Release<'ctx>>,
    /// Where a jump with an unknown target goes first.
    landing: Option<BasicBlock<'ctx>>,
}

impl<'ctx> Function<'_, 'ctx> {
    pub fn region(&mut self, block: &[Stmt], releases: Vec<Release<'ctx>>) {
        let labels = region_labels(block);
        for &label in &labels {
            self.labels.insert(label, self.emit.block(&self.program.labels[label].name));
        }
        self.regions.push(Region { labels, releases, landing: None });
        let around = self.whereabouts();
        self.statements(block);
        self.release(self.regions.len() - 1);
        self.move_back(around);
        self.regions.pop();
    }

    pub fn label(&mut self, label: LabelId) {
        self.emit.fall_into(self.labels[&label]);
        if self.loop_labels.contains(&label) {
            self.bar_vectorizer();
        }
    }

    /// The labels that may head a loop which LLVM must not vectorize.
    pub fn find_loop_labels(&self, body: &[Stmt]) -> BTreeSet<LabelId> {
        let (mut last, mut defined) = (BTreeMap::new(), BTreeMap::new());
        for_each_stmt(body, &mut |stmt| match stmt {
            Stmt::Label(label) => _ = defined.insert(*label, defined.len()),
            Stmt::Goto(target) => {
                Labels(|label| _ = last.insert(label, defined.len())).expr(target)
            }
            _ => {}
        });
        if defined.is_empty() || !self.unit.optimizing() || !self.misleads_vectorizer(&[body]) {
            return BTreeSet::new();
        }
        let heads = defined.into_iter().filter(|(label, place)| {
            self.layout.captures.labels.contains(label) || last.get(label) > Some(place)
        });
        heads.map(|(label, _)| label).collect()
    }

    fn release(&self, depth: usize) {
        for &(name, argument) in self.regions[depth].releases.iter().rev() {
            self.emit.call(self.unit.runtime(name, None, &[argument]), &[argument]);
        }
    }

    fn label_bytes(&mut self, owner: ProcId) -> Pointer<'ctx> {
        if owner == self.program.main {
            return self.unit.global(Symbol::Labels);
        }
        self.field(owner, self.layout.frames[&owner].shared.len() as u32, "labels")
    }

    pub fn label_value(&mut self, label: LabelId) -> Value<'ctx> {
        let Label { name, owner, .. } = &self.program.labels[label];
        let bytes = self.label_bytes(*owner);
        let index = self.emit.int(self.layout.label_bytes[&label].into());
        raw::offset(&self.emit.builder, self.emit.byte(), bytes, index, true, name)
    }

    /// Jumps. What follows is reached only if the target is undefined and unchecked.
    pub fn goto(&mut self, target: &Expr) {
        match &target.kind {
            ExprKind::Label(label)
                if !self.is_thunk && self.program.labels[*label].owner == self.proc =>
            {
                let inner =
                    self.regions.iter().rev().take_while(|region| !region.labels.contains(label));
                (0..self.regions.len())
                    .rev()
                    .take(inner.count())
                    .for_each(|depth| self.release(depth));
                self.emit.goto(self.labels[label]);
                self.emit.resume(self.emit.block("unreached"));
            }
            ExprKind::If(operands) => {
                let condition = self.expr(&operands[0]);
                self.either(condition, "goto", |this, taken| {
                    this.goto(&operands[if taken { 1 } else { 2 }])
                });
            }
            ExprKind::Select(select) => {
                self.select(select, |this, case| case.into_iter().for_each(|case| this.goto(case)));
            }
            _ => {
                let label = self.expr(target);
                self.pass_on_jump(label);
            }
        }
    }

    /// Leaves for `label` unless it is null.
    pub fn pass_on_jump(&mut self, label: Value<'ctx>) {
        let pending = *self.pending.get_or_insert_with(|| self.emit.slot(self.emit.ptr(), "jump"));
        let landing = self.landing(self.regions.len(), pending);
        self.emit.store(label, pending);
        self.emit.leave_if(self.emit.compare(NE, label, self.emit.null()), landing, "no.jump");
    }

    /// The block that deals with a jump from inside the outermost `depth` regions.
    fn landing(&mut self, depth: usize, pending: Pointer<'ctx>) -> BasicBlock<'ctx> {
        let Some(inner) = depth.checked_sub(1) else {
            let leave = self.emit.block("jump.out");
            self.emit.detour(leave, || match self.returns_jump {
                true => self.finish(
                    self.result.map(|ty| ty.const_zero()),
                    self.emit.load(self.emit.ptr(), pending, ""),
                ),
                false => self.emit.unreachable(),
            });
            return leave;
        };
        if let Some(landing) = self.regions[inner].landing {
            return landing;
        }
        let outer = self.landing(inner, pending);
        let own =
            |label: &LabelId| Some((*self.layout.label_bytes.get(label)?, self.labels[label]));
        let own: Vec<_> = self.regions[inner].labels.iter().filter_map(own).collect();
        let mut landing = outer;
        if !self.regions[inner].releases.is_empty() {
            landing = self.emit.block("jump.free");
            self.emit.detour(landing, || {
                self.release(inner);
                self.emit.goto(outer);
            });
        }
        if !own.is_empty() {
            let bytes = self.label_bytes(self.proc);
            let (e, onward) = (&self.emit, landing);
            landing = e.block("jump.find");
            e.detour(landing, || {
                let label = e.load(e.ptr(), pending, "label");
                if let [(index, block)] = own[..] {
                    let ours =
                        raw::offset(&e.builder, e.byte(), bytes, e.int(index.into()), true, "");
                    e.branch(e.compare(EQ, label, ours), block, onward);
                } else {
                    let [label, bytes] =
                        [label, bytes.into()].map(|at| e.cast(Opcode::PtrToInt, at, e.i64()));
                    let cases: Vec<_> = own
                        .iter()
                        .map(|&(index, to)| (e.int(index.into()).into_int_value(), to))
                        .collect();
                    built(e.builder.build_switch(
                        e.sub(label, bytes).into_int_value(),
                        onward,
                        &cases,
                    ));
                }
            });
        }
        self.regions[inner].landing = Some(landing);
        landing
    }
}
