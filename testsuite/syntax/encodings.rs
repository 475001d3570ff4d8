//! However a file was saved, it is the same program.

use algolc::source::decode;

use crate::{parse, shape};

const CLEAN: &str =
    "begin\n  comment café;\n  outreal(1, 2 × 3 - 1);\n  outstring(1, \"é\")\nend\n";

fn same(bytes: &[u8]) {
    assert_eq!(shape(&parse(&decode(bytes))), shape(&parse(CLEAN)), "{bytes:?}");
}

#[test]
fn character_sets() {
    let latin1: Vec<u8> = CLEAN.chars().map(|c| u8::try_from(c).unwrap()).collect();
    same(&latin1);
    same(&[CLEAN.as_bytes(), b"caf\xe9"].concat());
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        same(text.as_bytes());
        same(&text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        same(&text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
}

#[test]
fn layout_and_typography() {
    let changes = [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", "\n\x0c"),
        (" ", "\t"),
        (" ", "\u{a0}"),
        (" ", " \u{200b}"),
        ("-", "−"),
        ("-", "–"),
        ("\"é\"", "“é”"),
        ("\"é\"", "‘é’"),
        ("\"é\"", "`é’"),
        ("end\n", "end"),
        ("end\n", "end;\n\x1a"),
        ("begin", "Procedure 7, which is to begin with a real example\n\nbegin"),
        ("begin", "#!/usr/bin/env algolc\nbegin"),
    ];
    for (from, to) in changes {
        same(CLEAN.replace(from, to).as_bytes());
    }
}

#[test]
fn lines_are_counted_with_any_ending() {
    assert_eq!(decode(b"a\rb\r\nc\n"), "a\nb\nc\n");
}
