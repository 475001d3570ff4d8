//! Source files and places in them.

mod decode;

use std::ops::Range;

use codespan_reporting::files::Error;

pub use decode::{MAX_SOURCE_BYTES, decode};

/// A file of a [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);

/// A range of bytes in a file's decoded text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }
}

/// A place as people name it.
pub struct Location<'a> {
    pub file: &'a str,
    /// Counted from 1.
    pub line: u32,
    /// In characters, counted from 1.
    pub column: u32,
    /// The whole line, without its ending.
    pub text: &'a str,
}

struct File {
    name: String,
    text: String,
    line_starts: Vec<usize>,
    /// Whether a column can be had without counting.
    is_ascii: bool,
}

/// Every file of one compilation.
#[derive(Default)]
pub struct Sources {
    files: Vec<File>,
}

impl Sources {
    pub fn add(&mut self, name: impl Into<String>, text: String) -> FileId {
        let line_starts = codespan_reporting::files::line_starts(&text).collect();
        self.files.push(File { name: name.into(), is_ascii: text.is_ascii(), text, line_starts });
        FileId(self.files.len() as u32 - 1)
    }

    pub fn name(&self, file: FileId) -> &str {
        &self.files[file.0 as usize].name
    }

    pub fn text(&self, file: FileId) -> &str {
        &self.files[file.0 as usize].text
    }

    pub fn snippet(&self, span: Span) -> &str {
        &self.text(span.file)[span.start as usize..span.end as usize]
    }

    /// Where `span` starts.
    pub fn locate(&self, span: Span) -> Location<'_> {
        let file = &self.files[span.file.0 as usize];
        let start = span.start as usize;
        let line = file.line_starts.partition_point(|&at| at <= start);
        let line_start = file.line_starts[line - 1];
        let line_end = file.line_starts.get(line).map_or(file.text.len(), |next| next - 1);
        let before = &file.text[line_start..start];
        Location {
            file: &file.name,
            line: line as u32,
            column: if file.is_ascii { before.len() } else { before.chars().count() } as u32 + 1,
            text: &file.text[line_start..line_end],
        }
    }
}

impl<'a> codespan_reporting::files::Files<'a> for Sources {
    type FileId = FileId;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, file: FileId) -> Result<&'a str, Error> {
        Ok(self.name(file))
    }

    fn source(&'a self, file: FileId) -> Result<&'a str, Error> {
        Ok(self.text(file))
    }

    fn line_index(&'a self, file: FileId, byte: usize) -> Result<usize, Error> {
        Ok(self.files[file.0 as usize].line_starts.partition_point(|&at| at <= byte) - 1)
    }

    fn column_number(&'a self, file: FileId, _: usize, byte: usize) -> Result<usize, Error> {
        Ok(self.locate(Span { file, start: byte as u32, end: byte as u32 }).column as usize)
    }

    fn line_range(&'a self, file: FileId, line: usize) -> Result<Range<usize>, Error> {
        let File { text, line_starts, .. } = &self.files[file.0 as usize];
        let start = |line: usize| line_starts.get(line).copied().unwrap_or(text.len());
        Ok(start(line)..start(line + 1))
    }
}
