#![no_main]

libfuzzer_sys::fuzz_target!(|source: &str| {
    macrolab_tests::expand_and_explain(source, macrolab::expand::Notation::named("beck"));
});
