//! All the blocks of a run, fitted to a width.

use super::{Block, Steps};
use crate::text::clipped;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Timeline {
    /// For each column, the deepest nesting of calls in it.
    pub depths: Vec<u32>,
    /// By depth, then in order.
    pub bars: Vec<Bar>,
}

/// One block, or several neighbours that are each narrower than a column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bar {
    /// The first one's.
    pub name: String,
    pub depth: u32,
    pub first: u32,
    pub last: u32,
    pub count: u32,
}

const DEEPEST_BAR: usize = 16;
const WIDEST: u32 = 8192;

impl Timeline {
    pub fn new(steps: &dyn Steps, width: u32) -> Self {
        let last_step = steps.last_step();
        let (count, width) = (u64::from(last_step) + 1, u64::from(width.min(WIDEST)));
        // A column is as deep as its first step, or as a block that starts within it.
        let mut depths: Vec<u32> =
            (0..width).map(|column| steps.depth((column * count / width) as u32)).collect();
        let is_narrow = |first: u32, last: u32| u64::from(last - first + 1) * width < count;
        let mut levels = vec![Vec::<Bar>::new(); DEEPEST_BAR + 1];
        for Block { name, depth, first, last } in steps.blocks() {
            let column = (u64::from(first) * width / count) as usize;
            let Some(deepest) = depths.get_mut(column) else { continue };
            *deepest = depth.max(*deepest);
            let Some(bars) = levels.get_mut(depth as usize) else { continue };
            let last = last.min(last_step);
            match bars.last_mut() {
                Some(bar) if is_narrow(first, last) && is_narrow(bar.first, first) => {
                    bar.last = last;
                    bar.count += 1;
                }
                _ => bars.push(Bar { name: clipped(name), depth, first, last, count: 1 }),
            }
        }
        Self { depths, bars: levels.into_iter().flatten().collect() }
    }
}
