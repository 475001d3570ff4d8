//! A comparison as text.

use super::{Comparison, Difference, Ratio, SHORTEST, Trial, Verdict};

/// To three digits, in a unit that suits it.
pub fn duration(seconds: f64) -> String {
    let (value, unit) = if seconds < 0.9995 { (seconds * 1e3, "ms") } else { (seconds, "s") };
    let decimals = [9.995, 99.95].iter().filter(|&&limit| value < limit).count();
    format!("{value:.decimals$} {unit}")
}

fn factor(ratio: f64) -> String {
    format!("{ratio:.*}", if ratio < 0.1 { 3 } else { 2 })
}

fn interval(ratio: Ratio) -> String {
    let range = |[low, high]: [f64; 2]| format!("{} to {}", factor(low), factor(high));
    ratio.interval.map(range).unwrap_or_default()
}

/// The columns in `words` are flush left, and the others flush right.
fn table(rows: &[Vec<String>], words: &[usize]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let line = |row: &Vec<String>| {
        let cell = |(column, text): (usize, &String)| {
            let width = width(column).unwrap_or_default();
            if words.contains(&column) {
                format!("{text:width$}")
            } else {
                format!("{text:>width$}")
            }
        };
        let cells: Vec<_> = row.iter().enumerate().map(cell).collect();
        format!("{}\n", cells.join("   ").trim_end())
    };
    rows.iter().map(line).collect()
}

fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Comparison {
    /// The commands, the outputs' agreement, the figures, and what they mean.
    pub fn report(&self) -> String {
        let command = |it: &super::Contestant| {
            vec![it.name.clone(), [&it.files[..], &it.flags].concat().join(" ")]
        };
        let commands: Vec<_> = self.contestants.iter().map(command).collect();
        let mut paragraphs = vec![table(&commands, &[0, 1]), self.agreement()];
        for trial in &self.trials {
            let Some(rival) = trial.rival() else { continue };
            let heading = trial.input.as_ref().filter(|_| self.trials.len() > 1);
            let heading = heading.map(|name| format!("On {name}:\n")).unwrap_or_default();
            paragraphs.push(heading + &self.figures(trial));
            paragraphs.push(self.conclusion(trial, rival) + "\n");
        }
        paragraphs.extend(self.ratio().filter(|_| self.trials.len() > 1).map(|it| self.growth(it)));
        paragraphs.extend(self.notes.iter().map(|note| format!("Note: {note}.\n")));
        paragraphs.join("\n")
    }

    /// A line for each input.
    pub fn summary(&self) -> String {
        let line = |trial: &Trial| {
            let name = trial.input.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
            Some(format!("{name}{}\n", self.conclusion(trial, trial.rival()?).replace('\n', " ")))
        };
        if self.agrees() { self.trials.iter().filter_map(line).collect() } else { self.agreement() }
    }

    /// That the outputs agree, or the first place where they do not.
    pub fn agreement(&self) -> String {
        for trial in &self.trials {
            if let Some((other, difference)) = trial.difference() {
                return self.difference(trial, other, difference);
            }
        }
        let count = |trial: &Trial| trial.outcomes[0].as_ref().map_or(0, |it| it.numbers);
        let numbers: usize = self.trials.iter().map(count).sum();
        if numbers == 0 {
            return "The outputs agree, but they hold no numbers: no result was checked, and a compiler\n\
                    may leave out work whose result is not printed.\n"
                .to_owned();
        }
        format!("The outputs agree: {}, within {}.\n", plural(numbers, "number"), self.tolerance)
    }

    fn difference(&self, trial: &Trial, other: usize, difference: &Difference) -> String {
        let Difference { position, tokens } = difference;
        let noun =
            if tokens.iter().flatten().all(|it| it.value.is_some()) { "number" } else { "word" };
        let on = trial.input.as_ref().map(|name| format!(" on {name}")).unwrap_or_default();
        let mut rows = Vec::new();
        for (index, token) in [0, other].into_iter().zip(tokens) {
            let name = format!("  {}", self.contestants[index].name);
            let Some(token) = token else {
                let ends = format!("(the output ends after {})", plural(position - 1, noun));
                rows.push(vec![name, String::new(), ends]);
                continue;
            };
            let (before, after) = (token.context[0].trim_start(), &token.context[1]);
            let [indent, length] = [before, &token.text].map(|text| text.chars().count());
            rows.push(vec![
                name,
                format!("line {}", token.line),
                format!("{before}{}{after}", token.text),
            ]);
            rows.push(vec![String::new(), String::new(), " ".repeat(indent) + &"^".repeat(length)]);
        }
        let mut text = format!("The outputs differ{on}, first at {noun} {position}:\n");
        text += &table(&rows, &[0, 1, 2]);
        if let Some([absolute, relative]) = difference.size() {
            text += &format!(
                "The difference is {absolute:.1e}, or a relative {relative:.1e}; the tolerance is {}.\n\
                 If that is only rounding, raise `--tolerance` or `--absolute-tolerance`.\n",
                self.tolerance
            );
        }
        text + "Nothing was timed.\n"
    }

    fn figures(&self, trial: &Trial) -> String {
        let headings = [
            "",
            "time",
            "± σ",
            "least",
            "most",
            "peak memory",
            "compile time",
            "ratio",
            "95% interval",
        ];
        let mut rows = vec![headings.map(String::from).to_vec()];
        for (index, (contestant, timing)) in self.contestants.iter().zip(&trial.timings).enumerate()
        {
            let ratio = (index > 0).then(|| trial.ratio_to(index));
            rows.push(vec![
                contestant.name.clone(),
                duration(timing.seconds()),
                timing.deviation().map(duration).unwrap_or_default(),
                duration(timing.least()),
                duration(timing.most()),
                format!("{:.1} MB", timing.peak_bytes as f64 / 1e6),
                duration(contestant.compile_seconds),
                ratio.map(|it| factor(it.value)).unwrap_or_default(),
                ratio.map(interval).unwrap_or_default(),
            ]);
        }
        table(&rows, &[0])
    }

    pub fn conclusion(&self, trial: &Trial, rival: usize) -> String {
        let (name, ratio) = (&self.contestants[rival].name, trial.ratio_to(rival));
        let runs = plural(trial.timings[0].samples.len(), "run");
        let basis = match ratio.interval {
            Some(_) => format!("95% confidence: {}; {runs} each", interval(ratio)),
            None => runs,
        };
        let finding = format!("takes {} times as long as {name}'s ({basis}).", factor(ratio.value));
        match trial.verdict(rival) {
            Verdict::Faster => format!("algolc's program is faster: it {finding}"),
            Verdict::Slower => format!("algolc's program is slower: it {finding}"),
            Verdict::Noise => format!(
                "algolc's program {finding}\nThe difference may be only noise; more `--runs` would narrow it down."
            ),
            Verdict::TooShort => format!(
                "algolc's program {finding}\nThe runs are too short to mean anything: below {}, \
                 much of the time goes to starting the process.",
                duration(SHORTEST)
            ),
        }
    }

    /// How the ratio goes from input to input.
    fn growth(&self, mean: f64) -> String {
        let names = self.contestants.iter().map(|it| it.name.as_str());
        let headings = ["input"].into_iter().chain(names).chain(["ratio", "95% interval", ""]);
        let mut rows = vec![headings.map(String::from).collect::<Vec<_>>()];
        for trial in &self.trials {
            let Some(rival) = trial.rival() else { continue };
            let ratio = trial.ratio_to(rival);
            let mut row = vec![trial.input.clone().unwrap_or_default()];
            row.extend(trial.timings.iter().map(|timing| duration(timing.seconds())));
            row.extend([factor(ratio.value), interval(ratio), trial.verdict(rival).word().into()]);
            rows.push(row);
        }
        let ratios = table(&rows, &[0, rows[0].len() - 1]);
        format!("{ratios}The geometric mean of the ratios is {}.\n", factor(mean))
    }
}

impl Verdict {
    pub fn word(self) -> &'static str {
        match self {
            Verdict::Faster => "faster",
            Verdict::Slower => "slower",
            Verdict::Noise => "noise",
            Verdict::TooShort => "too short",
        }
    }
}
