//! What a test expects, read from the `@` directives in and beside its file. It knows nothing of
//! ALGOL's spellings: a directive is found in the decoded text, wherever it stands.

use std::fs;
use std::path::{Path, PathBuf};

use algolc::source::decode;

use crate::build::{Build, STANDARD_PROCESSOR};
use crate::listing::Property;

/// A diagnostic, as far as tests look at it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Message {
    pub line: u64,
    pub severity: String,
    pub code: String,
}

pub enum Output {
    Exact(Vec<u8>),
    /// Blanks at the end of a line, and line ends at the end of the output, do not count.
    Lines(String),
}

#[derive(Default)]
pub struct Case {
    pub path: PathBuf,
    /// Further files to compile.
    pub companions: Vec<PathBuf>,
    /// Files to copy to where the program runs.
    pub data: Vec<PathBuf>,
    pub flags: Vec<String>,
    pub levels: Vec<String>,
    pub arguments: Vec<String>,
    pub environment: Vec<(String, String)>,
    pub input: Vec<u8>,
    pub output: Option<Output>,
    /// Whether the output is to be that of `-O0`.
    pub agrees: bool,
    pub status: Option<i32>,
    pub stderr: Vec<String>,
    pub messages: Vec<Message>,
    pub properties: Vec<Property>,
}

struct Directive<'a> {
    name: &'a str,
    value: &'a str,
    /// The line of the program, if the directive is in a comment that follows code there.
    line: Option<u64>,
}

impl Case {
    pub fn load(path: &Path) -> Result<Case, String> {
        let beside = |extension| fs::read(path.with_extension(extension)).ok();
        let mut case = Case {
            path: path.to_owned(),
            levels: vec!["-O0".into(), "-O3".into()],
            input: beside("in").unwrap_or_default(),
            output: beside("out").map(Output::Exact),
            ..Case::default()
        };
        // With a file of directives beside it, the program may hold any text at all.
        let bytes = beside("expect")
            .map_or_else(|| fs::read(path), Ok)
            .map_err(|error| error.to_string())?;
        for (text, number) in decode(&bytes).lines().zip(1..) {
            if let Some(directive) = Directive::find(text, number) {
                case.obey(&directive)
                    .map_err(|flaw| format!("line {number}: `@{}` {flaw}", directive.name))?;
            }
        }
        let is_empty = case.output.is_none() && case.status.is_none() && case.stderr.is_empty();
        if is_empty && case.messages.is_empty() && case.properties.is_empty() && !case.agrees {
            return Err("this file expects nothing, and no other test names it in `@with`".into());
        }
        match case.properties.iter().find(|property| !case.levels.contains(&property.level)) {
            Some(property) => {
                Err(format!("a property is for {}, at which this test is not run", property.level))
            }
            None => Ok(case),
        }
    }

    /// What the optimizer does depends on the processor. So a test of it, or of a listing, is judged
    /// for one that is named, and is also run as compiled for this machine.
    pub fn builds(&self) -> Vec<Build> {
        let named = self.flags.iter().find_map(|flag| flag.strip_prefix("--cpu="));
        let is_of_optimizer = self.path.ancestors().any(|it| it.ends_with("testsuite/optimizer"));
        let varies = named.is_none() && (is_of_optimizer || !self.properties.is_empty());
        let mut builds = Vec::new();
        for level in self.levels.iter().filter(|&level| !self.agrees || level != "-O0") {
            let build = |processor: Option<&str>, has_listings| Build {
                level: level.clone(),
                processor: processor.map(str::to_owned),
                has_listings,
            };
            match varies && level != "-O0" {
                true => builds.extend([build(Some(STANDARD_PROCESSOR), true), build(None, false)]),
                false => builds.push(build(named, true)),
            }
        }
        builds
    }

    pub fn is_refused(&self) -> bool {
        self.status == Some(1) || self.messages.iter().any(|message| message.severity == "error")
    }

    fn obey(&mut self, &Directive { name, value, line }: &Directive) -> Result<(), &'static str> {
        let words = || value.split_whitespace().map(str::to_owned);
        let files = words().map(|file| self.path.with_file_name(file));
        match name {
            "out" => match self.output.get_or_insert(Output::Lines(String::new())) {
                Output::Lines(lines) => lines.extend([value, "\n"]),
                Output::Exact(_) => return Err("contradicts the .out file"),
            },
            "in" => self.input.extend(value.bytes().chain(*b"\n")),
            "agrees" => self.agrees = true,
            _ if value.is_empty() => return Err("needs a value"),
            "status" => self.status = Some(value.parse().map_err(|_| "needs a number")?),
            "stderr" => self.stderr.push(value.into()),
            "fault" => {
                let file = self.path.file_name().unwrap_or_default().display();
                self.status = Some(3);
                self.stderr.push(value.into());
                self.stderr.extend(line.map(|line| format!("{file}:{line}:")));
            }
            "error" | "warning" => {
                let (code, given) = value.split_once(' ').unwrap_or((value, ""));
                let line = given
                    .trim()
                    .parse()
                    .ok()
                    .or(line)
                    .ok_or("needs a line, unless it follows the code")?;
                self.messages.push(Message { line, severity: name.into(), code: code.into() });
            }
            "flags" => self.flags.extend(words()),
            "levels" => self.levels = words().collect(),
            "args" => self.arguments.extend(words()),
            "with" => self.companions.extend(files),
            "data" => self.data.extend(files),
            "env" => {
                let (variable, setting) = value.split_once('=').ok_or("needs NAME=VALUE")?;
                self.environment.push((variable.into(), setting.into()));
            }
            "holds" | "lacks" => self.properties.push(Property::parse(value, name == "holds")?),
            _ => return Err("is not a directive"),
        }
        Ok(())
    }
}

impl<'a> Directive<'a> {
    fn find(text: &'a str, number: u64) -> Option<Self> {
        let (before, rest) = text
            .match_indices('@')
            .map(|(at, _)| (&text[..at], &text[at + 1..]))
            .find(|(before, rest)| {
                before.chars().next_back().is_none_or(char::is_whitespace)
                    && rest.starts_with(char::is_lowercase)
            })?;
        let rest = rest.trim_end();
        // A semicolon ends the comment that the directive stands in.
        let rest = rest.strip_suffix(';').unwrap_or(rest).trim_end();
        let (name, value) = rest.split_once(' ').unwrap_or((rest, ""));
        // The first word before it is the one that opens the comment.
        let follows_code = before.split_whitespace().nth(1).is_some();
        Some(Directive { name, value, line: follows_code.then_some(number) })
    }
}
