//! What keeps a runaway program from taking all the time or memory there is.

use crate::text::grouped;
use std::fmt;

const MIB: usize = 1 << 20;

pub const SOURCE_BYTES: usize = 8 * MIB;
/// 64 KiB with the line end.
pub const LINE_BYTES: usize = u16::MAX as usize;
pub const CALL_DEPTH: usize = 2_000;
pub const NESTING: usize = 200;
/// In one call, or in the source, unless `ACTR` sets another number.
pub const JUMPS: u32 = 4_096;
pub const LINES_READ: usize = 5_000_000;
pub const OUTPUT_LINES: usize = 1_000_000;
pub const OUTPUT_BYTES: usize = 64 * MIB;
/// All the text read and made, whether or not it reaches the output. Without this, a loop over
/// one very long line would stay inside the other limits for hours.
pub const WORK_BYTES: usize = 192 * MIB;
/// What one substitution or one ARGTAB row counts towards `WORK_BYTES`.
pub const ENTRY_BYTES: usize = 16;
/// What opening a loop counts towards it.
pub const LOOP_BYTES: usize = 7 * ENTRY_BYTES;
/// What a traced run keeps in its tables. A page holds this, its spare room and the two runs of
/// a comparison in under 1 GiB.
pub const TRACE_BYTES: usize = 384 * MIB;

/// One of those that the whole run is held to. It is shown as `64 MiB of output`.
#[derive(Clone, Copy, Debug)]
pub enum Limit {
    LinesRead,
    Work,
    OutputLines,
    OutputBytes,
    LineBytes,
    TraceBytes,
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (size, unit) = match self {
            Self::LinesRead => (LINES_READ, "lines read"),
            Self::Work => (WORK_BYTES / MIB, "MiB of text read and substituted"),
            Self::OutputLines => (OUTPUT_LINES, "lines of output"),
            Self::OutputBytes => (OUTPUT_BYTES / MIB, "MiB of output"),
            Self::LineBytes => ((LINE_BYTES + 1) >> 10, "KiB for one line"),
            Self::TraceBytes => (TRACE_BYTES / MIB, "MiB of recorded steps"),
        };
        write!(out, "{} {unit}", grouped(size as u64))
    }
}
