//! RFC 4180, with an apostrophe before whatever a spreadsheet would evaluate or reformat.

use super::layout::visible;
use super::sheet::Sheet;
use std::io::{self, Write};

/// Some spreadsheets take the full-width forms too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet rounds a longer number.
const EXACT_DIGITS: usize = 15;

/// A table that is alone has no title, so that its first row names the columns.
pub fn write(out: &mut dyn Write, sheet: &Sheet, is_alone: bool) -> io::Result<()> {
    let facts = sheet.facts.iter().map(|(name, value)| format!("{name} = {value}"));
    let title = (!is_alone).then(|| std::iter::once(sheet.title.clone()).chain(facts).collect());
    title.iter().chain([&sheet.columns]).chain(&sheet.rows).try_for_each(|cells: &Vec<String>| {
        write!(out, "{}\r\n", cells.iter().map(|cell| field(cell)).collect::<Vec<_>>().join(","))
    })
}

fn field(cell: &str) -> String {
    let cell = visible(cell);
    let mut text = String::from(if would_change(cell.trim()) { "'" } else { "" });
    // Where the list separator is a semicolon, a cell starts after each, even within quotes.
    for (index, part) in cell.split(';').enumerate() {
        if index > 0 {
            text +=
                if part.trim_start_matches('"').starts_with(FORMULA_STARTS) { ";'" } else { ";" };
        }
        text += part;
    }
    match text.contains([',', ';', '"', ' ']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    }
}

/// A formula, or what reads as a number or a date but is not written as one: `0030`, `1E03`, `1/2`.
fn would_change(text: &str) -> bool {
    let is_plain_number = text.len() <= EXACT_DIGITS
        && text.parse::<i64>().is_ok_and(|number| number.to_string() == text);
    let looks_numeric = text.contains(|it: char| it.is_ascii_digit())
        && !text.starts_with(['E', 'e'])
        && text.chars().all(|it| it.is_ascii_digit() || "Ee+-.,/:%$()".contains(it));
    !is_plain_number && (looks_numeric || text.starts_with(FORMULA_STARTS))
}
