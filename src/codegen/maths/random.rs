//! Random numbers as functions of a seed and an index: Philox4x32-10, of Salmon, Moraes, Dror and
//! Shaw. The seed is its key. Its counter holds the index, then 0 for a uniform number or 1 for a
//! normal one, and then 0.

use std::f64::consts::FRAC_PI_2;

use super::lanes::{Bits, FRACTION_BITS, ROUNDER, Real};
use super::logarithms::ln_pair;
use super::sin_cos::sine_in_quadrant;

const MULTIPLIERS: [u64; 2] = [0xd251_1f53, 0xcd9e_8d57];
const KEY_STEPS: [u64; 2] = [0x9e37_79b9, 0xbb67_ae85];
const ROUNDS: u64 = 10;
const WORD: u64 = u32::MAX as u64;

/// Two numbers in (0, 1), each from the upper 52 bits of a pair of the generator's words.
fn draw<'a, 'ctx>(seed: Bits<'a, 'ctx>, index: Bits<'a, 'ctx>, stream: u64) -> [Real<'a, 'ctx>; 2] {
    // A word is the lower half of a lane, and the upper half means nothing.
    let key = [seed, seed >> 32];
    let mut words = [index, index >> 32, seed.body.bits(stream), seed.body.bits(0)];
    for round in 0..ROUNDS {
        let key = [0, 1].map(|at| key[at] + round * KEY_STEPS[at]);
        let [first, second] = [0, 1].map(|at| (words[2 * at] & WORD) * MULTIPLIERS[at]);
        words =
            [(second >> 32) ^ words[1] ^ key[0], second, (first >> 32) ^ words[3] ^ key[1], first];
    }
    [0, 2].map(|at| {
        let fraction = ((words[at + 1] << 32) | (words[at] & WORD)) >> (64 - FRACTION_BITS);
        // The middle of one of 2^52 equal intervals, exactly.
        (fraction | 1f64.to_bits()).to_real() - 1f64.next_down()
    })
}

pub fn uniform<'a, 'ctx>([seed, index]: [Bits<'a, 'ctx>; 2]) -> Real<'a, 'ctx> {
    draw(seed, index, 0)[0]
}

/// By Box and Muller's transformation: √(-2 ln u) sin 2πv.
pub fn normal<'a, 'ctx>([seed, index]: [Bits<'a, 'ctx>; 2]) -> Real<'a, 'ctx> {
    let [u, v] = draw(seed, index, 1);
    let rounded = v.mul_add(4.0, ROUNDER);
    let r = (v * 4.0 - (rounded - ROUNDER)) * FRAC_PI_2;
    let (sine, sign) = sine_in_quadrant(r.into(), rounded.to_bits());
    (ln_pair(u).rounded() * -2.0).sqrt() * sine.rounded().times_sign_of(sign)
}
