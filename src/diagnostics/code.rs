//! The codes of diagnostics. A number, once released, keeps its meaning.

use std::fmt;

/// 1 to 99 are about spelling and syntax, 100 to 199 about names, 200 to 299 about types and
/// parameters, 300 to 399 about conformance to a standard, and 400 to 499 about likely mistakes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Code {
    StrayCharacter = 1,
    UnknownKeyword = 2,
    BadNumber = 3,
    BadString = 4,
    BadComment = 5,
    Limit = 6,
    Unwritable = 7,
    Unsupported = 8,
    Unexpected = 10,
    MissingSemicolon = 11,
    SwallowedStatement = 12,
    EqualsForBecomes = 13,
    ThenIf = 14,
    RoundBrackets = 15,
    Unbalanced = 16,
    LateDeclaration = 17,
    Undeclared = 101,
    DeclaredTwice = 102,
    BadHeading = 103,
    LocalInBound = 104,
    MissingBody = 105,
    HeadingsDiffer = 106,
    WrongType = 201,
    WrongKind = 202,
    SubscriptCount = 203,
    NotAssignable = 204,
    ParameterCount = 211,
    ParameterMismatch = 212,
    MismatchIfReached = 213,
    AssignedExpression = 214,
    BadFormat = 221,
    BadPrototype = 231,
    NotExported = 232,
    JensenExported = 233,
    Extension = 301,
    Restriction = 302,
    NeverAssigned = 401,
    NoResult = 402,
    OutOfRange = 403,
    Unused = 404,
    MeantByValue = 405,
    ZeroStep = 406,
    GuessedDialect = 407,
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "E{:04}", *self as u16)
    }
}
