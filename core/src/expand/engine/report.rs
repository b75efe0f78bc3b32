//! Gives problems their place, and holds the run to its limits.

use super::Expander;
use super::blocks::BlockKind;
use crate::diagnostic::{Diagnostic, Fix, Place, Severity};
use crate::expand::problem::{Outcome, Problem, Role};
use crate::expand::{At, Event, Field, FrameId, Line, limits};
use crate::text::{Span, clipped, grouped};

#[derive(Default)]
pub struct Usage {
    lines_read: usize,
    output_bytes: usize,
    /// Counts towards [`limits::WORK_BYTES`].
    pub work: usize,
    /// Without tracing, marks after these are needed only until the next line.
    pub marks_in_deftab: usize,
    has_room: bool,
}

impl Usage {
    /// Grows by about one for each line of ordinary length.
    pub fn effort(&self) -> u64 {
        self.lines_read.max(self.work / 256) as u64
    }
}

impl Expander {
    /// Gives up the current line, or the whole run if a limit was passed.
    pub(super) fn fail(&mut self, problem: Problem) {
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
    pub(super) fn error(&mut self, problem: Problem) {
        self.error_at(self.at, problem);
    }

    pub(super) fn error_at(&mut self, at: At, problem: Problem) {
        self.report(Severity::Error, at, self.input.frame, problem);
    }

    pub(super) fn error_in_output(&mut self, line: u32, mut problem: Problem) {
        // The statement that the assembler refused may have been meant to define a symbol.
        if problem.role == Role::Alone {
            problem.role = Role::Cause;
        }
        let written = &self.record.output[line as usize];
        self.report(Severity::Error, written.at, written.frame, problem);
    }

    pub(super) fn note(&mut self, problem: Problem) {
        self.note_at(self.at, problem);
    }

    pub(super) fn note_at(&mut self, at: At, problem: Problem) {
        self.report(Severity::Note, at, self.input.frame, problem);
    }

    /// For a fault in the text of a line, which is no greater for being read again.
    pub(super) fn warn_once(&mut self, at: At, problem: Problem) {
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

    /// Gives the message that the program itself asks for.
    pub(super) fn report_for_program(&mut self, line: &Line) {
        let field = |field| self.record.field(line, field);
        let (severity, problem) =
            self.syntax.report(field(Field::Operation), field(Field::Operand));
        let index = self.report(severity, self.at, self.input.frame, *problem);
        self.step(Event::Report(index.map(|index| index as u16)));
    }

    pub(super) fn warn(&mut self, problem: Problem) {
        self.warn_at(self.at, self.input.frame, problem);
    }

    pub(super) fn warn_at(&mut self, at: At, frame: Option<FrameId>, problem: Problem) {
        self.report(Severity::Warning, at, frame, problem);
    }

    /// Once a run has used a fair share of some limit, expects it to go on alike up to that limit.
    pub(super) fn make_room(&mut self) {
        const FAIR_SHARE: usize = 32;
        let usage = &mut self.usage;
        // A long source is no sign of a runaway.
        let repeated = usage.lines_read > 4 * self.record.source_lines.len();
        if usage.has_room || !repeated {
            return;
        }
        let times = (limits::LINES_READ / usage.lines_read)
            .min(limits::WORK_BYTES / usage.work.max(1))
            .min(limits::OUTPUT_BYTES / usage.output_bytes.max(1))
            .min(limits::OUTPUT_LINES / self.record.output.len().max(1));
        if times < FAIR_SHARE {
            usage.has_room = true;
            self.record.reserve(times + 1);
        }
    }

    pub(super) fn count_line_read(&mut self) -> Outcome<()> {
        self.usage.lines_read += 1;
        if self.usage.lines_read > limits::LINES_READ {
            return Err(
                self.past_limit(&format!("{} lines read", grouped(limits::LINES_READ as u64)))
            );
        }
        self.add_work(0)
    }

    pub(super) fn add_work(&mut self, bytes: usize) -> Outcome<()> {
        self.usage.work += bytes;
        if self.usage.work > limits::WORK_BYTES {
            return Err(self.past_limit("192 MiB of text read and substituted"));
        }
        Ok(())
    }

    pub(super) fn count_output(&mut self, bytes: usize) -> Outcome<()> {
        self.usage.output_bytes += bytes + 1;
        if self.record.output.len() == limits::OUTPUT_LINES {
            return Err(self
                .past_limit(&format!("{} lines of output", grouped(limits::OUTPUT_LINES as u64))));
        }
        if self.usage.output_bytes > limits::OUTPUT_BYTES {
            return Err(self.past_limit("64 MiB of output"));
        }
        Ok(())
    }

    /// How long the line being written from `start` has become.
    pub(super) fn line_length(&self, start: usize) -> Outcome<u16> {
        u16::try_from(self.record.text.len() - start)
            .map_err(|_| self.past_limit("64 KiB for one line"))
    }

    pub(super) fn finish_text(&mut self, start: usize) -> Outcome<Span> {
        self.usage.work += usize::from(self.line_length(start)?);
        Ok(Span::new(start, self.record.text.len()))
    }

    #[cold]
    fn past_limit(&self, limit: &str) -> Box<Problem> {
        let name = |frame| clipped(self.record.text(self.record.macro_of(frame).name));
        let loop_hint = "Check that its body changes what its condition tests.";
        let (subject, hint) = match (self.busiest_loop(), self.input.frame) {
            (Some((_, Some(frame))), _) => (format!("This loop in {}", name(frame)), loop_hint),
            (Some(_), _) => ("This loop".to_owned(), loop_hint),
            (None, Some(frame)) => (
                format!("The expansion of {}", name(frame)),
                "If it calls itself, check that each call has less to do than the one before.",
            ),
            (None, None) => ("The program".to_owned(), "Split it into smaller programs."),
        };
        Problem::new(format!("{subject} passes the limit of {limit}.")).hint(hint).fatal()
    }

    /// The open loop that has turned most often, if that is more than calls have nested.
    fn busiest_loop(&self) -> Option<(At, Option<FrameId>)> {
        let inputs = self.waiting.iter().chain([&self.input]);
        let loops = inputs.flat_map(|input| {
            input.blocks.iter().filter_map(|block| match &block.kind {
                BlockKind::Loop(open) => Some((open.turns, block.opened, input.frame)),
                BlockKind::If { .. } => None,
            })
        });
        loops.max().filter(|(turns, ..)| *turns > self.depth()).map(|(_, at, frame)| (at, frame))
    }

    fn report(
        &mut self,
        severity: Severity,
        at: At,
        frame: Option<FrameId>,
        problem: Problem,
    ) -> Option<usize> {
        // A flood of messages is work too, and most of them are folded before their calls matter.
        self.usage.work += 256;
        let mut place = Place { calls: Vec::new(), ..self.record.place(at, None, problem.field) };
        let known = self.record.diagnostics.len();
        let typed = &self.record.source_lines[self.record.source_line_of(at) as usize];
        let within = if problem.field.is_some() { place.span } else { typed.typed };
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
            let place = self.record.place(at, frame, problem.field);
            self.record.diagnostics.set_place(known, place);
            self.causes.note(known, problem.role);
        }
        index
    }
}
