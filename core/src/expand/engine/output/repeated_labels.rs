//! Warns of a label that two expansions both define.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint};
use crate::expand::syntax::LabelUse;
use crate::expand::{Field, Line, Origin};
use crate::text::clipped;
use rustc_hash::FxHashMap;

/// Labels are followed only until so many have been written, so that a long run pays nothing.
const MOST_FOLLOWED: usize = 5_000;
const LONGEST: usize = 256;

#[derive(Default)]
pub struct WrittenLabels {
    /// The serial number of the call that defined each, or none once it has been warned of.
    calls: FxHashMap<Box<str>, Option<usize>>,
    count: usize,
}

impl Expander {
    /// For each line whose label goes to the output.
    #[inline(always)]
    pub(super) fn follow_label(&mut self, line: &Line) {
        if line.fields.has(Field::Label) && self.written_labels.count < MOST_FOLLOWED {
            self.note_label(line);
        }
    }

    #[inline(never)]
    fn note_label(&mut self, line: &Line) {
        self.written_labels.count += 1;
        let label = self.record.field(line, Field::Label).trim_end_matches(':');
        match self.syntax.label_use(self.record.field(line, Field::Operation)) {
            LabelUse::StartsScope => return self.written_labels.calls = FxHashMap::default(),
            // MASM's `@@` is a label for any number of lines.
            LabelUse::Defines
                if self.input.frame.is_some() && label != "@@" && label.len() <= LONGEST => {}
            _ => return,
        }
        let (call, calls) = (self.serial_of_call(), &mut self.written_labels.calls);
        let first = calls.entry(label.into()).or_insert(Some(call));
        if first.take_if(|first| *first != call).is_none() {
            return;
        }
        let label = clipped(label);
        let Some(mut hint) = self.syntax.unique_label_advice(&label) else { return };
        let marks = self.record.marks(line.marks).first();
        let marks = marks.filter(|mark| mark.range().start < line.fields.get(Field::Label).end);
        if marks.is_some_and(|mark| matches!(mark.origin, Origin::Argument(_) | Origin::Variable)) {
            hint = "It is made by substitution, so each call needs another value there.".to_owned();
        }
        let message = format!("The label {label} is defined by an earlier expansion too.");
        let mut complaint = Complaint::new(message).hint(hint).at(Field::Label);
        if self.alone_lacks_dollar(&label) {
            complaint = complaint.mend(&label, format!("${label}"));
        }
        self.warn(complaint.causality(Causality::Symptom));
    }

    /// Whether the macro has Beck's `$` before this name everywhere but in the label field.
    fn alone_lacks_dollar(&self, label: &str) -> bool {
        let Some(mark) = self.profile.unique_label_mark else { return false };
        let lines = self.source_lines_of(self.input.frame.map(|it| self.record.frame(it).called));
        let marked = self.mentions_in(&lines, mark, label).len();
        let all = self.mentions_anywhere(label).filter(|each| lines.contains(&each.line)).count();
        marked > 0 && all == marked + 1
    }
}
