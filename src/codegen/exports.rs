//! The C functions of a library. Each marks the place that a fault returns to, has the runtime
//! check what it is given, and calls the export's wrapper.

use inkwell::IntPredicate::NE;
use inkwell::attributes::AttributeLoc;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{BasicValue, FunctionValue, InstructionOpcode as Opcode};

use super::arrays::element_kind;
use super::function::Function;
use super::instructions::{Emit, Pointer, Value, built, result};
use super::target::BASELINE;
use super::unit::Unit;
use crate::abi::CALL_WORDS;
use crate::ir::*;

impl<'ctx> Unit<'_, 'ctx> {
    pub fn define_exports(&self, library: &Library) {
        // All are declared first, so that no constant takes the name of one.
        let functions: Vec<_> = library.exports.iter().map(|it| self.declare_export(it)).collect();
        for [error, fail] in library.names.iter().map(|name| Library::services(name)) {
            self.define_service(&error, "algol_last_error", Some(self.ptr()), &[]);
            self.define_service(&fail, "algol_abandon", None, &[self.ptr()]);
        }
        let state = self.module.add_global(self.context.i32_type(), None, "library.state");
        state.set_initializer(&self.context.i32_type().const_zero());
        state.set_linkage(inkwell::module::Linkage::Internal);
        let prepare = self.define_preparation();
        for (export, function) in library.exports.iter().zip(functions) {
            self.define_export(export, function, state.as_pointer_value(), prepare);
        }
    }

    /// What runs before the first call: a test of the processor, and then the library's own part.
    fn define_preparation(&self) -> Value<'ctx> {
        let function = self.helper("library.prepare", self.function_type(None, &[]), |e, _| {
            let extensions = [self.text(&self.layout.target.extensions)];
            e.call(self.runtime("algol_require_processor", None, &extensions), &extensions);
            let call = e.call(self.proc(self.layout.program.main), &[]);
            call.add_attribute(AttributeLoc::Function, self.attribute("noinline", 0));
            leave(e, None);
        });
        self.for_any_processor(function);
        function.as_global_value().as_basic_value_enum()
    }

    /// For what runs before the processor has been tested, or after it has failed.
    fn for_any_processor(&self, function: FunctionValue<'ctx>) {
        for (key, value) in [("target-cpu", BASELINE), ("target-features", "")] {
            let attribute = self.context.create_string_attribute(key, value);
            function.add_attribute(AttributeLoc::Function, attribute);
        }
    }

    fn define_service(
        &self,
        name: &str,
        inner: &str,
        returned: Option<BasicTypeEnum<'ctx>>,
        parameters: &[BasicTypeEnum<'ctx>],
    ) {
        let function =
            self.module.add_function(name, self.function_type(returned, parameters), None);
        self.for_any_processor(function);
        let (e, arguments) = (Emit::new(self.context, function), function.get_params());
        let call = e.call(self.runtime(inner, returned, &arguments), &arguments);
        leave(&e, call.try_as_basic_value().basic());
    }

    fn declare_export(&self, export: &Export) -> FunctionValue<'ctx> {
        let types = export.parameters.iter().flat_map(|(role, _)| match role {
            Role::Value(ty) => vec![self.memory_type(*ty)],
            Role::Callback(_) => vec![self.ptr(); 2],
            _ => vec![self.ptr()],
        });
        let ty = self.function_type(self.result_type(export.result), &types.collect::<Vec<_>>());
        let function = self.module.add_function(&export.symbol, ty, None);
        if export.result == Type::Boolean {
            function.add_attribute(AttributeLoc::Return, self.attribute("zeroext", 0));
        }
        function
    }

    fn define_export(
        &self,
        export: &Export,
        function: FunctionValue<'ctx>,
        state: Pointer<'ctx>,
        prepare: Value<'ctx>,
    ) {
        self.for_any_processor(function);
        let e = Emit::new(self.context, function);
        let ask = |name, returned, arguments: &[Value<'ctx>]| {
            e.call(self.runtime(name, returned, arguments), arguments)
        };
        let record = e.slot(self.context.i64_type().array_type(CALL_WORDS), "call").into();
        let mark = ask("_setjmp", Some(self.context.i32_type().into()), &[record]);
        mark.add_attribute(AttributeLoc::Function, self.attribute("returns_twice", 0));
        let faulted = e.block("faulted");
        e.leave_if(e.compare(NE, result(mark), e.int32(0)), faulted, "start");
        let nothing = match export.result {
            Type::Real => Some(e.real(f64::NAN)),
            ty => self.result_type(ty).map(|ty| ty.const_zero()),
        };
        e.detour(faulted, || leave(&e, nothing));

        ask("algol_enter", None, &[record, state.into(), prepare]);
        let (mut given, mut arguments) = (function.get_param_iter(), Vec::new());
        for (role, site) in &export.parameters {
            let value = given.next().expect("a parameter for each role");
            let take = |name, element: Option<Type>| {
                let element = element.map(|ty| e.int32(element_kind(ty)));
                let arguments: Vec<_> =
                    [self.site(*site), value].into_iter().chain(element).collect();
                result(ask(name, Some(e.ptr()), &arguments))
            };
            match *role {
                Role::Value(Type::Boolean) => {
                    arguments.push(e.compare(NE, value, e.byte().const_zero()));
                }
                Role::Value(_) => arguments.push(value),
                Role::Variable { ty, .. } => arguments.push(take("algol_take_variable", Some(ty))),
                Role::Array { element, .. } => {
                    arguments.push(take("algol_take_array", Some(element)))
                }
                Role::Text => arguments.push(take("algol_take_string", None)),
                Role::Callback(_) => {
                    let pointers =
                        [take("algol_take_pointer", None)].into_iter().chain(given.next());
                    arguments.extend(pointers.map(|it| e.cast(Opcode::PtrToInt, it, e.i64())));
                }
            }
        }
        let run = |wrapper| {
            let call = e.call(self.proc(wrapper), &arguments);
            // LLVM optimizes less in a function that calls `setjmp`.
            call.add_attribute(AttributeLoc::Function, self.attribute("noinline", 0));
            // No label is outside the wrapper, so the jump that it may be typed to return is null.
            let value = nothing.map(|_| match self.layout.returns_jump(wrapper) {
                true => e.part(result(call), 0, ""),
                false => result(call),
            });
            ask("algol_leave", None, &[]);
            leave(&e, value);
        };
        if export.apart.is_some() {
            let (twice, repeats) =
                (e.block("twice"), result(ask("algol_repeats", Some(e.i64()), &[])));
            e.leave_if(e.compare(NE, repeats, e.int(0)), twice, "apart");
            e.detour(twice, || run(export.wrapper));
        }
        run(export.apart.unwrap_or(export.wrapper));
    }
}

fn leave<'ctx>(e: &Emit<'ctx>, value: Option<Value<'ctx>>) {
    built(e.builder.build_return(value.as_ref().map(|value| value as &dyn BasicValue<'ctx>)));
}

impl<'ctx> Function<'_, 'ctx> {
    /// Where the runtime looks for the user's latest call into a prelude. In a library, each thread
    /// has its own.
    pub fn current_site(&self) -> Pointer<'ctx> {
        if self.program.library.is_none() {
            return self.unit.current_site();
        }
        let find = self.unit.runtime("algol_site_of_thread", Some(self.emit.ptr()), &[]);
        result(self.emit.call(find, &[])).into_pointer_value()
    }

    /// A library runs on its host's stack and leaves the host's signals alone, so whatever can
    /// recurse asks whether there is room.
    pub fn guard_stack(&self) {
        if self.program.library.is_none() {
            return;
        }
        let mut recurses = self.is_thunk;
        if !recurses {
            for_each_call(&self.program.procs[self.proc].body, |call| {
                recurses |= call.direct().is_none_or(|callee| !self.program.is_primitive(callee));
            });
        }
        if recurses {
            self.tell("algol_guard_stack", &[]);
        }
    }
}
