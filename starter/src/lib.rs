//! The wasm boundary of the Expand view. It is part of the whole engine, and is also built alone,
//! for size, as the module that the page starts with.

#[macro_use]
mod mirror;

mod assist;
mod choices;
pub mod clock;
pub mod diagnostic;
mod link;
mod moment;
pub mod offsets;
mod outline;
mod session;
mod table;
mod tokens;

pub use session::Session;
pub use table::Segment;

use wasm_bindgen::prelude::wasm_bindgen;

/// Runs when the module loads, so that a panic reaches the console with its message.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
