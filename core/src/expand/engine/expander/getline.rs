//! GETLINE: the next line, from the source or from DEFTAB.

use super::Expander;
use crate::expand::complaint::Outcome;
use crate::expand::engine::definitions::{InputLine, Template};
use crate::expand::engine::inputs::Position;
use crate::expand::engine::substitute::Substitution;
use crate::expand::ids::DefinitionId;
use crate::expand::line::{At, Field, Line};
use crate::expand::lint;
use crate::expand::record::Event;
use crate::id::IdRange;

impl Expander {
    pub(super) fn move_to_next_line(&mut self) -> Outcome<()> {
        if self.inputs.frame().is_none() {
            self.record.forget_last_call();
        }
        self.inputs.move_on(&self.record);
        if !self.record.is_traced() {
            // Without a trace, the marks of a generated line are needed only until the next.
            self.record.marks.truncate(self.definitions.first_unstored_mark());
        }
        Ok(self.budget.count_line_read(&self.record)?)
    }

    /// The current line before substitution.
    // Inlined, the line stays in registers and its row is looked up once.
    #[inline(always)]
    pub(super) fn as_written(&mut self) -> InputLine {
        let line = match self.inputs.here().at {
            At::Definition(row) => self.stored(row),
            At::Source(index) => self.read_source_line(index),
        };
        self.budget.count(line.line.text.len());
        line
    }

    /// Another line of the current input, before substitution.
    pub(super) fn peek(&mut self, position: Position) -> InputLine {
        match self.inputs.line_at(&self.record, position) {
            At::Definition(row) => self.stored(row),
            At::Source(index) => self.typed(index),
        }
    }

    /// Substitutes in the current line, and records that it was read.
    // This and `substitute` run for every line, and do less than a call costs.
    #[inline(always)]
    pub(super) fn deliver(&mut self, line: &mut InputLine) -> Outcome<()> {
        let outcome = self.substitute(line);
        self.record.add_read(self.inputs.here(), &line.line);
        self.step(Event::GetLine);
        outcome
    }

    /// Makes the current line of what was written. After a failure its text is still that.
    #[inline(always)]
    pub(super) fn substitute(&mut self, line: &mut InputLine) -> Outcome<()> {
        match self.inputs.here().at {
            At::Definition(row) => self.fill(line, self.definitions.template(row)),
            At::Source(index) if self.may_have_pieces(index, line) => {
                let template = self.parse_source_line(*line);
                self.fill(line, template)
            }
            At::Source(_) => Ok(()),
        }
    }

    pub(super) fn parse_source_line(&mut self, line: InputLine) -> Template {
        let variables = self.variables.loop_variables();
        self.definitions.parse_source_line(&self.record, &mut self.budget, line, variables)
    }

    pub(super) fn fill(&mut self, line: &mut InputLine, template: Template) -> Outcome<()> {
        if template.has_pieces() { self.rewrite(line, template) } else { Ok(()) }
    }

    // Apart, so that a line with no pieces does not pay for its large stack frame.
    #[inline(never)]
    fn rewrite(&mut self, line: &mut InputLine, template: Template) -> Outcome<()> {
        let Self { record, budget, variables, definitions, inputs, .. } = self;
        let mut substitution =
            Substitution::new(record, budget, variables, definitions.names(), inputs.here());
        let outcome = substitution.rewrite(&mut line.line, definitions.pieces(template));
        if let Some(findings) = substitution.into_findings() {
            findings.into_iter().for_each(|finding| _ = self.add_message(finding));
        }
        outcome?;
        if template.is_dynamic {
            *line = self.split_again(line.line);
        }
        Ok(())
    }

    /// Now that substitution has decided the operation.
    fn split_again(&mut self, mut line: Line) -> InputLine {
        // A prototype keeps its fields: the word that it defines is not yet known as an operation.
        if !self.definitions.awaits_prototype() {
            let (text, names) = (self.record.text(line.text), self.definitions.names());
            line.fields = self.record.syntax().split_again(text, line.fields, names);
        }
        self.look_up(line)
    }

    fn stored(&self, row: DefinitionId) -> InputLine {
        InputLine {
            line: Line { marks: IdRange::default(), ..self.record.definitions[row].line },
            operation: self.definitions.template(row).operation,
        }
    }

    fn typed(&mut self, index: u32) -> InputLine {
        let line = self.source.split(&mut self.record, self.definitions.names(), index);
        self.look_up(line)
    }

    fn look_up(&mut self, line: Line) -> InputLine {
        let word = self.record.field(&line, Field::Operation);
        InputLine { line, operation: (!word.is_empty()).then(|| self.definitions.intern(word)) }
    }

    fn read_source_line(&mut self, index: u32) -> InputLine {
        let read = self.typed(index);
        let names = self.definitions.names();
        self.report_any(lint::doubtful_line(&self.record, &self.source, names, index, &read.line));
        let is_call = self.definitions.called_by(&read).is_some();
        self.report_any(lint::unread_feature(&self.record, index, &read.line, is_call));
        read
    }

    /// A quick test that spares most lines of the source a full search.
    fn may_have_pieces(&self, index: u32, written: &InputLine) -> bool {
        let may_name_variable = || {
            self.source.uses_macros()
                && self.source.alphabet(index).has_any(self.record.profile().sigils)
                && !self.definitions.takes_in(written)
                && !self.is_first_of_two_passes()
        };
        (!self.variables.loop_variables().is_empty() || may_name_variable())
            && written.line.fields.code_end() > 0
    }
}
