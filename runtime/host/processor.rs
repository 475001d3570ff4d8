//! Whether this processor can run a library's code. A library may not catch its host's signals, so
//! it asks before its first call.

use std::ffi::c_char;

use crate::fault::{self, Report};

/// `name` is LLVM's. What the runtime cannot ask about is taken to be there.
fn has(name: &str) -> bool {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as detected;
        match name {
            "sse3" => return detected!("sse3"),
            "ssse3" => return detected!("ssse3"),
            "sse4.1" => return detected!("sse4.1"),
            "sse4.2" => return detected!("sse4.2"),
            "avx" => return detected!("avx"),
            "fma" => return detected!("fma"),
            "avx2" => return detected!("avx2"),
            "bmi2" => return detected!("bmi2"),
            "avx512f" => return detected!("avx512f"),
            "avx512dq" => return detected!("avx512dq"),
            _ => {}
        }
    }
    true
}

/// `extensions` names those of the instruction set that the library uses, with blanks between.
#[unsafe(no_mangle)]
extern "C" fn algol_require_processor(extensions: *const c_char) {
    let extensions = fault::string(extensions);
    let missing = extensions.split_whitespace().filter(|name| !has(name));
    let missing = missing.collect::<Vec<_>>().join(", ");
    if !missing.is_empty() {
        let report = Report::new(format!("this processor lacks {missing}, which the library uses"));
        drop(missing);
        report.help("build the library with `--cpu` naming an older processor").raise(None)
    }
}
