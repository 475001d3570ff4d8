//! Expressions. Operands are evaluated from left to right, and every conversion is explicit.

use super::{
    ArrayId, ClosureId, Intrinsic, LabelId, Mark, ProcId, Quantity, SignatureId, SiteId, StringId,
    Type, VarId,
};

/// Where an operation reports its fault. With none, it is not checked: it cannot fail, or the user
/// has asked for no checks.
pub type Check = Option<SiteId>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Expr {
    pub ty: Type,
    pub kind: ExprKind,
    pub at: Mark,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum ExprKind {
    Integer(i64),
    /// The bits of the number, so that equal expressions have equal values.
    Real(u64),
    Boolean(bool),
    String(StringId),
    Label(LabelId),
    Closure(ClosureId),
    /// The first value of a watched variable, and no operand.
    Unassigned,
    Load(Place),
    Bound(Bound),
    Unary(UnaryOp, Box<Expr>, Check),
    Binary(BinaryOp, Box<[Expr; 2]>, Check),
    Intrinsic(Intrinsic, Vec<Expr>, Check),
    /// The condition, and the two values of which one is evaluated.
    If(Box<[Expr; 3]>),
    Select(Box<Select>),
    Call(Box<Call>),
}

/// Something that can be read and, but for `Computed`, assigned.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Place {
    Var(VarId),
    Element(Element),
    /// A variable seen through a formal of the other arithmetic type (4.7.3.2).
    Converted(Type, Box<Place>, Check),
    /// An actual parameter that is not a variable. Assigning to it is a fault.
    Computed(Box<Expr>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Element {
    pub array: ArrayId,
    pub subscripts: Vec<Expr>,
    pub check: Check,
}

/// A bound of an array that is taken to have `rank` dimensions. With any other rank, the array
/// appears to be empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Bound {
    pub array: ArrayId,
    pub rank: usize,
    pub dimension: usize,
    pub side: Side,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    Lower,
    Upper,
}

/// The entry of a switch list, counted from 1. Out of range and unchecked, it gives a label to
/// which a jump is a dummy statement.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Select {
    pub index: Expr,
    pub cases: Vec<Expr>,
    pub check: Check,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Call {
    pub callee: Callee,
    pub actuals: Vec<Actual>,
    pub site: SiteId,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Callee {
    Direct(ProcId),
    /// A value of type `Procedure`: a formal, or the closure that has replaced it.
    Indirect(Expr, SignatureId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Actual {
    /// Evaluated at the call. A formal that is a pointer points to a copy.
    Value(Expr),
    Reference(VarId),
    Name(Place),
    Array(ArrayId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum UnaryOp {
    Negate,
    Not,
    /// Parentheses round a real, which `--math=fast` must respect. Exact arithmetic needs none.
    Enclose,
    Abs,
    Sign,
    ToReal,
    /// The largest integer not above x + 1/2 (4.2.4).
    Round,
    Entier,
    /// The largest integer not above x, or else the smallest integer: a limit for counting up.
    LimitUp,
    /// The smallest integer not below x, or else the largest integer: a limit for counting down.
    LimitDown,
    Sqrt,
}

/// Both operands have one type, but for `Power`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    /// On integers, truncates towards zero.
    Divide,
    Remainder,
    /// With two integers and a real result, a negative exponent is allowed.
    Power,
    /// Of reals, a NaN wins and minus zero is below zero, so both are associative.
    Min,
    Max,
    Less,
    NotGreater,
    Equal,
    NotLess,
    Greater,
    NotEqual,
    And,
    Or,
}

impl BinaryOp {
    pub fn is_relation(self) -> bool {
        self.negated().is_some()
    }

    /// The relation that holds between integers when this one does not.
    pub fn negated(self) -> Option<BinaryOp> {
        Some(match self {
            BinaryOp::Less => BinaryOp::NotLess,
            BinaryOp::NotGreater => BinaryOp::Greater,
            BinaryOp::Equal => BinaryOp::NotEqual,
            BinaryOp::NotLess => BinaryOp::Less,
            BinaryOp::Greater => BinaryOp::NotGreater,
            BinaryOp::NotEqual => BinaryOp::Equal,
            _ => return None,
        })
    }
}

impl Call {
    pub fn direct(&self) -> Option<ProcId> {
        match self.callee {
            Callee::Direct(proc) => Some(proc),
            Callee::Indirect(..) => None,
        }
    }
}

impl Actual {
    /// Whether this is the caller's own `formal`, as it is.
    pub fn passes_on(&self, formal: Quantity) -> bool {
        match (formal, self) {
            (Quantity::Array(formal), Actual::Array(array)) => formal == *array,
            (Quantity::Scalar(formal), Actual::Name(place)) => *place == Place::Var(formal),
            (Quantity::Scalar(formal), Actual::Value(value)) => value.as_var() == Some(formal),
            _ => false,
        }
    }
}

impl Place {
    /// This place as a value of type `ty`, which must be its own.
    pub fn read(self, ty: Type) -> Expr {
        match self {
            Place::Computed(expr) => *expr,
            place => Expr::new(ty, ExprKind::Load(place)),
        }
    }

    /// What is left without the conversions.
    pub fn unconverted(&self) -> &Place {
        match self {
            Place::Converted(_, inner, _) => inner.unconverted(),
            place => place,
        }
    }
}

impl Expr {
    pub fn new(ty: Type, kind: ExprKind) -> Expr {
        Expr { ty, kind, at: Mark::default() }
    }

    pub fn integer(value: i64) -> Expr {
        Expr::new(Type::Integer, ExprKind::Integer(value))
    }

    pub fn real(value: f64) -> Expr {
        Expr::new(Type::Real, ExprKind::Real(value.to_bits()))
    }

    pub fn boolean(value: bool) -> Expr {
        Expr::new(Type::Boolean, ExprKind::Boolean(value))
    }

    pub fn label(label: LabelId) -> Expr {
        Expr::new(Type::Label, ExprKind::Label(label))
    }

    /// The value that a variable of this type starts with, if it has one.
    pub fn zero(ty: Type) -> Option<Expr> {
        match ty {
            Type::Integer => Some(Expr::integer(0)),
            Type::Real => Some(Expr::real(0.0)),
            Type::Boolean => Some(Expr::boolean(false)),
            _ => None,
        }
    }

    pub fn var(var: VarId, ty: Type) -> Expr {
        Place::Var(var).read(ty)
    }

    pub fn call(call: Call, ty: Type) -> Expr {
        Expr::new(ty, ExprKind::Call(Box::new(call)))
    }

    pub fn unary(op: UnaryOp, operand: Expr, check: Check) -> Expr {
        use UnaryOp::*;
        let ty = match op {
            Negate | Not | Enclose | Abs => operand.ty,
            Sign | Round | Entier | LimitUp | LimitDown => Type::Integer,
            ToReal | Sqrt => Type::Real,
        };
        Expr::new(ty, ExprKind::Unary(op, Box::new(operand), check))
    }

    pub fn intrinsic(intrinsic: Intrinsic, operands: Vec<Expr>, check: Check) -> Expr {
        Expr::new(intrinsic.description().result, ExprKind::Intrinsic(intrinsic, operands, check))
    }

    pub fn checked(op: BinaryOp, left: Expr, right: Expr, check: Check) -> Expr {
        let ty = if op.is_relation() { Type::Boolean } else { left.ty };
        Expr::new(ty, ExprKind::Binary(op, Box::new([left, right]), check))
    }

    pub fn binary(op: BinaryOp, left: Expr, right: Expr) -> Expr {
        Expr::checked(op, left, right, None)
    }

    pub fn conditional(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
        Expr::new(then.ty, ExprKind::If(Box::new([condition, then, otherwise])))
    }

    pub fn negation(self) -> Expr {
        Expr::unary(UnaryOp::Not, self, None)
    }

    /// The transfer function between the arithmetic types (4.2.4).
    pub fn converted(self, ty: Type, check: Check) -> Expr {
        match (self.ty, ty) {
            (Type::Integer, Type::Real) => Expr::unary(UnaryOp::ToReal, self, None),
            (Type::Real, Type::Integer) => Expr::unary(UnaryOp::Round, self, check),
            _ => self,
        }
    }

    /// This integer expression with `amount` added.
    pub fn plus(self, amount: i64) -> Expr {
        match self.as_integer() {
            _ if amount == 0 => self,
            Some(value) => Expr::integer(value.wrapping_add(amount)),
            None => Expr::binary(BinaryOp::Add, self, Expr::integer(amount)),
        }
    }

    /// Moves the expression out, and leaves something meaningless.
    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::integer(0))
    }

    pub fn as_integer(&self) -> Option<i64> {
        match self.kind {
            ExprKind::Integer(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_real(&self) -> Option<f64> {
        match self.kind {
            ExprKind::Real(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    pub fn as_boolean(&self) -> Option<bool> {
        match self.kind {
            ExprKind::Boolean(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_var(&self) -> Option<VarId> {
        match self.kind {
            ExprKind::Load(Place::Var(var)) => Some(var),
            _ => None,
        }
    }

    pub fn as_label(&self) -> Option<LabelId> {
        match self.kind {
            ExprKind::Label(label) => Some(label),
            _ => None,
        }
    }

    pub fn is_constant(&self) -> bool {
        use ExprKind::*;
        matches!(self.kind, Integer(_) | Real(_) | Boolean(_) | String(_) | Label(_) | Closure(_))
    }

    /// The check of this operation itself, leaving its operands aside.
    pub fn own_check(&self) -> Check {
        match &self.kind {
            ExprKind::Unary(.., check)
            | ExprKind::Binary(.., check)
            | ExprKind::Intrinsic(.., check) => *check,
            ExprKind::Load(Place::Converted(.., check)) => *check,
            ExprKind::Load(Place::Element(element)) => element.check,
            ExprKind::Select(select) => select.check,
            _ => None,
        }
    }
}
