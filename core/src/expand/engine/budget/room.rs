//! Foresees how far the tables will grow. Tables that doubled their way there would stall the page
//! with each copy, and leave holes as large as themselves in memory that never shrinks.

use super::Expander;
use crate::expand::limits;

/// A run is judged once this fraction of it seems done.
const FAIR_SHARE: usize = 32;
/// Below this many lines read, the tables are too small to matter.
const FEW_LINES: usize = 4_096;

#[derive(Default)]
pub struct Forecast {
    /// The furthest position in the source, and how many lines had been read on reaching it.
    furthest: (usize, usize),
    /// Whether room has been made for the whole way to a limit.
    is_final: bool,
    /// The size at which the caller will stop the run, if it will.
    most_bytes: Option<usize>,
}

impl Expander {
    /// Makes no room beyond what a record of this many [bytes](crate::expand::Expansion::bytes)
    /// needs, for a caller that will stop the run there.
    pub fn expect_at_most(&mut self, bytes: usize) {
        self.forecast.most_bytes = Some(bytes);
    }

    /// Expects the run to go on alike: to the end of the source or, if it is stuck, to a limit.
    pub(super) fn make_room(&mut self) {
        let lines_read = self.usage.lines_read;
        if lines_read < FEW_LINES || self.forecast.is_final || self.printer.is_some() {
            return;
        }
        let (position, end) = self.progress();
        if position > self.forecast.furthest.0 {
            self.forecast.furthest = (position, lines_read);
        }
        let is_stuck = lines_read > 2 * self.forecast.furthest.1;
        let mut to_limit = self.usage.times_to_limit();
        if self.is_tracing() {
            let most = self.forecast.most_bytes.unwrap_or(limits::TRACE_BYTES);
            to_limit = to_limit.min(most as f32 / self.record.bytes() as f32);
        }
        let to_end = end as f32 / position as f32;
        let times = if is_stuck { to_limit } else { to_end.min(to_limit) };
        if times < FAIR_SHARE as f32 {
            self.forecast.is_final = is_stuck;
            self.record.reserve(times, self.usage.opening_text);
        }
    }

    /// How many lines of the source have been read, and how many there are, in all passes.
    fn progress(&self) -> (usize, usize) {
        let lines = self.waiting.first().unwrap_or(&self.input).lines;
        let earlier = self.record.second_pass.map_or(0, |_| self.record.source_lines.len());
        (earlier + lines.start as usize, earlier + lines.end as usize)
    }
}
