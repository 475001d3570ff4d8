//! The figures of the `compile` suite, and their tables.

use super::strains::Strain;
use crate::report::{aligned, geometric_mean};

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_bytes: u64,
}

impl Cost {
    fn megabytes(self) -> f64 {
        self.peak_bytes as f64 / 1e6
    }
}

/// The seconds that each compiler takes to compile and link.
pub struct Kernel {
    pub name: String,
    pub algolc: f64,
    pub gfortran: f64,
    pub flang: f64,
}

/// A program at two sizes. All but `small` is of the larger.
pub struct Growth {
    pub name: &'static str,
    pub lines: [usize; 2],
    pub small: Cost,
    pub large: Cost,
    pub two_threads: Cost,
    pub check: Cost,
}

/// What a strain costs at its two sizes.
pub struct Strained {
    pub strain: &'static Strain,
    pub costs: [Cost; 2],
}

pub struct Report {
    pub kernels: Vec<Kernel>,
    pub programs: Vec<Growth>,
    pub strains: Vec<Strained>,
    /// The compilers used, with their versions and flags.
    pub tools: Vec<String>,
}

impl Report {
    pub fn markdown(&self) -> String {
        [self.kernel_table(), self.growth_table(), self.strain_table()].join("\n")
    }

    fn kernel_table(&self) -> String {
        let row = |name: String, [algolc, gfortran, flang]: [f64; 3]| {
            let figures = [algolc, gfortran, flang, algolc / gfortran, algolc / flang];
            [name].into_iter().chain(figures.map(|figure| format!("{figure:.2}"))).collect()
        };
        let seconds = |kernel: &Kernel| [kernel.algolc, kernel.gfortran, kernel.flang];
        let mean = [0, 1, 2].map(|column| {
            geometric_mean(&Vec::from_iter(self.kernels.iter().map(|it| seconds(it)[column])))
        });
        let headings = ["kernels", "algolc s", "gfortran s", "flang s", "to gfortran", "to flang"];
        let mut rows = vec![
            headings.map(String::from).to_vec(),
            row(format!("geometric mean of {}", self.kernels.len()), mean),
        ];
        let ratio = |kernel: &Kernel| kernel.algolc / kernel.flang;
        let worst = self.kernels.iter().max_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        rows.extend(worst.map(|it| row(format!("worst against flang: {}", it.name), seconds(it))));
        aligned(&rows, 1)
    }

    fn growth_table(&self) -> String {
        let row = |it: &Growth| {
            vec![
                it.name.to_owned(),
                format!("{} / {}", it.lines[0], it.lines[1]),
                format!("{:.2} / {:.2}", it.small.seconds, it.large.seconds),
                format!("{:.1}", it.large.seconds / it.small.seconds),
                format!("{:.0} / {:.0}", it.small.megabytes(), it.large.megabytes()),
                format!("{:.1}", it.large.megabytes() / it.small.megabytes()),
                format!("{:.2}", it.large.seconds / it.two_threads.seconds),
                format!("{:.0}", it.lines[1] as f64 / it.check.seconds),
            ]
        };
        let headings = [
            "program",
            "lines",
            "-j1 s",
            "growth",
            "peak MB",
            "growth",
            "-j2 speed-up",
            "checked lines/s",
        ];
        let headings = headings.map(String::from).to_vec();
        aligned(&Vec::from_iter([headings].into_iter().chain(self.programs.iter().map(row))), 1)
    }

    fn strain_table(&self) -> String {
        let row = |Strained { strain, costs: [small, large] }: &Strained| {
            vec![
                strain.measure.to_owned(),
                format!("{} / {}", strain.sizes[0], strain.sizes[1]),
                format!("{:.2} / {:.2}", small.seconds, large.seconds),
                format!("{:.1}", large.seconds / small.seconds),
                format!("{:.0} / {:.0}", small.megabytes(), large.megabytes()),
            ]
        };
        let headings =
            ["number of", "sizes", "-j1 s", "growth", "peak MB"].map(String::from).to_vec();
        aligned(&Vec::from_iter([headings].into_iter().chain(self.strains.iter().map(row))), 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ratios_are_those_of_the_costs() {
        let kernel =
            |name: &str, algolc, flang| Kernel { name: name.into(), algolc, gfortran: 1.0, flang };
        let cost = |seconds, megabytes: u64| Cost { seconds, peak_bytes: megabytes * 1_000_000 };
        let growth = Growth {
            name: "chains",
            lines: [100, 1000],
            small: cost(2.0, 100),
            large: cost(24.0, 300),
            two_threads: cost(15.0, 400),
            check: cost(0.5, 50),
        };
        let kernels = vec![kernel("slow", 4.0, 16.0), kernel("behind", 1.0, 1.0)];
        let expected = "\
| kernels                     | algolc s | gfortran s | flang s | to gfortran | to flang |
| --------------------------- | -------: | ---------: | ------: | ----------: | -------: |
| geometric mean of 2         |     2.00 |       1.00 |    4.00 |        2.00 |     0.50 |
| worst against flang: behind |     1.00 |       1.00 |    1.00 |        1.00 |     1.00 |

| program |      lines |        -j1 s | growth |   peak MB | growth | -j2 speed-up | checked lines/s |
| ------- | ---------: | -----------: | -----: | --------: | -----: | -----------: | --------------: |
| chains  | 100 / 1000 | 2.00 / 24.00 |   12.0 | 100 / 300 |    3.0 |         1.60 |            2000 |

| number of              |    sizes |       -j1 s | growth | peak MB |
| ---------------------- | -------: | ----------: | -----: | ------: |
| nests in one procedure | 40 / 400 | 0.50 / 4.50 |    9.0 | 80 / 90 |
";
        let strain = &crate::compile::strains::ALL[7];
        let strains = vec![Strained { strain, costs: [cost(0.5, 80), cost(4.5, 90)] }];
        let report = Report { kernels, programs: vec![growth], strains, tools: vec![] };
        assert_eq!(report.markdown(), expected);
    }
}
