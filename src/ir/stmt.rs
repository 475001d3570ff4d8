//! Statements.
//!
//! A *region* is the body of a procedure, of a loop, or of an array declaration. A jump may leave
//! a region but never enters one; it may enter the branch of an `If`.

use std::collections::BTreeSet;

use super::{ArrayId, Check, Expr, LabelId, Mark, Place, SiteId, VarId};
use crate::abi::Fault;

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug, PartialEq)]
pub enum Stmt {
    /// Finds the target, evaluates the value, and stores it (4.2.3).
    Assign(Target, Expr),
    /// The same for a left part list.
    AssignAll(Vec<Target>, Expr),
    /// Evaluates an expression for its effects and its faults.
    Eval(Expr),
    Goto(Expr),
    Label(LabelId),
    If(Expr, Block, Block),
    While(Box<While>),
    StepUntil(Box<StepUntil>),
    Counted(Box<Counted>),
    /// Arrays that live while the block runs.
    Arrays(Vec<Declaration>, Block),
    Fault(Fault, SiteId),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub place: Place,
    /// Where to report that a name formal's actual cannot take the value.
    pub check: Check,
    pub at: Mark,
}

/// Runs `head`; then, while `condition` holds, `body` and `head` again. Each is a region.
#[derive(Clone, Debug, PartialEq)]
pub struct While {
    pub head: Block,
    pub condition: Expr,
    pub body: Block,
    /// None where sema has made the loop; the condition then has the mark.
    pub site: Option<SiteId>,
}

/// A step-until element on integers, to the letter of 4.6.4.2: variable, step and limit are
/// evaluated afresh each round. A step past the range of integers ends the loop.
#[derive(Clone, Debug, PartialEq)]
pub struct StepUntil {
    pub variable: Target,
    pub start: Expr,
    pub step: Expr,
    pub limit: Expr,
    pub body: Block,
    pub site: SiteId,
}

/// A loop whose start, step and limit are evaluated once, and whose body cannot change `var`.
#[derive(Clone, Debug, PartialEq)]
pub struct Counted {
    pub var: VarId,
    pub start: Expr,
    pub step: Expr,
    pub limit: Expr,
    pub body: Block,
    pub test: Test,
    pub schedule: Schedule,
    pub site: Option<SiteId>,
}

/// How a counted loop decides to go on. The last two come from loops made of jumps, have a
/// constant step, and go on when the variable wraps around. A strict test stops at the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// The number of rounds is known on entry.
    Exact,
    /// Before each round.
    Top { strict: bool },
    /// After each round, so that there is at least one.
    Bottom { strict: bool, before_step: bool },
}

/// How the rounds of a counted loop are run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Schedule {
    /// In order, unless LLVM sees better.
    Sequential,
    /// In order, and not worth any more code: the loop is a fallback or a remainder.
    Cold,
    /// Side by side, statement by statement; but in order if there are not `fewest` rounds.
    Vector { lanes: u32, fewest: u32 },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    pub array: ArrayId,
    pub shape: Shape,
    pub site: SiteId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Lower and upper bounds, which have no effects and no faults.
    Bounds(Vec<[Expr; 2]>),
    /// The same, for an `own` array whose bounds may differ from one entry to the next.
    Own(Vec<[Expr; 2]>),
    /// An array called by value (4.7.3.1).
    CopyOf(ArrayId),
}

impl Counted {
    /// The step, if it is 1 or -1 and the number of rounds is known on entry.
    pub fn direction(&self) -> Option<i64> {
        self.step.as_integer().filter(|step| step.unsigned_abs() == 1 && self.test == Test::Exact)
    }

    /// Whether a loop with a constant step has a round.
    pub fn entry_test(&self) -> Expr {
        let up = self.step.as_integer().is_some_and(|step| step > 0);
        let op = if up { super::BinaryOp::NotGreater } else { super::BinaryOp::NotLess };
        Expr::binary(op, self.start.clone(), self.limit.clone())
    }

    pub fn with_body(&self, body: Block) -> Counted {
        let (start, step, limit) = (self.start.clone(), self.step.clone(), self.limit.clone());
        Counted { start, step, limit, body, ..*self }
    }

    pub fn into_stmt(self) -> Stmt {
        Stmt::Counted(Box::new(self))
    }

    /// What to add to the limit for an exact test to run the same rounds, provided that nothing
    /// overflows and that a loop tested last would not be empty.
    pub fn limit_adjustment(&self) -> i64 {
        let step = self.step.as_integer().unwrap_or(0);
        let (strict, before_step) = match self.test {
            Test::Exact => (false, false),
            Test::Top { strict } => (strict, false),
            Test::Bottom { strict, before_step } => (strict, before_step),
        };
        i64::from(before_step) * step - i64::from(strict) * step.signum()
    }
}

