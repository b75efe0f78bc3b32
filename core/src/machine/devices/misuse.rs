//! Uses of a device that the run survives, but that are surely not meant.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Misuse {
    /// Of the instruction.
    pub address: u32,
    pub device: u8,
    pub kind: MisuseKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MisuseKind {
    Busy,
    NoSuchCommand,
    NoSuchBlock,
    NothingToRead,
    BlockLeftUnread,
}
