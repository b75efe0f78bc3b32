//! One program's output under two algorithms, line against line.
//!
//! Both runs know where each line came from, so lines are paired by origin in one sweep. A
//! general diff would be quadratic, and would pair lines that only look alike.

mod cause;
mod sweep;

pub use cause::Verdict;

use super::Moment;
use super::tables::output_row;
use crate::expand::{At, Expansion};
use crate::trace::Segment;
use sweep::Sweep;

/// Two traced runs of one source: the left and the right.
pub type Runs<'a> = [&'a Expansion; 2];

#[derive(Debug, Default)]
pub struct Comparison {
    pub pairs: Vec<Pair>,
    /// The pairs that begin a stretch of differing ones.
    pub differences: Vec<u32>,
    sweep: Sweep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Indices into each run's output.
    pub lines: [Option<u32>; 2],
    pub differs: bool,
}

impl Comparison {
    /// Makes at most `count` more pairs, and says whether all are made.
    pub fn advance(&mut self, runs: Runs, count: usize) -> bool {
        for _ in 0..count {
            let Some(pair) = self.sweep.next_pair(runs) else { return true };
            if pair.differs && self.pairs.last().is_none_or(|last| !last.differs) {
                self.differences.push(self.pairs.len() as u32);
            }
            self.pairs.push(pair);
        }
        false
    }

    /// Ask once all pairs are made.
    pub fn verdict(&self, runs: Runs) -> Verdict {
        Verdict::new(runs, self.differences.first().map(|&agreed| agreed as usize))
    }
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
fn prototype_line(record: &Expansion, row: u32) -> u32 {
    record.source_line_of(At::Definition(record.macros[row as usize].lines.start))
}
