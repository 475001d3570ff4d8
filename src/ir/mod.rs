//! The checked program: typed, structured, and valid by construction.
//!
//! Blocks are gone. Every variable, array and label belongs to one procedure, and procedures nest
//! as they did in the source, so a name always means the activation on the static chain. Loops,
//! subscripts and name parameters stay explicit until the optimizer has decided about them.

mod expr;
mod foreign;
mod intrinsic;
mod library;
mod origins;
mod print;
pub mod provenance;
mod remark;
mod stmt;
mod verify;
mod visit;

use std::collections::HashMap;

use cranelift_entity::{PrimaryMap, entity_impl};

pub use expr::*;
pub use foreign::*;
pub use intrinsic::*;
pub use library::*;
pub use origins::*;
pub use remark::*;
pub use stmt::*;
pub use verify::verify;
pub use visit::*;

use crate::source::Span;

/// The section of an object file that holds its source. Linkers leave it out.
pub const SOURCE_SECTION: &str = ".algol";

macro_rules! ids {
    ($($name:ident),*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
        pub struct $name(u32);
        entity_impl!($name);
    )*};
}
ids!(ProcId, VarId, ArrayId, LabelId, ClosureId, SignatureId, SiteId, StringId, BlockId, InlineId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    Integer,
    Real,
    Boolean,
    /// A label together with the activation that it belongs to.
    Label,
    String,
    /// A procedure or switch together with its environment.
    Procedure,
    /// The result of a typeless procedure.
    Void,
}

impl Type {
    pub fn is_arithmetic(self) -> bool {
        matches!(self, Type::Integer | Type::Real)
    }
}

#[derive(Clone, Debug)]
pub struct Program {
    pub procs: PrimaryMap<ProcId, Proc>,
    pub vars: PrimaryMap<VarId, Var>,
    pub arrays: PrimaryMap<ArrayId, Array>,
    pub labels: PrimaryMap<LabelId, Label>,
    pub closures: PrimaryMap<ClosureId, Closure>,
    pub signatures: PrimaryMap<SignatureId, Signature>,
    pub sites: PrimaryMap<SiteId, Site>,
    pub strings: PrimaryMap<StringId, Vec<u8>>,
    /// The environmental block: it runs once, and owns all `own` data.
    pub main: ProcId,
    /// False where the source holds only procedure declarations.
    pub has_main: bool,
    /// For the procedures that are C functions. Their parent is `main`, so they are never copied.
    pub prototypes: HashMap<ProcId, Prototype>,
    /// The arrays that need not start at zero.
    pub unfilled: std::collections::BTreeSet<ArrayId>,
    /// The arrays whose subscripts and bounds stand in the reverse of the source's order.
    pub transposed: std::collections::BTreeSet<ArrayId>,
    /// Under `--checks=all`, the variables and arrays that start without a value.
    pub watched: std::collections::BTreeSet<Quantity>,
    /// The calls in actuals that an unspecified formal may run as statements, needing no result.
    pub maybe_statements: std::collections::BTreeSet<SiteId>,
    /// The pieces of large procedures, which must not be inlined again. Each has the values, in its
    /// own terms, of some bounds of the arrays around it.
    pub parts: HashMap<ProcId, Vec<(Bound, Expr)>>,
    /// The procedures that are too large for LLVM's passes, and cannot be cut.
    pub unwieldy: std::collections::BTreeSet<ProcId>,
    pub origins: Origins,
    /// The names of the procedures that neither we nor LLVM may inline.
    pub not_inlined: std::collections::BTreeSet<String>,
    /// What the optimizer has decided, for `algolc explain`.
    pub remarks: Vec<(SiteId, Remark)>,
    /// What could be exported. Empty if there is a main part.
    pub headings: Vec<Heading>,
    pub library: Option<Library>,
    /// What an object file carries in [`SOURCE_SECTION`].
    pub embedded: Vec<u8>,
}

