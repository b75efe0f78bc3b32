#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| macrolab_tests::load_and_run(text));
