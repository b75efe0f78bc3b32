//! The jumps that one input has taken, and the loops that they make.

use super::loops::Watch;
use super::position::Position;
use crate::expand::limits;
use std::ops::RangeInclusive;

/// More loops than this, one within another, are left to the limit on jumps.
const MOST_FOLLOWED: usize = 8;

#[derive(Default)]
pub struct Jumps {
    taken: u32,
    /// Set by `ACTR`.
    own_limit: Option<u32>,
    /// An error may have spoilt a counter, so the next jump back is not taken.
    is_spoilt: bool,
    /// The loops that the reader has gone round and not left since, outermost first.
    loops: Vec<JumpLoop>,
}

struct JumpLoop {
    /// From the jump's target to the jump.
    lines: RangeInclusive<Position>,
    turns: u32,
    watch: Watch,
}

impl Jumps {
    pub fn limit(&self) -> u32 {
        self.own_limit.unwrap_or(limits::JUMPS)
    }

    pub fn set_limit(&mut self, limit: u32) {
        (self.own_limit, self.taken) = (Some(limit), 0);
    }

    pub fn is_at_limit(&self) -> bool {
        self.taken >= self.limit()
    }

    pub fn count_taken(&mut self) {
        self.taken += 1;
    }

    pub fn spoil(&mut self) {
        self.is_spoilt = true;
    }

    /// Whether there was an error since this was last asked.
    pub fn take_spoilt(&mut self) -> bool {
        std::mem::take(&mut self.is_spoilt)
    }

    /// Forgets each loop that a move of the reader starts or ends outside of.
    pub fn follow(&mut self, from: Position, to: Position) {
        self.loops.retain(|each| each.lines.contains(&from) && each.lines.contains(&to));
    }

    pub fn forget_loops(&mut self) {
        self.loops.clear();
    }

    /// Counts a jump back over these lines, and says how many turns their loop has made.
    /// None if it is not followed, as where `ACTR` has said when to give up.
    pub fn count_turn(&mut self, lines: RangeInclusive<Position>) -> Option<u32> {
        if self.own_limit.is_some() {
            return None;
        }
        if self.find(&lines).is_none() && self.loops.len() < MOST_FOLLOWED {
            self.loops.push(JumpLoop { lines: lines.clone(), turns: 0, watch: Watch::default() });
        }
        let open = self.find(&lines)?;
        open.turns += 1;
        Some(open.turns)
    }

    pub fn watch(&mut self, lines: RangeInclusive<Position>) -> Option<&mut Watch> {
        Some(&mut self.find(&lines)?.watch)
    }

    fn find(&mut self, lines: &RangeInclusive<Position>) -> Option<&mut JumpLoop> {
        self.loops.iter_mut().find(|each| each.lines == *lines)
    }
}
