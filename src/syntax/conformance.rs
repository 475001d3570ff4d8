//! Points at the syntax that the chosen standard lacks (ISO 1538, clause 4.3).

use crate::diagnostics::{Code, Diagnostic};
use crate::options::Standard;
use crate::source::Span;

/// A use of syntax that ISO 1538 lacks.
#[derive(Clone, Copy, Debug)]
pub struct Extension {
    span: Span,
    what: &'static str,
    /// The section that rules it out; the Revised Report numbers them in the same way.
    clause: &'static str,
    in_revised_report: bool,
}

impl Extension {
    pub fn new(span: Span, what: &'static str, clause: &'static str) -> Self {
        Extension { span, what, clause, in_revised_report: false }
    }

    pub fn in_revised_report(self) -> Self {
        Extension { in_revised_report: true, ..self }
    }

    pub fn refusal(&self, standard: Standard) -> Option<Diagnostic> {
        let document = match standard {
            Standard::Extended => return None,
            Standard::Revised if self.in_revised_report => return None,
            Standard::Revised => "the Revised Report",
            Standard::Iso | Standard::IsoLevel1 | Standard::IsoLevel2 => "ISO 1538",
            Standard::IfipSubset => "the IFIP subset",
        };
        let message = format!("{document} does not allow {} ({})", self.what, self.clause);
        Some(
            Diagnostic::error(Code::Extension, self.span, message)
                .help("`--std=extended` accepts it"),
        )
    }
}
