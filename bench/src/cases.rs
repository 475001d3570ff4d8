//! The table of cases, `bench/cases.txt`: the one place that knows the programs and their sizes.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

/// The suite whose mean is the benchmark's result.
pub const MAIN_SUITE: &str = "kernels";

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub name: String,
    pub style: String,
    /// The ALGOL program, relative to the benchmark's folder.
    pub program: PathBuf,
    /// The Fortran or ALGOL program that computes the same answer.
    pub twin: PathBuf,
    pub input: String,
    pub tiny_input: String,
}

impl Case {
    pub fn twin_is_algol(&self) -> bool {
        self.twin.extension().is_some_and(|extension| extension == "alg")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Suite {
    pub name: String,
    pub cases: Vec<Case>,
}

pub fn load() -> Result<Vec<Suite>> {
    let path = crate::bench_folder().join("cases.txt");
    let read = || parse(&fs::read_to_string(&path)?);
    read().with_context(|| format!("cannot read {}", path.display()))
}

fn parse(text: &str) -> Result<Vec<Suite>> {
    let mut suites: Vec<Suite> = Vec::new();
    for line in
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            suites.push(Suite { name: name.into(), cases: Vec::new() });
            continue;
        }
        let fields: Vec<_> = line.split('|').map(str::trim).collect();
        let [name, style, program, twin, input, tiny_input] = fields[..] else {
            bail!("`{line}` does not have six fields");
        };
        suites.last_mut().with_context(|| format!("`{name}` is in no suite"))?.cases.push(Case {
            name: name.into(),
            style: style.into(),
            program: program.into(),
            twin: twin.into(),
            input: input.into(),
            tiny_input: tiny_input.into(),
        });
    }
    Ok(suites)
}

/// Keeps the cases that are named, or whose suite is, in the table's order.
pub fn select(suites: &[Suite], names: &[String]) -> Result<Vec<Suite>> {
    let means = |name: &str, suite: &Suite, case: &Case| {
        name == "all" || name == suite.name || name == case.name
    };
    for name in names {
        let known =
            suites.iter().any(|suite| suite.cases.iter().any(|case| means(name, suite, case)));
        ensure!(known, "bench/cases.txt has no case or suite named `{name}`");
    }
    let narrow = |suite: &Suite| Suite {
        name: suite.name.clone(),
        cases: suite
            .cases
            .iter()
            .filter(|case| names.iter().any(|name| means(name, suite, case)))
            .cloned()
            .collect(),
    };
    Ok(suites.iter().map(narrow).filter(|suite| !suite.cases.is_empty()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLE: &str = "# note\n[one]\na|plain|a.alg|a.f90|9 9|1\nb|plain|b.alg|b.f90|9|1\n\n[two]\nc|plain|c|d|9|1";

    fn selected(names: &[&str]) -> Result<Vec<String>> {
        let names: Vec<_> = names.iter().map(|name| name.to_string()).collect();
        let suites = select(&parse(TABLE)?, &names)?;
        Ok(suites.into_iter().flat_map(|suite| suite.cases).map(|case| case.name).collect())
    }

    #[test]
    fn names_choose_cases_and_suites() {
        assert_eq!(selected(&["one"]).unwrap(), ["a", "b"]);
        assert_eq!(selected(&["two", "b"]).unwrap(), ["b", "c"]);
        assert_eq!(selected(&["all", "a"]).unwrap(), ["a", "b", "c"]);
        assert!(selected(&["a", "typo"]).is_err());
    }

    #[test]
    fn a_malformed_table_is_refused() {
        assert!(parse("[one]\na|plain|a.alg").is_err());
        assert!(parse("a|plain|a.alg|a.f90|9|1").is_err());
    }
}
