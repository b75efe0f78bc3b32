//! What the formats share: safe characters, and columns of one width.

use unicode_width::UnicodeWidthStr;

/// Spells out control characters, which could end a row or a file.
pub fn visible(text: &str) -> String {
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
pub fn widths<'a>(lines: impl Iterator<Item = &'a Vec<String>>) -> Vec<usize> {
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

pub fn padded(cells: &[String], widths: &[usize], between: &str) -> String {
    let pad = |(cell, width): (&String, &usize)| {
        format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width())))
    };
    cells.iter().zip(widths).map(pad).collect::<Vec<_>>().join(between)
}
