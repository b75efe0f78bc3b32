//! Conditions that have been tested, and the lines that they ruled out.

use super::Moment;
use crate::expand::{At, Decision, DecisionKind, Expansion, Macro};
use crate::text::clipped;
use rustc_hash::FxHashSet;
use std::ops::{Range, RangeInclusive};

impl<'a> Moment<'a> {
    /// The decisions that stand in the wanted macros, each as its innermost call made them.
    pub(super) fn decisions_in(&self, wanted: impl Fn(&Macro) -> bool) -> Vec<&'a Decision> {
        let record = self.record;
        let mut seen = FxHashSet::default();
        let calls = self.stack.iter().map(|frame| frame.id);
        calls
            .filter(|&id| wanted(record.macro_of(id)) && seen.insert(record.frame(id).called))
            .flat_map(|id| record.decisions_at(self.step, Some(id)))
            .collect()
    }

    /// The decisions outside every macro that stand on these lines or reach into them.
    pub(super) fn decisions_in_source(&self, lines: Range<u32>) -> Vec<&'a Decision> {
        let all = &self.record.decisions;
        let made = &all[..all.partition_point(|decision| decision.step <= self.step)];
        let (mut found, mut highest) = (Vec::new(), u32::MAX);
        // Going back in time, one that is not above all later ones belongs to an earlier turn.
        for decision in made.iter().rev() {
            let At::Source(line) = decision.at else { continue };
            if line < highest.min(lines.end) {
                found.push(decision);
            }
            highest = highest.min(line);
            if highest <= lines.start {
                break;
            }
        }
        found
    }
}

/// The lines that were skipped, in the source or in DEFTAB: wherever the decision stands.
pub(super) fn skipped_by(decision: &Decision) -> RangeInclusive<At> {
    let after = |lines| match decision.at {
        At::Source(line) => At::Source(line + lines),
        At::Definition(row) => At::Definition(row + lines),
    };
    after(1)..=after(decision.skipped)
}

/// What to show beside the line that made the decision.
pub(super) fn note(record: &Expansion, decision: &Decision) -> Option<String> {
    value(decision).map(|_| verdict(record, decision))
}

/// ELSE has no condition, and so no value.
pub(super) fn value(decision: &Decision) -> Option<bool> {
    (decision.kind != DecisionKind::Else).then_some(decision.value)
}

pub(super) fn verdict(record: &Expansion, decision: &Decision) -> String {
    format!("{} is {}", clipped(record.text(decision.condition).trim()), decision.value)
}
