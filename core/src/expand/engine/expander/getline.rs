//! GETLINE: the next line, from the source or from DEFTAB.

use super::define::Definition;
use super::{Expander, Statement};
use crate::expand::complaint::Outcome;
use crate::expand::names::NameId;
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
        if self.input.frame.is_none() {
            self.forget_last_call();
        }
        self.at = self.line_at(self.input.lines.start);
        self.input.lines.start += 1;
        if !self.is_tracing() {
            self.record.marks.truncate(self.usage.marks_in_deftab);
        }
        self.count_line_read()
    }

    /// Substitutes in the current line, and records that it was read.
    #[inline(always)]
    pub(super) fn deliver(&mut self, statement: &mut Statement) -> Outcome<()> {
        let outcome = self.substitute(statement);
        if self.is_tracing() {
            self.note_read(&statement.line);
            self.step(Event::GetLine);
        }
        outcome
    }

    /// The current line before substitution.
    #[inline(always)]
    pub(super) fn as_written(&mut self) -> Statement {
        let statement = match self.at {
            At::Definition(row) => self.stored(row),
            At::Source(index) => self.read_source_line(index),
        };
        self.usage.work += statement.line.text.len();
        statement
    }

    /// Another line of the current input, before substitution.
    pub(super) fn peek(&mut self, position: u32) -> Statement {
        match self.line_at(position) {
            At::Definition(row) => self.stored(row),
            At::Source(index) => self.typed(index),
        }
    }

    fn stored(&self, row: u32) -> Statement {
        Statement {
            line: Line { marks: Span::default(), ..self.record.definitions[row as usize].line },
            operation: self.templates[row as usize].operation,
        }
    }

    fn typed(&mut self, index: u32) -> Statement {
        let line = self.split_source_line(index);
        Statement { line, operation: self.operation_of(&line) }
    }

    #[inline(never)]
    fn read_source_line(&mut self, index: u32) -> Statement {
        let statement = self.typed(index);
        self.check_source_line(index, &statement.line);
        self.name_unread_feature(index, &statement);
        statement
    }

    /// Makes the current line of what was written. After a failure its text is still that.
    #[inline(always)]
    pub(super) fn substitute(&mut self, statement: &mut Statement) -> Outcome<()> {
        match self.at {
            At::Definition(row) => self.fill(statement, self.templates[row as usize]),
            At::Source(index) => self.fill_source_line(index, statement),
        }
    }

    #[inline(never)]
    fn fill_source_line(&mut self, index: u32, statement: &mut Statement) -> Outcome<()> {
        if !self.may_have_pieces(index, statement) {
            return Ok(());
        }
        let kept = self.pieces.len();
        let template = self.parse(*statement, Context::Source);
        let outcome = self.fill(statement, template);
        self.pieces.truncate(kept);
        outcome
    }

    pub(super) fn note_read(&mut self, line: &Line) {
        if self.is_tracing() {
            let (at, frame) = (self.at, self.input.frame);
            self.record.reads.push(Read { at, frame, text: line.text, marks: line.marks });
        }
    }

    #[inline(never)]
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
        if self.profile.arguments_reshape_lines {
            deciding = 0..line.fields.code_end();
        }
        let pieces = &self.pieces[first..];
        Template {
            pieces: Span::new(first, self.pieces.len()),
            operation: statement.operation,
            is_dynamic: pieces.iter().any(|piece| deciding.contains(&piece.range().start)),
        }
    }

    pub(super) fn fill(&mut self, statement: &mut Statement, template: Template) -> Outcome<()> {
        if !template.pieces.is_empty() {
            self.rewrite(&mut statement.line, template.pieces)?;
        }
        if template.is_dynamic {
            self.find_operation(statement);
        }
        Ok(())
    }

    #[inline(never)]
    fn find_operation(&mut self, Statement { line, operation }: &mut Statement) {
        // A prototype keeps the fields that it had: its words cannot be known yet.
        if self.heading.is_none() {
            let text = self.record.text(line.text);
            line.fields = self.syntax.split_again(text, line.fields, &self.names);
        }
        *operation = self.operation_of(line);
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
    fn may_have_pieces(&self, index: u32, written: &Statement) -> bool {
        let has_sigil = || self.layout.alphabet(index).has_any(self.profile.sigils);
        (!self.input.loop_variables.is_empty()
            || self.layout.uses_macros
                && has_sigil()
                && !self.is_defining(written)
                && !self.is_first_of_two_passes())
            && written.line.fields.code_end() > 0
    }
}
