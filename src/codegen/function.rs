//! One LLVM function in the making: a procedure, or one half of a thunk.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use inkwell::basic_block::BasicBlock;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicValue, FunctionValue};

use super::access::Scopes;
use super::arrays::Views;
use super::debug;
use super::instructions::{Emit, Pointer, Value, built};
use super::jumps::Region;
use super::layout::{Layout, Symbol};
use super::unit::Unit;
use super::vectors::Group;
use crate::ir::*;

pub struct Function<'a, 'ctx> {
    pub unit: &'a Unit<'a, 'ctx>,
    pub layout: &'a Layout<'a>,
    pub program: &'a Program,
    pub emit: Emit<'ctx>,
    /// The procedure whose names are in scope.
    pub proc: ProcId,
    /// Whether this is a thunk made by `proc`, and not `proc` itself.
    pub is_thunk: bool,
    /// The function's result, the label aside.
    pub result: Option<BasicTypeEnum<'ctx>>,
    pub returns_jump: bool,
    /// Runs once, after the formals are stored: the place for what holds throughout.
    pub prologue: BasicBlock<'ctx>,
    pub frames: HashMap<ProcId, Pointer<'ctx>>,
    pub slots: HashMap<Quantity, Pointer<'ctx>>,
    pub views: Views<'ctx>,
    pub scopes: Scopes<'ctx>,
    pub labels: HashMap<LabelId, BasicBlock<'ctx>>,
    pub loop_labels: BTreeSet<LabelId>,
    pub regions: Vec<Region<'ctx>>,
    /// Holds the label of a jump on its way out.
    pub pending: Option<Pointer<'ctx>>,
    /// The rounds that run side by side, inside a vector loop.
    pub group: Option<Group<'ctx>>,
    /// The site of the statement or variable in hand, where it has one.
    pub here: Option<SiteId>,
    /// With `-g`, unless this is a prelude's.
    pub source_scopes: Option<RefCell<debug::Scopes<'ctx>>>,
}

impl<'a, 'ctx> Function<'a, 'ctx> {
    /// Starts `function`. A thunk's first parameter is the frame of `proc`.
    pub fn new(
        unit: &'a Unit<'a, 'ctx>,
        function: FunctionValue<'ctx>,
        proc: ProcId,
        is_thunk: bool,
        result: Option<BasicTypeEnum<'ctx>>,
    ) -> Self {
        let layout = unit.layout;
        let emit = Emit::new(unit.context, function);
        let prologue = emit.block("prologue");
        let mut frames = HashMap::new();
        if proc != layout.program.main {
            let frame = match function.get_first_param() {
                Some(environment) if is_thunk => environment.into_pointer_value(),
                _ => emit.slot(unit.frame_type(proc), ""),
            };
            frame.set_name("frame");
            frames.insert(proc, frame);
        }
        emit.fall_into(prologue);
        let this = Function {
            unit,
            layout,
            program: layout.program,
            emit,
            proc,
            is_thunk,
            result,
            returns_jump: if is_thunk { layout.jumps.indirect } else { layout.returns_jump(proc) },
            prologue,
            frames,
            slots: HashMap::new(),
            views: Views::default(),
            scopes: Scopes::default(),
            labels: HashMap::new(),
            loop_labels: BTreeSet::new(),
            regions: Vec::new(),
            pending: None,
            group: None,
            here: None,
            source_scopes: None,
        };
        this.guard_stack();
        this
    }

