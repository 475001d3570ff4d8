//! ALGOL's identifiers as those of other languages, which have other keywords and fewer letters.

use std::collections::HashSet;
use std::path::Path;

/// Leaves room for a suffix within Fortran's 63 characters.
const LONGEST: usize = 48;

/// The names that are taken in one scope.
#[derive(Clone)]
pub struct Names {
    taken: HashSet<String>,
    ignores_case: bool,
}

impl Names {
    /// `reserved` holds words between blanks.
    pub fn new(reserved: &str) -> Names {
        Names {
            taken: reserved.split_whitespace().map(str::to_owned).collect(),
            ignores_case: false,
        }
    }

    /// `reserved` is in small letters.
    pub fn ignoring_case(reserved: &str) -> Names {
        Names { ignores_case: true, ..Names::new(reserved) }
    }

    fn key(&self, name: &str) -> String {
        if self.ignores_case { name.to_ascii_lowercase() } else { name.to_owned() }
    }

    pub fn reserve(&mut self, names: impl IntoIterator<Item = String>) {
        for name in names {
            self.taken.insert(self.key(&name));
        }
    }

    pub fn is_free(&self, name: &str) -> bool {
        plain(name) == name && !self.taken.contains(&self.key(name))
    }

    /// Takes `wanted`, or the nearest name to it that is free.
    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = plain(wanted);
        while !self.taken.insert(self.key(&name)) {
            name.push('_');
        }
        name
    }
}

fn plain(name: &str) -> String {
    let letters = name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
    let start = (!name.starts_with(|c: char| c.is_ascii_alphabetic())).then_some('x');
    start.into_iter().chain(letters).take(LONGEST).collect()
}

/// The name of the library that a source file makes.
pub fn of_file(path: &str) -> String {
    plain(&Path::new(path).file_stem().unwrap_or_default().to_string_lossy())
}
