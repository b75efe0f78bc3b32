//! What an expansion looks like at a step: sentences, tables and the links between them.

mod model;

pub use model::*;
