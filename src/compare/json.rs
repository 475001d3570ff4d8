//! A comparison for scripts. `docs/comparing.md` lists the keys.

use serde_json::{Value, json};

use super::{Comparison, Contestant, Token, Trial};

impl Comparison {
    pub fn json(&self) -> Value {
        let program = |it: &Contestant| {
            json!({
                "compiler": it.name, "version": it.version, "flags": it.flags, "files": it.files,
                "compile_seconds": it.compile_seconds,
            })
        };
        json!({
            "agree": self.agrees(),
            "ratio": self.ratio(),
            "tolerance": {"relative": self.tolerance.relative(), "absolute": self.tolerance.absolute},
            "programs": self.contestants.iter().map(program).collect::<Vec<_>>(),
            "inputs": self.trials.iter().map(|trial| self.trial(trial)).collect::<Vec<_>>(),
            "notes": self.notes,
        })
    }

    fn trial(&self, trial: &Trial) -> Value {
        let name = |index: usize| &self.contestants[index].name;
        let token = |it: &Token| json!({"text": it.text, "value": it.value, "line": it.line});
        let difference = trial.difference().map(|(other, difference)| {
            let [ours, theirs] = difference.tokens.each_ref().map(|it| it.as_ref().map(token));
            json!({
                "compiler": name(other), "position": difference.position, "ours": ours, "theirs": theirs,
            })
        });
        let times = trial.timings.iter().enumerate().map(|(index, timing)| {
            let ratio = (index > 0).then(|| trial.ratio_to(index));
            json!({
                "compiler": name(index), "seconds": timing.seconds(), "deviation": timing.deviation(),
                "samples": timing.samples, "peak_bytes": timing.peak_bytes,
                "ratio": ratio.map(|it| it.value), "interval": ratio.and_then(|it| it.interval),
            })
        });
        let rival = trial.rival();
        let ratio = rival.map(|rival| trial.ratio_to(rival));
        json!({
            "input": trial.input,
            "agree": trial.agrees(),
            "numbers": trial.outcomes[0].as_ref().ok().map(|it| it.numbers),
            "difference": difference,
            "fastest_other": rival.map(name),
            "ratio": ratio.map(|it| it.value),
            "interval": ratio.and_then(|it| it.interval),
            "verdict": rival.map(|rival| trial.verdict(rival).word()),
            "times": times.collect::<Vec<_>>(),
        })
    }
}
