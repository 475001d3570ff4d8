//! What holds of any text that parses: it is refused with a message, or it comes through the
//! optimizer and the code generator as valid IR.

use algolc::codegen::{self, Target};
use algolc::diagnostics::{self, Diagnostic, Format};
use algolc::options::{Checks, OptLevel, Options, Standard};
use algolc::source::Sources;
use algolc::syntax::{self, ParseOptions};
use algolc::{driver, opt};
use codespan_reporting::term::termcolor::NoColor;

/// `choice` picks the options. Returns whether the text was compiled.
pub fn is_refused_or_compiled(text: &str, choice: usize) -> bool {
    let usual = Options::default();
    let options = match choice % 12 {
        0 => Options { standard: Standard::IsoLevel2, ..usual },
        1 => Options { standard: Standard::IfipSubset, ..usual },
        2 => Options { standard: Standard::Revised, ..usual },
        3 => Options { checks: Checks::All, ..usual },
        4 => Options { level: OptLevel::O0, debug: Some("/".into()), ..usual },
        5 => Options { parallel: Some(0), debug: Some("/".into()), ..usual },
        _ => usual,
    };
    let mut sources = Sources::default();
    let file = sources.add("random.alg", text.to_owned());
    let parsed = syntax::parse(
        file,
        text,
        &ParseOptions { standard: options.standard, representation: None },
    );
    if parsed.has_errors() {
        return false;
    }
    let (program, said) = driver::check_alone(parsed, &options, &mut sources);
    let mut out = NoColor::new(std::io::sink());
    diagnostics::render(&mut out, &sources, &said, Format::Human).unwrap();
    assert_eq!(program.is_none(), said.iter().any(Diagnostic::is_error), "{text:?}");
    let Some(mut program) = program.filter(|program| program.has_main) else { return false };
    // Both stages verify what they make.
    let target = Target::new("native").unwrap();
    opt::optimize(&mut program, &options, &target);
    codegen::single(&program, &sources, &options, &target, codegen::Format::LlvmIrRaw);
    true
}
