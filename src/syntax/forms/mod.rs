//! The statements and declarations that only some system has, rewritten as plain ALGOL.
//!
//! This works on tokens, between the lexer and the parser, so that `fmt` can write the result. What
//! a form adds gets the place of a neighbour, so the tokens stay in the order of the text. The procedures that it calls are in
//! the system's prelude. Their names are in small letters, which programs of those systems lack.

mod bounds;
mod declarations;
mod definitions;
mod edits;
mod lists;
mod names;
mod outline;
mod records;
mod statements;
mod strings;
mod switches;

pub use lists::ListWords;
pub use outline::Outline;
pub use statements::untils_without_step;

use super::token::{Kind, Token};
use crate::source::Span;
use edits::Edits;

pub enum Form {
    /// Case does not count in a name, nor do the characters after the `significant` ones. Of the
    /// names of the `library`, only those that are longer need be given.
    Names { significant: usize, library: &'static [&'static str] },
    /// `DEFINE n = text#`.
    Definitions,
    /// A word before a declaration that changes nothing here.
    Ignored(&'static str),
    /// A procedure heading that has this word before it or for its body, and is declared elsewhere.
    Headings(&'static str),
    /// `LABEL a, b`.
    LabelDeclarations,
    /// A switch that is there only to declare its labels.
    UnusedSwitches,
    /// A switch that is used only in the body of a loop, and lists labels of that.
    SwitchesOfLoops,
    /// `ARRAY a[0, 0]` as a specification, and `a[*]` for a whole array.
    SpecifiedBounds,
    /// A declaration after a statement, which starts a block.
    LateDeclarations,
    /// `'code': 'real' f;` before the program. The prelude has these.
    OutsideProcedures(&'static [&'static str]),
    /// `FOR i := 1 UNTIL n`.
    StepOfOne,
    /// `a(i)` for `a[i]`.
    RoundSubscripts,
    /// `THEN IF`, and `THEN FOR … ELSE`.
    NestedConditionals,
    /// `a[i := i + 1]`.
    InnerAssignments,
    /// Elliott's `PRINT` and `READ`.
    Lists(ListWords),
    /// Burroughs' `FILE`, `FORMAT`, `LIST`, `READ` and `WRITE`.
    Records,
    /// `'print'(format) list`.
    FormattedStatements,
    /// `'string' s`, with slices and `+`.
    StringVariables,
    /// The same, only to be refused.
    NoStringVariables,
}

/// Something that cannot be rewritten, and its name.
pub struct Refusal(pub Span, pub String);

type Rewritten = Result<(), Refusal>;

/// The tokens that one form is looked for in. They end in `Eof`.
struct Draft<'a> {
    text: &'a str,
    tokens: &'a [Token],
    outline: Outline,
}

impl Form {
    /// The tokens without this form, unless they have none of it.
    pub fn rewrite(&self, text: &str, tokens: &[Token]) -> Result<Option<Vec<Token>>, Refusal> {
        let draft = &Draft { text, tokens, outline: Outline::of(text, tokens) };
        let mut edits = Edits::new(tokens);
        match *self {
            Form::Names { significant, library } => {
                return Ok(Some(names::fold(draft, significant, library)));
            }
            Form::Definitions => return definitions::expand(draft),
            Form::Ignored(word) => declarations::ignore(draft, word, &mut edits),
            Form::Headings(word) => declarations::headings(draft, word, &mut edits),
            Form::LabelDeclarations => declarations::labels(draft, &mut edits),
            Form::UnusedSwitches => switches::remove_unused(draft, &mut edits),
            Form::SpecifiedBounds => bounds::rewrite(draft, &mut edits)?,
            Form::LateDeclarations => declarations::late(draft, &mut edits),
            Form::OutsideProcedures(known) => declarations::outside(draft, known, &mut edits)?,
            Form::SwitchesOfLoops => switches::move_into_loops(draft, &mut edits),
            Form::RoundSubscripts => statements::round_subscripts(draft, &mut edits),
            Form::StepOfOne => statements::step_of_one(draft, &mut edits),
            Form::NestedConditionals => statements::nested_conditionals(draft, &mut edits),
            Form::InnerAssignments => statements::inner_assignments(draft, &mut edits),
            Form::Lists(ref words) => lists::rewrite(draft, words, &mut edits),
            Form::Records => records::rewrite(draft, &mut edits)?,
            Form::FormattedStatements => records::formatted_statements(draft, &mut edits),
            Form::StringVariables => strings::rewrite(draft, &mut edits),
            Form::NoStringVariables => strings::refuse(draft)?,
        }
        Ok(edits.apply())
    }
}

/// The tokens with a call of `procedure` before the program, which gives it `data` to read.
pub fn supply_data(
    text: &str,
    tokens: &[Token],
    procedure: &str,
    data: &str,
) -> Option<Vec<Token>> {
    let outline = Outline::of(text, tokens);
    let begin = outline.program?;
    let mut edits = Edits::new(tokens);
    edits.insert(begin, &format!("begin {procedure}("));
    edits.insert_string(begin, data.as_bytes());
    edits.insert(begin, ");");
    edits.close(outline.statement_end(tokens, begin), "end");
    edits.apply()
}

impl Draft<'_> {
    fn kind(&self, at: usize) -> Kind {
        self.tokens.get(at).map_or(Kind::Eof, |token| token.kind)
    }

    fn is(&self, at: usize, word: &str) -> bool {
        self.tokens.get(at).is_some_and(|token| token.is(self.text, word))
    }

    fn name(&self, at: usize) -> Option<String> {
        self.tokens.get(at)?.name(self.text)
    }

    /// What the program has declared the name at `at` to be.
    fn role(&self, at: usize) -> Option<outline::Role> {
        self.outline.role(&self.name(at)?, at)
    }

    /// The places of the statements.
    fn statements(&self) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).filter(|&at| self.outline.starts_statement[at])
    }

    /// The items of the list in `range`, without the commas between them.
    fn items(&self, range: std::ops::Range<usize>) -> Vec<std::ops::Range<usize>> {
        let (mut items, mut start, mut at) = (Vec::new(), range.start, range.start);
        while at < range.end {
            if self.kind(at) == Kind::Comma {
                items.push(start..at);
                start = at + 1;
            }
            at = self.outline.after(at);
        }
        items.extend((range.start < range.end).then_some(start..range.end));
        items
    }

    fn refuse<T>(&self, at: usize, feature: impl Into<String>) -> Result<T, Refusal> {
        Err(Refusal(self.tokens[at].span, feature.into()))
    }
}
