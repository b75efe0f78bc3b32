//! A search for relatives, and the ways to light a line that every kind of target uses.

use super::found::FoundRelatives;
use crate::expand::{At, Expansion, FrameId};
use crate::explain::expand::Moment;
use crate::text::Span;

/// Gathers the relatives of one target.
pub(super) struct Search<'a> {
    pub moment: &'a Moment<'a>,
    pub record: &'a Expansion,
    pub found: FoundRelatives,
}

/// More than a screen can show.
pub(super) const MOST_SOURCE_SPANS: usize = 64;

impl Search<'_> {
    pub fn has_room_in_source(&self) -> bool {
        self.found.source.len() < MOST_SOURCE_SPANS
    }

    pub fn light_span(&mut self, span: Span) {
        if self.has_room_in_source() && !span.is_empty() && !self.found.source.contains(&span) {
            self.found.source.push(span);
        }
    }

    /// Lights a line where it is stored and where it was typed.
    pub fn light_line(&mut self, at: At) {
        if let At::Definition(row) = at {
            self.found.definitions.add(row);
            self.found.macros.add(self.record.definitions[row].owner);
        }
        let line = self.record.source_line_of(at);
        self.light_span(self.record.source_lines[line as usize].span_of(None));
    }

    /// Lights a call and those that led to it.
    pub fn light_calls(&mut self, innermost: Option<FrameId>) {
        for frame in self.record.chain(innermost) {
            self.found.frames.add(frame);
            self.light_line(self.record.frame(frame).at);
        }
    }
}
