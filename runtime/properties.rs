//! What must hold for any input. The fuzzers search for a breach, and the tests try some seeds.

pub use crate::channels::properties::{
    data_reads_alike_in_any_pieces, npy_is_refused_or_read, table_is_refused_or_read,
};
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
            let format =
                jumble(random, "D|D|d|Z|+|-|.|\"|2|30|,|,|3(|(|)|)|B|N|S|/|*|'a'|‘|n|s|@| ");
            format_is_refused_or_written(&format, random.u64(..))
        });
        assert!(accepted.count() > 500);
    }

    #[test]
    fn random_tables() {
        let parts = "1|25|234|,|,|;|\t| |.|-|\n|\n|\r|\"|x|#|sep=|NA|\u{a0}|−|e";
        let is_read =
            |&seed: &u64| table_is_refused_or_read(&jumble(&mut Rng::with_seed(seed), parts));
        assert!((1000..4500).contains(&(0..SEEDS).filter(is_read).count()));
    }

    #[test]
    fn damaged_npy_files() {
        let header = b"{'descr': '<i2', 'fortran_order': True, 'shape': (2, 3), }";
        let file = [&b"\x93NUMPY\x01\x00"[..], &[header.len() as u8, 0], header, &[7; 24]].concat();
        let is_read = |&seed: &u64| {
            let (random, mut file) = (&mut Rng::with_seed(seed), file.clone());
            let at = random.usize(..file.len());
            let end = if random.u8(..9) == 0 { file.len() } else { at + 1 };
            file.splice(
                at..end,
                random
                    .choice(*b"\0\x029 ,'()>fub\xff")
                    .into_iter()
                    .chain(random.bool().then_some(b'9')),
            );
            npy_is_refused_or_read(&file)
        };
        assert!((500..4500).contains(&(0..SEEDS).filter(is_read).count()));
    }

    #[test]
    fn random_data() {
        let parts = "1|25|99999999999999999999|.|-|−|+|e|D|#|⏨|₁₀| | |,|;|\n|\r|\u{feff}|inf|\0";
        let read = |seed| data_reads_alike_in_any_pieces(&jumble(&mut Rng::with_seed(seed), parts));
        assert!((0..SEEDS).map(read).sum::<usize>() > 1000);
    }
}
