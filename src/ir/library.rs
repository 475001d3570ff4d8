//! A program without a main part, whose procedures other languages call.
//!
//! Each export is a root of the call graph that nothing in the program calls, so its formals keep
//! their form. Its arrays and pointers denote the library's `outside` quantities, which are
//! declared nowhere: their shapes are unknown, and any two of one type may be the same. The runtime
//! refuses all other overlap. [`Program::main`] runs once, before the first call.

use super::{Array, ArrayId, Kind, ProcId, Program, Quantity, Signature, SiteId, Type};
use crate::source::Span;

/// The heading of a procedure that one of the user's files declares outside any program.
#[derive(Clone, Debug)]
pub struct Heading {
    pub name: String,
    pub span: Span,
    /// The procedure whose formals are as specified.
    pub proc: ProcId,
    pub formals: Vec<Formal>,
}

#[derive(Clone, Debug)]
pub struct Formal {
    pub name: String,
    pub span: Span,
    /// None where it is not specified.
    pub kind: Option<Kind>,
    pub by_value: bool,
}

#[derive(Clone, Debug)]
pub struct Library {
    /// What the names of the functions for errors begin with: one for each file.
    pub names: Vec<String>,
    pub exports: Vec<Export>,
    /// The host's data: an array and a variable of each type.
    pub outside: Vec<Quantity>,
    /// What foreign code can read and change, by itself or by calling an export.
    pub exposed: Vec<Quantity>,
}

#[derive(Clone, Debug)]
pub struct Export {
    pub heading: Heading,
    pub symbol: String,
    /// Has a formal for each parameter of the C function; a callback takes two integers.
    pub wrapper: ProcId,
    /// The same, for the calls in which no two arrays or variables are one.
    pub apart: Option<ProcId>,
    pub result: Type,
    /// One for each formal of the heading.
    pub parameters: Vec<(Role, SiteId)>,
}

/// What the caller of an export passes for a formal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Value(Type),
    Variable {
        ty: Type,
        written: bool,
    },
    Array {
        element: Type,
        /// Where all its uses agree.
        rank: Option<usize>,
        written: bool,
    },
    Text,
    /// A function, which takes its scalars by value, and a context for it.
    Callback(Signature),
}

impl Export {
    pub fn roots(&self) -> impl Iterator<Item = ProcId> {
        [self.wrapper].into_iter().chain(self.apart)
    }
}

impl Library {
    /// The names of the functions that give the message of a fault, and that cause one.
    pub fn services(name: &str) -> [String; 2] {
        [format!("{name}_error"), format!("{name}_fail")]
    }

    pub fn symbols(&self) -> impl Iterator<Item = String> {
        let services = self.names.iter().flat_map(|name| Library::services(name));
        self.exports.iter().map(|export| export.symbol.clone()).chain(services)
    }
}

impl Program {
    pub fn exports(&self) -> &[Export] {
        self.library.as_ref().map_or(&[], |library| &library.exports)
    }

    /// The formals and actuals of calls that stand for all those that the host can make.
    pub fn calls_from_outside(&self) -> Vec<Vec<(Quantity, Quantity)>> {
        let Some(library) = &self.library else { return Vec::new() };
        // What foreign code has been lent, it may pass back.
        let actuals = if self.lends_data() { &library.exposed } else { &library.outside };
        let kind = |quantity| match quantity {
            Quantity::Scalar(var) => Kind::Scalar(self.vars[var].ty),
            Quantity::Array(array) => Kind::Array(self.arrays[array].element),
        };
        let bindings = |wrapper: ProcId, actual: Quantity| {
            let formals = self.procs[wrapper].formals.iter();
            let bound = formals.filter(move |&&it| self.is_alias(it) && kind(it) == kind(actual));
            bound.map(move |&formal| (formal, actual))
        };
        let mut calls: Vec<Vec<_>> = Vec::new();
        for export in &library.exports {
            for &actual in actuals {
                calls.push(bindings(export.wrapper, actual).collect());
                let singly = export.apart.into_iter().flat_map(|apart| bindings(apart, actual));
                calls.extend(singly.map(|binding| vec![binding]));
            }
        }
        calls.retain(|call| !call.is_empty());
        calls
    }

    /// Whether `array` comes from a call in which the host passes something twice. Procedures that
    /// are given it had better be copied, so that all other calls are spared the doubt.
    pub fn is_passed_twice(&self, array: ArrayId) -> bool {
        let Array { owner, is_formal, .. } = self.arrays[array];
        is_formal && self.exports().iter().any(|it| it.wrapper == owner && it.apart.is_some())
    }
}
