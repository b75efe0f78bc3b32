//! One program's output under two algorithms, line against line.
//!
//! Both runs know where each line came from, so lines are paired by origin in one sweep. A
//! general diff would be quadratic, and would pair lines that only look alike.

mod cause;

pub use cause::Verdict;

use super::tables::output_row;
use super::{Moment, Segment};
use crate::expand::{At, Expansion, FrameId};
use std::cmp::Ordering;

/// Two traced runs of one source: the left and the right.
pub type Runs<'a> = [&'a Expansion; 2];

#[derive(Debug, Default)]
pub struct Comparison {
    pub pairs: Vec<Pair>,
    /// The pairs that begin a stretch of differing ones.
    pub differences: Vec<u32>,
    /// Each side's first line that is not paired yet.
    next: [usize; 2],
    paths: [Path; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Indices into each run's output.
    pub lines: [Option<u32>; 2],
    pub differs: bool,
}

/// The calls that led to a line, outermost first, and then the line itself.
#[derive(Debug, Default)]
struct Path {
    frame: Option<FrameId>,
    places: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    /// The source line of the prototype of the macro that holds the line.
    body: Option<u32>,
    line: u32,
}

impl Comparison {
    /// Makes at most `count` more pairs, and says whether all are made.
    pub fn advance(&mut self, runs: Runs, count: usize) -> bool {
        for _ in 0..count {
            let Some(pair) = self.next_pair(runs) else { return true };
            if pair.differs && self.pairs.last().is_none_or(|last| !last.differs) {
                self.differences.push(self.pairs.len() as u32);
            }
            for (next, line) in self.next.iter_mut().zip(pair.lines) {
                *next += usize::from(line.is_some());
            }
            self.pairs.push(pair);
        }
        false
    }

    /// Ask once all pairs are made.
    pub fn verdict(&self, runs: Runs) -> Verdict {
        Verdict::new(runs, self.differences.first().map(|&agreed| agreed as usize))
    }

    fn next_pair(&mut self, runs: Runs) -> Option<Pair> {
        let texts = [0, 1].map(|side| {
            runs[side].output.get(self.next[side]).map(|line| runs[side].text(line.line.text))
        });
        let is_same = texts[0] == texts[1];
        let order = match texts {
            [None, None] => return None,
            [Some(_), None] => Ordering::Less,
            [None, Some(_)] => Ordering::Greater,
            // Up to the first difference only the text counts, wherever it came from.
            _ if is_same && self.differences.is_empty() => Ordering::Equal,
            _ => self.order(runs),
        };
        let [left, right] = self.next.map(|line| line as u32);
        Some(Pair {
            lines: [order.is_le().then_some(left), order.is_ge().then_some(right)],
            differs: order.is_ne() || !is_same,
        })
    }

    /// Whose next line comes first in the program. Two definitions of a macro run side by side.
    fn order(&mut self, runs: Runs) -> Ordering {
        for side in [0, 1] {
            self.paths[side].lead_to(runs[side], self.next[side]);
        }
        let [left, right] = self.paths.each_ref().map(|path| &path.places);
        match left.iter().zip(right).find(|(left, right)| left != right) {
            Some((left, right)) if left.body == right.body => left.line.cmp(&right.line),
            Some(_) => Ordering::Equal,
            None => left.len().cmp(&right.len()),
        }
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

impl Path {
    fn lead_to(&mut self, record: &Expansion, line: usize) {
        let written = &record.output[line];
        self.places.pop();
        if self.frame != written.frame {
            self.frame = written.frame;
            self.places.clear();
            let calls = record.chain(written.frame);
            self.places.extend(calls.map(|call| Place::new(record, record.frame(call).at)));
            self.places.reverse();
        }
        self.places.push(Place::new(record, written.at));
    }
}

impl Place {
    fn new(record: &Expansion, at: At) -> Self {
        let body = match at {
            At::Source(_) => None,
            At::Definition(row) => {
                Some(prototype_line(record, record.definitions[row as usize].owner))
            }
        };
        Self { body, line: record.source_line_of(at) }
    }
}

/// Where a row of NAMTAB was typed, which names a definition in both runs alike.
fn prototype_line(record: &Expansion, row: u32) -> u32 {
    record.source_line_of(At::Definition(record.macros[row as usize].lines.start))
}
