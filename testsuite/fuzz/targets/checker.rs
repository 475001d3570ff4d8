#![no_main]

#[path = "../../properties/program.rs"]
mod program;

libfuzzer_sys::fuzz_target!(|text: &str| {
    program::is_refused_or_compiled(text, text.len());
});
