//! Holds the run to its limits.

mod room;

pub use room::Progress;

use crate::expand::limits::{self, Limit};
use crate::expand::record::Expansion;
use crate::text::Span;
use room::Forecast;

/// What a line of ordinary length counts as work. So does a message, since floods take time too.
const LINE_WORK: usize = 256;

/// Studying a line of a loop costs several times what expanding it does. Once this many have been
/// studied, only a loop of `MANY_TURNS` is worth it, so that long runs stay quick.
const LINES_TO_STUDY: usize = 2_000;
const MANY_TURNS: u32 = 256;

#[derive(Default)]
pub struct Budget {
    lines_read: usize,
    output_lines: usize,
    output_bytes: usize,
    /// Counts towards [`limits::WORK_BYTES`].
    work: usize,
    /// In the search for loops that cannot end.
    lines_studied: usize,
    forecast: Forecast,
}

/// How much work had been done at some moment.
pub struct WorkSoFar(usize);

impl Budget {
    /// For a record in which no line has been read yet.
    pub fn new(record: &Expansion) -> Self {
        Self { forecast: Forecast::new(record), ..Self::default() }
    }

    /// Grows by about one for each line of ordinary length.
    pub fn effort(&self) -> usize {
        self.lines_read.max(self.work / LINE_WORK)
    }

    pub fn count_line_read(&mut self, record: &Expansion) -> Result<(), Limit> {
        self.lines_read += 1;
        if self.lines_read > limits::LINES_READ {
            return Err(Limit::LinesRead);
        }
        if record.is_traced() && record.bytes() > limits::TRACE_BYTES {
            return Err(Limit::TraceBytes);
        }
        self.spend(0)
    }

    /// Counts work, and leaves it to the next [`Self::spend`] to hold it to the limit.
    pub fn count(&mut self, bytes: usize) {
        self.work += bytes;
    }

    pub fn spend(&mut self, bytes: usize) -> Result<(), Limit> {
        self.count(bytes);
        if self.work > limits::WORK_BYTES { Err(Limit::Work) } else { Ok(()) }
    }

    pub fn count_message(&mut self) {
        self.count(LINE_WORK);
    }

    /// Counts a line or a value that has just been made, and gives it back if it fits in a line.
    pub fn count_text(&mut self, text: Span) -> Result<Span, Limit> {
        if text.len() > limits::LINE_BYTES {
            return Err(Limit::LineBytes);
        }
        self.count(text.len());
        Ok(text)
    }

    pub fn count_output(&mut self, bytes: usize) -> Result<(), Limit> {
        self.output_lines += 1;
        self.output_bytes += bytes + 1;
        if self.output_lines <= limits::OUTPUT_LINES && self.output_bytes <= limits::OUTPUT_BYTES {
            return Ok(());
        }
        Err(if self.output_lines > limits::OUTPUT_LINES {
            Limit::OutputLines
        } else {
            Limit::OutputBytes
        })
    }

    pub fn work_so_far(&self) -> WorkSoFar {
        WorkSoFar(self.work)
    }

    /// For work that was only a trial, and so is not the program's.
    pub fn refund_since(&mut self, moment: WorkSoFar) {
        self.work = moment.0;
    }

    /// Whether to study a loop of so many lines after so many turns. If so, that is counted.
    pub fn may_study_loop(&mut self, lines: usize, turns: u32) -> bool {
        let may = self.lines_studied <= LINES_TO_STUDY || turns >= MANY_TURNS;
        self.lines_studied += if may { lines } else { 0 };
        may
    }

    /// The same for a glance at each row of DEFTAB, which a loop with a call in it needs.
    pub fn may_study_definitions(&mut self, rows: usize, turns: u32) -> bool {
        let may = rows <= LINES_TO_STUDY.max(turns as usize);
        self.lines_studied += if may { rows / 16 } else { 0 };
        may
    }

    pub fn expect_at_most(&mut self, bytes: usize) {
        self.forecast.expect_at_most(bytes);
    }

    pub fn make_room(&mut self, record: &mut Expansion, progress: Progress) {
        let times = |limit: usize, used: usize| limit as f32 / used as f32;
        let times_to_limit = times(limits::LINES_READ, self.lines_read)
            .min(times(limits::WORK_BYTES, self.work))
            .min(times(limits::OUTPUT_BYTES, self.output_bytes))
            .min(times(limits::OUTPUT_LINES, self.output_lines));
        self.forecast.make_room(record, progress, self.lines_read, times_to_limit);
    }
}
