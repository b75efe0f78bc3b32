//! The macro processor.

mod engine;
mod record;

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
