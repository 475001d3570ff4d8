//! Properties of the compiler's listings: text that `--emit` must give or must not, in a function or anywhere.

pub struct Property {
    pub level: String,
    /// A value of `--emit`.
    pub kind: String,
    function: Option<String>,
    pattern: String,
    holds: bool,
}

impl Property {
    /// Reads `[-On] KIND [in FUNCTION]: PATTERN`.
    pub fn parse(text: &str, holds: bool) -> Result<Property, &'static str> {
        const FORM: &str = "needs `[-On] KIND [in FUNCTION]: TEXT`";
        let (head, pattern) = text.split_once(": ").ok_or(FORM)?;
        let mut words: Vec<&str> = head.split_whitespace().collect();
        let level = if head.starts_with("-O") { words.remove(0) } else { "-O3" };
        let (kind, function) = match words[..] {
            [kind] => (kind, None),
            [kind, "in", function] => (kind, Some(function.into())),
            _ => return Err(FORM),
        };
        Ok(Property {
            level: level.into(),
            kind: kind.into(),
            function,
            pattern: pattern.trim().into(),
            holds,
        })
    }

    pub fn check(&self, listing: &str) -> Result<(), String> {
        let Property { kind, pattern, .. } = self;
        let lines = match &self.function {
            Some(name) => Some(function(listing, name))
                .filter(|lines| !lines.is_empty())
                .ok_or_else(|| format!("--emit {kind} has no function `{name}`:\n{listing}"))?,
            None => listing.lines().collect(),
        };
        match (lines.iter().find(|line| matches(line, pattern)), self.holds) {
            (None, true) => Err(format!("--emit {kind} lacks `{pattern}`:\n{}", lines.join("\n"))),
            (Some(line), false) => Err(format!("--emit {kind} holds `{pattern}`:\n{line}")),
            _ => Ok(()),
        }
    }
}

/// In a pattern, `...` stands for any text.
fn matches(line: &str, pattern: &str) -> bool {
    pattern.split("...").try_fold(line, |rest, piece| Some(rest.split_once(piece)?.1)).is_some()
}

/// The lines of each function called `name`. In either IR, a heading starts in the first column and
/// has the name just before its parameters, and what else starts there within a function is a label.
fn function<'a>(listing: &'a str, name: &str) -> Vec<&'a str> {
    let mut inside = false;
    let is_inside = |line: &&str| {
        let first_word = line.split(' ').next().unwrap_or_default();
        if !first_word.is_empty() && !first_word.ends_with(':') {
            let heads = |(before, _): (&str, &str)| {
                let symbol = before.rsplit([' ', '@']).next().unwrap_or_default().trim_matches('"');
                symbol.strip_prefix("alg.").unwrap_or(symbol) == name
            };
            inside = first_word != "declare"
                && line.match_indices('(').map(|(at, _)| line.split_at(at)).any(heads);
        }
        inside
    };
    listing.lines().filter(is_inside).collect()
}
