//! One LLVM module: its functions, globals and constants.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use inkwell::AddressSpace;
use inkwell::GlobalVisibility;
use inkwell::attributes::{Attribute, AttributeLoc};
use inkwell::context::Context;
use inkwell::module::{Linkage, Module};
use inkwell::targets::TargetMachine;
use inkwell::types::{BasicMetadataTypeEnum, BasicType, BasicTypeEnum, FunctionType, StructType};
use inkwell::values::{BasicValue, FunctionValue, GlobalValue};

use super::debug::{Dwarf, Tracer};
use super::function::Function;
use super::instructions::{Emit, Pointer, Value, built, result};
use super::layout::{Layout, Symbol};
use super::raw::debug::Describer;
use crate::ir::*;
use crate::options::OptLevel;
use crate::source::{FileId, Span};

/// The kind of unwinding table that is right at every instruction.
const ASYNCHRONOUS: u64 = 2;

pub struct Unit<'a, 'ctx> {
    pub context: &'ctx Context,
    /// With `-g`.
    pub dwarf: Option<Dwarf<'a, 'ctx>>,
    /// In a traced module.
    pub describer: Option<Describer<'ctx>>,
    pub module: Module<'ctx>,
    pub layout: &'a Layout<'a>,
    procs: &'a [ProcId],
    defined: HashSet<ProcId>,
    /// Whether there is no other partition.
    whole: bool,
    texts: RefCell<HashMap<String, Pointer<'ctx>>>,
    lines: RefCell<HashMap<(FileId, u32), Value<'ctx>>>,
    constants: RefCell<HashMap<Constant, Pointer<'ctx>>>,
}

#[derive(PartialEq, Eq, Hash)]
enum Constant {
    /// By its contents, since `-g` and tracing give each inlined copy a site of its own.
    Site(Span, String),
    String(StringId),
    Table(ClosureId),
    NoArray(usize),
}

impl<'a, 'ctx> Unit<'a, 'ctx> {
    pub fn new(
        context: &'ctx Context,
        layout: &'a Layout<'a>,
        machine: &TargetMachine,
        procs: &'a [ProcId],
        whole: bool,
    ) -> Self {
        let program = layout.program;
        let module =
            context.create_module(layout.sources.name(program.procs[program.main].span.file));
        module.set_triple(&machine.get_triple());
        module.set_data_layout(&machine.get_target_data().get_data_layout());
        let defined = procs.iter().copied().collect();
        Unit {
            context,
            dwarf: Dwarf::new(context, layout, &module),
            describer: layout.tracer.map(|_| Tracer::describer(context, &module)),
            module,
            layout,
            procs,
            defined,
            whole,
            texts: RefCell::default(),
            lines: RefCell::default(),
            constants: RefCell::default(),
        }
    }

