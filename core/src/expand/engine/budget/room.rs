//! Foresees how far the tables will grow. Tables that doubled their way there would stall the page
//! with each copy, and leave holes as large as themselves in memory that never shrinks.

use crate::expand::limits;
use crate::expand::record::Expansion;

/// Room is made once the run seems to be within this many times its final size.
const MOST_TIMES: f32 = 32.0;
/// Below this many lines read, the tables are too small to matter.
const FEW_LINES: usize = 4_096;

/// How far the reader has come in the source, in lines. With two passes, both count.
pub struct Progress {
    pub position: usize,
    pub end: usize,
}

#[derive(Default)]
pub struct Forecast {
    /// How long the text was before the first line was read.
    opening_text: usize,
    /// The furthest position in the source, and how many lines had been read on reaching it.
    furthest: usize,
    lines_to_furthest: usize,
    /// Whether room has been made for the whole way to a limit.
    is_final: bool,
    /// The size at which the caller will stop the run, if it will.
    most_bytes: Option<usize>,
}

impl Forecast {
    pub fn new(record: &Expansion) -> Self {
        Self { opening_text: record.text.len(), ..Self::default() }
    }

    pub fn expect_at_most(&mut self, bytes: usize) {
        self.most_bytes = Some(bytes);
    }

    /// Expects the run to go on alike: to the end of the source or, if it is stuck, to a limit.
    /// `to_limit` is how many times its present size it can reach before a limit stops it.
    pub fn make_room(
        &mut self,
        record: &mut Expansion,
        Progress { position, end }: Progress,
        lines_read: usize,
        mut to_limit: f32,
    ) {
        if lines_read < FEW_LINES || self.is_final {
            return;
        }
        if position > self.furthest {
            (self.furthest, self.lines_to_furthest) = (position, lines_read);
        }
        // Half of the run has gone into one line of the source, such as a runaway call.
        let is_stuck = lines_read > 2 * self.lines_to_furthest;
        if record.is_traced() {
            let most = self.most_bytes.unwrap_or(limits::TRACE_BYTES);
            to_limit = to_limit.min(most as f32 / record.bytes() as f32);
        }
        let to_end = end as f32 / position as f32;
        let times = if is_stuck { to_limit } else { to_end.min(to_limit) };
        if times < MOST_TIMES {
            self.is_final = is_stuck;
            record.reserve(times, self.opening_text);
        }
    }
}
