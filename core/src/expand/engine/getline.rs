//! GETLINE: the next line, from the source or from DEFTAB.

use super::{Expander, Statement};
use crate::expand::names::NameId;
use crate::expand::problem::Outcome;
use crate::expand::syntax::{PieceFinder, Scope};
use crate::expand::{At, Event, Field, Line, Read};
use crate::text::Span;

/// A line, parsed once for all its expansions.
#[derive(Clone, Copy, Default)]
pub struct Template {
    pub pieces: Span,
    pub operation: Option<NameId>,
    /// Substitution decides the operation.
    pub is_dynamic: bool,
}

impl Expander {
    pub(super) fn move_to_next_line(&mut self) -> Outcome<()> {
        let index = self.input.lines.start;
        self.input.lines.start += 1;
        self.at =
            if self.input.frame.is_some() { At::Definition(index) } else { At::Source(index) };
        if !self.is_tracing() {
            self.record.marks.truncate(self.usage.marks_in_deftab);
        }
        self.count_line_read()
    }

    pub(super) fn get_line(&mut self) -> Outcome<Statement> {
        let written = self.as_written();
        let statement = self.substituted(written);
        self.note_read(
            statement
                .as_ref()
                .map_or(Line { marks: Span::default(), ..written.line }, |done| done.line),
        );
        self.step(Event::GetLine);
        statement
    }

    /// The current line before substitution.
    pub(super) fn as_written(&mut self) -> Statement {
        let statement = match self.at {
            At::Definition(row) => Statement {
                line: Line { marks: Span::default(), ..self.record.definitions[row as usize].line },
                operation: self.templates[row as usize].operation,
            },
            At::Source(index) => {
                let line = self.split_source_line(index);
                Statement { line, operation: self.operation_of(&line) }
            }
        };
        self.usage.work += statement.line.text.len();
        statement
    }

    pub(super) fn substituted(&mut self, written: Statement) -> Outcome<Statement> {
        match self.at {
            At::Definition(row) => self.fill(written, self.templates[row as usize]),
            At::Source(_) if self.definition.is_some() || !self.may_have_pieces(&written.line) => {
                Ok(written)
            }
            At::Source(_) => {
                let kept = self.pieces.len();
                let template = self.parse(written, None, false);
                let statement = self.fill(written, template);
                self.pieces.truncate(kept);
                statement
            }
        }
    }

    pub(super) fn note_read(&mut self, line: Line) {
        if self.is_tracing() {
            let (at, frame) = (self.at, self.input.frame);
            self.record.reads.push(Read { at, frame, text: line.text, marks: line.marks });
        }
    }

    /// Finds the pieces of a line in the body of macro `owner`, or outside every macro.
    pub(super) fn parse(
        &mut self,
        statement: Statement,
        owner: Option<u32>,
        opens_definition: bool,
    ) -> Template {
        let (line, first) = (statement.line, self.pieces.len());
        let definition = self.definition.as_ref();
        self.syntax.find_pieces(&mut PieceFinder {
            line: self.record.text(line.text),
            fields: line.fields,
            marks: self.record.marks(line.marks),
            scope: Scope {
                parameters: owner.map(|owner| &self.parameters[owner as usize]),
                inner: definition.map_or(&[], |definition| &definition.inner),
                has_bare_parameters: definition
                    .is_some_and(|definition| definition.has_bare_parameters),
                opens_definition,
            },
            names: &mut self.names,
            pieces: &mut self.pieces,
            depth: 0,
        });
        let operation = line.fields.get(Field::Operation);
        Template {
            pieces: Span::new(first, self.pieces.len()),
            operation: statement.operation,
            is_dynamic: self.pieces[first..]
                .iter()
                .any(|piece| operation.contains(&piece.range().start)),
        }
    }

    fn fill(&mut self, written: Statement, template: Template) -> Outcome<Statement> {
        if template.pieces.is_empty() {
            return Ok(written);
        }
        let mut line = self.substitute(&written.line, template.pieces)?;
        if !template.is_dynamic {
            return Ok(Statement { line, operation: template.operation });
        }
        line.fields =
            self.syntax.split_again(self.record.text(line.text), line.fields, &self.names);
        Ok(Statement { line, operation: self.operation_of(&line) })
    }

    fn operation_of(&mut self, line: &Line) -> Option<NameId> {
        let operation = self.record.field(line, Field::Operation);
        (!operation.is_empty()).then(|| self.names.intern(operation))
    }

    /// A quick test that spares most source lines a full search.
    fn may_have_pieces(&self, line: &Line) -> bool {
        let text = self.record.text(line.text);
        let is_statement = line.fields.has(Field::Operation) || line.fields.has(Field::Label);
        let is_prototype = || {
            let operation = self.names.get(self.record.field(line, Field::Operation));
            operation.is_some_and(|name| name.directive == Some(super::Directive::Macro))
        };
        self.layout.uses_macros
            && text.bytes().any(|byte| matches!(byte, b'&' | b'%' | b'>') || !byte.is_ascii())
            && is_statement
            && !is_prototype()
    }
}
