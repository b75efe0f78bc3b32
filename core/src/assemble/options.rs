//! Which machine to assemble for.

use crate::object::MEMORY_SIZE;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Assemble for SIC without the XE extensions.
    pub plain_sic: bool,
}

/// How many addresses SIC's 15-bit field can name.
pub(super) const SIC_MEMORY_SIZE: u32 = 1 << 15;

impl Options {
    pub(super) fn memory_size(self) -> u32 {
        if self.plain_sic { SIC_MEMORY_SIZE } else { MEMORY_SIZE }
    }
}
