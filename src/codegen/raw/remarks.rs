//! What LLVM's passes say of their decisions.

use std::ffi::{CStr, c_void};
use std::sync::Once;

use inkwell::context::Context;
use inkwell::llvm_sys::prelude::LLVMDiagnosticInfoRef;
use inkwell::llvm_sys::{LLVMDiagnosticSeverity, core, support};

/// No pass may be running. Once remarks are asked of any pass, all passes make them. As none has
/// this name, LLVM prints none, and only a handler hears them.
pub fn enable() {
    static ENABLED: Once = Once::new();
    ENABLED.call_once(|| {
        let words = [c"algolc".as_ptr(), c"-pass-remarks=^no-such-pass$".as_ptr()];
        // SAFETY: the count is that of the words, and all the strings end in NUL and live for ever.
        unsafe { support::LLVMParseCommandLineOptions(2, words.as_ptr(), c"".as_ptr()) }
    });
}

/// The remarks that are made in `context` while `work` runs, each as `file:line:column: words`.
pub fn during(context: &Context, work: impl FnOnce()) -> Vec<String> {
    extern "C" fn hear(diagnostic: LLVMDiagnosticInfoRef, remarks: *mut c_void) {
        // SAFETY: `remarks` is the vector below, and LLVM gives a C string that is ours to free.
        unsafe {
            if core::LLVMGetDiagInfoSeverity(diagnostic) == LLVMDiagnosticSeverity::LLVMDSRemark {
                let text = core::LLVMGetDiagInfoDescription(diagnostic);
                let remark = CStr::from_ptr(text).to_string_lossy().into_owned();
                (*remarks.cast::<Vec<String>>()).push(remark);
                core::LLVMDisposeMessage(text);
            }
        }
    }
    let mut remarks = Vec::<String>::new();
    // SAFETY: the handler is removed before the vector is used or moved.
    unsafe {
        core::LLVMContextSetDiagnosticHandler(context.raw(), Some(hear), (&raw mut remarks).cast());
        work();
        core::LLVMContextSetDiagnosticHandler(context.raw(), None, std::ptr::null_mut());
    }
    remarks
}
