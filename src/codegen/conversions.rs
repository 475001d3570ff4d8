//! Between integers and reals. Where the processor would convert a vector lane by lane, its halves
//! of 32 bits pass through the significands of large reals instead, with the same result.

use inkwell::values::InstructionOpcode as Opcode;

use super::function::Function;
use super::instructions::{Value, lanes_of};
use super::raw;

/// The last bit of these reals is worth 1, and 2³².
const UNITS: f64 = (1u64 << 52) as f64;
const HALVES: f64 = (1u128 << 84) as f64;

impl<'ctx> Function<'_, 'ctx> {
    fn converts(&self, x: Value<'ctx>) -> bool {
        lanes_of(x) == 1 || self.layout.target.vectors.conversions
    }

    /// The nearest real.
    pub fn real_of(&self, n: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        if self.converts(n) {
            return e.cast(Opcode::SIToFP, n, e.f64());
        }
        // The bias makes the upper half positive.
        let biased = HALVES + (1u64 << 63) as f64;
        let inside = |half, large: f64| {
            let bits = e.op(Opcode::Xor, half, e.int(large.to_bits() as i64));
            e.cast(Opcode::BitCast, bits, e.f64())
        };
        let upper = inside(e.op(Opcode::LShr, n, e.int(32)), biased);
        let lower = inside(e.and(n, e.int(u32::MAX.into())), UNITS);
        // Only the addition rounds.
        e.op(Opcode::FAdd, e.op(Opcode::FSub, upper, e.real(biased + UNITS)), lower)
    }

    /// The integer that equals a whole real, or any if there is none.
    pub fn integer_of(&self, x: Value<'ctx>) -> Value<'ctx> {
        let e = &self.emit;
        if self.converts(x) {
            return raw::freeze(&e.builder, e.cast(Opcode::FPToSI, x, e.i64()));
        }
        // Midway between powers of two, a term of either sign leaves the exponent as it is.
        let [halves, units] = [HALVES, UNITS].map(|large| 1.5 * large);
        let upper = e.op(Opcode::FAdd, x, e.real(halves));
        let lower = e.op(Opcode::FSub, x, e.op(Opcode::FSub, upper, e.real(halves + units)));
        let [upper, lower] = [upper, lower].map(|part| e.cast(Opcode::BitCast, part, e.i64()));
        e.add(e.op(Opcode::Shl, upper, e.int(32)), e.sub(lower, e.int(units.to_bits() as i64)))
    }
}
