//! Fill in: tables with their cells left blank, as an examination would set them.

use super::{Blank, ExamTable, Row, Trace};
use crate::text::grouped;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExamSheet {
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

/// Nobody would finish a longer table.
const MOST_ROWS: usize = 40;

/// A table without a blank cell is left out.
pub fn exam(trace: &dyn Trace) -> Vec<ExamSheet> {
    trace.exam_tables().into_iter().filter_map(|set| sheet(trace, set)).collect()
}

fn sheet(trace: &dyn Trace, ExamTable { id, step, mut caption }: ExamTable) -> Option<ExamSheet> {
    let moment = trace.at(step);
    let table = moment.tables().into_iter().find(|table| table.id == id)?;
    let cells = |row: &Row| -> Vec<Cell> {
        let cell =
            |(column, text)| moment.blank(id, row, column).map_or(Cell::Given(text), Cell::Blank);
        row.texts().into_iter().enumerate().map(cell).collect()
    };
    let rows: Vec<_> = moment.rows(id, 0..MOST_ROWS).iter().map(cells).collect();
    if table.row_count > MOST_ROWS {
        caption += &format!(", the first {MOST_ROWS} of {} rows", grouped(table.row_count as u64));
    }
    let asks = rows.iter().flatten().any(|cell| matches!(cell, Cell::Blank(_)));
    asks.then_some(ExamSheet { heading: table.heading, caption, columns: table.columns, rows })
}
