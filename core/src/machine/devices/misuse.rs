//! Uses of a device that the run survives, but that are surely not meant.

use super::Disk;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Misuse {
    /// Of the instruction.
    pub address: u32,
    pub device: u8,
    pub mistake: Mistake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    Busy,
    NoSuchCommand,
    NoSuchBlock,
    NothingToRead,
    BlockLeftUnread,
}

impl Misuse {
    /// A message and a hint.
    pub fn describe(&self) -> (String, String) {
        let (what, hint) = match self.mistake {
            Mistake::Busy => (
                "was used while it was busy",
                "Wait first: test the device with TD, and JEQ back to the TD.".into(),
            ),
            Mistake::NoSuchCommand => (
                "is a disk, and was sent a byte that is no command",
                "Send C'R' or C'W', then a track, then a sector.".into(),
            ),
            Mistake::NoSuchBlock => (
                "is a disk, and has no such track and sector",
                format!(
                    "Tracks go from 0 to {}, and sectors from 0 to {}.",
                    Disk::TRACKS - 1,
                    Disk::SECTORS - 1
                ),
            ),
            Mistake::NothingToRead => (
                "is a disk, and was read when it had no block to give",
                format!("Send C'R', a track and a sector, then read {} bytes.", Disk::BLOCK_SIZE),
            ),
            Mistake::BlockLeftUnread => (
                "is a disk, and was written in the middle of a read",
                format!("Read all {} bytes before the next command.", Disk::BLOCK_SIZE),
            ),
        };
        (format!("Device {:02X} {what}.", self.device), hint)
    }
}
