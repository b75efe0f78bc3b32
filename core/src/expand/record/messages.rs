//! Gives complaints their place among the diagnostics, and takes them away again.

use super::{Event, Expansion};
use crate::diagnostic::{Diagnostic, DiagnosticId, Fix};
use crate::expand::complaint::{Causality, Complaint, Finding};
use crate::expand::line::Site;
use crate::text::whole_words;

impl Expansion {
    /// Returns its id, or that of its earlier twin, unless the list is full.
    pub(in crate::expand) fn add_message(&mut self, finding: Finding) -> Option<DiagnosticId> {
        let Finding { severity, site: Site { at, frame }, complaint } = finding;
        let Complaint { kind, message, hint, field, word, mend, causality, .. } = *complaint;
        // In a flood most messages are twins, so the calls are found only for one that is new.
        let mut place = self.place(at, None, field);
        let typed = self.source_lines[self.source_line_of(at) as usize].typed;
        let within = if field.is_some() { place.span } else { typed };
        if let Some(found) = word.and_then(|word| whole_words(self.text(within), &word).next()) {
            place.span = within.part(found);
        }
        let fix = mend.and_then(|(old, new)| Fix::replacing(self.source(), within, &old, &new));
        if causality == Causality::Shared
            && let Some(first) = self.diagnostics.iter().find(|told| told.message == message)
        {
            place.span = first.place.span;
        }
        let new_row = self.diagnostics.next_id();
        let diagnostic =
            Diagnostic { kind, hint, fix, ..Diagnostic::new(severity, place, message) };
        let row = self.diagnostics.push(diagnostic);
        if row == Some(new_row) {
            self.diagnostics.set_calls(new_row, self.place(at, frame, None).calls);
            self.causalities.push((new_row, causality));
        }
        row
    }

    /// Takes away these messages. Steps go on pointing at the ones that stay.
    pub(in crate::expand) fn withdraw_messages(
        &mut self,
        is_withdrawn: impl Fn(DiagnosticId) -> bool,
    ) {
        let moved = self.diagnostics.withdraw(is_withdrawn);
        let causalities =
            self.causalities.iter().filter_map(|&(row, causality)| Some((moved[row]?, causality)));
        self.causalities = causalities.collect();
        for step in &mut self.steps {
            if let Event::Fail(row) | Event::Report(row) = &mut step.event {
                *row = row.and_then(|old| moved[old]);
            }
        }
    }
}
