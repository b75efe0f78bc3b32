//! Gives complaints their place.

use super::Expander;
use crate::diagnostic::{Diagnostic, Fix, Severity};
use crate::expand::complaint::{Causality, Complaint};
use crate::expand::{At, Event, Field, FrameId, Line};
use crate::text::whole_words;

impl Expander {
    /// Gives up the current line, or the whole run if a limit was passed.
    #[cold]
    pub(super) fn fail(&mut self, complaint: Box<Complaint>) {
        if !complaint.fatal {
            self.input.has_failed = true;
            let index = self.report(Severity::Error, self.at, self.input.frame, complaint);
            return self.step(Event::Fail(index.map(|index| index as u16)));
        }
        let (at, frame) = self
            .busiest_loop()
            .filter(|_| complaint.field.is_none())
            .unwrap_or((self.at, self.input.frame));
        let place = self.record.place(at, frame, complaint.field);
        let diagnostic = Diagnostic {
            kind: complaint.kind,
            hint: complaint.hint,
            ..Diagnostic::error(place, complaint.message)
        };
        let index = self.record.diagnostics.push_always(diagnostic);
        self.step(Event::Fail(Some(index as u16)));
        self.record.cut_short = true;
        self.finish();
    }

    /// Reports a mistake in a line that can be carried out all the same.
    pub(super) fn error(&mut self, complaint: Box<Complaint>) {
        self.error_at(self.at, complaint);
    }

    pub(super) fn error_at(&mut self, at: At, complaint: Box<Complaint>) {
        self.report(Severity::Error, at, self.input.frame, complaint);
    }

    pub(super) fn error_in_output(&mut self, line: u32, mut complaint: Box<Complaint>) {
        // The statement that the assembler refused may have been meant to define a symbol.
        if complaint.causality == Causality::Alone {
            complaint.causality = Causality::Cause;
        }
        let written = &self.record.output[line as usize];
        self.report(Severity::Error, written.at, written.frame, complaint);
    }

    pub(super) fn note(&mut self, complaint: Box<Complaint>) {
        self.note_at(self.at, complaint);
    }

    pub(super) fn note_at(&mut self, at: At, complaint: Box<Complaint>) {
        self.report(Severity::Note, at, self.input.frame, complaint);
    }

    /// For a fault in the text of a line, which is no greater for being read again.
    pub(super) fn warn_once(&mut self, at: At, complaint: Box<Complaint>) {
        let span = self.record.place(at, None, complaint.field).span;
        if !self
            .record
            .diagnostics
            .iter()
            .any(|known| known.place.span == span && known.message == complaint.message)
        {
            self.warn_at(at, None, complaint);
        }
    }

    /// For what is so of the whole program, however many lines show it.
    #[cold]
    pub(super) fn tell_once(&mut self, severity: Severity, at: At, complaint: Box<Complaint>) {
        if self.record.diagnostics.iter().all(|told| told.message != complaint.message) {
            self.report(severity, at, None, complaint);
        }
    }

    /// Gives the message that the program itself asks for.
    pub(super) fn report_for_program(&mut self, line: &Line) {
        let field = |field| self.record.field(line, field);
        let (severity, complaint) =
            self.syntax.report(field(Field::Operation), field(Field::Operand));
        let index = self.report(severity, self.at, self.input.frame, complaint);
        self.step(Event::Report(index.map(|index| index as u16)));
    }

    pub(super) fn warn(&mut self, complaint: Box<Complaint>) {
        self.warn_at(self.at, self.input.frame, complaint);
    }

    pub(super) fn warn_at(&mut self, at: At, frame: Option<FrameId>, complaint: Box<Complaint>) {
        self.report(Severity::Warning, at, frame, complaint);
    }

    #[cold]
    #[allow(clippy::boxed_local, reason = "unboxed here once, and not at every caller")]
    fn report(
        &mut self,
        severity: Severity,
        at: At,
        frame: Option<FrameId>,
        complaint: Box<Complaint>,
    ) -> Option<usize> {
        // A flood of messages is work too, and most of them are folded before their calls matter.
        self.usage.work += 256;
        let mut place = self.record.place(at, None, complaint.field);
        let known = self.record.diagnostics.len();
        let typed = self.record.source_lines[self.record.source_line_of(at) as usize].typed;
        let within = if complaint.field.is_some() { place.span } else { typed };
        if let Some(word) = &complaint.word
            && let Some(found) = whole_words(self.record.text(within), word).next()
        {
            place.span = within.part(found);
        }
        let fix = complaint
            .mend
            .and_then(|(old, new)| Fix::replacing(self.record.source(), within, &old, &new));
        if complaint.causality == Causality::Shared
            && let Some(first) =
                self.record.diagnostics.iter().find(|told| told.message == complaint.message)
        {
            place.span = first.place.span;
        }
        let diagnostic = Diagnostic {
            kind: complaint.kind,
            hint: complaint.hint,
            fix,
            ..Diagnostic::new(severity, place, complaint.message)
        };
        let index = self.record.diagnostics.push(diagnostic);
        if index == Some(known) {
            self.record.diagnostics.set_calls(known, self.record.place(at, frame, None).calls);
            self.causes.note(known, complaint.causality);
            if let Some((kind, name)) = complaint.unknown {
                self.advise_on_name(known, kind, &name);
            }
        }
        index
    }
}
