//! From the bytes of a file to text. Every sequence of bytes decodes to something.

/// The most bytes of text that one source file may hold.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// Reads UTF-8, UTF-16 or, failing these, Windows-1252, which takes in Latin-1. The text has no
/// byte-order mark, and its lines end in a line feed alone.
pub fn decode(bytes: &[u8]) -> String {
    use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
    // Without a mark, UTF-16 shows by the zero byte in each ASCII character.
    let head = &bytes[..bytes.len().min(256)];
    let mostly_zero = |parity: usize| {
        head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 5 > head.len()
    };
    let encoding = match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    // A byte-order mark overrides the guess.
    let (text, ..) = encoding.decode(bytes);
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() }
}
