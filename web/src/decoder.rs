//! The file decoder. It is a wasm module apart, fetched when a file is opened, because the
//! encodings' tables are large and few visits need them.

use macrolab::decode::{Basis, Decoded, LARGEST_FILE, Refusal, decode, named};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(getter_with_clone)]
pub struct Reading {
    pub text: String,
    /// What follows the file's name in a sentence. Empty if the file was read.
    pub refusal: String,
    /// Empty if no encoding would help.
    pub encoding: String,
    #[wasm_bindgen(js_name = isMarked)]
    pub is_marked: bool,
    #[wasm_bindgen(js_name = isGuessed)]
    pub is_guessed: bool,
}

/// Detects the encoding unless `label` names one.
#[wasm_bindgen]
pub fn read(bytes: Vec<u8>, label: &str) -> Reading {
    let (text, refusal, tried) = match decode(bytes, named(label)) {
        Ok(Decoded { text, encoding, basis }) => (text, String::new(), Some((encoding, basis))),
        Err(refusal @ Refusal::Malformed { encoding, basis, .. }) => {
            (String::new(), refusal.to_string(), Some((encoding, basis)))
        }
        Err(refusal) => (String::new(), refusal.to_string(), None),
    };
    Reading {
        text,
        refusal,
        encoding: tried.map_or("", |(encoding, _)| encoding.name()).to_owned(),
        is_marked: matches!(tried, Some((_, Basis::Marked))),
        is_guessed: matches!(tried, Some((_, Basis::Guessed))),
    }
}

#[wasm_bindgen(js_name = largestFile)]
pub fn largest_file() -> usize {
    LARGEST_FILE
}

/// Cargo allows a package one library, so the second module is built as a program.
fn main() {}
