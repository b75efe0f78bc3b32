//! Writes the output: statements, echoed calls, and labels that need a place.

use super::Expander;
use crate::expand::complaint::{Causality, Finding, Outcome};
use crate::expand::directive::Directive;
use crate::expand::engine::compose;
use crate::expand::engine::definitions::InputLine;
use crate::expand::ids::OutputId;
use crate::expand::line::{Field, Line, Site};
use crate::expand::record::{Event, OutputKind, UnassembledLine};
use crate::expand::{limits, lint};
use crate::text::Span;

impl Expander {
    pub(super) fn write_statement(
        &mut self,
        &InputLine { ref line, operation }: &InputLine,
    ) -> Outcome<()> {
        if self.output.is_first_after_end(operation) {
            self.warn(lint::line_after_end());
        }
        if let Some(operation) = operation {
            self.record.note_plain_use(operation, self.inputs.here());
        }
        if line.fields.has(Field::Label) {
            self.follow_label(line);
            self.release_call_label()?;
        } else if let Some(call) = self.output.take_labelled_call() {
            let labelled = compose::with_call_label(&mut self.record, line, call);
            self.budget.count_text(labelled.text)?;
            return self.write(self.inputs.here(), &labelled, OutputKind::Statement, Event::Write);
        }
        self.write(self.inputs.here(), line, OutputKind::Statement, Event::Write)
    }

    /// `site` is where the line was made from.
    // Most of it is known at each call: the kind of line, and its event.
    #[inline(always)]
    pub(super) fn write(
        &mut self,
        site: Site,
        line: &Line,
        kind: OutputKind,
        event: fn(OutputId) -> Event,
    ) -> Outcome<()> {
        self.budget.count_output(line.text.len())?;
        self.output.print(&self.record, line, kind);
        if self.output.is_recorded() { self.record_line(site, line, kind, event) } else { Ok(()) }
    }

    fn record_line(
        &mut self,
        site: Site,
        line: &Line,
        kind: OutputKind,
        event: fn(OutputId) -> Event,
    ) -> Outcome<()> {
        let row = self.record.add_output(site, line, kind);
        self.step(event(row));
        if kind == OutputKind::Statement { self.assemble(row) } else { Ok(()) }
    }

    pub(super) fn echo(&mut self, site: Site, call: &Line) -> Outcome<()> {
        if self.output.drops_comments() {
            // It counts all the same, so that the limits do not depend on what is printed.
            let length = compose::echo_length(&self.record, call);
            self.budget.count_text(Span::new(0, length))?;
            return Ok(self.budget.count_output(length)?);
        }
        let line = compose::echo(&mut self.record, call);
        self.budget.count_text(line.text)?;
        self.write(site, &line, OutputKind::Echo, Event::Echo)
    }

    /// Gives the label on a directive a line of its own.
    pub(super) fn keep_label(&mut self, line: &Line) -> Outcome<()> {
        if !line.fields.has(Field::Label) {
            return Ok(());
        }
        self.follow_label(line);
        self.release_call_label()?;
        let own = compose::own_label(&mut self.record, line);
        self.write_label(self.inputs.here(), &own)
    }

    /// Gives a call's label, if one is waiting for a statement, a line of its own.
    pub(super) fn release_call_label(&mut self) -> Outcome<()> {
        let Some(id) = self.output.take_labelled_call() else { return Ok(()) };
        let (line, call) = (compose::call_label(&mut self.record, id), self.record.frame(id));
        self.write_label(Site { at: call.at, frame: call.parent }, &line)
    }

    /// For each line whose label goes to the output.
    pub(super) fn follow_label(&mut self, line: &Line) {
        let frame = self.inputs.frame();
        if self.output.repeats_label(&self.record, line, frame)
            && let Some(complaint) = lint::repeated_label(&self.record, &self.source, line, frame)
        {
            self.warn(complaint);
        }
    }

    /// Keeps a line that makes no output for the assembler's listing.
    pub(super) fn list_unassembled(&mut self, line: &Line, is_skipped: bool) {
        if let Some(assembler) = self.output.assembler()
            && assembler.list(&mut self.record, self.inputs.here().at, line, is_skipped)
        {
            self.budget.count(size_of::<UnassembledLine>());
        }
    }

    /// `LIST CND` and `NOLIST CND`.
    pub(super) fn set_listing(&mut self, line: &Line, is_shown: bool) {
        if self.record.field(line, Field::Operand).eq_ignore_ascii_case("CND")
            && let Some(assembler) = self.output.assembler()
        {
            assembler.list_skipped(is_shown);
        }
        self.step(Event::Obey(Directive::List(is_shown)));
    }

    /// None stands for the end of the output.
    pub(super) fn compare_with_first_pass(&mut self, row: Option<OutputId>) {
        let Some(assembler) = self.output.assembler() else { return };
        let difference = assembler.compare_with_first_pass(&self.record, row);
        self.report_any(difference);
    }

    fn write_label(&mut self, site: Site, line: &Line) -> Outcome<()> {
        self.budget.count_text(line.text)?;
        self.write(site, line, OutputKind::Statement, Event::WriteLabel)
    }

    fn assemble(&mut self, row: OutputId) -> Outcome<()> {
        let Some(assembler) = self.output.assembler() else { return Ok(()) };
        let outcome = assembler.assemble(&mut self.record, row, self.inputs.frame());
        self.compare_with_first_pass(Some(row));
        if let Err(mut complaint) = outcome {
            // The statement may have been meant to define a symbol, or to count a loop's turns.
            if complaint.causality == Causality::Alone {
                complaint.causality = Causality::Cause;
            }
            self.inputs.blocks_mut().spoil_loops();
            self.report(Finding::error(self.record.output[row].site(), complaint));
        }
        Ok(self.budget.spend(4 * limits::ENTRY_BYTES)?)
    }
}
