//! From an output line back to the source, for the stages that follow.

use super::{Expansion, OutputLine};
use crate::diagnostic::{Call, Place};
use crate::expand::host::Statement;
use crate::expand::ids::{FrameId, MacroId, OutputId};
use crate::expand::line::{At, Field};
use crate::text::clipped;

const INNERMOST_CALLS: usize = 5;
const OUTERMOST_CALLS: usize = 3;

impl Expansion {
    pub fn statements(&self) -> impl Iterator<Item = Statement<'_>> {
        self.output.ids().iter().filter_map(|line| self.statement(line))
    }

    pub fn statement(&self, line: OutputId) -> Option<Statement<'_>> {
        let row = self.output.get(line).filter(|row| row.is_statement())?;
        Some(Statement {
            line,
            label: self.field(&row.line, Field::Label).trim_end_matches(':'),
            operation: self.field(&row.line, Field::Operation),
            operand: self.field(&row.line, Field::Operand),
        })
    }

    /// The line of the prototype, if this line of the source is a `MACRO` that stands alone.
    pub(crate) fn prototype_after(&self, line: u32) -> Option<u32> {
        let lines = self.source_lines.get(line as usize..)?.iter().zip(line..);
        let mut statements = lines.filter(|(each, _)| each.line.fields.has(Field::Operation));
        statements.next().filter(|(_, number)| *number == line)?;
        statements.next().filter(|(each, _)| each.is_prototype).map(|(_, number)| number)
    }

    pub fn source_line_of(&self, at: At) -> u32 {
        match at {
            At::Source(line) => line,
            At::Definition(row) => self.definitions[row].source_line,
        }
    }

    /// The lines of a macro from its prototype on, or with none the whole source.
    pub(in crate::expand) fn source_lines_of(&self, row: Option<MacroId>) -> std::ops::Range<u32> {
        let Some(row) = row else { return 0..self.source_lines.len() as u32 };
        let rows = self.macros[row].lines;
        let line = |row| self.source_line_of(At::Definition(row));
        line(rows.start)..line(rows.end - 1) + 1
    }

    /// Where in the source a field of an output line, or all of it, was written.
    pub fn place_of_output(&self, line: OutputId, field: Option<Field>) -> Place {
        let OutputLine { at, frame, .. } = self.output[line];
        self.place(at, frame, field)
    }

    pub fn place(&self, at: At, frame: Option<FrameId>, field: Option<Field>) -> Place {
        let span_of =
            |at, field| self.source_lines[self.source_line_of(at) as usize].span_of(field);
        let depth = frame.map_or(0, |frame| self.frame(frame).depth as usize);
        let folded = depth.saturating_sub(INNERMOST_CALLS + OUTERMOST_CALLS);
        let calls = self
            .chain(frame)
            .enumerate()
            .filter(|(index, _)| !(INNERMOST_CALLS..INNERMOST_CALLS + folded).contains(index))
            .map(|(index, id)| Call {
                name: clipped(self.text(self.macro_of(id).name)),
                span: span_of(self.frame(id).at, Some(Field::Operation)),
                folded: if index + 1 == INNERMOST_CALLS { folded as u32 } else { 0 },
            })
            .collect();
        Place { span: span_of(at, field), calls }
    }
}
