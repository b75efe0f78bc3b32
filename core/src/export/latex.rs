//! `tabular` environments that need no package.

use super::layout::visible;
use super::sheet::Sheet;
use std::io::{self, Write};

/// A `tabular` cannot break across pages, so a long table is written as several.
const ROWS_ON_A_PAGE: usize = 40;

pub fn write(out: &mut dyn Write, sheet: &Sheet) -> io::Result<()> {
    let count = sheet.columns.len();
    let mut title = styled("textbf", &sheet.title);
    for (name, value) in &sheet.facts {
        title += &format!("\\quad {} = {}", escaped(name), styled("texttt", value));
    }
    let line = |style, cells: &[String]| {
        cells.iter().map(|cell| styled(style, cell)).collect::<Vec<_>>().join(" & ")
    };
    let no_rows = sheet.rows.is_empty().then_some(&sheet.rows[..]);
    for (index, rows) in sheet.rows.chunks(ROWS_ON_A_PAGE).chain(no_rows).enumerate() {
        let (gap, continued) = if index > 0 { ("\n", " (continued)") } else { ("", "") };
        // The title is a line of its own, so that it does not stretch the last column.
        writeln!(out, "{gap}\\noindent {title}{continued}\\par\\nopagebreak\\smallskip")?;
        writeln!(out, "\\noindent\\begin{{tabular}}{{|{}}}\n\\hline", "l|".repeat(count))?;
        writeln!(out, "{} \\\\\n\\hline", line("textbf", &sheet.columns))?;
        rows.iter().try_for_each(|row| writeln!(out, "{} \\\\", line("texttt", row)))?;
        writeln!(out, "\\hline\n\\end{{tabular}}\\par\\medskip")?;
    }
    Ok(())
}

fn styled(command: &str, text: &str) -> String {
    format!("\\{command}{{{}}}", escaped(text.trim_end()))
}

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for character in visible(text).chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => safe.extend(['\\', character]),
            '\\' => safe += "\\textbackslash{}",
            '^' => safe += "\\textasciicircum{}",
            '~' => safe += "\\textasciitilde{}",
            '<' => safe += "\\textless{}",
            '>' => safe += "\\textgreater{}",
            '|' => safe += "\\textbar{}",
            '\'' => safe += "\\textquotesingle{}",
            '`' => safe += "\\textasciigrave{}",
            '"' => safe += "\\symbol{34}",
            ' ' => safe.push('~'),
            // Two in a row would join into a dash or a quotation mark.
            '-' | ',' if safe.ends_with(character) => safe.extend(['{', '}', character]),
            _ => safe.push(character),
        }
    }
    safe
}
