//! Calls and thunks.
//!
//! A thunk is a table of two functions and the frame of the procedure that made it. One function
//! gives the actual's value. The other gives its address, or null if it is no variable; the low
//! bits of the address say which conversions a value stored there must pass through.

use cranelift_entity::EntityRef;
use inkwell::IntPredicate::EQ;
use inkwell::module::Linkage;
use inkwell::types::BasicTypeEnum;
use inkwell::values::{
    BasicMetadataValueEnum, BasicValue, CallSiteValue, InstructionOpcode as Opcode,
};

use super::function::Function;
use super::instructions::{Pointer, Value, built};
use super::layout::Symbol;
use super::{raw, workarounds};
use crate::abi::Fault;
use crate::ir::*;
use crate::options::Checks;

/// The variable is of the other arithmetic type.
pub const OTHER_TYPE: i64 = 1;
/// The variable is of the formal's type, but was seen through the other one on the way. Longer
/// chains of conversions have the effect of one of these two.
const THERE_AND_BACK: i64 = 2;

impl<'ctx> Function<'_, 'ctx> {
    /// `is_used` says whether the result is.
    pub fn call(&mut self, call: &Call, ty: Type, is_used: bool) -> Option<Value<'ctx>> {
        // The rounds that the runtime's threads run know from where they were inlined.
        let spreads = call.direct().is_some_and(|callee| self.program.takes_rounds(callee));
        let site = if spreads { self.program.origins.outermost(call.site) } else { call.site };
        match &call.callee {
            Callee::Direct(id) => {
                let callee = &self.program.procs[*id];
                let link = callee
                    .parent
                    .filter(|_| self.layout.takes_link(*id))
                    .map(|parent| self.frame(parent));
                let mut arguments = Vec::from_iter(link);
                for (&formal, actual) in callee.formals.iter().zip(&call.actuals) {
                    let name = format!("{}.{}", callee.name, self.program.name(formal));
                    arguments.push(self.actual(actual, self.program.is_alias(formal), &name, site));
                }
                if self.layout.watched_result(*id).is_some() {
                    let is_used = is_used && !self.program.maybe_statements.contains(&site);
                    arguments.push(if is_used { self.site(site) } else { self.emit.null() });
                }
                if callee.in_prelude && !self.program.procs[self.proc].in_prelude {
                    self.emit.store(self.unit.site(call.site), self.current_site());
                }
                let mut function = self.unit.proc(*id);
                if self.unit.optimizing() && function == self.emit.function {
                    function = workarounds::relay(self.unit, function);
                }
                let returned = self.at(site, || self.emit.call(function, &arguments));
                self.receive(returned, ty != Type::Void, self.layout.returns_jump(*id))
            }
            Callee::Indirect(procedure, signature) => {
                let procedure = self.expr(procedure);
                let entry = self.function_in(procedure, signature.index());
                let check = (self.layout.options.checks != Checks::None).then_some(call.site);
                self.check(
                    check,
                    |this| this.emit.compare(EQ, entry.into(), this.emit.null()),
                    Fault::ProcedureMismatch,
                    &[],
                );
                let mut arguments = vec![self.emit.part(procedure, 1, "link")];
                for (position, actual) in (1..).zip(&call.actuals) {
                    let name = format!("{}.p{position}", self.program.sites[call.site].name);
                    arguments.push(self.actual(actual, false, &name, site));
                }
                let around = self.move_to(Some(site));
                let value = self.call_indirect(entry, self.unit.result_type(ty), &arguments);
                self.move_back(around);
                value
            }
        }
    }

    /// Entry `index` of the table of a thunk or procedure value.
    fn function_in(&self, closure: Value<'ctx>, index: usize) -> Pointer<'ctx> {
        let table = self.emit.part(closure, 0, "table").into_pointer_value();
        self.load_fixed(self.emit.ptr(), self.emit.word(table, index), "code").into_pointer_value()
    }

    fn call_indirect(
        &mut self,
        code: Pointer<'ctx>,
        result: Option<BasicTypeEnum<'ctx>>,
        arguments: &[Value<'ctx>],
    ) -> Option<Value<'ctx>> {
        let jumps = self.layout.jumps.indirect;
        let types: Vec<_> = arguments.iter().map(|argument| argument.get_type()).collect();
        let ty = self.unit.function_type(self.unit.returned(result, jumps), &types);
        let arguments: Vec<BasicMetadataValueEnum<'ctx>> =
            arguments.iter().map(|&a| a.into()).collect();
        let returned = built(self.emit.builder.build_indirect_call(ty, code, &arguments, ""));
        self.receive(returned, result.is_some(), jumps)
    }

    fn receive(
        &mut self,
        call: CallSiteValue<'ctx>,
        has_result: bool,
        jumps: bool,
    ) -> Option<Value<'ctx>> {
        let returned = call.try_as_basic_value().basic();
        let Some(both) = returned.filter(|_| jumps) else { return returned };
        let (value, label) = match has_result {
            true => (Some(self.emit.part(both, 0, "")), self.emit.part(both, 1, "jump")),
            false => (None, both),
        };
        self.pass_on_jump(label);
        value
    }

    fn actual(
        &mut self,
        actual: &Actual,
        by_pointer: bool,
        name: &str,
        call: SiteId,
    ) -> Value<'ctx> {
        match actual {
            Actual::Value(expr) if by_pointer => {
                let value = self.expr(expr);
                let copy = self.emit.slot(self.unit.memory_type(expr.ty), name);
                self.write(copy, value, expr.ty, None);
                copy.into()
            }
            Actual::Value(expr) => self.expr(expr),
            Actual::Reference(var) => self.address(*var).into(),
            Actual::Array(array) => self.binding(Quantity::Array(*array)),
            Actual::Name(place) => match self.program.forwarded_thunk(place) {
                Some(formal) => self.binding(Quantity::Scalar(formal)),
                None => self.thunk(place, name, call),
            },
        }
    }

    fn thunk(&mut self, place: &Place, name: &str, call: SiteId) -> Value<'ctx> {
        let (unit, shown) = (self.unit, self.shown_actual(place));
        let name = format!("{}.{name}.thunk", self.layout.symbols[&Symbol::Proc(self.proc)]);
        let half =
            |name: &str, result: BasicTypeEnum<'ctx>, body: &dyn Fn(&mut Self) -> Value<'ctx>| {
                let ty = unit.function_type(
                    unit.returned(Some(result), self.layout.jumps.indirect),
                    &[unit.ptr()],
                );
                let function = unit.module.add_function(name, ty, Some(Linkage::Internal));
                let mut thunk = Function::new(unit, function, self.proc, true, Some(result));
                thunk.emit.fall_into(thunk.emit.block("body"));
                if let Some((Place::Var(var), address)) =
                    shown.and(Some(place).zip(function.get_first_param()))
                {
                    thunk.slots.insert(Quantity::Scalar(*var), address.into_pointer_value());
                }
                thunk.here = Some(call);
                thunk.describe_thunk(place);
                let value = body(&mut thunk);
                thunk.finish(Some(value), thunk.emit.null());
                thunk.describe_variables();
                function.as_global_value().as_basic_value_enum()
            };
        let get = half(&name, unit.value_type(self.program.place_type(place)), &|thunk| {
            thunk.load(place)
        });
        let locate =
            half(&format!("{name}.address"), unit.ptr(), &|thunk| thunk.tagged_address(place));
        let mask = unit.shows_actuals().then(|| self.emit.int(-i64::from(shown.is_some())));
        let words: Vec<_> = [get, locate].into_iter().chain(mask).collect();
        let table =
            unit.constant(&format!("{name}.table"), unit.context.const_struct(&words, false));
        let frame = shown.map_or_else(|| self.frame(self.proc), Value::from);
        self.emit.pair(table.into(), frame)
    }

    fn tagged_address(&mut self, place: &Place) -> Value<'ctx> {
        match place {
            Place::Var(var) if self.program.vars[*var].kind == VarKind::Name => {
                self.locate_actual(*var)
            }
            Place::Var(var) => self.address(*var).into(),
            Place::Element(element) => self.scalar_element(element).into(),
            Place::Computed(_) => self.emit.null(),
            Place::Converted(_, inner, _) => {
                let inner = self.tagged_address(inner);
                let e = &self.emit;
                let (address, tag) = self.untag(inner);
                let tag = e.select(
                    e.compare(EQ, tag, e.int(OTHER_TYPE)),
                    e.int(THERE_AND_BACK),
                    e.int(OTHER_TYPE),
                );
                let tagged = raw::offset(&e.builder, e.byte(), address, tag, false, "");
                e.select(e.compare(EQ, inner, e.null()), inner, tagged)
            }
        }
    }

    /// The address of an integer or real that a thunk gave, and its tag.
    pub fn untag(&self, tagged: Value<'ctx>) -> (Pointer<'ctx>, Value<'ctx>) {
        let e = &self.emit;
        let tag =
            e.and(e.cast(Opcode::PtrToInt, tagged, e.i64()), e.int(OTHER_TYPE | THERE_AND_BACK));
        let address = raw::offset(
            &e.builder,
            e.byte(),
            tagged.into_pointer_value(),
            e.sub(e.int(0), tag),
            false,
            "",
        );
        (address.into_pointer_value(), tag)
    }

    fn ask_thunk(
        &mut self,
        formal: VarId,
        half: usize,
        result: BasicTypeEnum<'ctx>,
    ) -> Value<'ctx> {
        let thunk = self.binding(Quantity::Scalar(formal));
        let (code, frame) = (self.function_in(thunk, half), self.emit.part(thunk, 1, "frame"));
        self.call_indirect(code, Some(result), &[frame]).expect("a thunk has a result")
    }

    pub fn force(&mut self, formal: VarId) -> Value<'ctx> {
        self.ask_thunk(formal, 0, self.unit.value_type(self.program.vars[formal].ty))
    }

    pub fn locate_actual(&mut self, formal: VarId) -> Value<'ctx> {
        self.ask_thunk(formal, 1, self.emit.ptr())
    }
}
