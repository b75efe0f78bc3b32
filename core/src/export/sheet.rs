//! A table as plain text, ready for any format.

use crate::trace::{Fact, Moment, Row, Table};
use unicode_width::UnicodeWidthStr;

#[derive(Debug)]
pub struct Sheet {
    pub(super) title: String,
    pub(super) facts: Vec<Fact>,
    pub(super) columns: Vec<String>,
    /// A cell beyond the columns is the row's note.
    pub(super) rows: Vec<Vec<String>>,
}

impl Sheet {
    /// Cuts or pads each row to the columns.
    pub fn new(title: String, columns: Vec<String>, rows: &[Vec<String>]) -> Self {
        let cell = |row: &[String], index| row.get(index).map_or("", String::as_str).to_owned();
        let rows = rows.iter().map(|row| (0..columns.len()).map(|at| spaced(&cell(row, at))));
        Self { title, facts: Vec::new(), rows: rows.map(Iterator::collect).collect(), columns }
    }

    /// One of a moment's tables, as far as `most_rows`.
    pub fn of(table: &Table, moment: &dyn Moment, most_rows: usize) -> Self {
        let rows = each_row(table, moment).take(most_rows).map(|row| {
            let mut cells: Vec<String> = row.texts().iter().map(|text| spaced(text)).collect();
            cells.extend(row.note.or(row.skipped.then(|| "skipped".to_owned())));
            cells
        });
        Self {
            title: match table.variant {
                Some(variant) => format!("{} ({})", table.heading, variant.to_lowercase()),
                None => table.heading.to_owned(),
            },
            facts: facts(table),
            columns: table.columns.iter().map(|&column| column.to_owned()).collect(),
            rows: rows.collect(),
        }
    }

    /// Gives the notes a column, for the formats in which every row is equally long.
    pub(super) fn squared(mut self) -> Self {
        if self.rows.iter().any(|row| row.len() > self.columns.len()) {
            self.columns.push("Note".to_owned());
        }
        for row in &mut self.rows {
            row.resize(self.columns.len(), String::new());
        }
        self
    }
}

/// A window at a time, since rows take far more memory than their text.
pub fn each_row(table: &Table, moment: &dyn Moment) -> impl Iterator<Item = Row> {
    const WINDOW: usize = 4096;
    let starts = (table.rows_left_out..table.row_count).step_by(WINDOW);
    starts.flat_map(|start| moment.rows(table.id, start..start + WINDOW))
}

/// The table's facts, and how many rows `each_row` leaves out if it leaves out any.
pub fn facts(table: &Table) -> Vec<Fact> {
    let (mut facts, left_out) = (table.facts.clone(), table.rows_left_out);
    facts.extend((left_out > 0).then(|| ("Earlier rows", left_out.to_string())));
    facts
}

/// With blanks for its tabs.
fn spaced(text: &str) -> String {
    const TAB_STOP: usize = 8;
    let mut spaced = String::new();
    let mut parts = text.split('\t').peekable();
    while let Some(part) = parts.next() {
        spaced += part;
        if parts.peek().is_some() {
            spaced.extend(std::iter::repeat_n(' ', TAB_STOP - part.width() % TAB_STOP));
        }
    }
    spaced
}
