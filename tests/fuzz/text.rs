//! Feeds every reader with text that is guided by coverage.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    units_tests::laws::check_text(text);
});
