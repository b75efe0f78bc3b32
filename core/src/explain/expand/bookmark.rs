//! Keeping the place while the text is edited.

use super::moment::{event_at, last_step, line_begun};
use super::navigate::line_start;
use crate::expand::{Event, Expansion, FrameId};
use crate::text::Span;

/// A step, named by the lines that lead to it instead of by its number.
#[derive(Clone, Debug)]
pub struct Bookmark(Place);

impl Bookmark {
    pub fn new(record: &Expansion, step: u32) -> Self {
        if step > 0 && step >= last_step(record) {
            return Self(Place::End);
        }
        if event_at(record, step) == Event::SecondPass {
            return Self(Place::SecondPass);
        }
        let Some(read) = record.read_at(step) else { return Self(Place::Start) };
        let start = line_start(record, step);
        let mut path = vec![Turn::at(record, read.frame, start)];
        for frame in record.chain(read.frame).map(|frame| record.frame(frame)) {
            path.push(Turn::at(record, frame.parent, line_start(record, frame.steps.start)));
        }
        path.reverse();
        Self(Place::Within { source: record.source().into(), path, phase: step - start })
    }

    /// The step most like the marked one, in the expansion of an edited text.
    pub fn step_in(&self, record: &Expansion) -> u32 {
        let (old, path, phase) = match &self.0 {
            Place::Start => return 0,
            Place::SecondPass => return record.second_pass.unwrap_or(0),
            Place::End => return last_step(record),
            Place::Within { source, path, phase } => (source, path, *phase),
        };
        let edit = Edit::between(old, record);
        let (mut frame, mut step) = (None, last_step(record));
        for (depth, turn) in path.iter().enumerate() {
            let Some(start) = turn.find(record, frame, edit.moved(turn)) else { break };
            step = start;
            let mut rest = (start + 1..last_step(record)).take_while(|&step| {
                Some(step) != record.second_pass
                    && line_begun(record, &record.steps[step as usize]).is_none()
            });
            if depth + 1 == path.len() {
                return rest.take(phase as usize).last().unwrap_or(start);
            }
            frame = rest.find_map(|step| match event_at(record, step) {
                Event::Expand(frame) => Some(frame),
                _ => None,
            });
            if frame.is_none() {
                break;
            }
        }
        step
    }
}

#[derive(Clone, Debug)]
enum Place {
    Start,
    SecondPass,
    End,
    Within {
        source: Box<str>,
        /// The calls, outermost first, and then the line being worked on.
        path: Vec<Turn>,
        /// Steps since that line was read.
        phase: u32,
    },
}

/// One reading of a source line, by one call or outside them all.
#[derive(Clone, Copy, Debug)]
struct Turn {
    line: u32,
    typed: Span,
    /// How many times a loop had read it before.
    earlier: usize,
    /// The first of two passes only copied it.
    is_copy: bool,
}

impl Turn {
    fn at(record: &Expansion, frame: Option<FrameId>, step: u32) -> Self {
        let line = record.read_at(step).map_or(0, |read| record.source_line_of(read.at));
        let is_copy = copies(record, step);
        let before = lines_read(record, frame, is_copy).take_while(|&(start, _)| start < step);
        let typed = record.source_lines[line as usize].typed;
        Self { line, typed, is_copy, earlier: before.filter(|&(_, read)| read == line).count() }
    }

    /// The same turn, or else the last there is, or else the next line that is read.
    fn find(self, record: &Expansion, frame: Option<FrameId>, line: u32) -> Option<u32> {
        let reads = || lines_read(record, frame, self.is_copy && !record.intermediate.is_empty());
        let turns = reads().filter(|&(_, read)| read == line).take(self.earlier + 1);
        let found = turns
            .last()
            .or_else(|| reads().filter(|&(_, read)| read > line).min_by_key(|&(_, read)| read));
        found.or_else(|| reads().last()).map(|(step, _)| step)
    }
}

/// The steps at which a call reads its own lines, each with the source line: either the readings
/// that only copy a line, or the others.
fn lines_read(
    record: &Expansion,
    frame: Option<FrameId>,
    to_copy: bool,
) -> impl Iterator<Item = (u32, u32)> {
    let (first, end) = frame.map_or((0, u32::MAX), |frame| {
        let steps = record.frame(frame).steps;
        (steps.start + 1, steps.end)
    });
    let next = |&step: &u32| match event_at(record, step) {
        Event::Expand(inner) => record.frame(inner).steps.end.checked_add(1),
        _ => Some(step + 1),
    };
    let end = end.min(record.steps.len() as u32);
    std::iter::successors(Some(first), next).take_while(move |&step| step < end).filter_map(
        move |step| {
            let read = line_begun(record, &record.steps[step as usize])?;
            (copies(record, step) == to_copy).then(|| (step, record.source_line_of(read.at)))
        },
    )
}

fn copies(record: &Expansion, reading: u32) -> bool {
    matches!(event_at(record, reading + 1), Event::Copy(_))
}

/// Two versions of a text, and how many bytes they share at each end.
struct Edit<'a> {
    old: &'a str,
    new: &'a Expansion,
    /// Whole lines only.
    head: usize,
    tail: usize,
}

impl<'a> Edit<'a> {
    /// How far from its old place a line is looked for, when there are edits on both sides.
    const REACH: usize = 200;

    fn between(old: &'a str, new: &'a Expansion) -> Self {
        let (before, after) = (old.as_bytes(), new.source().as_bytes());
        let shared = before.iter().zip(after).take_while(|(old, new)| old == new).count();
        let head = memchr::memrchr(b'\n', &before[..shared]).map_or(0, |end| end + 1);
        let ends = before[head..].iter().rev().zip(after[head..].iter().rev());
        Self { old, new, head, tail: ends.take_while(|(old, new)| old == new).count() }
    }

    /// The number that the turn's line has now.
    fn moved(&self, turn: &Turn) -> u32 {
        let Self { old, new, head, tail } = *self;
        let (line, start) = (turn.line as usize, turn.typed.start as usize);
        let line_at = |offset: usize| {
            let after =
                new.source_lines.partition_point(|line| line.typed.start as usize <= offset);
            after.saturating_sub(1)
        };
        let moved = if start < head {
            line
        } else if start >= old.len() - tail {
            line_at(start + new.source().len() - old.len())
        } else {
            let (first, last) = (line_at(head), line_at(new.source().len() - tail));
            let near = line.saturating_sub(Self::REACH).max(first)..=last.min(line + Self::REACH);
            let text = |index: usize| new.source_lines.get(index).map(|line| new.text(line.typed));
            let same = near.filter(|&index| text(index) == Some(&old[turn.typed.range()]));
            same.min_by_key(|index| index.abs_diff(line)).unwrap_or(line.min(last))
        };
        moved as u32
    }
}
