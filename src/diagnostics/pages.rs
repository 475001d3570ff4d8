//! The page of each code, which `algolc explain` shows. A page has an example that draws the code
//! and then one that draws nothing, and both are tested.

use super::Code;

macro_rules! pages {
    ($($code:ident => $page:literal,)*) => {
        impl Code {
            pub const ALL: &[Code] = &[$(Code::$code),*];

            /// What the code means and how to cure it, in Markdown.
            pub fn page(self) -> &'static str {
                match self {
                    $(Code::$code => include_str!(concat!("pages/", $page, ".md")),)*
                }
            }
        }
    };
}

pages! {
    StrayCharacter => "E0001",
    UnknownKeyword => "E0002",
    BadNumber => "E0003",
    BadString => "E0004",
    BadComment => "E0005",
    Limit => "E0006",
    Unwritable => "E0007",
    Unsupported => "E0008",
    Unexpected => "E0010",
    MissingSemicolon => "E0011",
    SwallowedStatement => "E0012",
    EqualsForBecomes => "E0013",
    ThenIf => "E0014",
    RoundBrackets => "E0015",
    Unbalanced => "E0016",
    LateDeclaration => "E0017",
    Undeclared => "E0101",
    DeclaredTwice => "E0102",
    BadHeading => "E0103",
    LocalInBound => "E0104",
    MissingBody => "E0105",
    HeadingsDiffer => "E0106",
    WrongType => "E0201",
    WrongKind => "E0202",
    SubscriptCount => "E0203",
    NotAssignable => "E0204",
    ParameterCount => "E0211",
    ParameterMismatch => "E0212",
    MismatchIfReached => "E0213",
    AssignedExpression => "E0214",
    BadFormat => "E0221",
    BadPrototype => "E0231",
    NotExported => "E0232",
    JensenExported => "E0233",
    Extension => "E0301",
    Restriction => "E0302",
    NeverAssigned => "E0401",
    NoResult => "E0402",
    OutOfRange => "E0403",
    Unused => "E0404",
    MeantByValue => "E0405",
    ZeroStep => "E0406",
    GuessedDialect => "E0407",
}

impl std::str::FromStr for Code {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = text.strip_prefix(['E', 'e']).and_then(|digits| digits.parse().ok());
        let code = Code::ALL.iter().find(|&&code| Some(code as u16) == number);
        code.copied().ok_or("no error or warning has this code")
    }
}
