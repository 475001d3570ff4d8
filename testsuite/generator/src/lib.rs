//! Random ALGOL 60 programs, and the comparison of their behaviour across optimization levels.
//!
//! A seed determines a program and its input. Every program is valid and terminates. Nothing here
//! knows the compiler's internals: it is run as a command.

mod calls;
pub mod campaign;
pub mod compare;
mod dice;
mod digest;
mod edges;
mod nests;
pub mod shrink;
pub mod tree;

/// The program of a seed: in turn one of calls and jumps, of loop nests, and of edge cases.
pub fn generate(seed: u64) -> tree::Program {
    let dice = dice::Dice::new(seed);
    match seed % 3 {
        0 => calls::generate(dice),
        1 => nests::generate(dice),
        _ => edges::generate(dice),
    }
}

#[cfg(test)]
mod tests {
    use super::generate;

    #[test]
    fn a_seed_determines_its_program() {
        for seed in 0..500 {
            assert_eq!(generate(seed), generate(seed));
            assert_ne!(generate(seed), generate(seed + 3));
        }
    }
}
