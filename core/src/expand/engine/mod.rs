//! The one expansion loop, and the parts that hold its state.
//!
//! Each part keeps its fields to itself and knows nothing of the loop. Only `expander` sees them
//! all: it carries out what takes several parts, such as a call, and reports what they find.

mod arguments;
mod budget;
mod compose;
mod definitions;
mod expander;
mod inputs;
mod output;
mod substitute;
mod variables;

pub use expander::Expander;
