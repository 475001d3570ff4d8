//! Large programs, made by repeating a chapter of `bench/compile/` under new names.

use std::fs;

use anyhow::{Context, Result};

/// What each program reads.
pub const INPUT: &str = "5";

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// Many numerical procedures, side by side.
    Numerical,
    /// One chain of calls through the whole program, which hands on procedures and name parameters.
    Chains,
}

/// Where the chain ends.
const FLOOR: &str = "  real procedure level0(f, k, term, work, n);
    value n; real procedure f; integer k, n; real term; array work;
    begin k := n; level0 := f(term + work[n]) end;\n";

impl Shape {
    pub const ALL: [Shape; 2] = [Shape::Numerical, Shape::Chains];

    pub fn name(self) -> &'static str {
        match self {
            Shape::Numerical => "numerical",
            Shape::Chains => "chains",
        }
    }

    fn chapter(self) -> Result<String> {
        let path = crate::bench_folder().join(format!("compile/{}.txt", self.name()));
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
    }

    /// How many chapters make at least so many lines.
    pub fn chapters_in(self, lines: usize) -> Result<usize> {
        Ok(lines.div_ceil(self.chapter()?.lines().count()))
    }

    /// A program that runs every procedure of its chapters, and prints one sum.
    pub fn program(self, chapters: usize) -> Result<String> {
        let chapter = self.chapter()?;
        let numbered = |number: usize| {
            let previous = (number - 1).to_string();
            chapter.replace("THIS", &number.to_string()).replace("PREVIOUS", &previous)
        };
        let declarations: String = (1..=chapters).map(numbered).collect();
        let (floor, work) = match self {
            Shape::Numerical => {
                let call = |number| format!("  total := total + chapter{number}(n);\n");
                ("", (1..=chapters).map(call).collect())
            }
            Shape::Chains => {
                let call = format!("total := level{chapters}(weight1, k, 1 / k, work, n)");
                (FLOOR, format!("  begin integer k; array work[1:n]; {call} end;\n"))
            }
        };
        Ok(format!(
            "begin\n  integer n; real total;\n{floor}{declarations}  \
             ininteger(0, n);\n{work}  outreal(1, total)\nend\n"
        ))
    }
}
