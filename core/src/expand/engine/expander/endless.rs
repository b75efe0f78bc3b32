//! Gathers what the search for loops that cannot end needs to know: what each line of a loop
//! would be if it were read now, and what values stand.

use super::Expander;
use crate::expand::complaint::Outcome;
use crate::expand::directive::Directive;
use crate::expand::engine::definitions::InputLine;
use crate::expand::engine::inputs::{Inputs, Position, Watch};
use crate::expand::engine::variables::Variable;
use crate::expand::line::{At, Field};
use crate::expand::lint::{self, Influence, LoopLine, Standing, Subject};
use crate::expand::syntax::scan::bare;
use crate::id::IdRange;

impl Expander {
    /// For the last line of a loop that is to go round again from `first`. If the loop will do so
    /// for ever, this gives the error, and makes the loop's condition the current line.
    pub(super) fn check_end(
        &mut self,
        first: Position,
        closing: Directive,
        turns: u32,
        watch: impl FnOnce(&mut Inputs) -> Option<&mut Watch>,
    ) -> Outcome<()> {
        let last = self.inputs.position();
        let lines = IdRange::new(first, last + 1);
        let is_due = turns > 1 && turns.is_power_of_two();
        if !is_due || !self.budget.may_study_loop(lines.len(), turns) {
            return Ok(());
        }
        let tests_first = matches!(closing, Directive::EndLoop | Directive::End);
        let condition = if tests_first { first } else { last };
        let now = self.standing(lines, condition, turns);
        let Some(watch) = watch(&mut self.inputs) else { return Ok(()) };
        let verdict = watch.compare(now, closing != Directive::Jump);
        verdict.inspect_err(|_| self.inputs.point_at(&self.record, condition))
    }

    fn standing(
        &mut self,
        lines: IdRange<Position>,
        condition: Position,
        turns: u32,
    ) -> Option<Standing> {
        let condition = condition.index() - lines.start.index();
        let lines =
            lines.iter().map(|position| self.influence_of(position)).collect::<Option<_>>()?;
        let deciding = lint::deciding_values(lines, condition, || {
            let may = self.budget.may_study_definitions(self.record.definitions.len(), turns);
            may.then(|| self.set_by_calls())
        })?;
        Some(deciding.standing(turns, |subject| self.present_value(subject)))
    }

    /// Tries a line of the current input, and leaves no trace of the trial.
    fn influence_of(&mut self, position: Position) -> Option<Influence> {
        let line = self.peek(position);
        let (text, marks) = (self.record.text.len(), self.record.marks.next_id());
        let work = self.budget.work_so_far();
        let influence = self.try_out(position, line);
        self.record.text.truncate(text);
        self.record.marks.truncate(marks);
        self.budget.refund_since(work);
        influence
    }

    /// None if the line could do anything at all.
    fn try_out(&mut self, position: Position, mut input: InputLine) -> Option<Influence> {
        let template = match self.inputs.line_at(&self.record, position) {
            At::Definition(row) => self.definitions.template(row),
            At::Source(_) => self.parse_source_line(input),
        };
        let (names, pieces) = (self.definitions.names(), self.definitions.pieces(template));
        let variables = lint::variables_read(&self.record, names, &input.line, pieces)?;
        if variables.is_empty() {
            // Arguments stay as they are while the loop turns, so this is the line in every turn.
            self.fill(&mut input, template).ok()?;
        }
        let (line, directive) = (input.line, self.definitions.directive_obeyed(&input));
        let assigned = match directive {
            Some(Directive::Set(_)) => {
                let name = self.definitions.intern(bare(self.record.field(&line, Field::Label)));
                vec![Variable { name, written: line.span(Field::Label) }]
            }
            Some(Directive::Local(_) | Directive::Global(_) | Directive::FreshLabels) => {
                self.definitions.variables_in(&self.record, line.span(Field::Operand))
            }
            _ => Vec::new(),
        };
        let subject =
            |it: Variable| Subject::Variable(it.name, self.record.text(it.written).into());
        let tried = LoopLine {
            line,
            directive,
            is_call: self.definitions.called_by(&input).is_some(),
            is_in_macro: self.inputs.frame().is_some(),
            variables,
            assigned: assigned.into_iter().map(subject).collect(),
        };
        Influence::of(&self.record, self.output.host().as_deref(), tried)
    }

    /// What any macro could change for its caller. Which macros a call reaches is not followed.
    fn set_by_calls(&mut self) -> Vec<Subject> {
        let names = self.definitions.names();
        let shared = self.record.definitions.with_ids().filter_map(|(row, stored)| {
            let template = self.definitions.template(row);
            let directive = template.operation.and_then(|name| names[name].directive);
            let may_set = template.is_dynamic || matches!(directive, Some(Directive::Set(_)));
            let label = may_set.then(|| self.record.field(&stored.line, Field::Label))?;
            let name = names.find(bare(label)).filter(|it| self.variables.shared(*it).is_some())?;
            Some(Subject::Variable(name, label.to_owned()))
        });
        shared.chain(self.output.host().map(|_| Subject::SomeSymbol)).collect()
    }

    fn present_value(&mut self, subject: &Subject) -> Option<String> {
        match subject {
            Subject::Variable(name, _) => {
                Some(self.record.text(self.variables.value(*name)?).into())
            }
            Subject::Symbol(name) => {
                let host = self.output.host()?;
                let number = host.value_of(name).map(|value| value.to_string());
                number.or_else(|| host.is_defined(name).then(String::new))
            }
            Subject::SomeSymbol | Subject::Unknown => None,
        }
    }
}
