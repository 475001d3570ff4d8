#![no_main]

#[path = "../../properties/text.rs"]
mod text;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    text::is_read_and_reprinted(&algolc::source::decode(bytes), bytes.len());
});
