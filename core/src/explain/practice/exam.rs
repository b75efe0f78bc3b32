//! The tables of a program with their cells left blank, as an examination would set them.

use super::{Blank, Form};
use crate::expand::{Expansion, FrameId, OutputKind};
use crate::explain::moment::name_of;
use crate::explain::{Book, Moment, Role, Row, Style, Table, Target, Tone};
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
    let at = |step| Moment::new(record, step).styled(style);
    let mut sheets = Vec::new();
    let mut add = |moment: &Moment, roles: &[Role], caption: String| {
        for role in roles {
            let tables = moment.tables().filter(|table| table.header().role == *role);
            sheets.extend(tables.filter_map(|table| moment.sheet(table, &caption)));
        }
    };
    let end = at(u32::MAX);
    // Only Dhamdhere's stored lines cannot be read without these.
    if style.book == Book::Dhamdhere {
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
            let cell = |(column, text): (usize, String)| match self.form(header.role, row, column) {
                Some(form) => Cell::Blank(self.blank(header.role, row, column, form)),
                None => Cell::Given(text),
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
    fn form(&self, role: Role, row: &Row, column: usize) -> Option<Form> {
        let (cell, is_last) = (&row.cells[column], column + 1 == row.cells.len());
        match (role, row.target) {
            (Role::Output, Some(Target::Output { line })) => {
                let written = &self.record.output[line as usize];
                let is_made = written.kind == OutputKind::Statement && written.frame.is_some();
                (is_last && is_made).then_some(Form::Statement)
            }
            (Role::Arguments, _) => {
                let is_argument = cell.first().is_some_and(|part| part.slot.is_some());
                let form = if self.style.book == Book::Jones { Form::Pooled } else { Form::Value };
                (is_last && is_argument && row.new).then_some(form)
            }
            (Role::Definitions, _) if self.style.book == Book::Jones => {
                is_last.then_some(Form::Pooled)
            }
            (Role::Definitions, _) => is_last.then_some(Form::Statement),
            (Role::Names, _) if column == 0 && cell.iter().all(|part| part.tone == Tone::Muted) => {
                None
            }
            (Role::Declarations | Role::Attributes, _) if column == 0 => None,
            _ => Some(Form::Name),
        }
    }

    fn blank(&self, role: Role, row: &Row, column: usize, form: Form) -> Blank {
        let record = self.record;
        let step = match row.target {
            Some(Target::Output { line }) => record.output[line as usize].step,
            Some(Target::Macro { row }) if role == Role::Names => {
                record.macros[row as usize].completed.unwrap_or(self.step)
            }
            Some(Target::Definition { row } | Target::DefinitionPiece { row, .. }) => {
                record.definitions[row as usize].step
            }
            _ => self.step,
        };
        Blank::of_cell(&row.cells[column], form, step)
    }
}
