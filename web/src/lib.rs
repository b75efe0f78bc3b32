//! The wasm boundary: what the page can ask of the core, and the records it gets back.

#[macro_use]
mod mirror;

pub mod assembly;
pub mod choices;
pub mod clock;
pub mod course;
pub mod diagnostic;
pub mod expand;
pub mod offsets;
pub mod run;

use wasm_bindgen::prelude::wasm_bindgen;

/// Runs when the module loads, so that a panic reaches the console with its message.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
