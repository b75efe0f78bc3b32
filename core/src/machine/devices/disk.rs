//! The block device. A command is three bytes, `R` or `W`, a track and a sector, and then one
//! block is read or written, a byte at a time.

use super::MisuseKind;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Disk {
    device: u8,
    blocks: Vec<Block>,
    phase: Phase,
    /// The block on its way to or from the disk.
    buffer: [u8; Disk::BLOCK_SIZE],
    head: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    pub bytes: [u8; Disk::BLOCK_SIZE],
    pub reads: u64,
    pub writes: u64,
}

/// What the disk expects next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Command,
    Track(Direction),
    Sector(Direction, u8),
    Bytes { direction: Direction, block: usize, moved: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Read,
    Write,
}

impl Disk {
    pub const TRACKS: u8 = 8;
    pub const SECTORS: u8 = 8;
    pub const BLOCK_SIZE: usize = 32;

    pub(super) fn new(device: u8) -> Self {
        let blocks = vec![Block::default(); usize::from(Self::TRACKS * Self::SECTORS)];
        Self { device, blocks, phase: Phase::Command, buffer: [0; _], head: None }
    }

    pub fn device(&self) -> u8 {
        self.device
    }

    /// Track by track.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// The block that the last command named.
    pub fn head(&self) -> Option<usize> {
        self.head
    }

    pub fn reads(&self) -> u64 {
        self.blocks.iter().map(|block| block.reads).sum()
    }

    pub fn writes(&self) -> u64 {
        self.blocks.iter().map(|block| block.writes).sum()
    }

    /// Whether a command is complete and none of its bytes has moved.
    pub(super) fn is_seeking(&self) -> bool {
        matches!(self.phase, Phase::Bytes { moved: 0, .. })
    }

    /// A mistake, here or in `write`, drops the command.
    pub(super) fn read(&mut self) -> Result<u8, MisuseKind> {
        match std::mem::replace(&mut self.phase, Phase::Command) {
            Phase::Bytes { direction: Direction::Read, block, moved } => {
                self.advance(Direction::Read, block, moved + 1);
                Ok(self.buffer[moved])
            }
            _ => Err(MisuseKind::NothingToRead),
        }
    }

    pub(super) fn write(&mut self, byte: u8) -> Result<(), MisuseKind> {
        match (std::mem::replace(&mut self.phase, Phase::Command), byte) {
            (Phase::Command, b'R') => self.phase = Phase::Track(Direction::Read),
            (Phase::Command, b'W') => self.phase = Phase::Track(Direction::Write),
            (Phase::Command, _) => return Err(MisuseKind::NoSuchCommand),
            (Phase::Track(direction), _) => self.phase = Phase::Sector(direction, byte),
            (Phase::Sector(direction, track), sector) => self.seek(direction, track, sector)?,
            (Phase::Bytes { direction: Direction::Read, .. }, _) => {
                return Err(MisuseKind::BlockLeftUnread);
            }
            (Phase::Bytes { direction, block, moved }, _) => {
                self.buffer[moved] = byte;
                self.advance(direction, block, moved + 1);
            }
        }
        Ok(())
    }

    fn seek(&mut self, direction: Direction, track: u8, sector: u8) -> Result<(), MisuseKind> {
        if track >= Self::TRACKS || sector >= Self::SECTORS {
            return Err(MisuseKind::NoSuchBlock);
        }
        let block = usize::from(track * Self::SECTORS + sector);
        if direction == Direction::Read {
            self.buffer = self.blocks[block].bytes;
            self.blocks[block].reads += 1;
        }
        self.head = Some(block);
        self.advance(direction, block, 0);
        Ok(())
    }

    fn advance(&mut self, direction: Direction, block: usize, moved: usize) {
        if moved < Self::BLOCK_SIZE {
            self.phase = Phase::Bytes { direction, block, moved };
        } else if direction == Direction::Write {
            self.blocks[block].bytes = self.buffer;
            self.blocks[block].writes += 1;
        }
    }
}
