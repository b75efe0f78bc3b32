//! Adds text and steps to the record.

use super::{Decision, DecisionKind, Event, Expansion, OutputKind, OutputLine, Read, Step};
use crate::expand::ids::{FrameId, OutputId};
use crate::expand::line::{At, Line, Site};
use crate::id::IdRange;
use crate::text::Span;

impl Expansion {
    pub(in crate::expand) fn is_traced(&self) -> bool {
        self.options.trace
    }

    /// The number that the next step will have.
    pub(in crate::expand) fn next_step(&self) -> u32 {
        self.steps.len() as u32
    }

    /// `frame` is the one on top of the stack after the event.
    pub(in crate::expand) fn add_step(&mut self, event: Event, frame: Option<FrameId>) {
        if self.is_traced() {
            let read = match event {
                Event::Start | Event::SecondPass | Event::Finish => None,
                _ => self.reads.last_id(),
            };
            self.steps.push(Step { event, read, frame });
        }
    }

    pub(in crate::expand) fn add_read(&mut self, Site { at, frame }: Site, line: &Line) {
        if self.is_traced() {
            self.reads.push(Read { at, frame, text: line.text, marks: line.marks });
        }
    }

    pub(in crate::expand) fn add_output(
        &mut self,
        Site { at, frame }: Site,
        line: &Line,
        kind: OutputKind,
    ) -> OutputId {
        let marks = if self.is_traced() { line.marks } else { IdRange::default() };
        let (line, step) = (Line { marks, ..*line }, self.next_step());
        self.output.push(OutputLine { line, kind, at, frame, step })
    }

    /// Adds its step too.
    pub(in crate::expand) fn add_decision(
        &mut self,
        Site { at, frame }: Site,
        kind: DecisionKind,
        condition: Span,
        value: bool,
    ) {
        if !self.is_traced() {
            return;
        }
        let line = match at {
            At::Source(line) => line,
            At::Definition(row) => row.into(),
        };
        let step = self.next_step();
        let row =
            self.decisions.push(Decision { kind, at, frame, condition, value, skipped: 0, step });
        self.history.decisions.insert((frame, line, row));
        let event =
            if kind == DecisionKind::Else { Event::LeaveBranch } else { Event::Decide(row) };
        self.add_step(event, frame);
    }

    /// Counts lines that the latest decision has caused to be passed over.
    pub(in crate::expand) fn count_skipped(&mut self, lines: u32) {
        if let Some(decision) = self.decisions.last_mut() {
            decision.skipped += lines;
        }
    }

    /// Notes the step at which a call returned.
    pub(in crate::expand) fn end_frame(&mut self, id: FrameId, step: u32) {
        let frame = &mut self.frames[id];
        (frame.steps.end, frame.output.end) = (step, self.output.next_id());
    }

    /// Keeps text with the rest, so that a span can name it.
    pub(in crate::expand) fn keep_text(&mut self, text: &str) -> Span {
        let start = self.text.len();
        self.text.push_str(text);
        self.text_from(start)
    }

    /// Writes a part of the text again, at its end.
    // It runs for each part of each generated line, and most parts are a few bytes.
    #[inline(always)]
    pub(in crate::expand) fn append(&mut self, span: Span) {
        self.text.extend_from_within(span.range());
    }

    pub(in crate::expand) fn pad(&mut self, blanks: usize) {
        self.text.extend(std::iter::repeat_n(' ', blanks));
    }

    /// All that has been written since the text had this length.
    pub(in crate::expand) fn text_from(&self, start: usize) -> Span {
        Span::new(start, self.text.len())
    }
}
