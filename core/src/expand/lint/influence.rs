//! What a line of a loop could read and change, if it were carried out. Every doubt is settled
//! towards "could", so that a loop is never called endless when it is not.

use super::Expander;
use super::getline::{Context, Template};
use crate::expand::names::NameId;
use crate::expand::syntax::{Directive, scan};
use crate::expand::{Algorithm, At, Field, Line, Origin};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A macro-time variable, and how it is written.
    Variable(NameId, String),
    /// A word that may be a symbol of the assembler.
    Symbol(String),
    /// A symbol whose name is made by substitution.
    SomeSymbol,
    /// What differs from turn to turn, such as the location counter, or is not followed.
    Unknown,
}

#[derive(Default)]
pub struct Influence {
    pub reads: Vec<Subject>,
    pub sets: Vec<Subject>,
    /// It decides which other lines are carried out.
    pub steers: bool,
    /// It may leave the loop.
    pub leaves: bool,
    pub calls: bool,
}

impl Subject {
    pub fn may_be(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Variable(one, _), Self::Variable(other, _)) => one == other,
            (Self::Symbol(one), Self::Symbol(other)) => one.to_uppercase() == other.to_uppercase(),
            (Self::Symbol(_) | Self::SomeSymbol, Self::Symbol(_) | Self::SomeSymbol) => true,
            _ => false,
        }
    }
}

impl Expander {
    /// Of a line in the current input. None if it could do anything at all.
    pub(super) fn influence_of(&mut self, position: u32) -> Option<Influence> {
        let sizes = (self.pieces.len(), self.record.text.len(), self.record.marks.len());
        let work = self.usage.work;
        let influence = self.try_out(position);
        self.pieces.truncate(sizes.0);
        self.record.text.truncate(sizes.1);
        self.record.marks.truncate(sizes.2);
        self.usage.work = work;
        influence
    }

    /// What any macro could change for its caller. Which macros a call reaches is not followed.
    pub(super) fn set_by_calls(&self) -> Vec<Subject> {
        let mut sets = Vec::new();
        for row in 0..self.templates.len() {
            let (line, template) = (self.record.definitions[row].line, self.templates[row]);
            let directive = template.operation.and_then(|name| self.names[name].directive);
            if template.is_dynamic || matches!(directive, Some(Directive::Set(_))) {
                let label = self.record.field(&line, Field::Label);
                let name = self.names.find(scan::bare(label));
                let shared = name.filter(|name| self.shared.contains_key(name));
                sets.extend(shared.map(|name| Subject::Variable(name, label.to_owned())));
            }
        }
        sets.extend(self.host.as_ref().map(|_| Subject::SomeSymbol));
        sets
    }

    fn try_out(&mut self, position: u32) -> Option<Influence> {
        let mut statement = self.peek(position);
        let template = match self.line_at(position) {
            At::Definition(row) => self.templates[row as usize],
            At::Source(_) => self.parse(statement, Context::Source),
        };
        let variables = self.variables_in(&statement.line, template);
        let label_end = statement.line.fields.get(Field::Label).end;
        let is_label_made = variables.first().is_some_and(|(start, _)| *start < label_end);
        let operation = statement.line.fields.get(Field::Operation);
        if variables.is_empty() {
            // Arguments stay as they are while the loop turns, so this is the line in every turn.
            self.fill(&mut statement, template).ok()?;
        } else if self.pieces[template.pieces.range()]
            .iter()
            .any(|piece| operation.contains(&piece.range().start))
        {
            return None;
        }
        let line = statement.line;
        let mut influence = Influence::default();
        influence.reads.extend(variables.iter().map(|(_, variable)| variable.clone()));
        influence.reads.extend(self.symbols_read(&line, !variables.is_empty()));
        if statement.operation.is_some_and(|name| self.names[name].defined.is_some()) {
            influence.calls = true;
            // With one flag, an inner call ends its caller.
            influence.leaves =
                self.record.options.algorithm == Algorithm::Flag && self.input.frame.is_some();
            return Some(influence);
        }
        use Directive::*;
        match self.directive_of(&statement) {
            Some(Set(_)) => {
                let label = self.record.field(&line, Field::Label);
                let name = self.names.intern(scan::bare(label));
                influence.sets.push(Subject::Variable(name, label.to_owned()));
                return Some(influence);
            }
            Some(Local(_) | Global(_) | FreshLabels) => {
                for (name, written) in
                    self.names_in(line.text.part(line.fields.get(Field::Operand)))
                {
                    influence.sets.push(Subject::Variable(name, self.record.text(written).into()));
                }
                influence.reads.push(Subject::Unknown);
            }
            Some(Each | EachCharacter) if !self.profile.marks_names => {
                // Its variable can stand for any name in the lines below.
                (influence.steers, influence.reads) = (true, vec![Subject::Unknown]);
                influence.sets.push(Subject::SomeSymbol);
            }
            Some(Exit | Break | Jump | JumpIf) => {
                (influence.leaves, influence.steers) = (true, true)
            }
            Some(If | ElseIf | While | Until | Repeat | Each | EachCharacter) => {
                influence.steers = true;
            }
            Some(Else | EndIf | Loop | EndLoop | End | JumpLimit | Nothing | Report | List(_))
            | None => {}
            // Such as a definition, which changes what other lines mean.
            Some(_) => return None,
        }
        if self.host.is_some() && line.fields.has(Field::Label) {
            let label = self.record.field(&line, Field::Label).trim_end_matches(':');
            let is_plain =
                variables.is_empty() || !is_label_made && template.pieces.len() == variables.len();
            influence.sets.push(match is_plain {
                true => Subject::Symbol(label.to_owned()),
                false => Subject::SomeSymbol,
            });
            if self.record.field(&line, Field::Operation) != "=" {
                influence.reads.push(Subject::Unknown);
            }
        }
        Some(influence)
    }

    /// Each with where it starts in the line.
    fn variables_in(&self, line: &Line, template: Template) -> Vec<(usize, Subject)> {
        let marks = self.pieces[template.pieces.range()].iter().filter_map(|piece| piece.mark());
        marks
            .filter(|mark| mark.origin == Origin::Variable)
            .map(|mark| {
                let written = self.record.text(line.text.part(mark.range()));
                let subject = match self.names.find(scan::bare(written)) {
                    Some(name) => Subject::Variable(name, written.to_owned()),
                    None => Subject::Unknown,
                };
                (mark.range().start, subject)
            })
            .collect()
    }

    fn symbols_read(&self, line: &Line, has_variables: bool) -> Vec<Subject> {
        let Some(host) = &self.host else { return Vec::new() };
        let operand = self.record.field(line, Field::Operand);
        let reads_location = host.location().is_some() && operand.contains(['.', '*']);
        // Jones's FWD(X) turns true once any line has used X.
        if reads_location || operand.to_ascii_uppercase().contains("FWD") {
            return vec![Subject::Unknown];
        }
        if has_variables {
            return vec![Subject::SomeSymbol];
        }
        let words =
            operand.split(|letter: char| !letter.is_alphanumeric() && !"_$@?".contains(letter));
        words
            .filter(|word| word.starts_with(|letter: char| !letter.is_ascii_digit()))
            .map(|word| Subject::Symbol(word.to_owned()))
            .collect()
    }
}
