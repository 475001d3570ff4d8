//! Expressions of each class.
//!
//! An arithmetic expression exceeds the largest variable in it by little more than a constant, so
//! values stay far from overflow. Only reckless expressions are meant to fault.

use super::scope::{Class, Variable};
use super::{Feature, Generator};

impl Generator {
    /// An expression of at most `depth` operators, fit to be an operand.
    pub fn expression(&mut self, class: Class, depth: usize) -> String {
        if depth == 0 || self.dice.percent(15) {
            return self.primary(class);
        }
        let depth = depth - 1;
        if self.dice.percent(30)
            && let Some(call) = self.call(|procedure| procedure.result == Some(class), depth)
        {
            return call;
        }
        if self.dice.percent(8) {
            let condition = self.expression(Class::Boolean, depth);
            let (yes, no) = (self.expression(class, depth), self.expression(class, depth));
            return format!("(if {condition} then {yes} else {no})");
        }
        let pattern = self.pattern(class);
        if class == Class::Real
            && let Some(special) = self.special_real(depth)
        {
            return special;
        }
        self.expand(pattern, depth)
    }

    /// Replaces each capital of `pattern` by an expression: `K` an index, `N` an integer, `R` a real
    /// and `B` a Boolean one. `V` is one index variable and `X` one real variable throughout.
    pub fn expand(&mut self, pattern: &str, depth: usize) -> String {
        let (index, real) = (self.simple(Class::Index).name, self.simple(Class::Real).name);
        let mut text = String::new();
        for symbol in pattern.chars() {
            match symbol {
                'K' => text.push_str(&self.expression(Class::Index, depth)),
                'N' => text.push_str(&self.expression(Class::Integer, depth)),
                'R' => text.push_str(&self.expression(Class::Real, depth)),
                'B' => text.push_str(&self.expression(Class::Boolean, depth)),
                'V' => text.push_str(&index),
                'X' => text.push_str(&real),
                _ => text.push(symbol),
            }
        }
        text
    }