impl Target {
    pub fn new(place: Place) -> Target {
        Target { place, check: None, at: Mark::default() }
    }

    pub fn var(var: VarId) -> Target {
        Target::new(Place::Var(var))
    }
}

impl Stmt {
    pub fn set(var: VarId, value: Expr) -> Stmt {
        Stmt::Assign(Target::var(var), value)
    }

    pub fn set_at(at: Mark, var: VarId, value: Expr) -> Stmt {
        Stmt::Assign(Target { at, ..Target::var(var) }, value)
    }

    pub fn goto(label: LabelId) -> Stmt {
        Stmt::Goto(Expr::label(label))
    }

    pub fn repeat(head: Block, condition: Expr, body: Block) -> Stmt {
        Stmt::repeat_at(None, head, condition, body)
    }

    pub fn repeat_at(site: Option<SiteId>, head: Block, condition: Expr, body: Block) -> Stmt {
        Stmt::While(Box::new(While { head, condition, body, site }))
    }

    /// The second branch of a conditional, if that is a copy of the first branch's loops.
    pub fn fallback(&self) -> Option<&Block> {
        let Stmt::If(_, fast, fallback) = self else { return None };
        let first = first_loop(fallback)?;
        (first_loop(fast) == Some(first)).then_some(fallback)
    }

    pub fn is_loop(&self) -> bool {
        matches!(self, Stmt::While(_) | Stmt::StepUntil(_) | Stmt::Counted(_))
    }

    pub fn as_counted(&self) -> Option<&Counted> {
        match self {
            Stmt::Counted(counted) => Some(counted),
            _ => None,
        }
    }

    /// The label of a jump whose target is written out.
    pub fn goto_label(&self) -> Option<LabelId> {
        match self {
            Stmt::Goto(target) => target.as_label(),
            _ => None,
        }
    }

    /// The variable and value of an assignment to a simple variable.
    pub fn as_set(&self) -> Option<(VarId, &Expr)> {
        match self {
            Stmt::Assign(Target { place: Place::Var(var), .. }, value) => Some((*var, value)),
            _ => None,
        }
    }

    /// The blocks directly inside this statement.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        let (first, second) = match self {
            Stmt::If(_, then, otherwise) => (Some(then), Some(otherwise)),
            Stmt::While(repeat) => (Some(&repeat.head), Some(&repeat.body)),
            Stmt::StepUntil(step_until) => (Some(&step_until.body), None),
            Stmt::Counted(counted) => (Some(&counted.body), None),
            Stmt::Arrays(_, body) => (Some(body), None),
            _ => (None, None),
        };
        first.into_iter().chain(second)
    }

    pub fn blocks_mut(&mut self) -> impl Iterator<Item = &mut Block> {
        let (first, second) = match self {
            Stmt::If(_, then, otherwise) => (Some(then), Some(otherwise)),
            Stmt::While(repeat) => (Some(&mut repeat.head), Some(&mut repeat.body)),
            Stmt::StepUntil(step_until) => (Some(&mut step_until.body), None),
            Stmt::Counted(counted) => (Some(&mut counted.body), None),
            Stmt::Arrays(_, body) => (Some(body), None),
            _ => (None, None),
        };
        first.into_iter().chain(second)
    }
}

/// The earliest in the source among the loops of `block`.
fn first_loop(block: &[Stmt]) -> Option<SiteId> {
    let mut sites = Vec::new();
    super::for_each_stmt(block, &mut |stmt| sites.extend(stmt.site().filter(|_| stmt.is_loop())));
    sites.into_iter().min()
}

/// The labels of `block` that belong to the region that `block` is in.
pub fn region_labels(block: &[Stmt]) -> Vec<LabelId> {
    let mut labels = Vec::new();
    for stmt in block {
        match stmt {
            Stmt::Label(label) => labels.push(*label),
            Stmt::If(..) => labels.extend(stmt.blocks().flat_map(|branch| region_labels(branch))),
            _ => {}
        }
    }
    labels
}

/// Every label that `block` defines.
pub fn defined_labels(block: &[Stmt]) -> Vec<LabelId> {
    let mut labels = Vec::new();
    super::for_each_stmt(block, &mut |stmt| {
        if let Stmt::Label(label) = stmt {
            labels.push(*label);
        }
    });
    labels
}

/// Every declaration of an array in `block`.
pub fn declarations(block: &[Stmt]) -> Vec<&Declaration> {
    let mut found = Vec::new();
    super::for_each_stmt(block, &mut |stmt| {
        if let Stmt::Arrays(declarations, _) = stmt {
            found.extend(declarations);
        }
    });
    found
}

pub fn declared_arrays(block: &[Stmt]) -> BTreeSet<ArrayId> {
    declarations(block).iter().map(|declaration| declaration.array).collect()
}
