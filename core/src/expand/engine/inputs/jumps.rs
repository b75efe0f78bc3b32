//! Counts the turns of loops that are made of jumps, so that an endless one can be named too.

use super::endless::Standing;

/// The loops of one input that the reader has gone round and not left since, outermost first.
#[derive(Default)]
pub struct JumpLoops(Vec<JumpLoop>);

pub struct JumpLoop {
    /// The positions of the jump's target and of the jump.
    lines: (u32, u32),
    pub turns: u32,
    pub standing: Option<Standing>,
}

/// More than this, one within another, are left to the limit on jumps.
const MOST_FOLLOWED: usize = 8;

impl JumpLoops {
    /// Forgets each loop that a move of the reader starts or ends outside of.
    pub fn follow(&mut self, from: u32, to: u32) {
        self.0.retain(|JumpLoop { lines: (first, last), .. }| {
            [from, to].iter().all(|line| (first..=last).contains(&line))
        });
    }

    /// Counts a jump back, and gives its loop.
    pub fn turn(&mut self, from: u32, to: u32) -> Option<&mut JumpLoop> {
        let known = self.0.iter().position(|each| each.lines == (to, from));
        let index = known.unwrap_or(self.0.len());
        if known.is_none() && index < MOST_FOLLOWED {
            self.0.push(JumpLoop { lines: (to, from), turns: 0, standing: None });
        }
        let open = self.0.get_mut(index)?;
        open.turns += 1;
        Some(open)
    }
}
