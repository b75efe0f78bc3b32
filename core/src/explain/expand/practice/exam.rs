//! The tables of a program with their cells left blank, as an examination would set them.

use super::{Blank, Form};
use crate::expand::{Expansion, Field, FrameId, Origin, OutputKind};
use crate::explain::expand::moment::name_of;
use crate::explain::expand::{Moment, Moments, Role, Row, Segment, Style, Table, Target, Tone};
use crate::text::{clipped, grouped};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    pub heading: &'static str,
    /// When the table is meant, and how much of it.
    pub caption: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    Given(String),
    Blank(Blank),
}

// Nobody would finish a longer paper.
const MOST_ROWS: usize = 40;
const MOST_MACROS: usize = 4;
const MOST_CALLS: usize = 4;

/// In the order in which the processor makes them. Empty for a program without a macro.
pub fn exam(record: &Expansion, style: Style) -> Vec<Sheet> {
    let moments = Moments::default();
    let at = |step| moments.at(record, step).styled(style);
    let mut sheets = Vec::new();
    let mut add = |moment: &Moment, roles: &[Role], caption: String| {
        for role in roles {
            let tables = moment.tables().filter(|table| table.header().role == *role);
            sheets.extend(tables.filter_map(|table| moment.sheet(table, &caption)));
        }
    };
    let end = at(u32::MAX);
    // Stored lines with `(E,1)` in them cannot be read without these.
    if style.book.conventions().numbers_symbols {
        for defined in record.macros.iter().take(MOST_MACROS) {
            let Some(step) = defined.completed else { continue };
            let caption = format!("for {}", clipped(record.text(defined.name)));
            add(&at(step), &[Role::Declarations], caption);
        }
    }
    add(&end, &[Role::Definitions, Role::Names, Role::Attributes], "at the end".to_owned());
    for (index, call) in record.frames.iter().enumerate().take(MOST_CALLS) {
        let (name, line) = (name_of(record, FrameId::new(index)), record.source_line_of(call.at));
        let caption = format!("for call {}: {name} on line {}", index + 1, line + 1);
        add(&at(call.steps.start), &[Role::Arguments], caption);
    }
    add(&end, &[Role::Output], "at the end".to_owned());
    sheets
}

impl Moment<'_> {
    fn sheet(&self, table: &dyn Table, caption: &str) -> Option<Sheet> {
        let (header, count) = (table.header(), table.row_count(self));
        let rows = table.rows(self, 0..MOST_ROWS);
        let cells = |row: &Row| {
            let cell = |(column, text): (usize, String)| {
                self.blank(header.role, row, column).map_or(Cell::Given(text), Cell::Blank)
            };
            row.texts().into_iter().enumerate().map(cell).collect::<Vec<_>>()
        };
        let caption = match count > MOST_ROWS {
            true => format!("{caption}, the first {MOST_ROWS} of {} rows", grouped(count as u64)),
            false => caption.to_owned(),
        };
        let rows: Vec<_> = rows.iter().map(cells).collect();
        let asks = rows.iter().flatten().any(|cell| matches!(cell, Cell::Blank(_)));
        asks.then_some(Sheet { heading: header.heading, caption, columns: header.columns, rows })
    }

    /// None for a cell that is given: a row's number, or what is only copied from the source.
    fn blank(&self, role: Role, row: &Row, column: usize) -> Option<Blank> {
        let (record, cell) = (self.record, &row.cells[column]);
        let is_last = column + 1 == row.cells.len();
        let as_shown = |form| Blank::new(text_of(cell), form, self.step_of(role, row));
        match (role, row.target?) {
            (Role::Output, Target::Output { line }) => {
                let written = &record.output[line as usize];
                let is_made = written.kind == OutputKind::Statement && written.frame.is_some();
                (is_last && is_made).then(|| Blank::of_output(record, line, cell))
            }
            (Role::Arguments, Target::Argument { frame, slot }) => {
                let is_argument = cell.first().is_some_and(|part| part.slot.is_some());
                let argument = &record.arguments(FrameId::new(frame as usize))[usize::from(slot)];
                (is_last && is_argument && row.new).then(|| {
                    match self.conventions().has_parameter_stack {
                        true => as_shown(Form::Pooled),
                        false => Blank::of_argument(record, argument, self.step),
                    }
                })
            }
            (Role::Arguments, _) => None,
            (Role::Definitions, Target::Definition { row }) => {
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

    fn stored(&self, row: u32, cell: &[Segment]) -> Blank {
        let (record, stored) = (self.record, &self.record.definitions[row as usize]);
        let form = if self.conventions().has_string_pool { Form::Pooled } else { Form::Statement };
        let mut blank = Blank::of_line(record, &stored.line, cell, form, stored.step);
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
        match row.target {
            Some(Target::Macro { row }) if role == Role::Names => {
                self.record.macros[row as usize].completed.unwrap_or(self.step)
            }
            Some(Target::Definition { row } | Target::DefinitionPiece { row, .. }) => {
                self.record.definitions[row as usize].step
            }
            _ => self.step,
        }
    }
}

fn text_of(cell: &[Segment]) -> String {
    cell.iter().map(|part| &*part.text).collect()
}
