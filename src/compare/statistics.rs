//! Times, and ratios of times.
//!
//! A busy machine slows a run by a factor, so the means are geometric. The programs run in rounds,
//! and a ratio's interval is Student's, on the logarithms of the rounds' ratios: what slows a whole
//! round cancels.

/// The runs of one program on one input, in the order of the rounds. There is at least one.
#[derive(Clone, Debug, Default)]
pub struct Timing {
    /// In seconds.
    pub samples: Vec<f64>,
    pub peak_bytes: u64,
}

impl Timing {
    pub fn add(&mut self, seconds: f64, peak_bytes: u64) {
        self.samples.push(seconds);
        self.peak_bytes = self.peak_bytes.max(peak_bytes);
    }

    pub fn seconds(&self) -> f64 {
        geometric_mean(&self.samples)
    }

    pub fn deviation(&self) -> Option<f64> {
        deviation(&self.samples)
    }

    pub fn least(&self) -> f64 {
        self.samples.iter().copied().fold(f64::INFINITY, f64::min)
    }

    pub fn most(&self) -> f64 {
        self.samples.iter().copied().fold(0.0, f64::max)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    pub value: f64,
    /// Of 95% confidence; one round gives none.
    pub interval: Option<[f64; 2]>,
}

impl Ratio {
    pub fn of(ours: &Timing, theirs: &Timing) -> Ratio {
        let rounds = ours.samples.iter().zip(&theirs.samples);
        let logarithms: Vec<f64> = rounds.map(|(ours, theirs)| (ours / theirs).ln()).collect();
        let (centre, count) = (mean(&logarithms), logarithms.len());
        let margin =
            deviation(&logarithms).map(|it| student(count - 1) * it / (count as f64).sqrt());
        let interval = margin.map(|margin| [centre - margin, centre + margin].map(f64::exp));
        Ratio { value: centre.exp(), interval }
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    mean(&values.iter().map(|value| value.ln()).collect::<Vec<_>>()).exp()
}

/// The standard deviation of a sample.
fn deviation(values: &[f64]) -> Option<f64> {
    let centre = mean(values);
    let squares: f64 = values.iter().map(|value| (value - centre).powi(2)).sum();
    (values.len() > 1).then(|| (squares / (values.len() - 1) as f64).sqrt())
}

/// The 97.5th percentile of Student's distribution. Beyond the table, a series is within 0.1%.
fn student(freedom: usize) -> f64 {
    const FEW: [f64; 5] = [12.706, 4.303, 3.182, 2.776, 2.571];
    let inverse = 1.0 / freedom as f64;
    let series = 1.96 + inverse * (2.372 + inverse * (2.822 + inverse * 2.556));
    FEW.get(freedom - 1).copied().unwrap_or(series)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn timing(samples: &[f64]) -> Timing {
        Timing { samples: samples.to_vec(), peak_bytes: 0 }
    }

    #[test]
    fn percentiles_are_those_of_the_tables() {
        for (freedom, expected) in [(2, 4.303), (6, 2.447), (10, 2.228), (99, 1.984)] {
            assert!((student(freedom) / expected - 1.0).abs() < 1e-3, "{freedom}");
        }
    }

    #[test]
    fn an_interval_comes_from_the_ratios_of_the_rounds() {
        // In units of ln 2 the logarithms are 0, 1 and 2, whose deviation is 1.
        let ratio = Ratio::of(&timing(&[1.0, 6.0, 20.0]), &timing(&[1.0, 3.0, 5.0]));
        let factor = 2_f64.powf(4.303 / 3_f64.sqrt());
        let [low, high] = ratio.interval.unwrap();
        for (found, expected) in [(ratio.value, 2.0), (low, 2.0 / factor), (high, 2.0 * factor)] {
            assert!((found - expected).abs() < 1e-9, "{ratio:?}");
        }
        assert!(Ratio::of(&timing(&[1.0]), &timing(&[2.0])).interval.is_none());
    }
}
