//! A file as one representation reads it: unframed, lexed, rid of the system's own forms, and parsed.

use super::conformance::Extension;
use super::forms::{self, Form, Refusal};
use super::lexer::{self, Lexed};
use super::systems::System;
use super::systems::clues::{Evidence, Sample};
use super::token::{Place, Token};
use super::{
    ORIGIN_NOTE, Parsed, Representation, SPELLING_NOTE, detect, noted, parser, script_line,
    spanned, triage,
};
use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::{FileId, Span};

#[derive(Debug, Default)]
pub struct Reading {
    pub representation: Representation,
    /// The text with its frame masked, if it has any.
    masked: Option<String>,
    pub lexed: Lexed,
    /// What `fmt` has recorded. Such a file is plain ALGOL, whatever its spelling.
    pub noted_origin: Option<Representation>,
    pub noted_spelling: Option<(Representation, Span)>,
}

/// The clues of a system that a file has.
#[derive(Default)]
pub struct Findings {
    pub sure: Option<Vec<Evidence>>,
    likely: Vec<Evidence>,
}

impl Findings {
    pub fn all(self) -> Vec<Evidence> {
        let mut all = self.sure.unwrap_or_default();
        for found in self.likely {
            if all.iter().all(|known| known.what != found.what) {
                all.push(found);
            }
        }
        all
    }
}

impl Reading {
    pub fn new(file: FileId, source: &str, representation: Representation) -> Reading {
        let spelling = representation.spelling();
        let framing = spelling.system.map(|system| &system.framing);
        let masked = framing.and_then(|framing| framing.mask(source));
        let text = masked.as_deref().unwrap_or(source);
        let start = (framing.and_then(|framing| framing.start(text, spelling)))
            .or_else(|| detect::detect(text, &[representation]).map(|(_, start)| start))
            .unwrap_or(script_line(text).len());
        let lexed = lexer::lex(file, text, start, spelling);
        let marked = || lexed.comments.iter().filter(|comment| comment.place == Place::Marked);
        let [noted_origin, noted_spelling] = [ORIGIN_NOTE, SPELLING_NOTE].map(|note| {
            marked().take(2).find_map(|it| Some((noted(note, spanned(text, it.text))?, it.text)))
        });
        let noted_origin = noted_origin.map(|(origin, _)| origin);
        Reading { representation, masked, lexed, noted_origin, noted_spelling }
    }

    /// The text that the tokens are of.
    pub fn text<'a>(&'a self, source: &'a str) -> &'a str {
        self.masked.as_deref().unwrap_or(source)
    }

    fn system(&self) -> Option<&'static System> {
        self.representation.spelling().system
    }

    /// What speaks for this reading.
    pub fn evidence(&self, source: &str, first_guess: Representation) -> Findings {
        let Some(system) = self.system() else { return Findings::default() };
        let sample = Sample::new(source, self, first_guess);
        let likely = system.likely.iter().filter_map(|clue| sample.find(clue)).collect();
        Findings { sure: sample.find_set(system.sure), likely }
    }

    /// The data that follow the program, if it reads any.
    pub fn data(&self, source: &str) -> Option<String> {
        let framing = &self.system().filter(|_| self.noted_origin.is_none())?.framing;
        let (mark, rest) = self.lexed.ending?;
        let data = framing.data.as_ref()?;
        // A line of job control is itself the mark.
        let start = if data.is_control(&source[mark..]) { mark } else { rest };
        let found = framing.data_in(&source[start..])?;
        Sample::new(source, self, self.representation).phrase(data.read_by).map(|_| found)
    }

    pub fn parse(self, source: &str, evidence: Vec<Evidence>, standard: Standard) -> Parsed {
        let (representation, text) = (self.representation, self.text(source));
        let mut parsed = Parsed { representation, ..Parsed::default() };
        let mut extensions = self.lexed.extensions.clone();
        match self.rewrite(source, standard, &mut extensions) {
            Ok(plain) => {
                let tokens = plain.as_ref().unwrap_or(&self.lexed.tokens);
                let tree = parser::parse(text, tokens, representation.spelling());
                let mut diagnostics = triage::triage(text, &self.lexed, tree.errors);
                let extensions = extensions.iter().chain(&tree.extensions);
                diagnostics.extend(extensions.filter_map(|extension| extension.refusal(standard)));
                diagnostics.extend(self.doubt(source));
                diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
                parsed = Parsed { unit: tree.unit, diagnostics, plain, ..parsed };
            }
            Err(Refusal(span, feature)) => {
                let system = representation.system().unwrap_or_default();
                parsed.diagnostics.push(Diagnostic::unsupported(span, system, &feature));
            }
        }
        let origin = self.noted_origin.unwrap_or(representation);
        Parsed { origin, evidence, reading: self, ..parsed }
    }

    /// The tokens as plain ALGOL, unless they are that already.
    fn rewrite(
        &self,
        source: &str,
        standard: Standard,
        extensions: &mut Vec<Extension>,
    ) -> Result<Option<Vec<Token>>, Refusal> {
        let Some(system) = self.system().filter(|_| self.noted_origin.is_none()) else {
            return Ok(None);
        };
        let (text, sample) = (self.text(source), Sample::new(source, self, self.representation));
        let refused =
            system.refused.iter().filter_map(|&(it, name)| Some((sample.phrase(it)?, name)));
        if let Some((span, feature)) = refused.min() {
            return Err(Refusal(span, feature.to_owned()));
        }
        let mut plain: Option<Vec<Token>> = None;
        for form in system.forms {
            // A program that only borrows the spelling may need every character of its names.
            if matches!(form, Form::Names { .. })
                && self.evidence(source, self.representation).all().is_empty()
            {
                continue;
            }
            let tokens = plain.as_ref().unwrap_or(&self.lexed.tokens);
            let Some(changed) = form.rewrite(text, tokens)? else { continue };
            let differing = tokens.iter().zip(&changed).find(|(old, new)| old.kind != new.kind);
            if let Some((token, _)) = differing {
                extensions.push(Extension::new(token.span, "this system's own forms", "1.1"));
            }
            plain = Some(changed);
        }
        if let (Standard::Extended, Some(data)) = (standard, &system.framing.data)
            && let Some(found) = self.data(source)
        {
            let tokens = plain.as_ref().unwrap_or(&self.lexed.tokens);
            plain = forms::supply_data(text, tokens, data.procedure, &found).or(plain);
        }
        Ok(plain)
    }

    fn doubt(&self, source: &str) -> Option<Diagnostic> {
        let doubt = self.system()?.doubt.as_ref()?;
        let sample = Sample::new(source, self, self.representation);
        let span = sample.phrase(doubt.has)?;
        let is_settled = doubt.lacks.iter().any(|phrase| sample.phrase(phrase).is_some());
        (!is_settled).then(|| Diagnostic::warning(Code::GuessedDialect, span, doubt.message))
    }
}
