//! The state at any step, found by search in the tables.

use super::{Assignment, Decision, Event, Expansion, Read};
use crate::expand::ids::{AssignmentId, DecisionId, DefinitionId, FrameId};
use crate::expand::line::At;
use crate::id::Id;
use std::collections::BTreeSet;

/// How far each table had grown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sizes {
    pub macros: usize,
    pub definitions: usize,
    pub output: usize,
}

/// A call that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ActiveFrame {
    pub id: FrameId,
    /// The line that it read last: its prototype at first.
    pub pointer: DefinitionId,
}

/// Rows of `assignments` and `decisions`, ordered by frame, then by what they are about.
#[derive(Debug, Default)]
pub(crate) struct History {
    pub(crate) assignments: Index<AssignmentId>,
    pub(crate) decisions: Index<DecisionId>,
}

pub(crate) type Index<I> = BTreeSet<(Option<FrameId>, u32, I)>;

impl Expansion {
    pub fn sizes_at(&self, step: u32) -> Sizes {
        Sizes {
            macros: self.macros.partition_point(|row| row.step <= step),
            definitions: self.definitions.partition_point(|row| row.step <= step),
            output: self.output.partition_point(|row| row.step <= step),
        }
    }

    /// The line that the step works on.
    pub fn read_at(&self, step: u32) -> Option<&Read> {
        self.reads.get(self.steps.get(step as usize)?.read?)
    }

    /// The calls under way, innermost first.
    pub fn stack_at(&self, step: u32) -> Vec<ActiveFrame> {
        let Some(now) = self.steps.get(step as usize) else { return Vec::new() };
        let mut at = match now.event {
            Event::Return(ended) => Some(self.frame(ended).at),
            _ => self.read_at(step).filter(|read| read.frame == now.frame).map(|read| read.at),
        };
        self.chain(now.frame)
            .map(|id| {
                let pointer = match at.replace(self.frame(id).at) {
                    Some(At::Definition(row)) => row,
                    _ => self.macro_of(id).lines.start,
                };
                ActiveFrame { id, pointer }
            })
            .collect()
    }

    /// LEVEL: how many definitions are open.
    pub fn level_at(&self, step: u32) -> u32 {
        let sizes = self.sizes_at(step);
        let open = self
            .macros
            .prefix(sizes.macros)
            .last()
            .is_some_and(|last| last.completed.is_none_or(|completed| completed > step));
        self.definitions
            .prefix(sizes.definitions)
            .last()
            .filter(|_| open)
            .map_or(0, |row| row.level)
    }

    /// The latest value of each variable local to `owner`, or of each shared one.
    pub fn variables_at(&self, step: u32, owner: Option<FrameId>) -> Vec<&Assignment> {
        let made = self.assignments.partition_id(|row| row.step <= step);
        latest(&self.history.assignments, owner, made).map(|row| &self.assignments[row]).collect()
    }

    /// The latest decision on each line of a call's body, or of the source, top to bottom.
    pub fn decisions_at(&self, step: u32, frame: Option<FrameId>) -> Vec<&Decision> {
        let made = self.decisions.partition_id(|row| row.step <= step);
        let mut found: Vec<&Decision> = Vec::new();
        for row in latest(&self.history.decisions, frame, made) {
            let decision = &self.decisions[row];
            // Once a `WHILE` has been tested again, what the `IF` in its body decided is out of date.
            if found.last().is_none_or(|above| above.step < decision.step) {
                found.push(decision);
            }
        }
        found
    }
}

/// For each subject in the frame, its last row before `made`.
fn latest<I: Id>(index: &Index<I>, frame: Option<FrameId>, made: I) -> impl Iterator<Item = I> {
    let first = I::new(0);
    let subject_from = move |from: u32| {
        index.range((frame, from, first)..=(frame, u32::MAX, made)).next().map(|entry| entry.1)
    };
    std::iter::successors(subject_from(0), move |subject| subject_from(subject + 1))
        .filter_map(move |subject| {
            index.range((frame, subject, first)..(frame, subject, made)).next_back()
        })
        .map(|entry| entry.2)
}
