//! Reports what the run and the lints find, and reviews the messages once the run is over.

use super::Expander;
use crate::diagnostic::{Diagnostic, DiagnosticId, Severity};
use crate::expand::complaint::{Complaint, Finding, NameKind};
use crate::expand::line::{Field, Line, Site};
use crate::expand::lint::{self, Advice, Surroundings};
use crate::expand::record::Event;
use crate::expand::source::Prepared;

impl Expander {
    /// Gives up the current line, or the whole run if a limit was passed.
    pub(super) fn fail(&mut self, complaint: Box<Complaint>) {
        let here = self.inputs.here();
        if !complaint.fatal {
            self.inputs.jumps_mut().spoil();
            let row = self.report(Finding::error(here, complaint));
            return self.step(Event::Fail(row));
        }
        let Complaint { kind, message, hint, field, .. } = *self.blame_runaway(complaint);
        let busiest = self.inputs.busiest_loop(&self.record).filter(|_| field.is_none());
        let Site { at, frame } = busiest.unwrap_or(here);
        let place = self.record.place(at, frame, field);
        let diagnostic = Diagnostic { kind, hint, ..Diagnostic::error(place, message) };
        let row = self.record.diagnostics.push_always(diagnostic);
        self.step(Event::Fail(Some(row)));
        self.record.cut_short = true;
        self.finish();
    }

    /// The budget knows which limit was passed. This says by what.
    pub(super) fn blame_runaway(&self, complaint: Box<Complaint>) -> Box<Complaint> {
        let Some(limit) = complaint.limit else { return complaint };
        let busiest = self.inputs.busiest_loop(&self.record);
        lint::runaway(&self.record, limit, busiest, self.inputs.frame())
    }

    /// Gives the message that the program itself asks for.
    pub(super) fn report_for_program(&mut self, line: &Line) {
        let field = |field| self.record.field(line, field);
        let (severity, complaint) =
            self.record.syntax().report(field(Field::Operation), field(Field::Operand));
        let row = self.report(Finding { severity, site: self.inputs.here(), complaint });
        self.step(Event::Report(row));
    }

    /// For a mistake in the current line, which can be carried out all the same.
    pub(super) fn error(&mut self, complaint: Box<Complaint>) {
        self.report(Finding::error(self.inputs.here(), complaint));
    }

    pub(super) fn warn(&mut self, complaint: Box<Complaint>) {
        self.report(Finding::warning(self.inputs.here(), complaint));
    }

    pub(super) fn report_any(&mut self, finding: Option<Finding>) {
        if let Some(finding) = finding {
            self.report(finding);
        }
    }

    pub(super) fn report_all(&mut self, findings: Vec<Finding>) {
        for finding in findings {
            self.report(finding);
        }
    }

    /// Returns its id, unless too many messages came before.
    pub(super) fn report(&mut self, finding: Finding) -> Option<DiagnosticId> {
        self.budget.count_message();
        self.add_message(finding)
    }

    /// The same for a finding that the budget has counted already.
    pub(super) fn add_message(&mut self, mut finding: Finding) -> Option<DiagnosticId> {
        let (unknown, new_row) =
            (finding.complaint.unknown.take(), self.record.diagnostics.next_id());
        let row = self.record.add_message(finding);
        if row == Some(new_row)
            && let Some((kind, name)) = unknown
            && let Some(Advice { hint, fixes }) = self.advice_on_name(kind, &name)
        {
            self.record.diagnostics.advise(new_row, hint, fixes);
        }
        row
    }

    /// Runs the lints that need the whole program, and withdraws what they show to be symptoms.
    pub(super) fn review(&mut self) {
        if let Some(letters) = self.source.look_alikes() {
            self.record.diagnostics.push(lint::look_alikes(letters));
        }
        let is_searched = self.record.source_lines.len() <= lint::MOST_LINES_REVIEWED;
        // The page highlights every line, and the searches read every line.
        if is_searched || self.record.is_traced() {
            self.source.split_the_rest(&mut self.record, self.definitions.names());
        }
        if is_searched {
            self.blame_wrong_words();
        }
        let symptoms = lint::symptoms(&self.record);
        if !symptoms.is_empty() {
            self.record.withdraw_messages(|row| symptoms.contains(&row));
        }
    }

    fn blame_wrong_words(&mut self) {
        let misreading = lint::misreading(&self.record, self.definitions.names(), runs_cleanly);
        // All that follows such a word is misread, so its errors take the place of all messages.
        if misreading.iter().any(|finding| finding.severity == Severity::Error) {
            self.record.withdraw_messages(|_| true);
            return self.report_all(misreading);
        }
        self.report_all(misreading);
        for word in lint::misspellings(&self.record, &self.source, self.definitions.names()) {
            self.report_any(word.finding(&self.record));
            if let Some((row, Advice { hint, fixes })) = word.into_advice(&self.record) {
                self.record.diagnostics.advise(row, hint, fixes);
            }
        }
    }

    /// What an unknown name in the current line may have been meant as.
    fn advice_on_name(&self, kind: NameKind, name: &str) -> Option<Advice> {
        let Self { record, source, inputs, definitions, variables, .. } = self;
        let argument = |name| {
            let frame = inputs.frame()?;
            Some(record.argument(frame, definitions.parameter(record, frame, name)?).value)
        };
        let around = Surroundings {
            site: inputs.here(),
            loop_variables: variables.loop_variables(),
            shared: variables.shared_names().take(lint::MOST_NAMES_SEARCHED).collect(),
            value_of: &|name| argument(name).or(variables.local(name)).or(variables.shared(name)),
            was_given_surplus: &|row| definitions.signature(row).was_given_surplus,
        };
        lint::advice_on_name(record, source, definitions.names(), &around, kind, name)
    }
}

/// Whether a program that a lint has mended expands with no error, and soon.
fn runs_cleanly(mended: Prepared) -> bool {
    const TRIAL_LINES: u32 = 5_000;
    let mut trial = Expander::without_host(mended);
    trial.run(TRIAL_LINES) && !trial.record.diagnostics.has_errors()
}
