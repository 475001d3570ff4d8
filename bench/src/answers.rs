//! Compares the checksums that two programs print.

use anyhow::{Context, Result, ensure};

/// The relative difference allowed. `outreal` prints twelve digits, and the Fortran compilers fuse
/// multiplications with additions, so the last bits differ; a wrong subscript changes far more.
const TOLERANCE: f64 = 1e-9;

/// The numbers of an output, which must hold at least one, and nothing but finite numbers.
pub fn numbers(output: &str) -> Result<Vec<f64>> {
    let number = |word: &str| word.parse().ok().filter(|value: &f64| value.is_finite());
    let numbers: Option<Vec<_>> = output.split_whitespace().map(number).collect();
    numbers
        .filter(|numbers| !numbers.is_empty())
        .with_context(|| format!("`{}` is no checksum", output.trim()))
}

pub fn check(output: &str, expected: &str) -> Result<()> {
    let (found, wanted) = (numbers(output)?, numbers(expected)?);
    let close = |(a, b): (&f64, &f64)| (a - b).abs() <= TOLERANCE * b.abs();
    ensure!(
        found.len() == wanted.len() && found.iter().zip(&wanted).all(close),
        "printed {found:?}, not {wanted:?}"
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::check;

    #[test]
    fn the_languages_formats_agree() {
        check(
            "0.333333333333 12 1e-07 0 ",
            "  .33333333333333331  12.\n 9.9999999999999995E-008 0.",
        )
        .unwrap();
    }

    #[test]
    fn anything_else_is_refused() {
        let pairs = [
            ("1.00000001", "1"),
            ("1e-20", "2e-20"),
            ("1", "1 2"),
            ("", ""),
            ("nan", "nan"),
            ("1", "inf"),
        ];
        for (output, expected) in pairs {
            assert!(check(output, expected).is_err(), "{output} against {expected}");
        }
    }
}
