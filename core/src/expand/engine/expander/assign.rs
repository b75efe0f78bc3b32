//! SET and the declarations of variables, and the expressions that directives work out.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, Outcome};
use crate::expand::directive::{Directive, Sort};
use crate::expand::engine::variables::Variable;
use crate::expand::expression::Expression;
use crate::expand::line::{Field, Line};
use crate::expand::lint;
use crate::expand::names::NameId;
use crate::expand::record::{Assignment, Event};
use crate::expand::syntax::Condition;
use crate::expand::syntax::scan::{self, bare};
use crate::text::clipped;

impl Expander {
    pub(super) fn set(&mut self, line: &Line, sort: Sort) -> Outcome<()> {
        let variable = self.settable(line)?;
        let value = self.evaluate(line, |expression| match sort {
            Sort::Any => Ok(expression.value()?.to_string()),
            Sort::Number => Ok(expression.number()?.to_string()),
            Sort::Truth => Ok(u8::from(expression.condition()?).to_string()),
            Sort::Text => expression.joined_text(),
        })?;
        let value = self.budget.count_text(self.record.keep_text(&value))?;
        self.variables.set(&mut self.record, self.inputs.frame(), variable, value);
        Ok(())
    }

    pub(super) fn declare_variables(
        &mut self,
        line: &Line,
        sort: Sort,
        is_shared: bool,
    ) -> Outcome<()> {
        let listed = self.definitions.variables_in(&self.record, line.span(Field::Operand));
        let first_step = self.record.next_step();
        self.budget.spend(listed.len() * size_of::<Assignment>())?;
        for variable in listed {
            let text = self.record.text(variable.written);
            if !is_variable_name(text) || self.is_parameter(variable.name) {
                let message = format!("{} cannot be declared as a variable.", clipped(text));
                return Err(Complaint::new(message)
                    .hint("A variable is & and a name that no parameter has, such as &COUNT.")
                    .causality(Causality::Symptom)
                    .at(Field::Operand));
            }
            self.variables.declare(
                &mut self.record,
                self.inputs.frame(),
                variable,
                sort,
                is_shared,
            );
        }
        // A line needs a step of its own, even if all its variables existed already.
        if self.record.next_step() == first_step {
            let directive = if is_shared { Directive::Global } else { Directive::Local };
            self.step(Event::Obey(directive(sort)));
        }
        Ok(())
    }

    /// Tests a line's operand.
    pub(super) fn condition(&mut self, line: &Line) -> Outcome<bool> {
        let is_for_assembler = self.record.profile().assembler_tests_conditions;
        let Some(host) = self.output.host().filter(|_| is_for_assembler) else {
            return self.evaluate(line, |expression| expression.condition());
        };
        let [operation, operand] =
            [Field::Operation, Field::Operand].map(|field| self.record.field(line, field));
        let names = self.definitions.names();
        self.record.syntax().test(Condition { operation, operand, names }, host)
    }

    pub(super) fn number(&mut self, line: &Line) -> Outcome<i64> {
        match self.output.host().filter(|_| self.record.profile().assembler_tests_conditions) {
            Some(host) => host.evaluate(self.record.field(line, Field::Operand)),
            None => self.evaluate(line, |expression| expression.number()),
        }
    }

    /// Works out a line's operand, and points out a name in it that lacks its `&`.
    pub(super) fn evaluate<T>(
        &mut self,
        line: &Line,
        read: impl FnOnce(&mut Expression) -> Outcome<T>,
    ) -> Outcome<T> {
        let operand = line.fields.get(Field::Operand);
        let text = &self.record.text(line.text)[..operand.end];
        let marks = self.record.marks(line.marks);
        let within = marks.partition_point(|mark| mark.range().start <= operand.end);
        let mut expression = Expression::new(text, operand.start, &marks[..within]);
        expression.host = self.output.host();
        let result = read(&mut expression);
        let (suspect, sees_symbols) = (expression.suspect.map(clipped), expression.host.is_some());
        let ordered = expression.ordered_as_text.map(|(word, number)| (clipped(word), number));
        match (suspect.filter(|word| self.is_in_scope(word)), result) {
            (Some(word), Err(complaint)) => Err(lint::blame_missing_ampersand(complaint, &word)),
            (Some(word), result) => {
                self.warn(lint::compared_without_ampersand(&word));
                result
            }
            (None, result) => {
                if let Some((word, number)) = ordered.filter(|_| result.is_ok()) {
                    self.warn(lint::ordered_as_text(&word, number, sees_symbols));
                }
                result
            }
        }
    }

    /// The variable in the label field of a `SET`.
    fn settable(&mut self, line: &Line) -> Outcome<Variable> {
        let label = self.record.field(line, Field::Label);
        let word = || clipped(self.record.field(line, Field::Operation)).to_uppercase();
        if !is_variable_name(label) {
            let word = word();
            let example = if scan::is_name(label) { clipped(label) } else { "COUNT".to_owned() };
            let mut complaint =
                Complaint::new(format!("{word} needs a macro-time variable in the label field."));
            complaint.mend = scan::is_name(label).then(|| (label.to_owned(), format!("&{label}")));
            return Err(complaint
                .causality(Causality::Cause)
                .hint(format!("A variable's name starts with &, as in &{example} {word} 1."))
                .at(Field::Label));
        }
        let name = self.definitions.intern(bare(label));
        if self.is_parameter(name) {
            let (label, word) = (clipped(label), word());
            let message = format!("{label} is a parameter, so {word} cannot change it.");
            let hint = format!(
                "Copy it to a variable first, as in &COPY {word} {label}, and change that."
            );
            return Err(Complaint::new(message).hint(hint).at(Field::Label));
        }
        Ok(Variable { name, written: line.span(Field::Label) })
    }

    fn is_parameter(&self, name: NameId) -> bool {
        let frame = self.inputs.frame();
        frame.and_then(|frame| self.definitions.parameter(&self.record, frame, name)).is_some()
    }

    fn is_in_scope(&self, word: &str) -> bool {
        let names = self.definitions.names();
        names.find(word).is_some_and(|name| names[name].is_variable || self.is_parameter(name))
    }
}

fn is_variable_name(text: &str) -> bool {
    text.strip_prefix('&').is_some_and(scan::is_name)
}
