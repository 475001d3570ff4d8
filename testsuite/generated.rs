//! A short run of the program generator: random programs must behave alike at `-O0` and `-O3`, on
//! threads, and on another processor.

use std::path::Path;
use std::time::Duration;

use algolc_generator::campaign::Campaign;
use algolc_generator::compare::{Comparison, Symptom};
use algolc_generator::tree::{Node, Program};

/// One that every machine can stand in for.
const OTHER_PROCESSOR: &str =
    if cfg!(target_arch = "x86_64") { "--cpu=x86-64" } else { "--cpu=generic" };

fn comparison(flag_sets: &[&str]) -> Comparison {
    Comparison {
        compiler: env!("CARGO_BIN_EXE_algolc").into(),
        flag_sets: flag_sets.iter().map(|&flags| flags.into()).collect(),
        timeout: Duration::from_secs(30),
    }
}

#[test]
fn generated_programs_agree() {
    let campaign = Campaign {
        comparison: comparison(&["-O3", "--parallel=0", OTHER_PROCESSOR]),
        seeds: 0..60,
        jobs: 0,
        max_failures: 1,
        shrink_time: Duration::from_secs(30),
        failures: Path::new(env!("CARGO_TARGET_TMPDIR")).join("generator-failures"),
    };
    let tally = campaign.run(|_| {}).expect("the compiler can be run");
    let findings: Vec<_> = tally.findings.iter().map(ToString::to_string).collect();
    assert!(findings.is_empty(), "{}", findings.join("\n"));
    // With no faults the checks go untested, and with many the programs stop too early to test much.
    assert!((1..=tally.agreed / 3).contains(&tally.faulted), "{} programs fault", tally.faulted);
}

fn symptom(flags: &str, text: &str) -> Option<Symptom> {
    let program =
        Program { body: vec![Node::Line(text.into())], input: String::new(), neutral: None };
    let verdict = comparison(&[flags]).judge(&program).expect("the compiler can be run");
    verdict.err().map(|failure| failure.symptom)
}

#[test]
fn a_missing_fault_is_noticed() {
    let text = "real x; x := -1; x := sqrt(x)";
    assert_eq!(symptom("-O3", text), None);
    assert_eq!(symptom("-O3 --checks=none", text), Some(Symptom::Differs));
}

#[test]
fn a_refusal_is_noticed() {
    assert!(matches!(symptom("-O3", "x := 1"), Some(Symptom::Refused(_))));
}
