//! Random ALGOL 60 programs, and the comparison of their behaviour across optimization levels.
//!
//! A seed determines a program and its input. Every program is valid and terminates. Nothing here
//! knows the compiler's internals: it is run as a command.

mod calls;
pub mod campaign;
pub mod compare;
mod dice;
mod digest;
mod nests;
pub mod shrink;
pub mod tree;

/// The program of a seed: even seeds stress calls and jumps, odd seeds loop nests.
pub fn generate(seed: u64) -> tree::Program {
    let dice = dice::Dice::new(seed);
    if seed.is_multiple_of(2) { calls::generate(dice) } else { nests::generate(dice) }
}

#[cfg(test)]
mod tests {
    use super::generate;

    #[test]
    fn a_seed_determines_its_program() {
        for seed in 0..500 {
            assert_eq!(generate(seed), generate(seed));
            assert_ne!(generate(seed), generate(seed + 2));
        }
    }
}
