//! Macro-time variables, and the expressions that read them.

use super::Expander;
use crate::expand::expression::Expression;
use crate::expand::names::NameId;
use crate::expand::problem::{Outcome, Problem};
use crate::expand::syntax::scan::{self, bare};
use crate::expand::{Assignment, Event, Field, Line};
use crate::text::{Span, clipped, nearest};
use rustc_hash::FxHashMap;

pub type Variables = FxHashMap<NameId, Span>;

impl Expander {
    pub(super) fn variable(&mut self, name: NameId, written: Span) -> Span {
        if let Some(value) = self.input.locals.get(&name).or_else(|| self.shared.get(&name)) {
            return *value;
        }
        if !self.names[name].is_variable && !self.names[name].was_warned_of {
            self.names[name].was_warned_of = true;
            self.warn_never_set(written);
        }
        self.zero
    }

    pub(super) fn set(&mut self, line: &Line) -> Outcome<()> {
        let name = self.settable(line)?;
        let value = self.evaluate(line, |expression| Ok(expression.value()?.to_string()))?;
        let start = self.record.text.len();
        self.record.text.push_str(&value);
        let value = self.finish_text(start)?;

        let is_shared = self.shared.contains_key(&name) && !self.input.locals.contains_key(&name);
        let owner = self.input.frame.filter(|_| !is_shared);
        let variables = if owner.is_some() { &mut self.input.locals } else { &mut self.shared };
        variables.insert(name, value);
        if self.is_tracing() {
            let (row, step) = (self.record.assignments.len() as u32, self.next_step());
            let written = line.text.part(line.fields.get(Field::Label));
            self.record.assignments.push(Assignment { name: written, value, owner, step });
            self.record.history.assignments.insert((owner, name.0, row));
            self.step(Event::Set(row));
        }
        Ok(())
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
        let result = read(&mut expression);
        let Some(word) = expression.suspect.filter(|word| self.is_in_scope(word)).map(clipped)
        else {
            return result;
        };
        let hint = format!("Write &{word} for its value.");
        if result.is_ok() {
            let message = format!("{word} has no &, so the word itself is compared with a number.");
            self.warn(*Problem::new(message).hint(&hint).at(Field::Operand));
        }
        result.map_err(|problem| problem.hint(hint))
    }

    fn settable(&mut self, line: &Line) -> Outcome<NameId> {
        let label = self.record.field(line, Field::Label);
        if !label.starts_with('&') || !scan::is_name(bare(label)) {
            let example = if scan::is_name(label) { clipped(label) } else { "COUNT".to_owned() };
            return Err(Problem::new("SET needs a macro-time variable in the label field.")
                .hint(format!("A variable's name starts with &, as in &{example} SET 1."))
                .at(Field::Label));
        }
        let name = self.names.intern(bare(label));
        if self.is_parameter(name) {
            let label = clipped(label);
            return Err(Problem::new(format!("{label} is a parameter, so SET cannot change it."))
                .hint(format!(
                    "Copy it to a variable first, as in &COPY SET {label}, and change that."
                ))
                .at(Field::Label));
        }
        Ok(name)
    }

    fn is_parameter(&self, name: NameId) -> bool {
        let called = self.input.frame.map(|frame| self.record.frame(frame).called);
        called.is_some_and(|called| self.parameters[called as usize].contains_key(&name))
    }

    fn is_in_scope(&self, word: &str) -> bool {
        self.names
            .find(word)
            .is_some_and(|name| self.names[name].is_variable || self.is_parameter(name))
    }

    fn warn_never_set(&mut self, written: Span) {
        let name = bare(self.record.text(written));
        let mut problem =
            Problem::new(format!("Nothing sets &{}, so its value is 0.", clipped(name)));
        if !self.record.diagnostics.is_full(crate::diagnostic::Severity::Warning) {
            problem = problem.hint(self.advice_for_unset(name));
        }
        self.warn(*problem);
    }

    fn advice_for_unset(&self, name: &str) -> String {
        let cuts = name.char_indices().map(|(cut, _)| cut).take(64);
        if let Some(cut) = cuts.filter(|cut| self.is_in_scope(&name[..*cut])).last() {
            let (known, rest) = (&name[..cut], clipped(&name[cut..]));
            return format!("To join &{known} and {rest}, write &{known}->{rest}.");
        }
        let known =
            self.names.iter().map(|(known, _)| known).filter(|known| self.is_in_scope(known));
        match nearest(name, known) {
            Some(known) => format!("Did you mean &{known}?"),
            None => {
                "Declare it as a parameter, give it a value with SET, or write && for a plain &."
                    .into()
            }
        }
    }
}
