#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((format, bits)) = bytes.split_last_chunk() {
        algol_runtime::properties::format_is_refused_or_written(format, u64::from_le_bytes(*bits));
    }
});