    pub fn build(self) -> Module<'ctx> {
        let program = self.layout.program;
        if self.defined.contains(&program.main) {
            for &symbol in &self.layout.globals {
                self.global(symbol);
            }
            self.describe_globals();
            match &program.library {
                Some(library) => self.define_exports(library),
                None if program.has_main => self.define_main(),
                None => {}
            }
            self.embed(&program.embedded);
        }
        for &proc in self.procs.iter().rev().filter(|&&proc| !program.is_primitive(proc)) {
            Function::define(&self, proc);
        }
        let target = self.layout.target;
        for function in
            self.module.get_functions().filter(|function| function.count_basic_blocks() > 0)
        {
            self.mark(function, &["nounwind"]);
            // Debuggers, profilers and a host's `backtrace` pass through a frame only by its table.
            function.add_attribute(AttributeLoc::Function, self.attribute("uwtable", ASYNCHRONOUS));
            let settings = [
                ("target-cpu", &*target.cpu),
                ("target-features", &*target.features),
                ("probe-stack", "inline-asm"),
                // A copying loop is vectorized already, and a call would slow the short ones.
                ("no-builtin-memcpy", "true"),
                ("no-builtin-memmove", "true"),
            ];
            let is_new = |key| function.get_string_attribute(AttributeLoc::Function, key).is_none();
            for (key, value) in settings.into_iter().filter(|&(key, _)| is_new(key)) {
                function.add_attribute(
                    AttributeLoc::Function,
                    self.context.create_string_attribute(key, value),
                );
            }
        }
        self.module
    }

    fn define_main(&self) {
        let int = self.context.i32_type().into();
        let main = self.module.add_function(
            "main",
            self.function_type(Some(int), &[int, self.ptr()]),
            None,
        );
        let emit = Emit::new(self.context, main);
        let program = self.proc(self.layout.program.main).as_global_value().as_basic_value_enum();
        let arguments: Vec<_> = std::iter::once(program).chain(main.get_param_iter()).collect();
        let status =
            result(emit.call(self.runtime("algol_main", Some(int), &arguments), &arguments));
        built(emit.builder.build_return(Some(&status)));
    }

    fn embed(&self, bytes: &[u8]) {
        if !bytes.is_empty() {
            let text: String = bytes.iter().map(|byte| format!("\\{byte:03o}")).collect();
            let section =
                format!(".pushsection {SOURCE_SECTION},\"e\"\n.ascii \"{text}\"\n.popsection");
            self.module.set_inline_assembly(&section);
        }
    }

    pub fn optimizing(&self) -> bool {
        self.layout.options.level != OptLevel::O0
    }

    pub fn attribute(&self, name: &str, value: u64) -> Attribute {
        self.context.create_enum_attribute(Attribute::get_named_enum_kind_id(name), value)
    }

    pub fn mark(&self, function: FunctionValue<'ctx>, attributes: &[&str]) {
        attributes.iter().for_each(|name| {
            function.add_attribute(AttributeLoc::Function, self.attribute(name, 0))
        });
    }

    pub fn ptr(&self) -> BasicTypeEnum<'ctx> {
        self.context.ptr_type(AddressSpace::default()).into()
    }

    /// Code and an environment: a thunk, or a procedure as a value.
    fn closure_type(&self) -> BasicTypeEnum<'ctx> {
        self.context.struct_type(&[self.ptr(), self.ptr()], false).into()
    }

    /// None for `Void`.
    pub fn result_type(&self, ty: Type) -> Option<BasicTypeEnum<'ctx>> {
        Some(match ty {
            Type::Integer => self.context.i64_type().into(),
            Type::Real => self.context.f64_type().into(),
            Type::Boolean => self.context.bool_type().into(),
            Type::Label | Type::String => self.ptr(),
            Type::Procedure => self.closure_type(),
            Type::Void => return None,
        })
    }

    pub fn value_type(&self, ty: Type) -> BasicTypeEnum<'ctx> {
        self.result_type(ty).expect("a type that has values")
    }

    /// How a value is kept in memory: a Boolean takes a byte.
    pub fn memory_type(&self, ty: Type) -> BasicTypeEnum<'ctx> {
        if ty == Type::Boolean { self.context.i8_type().into() } else { self.value_type(ty) }
    }

    /// What the slot of a variable or array holds.
    pub fn slot_type(&self, quantity: Quantity) -> BasicTypeEnum<'ctx> {
        let Quantity::Scalar(var) = quantity else { return self.ptr() };
        let Var { ty, kind, .. } = self.layout.program.vars[var];
        match kind {
            VarKind::Local | VarKind::Value => self.memory_type(ty),
            VarKind::Reference => self.ptr(),
            VarKind::Name => self.closure_type(),
        }
    }

    pub fn frame_type(&self, proc: ProcId) -> StructType<'ctx> {
        let name = format!("{}.frame", self.layout.symbols[&Symbol::Proc(proc)]);
        self.context.get_struct_type(&name).unwrap_or_else(|| {
            let frame = &self.layout.frames[&proc];
            let mut fields = vec![self.ptr()];
            fields.extend(frame.shared.iter().map(|&quantity| self.slot_type(quantity)));
            fields.push(self.context.i8_type().array_type(frame.labels).into());
            let ty = self.context.opaque_struct_type(&name);
            ty.set_body(&fields, false);
            ty
        })
    }

    pub fn function_type(
        &self,
        result: Option<BasicTypeEnum<'ctx>>,
        parameters: &[BasicTypeEnum<'ctx>],
    ) -> FunctionType<'ctx> {
        let parameters: Vec<BasicMetadataTypeEnum<'ctx>> =
            parameters.iter().map(|&ty| ty.into()).collect();
        match result {
            Some(result) => result.fn_type(&parameters, false),
            None => self.context.void_type().fn_type(&parameters, false),
        }
    }

    /// What a function returns: its result and, if it can jump, the label or else null.
    pub fn returned(
        &self,
        result: Option<BasicTypeEnum<'ctx>>,
        jumps: bool,
    ) -> Option<BasicTypeEnum<'ctx>> {
        match result {
            _ if !jumps => result,
            Some(result) => Some(self.context.struct_type(&[result, self.ptr()], false).into()),
            None => Some(self.ptr()),
        }
    }

    fn link(&self, global: GlobalValue<'ctx>) {
        if self.whole {
            global.set_linkage(Linkage::Internal);
        } else {
            global.set_visibility(GlobalVisibility::Hidden);
        }
    }

    pub fn proc(&self, id: ProcId) -> FunctionValue<'ctx> {
        let program = self.layout.program;
        let proc = &program.procs[id];
        let primitive = proc.foreign.as_ref().filter(|_| program.is_primitive(id));
        let name = primitive.unwrap_or(&self.layout.symbols[&Symbol::Proc(id)]);
        self.module.get_function(name).unwrap_or_else(|| {
            let link = self.layout.takes_link(id).then(|| self.ptr());
            let formals = proc.formals.iter().map(|&formal| match formal {
                Quantity::Scalar(var) if program.vars[var].kind == VarKind::Value => {
                    self.value_type(program.vars[var].ty)
                }
                other => self.slot_type(other),
            });
            let call = self.layout.watched_result(id).map(|_| self.ptr());
            let parameters: Vec<_> = link.into_iter().chain(formals).chain(call).collect();
            let returned = self
                .returned(self.result_type(program.result_type(id)), self.layout.returns_jump(id));
            let function =
                self.module.add_function(name, self.function_type(returned, &parameters), None);
            self.mark(function, &["nounwind"]);
            if primitive.is_none() {
                self.link(function.as_global_value());
            }
            if program.unwieldy.contains(&id) {
                self.mark(function, &["noinline", "optnone"]);
            } else if program.parts.contains_key(&id)
                || program.not_inlined.contains(&proc.name) && !self.layout.entries.contains(&id)
            {
                self.mark(function, &["noinline"]);
            }
            // C passes a truth value as a whole byte.
            let truth = self.value_type(Type::Boolean);
            for (position, _) in
                (0..).zip(&parameters).filter(|(_, ty)| primitive.is_some() && **ty == truth)
            {
                function.add_attribute(AttributeLoc::Param(position), self.attribute("zeroext", 0));
            }
            function
        })
    }

    /// A function of the runtime or the C library that takes such arguments.
    pub fn runtime(
        &self,
        name: &str,
        result: Option<BasicTypeEnum<'ctx>>,
        arguments: &[Value<'ctx>],
    ) -> FunctionValue<'ctx> {
        self.module.get_function(name).unwrap_or_else(|| {
            let parameters: Vec<_> = arguments.iter().map(|argument| argument.get_type()).collect();
            let function =
                self.module.add_function(name, self.function_type(result, &parameters), None);
            self.mark(function, &["nounwind"]);
            function
        })
    }

    /// A function of this module alone, which `body` fills in when it is first asked for.
    pub fn helper(
        &self,
        name: &str,
        ty: FunctionType<'ctx>,
        body: impl FnOnce(&Emit<'ctx>, Vec<Value<'ctx>>),
    ) -> FunctionValue<'ctx> {
        self.module.get_function(name).unwrap_or_else(|| {
            let function = self.module.add_function(name, ty, Some(Linkage::Internal));
            body(&Emit::new(self.context, function), function.get_params());
            function
        })
    }

    pub fn global(&self, symbol: Symbol) -> Pointer<'ctx> {
        let name = &self.layout.symbols[&symbol];
        let global = self.module.get_global(name).unwrap_or_else(|| {
            let main = self.layout.program.main;
            let ty = match symbol {
                Symbol::Global(quantity) => self.slot_type(quantity),
                Symbol::Labels => {
                    self.context.i8_type().array_type(self.layout.frames[&main].labels).into()
                }
                Symbol::OwnState(_) | Symbol::Proc(_) => self.ptr(),
            };
            let global = self.module.add_global(ty, None, name);
            if self.defined.contains(&main) {
                global.set_initializer(&ty.const_zero());
            }
            self.link(global);
            global
        });
        global.as_pointer_value()
    }

    /// Where the runtime looks for the place of the user's latest call into a prelude.
    pub fn current_site(&self) -> Pointer<'ctx> {
        let name = "algol_site";
        let global = self
            .module
            .get_global(name)
            .unwrap_or_else(|| self.module.add_global(self.ptr(), None, name));
        global.as_pointer_value()
    }

    pub fn constant(&self, name: &str, value: impl BasicValue<'ctx>) -> Pointer<'ctx> {
        // No name of C has a dot.
        let name = if name.contains('.') { name.to_owned() } else { format!("const.{name}") };
        let global = self.module.add_global(value.as_basic_value_enum().get_type(), None, &name);
        global.set_initializer(&value);
        global.set_constant(true);
        global.set_linkage(Linkage::Private);
        global.set_unnamed_addr(true);
        global.as_pointer_value()
    }

    fn once(
        &self,
        key: Constant,
        name: &str,
        fields: impl FnOnce() -> Vec<Value<'ctx>>,
    ) -> Value<'ctx> {
        let known = self.constants.borrow().get(&key).copied();
        let pointer = known
            .unwrap_or_else(|| self.constant(name, self.context.const_struct(&fields(), false)));
        self.constants.borrow_mut().insert(key, pointer);
        pointer.into()
    }

    pub fn text(&self, text: &str) -> Value<'ctx> {
        let mut texts = self.texts.borrow_mut();
        let make = || self.constant("text", self.context.const_string(text.as_bytes(), true));
        (*texts.entry(text.to_owned()).or_insert_with(make)).into()
    }

    fn int(&self, value: i64) -> Value<'ctx> {
        self.context.i64_type().const_int(value as u64, false).into()
    }

    /// An `abi::Site`.
    pub fn site(&self, id: SiteId) -> Value<'ctx> {
        let Site { span, name } = &self.layout.program.sites[id];
        let place = self.layout.sources.locate(*span);
        self.once(
            Constant::Site(*span, name.clone()),
            &format!("site.{}.{}", place.line, place.column),
            || {
                let first_line = self.layout.sources.snippet(*span).lines().next().unwrap_or("");
                let numbers = [place.line, place.column, first_line.chars().count() as u32];
                let numbers = numbers
                    .map(|number| self.context.i32_type().const_int(number.into(), false).into());
                let file = self.text(place.file);
                // A line may be long and have many sites, so it is known by its number.
                let line = *(self.lines.borrow_mut().entry((span.file, place.line)))
                    .or_insert_with(|| self.text(place.text));
                [file, line, self.text(name)].into_iter().chain(numbers).collect()
            },
        )
    }

    /// An `abi::Text`.
    pub fn string(&self, id: StringId) -> Value<'ctx> {
        let bytes = &self.layout.program.strings[id];
        self.once(Constant::String(id), "string", || {
            vec![self.int(bytes.len() as i64), self.context.const_string(bytes, true).into()]
        })
    }

    /// A closure's entry for each signature, or else null.
    pub fn table(&self, id: ClosureId) -> Value<'ctx> {
        let program = self.layout.program;
        let closure = &program.closures[id];
        self.once(Constant::Table(id), &format!("{}.entries", closure.name), || {
            let entry = |signature| match closure.entry(signature) {
                Some(entry) => self.proc(entry).as_global_value().as_basic_value_enum(),
                None => self.ptr().const_zero(),
            };
            program.signatures.keys().map(entry).collect()
        })
    }

    /// The descriptor of an array without elements, which stands in for one of the wrong rank.
    pub fn no_array(&self, rank: usize) -> Value<'ctx> {
        self.once(Constant::NoArray(rank), "no.array", || {
            let dimensions = std::iter::repeat_n([1, 0, 0], rank).flatten();
            [0, 0].into_iter().chain(dimensions).map(|word| self.int(word)).collect()
        })
    }
}