#[derive(Clone, Debug)]
pub struct Proc {
    pub name: String,
    pub span: Span,
    /// The procedure whose variables this one sees; none for [`Program::main`].
    pub parent: Option<ProcId>,
    pub formals: Vec<Quantity>,
    /// The variable whose last value is returned.
    pub result: Option<VarId>,
    pub body: Block,
    /// The runtime or C function that stands in for the body.
    pub foreign: Option<String>,
    /// Part of a prelude, or a C function, so its faults are reported at the user's call.
    pub in_prelude: bool,
}

/// Something that holds data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Quantity {
    Scalar(VarId),
    Array(ArrayId),
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: String,
    pub ty: Type,
    pub owner: ProcId,
    pub kind: VarKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum VarKind {
    /// Assigned before it is read, unless it belongs to the main program, where it starts at zero.
    Local,
    /// A formal that is a variable of its own, set from the actual at the call.
    Value,
    /// A formal that is a pointer to a variable.
    Reference,
    /// A formal that is a thunk: its actual is evaluated at each use (4.7.3.2).
    Name,
}

impl VarKind {
    /// Whether the variable has storage of its own, and does not stand for something else.
    pub fn is_storage(self) -> bool {
        matches!(self, VarKind::Local | VarKind::Value)
    }
}

#[derive(Clone, Debug)]
pub struct Array {
    pub name: String,
    pub element: Type,
    pub owner: ProcId,
    /// A formal called by name: another name for some declared array.
    pub is_formal: bool,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub name: String,
    pub owner: ProcId,
    /// For the loop that jumps to it may make. Its name is the label's, with the colon.
    pub site: SiteId,
}

/// A procedure or switch as an actual parameter.
///
/// The whole program is known, so each way in which formal procedures are called has its own
/// entry, which converts the parameters and calls the real procedure. A signature without an entry
/// is a mismatch.
#[derive(Clone, Debug)]
pub struct Closure {
    pub name: String,
    /// The parent of all the entries.
    pub parent: ProcId,
    pub entries: Vec<(SignatureId, ProcId)>,
}

impl Closure {
    pub fn entry(&self, signature: SignatureId) -> Option<ProcId> {
        self.entries.iter().find(|(s, _)| *s == signature).map(|&(_, entry)| entry)
    }
}

/// The form of a call of a formal procedure.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    pub parameters: Vec<Kind>,
    pub result: Type,
}

/// What an actual parameter is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Scalar(Type),
    Array(Type),
    /// With the type of its result.
    Procedure(Type),
    Switch,
}

/// A place in the source at which a fault can arise.
#[derive(Clone, Debug)]
pub struct Site {
    pub span: Span,
    /// The array, switch, parameter or procedure concerned; may be empty.
    pub name: String,
}

impl Site {
    /// The label's name, if this is the site of one.
    pub fn label(&self) -> Option<&str> {
        self.name.strip_suffix(':')
    }
}

impl Default for Program {
    fn default() -> Self {
        let mut procs = PrimaryMap::new();
        let main = procs.push(Proc::new("program", Span::default(), None));
        Program {
            procs,
            vars: PrimaryMap::new(),
            arrays: PrimaryMap::new(),
            labels: PrimaryMap::new(),
            closures: PrimaryMap::new(),
            signatures: PrimaryMap::new(),
            sites: PrimaryMap::new(),
            strings: PrimaryMap::new(),
            main,
            has_main: false,
            prototypes: HashMap::new(),
            unfilled: Default::default(),
            transposed: Default::default(),
            watched: Default::default(),
            maybe_statements: Default::default(),
            parts: Default::default(),
            unwieldy: Default::default(),
            origins: Origins::default(),
            not_inlined: Default::default(),
            remarks: Vec::new(),
            headings: Vec::new(),
            library: None,
            embedded: Vec::new(),
        }
    }
}

impl Proc {
    pub fn new(name: impl Into<String>, span: Span, parent: Option<ProcId>) -> Proc {
        Proc {
            name: name.into(),
            span,
            parent,
            formals: Vec::new(),
            result: None,
            body: Vec::new(),
            foreign: None,
            in_prelude: false,
        }
    }
}

impl Program {
    pub fn new_local(&mut self, owner: ProcId, name: impl Into<String>, ty: Type) -> VarId {
        self.vars.push(Var { name: name.into(), ty, owner, kind: VarKind::Local })
    }

