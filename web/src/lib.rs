//! The engine as the page sees it: its types, UTF-16 offsets, and work in slices of time.

#[macro_use]
mod mirror;

pub mod assemble;
mod clock;
pub mod course;
mod diagnostic;
pub mod expand;
mod latest;
mod offsets;
pub mod run;
#[cfg(test)]
mod testing;
pub mod trace;

use wasm_bindgen::prelude::wasm_bindgen;

/// Runs when the module loads, so that a panic reaches the console with its message.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
