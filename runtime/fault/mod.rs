//! Run-time faults. Each flushes the output so far, explains itself on standard error in the manner
//! of a compile-time diagnostic, and ends the process with status 3. In a call from another
//! language, it ends only that call.

mod checks;
mod overflow;

pub use checks::{bound_pairs, integer_range, out_of_memory};

use std::borrow::Cow;
use std::ffi::{CStr, c_char};
use std::io::{self, Write};
use std::{process, ptr};

use crate::abi::Site;
use crate::{channels, host, trace};

const STATUS: i32 = 3;
/// How many characters of a long source line are shown on each side of the fault's start.
const CONTEXT: usize = 100;

/// Where user code last called a library procedure. Compiled code stores it.
#[unsafe(export_name = "algol_site")]
static mut CALL_SITE: *const Site = ptr::null();

pub fn forget_call_site() {
    // SAFETY: a plain store, on the thread that ran the program.
    unsafe { CALL_SITE = ptr::null() };
}

/// What a fault has to say.
#[derive(Debug, PartialEq, Eq)]
pub struct Report {
    message: String,
    /// What is written under the source line.
    label: String,
    help: Option<String>,
}

impl Report {
    pub fn new(message: impl Into<String>) -> Self {
        Report { message: message.into(), label: String::new(), help: None }
    }

    pub fn label(self, text: impl Into<String>) -> Self {
        Report { label: text.into(), ..self }
    }

    pub fn help(self, text: impl Into<String>) -> Self {
        Report { help: Some(text.into()), ..self }
    }

    /// Every fault ends here.
    #[cold]
    pub fn raise(self, site: Option<&Site>) -> ! {
        crate::parallel::await_earlier_rounds();
        channels::salvage();
        if host::is_calling() {
            let message = self.render(site, &trace::lines());
            drop(self);
            host::fail(message);
        }
        self.print(site, &trace::lines());
        crate::os::stop_in_debugger();
        process::exit(STATUS)
    }

    /// Raises the fault where user code called the library procedure that is running.
    #[cold]
    pub fn raise_at_call(self) -> ! {
        // SAFETY: compiled code stores only the addresses of constant sites.
        self.raise(unsafe { host::call_site().unwrap_or(CALL_SITE).as_ref() })
    }

    pub fn print(&self, site: Option<&Site>, calls: &[String]) {
        // If standard error is unwritable too, the status is all that can be given.
        let _ = io::stderr().write_all(self.render(site, calls).as_bytes());
    }

    fn render(&self, site: Option<&Site>, calls: &[String]) -> String {
        let mut text = format!("fault: {}\n", self.message);
        let margin = " ".repeat(site.map_or(1, |site| site.line.to_string().len()));
        if let Some(site) = site {
            let (line, indent, width) =
                excerpt(&string(site.text), site.column as usize, site.width as usize);
            let underline = format!("{}{} {}", " ".repeat(indent), "^".repeat(width), self.label);
            text += &format!("{margin} ┌─ {}:{}:{}\n", string(site.file), site.line, site.column);
            text += &format!(
                "{margin} │\n{} │ {line}\n{margin} │ {}\n",
                site.line,
                underline.trim_end()
            );
        }
        if let Some(help) = &self.help {
            text += &format!("{margin} = help: {help}\n");
        }
        for (index, call) in calls.iter().enumerate() {
            text += &format!("{margin} {:8} {call}\n", if index == 0 { "= calls:" } else { "" });
        }
        text
    }
}

/// The array, switch, parameter or procedure that `site` concerns, fit to stand in a sentence.
pub fn subject(site: Option<&Site>, kind: &str) -> String {
    match site.map(|site| string(site.name)) {
        Some(name) if !name.is_empty() => format!("the {kind} `{name}`"),
        _ => format!("the {kind}"),
    }
}

/// A constant string of compiled code.
pub fn string(field: *const c_char) -> Cow<'static, str> {
    // SAFETY: the strings of a site are constants that end in NUL.
    if field.is_null() { "".into() } else { unsafe { CStr::from_ptr(field) }.to_string_lossy() }
}

/// The part of `line` to show, and the offset and width of the underline in terminal cells.
fn excerpt(line: &str, column: usize, width: usize) -> (String, usize, usize) {
    let start = column.saturating_sub(1);
    let skipped = start.saturating_sub(CONTEXT);
    let shown = || {
        line.chars().skip(skipped).take(2 * CONTEXT).map(|c| if c.is_control() { ' ' } else { c })
    };
    // Underlined keywords are written with combining marks, which take no room.
    let cells =
        |count| shown().take(count).filter(|c| !('\u{300}'..='\u{36f}').contains(c)).count();
    let indent = cells(start - skipped);
    (shown().collect(), indent, (cells(start - skipped + width) - indent).max(1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_report_underlines_its_site() {
        let (file, text) = (c"p.alg".as_ptr(), c"\tx := a[i];".as_ptr());
        let site = Site { file, text, name: c"a".as_ptr(), line: 12, column: 7, width: 4 };
        assert_eq!(
            Report::new("what").label("here").help("cure").render(Some(&site), &[]),
            "fault: what\n   ┌─ p.alg:12:7\n   │\n12 │  x := a[i];\n   │       ^^^^ here\n   = help: cure\n"
        );
    }

    #[test]
    fn long_lines_are_cut_and_combining_marks_take_no_room() {
        let line = format!("{}here{}", "x".repeat(5000), "y".repeat(5000));
        let (shown, indent, width) = excerpt(&line, 5001, 4);
        assert_eq!((shown.len(), &shown[indent..indent + width]), (200, "here"));
        assert_eq!(excerpt("i\u{332}f\u{332} b", 6, 1).1, 3);
    }
}
