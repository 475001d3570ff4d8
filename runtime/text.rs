//! Strings as sequences of characters: UTF-8, in which any stray byte stands for its Latin-1 character.

use std::{iter, slice, str};

use crate::abi::Text;

/// A string parameter. Only compiled code makes them, from constants.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Str(*const Text);

impl Str {
    pub fn bytes(self) -> &'static [u8] {
        // SAFETY: a text's bytes follow its head.
        unsafe { slice::from_raw_parts(self.0.add(1).cast(), (*self.0).length as usize) }
    }
}

/// Each character of `bytes`, with the bytes that spell it.
pub fn characters(mut bytes: &[u8]) -> impl Iterator<Item = (char, &[u8])> {
    iter::from_fn(move || {
        let first = *bytes.first()?;
        let sequence = || {
            bytes.get(..first.leading_ones() as usize).and_then(|head| str::from_utf8(head).ok())
        };
        let decoded =
            if first.is_ascii() { None } else { sequence().and_then(|text| text.chars().next()) };
        let (spelling, rest) = bytes.split_at(decoded.map_or(1, char::len_utf8));
        bytes = rest;
        Some((decoded.unwrap_or(first.into()), spelling))
    })
}

pub fn length(bytes: &[u8]) -> usize {
    if bytes.is_ascii() { bytes.len() } else { characters(bytes).count() }
}

/// The spelling of the character at `index`, counted from 0.
pub fn character(bytes: &[u8], index: usize) -> Option<&[u8]> {
    let head = bytes.get(..=index)?;
    if head.is_ascii() {
        Some(&head[index..])
    } else {
        characters(bytes).nth(index).map(|(_, spelling)| spelling)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_are_utf8_or_else_latin1() {
        let bytes = b"a\xcf\x80\xe9z\xe2\x88";
        assert_eq!(characters(bytes).map(|(c, _)| c).collect::<String>(), "aπézâ\u{88}");
        assert_eq!(length(bytes), 6);
        assert_eq!(
            [0, 1, 3, 6].map(|at| character(bytes, at)),
            [Some(&b"a"[..]), Some("π".as_bytes()), Some(b"z"), None]
        );
    }
}
