//! SicTools' memory-mapped devices. To the machine they are ordinary memory.

use crate::machine::Memory;

/// Where the code of the last key pressed is stored.
pub const KEYBOARD: u32 = 0xC000;

/// A byte for each cell, row by row.
pub struct Screen {
    pub address: usize,
    pub columns: usize,
    pub rows: usize,
}

impl Screen {
    pub const TEXT: Self = Self { address: 0xB800, columns: 80, rows: 25 };
    pub const GRAPHIC: Self = Self { address: 0xA000, columns: 64, rows: 64 };

    pub fn cells<'a>(&self, memory: &'a Memory) -> &'a [u8] {
        &memory.bytes()[self.address..][..self.columns * self.rows]
    }
}

/// The red, green and blue of a pixel `iirrggbb`.
pub fn colour(pixel: u8) -> [u8; 3] {
    [4, 2, 0].map(|shift| (pixel >> shift & 3) * 20 * ((pixel >> 6) + 1))
}
