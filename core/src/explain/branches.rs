//! Conditions that have been tested, and the lines that they ruled out.

use super::Moment;
use crate::expand::{At, Decision, DecisionKind, Expansion, Macro};
use crate::text::clipped;
use rustc_hash::FxHashSet;
use std::ops::RangeInclusive;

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
    (decision.kind != DecisionKind::Else).then(|| verdict(record, decision))
}

pub(super) fn verdict(record: &Expansion, decision: &Decision) -> String {
    format!("{} is {}", clipped(record.text(decision.condition).trim()), decision.value)
}
