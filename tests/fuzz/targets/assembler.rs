#![no_main]

libfuzzer_sys::fuzz_target!(|source: &str| macrolab_tests::assemble_and_run(source));
