//! The macro processor.

mod engine;
mod expression;
pub mod limits;
mod names;
mod notation;
mod problem;
mod record;
mod syntax;

pub use engine::Expander;
pub use record::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Record steps and origins.
    pub trace: bool,
}

/// Expands the whole source at once.
pub fn expand(source: &str, options: Options) -> Expansion {
    let mut expander = Expander::new(source, options);
    while !expander.run(u32::MAX) {}
    expander.into_expansion()
}
