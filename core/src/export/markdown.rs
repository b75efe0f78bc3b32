//! Pipe tables, as GitHub reads them.

use super::layout::{padded, visible, widths};
use super::sheet::Sheet;
use std::io::{self, Write};

pub fn write(out: &mut dyn Write, sheet: &Sheet) -> io::Result<()> {
    write!(out, "**{}**", escaped(&sheet.title, is_markup))?;
    for (name, value) in &sheet.facts {
        write!(out, ", {} = {}", escaped(name, is_markup), code(value))?;
    }
    writeln!(out, "\n")?;
    let columns: Vec<_> = sheet.columns.iter().map(|name| escaped(name, is_markup)).collect();
    let rows = sheet.rows.iter().map(|row| row.iter().map(|cell| code(cell)).collect());
    let rows: Vec<Vec<String>> = rows.collect();
    let widths = widths(std::iter::once(&columns).chain(&rows));
    let rule = widths.iter().map(|&width| "-".repeat(width.max(1))).collect();
    let mut lines = [&columns, &rule].into_iter().chain(&rows);
    lines.try_for_each(|cells| writeln!(out, "| {} |", padded(cells, &widths, " | ")))
}

/// A code span, in which nothing is markup.
fn code(cell: &str) -> String {
    let text = visible(cell.trim_end());
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text;
    }
    // Readers disagree about a pipe within a code span, but not about an escaped one outside.
    if text.contains('|') {
        return escaped(&text, |character| character.is_ascii_punctuation());
    }
    let longest_run = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let (fence, gap) = ("`".repeat(longest_run + 1), if longest_run > 0 { " " } else { "" });
    format!("{fence}{gap}{text}{gap}{fence}")
}

fn is_markup(character: char) -> bool {
    "\\`*_[]<>|&~$".contains(character)
}

fn escaped(text: &str, is_special: fn(char) -> bool) -> String {
    let characters = text.chars().flat_map(|it| [is_special(it).then_some('\\'), Some(it)]);
    characters.flatten().collect()
}
