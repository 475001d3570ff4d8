//! As much of a program's structure as the forms need: brackets, statements and declarations.
//! It is made of any tokens, however faulty, and reports nothing.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::token::{Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A variable or function of this type.
    Typed(Kind),
    Array(Kind),
    ProperProcedure,
    Format,
    List,
    Other,
}

/// A declaration or a specification. That of a procedure reaches to the end of its formals.
pub struct Declaration {
    /// Without its `;`.
    pub tokens: Range<usize>,
    pub is_specification: bool,
    /// The `begin` of its block.
    pub block: Option<usize>,
}

#[derive(Default)]
pub struct Outline {
    /// For each token, the place after it, or after all that it opens.
    after: Vec<usize>,
    pub starts_statement: Vec<bool>,
    pub declarations: Vec<Declaration>,
    /// The first statement outside all declarations.
    pub program: Option<usize>,
    /// Each name, with its scopes from the outermost in.
    names: FxHashMap<String, Vec<(Range<usize>, Role)>>,
    in_capitals: FxHashSet<String>,
}

pub fn declares(kind: Kind) -> bool {
    kind.starts_specification() || matches!(kind, Kind::Own | Kind::Value | Kind::Declarator)
}

impl Outline {
    pub fn of(text: &str, tokens: &[Token]) -> Outline {
        let mut outline = Outline { after: ends(tokens), ..Outline::default() };
        outline.find_statements(tokens);
        outline.find_declarations(text, tokens);
        outline
    }

    pub fn after(&self, at: usize) -> usize {
        self.after.get(at).copied().unwrap_or(at + 1)
    }

    pub fn role(&self, name: &str, at: usize) -> Option<Role> {
        let scopes = self.names.get(name)?.iter().filter(|(scope, _)| scope.contains(&at));
        scopes.min_by_key(|(scope, _)| scope.len()).map(|&(_, role)| role)
    }

    pub fn declares_in_any_case(&self, name: &str) -> bool {
        self.in_capitals.contains(&name.to_uppercase())
    }

    /// The place of the `;`, `end` or `else` after the statement at `start`.
    pub fn statement_end(&self, tokens: &[Token], start: usize) -> usize {
        self.phrase_end(tokens, start, |_| false)
    }

    /// The same for a phrase that also `ends` at other symbols, outside its brackets and conditionals.
    pub fn phrase_end(&self, tokens: &[Token], mut at: usize, ends: fn(Kind) -> bool) -> usize {
        let mut conditionals = 0;
        while let Some(token) = tokens.get(at) {
            match token.kind {
                Kind::Semicolon | Kind::End | Kind::Eop | Kind::Eof => break,
                Kind::If => conditionals += 1,
                Kind::Else if conditionals > 0 => conditionals -= 1,
                kind if conditionals == 0 && (kind == Kind::Else || ends(kind)) => break,
                _ => {}
            }
            at = self.after(at);
        }
        at.min(tokens.len() - 1)
    }

    fn find_statements(&mut self, tokens: &[Token]) {
        use Kind::*;
        // For each open `if`, whether it starts a statement; `None` for each open block.
        let mut open: Vec<Option<bool>> = Vec::new();
        let (mut due, mut brackets) = (true, 0usize);
        for token in tokens {
            let starts = due && !declares(token.kind);
            self.starts_statement.push(starts);
            if matches!(token.kind, Semicolon | End) {
                while open.pop_if(|it| it.is_some()).is_some() {}
            }
            due = match token.kind {
                Semicolon | Eop => true,
                Colon | Do => brackets == 0,
                Then => open.last() == Some(&Some(true)),
                Else => open.pop_if(|it| it.is_some()) == Some(Some(true)),
                kind => kind == Begin,
            };
            match token.kind {
                If => open.push(Some(starts)),
                Begin => open.push(None),
                End => drop(open.pop()),
                LeftParen | LeftBracket => brackets += 1,
                RightParen | RightBracket => brackets = brackets.saturating_sub(1),
                Semicolon => brackets = 0,
                _ => {}
            }
        }
    }

