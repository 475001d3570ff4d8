//! The program's command-line arguments, numbered from 1, as `src/library/extensions.alg` offers them.

use std::ffi::{CStr, OsStr, c_char};
use std::os::unix::ffi::OsStrExt;
use std::sync::OnceLock;

use crate::channels;
use crate::fault::Report;
use crate::number::{self, Number};
use crate::text::Str;

static ARGUMENTS: OnceLock<Vec<&'static [u8]>> = OnceLock::new();

/// # Safety
/// `argv` holds `argc` C strings that are never freed.
pub unsafe fn remember(argc: i32, argv: *const *const c_char) {
    // SAFETY: the caller's promise.
    let argument = |index| unsafe { CStr::from_ptr(*argv.add(index as usize)) }.to_bytes();
    ARGUMENTS.get_or_init(|| (1..argc).map(argument).collect());
}

fn all() -> &'static [&'static [u8]] {
    ARGUMENTS.get().map_or(&[], Vec::as_slice)
}

pub fn argument(position: i64) -> &'static [u8] {
    all().get(position.wrapping_sub(1) as usize).unwrap_or_else(|| {
        Report::new(format!(
            "there is no argument {position}: the program was given {}",
            all().len()
        ))
        .help("under `algolc run`, the program's arguments follow `--`")
        .raise_at_call()
    })
}

fn numeric<N: Number>(position: i64) -> N {
    let text = String::from_utf8_lossy(argument(position));
    N::parse(text.trim()).unwrap_or_else(|flaw| {
        number::not_a_number::<N>(&format!("argument {position}"), &text, flaw).raise_at_call()
    })
}

#[unsafe(no_mangle)]
extern "C" fn algol_argument_count() -> i64 {
    all().len() as i64
}

#[unsafe(no_mangle)]
extern "C" fn algol_argument_integer(position: i64) -> i64 {
    numeric(position)
}

#[unsafe(no_mangle)]
extern "C" fn algol_argument_real(position: i64) -> f64 {
    numeric(position)
}

#[unsafe(no_mangle)]
extern "C" fn algol_argument_equals(position: i64, text: Str) -> bool {
    argument(position) == text.bytes()
}

#[unsafe(no_mangle)]
extern "C" fn algol_write_argument(channel: i64, position: i64) {
    let text = argument(position);
    channels::with(|channels| channels.write(channel, |buffer| buffer.extend_from_slice(text)));
}

#[unsafe(no_mangle)]
extern "C" fn algol_connect_argument(channel: i64, position: i64) {
    let path = OsStr::from_bytes(argument(position));
    channels::with(|channels| channels.connect(channel, path.into()));
}
