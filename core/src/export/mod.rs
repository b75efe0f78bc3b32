//! Tables as files. The page and the command line both write them here.

mod csv;
mod latex;
mod markdown;
mod text;

use crate::trace::{Fact, Moment, Row, Table};
use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Csv,
    Markdown,
    Latex,
}

/// A table as plain text.
#[derive(Debug)]
pub struct Sheet {
    title: String,
    facts: Vec<Fact>,
    columns: Vec<String>,
    /// A cell beyond the columns is the row's note.
    rows: Vec<Vec<String>>,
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
    fn squared(mut self) -> Self {
        if self.rows.iter().any(|row| row.len() > self.columns.len()) {
            self.columns.push("Note".to_owned());
        }
        for row in &mut self.rows {
            row.resize(self.columns.len(), String::new());
        }
        self
    }
}

/// Writes the tables with an empty line between them.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    sheets: impl ExactSizeIterator<Item = Sheet>,
) -> io::Result<()> {
    let is_alone = sheets.len() == 1;
    for (index, sheet) in sheets.enumerate() {
        if index > 0 {
            out.write_all(if format == Format::Csv { b"\r\n" } else { b"\n" })?;
        }
        match format {
            Format::Text => text::write(out, &sheet),
            Format::Csv => csv::write(out, &sheet.squared(), is_alone),
            Format::Markdown => markdown::write(out, &sheet.squared()),
            Format::Latex => latex::write(out, &sheet.squared()),
        }?;
    }
    Ok(())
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

/// Spells out control characters, which could end a row or a file.
fn visible(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        match character.is_control() {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}

/// The width of each column. A very wide cell sticks out, instead of padding every other row.
fn widths<'a>(lines: impl Iterator<Item = &'a Vec<String>>) -> Vec<usize> {
    const WIDEST_COLUMN: usize = 80;
    let mut widths = Vec::new();
    for cells in lines {
        widths.resize(widths.len().max(cells.len()), 0);
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell.width().clamp(*width, WIDEST_COLUMN);
        }
    }
    widths
}

fn padded(cells: &[String], widths: &[usize], between: &str) -> String {
    let pad = |(cell, width): (&String, &usize)| {
        format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width())))
    };
    cells.iter().zip(widths).map(pad).collect::<Vec<_>>().join(between)
}
