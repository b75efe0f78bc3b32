//! All the calls of a run, fitted to a width.

use super::moment::last_step;
use super::navigate::definition_start;
use crate::expand::Expansion;
use crate::text::Span;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Timeline {
    /// For each column, the deepest nesting of calls in it.
    pub depths: Vec<u32>,
    /// By depth, then in order. Definitions in the source are at depth 0.
    pub bars: Vec<Bar>,
}

/// One call or definition, or several neighbours that are each narrower than a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bar {
    /// The first one's macro.
    pub name: Span,
    pub depth: u32,
    pub first: u32,
    pub last: u32,
    pub count: u32,
}

const DEEPEST_BAR: usize = 16;
const WIDEST: u32 = 8192;

impl Timeline {
    pub fn new(record: &Expansion, width: u32) -> Self {
        let (steps, width) = (record.steps.len() as u64, u64::from(width.min(WIDEST)));
        if steps == 0 || width == 0 {
            return Self::default();
        }
        // A column is as deep as its first step, or as a call that starts within it.
        let mut depths: Vec<u32> = (0..width)
            .map(|column| record.steps[(column * steps / width) as usize].frame)
            .map(|frame| frame.map_or(0, |frame| record.frame(frame).depth))
            .collect();
        let narrow = |first: u32, last: u32| u64::from(last - first + 1) * width < steps;
        let mut levels = vec![Vec::<Bar>::new(); DEEPEST_BAR + 1];
        let mut add = |name: Span, depth: u32, first: u32, last: u32| {
            let Some(bars) = levels.get_mut(depth as usize) else { return };
            let last = last.min(last_step(record));
            match bars.last_mut() {
                Some(bar) if narrow(first, last) && narrow(bar.first, first) => {
                    bar.last = last;
                    bar.count += 1;
                }
                _ => bars.push(Bar { name, depth, first, last, count: 1 }),
            }
        };
        for defined in record.macros.iter().filter(|defined| defined.defined_in.is_none()) {
            add(
                defined.name,
                0,
                definition_start(record, defined),
                defined.completed.unwrap_or(u32::MAX),
            );
        }
        for frame in &record.frames {
            let Span { start, end } = frame.steps;
            let column = &mut depths[(u64::from(start) * width / steps) as usize];
            *column = frame.depth.max(*column);
            add(record.macros[frame.called as usize].name, frame.depth, start, end);
        }
        Self { depths, bars: levels.concat() }
    }
}
