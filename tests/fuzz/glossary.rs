//! Feeds `Glossary::load` with files that are guided by coverage.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    units_tests::laws::check_definitions(text);
});
