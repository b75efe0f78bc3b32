//! `macrolab tables`.

use super::reading::Reading;
use super::{Failure, Outcome, input, output, report};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use macrolab::explain::{Book, Moment, Role, Row, Style, Table};
use macrolab::pipeline::expand;
use serde_json::{Map, Value, json};
use std::io::{self, Write};
use std::path::PathBuf;
use unicode_width::UnicodeWidthStr;

#[derive(clap::Args)]
pub struct Arguments {
    /// The source program, or - for standard input
    file: PathBuf,
    /// Print only this table, such as namtab, symtab or output [default: all but the output]
    #[arg(long, value_name = "NAME")]
    table: Option<String>,
    /// Whose tables to print [default: those of the notation's book]
    #[arg(long, ignore_case = true, value_parser = books())]
    style: Option<Book>,
    /// The number of a table's first row and a macro's first parameter
    #[arg(long, value_name = "0|1", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u8).range(..=1))]
    count_from: u8,
    /// Show the state after this step, numbered as by `trace` [default: the last]
    #[arg(long, value_name = "N")]
    step: Option<u32>,
    /// How to print them
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let expansion = expand(&source.text, arguments.reading.traced());
    let book = arguments.style.unwrap_or(Book::of(expansion.notation));
    let style = Style { book, from_zero: arguments.count_from == 0 };
    let moment = Moment::new(&expansion, arguments.step.unwrap_or(u32::MAX)).styled(style);
    if let Some(step) = arguments.step.filter(|&step| step != moment.step) {
        let last = moment.step;
        return Err(Failure(format!("there is no step {step}. The steps run from 0 to {last}.")));
    }
    let tables: Vec<&dyn Table> = match &arguments.table {
        Some(id) => vec![moment.table(id).ok_or_else(|| {
            let known: Vec<_> = moment.tables().map(|table| table.header().id).collect();
            Failure(format!("there is no table {id} here. Choose from {}.", known.join(", ")))
        })?],
        None => moment
            .tables()
            .filter(|table| table.is_used(&expansion) && table.header().role != Role::Output)
            .collect(),
    };
    output::stream(|out| match arguments.format {
        Format::Text => tables.iter().enumerate().try_for_each(|(index, table)| {
            write!(out, "{}", if index > 0 { "\n" } else { "" })?;
            write_text(out, *table, &moment)
        }),
        Format::Json => {
            let tables: Vec<Value> = tables.iter().map(|table| as_json(*table, &moment)).collect();
            writeln!(out, "{}", json!({ "step": moment.step, "tables": tables }))
        }
    })?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}

fn books() -> impl TypedValueParser<Value = Book> {
    PossibleValuesParser::new(Book::ALL.map(Book::id))
        .map(|id| Book::named(&id).unwrap_or_default())
}

/// A wider cell sticks out, instead of padding every other row to match.
const WIDEST_COLUMN: usize = 80;
const TAB_STOP: usize = 8;

fn write_text(out: &mut dyn Write, table: &dyn Table, moment: &Moment) -> io::Result<()> {
    let header = table.header();
    write!(out, "{}", header.heading)?;
    if let Some(variant) = header.variant {
        write!(out, " ({})", variant.to_lowercase())?;
    }
    for (name, value) in moment.facts(table) {
        write!(out, "  {name} = {value}")?;
    }
    writeln!(out)?;
    let mut lines = vec![header.columns.iter().map(|&column| column.to_owned()).collect()];
    lines.extend(each_row(table, moment).map(|row| {
        let mut cells: Vec<String> = row.texts().iter().map(|text| without_tabs(text)).collect();
        cells.extend(row.note.or(row.skipped.then(|| "skipped".to_owned())));
        cells
    }));
    let mut widths = vec![0; header.columns.len() + 1];
    for (column, cell) in lines.iter().flat_map(|cells| cells.iter().enumerate()) {
        widths[column] = cell.width().clamp(widths[column], WIDEST_COLUMN);
    }
    for cells in lines {
        let mut line = String::new();
        for (cell, width) in cells.iter().zip(&widths) {
            line += cell;
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width()) + 2));
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

fn as_json(table: &dyn Table, moment: &Moment) -> Value {
    let header = table.header();
    let facts = moment.facts(table).into_iter().map(|(name, value)| (name.into(), value.into()));
    let rows: Vec<Value> = each_row(table, moment).map(|row| row.texts().into()).collect();
    json!({
        "name": header.id,
        "facts": facts.collect::<Map<String, Value>>(),
        "columns": header.columns,
        "rows": rows,
    })
}

/// A window at a time, since rows take far more memory than their text.
fn each_row(table: &dyn Table, moment: &Moment) -> impl Iterator<Item = Row> {
    const WINDOW: usize = 4096;
    let starts = (0..table.row_count(moment)).step_by(WINDOW);
    starts.flat_map(|start| table.rows(moment, start..start + WINDOW))
}

fn without_tabs(text: &str) -> String {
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
