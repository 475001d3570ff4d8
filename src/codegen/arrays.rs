//! Arrays: their storage, their descriptors (`abi::Descriptor`) and their elements.
//!
//! Elements lie row by row. A descriptor never changes while its array can be seen, so a function
//! reads it once: on entry, or at the declaration.

use std::collections::HashMap;

use rustc_hash::FxHashSet;

use inkwell::IntPredicate::{EQ, SGE, UGE, ULT};
use inkwell::attributes::AttributeLoc;
use inkwell::basic_block::BasicBlock;
use inkwell::values::{BasicValue, InstructionOpcode as Opcode};

use super::faults::Report;
use super::function::Function;
use super::instructions::{Pointer, Value, built, lanes_of, result};
use super::layout::Symbol;
use super::raw;
use crate::abi;
use crate::ir::*;

/// Arrays of a constant size up to this many bytes live on the stack, and so perhaps in registers.
const STACK_LIMIT: i64 = 4096;
/// Rows are padded to whole cache lines where that adds at most one part in this many.
const PADDING_SHARE: i64 = 12;
const LINE: i64 = 8;
/// Rows of a multiple of this many elements would fall on the same few cache sets.
const CONFLICTING_ROW: i64 = 256;

#[derive(Clone)]
pub struct View<'ctx> {
    data: Pointer<'ctx>,
    /// The array's true rank. If it is not that of the view, the view has no elements.
    rank: Value<'ctx>,
    dimensions: Vec<Dimension<'ctx>>,
}

#[derive(Clone, Copy)]
struct Dimension<'ctx> {
    bounds: [Value<'ctx>; 2],
    extent: Value<'ctx>,
    stride: Value<'ctx>,
}

#[derive(Default)]
pub struct Views<'ctx> {
    known: HashMap<(ArrayId, usize), View<'ctx>>,
    /// For the arrays declared here, the block in which they come to exist.
    homes: HashMap<ArrayId, BasicBlock<'ctx>>,
}

/// A call into the runtime that ends an array's life.
pub type Release<'ctx> = (&'static str, Value<'ctx>);

pub fn element_kind(ty: Type) -> u32 {
    match ty {
        Type::Integer => abi::Element::Integer as u32,
        Type::Real => abi::Element::Real as u32,
        _ => abi::Element::Boolean as u32,
    }
}

