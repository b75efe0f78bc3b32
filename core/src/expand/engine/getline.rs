//! GETLINE: the next line, from the source or from DEFTAB.

use super::define::Definition;
use super::{Expander, Statement};
use crate::expand::names::NameId;
use crate::expand::problem::Outcome;
use crate::expand::syntax::{Directive, PieceFinder, Scope};
use crate::expand::{At, Event, Field, Line, Read};
use crate::text::Span;
use std::ops::Range;

/// A line, parsed once for all its expansions.
#[derive(Clone, Copy, Default)]
pub struct Template {
    pub pieces: Span,
    pub operation: Option<NameId>,
    /// Substitution decides the operation.
    pub is_dynamic: bool,
}

/// Where a line that is being parsed stands.
pub enum Context<'a> {
    Source,
    Body { definition: &'a Definition, inner_name: Range<usize> },
}

impl Expander {
    pub(super) fn move_to_next_line(&mut self) -> Outcome<()> {
        self.at = self.line_at(self.input.lines.start);
        self.input.lines.start += 1;
        if !self.is_tracing() {
            self.record.marks.truncate(self.usage.marks_in_deftab);
        }
        self.count_line_read()
    }

    pub(super) fn get_line(&mut self) -> Outcome<Statement> {
        let written = self.as_written();
        self.deliver(written)
    }

    pub(super) fn deliver(&mut self, written: Statement) -> Outcome<Statement> {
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
        let statement = self.written_at(self.at);
        if let At::Source(index) = self.at {
            self.check_length(index);
            self.check_for_damage(index, &statement.line);
        }
        self.usage.work += statement.line.text.len();
        statement
    }

    /// Another line of the current input, before substitution.
    pub(super) fn peek(&mut self, position: u32) -> Statement {
        self.written_at(self.line_at(position))
    }

    fn written_at(&mut self, at: At) -> Statement {
        match at {
            At::Definition(row) => Statement {
                line: Line { marks: Span::default(), ..self.record.definitions[row as usize].line },
                operation: self.templates[row as usize].operation,
            },
            At::Source(index) => {
                let line = self.split_source_line(index);
                Statement { line, operation: self.operation_of(&line) }
            }
        }
    }

    pub(super) fn substituted(&mut self, written: Statement) -> Outcome<Statement> {
        match self.at {
            At::Definition(row) => self.fill(written, self.templates[row as usize]),
            At::Source(_) if !self.may_have_pieces(&written) => Ok(written),
            At::Source(_) => {
                let kept = self.pieces.len();
                let template = self.parse(written, Context::Source);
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

    pub(super) fn parse(&mut self, statement: Statement, context: Context) -> Template {
        let (line, first) = (statement.line, self.pieces.len());
        let scope = match context {
            Context::Body { definition, inner_name } => Scope {
                parameters: Some(&self.signatures[definition.row as usize].parameters),
                inner: &definition.inner,
                has_bare_parameters: definition.has_bare_parameters,
                loop_variables: &definition.loop_variables,
                deferred: !definition.inner.is_empty(),
                inner_name,
            },
            Context::Source => Scope {
                parameters: None,
                inner: &[],
                has_bare_parameters: false,
                loop_variables: &self.input.loop_variables,
                deferred: self.is_defining(&statement),
                inner_name: 0..0,
            },
        };
        self.usage.work += scope.loop_variables.len() * line.text.len() / 64;
        self.syntax.find_pieces(&mut PieceFinder {
            line: self.record.text(line.text),
            fields: line.fields,
            marks: self.record.marks(line.marks),
            scope,
            names: &mut self.names,
            pieces: &mut self.pieces,
            depth: 0,
        });
        let mut deciding = line.fields.get(Field::Operation);
        if self.profile.is_textual() {
            deciding = 0..line.fields.code_end();
        }
        let pieces = &self.pieces[first..];
        Template {
            pieces: Span::new(first, self.pieces.len()),
            operation: statement.operation,
            is_dynamic: pieces.iter().any(|piece| deciding.contains(&piece.range().start)),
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
        // A prototype keeps the fields that it had: its words cannot be known yet.
        if self.heading.is_none() {
            let text = self.record.text(line.text);
            line.fields = self.syntax.split_again(text, line.fields, &self.names);
        }
        Ok(Statement { line, operation: self.operation_of(&line) })
    }

    fn operation_of(&mut self, line: &Line) -> Option<NameId> {
        let operation = self.record.field(line, Field::Operation);
        (!operation.is_empty()).then(|| self.names.intern(operation))
    }

    /// Whether a source line is part of a definition.
    fn is_defining(&self, written: &Statement) -> bool {
        self.definition.is_some()
            || self.heading.is_some()
            || self.directive_of(written) == Some(Directive::Macro)
    }

    /// A quick test that spares most source lines a full search.
    fn may_have_pieces(&self, written: &Statement) -> bool {
        let has_sigil = || {
            let text = self.record.text(written.line.text);
            text.bytes()
                .any(|byte| !byte.is_ascii_alphanumeric() && self.profile.sigils.contains(&byte))
        };
        let is_statement = written.line.fields.code_end() > 0;
        is_statement
            && (!self.input.loop_variables.is_empty()
                || self.layout.uses_macros
                    && has_sigil()
                    && !self.is_defining(written)
                    && !self.is_first_of_two_passes())
    }
}
