//! The two-pass SIC/XE assembler.

mod assembly;

pub use assembly::*;

use crate::expand::Expansion;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Assemble for SIC without the XE extensions.
    pub plain_sic: bool,
}

/// Reads no statement yet: the result is always empty.
pub fn assemble(_expansion: &Expansion, _options: Options) -> Assembly {
    Assembly::default()
}
