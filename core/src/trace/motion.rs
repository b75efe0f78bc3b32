//! The ways from one step to another.

use super::{Begins, Steps};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Step,
    /// To where a line has had its effect.
    Line,
    /// Like `Line`, but a whole block, such as a call, counts as one line.
    Over,
    /// To the end of the block that is under way, or back to the line that began it.
    Out,
}

pub fn go(steps: &dyn Steps, from: u32, motion: Motion, backward: bool) -> u32 {
    let last = steps.last_step();
    let from = from.min(last);
    let after = |step: u32| (step + 1..last).find(|&step| steps.ends_line(step)).unwrap_or(last);
    let before = |step: u32| (1..step).rfind(|&step| steps.ends_line(step)).unwrap_or(0);
    let block_begun = |step| match steps.begins(step)? {
        Begins::Call | Begins::Group => steps.block_around(step),
        _ => None,
    };
    let reached = match (motion, backward) {
        (Motion::Step, false) => from + 1,
        (Motion::Step, true) => from.saturating_sub(1),
        (Motion::Line, false) => after(from),
        (Motion::Line, true) => before(from),
        (Motion::Over, false) => {
            let line_end = after(from);
            (from..=line_end).find_map(block_begun).map_or(line_end, |block| block.last)
        }
        (Motion::Over, true) => before(steps.start_of_block_ended(from).unwrap_or(from)),
        (Motion::Out, false) => steps.block_around(from).map_or(last, |block| block.last),
        (Motion::Out, true) => {
            steps.block_around(from).map_or(0, |block| line_start(steps, block.first))
        }
    };
    reached.min(last)
}

/// The nearest step beyond this one that stops for a breakpoint on one of these source lines.
pub fn next_breakpoint(steps: &dyn Steps, from: u32, lines: &[u32], backward: bool) -> Option<u32> {
    let lines: FxHashSet<u32> = lines.iter().copied().collect();
    let stops = |&step: &u32| steps.breaks_at(step, &|line| lines.contains(&line));
    let last = steps.last_step();
    let from = from.min(last);
    if backward { (0..from).rfind(stops) } else { (from + 1..=last).find(stops) }
}

/// The step that began the line, or else the pass, in which this one lies.
pub(super) fn line_start(steps: &dyn Steps, step: u32) -> u32 {
    let begins = |step| steps.starts_line(step) || steps.begins(step) == Some(Begins::Pass);
    (0..=step).rfind(|&step| begins(step)).unwrap_or(0)
}
