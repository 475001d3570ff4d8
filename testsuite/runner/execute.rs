//! Compiles and runs one build of a test, in a folder of its own, and compares with what it expects.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::build::Build;
use crate::case::{Case, Message, Output};
use crate::listing::Property;
use crate::support::{ALGOLC, Outcome, capture};

type Verdict = Result<(), String>;

pub fn check(case: &Case, build: &Build) -> Verdict {
    let folder = tempfile::tempdir().map_err(|error| error.to_string())?;
    let compile = |options: &[&str]| {
        let mut command = Command::new(ALGOLC);
        command.arg("build").arg(&case.path).args(&case.companions);
        command.args(build.flags()).args(&case.flags).args(options);
        capture(command.current_dir(&folder), b"")
    };

    let built = compile(&["-o", "program", "--message-format=json"]);
    check_status("the compiler", &built, case.is_refused().into())?;
    check_messages(case, &built)?;
    if case.is_refused() {
        return check_stderr(case, &compile(&["-o", "program"]));
    }

    let outcome = run(case, build, folder.path())?;
    check_status("the program", &outcome, case.status.unwrap_or(0))?;
    check_stderr(case, &outcome)?;
    if case.agrees {
        check_status("the compiler", &compile(&["-o", "program", "-O0"]), 0)?;
        check_agreement(&run(case, build, folder.path())?, &outcome)?;
    } else {
        check_output(case, &outcome)?;
    }

    let applies = |property: &&Property| build.has_listings && property.level == build.level;
    for property in case.properties.iter().filter(applies) {
        let listing = compile(&["--emit", &property.kind, "-o", "-"]);
        check_status("the compiler", &listing, 0)?;
        property.check(&String::from_utf8_lossy(&listing.stdout))?;
    }
    Ok(())
}

fn run(case: &Case, build: &Build, folder: &Path) -> Result<Outcome, String> {
    for file in &case.data {
        let copy = folder.join(file.file_name().unwrap_or_default());
        fs::copy(file, copy).map_err(|error| format!("{}: {error}", file.display()))?;
    }
    let mut command = build.command(&folder.join("program"));
    // A loop is spread over threads even on a machine with one core.
    command.args(&case.arguments).env_clear().env("ALGOL_THREADS", "3");
    command.envs(case.environment.iter().cloned()).current_dir(folder);
    Ok(capture(&mut command, &case.input))
}

fn check_agreement(literal: &Outcome, optimized: &Outcome) -> Verdict {
    let [expected, found] = [literal, optimized]
        .map(|it| format!("{}{}", String::from_utf8_lossy(&it.stdout), it.stderr));
    let differing = expected.lines().zip(found.lines()).zip(1..).find(|((a, b), _)| a != b);
    match differing {
        _ if expected.is_empty() => Err("there is no output to compare".into()),
        Some(((a, b), line)) => Err(format!("line {line} is\n{b}\nbut at -O0\n{a}")),
        None if expected != found => Err(format!("the output is\n{found}\nbut at -O0\n{expected}")),
        None => Ok(()),
    }
}

fn check_status(who: &str, outcome: &Outcome, expected: i32) -> Verdict {
    if outcome.status.code() == Some(expected) {
        return Ok(());
    }
    let stdout = String::from_utf8_lossy(&outcome.stdout);
    Err(format!(
        "{who} ended with {}, not with {expected}\n{stdout}\n{}",
        outcome.status, outcome.stderr
    ))
}

/// The errors must be just those listed. So must the warnings, of each code that is listed at all.
fn check_messages(case: &Case, build: &Outcome) -> Verdict {
    let message = |line: &str| {
        let json: Value = serde_json::from_str(line).ok()?;
        let text = |key: &str| json[key].as_str().map(str::to_owned);
        Some(Message {
            line: json["place"]["line"].as_u64()?,
            severity: text("severity")?,
            code: text("code")?,
        })
    };
    let matters = |found: &Message| {
        found.severity == "error" || case.messages.iter().any(|listed| listed.code == found.code)
    };
    let mut found: Vec<_> = build.stderr.lines().filter_map(message).filter(matters).collect();
    let mut expected = case.messages.clone();
    found.sort();
    expected.sort();
    if found == expected {
        Ok(())
    } else {
        Err(format!("expected {expected:?}\n but got {found:?}\n{}", build.stderr))
    }
}

fn check_output(case: &Case, run: &Outcome) -> Verdict {
    let trimmed =
        |text: &str| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    let found = String::from_utf8_lossy(&run.stdout);
    let (same, expected) = match &case.output {
        Some(Output::Exact(bytes)) => (*bytes == run.stdout, String::from_utf8_lossy(bytes)),
        Some(Output::Lines(lines)) => (trimmed(lines) == trimmed(&found), lines.into()),
        None => (found.is_empty(), "".into()),
    };
    if same { Ok(()) } else { Err(format!("expected the output\n{expected}\nbut got\n{found}")) }
}

fn check_stderr(case: &Case, outcome: &Outcome) -> Verdict {
    match case.stderr.iter().find(|text| !outcome.stderr.contains(*text)) {
        Some(text) => Err(format!("standard error lacks `{text}`:\n{}", outcome.stderr)),
        None => Ok(()),
    }
}
