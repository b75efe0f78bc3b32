//! Keeping the place while the text is edited.

mod edit;

use super::motion::line_start;
use super::{Begins, Steps};
use edit::Edit;
use std::ops::Range;

/// A step, named by the lines that lead to it instead of by its number: "two steps into line 3,
/// read for the second time, within the call on line 10".
#[derive(Clone, Debug)]
pub struct Bookmark(Place);

#[derive(Clone, Debug)]
enum Place {
    Start,
    /// The step that begins a pass, with how many such steps come before it.
    Pass(usize),
    End,
    InLine {
        source: Box<str>,
        /// The calling lines, outermost first, and then the line being worked on.
        path: Vec<Reading>,
        steps_into_line: usize,
    },
}

impl Bookmark {
    pub fn new(steps: &dyn Steps, step: u32) -> Self {
        if step > 0 && step >= steps.last_step() {
            return Self(Place::End);
        }
        if steps.begins(step) == Some(Begins::Pass) {
            return Self(Place::Pass(passes(steps).take_while(|&start| start < step).count()));
        }
        if steps.source_line(step).is_none() {
            return Self(Place::Start);
        }
        let start = line_start(steps, step);
        let (mut path, mut level) = (Vec::new(), Some(Level::outermost(steps)));
        while let Some(within) = level
            && let Some(read) = within.line_starts().take_while(|&read| read <= start).last()
        {
            path.extend(Reading::new(&within, read));
            level = Level::called_from(steps, read).filter(|_| read < start);
        }
        let steps_into_line = (step - start) as usize;
        Self(Place::InLine { source: steps.source().into(), path, steps_into_line })
    }

    /// The step most like the marked one, in the run of an edited text.
    pub fn step_in(&self, steps: &dyn Steps) -> u32 {
        let (old, path, steps_into_line) = match &self.0 {
            Place::Start => return 0,
            Place::Pass(earlier) => return passes(steps).nth(*earlier).unwrap_or(0),
            Place::End => return steps.last_step(),
            Place::InLine { source, path, steps_into_line } => (source, path, *steps_into_line),
        };
        let edit = Edit::between(old, steps.source());
        let (mut level, mut step) = (Level::outermost(steps), steps.last_step());
        for (depth, reading) in path.iter().enumerate() {
            let moved = Reading { line: edit.new_number(reading.line), ..*reading };
            let Some(start) = moved.nearest_in(&level) else { break };
            step = start;
            if depth + 1 == path.len() {
                return rest_of_line(steps, start).take(steps_into_line).last().unwrap_or(start);
            }
            let Some(called) = Level::called_from(steps, start) else { break };
            level = called;
        }
        step
    }
}

fn passes(steps: &dyn Steps) -> impl Iterator<Item = u32> {
    (0..steps.last_step()).filter(|&step| steps.begins(step) == Some(Begins::Pass))
}

/// The steps that follow `start` on its line.
fn rest_of_line(steps: &dyn Steps, start: u32) -> impl Iterator<Item = u32> {
    (start + 1..steps.last_step())
        .take_while(|&step| !steps.starts_line(step) && steps.begins(step) != Some(Begins::Pass))
}

/// The steps of one call, or of the whole run, without the calls within it.
struct Level<'a> {
    steps: &'a dyn Steps,
    within: Range<u32>,
}

impl<'a> Level<'a> {
    fn outermost(steps: &'a dyn Steps) -> Self {
        Self { steps, within: 0..steps.last_step() + 1 }
    }

    /// The call that is made by the line that starts at this step.
    fn called_from(steps: &'a dyn Steps, start: u32) -> Option<Self> {
        let call =
            rest_of_line(steps, start).find(|&step| steps.begins(step) == Some(Begins::Call));
        let block = steps.block_around(call?)?;
        Some(Self { steps, within: block.first + 1..block.last.min(steps.last_step() + 1) })
    }

    fn line_starts(&self) -> impl Iterator<Item = u32> {
        let next = |&step: &u32| match self.steps.begins(step) {
            Some(Begins::Call) => self.steps.block_around(step)?.last.checked_add(1),
            _ => Some(step + 1),
        };
        let own = std::iter::successors(Some(self.within.start), next);
        own.take_while(|&step| step < self.within.end).filter(|&step| self.steps.starts_line(step))
    }

    /// The steps that begin a line in this way, each with its source line.
    fn lines(&self, begins: Begins) -> impl Iterator<Item = (u32, u32)> {
        let starts =
            self.line_starts().filter(move |&step| self.steps.begins(step) == Some(begins));
        starts.filter_map(|step| Some((step, self.steps.source_line(step)?)))
    }
}

/// One of the times that a level reads a source line.
#[derive(Clone, Copy, Debug)]
struct Reading {
    line: u32,
    begins: Begins,
    /// How many times a loop had read it before.
    earlier: usize,
}

impl Reading {
    fn new(level: &Level, step: u32) -> Option<Self> {
        let (line, begins) = (level.steps.source_line(step)?, level.steps.begins(step)?);
        let before = level.lines(begins).take_while(|&(start, _)| start < step);
        Some(Self { line, begins, earlier: before.filter(|&(_, read)| read == line).count() })
    }

    /// The same reading, or else that line's last, or else the next line that is read.
    fn nearest_in(self, level: &Level) -> Option<u32> {
        // The new run may have one pass where the old had two.
        let begins = level.lines(self.begins).next().map_or(Begins::Line, |_| self.begins);
        let lines = || level.lines(begins);
        let same = lines().filter(|&(_, line)| line == self.line).take(self.earlier + 1).last();
        let next = || lines().filter(|&(_, line)| line > self.line).min_by_key(|&(_, line)| line);
        same.or_else(next).or_else(|| lines().last()).map(|(step, _)| step)
    }
}
