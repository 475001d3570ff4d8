//! From the bytes of a file to text. Every sequence of bytes decodes to something.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most bytes of text that one source file may hold.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// Reads UTF-8, UTF-16 or, failing these, Windows-1252, which takes in Latin-1. The text has no
/// byte-order mark, and its lines end in a line feed alone.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let read = |encoding: &'static Encoding, bytes| encoding.decode_without_bom_handling(bytes).0;
    let text: String = if encoding == UTF_8 {
        // A stray byte is what an older editor left behind.
        let chunks = bytes[mark..].utf8_chunks();
        chunks
            .flat_map(|chunk| [chunk.valid().into(), read(WINDOWS_1252, chunk.invalid())])
            .collect()
    } else {
        read(encoding, &bytes[mark..]).into()
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // UTF-16 shows by the zero byte in each ASCII character.
    let head = &bytes[..bytes.len().min(256)];
    let many_zeros = |parity: usize| {
        head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 5 > head.len()
    };
    // Latin-1 hardly ever spells a character of UTF-8 by chance.
    let balance = || -> isize {
        let weigh = |chunk: std::str::Utf8Chunk| {
            let characters = chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
            characters as isize - chunk.invalid().len() as isize
        };
        bytes.utf8_chunks().map(weigh).sum()
    };
    match (many_zeros(0), many_zeros(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ if balance() >= 0 => UTF_8,
        _ => WINDOWS_1252,
    }
}