    pub fn load(&self, var: VarId) -> Expr {
        Expr::var(var, self.vars[var].ty)
    }

    pub fn result_type(&self, proc: ProcId) -> Type {
        self.procs[proc].result.map_or(Type::Void, |result| self.vars[result].ty)
    }

    pub fn place_type(&self, place: &Place) -> Type {
        match place {
            Place::Var(var) => self.vars[*var].ty,
            Place::Element(element) => self.arrays[element.array].element,
            Place::Converted(ty, ..) => *ty,
            Place::Computed(expr) => expr.ty,
        }
    }

    pub fn owner(&self, quantity: Quantity) -> ProcId {
        match quantity {
            Quantity::Scalar(var) => self.vars[var].owner,
            Quantity::Array(array) => self.arrays[array].owner,
        }
    }

    pub fn name(&self, quantity: Quantity) -> &str {
        match quantity {
            Quantity::Scalar(var) => &self.vars[var].name,
            Quantity::Array(array) => &self.arrays[array].name,
        }
    }

    /// Such as "loop over `i`".
    pub fn loop_title(&self, site: SiteId) -> String {
        match &*self.sites[site].name {
            "" => "`for` loop".to_owned(),
            _ if let Some(label) = self.sites[site].label() => format!("loop at `{label}`"),
            counter => format!("loop over `{counter}`"),
        }
    }

    /// Whether `quantity` is a formal array or a pointer: another name for something declared.
    pub fn is_alias(&self, quantity: Quantity) -> bool {
        match quantity {
            Quantity::Scalar(var) => self.vars[var].kind == VarKind::Reference,
            Quantity::Array(array) => self.arrays[array].is_formal,
        }
    }

    /// The name formal that `place` is, if it is one. As an actual, it needs no thunk of its own.
    pub fn forwarded_thunk(&self, place: &Place) -> Option<VarId> {
        match *place {
            Place::Var(var) if self.vars[var].kind == VarKind::Name => Some(var),
            _ => None,
        }
    }

    /// `proc`, its parent, and so on out to the main program.
    pub fn ancestry(&self, proc: ProcId) -> impl Iterator<Item = ProcId> + '_ {
        std::iter::successors(Some(proc), |&proc| self.procs[proc].parent)
    }

    /// Whether `inner` is `outer` or is declared somewhere inside it.
    pub fn encloses(&self, outer: ProcId, inner: ProcId) -> bool {
        self.ancestry(inner).any(|proc| proc == outer)
    }

    /// The procedures that `roots` can reach by calls and closures, themselves included, each
    /// after those that it mentions (but for cycles).
    pub fn reachable_from(&self, roots: impl IntoIterator<Item = ProcId>) -> Vec<ProcId> {
        let mut seen = cranelift_entity::EntitySet::new();
        let mut order = Vec::new();
        let mut stack: Vec<(ProcId, bool)> = roots.into_iter().map(|root| (root, false)).collect();
        while let Some((proc, finished)) = stack.pop() {
            if finished {
                order.push(proc);
            } else if seen.insert(proc) {
                stack.push((proc, true));
                let mentioned = self.mentioned_procs(&self.procs[proc].body);
                stack.extend(mentioned.into_iter().rev().map(|callee| (callee, false)));
            }
        }
        order
    }

    /// The procedures that can run, callees first.
    pub fn reachable(&self) -> Vec<ProcId> {
        self.reachable_from(
            [self.main].into_iter().chain(self.exports().iter().flat_map(Export::roots)),
        )
    }

    /// The procedures that `block` calls, and the entries of those that it passes; with repeats.
    pub fn mentioned_procs(&self, block: &[Stmt]) -> Vec<ProcId> {
        let mut procs = Vec::new();
        for_each_expr(block, |expr| match &expr.kind {
            ExprKind::Call(call) => procs.extend(call.direct()),
            ExprKind::Closure(closure) => {
                procs.extend(self.closures[*closure].entries.iter().map(|&(_, entry)| entry));
            }
            _ => {}
        });
        procs
    }
}
