//! Macro-time variables, and the expressions that read them.

use super::Expander;
use crate::expand::complaint::{Causality, Complaint, NameKind, Outcome};
use crate::expand::expression::Expression;
use crate::expand::names::NameId;
use crate::expand::syntax::scan::{self, bare};
use crate::expand::syntax::{Condition, Directive, Sort};
use crate::expand::{Assignment, AssignmentKind, Event, Field, Line};
use crate::text::{Span, clipped};
use rustc_hash::FxHashMap;

pub type Variables = FxHashMap<NameId, Span>;

impl Expander {
    pub(super) fn variable(&mut self, name: NameId, written: Span) -> Span {
        let variables = if self.is_shared(name) { &self.shared } else { &self.input.locals };
        if let Some(value) = variables.get(&name) {
            return *value;
        }
        let is_undeclared = self.shared.contains_key(&name);
        if (is_undeclared || !self.names[name].is_variable) && !self.names[name].was_warned_of {
            self.names[name].was_warned_of = true;
            if is_undeclared { self.warn_undeclared(written) } else { self.warn_never_set(written) }
        }
        self.zero
    }

    pub(super) fn set(&mut self, line: &Line, sort: Sort) -> Outcome<()> {
        let name = self.settable(line)?;
        let value = self.evaluate(line, |expression| match sort {
            Sort::Any => Ok(expression.value()?.to_string()),
            Sort::Number => Ok(expression.number()?.to_string()),
            Sort::Truth => Ok(u8::from(expression.condition()?).to_string()),
            Sort::Text => expression.joined_text(),
        })?;
        let value = self.keep_value(&value)?;
        let is_outside = self.input.frame.is_none() && !self.profile.declares_globals;
        let written = line.text.part(line.fields.get(Field::Label));
        self.assign(name, written, value, is_outside || self.is_shared(name), AssignmentKind::Set);
        Ok(())
    }

    /// A variable that exists already keeps its value.
    pub(super) fn declare_variables(
        &mut self,
        line: &Line,
        sort: Sort,
        is_shared: bool,
    ) -> Outcome<()> {
        let operand = line.text.part(line.fields.get(Field::Operand));
        let (names, first_step) = (self.names_in(operand), self.next_step());
        let value = if sort == Sort::Text { Span::default() } else { self.zero };
        self.add_work(names.len() * size_of::<Assignment>())?;
        for (name, written) in names {
            let text = self.record.text(written);
            if !text.starts_with('&') || !scan::is_name(bare(text)) || self.is_parameter(name) {
                return Err(Complaint::new(format!(
                    "{} cannot be declared as a variable.",
                    clipped(text)
                ))
                .hint("A variable is & and a name that no parameter has, such as &COUNT.")
                .causality(Causality::Symptom)
                .at(Field::Operand));
            }
            if is_shared {
                self.input.globals.insert(name);
            }
            if !(if is_shared { &self.shared } else { &self.input.locals }).contains_key(&name) {
                self.assign(name, written, value, is_shared, AssignmentKind::Declared);
            }
        }
        if self.next_step() == first_step {
            let directive = if is_shared { Directive::Global } else { Directive::Local };
            self.step(Event::Obey(directive(sort)));
        }
        Ok(())
    }

    pub(super) fn assign(
        &mut self,
        name: NameId,
        written: Span,
        value: Span,
        is_shared: bool,
        kind: AssignmentKind,
    ) {
        let variables = if is_shared { &mut self.shared } else { &mut self.input.locals };
        variables.insert(name, value);
        if is_shared {
            self.outlive_call();
        }
        if self.is_tracing() {
            let (row, step) = (self.record.assignments.len() as u32, self.next_step());
            let owner = self.input.frame.filter(|_| !is_shared);
            self.record.assignments.push(Assignment { name: written, value, owner, kind, step });
            self.record.history.assignments.insert((owner, name.0, row));
            self.step(Event::Set(row));
        }
    }

    /// Each name in a list, and how it is written.
    pub(super) fn names_in(&mut self, list: Span) -> Vec<(NameId, Span)> {
        let text = self.record.text(list);
        let parts = scan::between_commas(text).filter(|part| !part.is_empty());
        parts.map(|part| (self.names.intern(bare(&text[part.clone()])), list.part(part))).collect()
    }

    /// Tests a line's operand.
    pub(super) fn condition(&mut self, line: &Line) -> Outcome<bool> {
        let Some(host) =
            self.host.as_deref_mut().filter(|_| self.profile.assembler_tests_conditions)
        else {
            return self.evaluate(line, |expression| expression.condition());
        };
        let [operation, operand] =
            [Field::Operation, Field::Operand].map(|field| self.record.field(line, field));
        self.syntax.test(Condition { operation, operand, names: &self.names }, host)
    }

