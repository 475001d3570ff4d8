//! Showing diagnostics on standard error, and deciding whether they refuse the program.

use codespan_reporting::term::termcolor::{BufferedStandardStream, ColorChoice};
use std::io::Write;

use super::{Error, Result};
use crate::diagnostics::{self, Diagnostic, Format, Severity};
use crate::source::Sources;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warnings {
    Show,
    Hide,
    /// Each is an error.
    Refuse,
}

pub struct Reporting {
    pub format: Format,
    pub color: bool,
    pub warnings: Warnings,
}

impl Reporting {
    /// Fails if any of `diagnostics` counts as an error.
    pub(super) fn report(&self, sources: &Sources, mut diagnostics: Vec<Diagnostic>) -> Result<()> {
        match self.warnings {
            Warnings::Show => {}
            Warnings::Hide => diagnostics.retain(Diagnostic::is_error),
            Warnings::Refuse => {
                let warnings = diagnostics.iter_mut().filter(|it| it.severity == Severity::Warning);
                warnings.for_each(|warning| warning.severity = Severity::Error)
            }
        }
        let mut out = BufferedStandardStream::stderr(if self.color {
            ColorChoice::Always
        } else {
            ColorChoice::Never
        });
        // An unwritable standard error does not change the verdict.
        let _ = diagnostics::render(&mut out, sources, &diagnostics, self.format)
            .and_then(|()| out.flush());
        if diagnostics.iter().any(Diagnostic::is_error) { Err(Error::Refused) } else { Ok(()) }
    }
}
