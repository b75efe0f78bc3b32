//! The words that the editor highlights.

use macrolab::isa::{DIRECTIVES, INSTRUCTIONS};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// All in upper case.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Vocabulary {
    pub instructions: Vec<String>,
    /// The assembler's.
    pub directives: Vec<String>,
    /// The macro processor's.
    pub macro_directives: Vec<String>,
}

#[wasm_bindgen]
pub fn vocabulary() -> Result<Ts<Vocabulary>, JsError> {
    let vocabulary = Vocabulary {
        instructions: INSTRUCTIONS.iter().map(|known| known.mnemonic.into()).collect(),
        directives: DIRECTIVES.map(String::from).into(),
        macro_directives: macrolab::explain::MACRO_DIRECTIVES.map(String::from).into(),
    };
    Ok(vocabulary.into_ts()?)
}
