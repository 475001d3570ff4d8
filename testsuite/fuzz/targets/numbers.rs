#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    algol_runtime::properties::data_reads_alike_in_any_pieces(bytes);
});
