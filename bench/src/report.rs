//! The figures of a suite, and their table. Every ratio is ours over the rival's, so less is better.

pub use algolc::compare::geometric_mean;

#[derive(Clone, Copy, Debug)]
pub struct Figures {
    pub seconds: f64,
    pub peak_bytes: u64,
    pub compile_seconds: f64,
}

pub struct Row {
    pub name: String,
    pub style: String,
    pub subject: Figures,
    pub unchecked: Option<Figures>,
    /// At least one, under the same headings in every row of a table.
    pub rivals: Vec<(&'static str, Figures)>,
}

pub struct Table {
    pub suite: String,
    pub rows: Vec<Row>,
    /// The compilers used, with their versions and flags.
    pub tools: Vec<String>,
    /// What went wrong with each case that has no row.
    pub failures: Vec<String>,
}

enum Cell {
    Text(String),
    Ratio(f64),
}

impl Row {
    fn baseline(&self) -> Figures {
        let figures = self.rivals.iter().map(|(_, figures)| *figures);
        figures.min_by(|a, b| a.seconds.total_cmp(&b.seconds)).expect("a case has a rival")
    }

    pub fn ratio(&self) -> f64 {
        self.subject.seconds / self.baseline().seconds
    }

    /// The cells, each with the heading of its column.
    fn cells(&self) -> Vec<(String, Cell)> {
        let (ours, baseline) = (self.subject, self.baseline());
        let time = |name: &str, figures: Figures| {
            (format!("{name} s"), Cell::Text(format!("{:.3}", figures.seconds)))
        };
        let pair = |heading: &str, digits: usize, figure: fn(Figures) -> f64| {
            (
                heading.into(),
                Cell::Text(format!("{:.digits$} / {:.digits$}", figure(ours), figure(baseline))),
            )
        };
        let mut cells = vec![
            ("case".into(), Cell::Text(self.name.clone())),
            ("style".into(), Cell::Text(self.style.clone())),
            time("algolc", ours),
        ];
        cells.extend(self.rivals.iter().map(|&(name, figures)| time(name, figures)));
        cells.push(("ratio".into(), Cell::Ratio(self.ratio())));
        if let [(name, first), _, ..] = self.rivals[..] {
            cells.push((format!("to {name}"), Cell::Ratio(ours.seconds / first.seconds)));
        }
        if let Some(unchecked) = self.unchecked {
            cells.push(("no checks".into(), Cell::Ratio(unchecked.seconds / baseline.seconds)));
        }
        cells.push(pair("peak MB", 1, |figures| figures.peak_bytes as f64 / 1e6));
        cells.push(pair("compile s", 2, |figures| figures.compile_seconds));
        cells
    }
}

impl Table {
    /// The table, aligned so that it also reads well as plain text, and then the failures.
    pub fn markdown(&self) -> String {
        let rows: Vec<_> = self.rows.iter().map(Row::cells).collect();
        // A mean that left out the failed cases would flatter.
        let with_mean = rows.len() > 1 && self.failures.is_empty();
        let count = rows.first().map_or(0, Vec::len);
        let columns: Vec<_> = (0..count).map(|index| column(&rows, index, with_mean)).collect();
        let line = |at: usize| columns.iter().map(|column| column[at].clone()).collect();
        let lines: Vec<_> = (0..columns.first().map_or(0, Vec::len)).map(line).collect();
        let mut text = aligned(&lines, 2);
        for failure in &self.failures {
            text += &format!("\nFAILED {failure}\n");
        }
        text
    }
}

/// The lines of one column, from its heading down.
fn column(rows: &[Vec<(String, Cell)>], index: usize, with_mean: bool) -> Vec<String> {
    let mut lines = vec![rows[0][index].0.clone()];
    let mut ratios = Vec::new();
    for row in rows {
        lines.push(match &row[index].1 {
            Cell::Text(text) => text.clone(),
            Cell::Ratio(ratio) => {
                ratios.push(*ratio);
                format!("{ratio:.2}")
            }
        });
    }
    if with_mean {
        lines.push(match index {
            0 => "geometric mean".into(),
            _ if ratios.is_empty() => String::new(),
            _ => format!("{:.3}", geometric_mean(&ratios)),
        });
    }
    lines
}

/// A table whose first row is its headings. The columns after those of `words` hold numbers.
pub fn aligned(rows: &[Vec<String>], words: usize) -> String {
    let mut lines = vec![String::new(); rows.len() + 1];
    for index in 0..rows.first().map_or(0, Vec::len) {
        let width = rows.iter().map(|row| row[index].len()).max().unwrap_or_default();
        let numeric = index >= words;
        let mut cells: Vec<_> = rows.iter().map(|row| row[index].clone()).collect();
        cells.insert(1, "-".repeat(width - 1) + if numeric { ":" } else { "-" });
        for (line, cell) in lines.iter_mut().zip(cells) {
            *line +=
                &if numeric { format!("| {cell:>width$} ") } else { format!("| {cell:width$} ") };
        }
    }
    lines.iter().filter(|line| !line.is_empty()).map(|line| format!("{line}|\n")).collect()
}

#[cfg(test)]
pub mod tests {
    use super::*;

    /// One win, against gfortran, and one loss, against flang.
    pub fn sample() -> Table {
        let figures = |seconds| Figures {
            seconds,
            peak_bytes: (seconds * 1e6) as u64,
            compile_seconds: seconds / 10.0,
        };
        let row = |name: &str, ours, gfortran, flang| Row {
            name: name.into(),
            style: "plain".into(),
            subject: figures(ours),
            unchecked: Some(figures(ours / 2.0)),
            rivals: vec![("gfortran", figures(gfortran)), ("flang", figures(flang))],
        };
        let rows = vec![row("win", 1.0, 8.0, 9.0), row("loss", 4.0, 8.0, 2.0)];
        Table { suite: "kernels".into(), rows, tools: Vec::new(), failures: Vec::new() }
    }

    #[test]
    fn the_faster_rival_is_the_baseline() {
        let expected = "\
| case           | style | algolc s | gfortran s | flang s | ratio | to gfortran | no checks |   peak MB |   compile s |
| -------------- | ----- | -------: | ---------: | ------: | ----: | ----------: | --------: | --------: | ----------: |
| win            | plain |    1.000 |      8.000 |   9.000 |  0.12 |        0.12 |      0.06 | 1.0 / 8.0 | 0.10 / 0.80 |
| loss           | plain |    4.000 |      8.000 |   2.000 |  2.00 |        0.50 |      1.00 | 4.0 / 2.0 | 0.40 / 0.20 |
| geometric mean |       |          |            |         | 0.500 |       0.250 |     0.250 |           |             |
";
        assert_eq!(sample().markdown(), expected);
    }

    #[test]
    fn a_failure_is_shown_in_place_of_the_mean() {
        let text = Table { failures: vec!["fft: wrong".into()], ..sample() }.markdown();
        assert!(text.contains("FAILED fft: wrong") && !text.contains("mean"), "{text}");
    }
}
