#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    algol_runtime::properties::table_is_refused_or_read(bytes);
});
