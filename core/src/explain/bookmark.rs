//! Keeping the place while the text is edited.

use super::moment::{event_at, last_step, line_begun};
use super::navigate::line_start;
use crate::expand::{Event, Expansion, FrameId};
use std::hash::BuildHasher;

/// A step, named by the lines that lead to it instead of by its number.
#[derive(Clone, Debug)]
pub struct Bookmark(Place);

impl Bookmark {
    pub fn new(record: &Expansion, step: u32) -> Self {
        if step > 0 && step >= last_step(record) {
            return Self(Place::End);
        }
        let Some(read) = record.read_at(step) else { return Self(Place::Start) };
        let start = line_start(record, step);
        let mut path = vec![Turn::at(record, read.frame, start)];
        for frame in record.chain(read.frame).map(|frame| record.frame(frame)) {
            path.push(Turn::at(record, frame.parent, line_start(record, frame.steps.start)));
        }
        path.reverse();
        Self(Place::Within { lines: fingerprints(record), path, phase: step - start })
    }

    /// The step most like the marked one, in the expansion of an edited text.
    pub fn step_in(&self, record: &Expansion) -> u32 {
        let (old, path, phase) = match &self.0 {
            Place::Start => return 0,
            Place::End => return last_step(record),
            Place::Within { lines, path, phase } => (lines, path, *phase),
        };
        let new = fingerprints(record);
        let edit = Edit::between(old, &new);
        let (mut frame, mut step) = (None, last_step(record));
        for (depth, turn) in path.iter().enumerate() {
            let Some(start) = turn.find(record, frame, edit.moved(turn.line)) else { break };
            step = start;
            let mut rest = (start + 1..last_step(record))
                .take_while(|&step| line_begun(record, &record.steps[step as usize]).is_none());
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
    End,
    Within {
        lines: Vec<u64>,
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
    /// How many times a loop had read it before.
    earlier: usize,
}

impl Turn {
    fn at(record: &Expansion, frame: Option<FrameId>, step: u32) -> Self {
        let line = record.read_at(step).map_or(0, |read| record.source_line_of(read.at));
        let before = lines_read(record, frame).take_while(|&(start, _)| start < step);
        Self { line, earlier: before.filter(|&(_, read)| read == line).count() }
    }

    /// The same turn, or else the last there is, or else the next line that is read.
    fn find(self, record: &Expansion, frame: Option<FrameId>, line: u32) -> Option<u32> {
        let reads = || lines_read(record, frame);
        let turns = reads().filter(|&(_, read)| read == line).take(self.earlier + 1);
        let found = turns.last().or_else(|| reads().find(|&(_, read)| read > line));
        found.or_else(|| reads().last()).map(|(step, _)| step)
    }
}

/// The steps at which a call reads its own lines, each with the source line.
fn lines_read(record: &Expansion, frame: Option<FrameId>) -> impl Iterator<Item = (u32, u32)> {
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
        |step| {
            let read = line_begun(record, &record.steps[step as usize])?;
            Some((step, record.source_line_of(read.at)))
        },
    )
}

fn fingerprints(record: &Expansion) -> Vec<u64> {
    record.source().lines().map(|line| rustc_hash::FxBuildHasher.hash_one(line)).collect()
}

/// Two versions of a text, and how many lines they share at each end.
struct Edit<'a> {
    old: &'a [u64],
    new: &'a [u64],
    head: usize,
    tail: usize,
}

impl<'a> Edit<'a> {
    /// How far from its old place a line is looked for, when there are edits on both sides.
    const REACH: usize = 200;

    fn between(old: &'a [u64], new: &'a [u64]) -> Self {
        let head = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let ends = old[head..].iter().rev().zip(new[head..].iter().rev());
        Self { old, new, head, tail: ends.take_while(|(old, new)| old == new).count() }
    }

    fn moved(&self, line: u32) -> u32 {
        let Self { old, new, head, tail } = *self;
        let line = line as usize;
        let moved = if line < head {
            line
        } else if line >= old.len() - tail {
            line + new.len() - old.len()
        } else {
            let end = new.len() - tail;
            let near = line.saturating_sub(Self::REACH).max(head)..end.min(line + Self::REACH);
            let same = near.filter(|&index| new[index] == old[line]);
            let edited = line.min(end.saturating_sub(1)).max(head);
            same.min_by_key(|index| index.abs_diff(line)).unwrap_or(edited)
        };
        moved as u32
    }
}
