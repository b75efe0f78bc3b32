//! Fill in: which tables are set, and which of their cells are left blank.

use super::blank::{blank_for_argument, blank_for_line, blank_for_output};
use crate::expand::{DefinitionId, Field, Origin, OutputKind};
use crate::explain::expand::record::name_of;
use crate::explain::expand::{Item, Moment, Role};
use crate::text::clipped;
use crate::trace::{Blank, ExamTable, Form, Row, Segment, Tone, text_of};

// Nobody would finish a longer paper.
const MOST_MACROS: usize = 4;
const MOST_CALLS: usize = 4;

/// In the order in which the processor makes them. `end` is the last step.
pub fn exam_tables(end: &Moment) -> Vec<ExamTable> {
    let (record, mut set) = (end.record, Vec::new());
    let mut add = |step: u32, roles: &[Role], caption: String| {
        for &role in roles {
            let headers = end.views().map(|view| view.header()).filter(|it| it.role == role);
            set.extend(headers.map(|it| ExamTable { id: it.id, step, caption: caption.clone() }));
        }
    };
    // Stored lines with `(E,1)` in them cannot be read without these.
    if end.conventions().numbers_symbols {
        for defined in record.macros.iter().take(MOST_MACROS) {
            let Some(step) = defined.completed else { continue };
            add(step, &[Role::Declarations], format!("for {}", clipped(record.text(defined.name))));
        }
    }
    add(end.step, &[Role::Definitions, Role::Names, Role::Attributes], "at the end".to_owned());
    for (frame, call) in record.frames.with_ids().take(MOST_CALLS) {
        let (name, line) = (name_of(record, frame), record.source_line_of(call.at));
        let caption = format!("for call {}: {name} on line {}", frame.number(), line + 1);
        add(call.steps.start, &[Role::Arguments], caption);
    }
    add(end.step, &[Role::Output], "at the end".to_owned());
    set
}

impl Moment<'_> {
    /// None for a cell that is given: a row's number, or what is only copied from the source.
    pub(in crate::explain::expand) fn blank_in(
        &self,
        role: Role,
        row: &Row,
        column: usize,
    ) -> Option<Blank> {
        let (record, cell) = (self.record, &row.cells[column]);
        let is_last = column + 1 == row.cells.len();
        let as_shown = |form| Blank::new(text_of(cell), form, self.step_of(role, row));
        match (role, Item::of(row.target?)?) {
            (Role::Output, Item::Output { line }) => {
                let written = &record.output[line];
                let is_made = written.kind == OutputKind::Statement && written.frame.is_some();
                (is_last && is_made).then(|| blank_for_output(record, line, cell))
            }
            (Role::Arguments, Item::Argument { frame, slot }) => {
                let is_argument = cell.first().is_some_and(|part| part.slot.is_some());
                let argument = &record.arguments(frame)[usize::from(slot)];
                (is_last && is_argument && row.new).then(|| {
                    match self.conventions().has_parameter_stack {
                        true => as_shown(Form::Pooled),
                        false => blank_for_argument(record, argument, self.step),
                    }
                })
            }
            (Role::Arguments, _) => None,
            (Role::Definitions, Item::Definition { row }) => {
                is_last.then(|| self.stored(row, cell))
            }
            (Role::Names, _) if cell.iter().all(|part| part.tone == Tone::Muted) => {
                // Past the first column, it is a pointer to no entries.
                let other_answers = vec!["0".to_owned(), String::new()];
                (column > 0).then(|| Blank { other_answers, ..as_shown(Form::Value) })
            }
            (Role::Declarations | Role::Attributes, _) if column == 0 => None,
            (Role::Attributes, _) if is_last => Some(as_shown(Form::Value)),
            _ => Some(as_shown(Form::Name)),
        }
    }

    fn stored(&self, row: DefinitionId, cell: &[Segment]) -> Blank {
        let (record, stored) = (self.record, &self.record.definitions[row]);
        let form = if self.conventions().has_string_pool { Form::Pooled } else { Form::Statement };
        let mut blank = blank_for_line(record, &stored.line, cell, form, stored.step);
        // SSTAB says which line a sequencing symbol marks, so the line can do without it.
        let symbol = record.field(&stored.line, Field::Label);
        if let Some(marker) = self.symbol_marker(row, Origin::Sequence, symbol)
            && let Some(rest) = blank.answer.trim_start().strip_prefix(&marker)
        {
            blank.other_answers = vec![rest.to_owned(), format!("{symbol}{rest}")];
        }
        blank
    }

    /// The step that made a row.
    fn step_of(&self, role: Role, row: &Row) -> u32 {
        match row.target.and_then(Item::of) {
            Some(Item::Macro { row }) if role == Role::Names => {
                self.record.macros[row].completed.unwrap_or(self.step)
            }
            Some(Item::Definition { row } | Item::DefinitionPiece { row, .. }) => {
                self.record.definitions[row].step
            }
            _ => self.step,
        }
    }
}
