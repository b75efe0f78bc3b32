//! Withdraws the messages that only follow from another mistake.

use super::Expander;
use crate::expand::Event;
use crate::expand::complaint::Causality;

#[derive(Default)]
pub struct Causes {
    is_found: bool,
    /// Indexes of diagnostics, like `explained`.
    unexplained: Vec<usize>,
    explained: Vec<usize>,
}

impl Causes {
    pub fn note(&mut self, index: usize, causality: Causality) {
        match causality {
            Causality::Cause => self.is_found = true,
            Causality::LateCause => {
                self.is_found = true;
                self.explained.append(&mut self.unexplained);
            }
            Causality::Symptom if self.is_found => self.explained.push(index),
            Causality::Symptom => self.unexplained.push(index),
            Causality::Alone | Causality::Shared => {}
        }
    }
}

impl Expander {
    /// Done at the end, since a symptom may come before its cause.
    pub(super) fn withdraw_symptoms(&mut self) {
        let symptoms = std::mem::take(&mut self.causes.explained);
        if !symptoms.is_empty() {
            self.withdraw(|index| symptoms.contains(&index));
        }
    }

    pub(super) fn withdraw(&mut self, is_withdrawn: impl Fn(usize) -> bool) {
        self.causes = Causes::default();
        let moved = self.record.diagnostics.withdraw(is_withdrawn);
        for step in &mut self.record.steps {
            if let Event::Fail(index) | Event::Report(index) = &mut step.event {
                *index = index.and_then(|old| moved[usize::from(old)]).map(|new| new as u16);
            }
        }
    }
}
