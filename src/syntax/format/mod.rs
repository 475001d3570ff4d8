//! Reprints a program, indented and with its comments, in any representation.
//!
//! It works from the tokens, so numbers keep their digits and parameter delimiters their words. The
//! result is read back, and is given out only if it has the same tokens.

mod frame;
mod page;
mod spell;
mod walk;

use self::frame::Frame;
use super::token::{Kind, Token};
use super::{ParseOptions, Parsed, Representation};
use crate::diagnostics::{Code, Diagnostic};
use crate::source::Span;

/// Reprints `text`, which `parsed` shows to have no errors, in the representation `to`.
pub fn format(text: &str, parsed: &Parsed, to: Representation) -> Result<String, Box<Diagnostic>> {
    let (source, text) = (text, parsed.reading.text(text));
    // A file that stays in its own representation keeps that system's forms and frame.
    let converts = to != parsed.representation;
    let plain = parsed.plain.as_ref().filter(|_| converts);
    let tokens = &writable(plain.unwrap_or(&parsed.reading.lexed.tokens), to);
    let speller = spell::Speller::new(text, parsed, tokens, to);
    let refusal = |span: Span| {
        let message = format!("this cannot be written in the `{}` representation", to.name());
        Box::new(
            Diagnostic::error(Code::Unwritable, span, message).help("choose another with `--to`"),
        )
    };
    let spelt = tokens.iter().map(|token| speller.token(token).ok_or_else(|| refusal(token.span)));
    let spelt: Vec<_> = spelt.collect::<Result<_, _>>()?;
    let print = |frame: &Frame<'_>| {
        frame.around(&walk::print(text, frame, tokens, &speller, spelt.clone()))
    };
    let (file, frame) = (tokens[0].span.file, Frame::of(source, parsed, to));
    let mut output = print(&frame);
    let is_detected = || super::parse(file, &output, &ParseOptions::default()).representation == to;
    if !Representation::BY_KEYWORD.contains(&to) && !is_detected() {
        output = print(&Frame { spelling: Some(to), ..frame });
    }

    let options = ParseOptions { representation: Some(to), ..ParseOptions::default() };
    let again = super::parse(file, &output, &options).reading.lexed.tokens;
    match tokens.iter().zip(&again).find(|(old, new)| !speller.means_the_same(old, new, &output)) {
        Some((token, _)) => Err(refusal(token.span)),
        None => Ok(output),
    }
}

/// Where there is no mark for the end of a unit, a `;` does its work if anything has to.
fn writable(tokens: &[Token], to: Representation) -> Vec<Token> {
    let lacks_mark = to.spelling().write(Kind::Eop).is_empty();
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        if !(lacks_mark && token.kind == Kind::Eop) {
            kept.push(token.clone());
        } else if kept.last().is_some_and(|last| last.kind != Kind::Semicolon)
            && tokens[index + 1].kind != Kind::Eof
        {
            kept.push(Token { kind: Kind::Semicolon, ..token.clone() });
        }
    }
    kept
}