    pub(super) fn number(&mut self, line: &Line) -> Outcome<i64> {
        match self.host.as_deref_mut().filter(|_| self.profile.assembler_tests_conditions) {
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
        expression.host = self.host.as_deref_mut();
        let result = read(&mut expression);
        let suspect = expression.suspect.map(clipped);
        let ordered = expression.ordered_as_text.map(|(word, number)| (clipped(word), number));
        let Some(word) = suspect.filter(|word| self.is_in_scope(word)) else {
            if let Some((word, number)) = ordered.filter(|_| result.is_ok()) {
                self.warn_of_order_as_text(&word, number);
            }
            return result;
        };
        let hint = format!("Write &{word} for its value.");
        if result.is_ok() {
            let message = format!("{word} has no &, so the word itself is compared with a number.");
            self.warn(
                Complaint::new(message)
                    .hint(&hint)
                    .mend(&word, format!("&{word}"))
                    .at(Field::Operand),
            );
        }
        result.map_err(|complaint| {
            complaint.hint(hint).mend(&word, format!("&{word}")).causality(Causality::Cause)
        })
    }

    #[cold]
    fn warn_of_order_as_text(&mut self, word: &str, number: i64) {
        let message = format!(
            "{word} is no number, so it is compared with {number} as text, character by character."
        );
        let hint = match self.host {
            Some(_) => "A symbol has a value here only once a line above has defined it.",
            None => "Pass a decimal number. Only the integrated algorithm sees a symbol's value.",
        };
        self.warn(Complaint::new(message).hint(hint).at(Field::Operand));
    }

    fn settable(&mut self, line: &Line) -> Outcome<NameId> {
        let label = self.record.field(line, Field::Label);
        let word = clipped(self.record.field(line, Field::Operation)).to_uppercase();
        if !label.starts_with('&') || !scan::is_name(bare(label)) {
            let example = if scan::is_name(label) { clipped(label) } else { "COUNT".to_owned() };
            let mut complaint =
                Complaint::new(format!("{word} needs a macro-time variable in the label field."));
            complaint.mend = scan::is_name(label).then(|| (label.to_owned(), format!("&{label}")));
            return Err(complaint
                .causality(Causality::Cause)
                .hint(format!("A variable's name starts with &, as in &{example} {word} 1."))
                .at(Field::Label));
        }
        let name = self.names.intern(bare(label));
        if self.is_parameter(name) {
            let label = clipped(label);
            return Err(Complaint::new(format!(
                "{label} is a parameter, so {word} cannot change it."
            ))
            .hint(format!(
                "Copy it to a variable first, as in &COPY {word} {label}, and change that."
            ))
            .at(Field::Label));
        }
        Ok(name)
    }

    pub(super) fn is_shared(&self, name: NameId) -> bool {
        !self.input.locals.contains_key(&name)
            && match self.profile.declares_globals {
                true => self.input.globals.contains(&name),
                false => self.shared.contains_key(&name),
            }
    }

    fn is_parameter(&self, name: NameId) -> bool {
        let called = self.input.frame.map(|frame| self.record.frame(frame).called);
        called.is_some_and(|called| self.signatures[called as usize].parameters.contains_key(&name))
    }

    fn is_in_scope(&self, word: &str) -> bool {
        self.names
            .find(word)
            .is_some_and(|name| self.names[name].is_variable || self.is_parameter(name))
    }

    fn warn_undeclared(&mut self, written: Span) {
        let name = clipped(self.record.text(written));
        let complaint = Complaint::new(format!(
            "The global {name} is not declared here, so this is another {name}, with the value 0."
        ));
        self.warn(complaint.hint("Repeat its declaration wherever it is used.").at_word(name));
    }

    fn warn_never_set(&mut self, written: Span) {
        let written = self.record.text(written);
        let name = bare(written);
        if self.syntax.is_system_variable(name) {
            let message = format!(
                "The system variable {} is not read here, so its value is 0.",
                clipped(written)
            );
            let hint =
                "Only &SYSNDX and &SYSLIST are, within a macro. Pass the value as an argument.";
            return self.warn(Complaint::new(message).hint(hint).at_word(written.to_owned()));
        }
        let complaint = Complaint::new(format!(
            "Nothing sets &{}, so its value is 0.",
            clipped(name)
        ))
        .hint("Declare it as a parameter, give it a value with SET, or write && for a plain &.")
        .unknown(NameKind::Value, name);
        self.warn(complaint.at_word(written.to_owned()).causality(Causality::Symptom));
    }
}
