//! What must hold for any input. The fuzzers search for a breach, and the tests try some seeds.

pub use crate::channels::properties::data_reads_alike_in_any_pieces;
pub use crate::format::properties::format_is_refused_or_written;

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const SEEDS: u64 = 5000;

    fn jumble(random: &mut Rng, parts: &str) -> Vec<u8> {
        let parts: Vec<_> = parts.split('|').collect();
        let mut bytes = Vec::new();
        for _ in 0..random.usize(..10) {
            match random.u8(..30) {
                0 => bytes.push(random.u8(..)),
                _ => bytes.extend(parts[random.usize(..parts.len())].bytes()),
            }
        }
        bytes
    }

    #[test]
    fn random_formats() {
        let accepted = (0..SEEDS).map(Rng::with_seed).filter(|random| {
            let random = &mut random.clone();
            let format = jumble(random, "D|D|d|Z|+|-|.|\"|2|30|,|,|3(|)|B|N|S|/|*|'a'|‘|n|s|@| ");
            format_is_refused_or_written(&format, random.u64(..))
        });
        assert!(accepted.count() > 500);
    }

    #[test]
    fn random_data() {
        let parts = "1|25|99999999999999999999|.|-|−|+|e|D|#|⏨|₁₀| | |,|;|\n|\r|\u{feff}|inf|\0";
        let read = |seed| data_reads_alike_in_any_pieces(&jumble(&mut Rng::with_seed(seed), parts));
        assert!((0..SEEDS).map(read).sum::<usize>() > 1000);
    }
}
