//! `macrolab tables`.

use super::reading::Reading;
use super::{Failure, Outcome, input, output, report};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use macrolab::explain::expand::{Book, Moment, Role, Style, Table};
use macrolab::export::{self, Sheet, each_row};
use macrolab::pipeline::expand;
use serde_json::{Map, Value, json};
use std::path::PathBuf;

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
    Csv,
    Markdown,
    Latex,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = input::read(&arguments.file, arguments.reading.encoding)?;
    let expansion = expand(&source.text, arguments.reading.traced());
    let book = arguments.style.unwrap_or(Book::of(expansion.notation));
    let style = Style { book, from_zero: arguments.count_from == 0 };
    let moment = Moment::new(&expansion, arguments.step.unwrap_or(u32::MAX)).styled(style);
    if let Some(step) = arguments.step.filter(|&step| step != moment.step) {
        return Err(no_such_step(step, moment.step));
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
    let format = match arguments.format {
        Format::Text => Some(export::Format::Text),
        Format::Csv => Some(export::Format::Csv),
        Format::Markdown => Some(export::Format::Markdown),
        Format::Latex => Some(export::Format::Latex),
        Format::Json => None,
    };
    output::stream(|out| match format {
        Some(format) => {
            let sheets = tables.iter().map(|table| Sheet::of(*table, &moment, usize::MAX));
            export::write(out, format, sheets)
        }
        None => {
            let tables: Vec<Value> = tables.iter().map(|table| as_json(*table, &moment)).collect();
            writeln!(out, "{}", json!({ "step": moment.step, "tables": tables }))
        }
    })?;
    Ok(report::diagnostics(&source, &[&expansion.diagnostics]))
}

pub fn no_such_step(step: u32, last: u32) -> Failure {
    Failure(format!("there is no step {step}. The steps run from 0 to {last}."))
}

pub fn books() -> impl TypedValueParser<Value = Book> {
    PossibleValuesParser::new(Book::ALL.map(Book::id))
        .map(|id| Book::named(&id).unwrap_or_default())
}

fn as_json(table: &dyn Table, moment: &Moment) -> Value {
    let header = table.header();
    let facts =
        export::facts(table, moment).into_iter().map(|(name, value)| (name.into(), value.into()));
    let rows: Vec<Value> = each_row(table, moment).map(|row| row.texts().into()).collect();
    json!({
        "name": header.id,
        "facts": facts.collect::<Map<String, Value>>(),
        "columns": header.columns,
        "rows": rows,
    })
}
