//! Compares the checksums that two programs print.

use algolc::compare::{self, Tolerance};
use anyhow::{Result, ensure};

/// The numbers of an output, which must hold at least one, and nothing but finite numbers.
pub fn numbers(output: &str) -> Result<Vec<f64>> {
    let numbers: Vec<_> = compare::numbers(output).filter(|value| value.is_finite()).collect();
    ensure!(
        !numbers.is_empty() && numbers.len() == output.split_whitespace().count(),
        "`{}` is no checksum",
        output.trim()
    );
    Ok(numbers)
}

pub fn check(output: &str, expected: &str) -> Result<()> {
    let (found, wanted) = (numbers(output)?, numbers(expected)?);
    let agree = compare::outputs(output, expected, Tolerance::default()).is_ok();
    ensure!(agree, "printed {found:?}, not {wanted:?}");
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