impl<'ctx> Function<'_, 'ctx> {
    pub fn arrays(&mut self, declarations: &[Declaration], body: &[Stmt]) {
        // An `own` array may be declared again inside itself, by an inlined call in an actual.
        let arrays = || declarations.iter().map(|declaration| declaration.array);
        let new: Vec<_> = arrays().filter(|array| !self.views.homes.contains_key(array)).collect();
        let releases =
            declarations.iter().filter_map(|declaration| self.declare(declaration)).collect();
        let home = self.emit.here();
        self.views.homes.extend(new.iter().map(|&array| (array, home)));
        self.emit.fall_into(self.emit.block("block"));
        self.region(body, releases);
        new.iter().for_each(|array| _ = self.views.homes.remove(array));
        let ended: FxHashSet<_> = arrays().collect();
        self.views.known.retain(|(array, _), _| !ended.contains(array));
    }

    fn declare(&mut self, declaration: &Declaration) -> Option<Release<'ctx>> {
        let &Declaration { array, ref shape, site } = declaration;
        self.move_to(Some(site));
        let element = self.emit.int32(element_kind(self.program.arrays[array].element));
        let mut evaluate = |pairs: &[[Expr; 2]]| -> Vec<[Value<'ctx>; 2]> {
            pairs.iter().map(|pair| pair.each_ref().map(|bound| self.expr(bound))).collect()
        };
        let (descriptor, release) = match shape {
            Shape::Bounds(pairs) => {
                let bounds = evaluate(pairs);
                self.allocate(array, &bounds, site)
            }
            Shape::Own(pairs) => {
                let bounds = evaluate(pairs);
                let state = self.unit.global(Symbol::OwnState(array)).into();
                let rank = self.emit.int(bounds.len() as i64);
                let bounds = self.emit.spill(bounds.as_flattened(), "bounds").into();
                let descriptor =
                    self.ask("algol_own_enter", &[self.site(site), state, element, rank, bounds]);
                (descriptor, Some(("algol_own_leave", state)))
            }
            Shape::CopyOf(source) => {
                let from = self.emit.int32(element_kind(self.program.arrays[*source].element));
                let source = self.binding(Quantity::Array(*source));
                let descriptor =
                    self.ask("algol_array_copy", &[self.site(site), source, from, element]);
                (descriptor, Some(("algol_array_free", descriptor)))
            }
        };
        self.unset_array(array, descriptor);
        self.bind(Quantity::Array(array), descriptor);
        release
    }

    fn ask(&self, name: &str, arguments: &[Value<'ctx>]) -> Value<'ctx> {
        result(self.emit.call(self.unit.runtime(name, Some(self.emit.ptr()), arguments), arguments))
    }

    fn extent(&self, [lower, upper]: [Value<'ctx>; 2]) -> Value<'ctx> {
        let e = &self.emit;
        e.select(e.compare(SGE, upper, lower), e.add(e.sub(upper, lower), e.int(1)), e.int(0))
    }

    fn padded(&self, row: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        let lines = e.and(e.add(row, e.int(LINE - 1)), e.int(-LINE));
        let conflicts = e.compare(EQ, e.and(lines, e.int(CONFLICTING_ROW - 1)), e.int(0));
        let long = e.add(lines, e.select(conflicts, e.int(LINE), e.int(0)));
        let cost = e.op(Opcode::Mul, e.sub(long, row), e.int(PADDING_SHARE));
        e.select(e.compare(ULT, row, cost), row, long)
    }

    /// The dimensions with these bounds, and the number of elements with the padding.
    fn lay_out(&self, bounds: &[[Value<'ctx>; 2]]) -> (Vec<Dimension<'ctx>>, Value<'ctx>) {
        let mut dimensions = Vec::new();
        let mut stride = self.emit.int(1);
        for &pair in bounds.iter().rev() {
            let extent = self.extent(pair);
            let room = if dimensions.is_empty() && bounds.len() > 1 && self.layout.pads_rows {
                self.padded(extent)
            } else {
                extent
            };
            dimensions.insert(0, Dimension { bounds: pair, extent, stride });
            stride = self.emit.op(Opcode::Mul, stride, room);
        }
        (dimensions, stride)
    }

    /// Whether an array with these bounds is so large that its size may have overflowed.
    fn is_vast(&self, bounds: &[[Value<'ctx>; 2]]) -> Value<'ctx> {
        let e = &self.emit;
        let count = bounds.iter().fold(e.real(1.0), |count, &[lower, upper]| {
            let extent = e.op(
                Opcode::FAdd,
                e.cast(Opcode::UIToFP, e.sub(upper, lower), e.f64()),
                e.real(1.0),
            );
            e.op(Opcode::FMul, count, e.select(e.compare(SGE, upper, lower), extent, e.real(0.0)))
        });
        e.compare_reals(inkwell::FloatPredicate::OGT, count, e.real(2f64.powi(56)))
    }

    fn allocate(
        &mut self,
        array: ArrayId,
        bounds: &[[Value<'ctx>; 2]],
        site: SiteId,
    ) -> (Value<'ctx>, Option<Release<'ctx>>) {
        let Array { name, element, .. } = &self.program.arrays[array];
        let e = &self.emit;
        let (dimensions, count) = self.lay_out(bounds);
        let bytes = e.op(Opcode::Mul, count, e.int(if *element == Type::Boolean { 1 } else { 8 }));
        let bytes = e.select(self.is_vast(bounds), e.int(-1), bytes);
        let rank = e.int(bounds.len() as i64);
        let (data, release) = match raw::constant(bytes) {
            Some(size @ 0..=STACK_LIMIT) => {
                let data = e.slot(e.context.i8_type().array_type(size as u32), name);
                let alignment = if size >= 64 { 64 } else { 8 };
                data.as_instruction_value().map(|slot| slot.set_alignment(alignment));
                if !self.program.unfilled.contains(&array) {
                    let zero = e.context.i8_type().const_zero();
                    built(e.builder.build_memset(data, alignment, zero, bytes.into_int_value()));
                }
                (data, None)
            }
            _ => {
                let unfilled = self.program.unfilled.contains(&array);
                let maker = if unfilled { "algol_array_new_unfilled" } else { "algol_array_new" };
                let new = self.unit.runtime(maker, Some(e.ptr()), &[bytes]);
                new.add_attribute(AttributeLoc::Return, self.unit.attribute("noalias", 0));
                new.add_attribute(AttributeLoc::Return, self.unit.attribute("align", 64));
                let data = result(e.call(new, &[bytes]));
                data.set_name(name);
                let exhausted = e.block("out.of.memory");
                e.leave_if(e.compare(EQ, data, e.null()), exhausted, "allocated");
                e.detour(exhausted, || {
                    let bounds = self.source_order(array, bounds.iter().copied());
                    let bounds = e.spill(bounds.as_flattened(), "bounds").into();
                    self.raise_by("algol_fault_memory", &[self.site(site), rank, bounds]);
                });
                (data.into_pointer_value(), Some(("algol_array_free", data)))
            }
        };
        let fields = dimensions.iter().flat_map(|d| [d.bounds[0], d.bounds[1], d.stride]);
        let words: Vec<_> = [data.into(), rank].into_iter().chain(fields).collect();
        let descriptor = e.spill(&words, &format!("{name}.descriptor"));
        if release.is_some() {
            self.keep_descriptor(descriptor);
        }
        self.views.known.insert((array, bounds.len()), View { data, rank, dimensions });
        (descriptor.into(), release)
    }

    fn view(&mut self, array: ArrayId, rank: usize) -> View<'ctx> {
        if let Some(view) = self.views.known.get(&(array, rank)) {
            return view.clone();
        }
        let slot = self.slot(Quantity::Array(array));
        let home = self.views.homes.get(&array).copied().unwrap_or(self.prologue);
        let view = self.emit.detour(home, || self.read_descriptor(array, rank, slot));
        self.views.known.insert((array, rank), view.clone());
        view
    }

    fn read_descriptor(&self, array: ArrayId, rank: usize, slot: Pointer<'ctx>) -> View<'ctx> {
        let e = &self.emit;
        let name = &self.program.arrays[array].name;
        let mut descriptor =
            self.load_fixed(e.ptr(), slot, &format!("{name}.descriptor")).into_pointer_value();
        let known = self.layout.shapes.get(array, rank);
        let mut true_rank = e.int(rank as i64);
        if known.is_none() {
            let found = self.load_fixed(e.i64(), e.word(descriptor, 1), &format!("{name}.rank"));
            let usable = e.select(
                e.compare(EQ, found, true_rank),
                descriptor.into(),
                self.unit.no_array(rank),
            );
            (descriptor, true_rank) = (usable.into_pointer_value(), found);
        }
        let field = |dimension: usize, index: usize| {
            let name = format!("{name}.{}{}", ["lower", "upper", "stride"][index], dimension + 1);
            self.load_fixed(e.i64(), e.word(descriptor, 2 + 3 * dimension + index), &name)
        };
        let bound =
            |dimension: usize, side: usize| match known.and_then(|known| known[dimension][side]) {
                Some(constant) => e.int(constant),
                None => field(dimension, side),
            };
        let bounds: Vec<_> =
            (0..rank).map(|dimension| [bound(dimension, 0), bound(dimension, 1)]).collect();
        let (mut dimensions, _) = self.lay_out(&bounds);
        for (index, dimension) in dimensions.iter_mut().enumerate() {
            if raw::constant(dimension.stride).is_none() {
                dimension.stride = field(index, 2);
            }
        }
        let data = self.load_fixed(e.ptr(), descriptor, name).into_pointer_value();
        View { data, rank: true_rank, dimensions }
    }

    pub fn bound(&mut self, bound: Bound) -> Value<'ctx> {
        self.view(bound.array, bound.rank).dimensions[bound.dimension].bounds[bound.side as usize]
    }

    /// The address of an element, or a vector of them, and the lanes whose subscripts are invalid.
    pub fn element_address(
        &mut self,
        element: &Element,
        subscripts: &[Value<'ctx>],
    ) -> (Value<'ctx>, Option<Value<'ctx>>) {
        let view = self.view(element.array, subscripts.len());
        let paired = || subscripts.iter().copied().zip(&view.dimensions);
        let mut invalid = None;
        if let Some(site) = element.check {
            let e = &self.emit;
            let outside = paired()
                .map(|(subscript, d)| e.compare(UGE, e.sub(subscript, d.bounds[0]), d.extent));
            let outside = outside.reduce(|a, b| e.or(a, b)).unwrap_or(e.truth(false));
            let triples = paired().map(|(subscript, d)| [subscript, d.bounds[0], d.bounds[1]]);
            let triples = self.source_order(element.array, triples).into_iter().flatten();
            self.fault_if(outside, site, Report::Subscript, triples.chain([view.rank]).collect());
            invalid = Some(outside);
        }
        // The element exists, by a check or a proof, so nothing overflows; an idle lane's need not.
        let exists =
            !self.has_idle_lanes() && subscripts.iter().all(|&subscript| lanes_of(subscript) == 1);
        let e = &self.emit;
        let op = |opcode, a, b| if exists { e.exact(opcode, a, b) } else { e.op(opcode, a, b) };
        let offsets = paired().map(|(subscript, d)| {
            let offset = op(Opcode::Sub, subscript, d.bounds[0]);
            if raw::constant(d.stride) == Some(1) {
                offset
            } else {
                op(Opcode::Mul, offset, d.stride)
            }
        });
        let Array { name, element: ty, .. } = &self.program.arrays[element.array];
        let ty = self.unit.memory_type(*ty);
        let [name, row_name] = ["at", "row"].map(|part| format!("{name}.{part}"));
        let mut offsets: Vec<_> = offsets.collect();
        let last = offsets.pop().unwrap_or(e.int(0));
        // The row is a pointer of its own, which a loop along it need not compute again.
        let address = match offsets.into_iter().reduce(|a, b| op(Opcode::Add, a, b)) {
            Some(row) if lanes_of(row) == 1 => {
                let row = raw::offset(&e.builder, ty, view.data, row, exists, &row_name)
                    .into_pointer_value();
                raw::offset(&e.builder, ty, row, last, exists, &name)
            }
            Some(rows) => raw::offset(&e.builder, ty, view.data, e.add(rows, last), false, &name),
            None => raw::offset(&e.builder, ty, view.data, last, exists, &name),
        };
        (address, invalid)
    }

    /// One item for each dimension, from the order of the IR into that of the source, or back.
    fn source_order<T>(&self, array: ArrayId, items: impl DoubleEndedIterator<Item = T>) -> Vec<T> {
        if self.program.transposed.contains(&array) {
            items.rev().collect()
        } else {
            items.collect()
        }
    }

    pub fn subscripts(&mut self, element: &Element) -> Vec<Value<'ctx>> {
        let written = self.source_order(element.array, element.subscripts.iter());
        let values: Vec<_> = written.into_iter().map(|subscript| self.expr(subscript)).collect();
        self.source_order(element.array, values.into_iter())
    }

    pub fn scalar_element(&mut self, element: &Element) -> Pointer<'ctx> {
        let subscripts = self.subscripts(element);
        self.element_address(element, &subscripts).0.into_pointer_value()
    }
}
