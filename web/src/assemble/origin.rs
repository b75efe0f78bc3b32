//! The ways between lines of the source and lines of the output.

use crate::offsets::Offsets;
use macrolab::expand::{At, Expansion, FrameId, OutputId, OutputKind};

/// The source lines of a call and of those above it, counted from 1.
pub(super) fn calling_lines(
    expansion: &Expansion,
    frame: Option<FrameId>,
) -> impl Iterator<Item = u32> {
    expansion.chain(frame).map(|frame| expansion.source_line_of(expansion.frame(frame).at) + 1)
}

/// Whether a line, or a call above it, was written on this source line, counted from 1.
pub(super) fn comes_from(expansion: &Expansion, at: At, frame: Option<FrameId>, line: u32) -> bool {
    expansion.source_line_of(at) + 1 == line
        || calling_lines(expansion, frame).any(|call| call == line)
}

/// Counted from 1.
pub(super) fn source_line_at(expansion: &Expansion, offsets: &Offsets, offset: u32) -> u32 {
    let byte = offsets.to_bytes(offset);
    expansion.source_lines.partition_point(|line| line.typed.start <= byte).max(1) as u32
}

/// The first output line that a source line makes, past the echo of a call.
pub(super) fn first_output_of(expansion: &Expansion, source_line: u32) -> Option<OutputId> {
    let output = &expansion.output;
    let first = output.find_id(|row| expansion.source_line_of(row.at) == source_line)?;
    let echoes = output.since(first).iter().position(|row| row.kind != OutputKind::Echo);
    Some(first + echoes.unwrap_or(0) as u32)
}
