//! Strings as sequences of characters: UTF-8, in which any stray byte stands for its Latin-1 character.

use std::ffi::{c_int, c_void};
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

unsafe extern "C" {
    fn memchr(start: *const c_void, byte: c_int, length: usize) -> *const c_void;
}

/// Where `text` first has an ASCII character. On short texts `str::find` takes three times as long.
#[inline]
pub fn find_ascii(text: &str, wanted: u8) -> Option<usize> {
    // SAFETY: the length is the text's own.
    let found = unsafe { memchr(text.as_ptr().cast(), wanted.into(), text.len()) };
    (!found.is_null()).then(|| found.addr() - text.as_ptr().addr())
}

/// How often `text` has an ASCII character. The narrow counts let vectors do it.
pub fn count_ascii(text: &str, wanted: u8) -> usize {
    let in_piece =
        |piece: &[u8]| piece.iter().fold(0_u8, |count, &byte| count + u8::from(byte == wanted));
    text.as_bytes().chunks(128).map(|piece| usize::from(in_piece(piece))).sum()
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
