//! A line of each run, side by side.

use crate::expand::{At, Expansion, MacroId, OutputId};
use crate::explain::expand::Moment;
use crate::explain::expand::tables::output_row;
use crate::trace::Segment;

/// Two traced runs of one source: the left and the right.
pub type Runs<'a> = [&'a Expansion; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Indices into each run's output.
    pub lines: [Option<OutputId>; 2],
    pub differs: bool,
}

impl Pair {
    /// The text of each side, empty where it has no line.
    pub fn statements(&self, runs: Runs) -> [Vec<Segment>; 2] {
        [0, 1].map(|side| {
            let row = self.lines[side].map(|line| output_row(&Moment::new(runs[side], 0), line));
            row.and_then(|mut row| row.cells.pop()).unwrap_or_default()
        })
    }
}

/// Where a row of NAMTAB was typed, which names a definition in both runs alike.
pub(super) fn prototype_line(record: &Expansion, row: MacroId) -> u32 {
    record.source_line_of(At::Definition(record.macros[row].lines.start))
}