    pub fn define(unit: &'a Unit<'a, 'ctx>, id: ProcId) {
        let program = unit.layout.program;
        let proc = &program.procs[id];
        let function = unit.proc(id);
        let mut this =
            Function::new(unit, function, id, false, unit.result_type(program.result_type(id)));
        let mut parameters = function.get_param_iter();
        if unit.layout.takes_link(id)
            && let Some(link) = parameters.next()
        {
            link.set_name("link");
            this.emit.store(link, this.frames[&id]);
            this.frames.extend(proc.parent.map(|parent| (parent, link.into_pointer_value())));
        }
        for (&formal, value) in proc.formals.iter().zip(parameters) {
            value.set_name(program.name(formal));
            match formal {
                Quantity::Scalar(var) if program.vars[var].kind == VarKind::Value => {
                    this.write_var(var, value)
                }
                _ => this.bind(formal, value),
            }
        }
        this.declare_scopes(&proc.body);
        this.loop_labels = this.find_loop_labels(&proc.body);
        this.emit.fall_into(this.emit.block("body"));
        if unit.optimizing() && unit.layout.recursion.may_store(id) {
            this.bar_vectorizer();
        }
        this.describe_procedure();
        match program.prototypes.get(&id) {
            Some(prototype) => this.call_out(prototype),
            None => this.region(&proc.body, Vec::new()),
        }
        this.move_to_end();
        this.require_result();
        let value = proc.result.map(|result| this.read_var(result));
        this.finish(value, this.emit.null());
        this.describe_variables();
    }

    /// Returns `value` or, if `label` is not null, the jump to it.
    pub fn finish(&self, value: Option<Value<'ctx>>, label: Value<'ctx>) {
        let returned = match value {
            _ if !self.returns_jump => value,
            Some(value) => Some(self.emit.pair(value, label)),
            None => Some(label),
        };
        built(
            self.emit
                .builder
                .build_return(returned.as_ref().map(|value| value as &dyn BasicValue<'ctx>)),
        );
    }

    /// The frame of `owner`, which is on the static chain; null for the main program.
    pub fn frame(&mut self, owner: ProcId) -> Value<'ctx> {
        if owner == self.program.main {
            return self.emit.null();
        }
        let mut frame = self.frames[&self.proc];
        for outer in self.program.ancestry(self.proc).skip(1) {
            if let Some(&known) = self.frames.get(&owner) {
                return known.into();
            }
            let name = format!("{}.frame", self.program.procs[outer].name);
            let follow = || {
                self.emit.detour(self.prologue, || self.load_fixed(self.emit.ptr(), frame, &name))
            };
            frame =
                self.frames.get(&outer).copied().unwrap_or_else(|| follow().into_pointer_value());
            self.frames.insert(outer, frame);
        }
        unreachable!("the verifier finds every owner on the static chain")
    }

    /// Field `index` of the frame of `owner`, the link aside.
    pub fn field(&mut self, owner: ProcId, index: u32, name: &str) -> Pointer<'ctx> {
        let frame = self.frame(owner).into_pointer_value();
        let ty = self.unit.frame_type(owner);
        self.emit.detour(self.prologue, || {
            built(self.emit.builder.build_struct_gep(ty, frame, index + 1, name))
        })
    }

    /// Where a variable's value, a formal's pointer or thunk, or an array's descriptor is kept.
    pub fn slot(&mut self, quantity: Quantity) -> Pointer<'ctx> {
        if let Some(&slot) = self.slots.get(&quantity) {
            return slot;
        }
        let owner = self.program.owner(quantity);
        // LLVM names the values of a variable after its slot.
        let name = match quantity {
            Quantity::Scalar(var) if self.program.vars[var].kind == VarKind::Local => "",
            _ => ".addr",
        };
        let name = format!("{}{name}", self.program.name(quantity));
        let slot = match self.layout.fields.get(&quantity) {
            Some(_) if owner == self.program.main => self.unit.global(Symbol::Global(quantity)),
            Some(&index) => self.field(owner, index, &name),
            None => {
                let ty = self.unit.slot_type(quantity);
                let slot = self.emit.slot(ty, &name);
                if owner == self.program.main {
                    self.emit.detour(self.prologue, || self.emit.store(ty.const_zero(), slot));
                }
                slot
            }
        };
        self.slots.insert(quantity, slot);
        slot
    }

    /// Sets the pointer, thunk or descriptor that `quantity` stands for.
    pub fn bind(&mut self, quantity: Quantity, value: Value<'ctx>) {
        let slot = self.slot(quantity);
        self.emit.store(value, slot);
    }

    pub fn binding(&mut self, quantity: Quantity) -> Value<'ctx> {
        let slot = self.slot(quantity);
        self.load_fixed(self.unit.slot_type(quantity), slot, self.program.name(quantity))
    }
}
