//! The syntax tree: the same for every representation, and ignorant of types and scopes.
//!
//! Arithmetic, Boolean and designational expressions share one node, because only the
//! declarations can tell them apart.

use crate::source::Span;

/// One file: a program, procedure declarations outside any program, or both.
#[derive(Clone, Debug, Default)]
pub struct Unit {
    /// Declarations outside the program.
    pub declarations: Vec<Declaration>,
    /// A block or compound statement, perhaps labelled.
    pub program: Option<Statement>,
}

/// An identifier without its blanks, or an integer label without its leading zeros.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Real,
    Boolean,
}

/// A block or, without declarations, a compound statement.
#[derive(Clone, Debug)]
pub struct Block {
    pub declarations: Vec<Declaration>,
    pub statements: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub enum Declaration {
    /// `own` is the place of that word, where it is present.
    Variables {
        own: Option<Span>,
        ty: Type,
        names: Vec<Name>,
    },
    Arrays {
        own: Option<Span>,
        ty: Type,
        segments: Vec<ArraySegment>,
    },
    Switch {
        name: Name,
        cases: Vec<Expr>,
    },
    Procedure(Box<Procedure>),
}

/// Arrays that share one bound pair list.
#[derive(Clone, Debug)]
pub struct ArraySegment {
    pub names: Vec<Name>,
    pub bounds: Vec<(Expr, Expr)>,
}

#[derive(Clone, Debug)]
pub struct Procedure {
    pub name: Name,
    pub ty: Option<Type>,
    pub formals: Vec<Name>,
    pub values: Vec<Name>,
    pub specifications: Vec<(Specifier, Name)>,
    pub body: Body,
    /// The `n` of a `"CODE" n;` prefix, by which other files may refer to this procedure.
    pub code_number: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Specifier {
    Scalar(Type),
    Array(Type),
    Procedure(Option<Type>),
    Label,
    Switch,
    String,
}

#[derive(Clone, Debug)]
pub enum Body {
    Statement(Statement),
    /// A body that is not written here (5.4.6).
    Code(Code, Span),
}

#[derive(Clone, Debug)]
pub enum Code {
    /// `code`: the procedure of the same name in another file.
    Elsewhere,
    /// `code 34010`: the procedure with that code number.
    Number(u64),
    /// `code "text"`: a function outside ALGOL.
    Foreign(String),
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub labels: Vec<Name>,
    pub kind: StatementKind,
    /// Leaves out the labels.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Dummy,
    Assign { targets: Vec<Variable>, value: Expr },
    Goto(Expr),
    Call { name: Name, actuals: Vec<Expr> },
    Block(Block),
    If { condition: Expr, then: Box<Statement>, otherwise: Option<Box<Statement>> },
    For { variable: Variable, elements: Vec<ForElement>, body: Box<Statement> },
    While { condition: Expr, body: Box<Statement> },
}

/// A left part or a controlled variable; simple if it has no subscripts.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub subscripts: Vec<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ForElement {
    Single(Expr),
    StepUntil { start: Expr, step: Expr, limit: Expr },
    While { value: Expr, condition: Expr },
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A number or an integer label.
    Integer(i64),
    Real(f64),
    Boolean(bool),
    /// UTF-8, but for bytes given by escapes; escapes are resolved and adjacent strings joined.
    String(Vec<u8>),
    Name(Name),
    /// A subscripted variable or a switch designator.
    Subscripted(Name, Vec<Expr>),
    /// A function designator with at least one actual parameter.
    Call(Name, Vec<Expr>),
    Parenthesized(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    IntegerDivide,
    /// The infix `mod` of some systems: what `IntegerDivide` leaves over.
    Remainder,
    Power,
    Less,
    NotGreater,
    Equal,
    NotLess,
    Greater,
    NotEqual,
    And,
    Or,
    Implies,
    Equivalent,
}
