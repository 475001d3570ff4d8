//! Where the program meets code in other languages.
//!
//! A procedure with a [`Prototype`] has no body. Analyses take it to read and write all its
//! parameters and, in a library, whatever that exposes.

use super::{Expr, ExprKind, ProcId, Program, SiteId, Stmt, Type};
use crate::abi::CType;

pub const PARALLEL: &str = "algol_parallel";

/// How a C function takes the formals of the procedure whose body it is.
#[derive(Clone, Debug)]
pub struct Prototype {
    /// One for each formal.
    pub parameters: Vec<Passing>,
    pub result: Option<CType>,
    pub site: SiteId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Value(CType),
    /// The address of a variable, of an element, or of an array's first element.
    Address {
        of: CType,
        constant: bool,
    },
    /// A string, as `const char *`.
    Text,
    /// An array, as the address of an `abi::HostArray`.
    Descriptor,
    /// No parameter: the integer is the address of the function, which is a callback.
    Code,
}

impl Type {
    /// The C type that has the same representation.
    pub fn in_c(self) -> Option<CType> {
        match self {
            Type::Integer => Some(CType::Int64),
            Type::Real => Some(CType::Double),
            Type::Boolean => Some(CType::Bool),
            _ => None,
        }
    }
}

impl Program {
    /// Whether `proc` is a function of the runtime, which takes its parameters as they are.
    pub fn is_primitive(&self, proc: ProcId) -> bool {
        self.procs[proc].foreign.is_some() && !self.prototypes.contains_key(&proc)
    }

    /// Whether `proc` is the function of the runtime that hands a loop to the threads.
    pub fn takes_rounds(&self, proc: ProcId) -> bool {
        self.is_primitive(proc) && self.procs[proc].foreign.as_deref() == Some(PARALLEL)
    }

    /// Whether `block` hands a loop to the threads, under no further condition.
    pub fn starts_threads(&self, block: &[Stmt]) -> bool {
        block.iter().any(|stmt| match stmt {
            Stmt::Eval(Expr { kind: ExprKind::Call(call), .. }) => {
                call.direct().is_some_and(|callee| self.takes_rounds(callee))
            }
            Stmt::If(..) => false,
            _ => stmt.blocks().any(|inner| self.starts_threads(inner)),
        })
    }

    /// Whether foreign code may be given the address of some of the program's data. An element can
    /// reach it through any chain of name parameters, so then every array must be dense and row-major.
    pub fn lends_data(&self) -> bool {
        let lends =
            |passing: &Passing| matches!(passing, Passing::Address { .. } | Passing::Descriptor);
        let prototypes = self.reachable().into_iter().filter_map(|proc| self.prototypes.get(&proc));
        prototypes.flat_map(|prototype| &prototype.parameters).any(lends)
    }
}
