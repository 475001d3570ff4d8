//! What compiled code and the runtime agree on. The compiler includes this file too.

use std::ffi::c_char;

/// A place in the source at which a fault can arise.
#[repr(C)]
pub struct Site {
    pub file: *const c_char,
    /// The source line.
    pub text: *const c_char,
    /// The array, switch, parameter or procedure concerned; may be empty.
    pub name: *const c_char,
    pub line: u32,
    /// In characters, counted from 1.
    pub column: u32,
    /// How many characters of the line to underline.
    pub width: u32,
}

/// The head of a string: `length` bytes and a NUL follow it.
#[repr(C)]
pub struct Text {
    pub length: i64,
}

/// The head of an array's descriptor: `rank` of [`Dimension`] follow it.
#[repr(C)]
pub struct Descriptor {
    /// The element whose subscripts are the lower bounds.
    pub data: *mut u8,
    pub rank: i64,
}

#[repr(C)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dimension {
    pub lower: i64,
    pub upper: i64,
    /// In elements. The last dimension's is 1; rows may be padded.
    pub stride: i64,
}

pub const MAX_RANK: usize = 8;

/// An array as other languages describe it: dense and row-major. Generated headers say the same.
#[repr(C)]
pub struct HostArray {
    pub data: *mut u8,
    pub rank: i64,
    pub bounds: [[i64; 2]; MAX_RANK],
}

/// The 64-bit words that an exported function keeps for the runtime. They begin with a `jmp_buf`.
pub const CALL_WORDS: u32 = 96;

/// The type of an array's elements. A Boolean is one byte, 0 or 1; the others are eight.
#[repr(u32)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Element {
    Integer,
    Real,
    Boolean,
}

/// The type of a number or truth value in a C prototype.
#[repr(u32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CType {
    Bool,
    Int32,
    Unsigned32,
    /// Signed or not: the bits are passed as they are.
    Int64,
    Float,
    Double,
}

/// Why `algol_fault(site, kind, a, b)` is called. Reals travel in `a` and `b` as their bits.
#[repr(u32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fault {
    /// Integer `a` divided by zero.
    DivisionByZero,
    /// Real `a` is too large for an integer, or is not a number.
    IntegerRange,
    /// Of real `a`.
    SqrtNegative,
    /// Of real `a`.
    LnNotPositive,
    /// Of real `a`.
    ExpOverflow,
    /// Integer `a` to the power of integer `b`.
    PowerOfIntegers,
    /// Real `a` to the power of integer `b`.
    PowerToInteger,
    /// Real `a` to the power of real `b`.
    PowerOfReals,
    /// Index `a` into the named switch, which has `b` entries.
    SwitchIndex,
    /// The named formal is assigned, and its actual is not a variable (4.7.5.2).
    NotAVariable,
    /// The procedure bound to the named formal does not take these parameters (4.7.5.3).
    ProcedureMismatch,
    /// The statement uses an unspecified formal in a way that its actual does not allow.
    ActualMismatch,
    /// The second operand of `mod` is zero.
    ModuloZero,
    /// The rest are of real `a`, as the argument of a function. `b` holds its name, the first letter lowest.
    NotPositive,
    NotAboveMinusOne,
    BelowOne,
    /// Its magnitude is above 1.
    BeyondOne,
    /// Its magnitude is not below 1.
    NotWithinOne,
    Pole,
    /// The function's value is.
    TooLarge,
}

/// The arithmetic that `--checks=all` looks at.
#[repr(u32)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    /// The sum of a controlled variable and its step.
    Step,
    /// The rest have one operand, which is given twice.
    Negate,
    Abs,
    Function,
}

/// Under `--checks=all`, the bits of a number that has no value. As a real it is a signalling NaN,
/// which no operation gives. As an integer it is odd and near 2⁶³, so no real rounds to it.
pub const NO_NUMBER: u64 = 0x7ff5_d3a9_6c1e_b847;
/// The same for a Boolean.
pub const NO_TRUTH: u8 = 2;

/// Under `-g`, the section of all ALGOL code.
pub const CODE_SECTION: &str = "algol_code";
/// Under `-g`, a record for each call in that code: the 32-bit distance from the record to an address
/// just after the call; its steps, the innermost first; and a NUL. A step is a [`Step`], a text and a NUL.
pub const CALLS_SECTION: &str = "algol_calls";

#[repr(u8)]
#[derive(Clone, Copy)]
pub enum Step {
    Call = 1,
    /// A part of the procedure of the next step, which it replaces.
    Part,
}

/// What a thread of the pool has for the arrays that the rounds of a loop declare.
pub const THREAD_ARRAY_BYTES: usize = 8 << 20;
