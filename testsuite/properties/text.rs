//! What holds of any text: the lexers, the parser, the renderer and `fmt` do not panic, and `fmt`
//! keeps the tree.

use algolc::diagnostics::{self, Format};
use algolc::source::{FileId, Sources};
use algolc::syntax::{self, ParseOptions, Parsed, Representation};
use codespan_reporting::term::termcolor::NoColor;

pub fn parse(text: &str) -> Parsed {
    syntax::parse(FileId::default(), text, &ParseOptions::default())
}

pub fn parse_as(text: &str, representation: Representation) -> Parsed {
    let options = ParseOptions { representation: Some(representation), ..ParseOptions::default() };
    syntax::parse(FileId::default(), text, &options)
}

/// The tree without its spans.
pub fn shape(parsed: &Parsed) -> String {
    assert!(!parsed.has_errors(), "{:#?}", parsed.diagnostics);
    let tree = format!("{:?}", parsed.unit);
    let mut parts = tree.split("Span { file: FileId(0)");
    let first = parts.next().unwrap();
    parts.fold(first.to_owned(), |shape, part| shape + part.split_once('}').unwrap().1)
}

/// `choice` picks a representation to try beside the detected one.
pub fn is_read_and_reprinted(text: &str, choice: usize) {
    let mut sources = Sources::default();
    sources.add("random.alg", text.to_owned());
    let forced = Representation::ALL[choice % Representation::ALL.len()];
    for parsed in [parse(text), parse_as(text, forced)] {
        for format in [Format::Human, Format::Json] {
            let mut out = NoColor::new(std::io::sink());
            diagnostics::render(&mut out, &sources, &parsed.diagnostics, format).unwrap();
        }
        if !parsed.has_errors() {
            let same = syntax::format(text, &parsed, parsed.representation);
            let same = same.unwrap_or_else(|error| panic!("{error:?} in {text:?}"));
            assert_eq!(shape(&parse_as(&same, parsed.representation)), shape(&parsed), "{text:?}");
            drop(syntax::format(text, &parsed, forced));
        }
    }
}
