//! One program's output under two algorithms, line against line.
//!
//! Both runs know where each line came from, so lines are paired by origin in one sweep. A
//! general diff would be quadratic, and would pair lines that only look alike.

mod cause;
mod pair;
mod sweep;

pub use cause::Verdict;
pub use pair::{Pair, Runs};

use sweep::Sweep;

#[derive(Debug, Default)]
pub struct Comparison {
    pub pairs: Vec<Pair>,
    /// The pairs that begin a stretch of differing ones.
    pub differences: Vec<u32>,
    sweep: Sweep,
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
        Verdict::new(runs, self.differences.first().map(|&agreed| agreed.into()))
    }
}