    fn find_declarations(&mut self, text: &str, tokens: &[Token]) {
        let mut blocks: Vec<usize> = Vec::new();
        // The extent of the procedure whose heading is being read.
        let mut heading: Option<Range<usize>> = None;
        let mut starts_item = true;
        for (at, token) in tokens.iter().enumerate() {
            if starts_item && declares(token.kind) {
                let end = self.statement_end(tokens, at);
                let block = blocks.last().copied();
                let around = || block.map_or(0..tokens.len(), |begin| begin..self.after(begin));
                let scope = heading.clone().unwrap_or_else(around);
                self.declare(text, tokens, at..end, scope);
                let is_specification = heading.is_some();
                self.declarations.push(Declaration { tokens: at..end, is_specification, block });
                if !is_specification && tokens[at..end].iter().any(|it| it.kind == Kind::Procedure)
                {
                    heading = Some(self.procedure_extent(tokens, at));
                }
            } else if starts_item && heading.take().is_none() && blocks.is_empty() {
                let is_program = !matches!(token.kind, Kind::Code | Kind::Semicolon | Kind::Eof);
                self.program = self.program.or(is_program.then_some(at));
            }
            match token.kind {
                Kind::Begin => blocks.push(at),
                Kind::End => drop(blocks.pop()),
                _ => {}
            }
            starts_item = matches!(token.kind, Kind::Semicolon | Kind::Begin | Kind::Eop);
        }
    }

    /// The whole of the procedure declaration at `start`, without its last `;`.
    pub fn procedure_extent(&self, tokens: &[Token], start: usize) -> Range<usize> {
        let mut end = self.statement_end(tokens, start);
        while tokens[end].kind == Kind::Semicolon {
            let is_body = !declares(tokens[end + 1].kind);
            end = self.statement_end(tokens, end + 1);
            if is_body {
                break;
            }
        }
        start..end
    }

    fn declare(&mut self, text: &str, tokens: &[Token], range: Range<usize>, scope: Range<usize>) {
        let mut at = range.start + usize::from(tokens[range.start].kind == Kind::Own);
        let role = match tokens[at].kind {
            Kind::Value => return,
            kind if tokens.get(at + 1).is_some_and(|it| it.kind == Kind::Array) => {
                Role::Array(kind)
            }
            kind if kind.is_type() || kind == Kind::String => Role::Typed(kind),
            Kind::Array => Role::Array(Kind::RealType),
            Kind::Procedure => Role::ProperProcedure,
            _ if tokens[at].is(text, "FORMAT") => Role::Format,
            _ if tokens[at].is(text, "LIST") => Role::List,
            _ => Role::Other,
        };
        while at < range.end && tokens[at].kind != Kind::Becomes {
            if let Some(name) = tokens[at].name(text) {
                self.in_capitals.insert(name.to_uppercase());
                self.names.entry(name).or_default().push((scope.clone(), role));
            }
            at = self.after(at);
        }
    }
}

/// A round or square bracket without a partner reaches only to the end of its statement.
fn ends(tokens: &[Token]) -> Vec<usize> {
    use Kind::*;
    let mut after: Vec<_> = (1..=tokens.len()).collect();
    let (mut blocks, mut brackets) = (Vec::new(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            LeftParen | LeftBracket => brackets.push(at),
            RightParen | RightBracket => {
                brackets.pop().into_iter().for_each(|it| after[it] = at + 1)
            }
            Semicolon | Begin | End | Eof => brackets.drain(..).for_each(|it| after[it] = at),
            _ => {}
        }
        match token.kind {
            Begin => blocks.push(at),
            End => blocks.pop().into_iter().for_each(|begin| after[begin] = at + 1),
            Eof => blocks.drain(..).for_each(|begin| after[begin] = at),
            _ => {}
        }
    }
    after
}
