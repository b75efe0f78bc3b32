//! Small questions to the record, which need no style.

use crate::expand::{At, Event, Expansion, FrameId, Line, Read, Step};
use crate::text::clipped;

pub(super) fn last_step(record: &Expansion) -> u32 {
    record.steps.len().saturating_sub(1) as u32
}

/// Past the end it is `Start`, which follows no step.
pub(super) fn event_at(record: &Expansion, step: u32) -> Event {
    record.steps.get(step as usize).map_or(Event::Start, |step| step.event)
}

/// The line that the step brings in, if it is the first step on that line.
pub(super) fn line_begun<'a>(record: &'a Expansion, step: &Step) -> Option<&'a Read> {
    match step.event {
        Event::GetLine | Event::Skip { .. } | Event::Resume => record.reads.get(step.read?),
        _ => None,
    }
}

pub(super) fn name_of(record: &Expansion, frame: FrameId) -> String {
    clipped(record.text(record.macro_of(frame).name))
}

/// A line before substitution.
pub(super) fn written(record: &Expansion, at: At) -> &Line {
    match at {
        At::Source(line) => &record.source_lines[line as usize].line,
        At::Definition(row) => &record.definitions[row].line,
    }
}
