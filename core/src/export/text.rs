//! Columns aligned with blanks.

use super::layout::{padded, widths};
use super::sheet::Sheet;
use std::io::{self, Write};

pub fn write(out: &mut dyn Write, sheet: &Sheet) -> io::Result<()> {
    write!(out, "{}", sheet.title)?;
    for (name, value) in &sheet.facts {
        write!(out, "  {name} = {value}")?;
    }
    writeln!(out)?;
    let lines = || std::iter::once(&sheet.columns).chain(&sheet.rows);
    let widths = widths(lines());
    lines().try_for_each(|cells| writeln!(out, "{}", padded(cells, &widths, "  ").trim_end()))
}
