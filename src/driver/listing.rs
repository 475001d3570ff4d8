//! The listings of a program: for `--only` and `--annotate`, and for the panes of `inspect`.

use std::collections::BTreeSet;

use super::{Emit, Error, Optimized, Result};
use crate::codegen::{Format, Traced, Tracer};
use crate::ir::{PROGRAM, Program};
use crate::listing::{Listing, Syntax};

/// How a listing is made fit for reading.
#[derive(Default)]
pub struct View {
    /// The procedures to show; all, if there is none.
    pub only: Vec<String>,
    pub annotate: bool,
}

impl View {
    pub(super) fn is_plain(&self) -> bool {
        self.only.is_empty() && !self.annotate
    }

    pub(super) fn show(&self, optimized: &Optimized, emit: Emit) -> Result<Vec<u8>> {
        let Optimized { program, sources, options, target, .. } = optimized;
        let names = procedures(program, &self.only, "--only")?;
        let tracer = Tracer::new(program);
        let mut listing = match emit.listed_format() {
            Some(format) => {
                let [only] = of(&Traced::new(&tracer, sources, options, target), [format]);
                only
            }
            None => Listing::of_ir(&tracer.tree),
        };
        if self.annotate {
            listing = listing.annotated(&tracer.tree, sources);
        }
        if !names.is_empty() {
            listing = listing.only(&names, &tracer.tree, sources);
        }
        Ok(listing.to_string().into_bytes())
    }
}

pub(super) fn of<const N: usize>(traced: &Traced<'_>, formats: [Format; N]) -> [Listing; N] {
    let texts = traced.texts(&formats);
    std::array::from_fn(|at| {
        let syntax = if formats[at] == Format::Assembly { Syntax::Assembly } else { Syntax::Llvm };
        Listing::of(syntax, &texts[at][0], &texts[at][1])
    })
}

/// The procedures that the user means by `names`, in which blanks do not count, nor case unless it must.
pub(super) fn procedures(program: &Program, names: &[String], option: &str) -> Result<Vec<String>> {
    let declared = program.procs.values().filter(|proc| !proc.in_prelude).map(|proc| &*proc.name);
    let known: BTreeSet<_> = declared.filter(|name| !name.contains('.')).chain([PROGRAM]).collect();
    let find = |given: &String| {
        let name = given.replace(' ', "");
        let alike = || known.iter().find(|it| it.to_lowercase() == name.to_lowercase());
        known.get(&*name).or_else(alike).map(|it| it.to_string()).ok_or_else(|| {
            let mut nearest = Vec::from_iter(known.iter().copied());
            nearest.sort_by_key(|it| strsim::damerau_levenshtein(it, &name));
            nearest.truncate(5);
            Error::Usage(format!(
                "`{option}` names `{given}`, but there is no such procedure\n  = help: the nearest are `{}`",
                nearest.join("`, `")
            ))
        })
    };
    names.iter().map(find).collect()
}
