//! Tables as files. The page and the command line both write them here.

mod csv;
mod latex;
mod layout;
mod markdown;
mod sheet;
mod text;

pub use sheet::{Sheet, each_row, facts};

use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Csv,
    Markdown,
    Latex,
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
