//! The optimizer's decisions, each with its reason.

use super::{ArrayId, ProcId, VarId, VarKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// At a call: the form of a name parameter, and why it is not a value.
    Passed(VarId, VarKind, Option<NameReason>),
    /// At a call: the actual for this name parameter stands in a copy of the body.
    Substituted(VarId),
    Inlined(ProcId),
    Specialized(ProcId),
    /// At a declaration.
    Transposed(ArrayId),
    /// The rest are at a loop. With the number of lanes.
    Vectorized(u32),
    NotVectorized(Obstacle),
    Interchanged,
    Distributed,
    Fused,
    Overlapped,
    /// With the number of lanes of the stage that has them.
    Staged(u32),
    /// With the number of rounds that share the inner loops.
    Jammed(u32),
    Threaded,
    NotThreaded(Obstacle),
    /// Less was done here, to keep the time to compile in proportion.
    Limited(Limit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// At a call: a copy of the procedure would repeat large actuals, or overdraw the budget.
    LargeCopy(ProcId),
    /// At a loop: it is not copied or rearranged as a whole.
    LargeLoop,
    /// At a loop: it stands too far from the innermost one to be jammed.
    DeepNest,
    /// At a procedure: it is compiled in parts.
    LargeProcedure(ProcId),
    /// At a procedure: LLVM does not optimize it.
    Unwieldy(ProcId),
}

/// Why an actual cannot be passed as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameReason {
    Assigned,
    /// The call may change this, which the actual reads.
    Changes(VarId),
    /// Evaluating the actual may fault, or call a procedure.
    Acts,
    /// The actual uses this formal, which is a thunk.
    Thunk(VarId),
    /// Another call needs the formal to be a pointer or a thunk.
    OtherCall,
}

/// What keeps the rounds of a loop from running side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Call,
    Jump,
    /// An inner loop or block that cannot be shared between rounds.
    Irregular,
    Power,
    /// The variable may be seen by a procedure.
    Shared(VarId),
    /// A round uses the value that the one before left in the variable.
    Carried(VarId),
    Dependence(ArrayId),
    /// The terms of a real sum must be added in order, and there is little else to do.
    OrderedSum(VarId),
    /// The elements are far apart in memory.
    Scattered(ArrayId),
    Short,
    /// The rest stop only threads. A jump may leave the loop.
    Exit,
    Uncounted,
    /// A round declares an array whose size is not known beforehand.
    OwnArray,
    /// A round does little but add to a sum, or keep a greatest value.
    Light,
}
