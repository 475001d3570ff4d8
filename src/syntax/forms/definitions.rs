//! Burroughs' `DEFINE`, which gives a name to a piece of text until the end of its block.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::outline::declares;
use super::{Draft, Refusal};
use crate::source::Span;
use crate::syntax::token::{Kind, Token};

/// Definitions can multiply a text without bound, and a real program's do not come near these.
const MAX_DEPTH: usize = 32;
const MAX_ADDED_TOKENS: usize = 1 << 20;

/// The names of one block. A name without a text hides an outer definition.
type Scope = FxHashMap<String, Option<Range<usize>>>;

struct Expander<'a> {
    draft: &'a Draft<'a>,
    scopes: Vec<Scope>,
    /// Whether a name that came now would be declared, and how many brackets are open.
    declaring: Option<usize>,
    /// How many more tokens may be looked at.
    allowance: usize,
    out: Vec<Token>,
}

pub fn expand(draft: &Draft<'_>) -> Result<Option<Vec<Token>>, Refusal> {
    let is_define = |at: usize| draft.kind(at) == Kind::Special && draft.is(at, "DEFINE");
    if !(0..draft.tokens.len()).any(is_define) {
        return Ok(None);
    }
    let allowance = draft.tokens.len() + MAX_ADDED_TOKENS;
    let scopes = vec![Scope::default()];
    let mut expander = Expander { draft, scopes, declaring: None, allowance, out: Vec::new() };
    let mut at = 0;
    while at < draft.tokens.len() {
        if is_define(at) {
            at = expander.define(at)?;
        } else {
            expander.emit(at, draft.tokens[at].span, 0)?;
            at += 1;
        }
    }
    Ok(Some(expander.out))
}

impl Expander<'_> {
    /// Records the declaration at `start`, and gives the place after its `;`.
    fn define(&mut self, start: usize) -> Result<usize, Refusal> {
        let draft = self.draft;
        let mut at = start;
        loop {
            let (Some(name), Kind::Equal) = (draft.name(at + 1), draft.kind(at + 2)) else {
                return draft.refuse(start, "a DEFINE with parameters");
            };
            let Some(end) = (at + 3..draft.tokens.len()).find(|&it| draft.is(it, "#")) else {
                return draft.refuse(start, "a DEFINE that lacks its `#`");
            };
            if let Some(own) = (at..end).find(|&it| draft.kind(it) == Kind::Own) {
                return draft.refuse(own, "OWN in a DEFINE");
            }
            self.innermost().insert(name, Some(at + 3..end));
            at = end + 1;
            if draft.kind(at) != Kind::Comma {
                return Ok(at + usize::from(draft.kind(at) == Kind::Semicolon));
            }
        }
    }

    fn innermost(&mut self) -> &mut Scope {
        self.scopes.last_mut().expect("the outermost scope stays")
    }

    /// Writes what the token `at` stands for, all at `span`.
    fn emit(&mut self, at: usize, span: Span, depth: usize) -> Result<(), Refusal> {
        if depth > MAX_DEPTH || self.allowance == 0 {
            return Err(Refusal(span, "a DEFINE whose text has no end".to_owned()));
        }
        self.allowance -= 1;
        let token = &self.draft.tokens[at];
        if let Some(name) = self.draft.name(at) {
            let found = self.scopes.iter().rev().find_map(|scope| scope.get(&name)).cloned();
            let is_new = self.declaring == Some(0) && !self.innermost().contains_key(&name);
            match found {
                Some(Some(_)) if is_new => drop(self.innermost().insert(name, None)),
                Some(Some(mut text)) => {
                    return text.try_for_each(|it| self.emit(it, span, depth + 1));
                }
                _ => {}
            }
        }
        match token.kind {
            Kind::Begin => self.scopes.push(Scope::default()),
            Kind::End if self.scopes.len() > 1 => drop(self.scopes.pop()),
            _ => {}
        }
        self.declaring = match (token.kind, self.declaring) {
            (Kind::Semicolon | Kind::Becomes | Kind::Begin, _) => None,
            (Kind::LeftParen | Kind::LeftBracket, open) => open.map(|it| it + 1),
            (Kind::RightParen | Kind::RightBracket, open) => open.map(|it| it.saturating_sub(1)),
            (kind, open) => open.or(declares(kind).then_some(0)),
        };
        self.out.push(if depth == 0 {
            token.clone()
        } else {
            token.clone().moved(self.draft.text, span)
        });
        Ok(())
    }
}