    fn pattern(&self, class: Class) -> &'static str {
        let reckless = self.reckless && self.dice.percent(30);
        let functions = self.tries(Feature::Functions, 45);
        let patterns: &[&str] = match class {
            Class::Index if reckless => &["(K * 3)", "(K + 7)", "(K - 7)"],
            Class::Index => &["(5 - K)", "(K % 2)", "ix(N)", "(if V < 5 then V + 1 else 0)"],
            Class::Integer if reckless => {
                &["(N % (K - 2))", "(K ^ (K - 2))", "entier(R * 1#18)", "ga[K * 4]"]
            }
            Class::Integer if functions => &[
                "entier(R)",
                "(sign(R) * N)",
                "iabs(N)",
                "(K ^ 2)",
                "((-2) ^ iabs(K))",
                "(if V != 0 then N % V else 7)",
                "(N % (-3))",
            ],
            Class::Integer => {
                &["(N + K)", "(K - N)", "((N - N) % 2)", "((3 * N + N) % 4)", "(K * K)"]
            }
            Class::Real if reckless => &[
                "sqrt(R - 1)",
                "ln(K - 1)",
                "arctan(exp(K * 250))",
                "((K - 2) ^ 0.5)",
                "((K / 2) ^ (K - 3))",
                "a[K + 7]",
                "m[K - 7, K * 3]",
                "corner(B, a)",
            ],
            Class::Real if functions => &[
                "(R * sin(R))",
                "(cos(R) - R)",
                "sqrt(abs(R))",
                "ln(1 + abs(R))",
                "exp(arctan(R))",
                "(arctan(R) ^ 3)",
                "(1.5 ^ K)",
                "((abs(R) + 1) ^ 0.3)",
                "(if X > 0 then ln(X) else X)",
                "pick(X >= 0, sqrt(X), R)",
                "pick(V = 0, R, g % V)",
                "pick(V < 3, a[V + 7], R)",
                "corner(V > 50, a)",
                "corner(B, m)",
            ],
            Class::Real => &[
                "(R + K)",
                "(0.7 - R)",
                "((R + R) / 2)",
                "(R * 0.6 - R * 0.3)",
                "(N / 3)",
                "(R / (1 + X ^ 2))",
                "pick(B, R, R)",
            ],
            Class::Boolean => &[
                "(K < K)", "(K != K)", "(N >= N)", "(R > R)", "(R <= N)", "(K = 2)", "(B & B)",
                "(B | B)", "(!B)", "(B -> B)", "(B == B)",
            ],
        };
        self.dice.pick(patterns)
    }

    /// A real expression that loops, recurs or jumps.
    fn special_real(&mut self, depth: usize) -> Option<String> {
        if self.tries(Feature::Jensen, 35) {
            return self.jensen(depth);
        }
        if self.tries(Feature::Recursion, 6) && self.context.weight < 50 {
            let frozen = self.scope.all_places();
            return Some(self.repeated(4, frozen, |g| g.expand("ping(ix(K), R, R)", depth)));
        }
        if self.tries(Feature::Jumps, 10) && !self.scope.labels.is_empty() {
            return Some(format!("leave({}, {})", self.expand("B", 1), self.destination()?));
        }
        None
    }

    fn jensen(&mut self, depth: usize) -> Option<String> {
        let counter = self.counter()?;
        let name = &counter.name;
        let limit = self.expand("K", 0);
        let term = self.repeated(6, counter.places, |g| {
            let element = g.element_at(name);
            format!("{element} + {}", g.expand("R", depth))
        });
        Some(if self.dice.percent(40) {
            format!("mean({name}, {limit}, {term})")
        } else {
            format!("(sum({name}, {}, {limit}, {term}) / 16)", self.dice.between(0, 2))
        })
    }

    /// An element of a real array, one of whose subscripts is `subscript`.
    pub fn element_at(&mut self, subscript: &str) -> String {
        let array = self.array(None);
        let mut subscripts: Vec<_> = (0..array.rank).map(|_| self.expand("V", 0)).collect();
        subscripts[self.dice.below(array.rank)] = subscript.into();
        format!("{}[{}]", array.name, subscripts.join(", "))
    }

    /// A real array.
    pub fn array(&self, rank: Option<usize>) -> Variable {
        self.variable(|v| v.class == Class::Real && v.rank > 0 && rank.is_none_or(|r| r == v.rank))
            .expect("real arrays of both ranks are global")
    }

    pub fn simple(&self, class: Class) -> Variable {
        self.variable(|v| v.class == class && v.rank == 0).expect("every class has a global")
    }

    fn primary(&mut self, class: Class) -> String {
        if self.dice.percent(15) {
            return match class {
                Class::Index => self.dice.between(0, 5).to_string(),
                Class::Integer => self.dice.between(0, 30).to_string(),
                Class::Real => self.dice.pick(&["0.1", "2.5", "0.0", "(-1.5)", "3.7"]).into(),
                Class::Boolean => self.dice.pick(&["true", "false"]).into(),
            };
        }
        if class == Class::Boolean && self.dice.percent(60) {
            return self.expand(self.dice.pick(&["(V < K)", "(X > R)", "(N > V)"]), 0);
        }
        if matches!(class, Class::Index | Class::Integer)
            && self.tries(Feature::Mischief, 12)
            && let Some(variable) =
                self.variable(|v| v.class == class && v.assignable && v.rank == 0)
        {
            let helper = if class == Class::Index { "turn" } else { "bump" };
            return format!("{helper}({})", variable.name);
        }
        let arrays = self.dice.percent(if class == Class::Index { 30 } else { 80 });
        let variable = self.variable(|v| v.class == class && (arrays || v.rank == 0));
        self.reference(&variable.expect("every class has a global"))
    }

    /// The variable itself, or an element of it.
    pub fn reference(&mut self, variable: &Variable) -> String {
        if variable.rank == 0 {
            return variable.name.clone();
        }
        let depth = usize::from(self.dice.percent(15));
        let subscripts = self.expand(&vec!["K"; variable.rank].join(", "), depth);
        format!("{}[{subscripts}]", variable.name)
    }

    /// A left part. Only index variables can all be frozen.
    pub fn target(&mut self, class: Class) -> Option<String> {
        let variable = self.writable(|v| v.class == class)?;
        Some(self.reference(&variable))
    }
}
