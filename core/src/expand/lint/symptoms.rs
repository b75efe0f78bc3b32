//! Finds the messages that only follow from another mistake.

use crate::diagnostic::DiagnosticId;
use crate::expand::complaint::Causality;
use crate::expand::record::Expansion;

/// Ask at the end, since a symptom may come before its cause: a misspelt
/// `SET` is found only after `Nothing sets &I` has been said.
pub fn symptoms(record: &Expansion) -> Vec<DiagnosticId> {
    let (mut explained, mut unexplained, mut has_cause) = (Vec::new(), Vec::new(), false);
    for &(row, causality) in &record.causalities {
        match causality {
            Causality::Cause => has_cause = true,
            Causality::LateCause => {
                has_cause = true;
                explained.append(&mut unexplained);
            }
            Causality::Symptom if has_cause => explained.push(row),
            Causality::Symptom => unexplained.push(row),
            Causality::Alone | Causality::Shared => {}
        }
    }
    explained
}
