//! What comparing a program with its twins means: fair flags, agreement, statistics and the report.
//! The driver builds and runs; every ratio is our time over another's, so less is better.

mod agreement;
mod flags;
mod json;
mod report;
mod statistics;

pub use agreement::{Difference, Outcome, Token, Tolerance, numbers, outputs};
pub use flags::{Family, Language, fair_flags};
pub use report::duration;
pub use statistics::{Ratio, Timing, geometric_mean};

/// Below this many seconds, starting the process is a good part of a run.
const SHORTEST: f64 = 0.02;

/// One executable, and how it was made.
#[derive(Clone)]
pub struct Contestant {
    /// The compiler's.
    pub name: String,
    pub version: String,
    pub flags: Vec<String>,
    pub files: Vec<String>,
    pub compile_seconds: f64,
}

/// All the contestants on one input.
pub struct Trial {
    pub input: Option<String>,
    /// How each output but the first compares with the first.
    pub outcomes: Vec<Outcome>,
    /// For each contestant; empty if any outputs differ.
    pub timings: Vec<Timing>,
}

pub struct Comparison {
    /// algolc's is first, and there is at least one other.
    pub contestants: Vec<Contestant>,
    pub trials: Vec<Trial>,
    pub tolerance: Tolerance,
    pub notes: Vec<String>,
}

/// What a trial's ratio allows one to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Faster,
    Slower,
    /// The confidence interval holds 1, or there is none.
    Noise,
    TooShort,
}

impl Trial {
    pub fn agrees(&self) -> bool {
        self.difference().is_none()
    }

    /// The first contestant whose output is not ours.
    pub fn difference(&self) -> Option<(usize, &Difference)> {
        (1..).zip(&self.outcomes).find_map(|(index, it)| Some((index, &**it.as_ref().err()?)))
    }

    /// The fastest contestant but ours.
    pub fn rival(&self) -> Option<usize> {
        let seconds = |index: usize| self.timings[index].seconds();
        (1..self.timings.len()).min_by(|&a, &b| seconds(a).total_cmp(&seconds(b)))
    }

    pub fn ratio_to(&self, other: usize) -> Ratio {
        Ratio::of(&self.timings[0], &self.timings[other])
    }

    pub fn verdict(&self, rival: usize) -> Verdict {
        let longer = self.timings[0].seconds().max(self.timings[rival].seconds());
        match self.ratio_to(rival).interval {
            _ if longer < SHORTEST => Verdict::TooShort,
            Some([_, high]) if high < 1.0 => Verdict::Faster,
            Some([low, _]) if low > 1.0 => Verdict::Slower,
            _ => Verdict::Noise,
        }
    }
}

impl Comparison {
    pub fn agrees(&self) -> bool {
        self.trials.iter().all(Trial::agrees)
    }

    /// To the fastest other contestant; with several inputs, the geometric mean.
    pub fn ratio(&self) -> Option<f64> {
        let ratio = |trial: &Trial| Some(trial.ratio_to(trial.rival()?).value);
        Some(geometric_mean(&self.trials.iter().map(ratio).collect::<Option<Vec<_>>>()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(times: [[f64; 3]; 3]) -> (usize, Verdict) {
        let timings = times.map(|it| Timing { samples: it.to_vec(), peak_bytes: 0 }).to_vec();
        let trial = Trial { input: None, outcomes: Vec::new(), timings };
        let rival = trial.rival().unwrap();
        (rival, trial.verdict(rival))
    }

    #[test]
    fn the_verdict_is_against_the_fastest_other() {
        let [one, two, three] = [1.0, 2.0, 3.0].map(|time| [time, time * 1.01, time * 0.99]);
        assert_eq!(verdict([one, two, three]), (1, Verdict::Faster));
        assert_eq!(verdict([two, three, one]), (2, Verdict::Slower));
        assert_eq!(verdict([[1.2, 0.9, 1.1], one, two]), (1, Verdict::Noise));
        assert_eq!(verdict([[0.001; 3], [0.002; 3], two]), (1, Verdict::TooShort));
    }
}
