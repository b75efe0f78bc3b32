//! Gives problems their place.

use super::Expander;
use crate::diagnostic::{Diagnostic, Fix, Severity};
use crate::expand::problem::{Problem, Role};
use crate::expand::{At, Event, Field, FrameId, Line};
use crate::text::whole_words;

impl Expander {
    /// Gives up the current line, or the whole run if a limit was passed.
    #[cold]
    pub(super) fn fail(&mut self, problem: Box<Problem>) {
        if !problem.fatal {
            self.input.has_failed = true;
            let index = self.report(Severity::Error, self.at, self.input.frame, problem);
            return self.step(Event::Fail(index.map(|index| index as u16)));
        }
        let (at, frame) = self
            .busiest_loop()
            .filter(|_| problem.field.is_none())
            .unwrap_or((self.at, self.input.frame));
        let place = self.record.place(at, frame, problem.field);
        let diagnostic =
            Diagnostic { hint: problem.hint, ..Diagnostic::error(place, problem.message) };
        let index = self.record.diagnostics.push_always(diagnostic);
        self.step(Event::Fail(Some(index as u16)));
        self.record.cut_short = true;
        self.finish();
    }

    /// Reports a mistake in a line that can be carried out all the same.
    pub(super) fn error(&mut self, problem: Box<Problem>) {
        self.error_at(self.at, problem);
    }

    pub(super) fn error_at(&mut self, at: At, problem: Box<Problem>) {
        self.report(Severity::Error, at, self.input.frame, problem);
    }

    pub(super) fn error_in_output(&mut self, line: u32, mut problem: Box<Problem>) {
        // The statement that the assembler refused may have been meant to define a symbol.
        if problem.role == Role::Alone {
            problem.role = Role::Cause;
        }
        let written = &self.record.output[line as usize];
        self.report(Severity::Error, written.at, written.frame, problem);
    }

    pub(super) fn note(&mut self, problem: Box<Problem>) {
        self.note_at(self.at, problem);
    }

    pub(super) fn note_at(&mut self, at: At, problem: Box<Problem>) {
        self.report(Severity::Note, at, self.input.frame, problem);
    }

    /// For a fault in the text of a line, which is no greater for being read again.
    pub(super) fn warn_once(&mut self, at: At, problem: Box<Problem>) {
        let span = self.record.place(at, None, problem.field).span;
        if !self
            .record
            .diagnostics
            .iter()
            .any(|known| known.place.span == span && known.message == problem.message)
        {
            self.warn_at(at, None, problem);
        }
    }

    /// For what is so of the whole program, however many lines show it.
    #[cold]
    pub(super) fn tell_once(&mut self, severity: Severity, at: At, problem: Box<Problem>) {
        if self.record.diagnostics.iter().all(|told| told.message != problem.message) {
            self.report(severity, at, None, problem);
        }
    }

    /// Gives the message that the program itself asks for.
    pub(super) fn report_for_program(&mut self, line: &Line) {
        let field = |field| self.record.field(line, field);
        let (severity, problem) =
            self.syntax.report(field(Field::Operation), field(Field::Operand));
        let index = self.report(severity, self.at, self.input.frame, problem);
        self.step(Event::Report(index.map(|index| index as u16)));
    }

    pub(super) fn warn(&mut self, problem: Box<Problem>) {
        self.warn_at(self.at, self.input.frame, problem);
    }

    pub(super) fn warn_at(&mut self, at: At, frame: Option<FrameId>, problem: Box<Problem>) {
        self.report(Severity::Warning, at, frame, problem);
    }

    #[cold]
    #[allow(clippy::boxed_local, reason = "unboxed here once, and not at every caller")]
    fn report(
        &mut self,
        severity: Severity,
        at: At,
        frame: Option<FrameId>,
        problem: Box<Problem>,
    ) -> Option<usize> {
        // A flood of messages is work too, and most of them are folded before their calls matter.
        self.usage.work += 256;
        let mut place = self.record.place(at, None, problem.field);
        let known = self.record.diagnostics.len();
        let typed = self.record.source_lines[self.record.source_line_of(at) as usize].typed;
        let within = if problem.field.is_some() { place.span } else { typed };
        if let Some(word) = &problem.word
            && let Some(found) = whole_words(self.record.text(within), word).next()
        {
            place.span = within.part(found);
        }
        let fix = problem
            .mend
            .and_then(|(old, new)| Fix::replacing(self.record.source(), within, &old, &new));
        if problem.role == Role::Shared
            && let Some(first) =
                self.record.diagnostics.iter().find(|told| told.message == problem.message)
        {
            place.span = first.place.span;
        }
        let diagnostic = Diagnostic {
            hint: problem.hint,
            fix,
            ..Diagnostic::new(severity, place, problem.message)
        };
        let index = self.record.diagnostics.push(diagnostic);
        if index == Some(known) {
            self.record.diagnostics.set_calls(known, self.record.place(at, frame, None).calls);
            self.causes.note(known, problem.role);
            if let Some((kind, name)) = problem.unknown {
                self.advise_on_name(known, kind, &name);
            }
        }
        index
    }
}
