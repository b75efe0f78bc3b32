//! Holds the run to its limits.

use super::Expander;
use super::blocks::BlockKind;
use crate::expand::complaint::{Complaint, Outcome};
use crate::expand::{At, FrameId, limits};
use crate::text::{Span, clipped, grouped};

#[derive(Default)]
pub struct Usage {
    pub lines_read: usize,
    output_lines: usize,
    output_bytes: usize,
    /// Counts towards [`limits::WORK_BYTES`].
    pub work: usize,
    /// Without tracing, marks after these are needed only until the next line.
    pub marks_in_deftab: usize,
    /// How long the text was before the first line was read.
    pub opening_text: usize,
    /// In the search for loops that cannot end.
    pub lines_studied: usize,
}

#[derive(Clone, Copy)]
enum Limit {
    LinesRead,
    Work,
    OutputLines,
    OutputBytes,
    LineBytes,
    TraceBytes,
}

impl Usage {
    /// Grows by about one for each line of ordinary length.
    pub fn effort(&self) -> usize {
        self.lines_read.max(self.work / 256)
    }

    /// How many times its size the run can reach before a limit stops it.
    pub fn times_to_limit(&self) -> f32 {
        let times = |limit: usize, used: usize| limit as f32 / used as f32;
        times(limits::LINES_READ, self.lines_read)
            .min(times(limits::WORK_BYTES, self.work))
            .min(times(limits::OUTPUT_BYTES, self.output_bytes))
            .min(times(limits::OUTPUT_LINES, self.output_lines))
    }
}

impl Expander {
    pub(super) fn count_line_read(&mut self) -> Outcome<()> {
        self.usage.lines_read += 1;
        if self.usage.lines_read > limits::LINES_READ {
            return Err(self.past(Limit::LinesRead));
        }
        if self.is_tracing() && self.record.bytes() > limits::TRACE_BYTES {
            return Err(self.past(Limit::TraceBytes));
        }
        self.add_work(0)
    }

    pub(super) fn add_work(&mut self, bytes: usize) -> Outcome<()> {
        self.usage.work += bytes;
        if self.usage.work > limits::WORK_BYTES {
            return Err(self.past(Limit::Work));
        }
        Ok(())
    }

    pub(super) fn count_output(&mut self, bytes: usize) -> Outcome<()> {
        self.usage.output_lines += 1;
        self.usage.output_bytes += bytes + 1;
        if self.usage.output_lines > limits::OUTPUT_LINES {
            return Err(self.past(Limit::OutputLines));
        }
        if self.usage.output_bytes > limits::OUTPUT_BYTES {
            return Err(self.past(Limit::OutputBytes));
        }
        Ok(())
    }

    /// How long the line being written from `start` has become.
    pub(super) fn line_length(&self, start: usize) -> Outcome<u16> {
        u16::try_from(self.record.text.len() - start).map_err(|_| self.past(Limit::LineBytes))
    }

    pub(super) fn finish_text(&mut self, start: usize) -> Outcome<Span> {
        self.usage.work += usize::from(self.line_length(start)?);
        Ok(Span::new(start, self.record.text.len()))
    }

    #[cold]
    fn past(&self, limit: Limit) -> Box<Complaint> {
        let (size, unit) = match limit {
            Limit::LinesRead => (limits::LINES_READ, "lines read"),
            Limit::Work => (limits::WORK_BYTES >> 20, "MiB of text read and substituted"),
            Limit::OutputLines => (limits::OUTPUT_LINES, "lines of output"),
            Limit::OutputBytes => (limits::OUTPUT_BYTES >> 20, "MiB of output"),
            Limit::LineBytes => ((limits::LINE_BYTES + 1) >> 10, "KiB for one line"),
            Limit::TraceBytes => (limits::TRACE_BYTES >> 20, "MiB of recorded steps"),
        };
        let size = grouped(size as u64);
        let name = |frame| clipped(self.record.text(self.record.macro_of(frame).name));
        let loop_hint = "Check that each turn brings it nearer to its end.";
        let (subject, hint) = match (self.busiest_loop(), self.input.frame) {
            (Some((_, Some(frame))), _) => (format!("This loop in {}", name(frame)), loop_hint),
            (Some(_), _) => ("This loop".to_owned(), loop_hint),
            (None, Some(frame)) => (
                format!("The expansion of {}", name(frame)),
                "If it calls itself, check that each call has less to do than the one before.",
            ),
            (None, None) => ("The program".to_owned(), "Split it into smaller programs."),
        };
        Complaint::new(format!("{subject} passes the limit of {size} {unit}.")).hint(hint).fatal()
    }

    /// The open loop that has turned most often, if that is more than calls have nested.
    pub(super) fn busiest_loop(&self) -> Option<(At, Option<FrameId>)> {
        let inputs = self.waiting.iter().chain([&self.input]);
        let loops = inputs.flat_map(|input| {
            input.blocks.iter().filter_map(|block| match &block.kind {
                BlockKind::Loop(open) => Some((open.turns, block.opened, input.frame)),
                BlockKind::If { .. } => None,
            })
        });
        loops.max().filter(|(turns, ..)| *turns > self.depth()).map(|(_, at, frame)| (at, frame))
    }
}
